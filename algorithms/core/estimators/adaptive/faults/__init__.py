"""Mapped faults, which slip below a locking depth and may creep above it."""
