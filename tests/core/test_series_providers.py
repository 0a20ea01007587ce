"""One series, written as each provider and many people write it."""

import numpy as np
import pytest
from benchmarks.synthetic_series import FIRST_MJD, dates, motion
from velocity_files import SITES

from gnss_strain.algorithms.core.io.series.dates import read_days
from gnss_strain.algorithms.core.io.series.folder import Folder, Remarks
from gnss_strain.algorithms.core.io.series.headers import frame_of, place_in_header
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT

DAYS, SITE = 500, SITES[1]
POSITION = motion(np.random.default_rng(0), DAYS, [23.0, -11.0, 2.0])
XYZ = SITE.xyz + POSITION @ SITE.axes.T / 1000
MM, M = "{e:.3f} {n:.3f} {u:.3f}", "{em:.6f} {nm:.6f} {um:.6f}"
SOPAC = "{year:.4f} {d.year} {doy0:03} {n:.3f} {e:.3f} {u:.3f} 1.0 1.0 3.0"


def rows(template, chosen=range(DAYS)):
    lines = []
    for index, date in zip(chosen, np.array(dates(DAYS))[chosen]):
        (e, n, u), (x, y, z), mjd, doy0 = (
            POSITION[index],
            XYZ[index],
            FIRST_MJD + index,
            int(f"{date:%j}") - 1,
        )
        values = {"e": e, "n": n, "u": u, "em": e / 1e3, "nm": n / 1e3, "um": u / 1e3, "x": x, "y": y, "z": z}
        times = {"mjd": mjd, "year": date.year + (doy0 + 0.5) / 365, "seconds": (mjd - 51544) * 86400}
        week, dow = divmod(mjd - 44244, 7)
        lines.append(template.format(d=date, doy0=doy0, week=week, dow=dow, **values, **times) + "\n")
    return "".join(lines)


def gsi(chosen, frame="ITRF2005"):
    head = "+SITE/INF\n ID  ALBH\n J_NAME  青沢\n-SITE/INF\n"
    head += f"+SOLVER/INF\n COORDINATE  {frame}\n-SOLVER/INF\n+DATA\n"
    body = rows(" {d:%Y %m %d} 12:00:00 {x:.13E} {y:.13E} {z:.13E} 4.8E+01 -1.2E+02 0.0E+00", chosen)
    return f"{head}*yyyy mm dd HH:MM:SS X (m)\n{body}*----+--+\n-DATA\n".encode("cp932")


FOLDERS = {
    "SOPAC": {
        "albhFilterTrend.neu": "# Latitude(DD): 48.3898\n# East Longitude(DD): -123.4875\n"
        "# Dec Yr  Yr DayOfYr   N   E   U   N sig   E sig   U sig (mm)\n" + rows(SOPAC)
    },
    "SOPAC without a heading": {
        "albhCleanUnf.neu": rows("{year:.4f} {d:%Y %j} {nm:.6f} {em:.6f} {um:.6f} .1 .1 .1")
    },
    "JPL": {
        "ALBH.series": rows("{year:.8f} " + M + " .001 .001 .003 0 0 0 {seconds}.00 {d:%Y %m %d} 12 0 0")
    },
    "SPOTGINS 3": {
        "SPOTGINS_ALBH00CAN.enu": "# SPOTGINS SOLUTION [POSITION] v3\n# STATION  : ALBH00CAN\n"
        "#MJD DispEast DispNorth DispUp SigmaEast SigmaNorth SigmaUp CorrEN CorrEU CorrNU\n"
        + rows("{mjd}.50 " + M + " .001 .001 .003 0 0 0")
    },
    "GSI F3": {"2010_a.pos": gsi(range(365)), "2011_a.pos": gsi(range(365, DAYS))},
    "Hector's enu": {"ALBH.enu": "# sampling period 1.0\n" + rows("{mjd}.5 " + M)},
    "Hector's neu": {"ALBH.neu": rows("{year:.4f} {n:.3f} {e:.3f} {u:.3f}")},
    "Hector's mom": {
        f"ALBH_{number}.mom": "# sampling period 1.0\n" + rows(f"{{mjd}}.5 {{{axis}:.3f}} 7.0")
        for number, axis in enumerate("enu")
    },
    "a legend": {"ALBH.txt": "# 1: date\n# Columns 2-4: East North Up (m)\n" + rows("{d} " + M)},
    "a name in the header": {
        "export.txt": "# Site: ALBH\nSolution_MJD east north up\n" + rows("{mjd} " + MM)
    },
    "a name in the file's": {"2024_daily_albh_v2.txt": "GPSweek DOW dE dN dU\n" + rows("{week} {dow} " + MM)},
    "days from zero": {"ALBH": "Yr Day E(mm) N(mm) U(mm)\n" + rows("{d.year} {doy0} " + MM)},
    "words": {
        "ts.ALBH.csv": "Date of measurement,Relative east position (m),"
        "Northward displacement (m),Vertical change (m)\n" + rows("{d:%Y-%j}," + M.replace(" ", ","))
    },
}


@pytest.fixture
def read(tmp_path):
    def read(files, **options):
        for name, content in {**files, "list": f"name,lon,lat\nALBH,{SITE.lon},{SITE.lat}\n"}.items():
            (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        remarks = Remarks()
        found = list(Folder(tmp_path, coordinates=tmp_path / "list", **options).series(remarks, SILENT))
        return found, " ".join(map(str, remarks.warnings + remarks.reasons()))

    return read


def assert_is_the_series(series):
    assert series.name.upper().startswith("ALBH")
    assert series.place == pytest.approx((SITE.lon, SITE.lat), abs=1e-5)
    assert series.day == pytest.approx(FIRST_MJD + 0.5 + np.arange(DAYS), abs=0.51)
    assert series.position == pytest.approx(POSITION - POSITION[0], abs=0.003)


@pytest.mark.parametrize("kind", FOLDERS)
def test_each_kind_gives_the_series(read, kind):
    (series,), said = read(FOLDERS[kind])
    assert_is_the_series(series)
    assert "left out" not in said


def test_columns_settle_a_table_without_a_header_or_with_a_doubtful_one(read):
    body = rows("{d:%Y %m %d} 7 {n:.3f} {e:.3f} {u:.3f}")
    assert "first row is '2010 01 01 7" in read({"ALBH": body})[1]
    for content in (body, "y m d E N dE dN\n" + body):
        assert_is_the_series(read({"ALBH": content}, columns="year month day - vn ve up")[0][0])
    with pytest.raises(InputError, match="needs a date, east and north"):
        read({}, columns="north east up")


def test_offsets_in_a_header_are_steps(read):
    sopac = "# offset 1: -0.6 +/- 0.2 mm (2010-04-17 [2010.29])\n" + rows(SOPAC)
    found, _ = read({"ALBH.enu": "# offset 55400.0\n" + rows("{mjd}.5 " + MM), "albhRawTrend.neu": sopac})
    assert [series.steps.tolist() for series in found] == [[55400], [55303.5]]


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"albhCleanDetrend.neu": rows(SOPAC)}, "trend was taken out"),
        ({"ALBH_0.mom": rows("{mjd} {e:.3f}")}, "Hector's format needs"),
        ({"ALBH.mom": rows("{mjd} {e:.3f}")}, "does not say which"),
        ({"ALBH": "year when east north\n" + rows("{d.year} {doy0} {e:.3f} {n:.3f}")}, "No dates"),
    ],
)
def test_what_would_give_a_false_velocity_is_left_out(read, files, cause):
    found, said = read(files)
    assert not found
    assert cause in said


def test_years_in_two_frames_are_not_joined(read):
    found, _ = read({"a.10.pos": gsi(range(365)), "a.11.pos": gsi(range(365, DAYS), "ITRF2014")})
    assert [(series.frame, len(series)) for series in found] == [("ITRF2005", 365), ("ITRF2014", DAYS - 365)]


@pytest.mark.parametrize(
    "text",
    ["2015-365", "2015:365", "2015365", "20151231120000", "20151231T120000", "31DEC2015", "Dec 31st, 2015"],
)
def test_further_spellings_of_a_day(text):
    assert read_days([text]) == pytest.approx([57387.5])


@pytest.mark.parametrize(
    "title",
    [
        "Lat: -33.25  Lon: -70.51",
        "# latitude (deg) = -33.25\n# longitude (deg) = -70.51",
        "Position (lon, lat): -70.51, -33.25",
        "33.25 South Latitude, 70.51 West Longitude",
        "Latitude,33.25 S\nWest longitude,70.51",
        '"Latitude","-33.25"\n"Longitude","-70.51"',
        "S33 15 00.0 W70 30 36.0 512.1",
        "At 33°15′00″S, 70°30′36″W",
    ],
)
def test_a_place_in_a_title(title):
    assert place_in_header(title.split("\n")) == pytest.approx((-70.51, -33.25))


@pytest.mark.parametrize(
    ("title", "file", "frame"),
    [
        ("Positions in ITRF 2014", "A.csv", "ITRF2014"),
        ("# Frame = Eurasia fixed", "A.csv", "EURASIA"),
        ("REF_FRAME,local block", "A.csv", "LOCAL BLOCK"),
        ("", "P123_igb14.txt", "IGB14"),
        ("Longitude first", "NA12.csv", ""),
    ],
)
def test_frames(title, file, frame):
    assert frame_of([title], file) == frame
