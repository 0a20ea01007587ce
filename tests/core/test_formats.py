"""Each format, from files that the tests write."""

import gzip
from dataclasses import replace

import numpy as np
import pytest
import velocity_files as files
from velocity_files import SITES, WRITERS, assert_sites, saved

from gnss_strain.algorithms.core.io.formats import Format, read_file, read_stations
from gnss_strain.algorithms.core.runtime.messages import Cancelled, InputError
from gnss_strain.algorithms.core.runtime.progress import Progress

NORTHWARD = [replace(site, vn=abs(site.vn)) for site in SITES]
# Velocities as small as their sigmas, and all positive: no column shows what it is.
QUIET = [replace(site, ve=site.se + 0.1, vn=site.sn + 0.1, vu=0.4) for site in SITES]


@pytest.fixture
def read(tmp_path):
    return lambda content, **options: read_file(saved(tmp_path, content), **options)


def texts(messages):
    return " ".join(map(str, messages))


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("chosen", [False, True])
def test_each_format_gives_the_stations_written(read, name, chosen):
    write, roles = WRITERS[name]
    reading = read(write(), format=Format[name] if chosen else Format.DETECT)
    assert_sites(reading.velocities.columns(), roles=roles)
    assert ("is a guess" in texts(reading.warnings)) == (name in ("PSVELO", "STRAINTOOL") and not chosen)
    assert len(reading.warnings) == ("is a guess" in texts(reading.warnings))


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize(
    "resaved",
    [
        lambda text: text.replace("\n", "\r\n").encode("utf-16"),
        lambda text: text.replace("\n", "\n\n").encode("utf-8-sig"),
        lambda text: gzip.compress(text.rstrip().encode()),
    ],
)
def test_each_format_survives_being_saved_again(read, name, resaved):
    write, roles = WRITERS[name]
    assert_sites(read(resaved(write())).velocities.columns(), roles=roles)


@pytest.mark.parametrize("name", WRITERS)
def test_one_station_is_enough(read, name):
    write, roles = WRITERS[name]
    assert_sites(read(write(sites=SITES[1:2])).velocities.columns(), SITES[1:2], roles)


@pytest.mark.parametrize("name", WRITERS)
@pytest.mark.parametrize("broken", [0, 3, 5])
def test_a_row_that_lost_values_is_named_by_its_line(read, name, broken):
    write, roles = WRITERS[name]
    lines = write().split("\n")
    at = next(
        index for index, line in enumerate(lines) if SITES[broken].name in line.replace(",", " ").split()
    )
    lines[at] = lines[at][: len(lines[at]) // 2]
    reading = read("\n".join(lines))
    assert_sites(reading.velocities.columns(), SITES[:broken] + SITES[broken + 1 :], roles)
    assert f"line {at + 1}" in texts(reading.warnings)


@pytest.mark.parametrize("name", ["PSVELO", "GLOBK", "GAGE", "MIDAS"])
def test_a_row_that_is_commented_out_is_named_and_not_read(read, name):
    lines = WRITERS[name][0]().split("\n")
    at = next(index for index, line in enumerate(lines) if "P156" in line)
    lines[at] = "*" + lines[at]
    reading = read("\n".join(lines))
    assert "P156" not in reading.velocities.name
    assert texts(reading.skipped) == f"line {at + 1}: it is commented out"


@pytest.mark.parametrize("name", WRITERS)
def test_the_wrong_format_is_refused_or_read_rightly(read, name):
    """Orders of bare columns are the user's word, so only the formats with a structure are tried."""
    for chosen in {"GAGE", "MIDAS", "SSC", "SINEX", "GLOBK"} - {name}:
        with pytest.raises(InputError):
            read(WRITERS[name][0](), format=Format[chosen])


@pytest.mark.parametrize("matrix", ["U COVA", "L CORR"])
def test_sinex_correlations_come_from_any_form_of_matrix(read, matrix):
    assert_sites(read(files.sinex(matrix=matrix)).velocities.columns(), roles=WRITERS["SINEX"][1])


def test_geocentric_sigmas_turn_with_the_axes(read):
    """On the equator at 90°E, east is -X, north is Z and up is Y."""
    reading = read(
        "12345M001 Somewhere GNSS EQUA 0.0000 6378137.0000 0.0000 0.001 0.001 0.001\n"
        "12345M001 -.01000 0.00200 0.03000 .00010 .00020 .00030\n"
    )
    found = [
        getattr(reading.velocities, role)[0] for role in ("lon", "lat", "ve", "vn", "vu", "se", "sn", "su")
    ]
    assert found == pytest.approx([90, 0, 10, 30, 2, 0.1, 0.3, 0.2])


def test_visr_sigmas_may_touch_their_velocities(read):
    sites = [replace(SITES[0], name="MT HOOD", se=12.5, sn=10.25), *SITES[1:]]
    assert "-13.4912.50" in files.visr(sites)
    assert_sites(read(files.visr(sites)).velocities.columns(), sites)


@pytest.mark.parametrize(
    "template",
    [
        "{name} {lon} {lat} {ve} {se} {vn} {sn} {corr}",
        "{lon} {lat} {ve} {vn} {vu} {se} {sn} {su} {name}",
        "{lon},{lat},{ve},{vn},{se},{sn},{corr},{name}",
        "{lon} {lat} {ve} {vn} {se} {sn} {corr} {name} A_study 2011",
        "{lon} {lat} {ve} {vn} 0.1 0.1 {se} {sn} {corr} ******* ******* {su} {name}*",
    ],
)
def test_bare_columns_are_told_by_their_signs(read, template):
    assert_sites(read(files.lines(template)).velocities.columns())


@pytest.mark.parametrize("template", ["{se} {sn} {corr}", "{vu} {se} {sn} {su}"])
def test_the_name_may_be_left_out(read, template):
    assert_sites(read(files.lines("{lon} {lat} {ve} {vn} " + template)).velocities.columns(), named=False)


def test_names_of_digits_alone_are_no_column_of_numbers(read):
    sites = [replace(site, name=f"{index + 20:04}") for index, site in enumerate(SITES)]
    for write in (files.psvelo, files.straintool):
        assert_sites(read(write(sites)).velocities.columns(), sites)


def test_two_readings_are_both_named_and_either_option_settles_it(read):
    with pytest.raises(InputError, match=r"ve se vn sn.*VISR.*ve vn se sn.*StrainTool.*COLUMNS"):
        read(files.straintool(QUIET))
    for options in ({"columns": "name lon lat ve vn se sn"}, {"format": Format.STRAINTOOL}):
        assert_sites(read(files.straintool(QUIET), **options).velocities.columns(), QUIET)


def test_psvelo_with_one_more_number_could_be_strain_2d(read):
    sites = [replace(site, corr=0.3) for site in QUIET]
    with pytest.raises(InputError, match=r"Strain_2D.*se sn corr -"):
        read(files.lines("{lon} {lat} {ve} {vn} {se} {sn} {corr} {su}", sites))


@pytest.mark.parametrize("rates", ["{ve} {vn} {se} {sn}", "{ve} {se} {vn} {sn}"])
def test_where_signs_cannot_tell_sizes_do_with_a_warning(read, rates):
    reading = read(files.lines("{name} {lon} {lat} " + rates + " {corr}", NORTHWARD))
    assert_sites(reading.velocities.columns(), NORTHWARD)
    assert "'name lon lat ve vn se sn corr'" in texts(reading.warnings)
    assert "'name lon lat ve se vn sn corr'" in texts(reading.warnings)


@pytest.mark.parametrize(
    "content",
    [
        files.lines("{lon} {lat} {ve} {se} {vn} {sn} {corr} {name}", NORTHWARD),
        files.lines("{lat} {lon} {vn} {ve} {sn} {se} {corr} {name}"),
        "# Lon Lat N vel E vel N sig E sig corr, site, in the order of the paper\n"
        + files.lines("{lon} {lat} {vn} {ve} {sn} {se} {corr} {name}"),
        files.lines("{name} {lon} {lat} {ve} {vn}"),
        files.lines("{lon} {lat} {ve} {vn} {se} {sn}", QUIET),
        files.lines("{lon} {lat} 512.5 {ve} {vn} {se} {sn}", NORTHWARD),
        "".join(f"{n} 30.{n} 35.{n} 21.{n} 12.{n} 0.4 0.5\n" for n in range(1, 9)),
    ],
)
def test_bare_columns_in_no_known_order_are_not_guessed(read, content):
    with pytest.raises(InputError, match="COLUMNS"):
        read(content)


@pytest.mark.parametrize("sites", [SITES, NORTHWARD])
@pytest.mark.parametrize(
    "order",
    ["lon lat ve vn se sn", "lon lat ve vn se sn name", "name lon lat ve vn se sn", "lon lat ve se vn sn"],
)
def test_bare_columns_without_a_correlation_are_read_with_a_warning(read, order, sites):
    reading = read(files.lines(" ".join(f"{{{role}}}" for role in order.split()), sites))
    roles = ("lon", "lat", "ve", "vn", "se", "sn")
    assert_sites(reading.velocities.columns(), sites, roles, named="name" in order)
    assert order in texts(reading.warnings)


def test_after_a_name_either_coordinate_may_come_first(read):
    with pytest.raises(InputError, match=r"name lon lat ve vn se sn.*name lat lon ve vn se sn"):
        read("".join(f"S{n} 30.{n} 35.{n} 21.{n} -2.{n} 0.4 0.5\n" for n in range(8)))


def test_columns_override_a_header_and_keep_its_unit(read):
    content = "a,b,c,d,e (cm/yr),f (cm/yr)\n" + files.lines("{name},9,{lat},{lon},{vn},{ve}")
    found = read(content, columns="Site, -, LAT, longitude, vn, ve").velocities
    assert_sites(found.columns(), roles=("lon", "lat"))
    assert found.ve == pytest.approx([10 * site.ve for site in SITES])


@pytest.mark.parametrize(
    ("columns", "cause"),
    [
        ("lon lat ve vm", "'vm'"),
        ("lon lat ve ve vn", "repeated"),
        ("lon lat ve", "must name"),
        ("lon lat ve vn se sn corr - - vu", "8 columns"),
    ],
)
def test_bad_columns_are_refused(read, columns, cause):
    with pytest.raises(InputError, match=cause):
        read(files.psvelo(), columns=columns)


def test_solutions_of_one_station_become_their_weighted_mean_with_the_best_sigma(read):
    first = replace(SITES[1], name="ALBH_GPS", ve=4, se=0.4, sn=0.4)
    second = replace(first, name="ALBH_2PS*", ve=5, se=0.2, sn=0.2, lon=first.lon + 1e-5)
    reading = read(files.globk([first, SITES[0], second]))
    merged = replace(second, name="ALBH_2PS", ve=4.8)
    assert_sites(reading.velocities.columns(), [SITES[0], merged])
    assert "1 rows were further solutions" in texts(reading.notes)


def test_a_name_or_a_place_alone_makes_no_station(read):
    site = replace(SITES[0], name="SITE_001")
    sites = [site, replace(site, lat=site.lat + 0.005), replace(site, name="SITE_002"), SITES[1]]
    assert_sites(read(files.psvelo(sites)).velocities.columns(), sites)


def test_a_solution_without_sigmas_does_not_lead_and_discord_is_told(read):
    site = SITES[4]
    reading = read(files.psvelo([replace(site, se=0, sn=0), site, SITES[1], replace(SITES[1], ve=30)]))
    assert reading.velocities.se.tolist() == [site.se, SITES[1].se]
    assert texts(reading.warnings).endswith("doubtful: ALBH.")


def test_a_table_keeps_its_rows_unless_it_is_imported(read):
    content = files.table(sites=SITES * 2)
    assert len(read(content).velocities) == 12
    assert_sites(read(content, merge_table=True).velocities.columns())


def test_solutions_in_different_frames_are_not_mixed(read):
    assert_sites(read(files.globk() * 2).velocities.columns())
    with pytest.raises(InputError, match="several velocity solutions, at lines 3, 24"):
        read(files.globk() + files.globk(NORTHWARD))


def without(text, word):
    return "\n".join(line for line in text.split("\n") if word not in line)


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (files.globk().split("RefSites")[1], "GLOBK output with positions but no velocities"),
        (without(files.sinex(), " VEL"), "SINEX file with no velocities"),
        (without(files.ssc(), "M001    "), "no velocities"),
        ("\n".join(" ".join(line.split()[:24]) for line in files.midas().split("\n")), "no coordinates"),
        ("IWAC 07DEC07 2007.9316 54441 1456 6 -124.0 -3037 -0.458984 5130086 0.006496\n", "time series"),
        ("date,east,north\n2020-01-01,1.5,2.5\n2020-01-02,1.6,2.4\n", "time series"),
        ("name,lon,lat\nA,1.5,2.5\n", "list of positions"),
        ("     3.04           OBSERVATION DATA    M     RINEX VERSION / TYPE\n", "GNSS observations"),
        ("<!DOCTYPE html>\n<title>404</title>", "web page"),
        ('{"type": "FeatureCollection"}', "JSON"),
        (b"%PDF-1.7\n", "PDF"),
        (b"II*\x00\x08", "raster"),
        (" \n", "empty"),
        ("name,lon,lat,ve,vn\n", "no rows"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_file_of_the_wrong_kind_is_told_what_it_seems(read, content, kind):
    with pytest.raises(InputError, match=kind):
        read(content)


@pytest.mark.parametrize("name", WRITERS)
def test_reading_can_be_cancelled(read, name):
    with pytest.raises(Cancelled):
        read(WRITERS[name][0](), progress=Progress(is_cancelled=lambda: True))


def test_python_users_get_stations_and_hear_of_skipped_rows(tmp_path):
    path = saved(tmp_path, files.table() + "GONE,1,2,,,1,1,0\n")
    with pytest.warns(UserWarning) as heard:
        stations = read_stations(str(path), format="table", units="cm/yr", sigma_floor=5)
    assert "line 8 (GONE)" in texts(each.message for each in heard)
    assert stations.ve == pytest.approx([10 * site.ve for site in SITES])
    assert np.array_equal(stations.se, np.maximum([10 * site.se for site in SITES], 5))
    with pytest.raises(InputError, match="psvelo"):
        read_stations(path, format="excel")
    with pytest.raises(InputError, match="cannot be read"):
        read_stations(tmp_path / "absent")
