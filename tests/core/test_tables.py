"""Tables as people save them give the same stations as the clean file, or a message with the cause."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from velocity_files import SITES, assert_sites, lines, saved, table

from gnss_strain.algorithms.core.io.formats import Units, read_file
from gnss_strain.algorithms.core.io.tables.vocabulary import meaning
from gnss_strain.algorithms.core.runtime.messages import InputError

CLEAN = table()
GREEK = table("Site,Lon (°E),Lat (°N),Ve (mm/yr),Vn (mm/yr),σe,σn,ρ")
FORMS = {
    "semicolons and decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "quoted decimal commas": re.sub(r"(-?\d+)\.(\d+)", r'"\1,\2"', CLEAN),
    "tabs": CLEAN.replace(",", "\t"),
    "tabs and decimal commas": CLEAN.replace(",", "\t").replace(".", ","),
    "spaces": CLEAN.replace(",", "  "),
    "spaces and decimal commas": CLEAN.replace(",", " ").replace(".", ","),
    "spaces with units": GREEK.replace(",", " "),
    "padded": CLEAN.replace(",", " , "),
    "title": "GNSS velocities, 1996-2020\nFrame: ITRF2014, 6 stations\n\n" + CLEAN,
    "title of full width": "Table 2,,,,,,,\n,,,,,,,\n" + CLEAN,
    "title with a rate": "Across a fault that slips 3 cm/yr\n" + CLEAN,
    "another column's unit": CLEAN.replace("corr", "slip (cm/yr)"),
    "separator line": "sep=;\n" + CLEAN.replace(",", ";"),
    "commented header": "# " + CLEAN,
    "row of units": table("name,lon,lat,ve,vn,se,sn,corr\n,deg,deg,mm/yr,mm/yr,mm/yr,mm/yr,"),
    "header of two rows": table("Site,Lon,Lat,Velocity (mm/yr),,Sigma,,corr\n,,,East,North,East,North,"),
    "empty rows": CLEAN.replace("\n", "\n\n,,,,,,,\n"),
    "trailing comma": CLEAN.replace("\n", ",\n"),
    "old Mac": CLEAN.replace("\n", "\r"),
    "capitals": CLEAN.upper(),
    "typographic minus": CLEAN.replace("-", "−"),
    "padding of zero bytes": CLEAN.replace("ALBH", "ALBH\0\0"),
    "long names": table("Station ID,Longitude,Latitude,velocity_east,V_north,std_east,sig_n,rho"),
    "Japanese": table("点名,経度,緯度,東西速度,南北速度,東西誤差,南北誤差,相関"),
    "north first": "lat,lon,vn,ve,sn,se,site\n" + lines("{lat},{east},{vn},{ve},{sn},{se},{name}"),
    "plus or minus": "name,lon,lat,ve,vn\n" + lines("{name},{lon},{lat},{ve} ± {se},{vn} ± {sn}"),
    "bare sigmas": "name,lon,lat,ve,±,vn,±\n" + lines("{name},{lon},{lat},{ve},{se},{vn},{sn}"),
    "west longitude": re.sub(r",-(1\d\d\.\d+)", r",\1W", CLEAN),
}


@pytest.fixture
def read(tmp_path):
    return lambda content, **options: read_file(saved(tmp_path, content), **options)


def scaled(factor):
    rates = ("ve", "vn", "se", "sn")
    return [replace(site, **{role: getattr(site, role) * factor for role in rates}) for site in SITES]


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_clean_result(read, form):
    reading = read(FORMS[form])
    assert_sites(reading.velocities.columns())
    assert not reading.warnings


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *[
            (encoding, "Zürich")
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252")
        ],
        ("cp932", "つくば"),
        ("cp932", "東京"),
        ("gbk", "拉萨"),
        ("gbk", "北京房山"),
        ("cp1251", "Иркутск"),
    ],
)
def test_each_encoding_keeps_names_and_signs(read, encoding, name):
    content = (CLEAN if encoding.startswith("cp125") else GREEK).replace("ALBH", name).encode(encoding)
    assert_sites(read(content).velocities.columns(), [SITES[0], replace(SITES[1], name=name), *SITES[2:]])


def test_one_byte_of_another_code_page_does_not_spoil_utf8(read):
    found = read(GREEK.encode().replace(b"ALBH", b"Z\xfcrich")).velocities
    assert (found.name[1], found.se[1]) == ("Zürich", SITES[1].se)


@pytest.mark.parametrize(
    ("content", "units"),
    [
        (table(sites=scaled(0.001)), Units.DETECT),
        (table(sites=scaled(0.1)), Units.CM),
        (table("name,lon,lat,Ve [cm/a],Vn [cm/a],se,sn,corr", scaled(0.1)), Units.DETECT),
        ("Velocities in cm/yr\n" + table(sites=scaled(0.1)), Units.DETECT),
    ],
)
def test_other_units_become_millimetres(read, content, units):
    assert_sites(read(content, units=units).velocities.columns())


def test_a_quiet_region_in_millimetres_is_not_taken_for_metres(read):
    sites = [replace(site, ve=site.ve / 200, vn=site.vn / 200) for site in SITES]
    reading = read(table(sites=sites))
    assert_sites(reading.velocities.columns(), sites)
    assert "UNITS" in str(reading.warnings[0])


@pytest.mark.parametrize("cell", ["", "NULL", "NaN", "n/a", "inf", "-9999", "#DIV/0!", "4.25*", "1,5,"])
def test_a_missing_value_is_never_zero(read, cell):
    reading = read("Title\n\n" + CLEAN.replace("4.25", cell))
    assert_sites(reading.velocities.columns(), [SITES[0], *SITES[2:]])
    assert [str(row)[:6] for row in reading.skipped] == ["line 5"]


def test_a_name_may_hold_spaces_among_spaces(read):
    assert read(CLEAN.replace(",", " ").replace("ALBH", "Albert Head")).velocities.name[1] == "Albert Head"


def test_a_station_without_sigmas_is_kept(read):
    found = read(CLEAN.replace("0.31,0.42", ",")).velocities
    assert np.isnan(found.se).tolist() == [False, True, False, False, False, False]


@pytest.mark.parametrize("label", ["Total", "Mean", "average"])
def test_a_summary_row_is_no_station(read, label):
    reading = read(f"{CLEAN}{label},-120.1,38.6,-14.6,0.7,0.4,0.4,0.0\n")
    assert_sites(reading.velocities.columns())
    assert str(reading.skipped[0]).startswith("line 8")


def test_longitudes_of_any_convention_come_within_180(read):
    found = read("lon,lat,ve,vn\n183.5,-44,1,2\n-229.25,-12,1,2\n359.5,51,1,2\n").velocities
    assert found.lon.tolist() == [-176.5, 130.75, -0.5]


def test_a_geocentric_table_is_turned(read):
    rows = [",".join(map(str, [site.name, *site.xyz, *site.geocentric_velocity])) for site in SITES]
    found = read("\n".join(["site,X,Y,Z,Vx,Vy,Vz", *rows])).velocities
    assert_sites(found.columns(), roles=("lon", "lat", "ve", "vn", "vu"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (table("name,lat,lon,ve,vn,se,sn,corr"), r"latitude is beyond ±90°.*line 2 \(0027\).*swapped"),
        (table("name,lon,lat,a,b,c,d,f"), "No east velocity found among name, lon, lat, a"),
        (table("name,lon,lat,ve,vn,v_east,sn,corr"), "Both 've' and 'v_east'"),
        (table("name,lon,lat,vx,vy,vz,a,b"), "geocentric, or east, north and up"),
        (CLEAN.replace(".", ","), "line 2: it has 15 values where 8 are expected"),
        (CLEAN + table("name,lon,lat,vn,ve,sn,se,corr"), "Line 8 starts a second table"),
        ("x,y,ve,vn\n500000.5,4100000.5,1,2\n", "projected CRS"),
        ("lon,lat,easting,northing\n10.5,45.5,500000.5,4100000.5\n", "No east velocity"),
    ],
    ids=lambda value: value[:25],
)
def test_what_cannot_be_read_surely_is_refused_with_the_cause(read, content, cause):
    with pytest.raises(InputError, match=cause):
        read(content)


@pytest.mark.parametrize(
    "rates",
    ["EW (mm/yr),NS (mm/yr),se,sn", "GPS_Ve,GPS_Vn,δVe,δVn", "Ve,Vn,Ve_unc (1-sigma),Vn_unc (1σ)"],
)
def test_headers_of_published_tables(read, rates):
    assert_sites(read(table(f"name,lon,lat,{rates},corr")).velocities.columns())


def test_chosen_columns_settle_a_doubt(read):
    content = table("name,lon,lat,ve,vn,v_east,sn,corr")
    assert_sites(read(content, fields={"ve": "VE", "se": "v_east"}).velocities.columns())


def test_degrees_minutes_and_seconds(read):
    found = read("lon,lat,ve,vn\n120°30′36″W,35°12′30″N,1.5,2.5\n10 15 00 E,5 45 00 S,1.5,2.5\n").velocities
    assert [*found.lon, *found.lat] == pytest.approx([-120.51, 10.25, 35 + 12.5 / 60, -5.75])


def test_the_names_in_the_manual_are_recognised():
    manual = (Path(__file__).parents[2] / "docs" / "formats.md").read_text(encoding="utf-8")
    listed = manual.split("| Some of its names |")[1].split("\n\n")[0].splitlines()[2:]
    assert len(listed) == 5
    for role, *names in (re.findall("`(.+?)`", line) for line in listed):
        assert {meaning(name).role for name in names} == {role}


@pytest.mark.parametrize(
    ("encoding", "header"),
    [
        ("cp1252", "site,Lon (°E),Lat (°N),ve,±,vn,±"),
        *[(page, "site,lon,lat,ve,σe,vn,σn") for page in ("cp932", "gbk")],
        *[(page, "site,Lon (°E),Lat (°N),ve,se,vn,sn") for page in ("cp1252", "cp932", "gbk")],
        ("cp932", "点名,経度,緯度,東西速度,東西誤差,南北速度,南北誤差"),
        ("gbk", "站名,经度,纬度,东向速度,东向误差,北向速度,北向误差"),
    ],
)
def test_a_header_alone_shows_the_code_page(read, encoding, header):
    content = header + "\n" + lines("{name},{lon},{lat},{ve},{se},{vn},{sn}")
    assert_sites(read(content.encode(encoding)).velocities.columns())
