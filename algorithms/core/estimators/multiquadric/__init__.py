"""Multiquadric functions."""
