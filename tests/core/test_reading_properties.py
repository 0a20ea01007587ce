"""Whatever the bytes, reading gives sound stations or a clear error."""

import warnings
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from velocity_files import SITES, WRITERS, assert_sites, lines, saved

from gnss_strain.algorithms.core.io.formats import Format, read_file
from gnss_strain.algorithms.core.runtime.messages import StrainError

SAMPLES = [write().encode() for write, _ in WRITERS.values()]
SCRAPS = [
    *(
        text.encode()
        for text in ("\n", " ", ",", ";", "\t", '"', "#", "*", "-", "−", ".", "\0", "²", "٣", "±")
    ),
    *(text.encode() for text in ("nan", "inf", "e308", "e-320", "9" * 400, "0", "{name}", "lon", "ve")),
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("properties")


def assert_sound_or_refused(folder, content, **options):
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        try:
            reading = read_file(saved(folder, content), merge_table=True, **options)
        except StrainError as error:
            assert len(str(error)) > 20
            return
    found = reading.velocities
    assert len(found) > 0
    assert np.isfinite(found.velocity).all()
    assert (np.abs(found.lon) <= 180).all()
    assert (np.abs(found.lat) <= 90).all()
    assert all(map(str, (*reading.notes, *reading.warnings)))


@given(st.binary(max_size=300) | st.lists(st.sampled_from(SCRAPS)).map(b"".join), st.sampled_from(Format))
def test_any_bytes(folder, content, chosen):
    assert_sound_or_refused(folder, content)
    assert_sound_or_refused(folder, content, format=chosen)


@st.composite
def damaged(draw):
    content = draw(st.sampled_from(SAMPLES)) * draw(st.integers(1, 2))
    chance = np.random.default_rng(draw(st.integers(0, 2**32)))
    for _ in range(draw(st.integers(1, 8))):
        start = chance.integers(len(content) + 1)
        scrap = draw(st.sampled_from(SCRAPS) | st.binary(max_size=3))
        content = content[:start] + scrap + content[start + draw(st.sampled_from([0, 1, 5, 60, 5000])) :]
    return content


@settings(max_examples=300)
@given(damaged(), st.sampled_from(Format))
def test_any_damage_to_any_format(folder, content, chosen):
    assert_sound_or_refused(folder, content)
    assert_sound_or_refused(folder, content, format=chosen)


@st.composite
def networks(draw):
    """Anywhere, in any frame, with sigmas that are alike in east and north."""
    chance = np.random.default_rng(draw(st.integers(0, 2**32)))
    place, drift = chance.uniform((-175, -80), (175, 80)), chance.normal(0, 20, 2) * draw(st.booleans())
    sites = []
    for index in range(draw(st.integers(5, 20))):
        lon, lat = (place + chance.uniform(-4, 4, 2)).round(4).tolist()
        ve, vn = (drift + chance.normal(0, 3, 2)).round(2).tolist()
        se, sn = (chance.uniform(0.2, 2) * chance.uniform(0.8, 1.2, 2)).round(2).tolist()
        sites.append(
            replace(SITES[index % 6], name=f"{index:04}", lon=lon, lat=lat, ve=ve, vn=vn, se=se, sn=sn)
        )
    return sites


@settings(max_examples=150)
@given(networks(), st.sampled_from(["PSVELO", "GLOBK", "MIDAS", "VISR", "STRAINTOOL", "STRAIN_2D"]))
def test_a_detected_format_is_never_the_wrong_one(folder, sites, name):
    write, roles = WRITERS[name]
    try:
        found = read_file(saved(folder, write(sites))).velocities
    except StrainError as error:
        assert name == "STRAINTOOL"
        assert "more than one way" in str(error)
    else:
        assert_sites(found.columns(), sites, roles)


@given(
    networks(),
    st.permutations(["name", "lon", "lat", "ve", "vn", "se", "sn"]),
    st.sampled_from([(",", "."), (";", "."), (";", ","), ("\t", "."), ("\t", ","), (" ", "."), (" ", ",")]),
    st.sampled_from(["", "Velocities 2020\n", "Table 1, part 2\n\n"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
)
def test_any_table_gives_back_its_stations(folder, sites, order, marks, title, encoding):
    delimiter, point = marks
    rows = lines(delimiter.join(f"{{{role}}}" for role in order), sites).replace(".", point)
    path = saved(folder, f"{title}{delimiter.join(order)}\n{rows}", encoding)
    assert_sites(read_file(path).velocities.columns(), sites)
