"""Splines, band matrices, searches and noise models. Nothing here knows of the Earth."""
