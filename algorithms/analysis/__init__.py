"""Algorithms that answer questions about a strain field."""
