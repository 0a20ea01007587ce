"""Swelling or shrinking points, such as volcanoes, whose peak is narrower than the gaps between stations."""
