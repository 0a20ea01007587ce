"""The parts of the adaptive spline."""
