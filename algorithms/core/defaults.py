"""The contract's default settings. They stand apart so that a dialog can show them without loading scipy."""

MERGE_DISTANCE = 100.0  # m
MASK_STATIONS = 3
THRESHOLD = 2.0
