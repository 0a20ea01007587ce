"""The constants that were set on generated fields. `scripts/calibrate` rewrites them."""

# Roughness goes with this power of the squared strain, and that guess counts for these degrees of freedom.
STRAIN_POWER = 1.2
SIZE_PRIOR = 2.5
# The narrowest windows, in station spacings, in which roughness and its direction are learnt.
SIZE_WINDOW = 0.7
SHAPE_WINDOW = 1.6
# The length, in station spacings, under which the strain of quiet ground is smooth.
LENGTH = 1.0

# The weights of the parts of the gradient's covariance: see error_bars.py.
POSTERIOR = 0.37
PLAIN = 2.0
QUIET = 0.17
HIDDEN = 260.0
TERMS = 2.5
GEOMETRY = 30.0
