"""Closed-form motions of the surface of an elastic half-space, with their gradients."""
