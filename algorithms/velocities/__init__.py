"""Algorithms that make and prepare station layers."""
