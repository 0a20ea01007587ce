"""The ellipsoid, the plane and Euler rotations."""
