"""Getting velocities ready for a map: reference frames, screening and blocks."""
