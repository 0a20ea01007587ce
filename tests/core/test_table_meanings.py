"""Legends, words, units and other components give the same stations as the plain table."""

from dataclasses import replace

import numpy as np
import pytest
import velocity_files as files
from velocity_files import SITES, assert_sites, lines, saved, table

from gnss_strain.algorithms.core.data.stations import prepare
from gnss_strain.algorithms.core.data.velocities import make_velocities
from gnss_strain.algorithms.core.io.formats import read_file
from gnss_strain.algorithms.core.runtime.messages import InputError

BACKWARDS = lines("{lat} {lon} {vn} {ve} {sn} {se} {corr} {name}")
PAIRS = lines("{name} {lon} {lat} {ve} {vn} {se} {sn} {corr}")
EACH_WITH_SIGMA = lines("{name} {lon} {lat} {ve} {se} {vn} {sn} {corr}")
WORDS = [
    "Latitude of the site (degrees north, WGS84)",
    "Longitude, in decimal degrees",
    "Vn - northward component of velocity in mm/yr",
    "East rate relative to Eurasia [mm/a]",
    "1-sigma uncertainty of the north velocity",
    "Standard deviation of east velocity (mm/yr)",
    "Correlation between east and north",
    "Station code",
]


def legend(form, first=1):
    return "".join(form.format(number, words) for number, words in enumerate(WORDS, first))


LAYOUTS = {
    "Column N": legend("# Column {}: {}\n") + BACKWARDS,
    "numbers in brackets": legend("% ({}) {}\n") + BACKWARDS,
    "no comment marks": "Key\n" + legend("{}. {}\n") + "\n" + BACKWARDS,
    "from zero": legend("# {} = {}\n", 0) + BACKWARDS,
    "no numbers": "# Our survey\n" + legend("# {1}\n") + BACKWARDS,
    "sentences": legend("# Column {} is the {}\n") + BACKWARDS,
    "over commas": legend("# col{} - {}\n") + BACKWARDS.replace(" ", ","),
    "in one line": "# Columns: 1=lat 2=lon 3=Vn 4=Ve 5=Sn 6=Se 7=corr 8=site\n" + BACKWARDS,
    "a list": "# Fields: lat, lon, north vel, east vel, north sigma, east sigma, rho, site\n" + BACKWARDS,
    "ranges": "# Columns 1-2: lat, lon\n# Columns 3-4: Vn Ve (mm/yr)\n# Columns 5-6: Sn, Se\n"
    "# Column 7: corr\n# Column 8: name\n" + BACKWARDS,
    "groups": "Rate (mm/yr) Error (mm/yr)\nSite Lon Lat E N E N corr\n" + PAIRS,
    "groups by direction": "#  East  North\n# Site Lon Lat Vel Sig Vel Sig corr\n" + EACH_WITH_SIGMA,
    "long groups": "  Horizontal velocity   Standard deviation\nSite Lon Lat E N E N corr\n" + PAIRS,
    "long notes": "".join(f"note {n}, in words\n" for n in range(1500)) + table(),
    "stacked": "Site Lon Lat East North East North corr\nvelocity velocity sigma sigma\n" + PAIRS,
    "spaced phrases": "Site Lon Lat East vel North vel East sigma North sigma corr\n" + PAIRS,
    "a pole in the title": "Pole\n54.2 -98.8 0.26 0.1 0.1 0.01 0.5 1.5\n" + table(),
    "a long preamble": "".join(f"{n} 0.5 0.25 1.5\n" for n in range(1500)) + table().replace(",", " "),
    "plain words": table(
        "Station code,Longitude (degrees East),Geodetic latitude,Velocity in the east direction,"
        "Mean northward motion,Uncertainty of east rate,North Std. Deviation,East-north correlation"
    ),
    "a flag called Station": "Station,lon,lat,ve,vn,se,sn,corr,Label\n"
    + lines("yes,{lon},{lat},{ve},{vn},{se},{sn},{corr},{name}"),
}


@pytest.fixture
def read(tmp_path):
    return lambda content, **options: read_file(saved(tmp_path, content), merge_table=True, **options)


def told(reading):
    return " ".join(map(str, reading.warnings))


def scaled(factor):
    rates = ("ve", "vn", "se", "sn")
    return [replace(site, **{role: getattr(site, role) / factor for role in rates}) for site in SITES]


@pytest.mark.parametrize("form", LAYOUTS)
def test_each_layout_gives_the_clean_result(read, form):
    reading = read(LAYOUTS[form])
    assert_sites(reading.velocities.columns())
    assert not reading.warnings


def test_a_guess_gives_the_order_the_first_row_and_what_else_could_be(read):
    sites = [replace(site, lon=site.lon + 140) for site in SITES]
    content = lines("{lon:.4f} {lat} {ve} {vn} {se} {sn} {corr} C {name}", sites)
    reading = read(content)
    assert_sites(reading.velocities.columns(), sites)
    for words in ("'lon lat ve vn se sn corr - name'", content.split("\n")[0], "latitude before", "COLUMNS"):
        assert words in told(reading)
    assert "latitude before" not in told(read(files.psvelo()))
    assert not read(content, columns="lon lat ve vn se sn corr - name").warnings


def test_neighbours_tell_a_velocity_from_a_sigma_of_its_size(read):
    lon, lat, se, sn = np.random.default_rng(0).uniform(1, 2, (4, 80)).round(3)
    rows = [f"S{n} {100 + lon[n]} {lat[n]} {lon[n]} {se[n]} {lat[n]} {sn[n]} 0.0\n" for n in range(80)]
    assert read("".join(rows)).velocities.vn == pytest.approx(lat)


def test_degrees_and_minutes_with_a_hemisphere_and_no_header(read):
    found = read("70:30:36W 33:15S 20.5 -7.5 0.4 0.5 0.01 SANT\n71:00:00W 30:45:00S 21 -8 0.4 0.5 0.0 TONG\n")
    assert [*found.velocities.lon, *found.velocities.lat] == pytest.approx([-70.51, -71, -33.25, -30.75])


UNITS = {
    **dict.fromkeys(("m/day", "m d-1", "m d⁻¹", "m.d^-1", "metres per day", "m/日"), 365250),
    **dict.fromkeys(("mm per day", "mm/d", "MM/DAY"), 365.25),
    **dict.fromkeys(("ft/yr", "feet per year", "ft a-1"), 304.8),
    **dict.fromkeys(("m/s", "m s-1", "ms-1"), 1000 * 365.25 * 86400),
    "cm/month": 120,
    "in/yr": 25.4,
    "mm/week": 365.25 / 7,
    "mm/h": 8766,
    "km/Myr": 1,
    "µm/day": 0.36525,
    "km/yr": 1e6,
    "mm/12 days": 365.25 / 12,
    "m a-1": 1000,
    "inches/month": 304.8,
}


@pytest.mark.parametrize("unit", UNITS)
def test_any_length_per_any_time(read, unit):
    sites = scaled(UNITS[unit])
    for content, fields in (
        (table(f"name,lon,lat,ve ({unit}),vn [{unit}],se,sn,corr", sites), {}),
        (f"Slope 3, velocities in {unit}\n" + table(sites=sites), {}),
        (table(f"name,lon,lat,ve,vn,se,sn,corr\n,deg,deg,{unit},{unit},{unit},{unit},", sites), {}),
        (table(f"name,lon,lat,a {unit},b {unit},se,sn,corr", sites), {"ve": f"a {unit}", "vn": f"b {unit}"}),
    ):
        assert_sites(read(content, fields=fields).velocities.columns())
    bare = f"# Units: {unit}\n" + lines("{lon} {lat} {ve} {vn} {se} {sn} {corr} {name}", sites)
    assert_sites(read(bare).velocities.columns())


@pytest.mark.parametrize("suffix", ["_m_day", "_m_per_d", "_mpd", "_m_d"])
def test_a_unit_in_the_name_of_a_field(read, suffix):
    content = table(f"name,lon,lat,ve{suffix},vn{suffix},se,sn,corr", scaled(365250))
    assert_sites(read(content).velocities.columns())


def test_a_title_may_give_the_sigmas_another_unit(read):
    sites = [replace(site, ve=site.ve / 10, vn=site.vn / 10) for site in SITES]
    assert_sites(read("Velocities in cm/yr, errors in mm/yr\n" + table(sites=sites)).velocities.columns())


@pytest.mark.parametrize("unit", ["mm/epoch", "px/day", "furlongs/fortnight", "knots", "0.1 mm/yr", "m/s2"])
def test_a_unit_that_is_not_understood_is_refused_by_name(read, unit):
    title = f"Velocities in {unit}" if "furlongs" in unit else f"Velocities ({unit})"
    for content in (
        table(f"name,lon,lat,ve ({unit}),vn ({unit}),se,sn,corr"),
        f"{title}\n{table()}",
    ):
        with pytest.raises(InputError, match=f"'{unit}' is not understood"):
            read(content)


@pytest.mark.parametrize(
    "title",
    [
        "Origin CM/CF",
        "Velocities (campaign/continuous)",
        "Rates in Asia/Pacific",
        "Rotation rates in deg/Myr",
        "see data/m/2020",
        "Heights in m",
        "Sampled every 30 s",
    ],
)
def test_other_units_in_a_title_are_passed_over(read, title):
    reading = read(f"{title}\n{table()}")
    assert_sites(reading.velocities.columns())
    assert not reading.warnings


def test_lengths_without_a_time_are_told_to_be_offsets(read):
    assert "offsets" in told(read("# Coseismic displacements\n" + files.psvelo()))
    assert "offsets" in told(read(table("n,lon,lat,dE (mm),dN (mm),a,b,c"), columns="name lon lat ve vn"))
    assert not read(table("name,lon,lat,Ve (mm),Vn (mm),se,sn,corr")).warnings


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ("speed (m/day),azimuth,speed_sigma,azimuth_sigma", "0.002,30,0.0001,1"),
        ("Horizontal velocity (mm/d),±,Flow direction (deg from N),±", "2,0.1,30,1"),
        ("Rate (mm/day),Bearing (°)", "2 ± 0.1,30 ± 1"),
        ("vh_mm_d,az_rad,sig_vh (m/day),sig_az_deg", f"2,{np.pi / 6},0.0001,1"),
    ],
)
def test_speed_and_azimuth(read, header, row):
    found = read(f"lon,lat,{header}\n10.5,45.5,{row}\n").velocities
    along, across = 36.525**2, (730.5 * np.pi / 180) ** 2
    se, sn = np.sqrt(along / 4 + 3 * across / 4), np.sqrt(3 * along / 4 + across / 4)
    wanted = [365.25, 365.25 * 3**0.5, se, sn, (along - across) * 3**0.5 / 4 / (se * sn)]
    assert np.ravel([found.ve, found.vn, found.se, found.sn, found.corr]) == pytest.approx(wanted)


def test_an_azimuth_is_never_a_velocity(read):
    content = "lon,lat,Betrag,azimuth\n10.5,45.5,20.0,270.0\n"
    for fields in ({}, {"ve": "Betrag", "vn": "azimuth"}):
        with pytest.raises(InputError, match="a speed and a direction"):
            read(content, fields=fields)
    with pytest.raises(InputError):
        read("lon,lat,velocity,heading,incidence\n10.5,45.5,2.0,350.0,39.0\n")
    assert read(content, columns="lon lat speed azimuth").velocities.velocity[0] == pytest.approx([-20, 0])


@pytest.mark.parametrize(
    ("header", "columns", "doubted"),
    [
        ("ECEF rates\nsite,lon,lat,Vx,Vy,Vz", "", False),
        ("site,lon,lat,vx_ecef (m/yr),vy_ecef (m/yr),vz_ecef (m/yr)", "", False),
        ("a,b,c,d,e,f", "name lon lat vx vy vz", False),
        ("site,lon,lat,Vx,Vy,Vz", "", True),
    ],
)
def test_geocentric_rates_beside_degrees(read, header, columns, doubted):
    rows = [",".join(map(str, [site.name, site.lon, site.lat, *site.geocentric_velocity])) for site in SITES]
    reading = read("\n".join([header, *rows]), columns=columns)
    assert_sites(reading.velocities.columns(), roles=("lon", "lat", "ve", "vn", "vu"))
    assert ("taken as geocentric" in told(reading)) == doubted


@pytest.mark.parametrize("names", ["x (m),y (m)", "X_ft,Y_ft", "Easting,Northing", "E [m],N [m]"])
def test_a_site_grid_is_not_taken_for_degrees(read, names):
    with pytest.raises(InputError, match=r"is a length, not degrees.*assign"):
        read(f"{names},ve,vn\n10.5,45.5,1,2\n20.5,5.5,1,2\n")


def test_globk_tables_with_fillers_or_fewer_columns(read):
    reading = read(files.globk_rows([replace(site, su=-1) for site in SITES]))
    assert_sites(reading.velocities.columns())
    assert np.isnan(reading.velocities.su).all()
    assert "6 up sigmas are negative" in told(reading)
    assert len(read(files.globk_rows([replace(site, se=-1, sn=-1) for site in SITES])).velocities) == 6
    cut = "* Long. Lat. E & N Rate H Rate SITE\n* (deg) (deg) (mm/yr) (mm/yr)\n"
    found = read(cut + lines("{lon} {lat} {ve} {vn} {vu} {name}")).velocities
    assert_sites(found.columns(), roles=("lon", "lat", "ve", "vn", "vu"))


def test_a_sigma_that_was_rounded_to_zero_is_half_the_last_digit(read):
    reading = read(
        "12345M001 Somewhere GNSS EQUA 0.0000 6378137.0000 0.0000 0.001 0.001 0.001\n"
        "12345M001 -.01000 0.00200 0.03000 .0000 .00020 0.00000\n"
    )
    assert [reading.velocities.se[0], reading.velocities.sn[0]] == pytest.approx([0.05, 0.005])
    assert "rounded to zero" in told(reading)


def test_numbered_marks_are_aliases_only_among_those_of_globk(read):
    marks = [replace(SITES[0], name=name) for name in ("DAM1_P01", "DAM1_P02")]
    assert len(read(files.psvelo(marks)).velocities) == 2
    assert len(read(files.psvelo([*marks, replace(SITES[0], name="DAM1_GPS")])).velocities) == 1


def test_merging_averages_the_up_velocities_that_there_are(read):
    given = make_velocities([5] * 3, 5, 1, 1, se=[1, 2, 2], sn=1, vu=[np.nan, 4, 9], su=[np.nan, 1, 2])
    merged = prepare(given).stations
    assert [*merged.vu, *merged.su] == pytest.approx([5, 1])
    twice = [replace(SITES[1], vu=4, su=1), replace(SITES[1], vu=9, su=2)]
    assert read(files.globk(twice)).velocities.vu == pytest.approx([5])
