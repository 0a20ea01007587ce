"""The works that more than one method cites."""

BIAGI_DERMANIS = (
    "Biagi, L. and Dermanis, A. Invariant deformation parameters from GPS permanent networks using "
    "stochastic interpolation. Slides, Politecnico di Milano and Aristotle University of Thessaloniki."
)
CHEN_2016 = (
    "Chen, G., Zeng, A., Ming, F. and Jing, Y. (2016). Multi-quadric collocation model of horizontal "
    "crustal movement. Solid Earth 7, 817–825."
)
