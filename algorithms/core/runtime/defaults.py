"""Default settings. They stand apart so that a dialog can show them without loading scipy."""

MERGE_DISTANCE = 100.0  # m
MASK_STATIONS = 3
THRESHOLD = 2.0
SHORTEST_SPAN = 2.5  # years; in less, the seasons bias a velocity
REJECT_SIGMA = 3.5
