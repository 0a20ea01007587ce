"""The names and units of everything that a field is turned into."""

from __future__ import annotations

_STRAIN = "nanostrain/yr"

_VALUES = {
    **dict.fromkeys(("ve", "vn", "ve_local", "vn_local"), "mm/yr"),
    **dict.fromkeys(("exx", "eyy", "exy", "dilat", "shear", "e1", "e2"), _STRAIN),
    **dict.fromkeys(("azimuth", "shear_az"), "degrees"),
    "second": _STRAIN,
    "rot": "nanoradian/yr",
}

# In the order of the bands of a FIELD raster. New ones go at the end.
UNITS = {
    **_VALUES,
    **{
        f"s_{name}": unit
        for name, unit in _VALUES.items()
        if name not in ("ve_local", "vn_local", "shear_az")
    },
    **dict.fromkeys(("r_ve_vn", "r_xx_yy", "r_xx_xy", "r_yy_xy", "rel_dilat", "rel_shear"), "1"),
    **dict.fromkeys(("r_xx_rot", "r_yy_rot", "r_xy_rot", "rel_exx", "rel_eyy", "rel_exy"), "1"),
    **dict.fromkeys(("ve_signal", "vn_signal"), "mm/yr"),
}
QUANTITIES = tuple(UNITS)
