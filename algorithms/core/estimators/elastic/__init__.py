"""The thin elastic sheet."""
