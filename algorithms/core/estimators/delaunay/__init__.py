"""Uniform strain in Delaunay triangles."""
