"""The groups of parameters that several algorithms take."""

from __future__ import annotations

from ..core.runtime import defaults
from . import parameters as define
from .parameters import Parameter
from .translation import tr

# The parameter that names the column of each role.
FIELD_PARAMETERS = {
    role: f"{role.upper()}_FIELD"
    for role in ("ve", "vn", "se", "sn", "corr", "name", "lon", "lat", "block", "vu", "su")
}
FAULT_FIELDS = {role: f"{role.upper()}_FIELD" for role in ("dip", "dip_dir", "rake", "depth", "rate")}


def station_parameters(*, optional: bool = False) -> list[Parameter]:
    """What `station_input.read_input` reads, but for `block_parameter`."""
    recognised = tr("Left empty, it is recognised by its name, and the log says which column was taken.")
    for_tables = tr("For a table without geometry, in degrees. Left empty, it is recognised by its name.")
    return [
        define.source(
            "INPUT",
            tr("Station velocities"),
            tr(
                "A point layer in any CRS, a table with longitudes and latitudes, or a velocity file. "
                "Velocities are toward true east and north, unless 'Components' says otherwise."
            ),
            define.POINTS,
            define.TABLE,
            optional=optional,
        ),
        *define.advanced(
            define.column("VE_FIELD", tr("East velocity"), recognised),
            define.column("VN_FIELD", tr("North velocity"), recognised),
            define.column("SE_FIELD", tr("East sigma"), recognised),
            define.column("SN_FIELD", tr("North sigma"), recognised),
            define.column("CORR_FIELD", tr("Correlation"), recognised),
            define.column("NAME_FIELD", tr("Station name"), recognised),
            define.column("LON_FIELD", tr("Longitude"), for_tables),
            define.column("LAT_FIELD", tr("Latitude"), for_tables),
            units_parameter(),
            define.choice(
                "COMPONENTS",
                tr("Components"),
                tr("Choose the grid for velocities along the x and y axes of a projected layer."),
                [tr("True east and north"), tr("Along the layer's grid")],
                optional=True,
            ),
            define.number(
                "SIGMA_FLOOR",
                tr("Least sigma (mm/yr)"),
                tr(
                    "Smaller sigmas are raised to this. Use it where the stated ones are too good to be true."
                ),
            ),
            define.number(
                "MERGE_DISTANCE",
                tr("Merge distance (m)"),
                tr(
                    "For a fit, stations this close become their weighted mean, with the best one's sigma. "
                    "The default shrinks for a network so small that it would join distinct marks."
                ),
                defaults.MERGE_DISTANCE,
            ),
        ),
    ]


def geology_parameters() -> list[Parameter]:
    """What `geology_input.read_geology` reads."""

    def attribute(name: str, label: str, help_text: str) -> Parameter:
        recognised = tr("Left empty, it is recognised by its name, and the log says which column was taken.")
        return define.column(name, label, f"{help_text} {recognised}", "FAULTS")

    return [
        define.source(
            "FAULTS",
            tr("Faults"),
            tr(
                "Lines in any CRS; traces alone are enough. The recommended method lets each slip at depth "
                "and creep, as far as the stations bear that out."
            ),
            define.LINES,
        ),
        define.source(
            "VOLCANOES",
            tr("Volcanoes"),
            tr(
                "Points in any CRS, or a table such as the Smithsonian's list. The recommended method needs "
                "less evidence for a source under one of them than elsewhere."
            ),
            define.POINTS,
            define.TABLE,
        ),
        *define.advanced(
            attribute("DIP_FIELD", tr("Dip"), tr("Degrees.")),
            attribute("DIP_DIR_FIELD", tr("Dip direction"), tr("A compass point or an azimuth.")),
            attribute("RAKE_FIELD", tr("Rake"), tr("Degrees, or a word such as dextral.")),
            attribute("DEPTH_FIELD", tr("Locking depth (km)"), tr("15 where there is none.")),
            define.column(
                "RATE_FIELD",
                tr("Geologic slip rate (mm/yr)"),
                tr("Never guessed. Choose no rate that was itself fitted to these stations."),
                "FAULTS",
            ),
        ),
    ]


def units_parameter() -> Parameter:
    return define.choice(
        "UNITS",
        tr("Units"),
        tr(
            "Of velocities and sigmas. Detection reads the header, or tells m/yr from mm/yr by size. For "
            "offsets between two epochs choose a displacement: no result is then per year."
        ),
        [
            tr("Detect"),
            "mm/yr",
            "cm/yr",
            "m/yr",
            *(tr("{unit} of displacement", unit=each) for each in ("mm", "cm", "m")),
        ],
    )


def block_parameter(help_text: str) -> Parameter:
    return define.column("BLOCK_FIELD", tr("Block"), help_text)


def grid_parameters() -> list[Parameter]:
    """What `grid_choice.read_grid` and `read_support` read."""
    return [
        define.number(
            "CELL_SIZE",
            tr("Cell size (in units of the output CRS)"),
            tr("Degrees or metres, as the output CRS has. By default a round size from the station spacing."),
        ),
        *define.advanced(
            define.extent(
                "EXTENT",
                tr("Extent"),
                tr("Of the grid; by default around the stations. It never changes the fit."),
            ),
            define.crs(
                "TARGET_CRS",
                tr("Output CRS"),
                tr("By default the input's. Values refer to true east and north whatever the CRS."),
            ),
            define.number(
                "MASK_RADIUS",
                tr("Mask radius (km)"),
                tr(
                    "A cell is left empty unless enough stations are within this distance. By default 50, or "
                    "more for a sparse network. 0 turns the mask off."
                ),
            ),
            define.number(
                "MASK_STATIONS",
                tr("Stations within the mask radius"),
                tr("How many stations a cell needs within the mask radius."),
                defaults.MASK_STATIONS,
                integer=True,
            ),
        ),
    ]


def threshold_parameter() -> Parameter:
    return define.number(
        "THRESHOLD",
        tr("Reliability threshold"),
        tr("A value counts as reliable where E = |value| / σ reaches this."),
        defaults.THRESHOLD,
    )


def errors_parameter() -> Parameter:
    return define.file(
        "ERRORS",
        tr("Covariance between stations"),
        tr("A file from 'Velocities from time series'. It takes the place of the stations' own sigmas."),
    )
