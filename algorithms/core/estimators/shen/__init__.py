"""Shen's distance-weighted least squares."""
