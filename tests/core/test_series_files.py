import gzip

import numpy as np
import pytest
from benchmarks.synthetic_series import FIRST_MJD, dates, motion, write_table, write_tenv3
from hypothesis import given
from hypothesis import strategies as st

from gnss_strain.algorithms.core.io.series.dates import read_days
from gnss_strain.algorithms.core.io.series.folder import Folder, Remarks
from gnss_strain.algorithms.core.io.series.station_lists import read_coordinates, read_steps
from gnss_strain.algorithms.core.io.tables.units import Units
from gnss_strain.algorithms.core.runtime.messages import InputError
from gnss_strain.algorithms.core.runtime.progress import SILENT
from gnss_strain.algorithms.core.series.solution import PLOTTED, Method, SeriesFit

VELOCITY = [23.0, -11.0, 2.0]
POSITION = motion(np.random.default_rng(0), 1100, VELOCITY)
DATES = dates(1100)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "places.csv").write_text("Station,Lat,Lon\n0027,45,10\nabcd,46,11\n")
    return Folder(tmp_path, coordinates=tmp_path / "places.csv")


def read(folder):
    remarks = Remarks()
    found = {series.name: series for series in folder.series(remarks, SILENT)}
    return found, " ".join(map(str, remarks.notes + remarks.warnings + remarks.reasons()))


def assert_is_the_series(series):
    assert series.day == pytest.approx(FIRST_MJD + 0.5 + np.arange(1100), abs=0.51)
    assert series.position[:, :2] == pytest.approx((POSITION - POSITION[0])[:, :2], abs=0.002)


@pytest.mark.parametrize(
    "text",
    [
        *("2015-12-31", "2015/12/31", "20151231", "15DEC31", "31.12.2015", "12/31/2015", "31-Dec-15"),
        *(
            "Dec 31, 2015",
            "2015年12月31日",
            "2015-12-31T12:00:00Z",
            "12/31/2015 12:00 PM",
            "２０１５－１２－３１",
        ),
        *("2015.9973", "2015,9973", "57387", "2457388.0", "42369"),
    ],
)
def test_one_day_in_many_spellings(text):
    assert read_days([text]) == pytest.approx([57387.5], abs=0.05)


def test_dates_that_do_not_exist_or_have_two_meanings():
    assert np.isnan(read_days(["2015-02-30", "soon", "", "20151301", "12"])).all()
    assert read_days(["01/02/2015", "13/02/2015"]).tolist() == [57054.5, 57066.5]
    with pytest.raises(InputError, match="could be 2015-02-01 or 2015-01-02"):
        read_days(["01/02/2015", "03/02/2015"])


@pytest.mark.parametrize(
    "header, row, encoding",
    [
        ("date,east,north", "{d},{e:.3f},{n:.3f}", "utf-8-sig"),
        ("Date,East,North", "{d},{em:.6f},{nm:.6f}", "utf-8"),
        ("My station\n\nDatum;Nord (mm);Ost (mm)", "{d:%d.%m.%Y};{n_comma};{e_comma}", "cp1252"),
        ("# decimal_year dE(m) dN(m)", "{year:.5f} {em:.6f} {nm:.6f}", "utf-8"),
        ("MJD\tEasting [m]\tnorth_mm", "{mjd}\t{em:.6f}\t{n:.3f}", "utf-16"),
        ("year,month,day,e,n,sig_e,sig_n", "{d.year},{d.month},{d.day},{e:.3f},{n:.3f},1,1", "utf-8"),
        ("Date,EW(mm),NS(mm)", "{d},{e:.3f},{n:.3f}", "utf-8"),
        ("# Frame: CM\n# Height (m): 12\ndate,east,north", "{d},{e:.3f},{n:.3f}", "utf-8"),
        ("year doy north east", "{d.year} {d:%j} {n:.3f} {e:.3f}", "utf-8"),
        ("日付,東西(mm),南北(mm)", "{d:%Y/%m/%d},{e:.3f},{n:.3f}", "shift_jis"),
    ],
)
def test_tables_as_people_save_them(folder, header, row, encoding):
    lines = [header]
    for index, (date, (e, n, _)) in enumerate(zip(DATES, POSITION)):
        commas = {"e_comma": f"{e:.3f}".replace(".", ","), "n_comma": f"{n:.3f}".replace(".", ",")}
        times = {"d": date, "mjd": FIRST_MJD + index, "year": 2010 + index / 365.25}
        lines.append(row.format(e=e, n=n, em=e / 1000, nm=n / 1000, **commas, **times))
    (folder.path / "0027.csv").write_bytes("\r\n".join(lines).encode(encoding))
    found, _ = read(folder)
    assert_is_the_series(found["0027"])
    assert found["0027"].place == (10, 45)


def test_centimetres_must_be_stated(folder):
    rows = [f"{date},{e / 10:.4f},{n / 10:.4f}" for date, (e, n, _) in zip(DATES, POSITION)]
    (folder.path / "ABCD_daily.csv").write_text("\n".join(["date,east,north", *rows]))
    assert "taken to be in mm" in read(folder)[1]
    assert_is_the_series(read(Folder(folder.path, None, folder.coordinates, Units.CM))[0]["ABCD_daily"])


@pytest.mark.parametrize("title", ["# Displacements in cm", "Units: cm"])
def test_the_title_may_state_the_unit(folder, title):
    rows = [f"{date},{e / 10:.4f},{n / 10:.4f}" for date, (e, n, _) in zip(DATES, POSITION)]
    (folder.path / "ABCD.csv").write_text("\n".join([title, "date,east,north", *rows]))
    found, said = read(folder)
    assert_is_the_series(found["ABCD"])
    assert not said


def test_coordinates_of_a_map_projection_draw_a_warning(folder):
    rows = [f"{date},{6e5 + e / 1000:.5f},{5e6 + n / 1000:.5f}" for date, (e, n, _) in zip(DATES, POSITION)]
    (folder.path / "ABCD.csv").write_text("\n".join(["date,easting (m),northing (m)", *rows]))
    assert "map projection: ABCD" in read(folder)[1]


def test_one_table_may_hold_many_stations_in_any_order(tmp_path):
    rows = [
        f"{name},{lon},45,{date},{e:.3f},{n:.3f}"
        for date, (e, n, _) in zip(DATES, POSITION)
        for name, lon in (("007", 10), ("B", 11))
    ]
    (tmp_path / "all.csv").write_text("\n".join(["site,lon,lat,date,east_mm,north_mm", *rows[::-1]]))
    found, _ = read(Folder(tmp_path))
    assert {name: series.place for name, series in found.items()} == {"007": (10, 45), "B": (11, 45)}
    assert found["B"].position[-1] == pytest.approx((POSITION[-1] - POSITION[0])[:2], abs=0.002)


def test_stations_that_share_a_table_without_names_are_not_mixed_in_silence(folder):
    rows = [
        (f"{lon},45,", f"{date},{e:.3f},{n:.3f}")
        for lon in (10, 11)
        for date, (e, n, _) in zip(DATES, POSITION)
    ]
    (folder.path / "ABCD.csv").write_text("\n".join(["lon,lat,date,east,north", *map("".join, rows)]))
    (folder.path / "0027.csv").write_text("\n".join(["date,east,north", *(row[1] for row in rows)]))
    found, said = read(folder)
    assert list(found) == ["0027"]
    assert "ABCD.csv is left out. Rows of one series lie at different places" in said
    assert "several rows a day, which were averaged: 0027" in said


def test_unreadable_rows_are_named_even_when_no_series_is_left(folder):
    rows = [f"{date},{e:.3f},({abs(n):.3f})" for date, (e, n, _) in zip(DATES, POSITION)]
    (folder.path / "0027.csv").write_text("\n".join(["date,east,north", "2009-12-31,0,0", *rows]))
    with pytest.raises(InputError, match="lines cannot be read and were left out: 3, 4, 5"):
        SeriesFit().solve(folder)


def test_a_list_of_steps_may_be_empty_but_not_ambiguous(folder):
    write_table(folder.path / "0027.csv", POSITION)
    stepped = Folder(folder.path, folder.path / "steps.csv", folder.coordinates)
    stepped.steps.write_text("station,date\n")
    assert "names none of the stations" in read(stepped)[1]
    stepped.steps.write_text("station,date\n0027,03/11/2011\n")
    with pytest.raises(InputError, match=r"steps.csv \(STEPS\) cannot be used. The date 03/11/2011 could be"):
        read(stepped)


def test_both_tenv3_layouts_and_pos(folder):
    write_tenv3(folder.path / "old.tenv3", "ABCD", POSITION, None)
    write_tenv3(folder.path / "NEW1.IGS14.tenv3", "NEW1", POSITION, (-268.5, 29.5))
    rows = [
        f" {date:%Y%m%d} 120000 {FIRST_MJD + index}.5000 1 2 3 .1 .1 .1 0 0 0 40.5 236.25 488.0 "
        f"{n:.6f} {e:.6f} {u:.6f} .002 .002 .006 0 0 0 final"
        for index, (date, (e, n, u)) in enumerate(zip(DATES, POSITION / 1000))
    ]
    head = ["PBO Station Position Time Series. Reference Frame : NAM14", "4-character ID: P001"]
    (folder.path / "x.pos.gz").write_bytes(gzip.compress("\n".join(head + rows).encode()))
    found, _ = read(folder)
    assert {name: (series.place, series.frame) for name, series in found.items()} == {
        "ABCD": ((11, 46), ""),
        "NEW1": ((-268.5, 29.5), "IGS14"),
        "P001": ((236.25, 40.5), "NAM14"),
    }
    for series in found.values():
        assert_is_the_series(series)
    assert "different reference frames: IGS14 (NEW1), NAM14 (P001)" in str(
        SeriesFit().solve(folder).remarks.warnings[0]
    )


def test_real_files_without_coordinates_are_placed_where_ngl_lists_them(data):
    found, said = read(Folder(data / "series"))
    assert found["IWAC"].place == pytest.approx((235.9606 - 360, 46.3059), abs=1e-4)
    assert found["P397"].place == pytest.approx((236.2008 - 360, 46.4216), abs=1e-4)
    assert found["P156"].position[1] == pytest.approx([0.06, 2.34, 1.86], abs=1e-6)
    assert "steps.txt is left out. It is a list of steps" in said


def test_bad_rows_are_named_by_their_lines(folder):
    write_table(folder.path / "0027.csv", POSITION)
    write_tenv3(folder.path / "ABCD.tenv3", "ABCD", POSITION, None)
    for name in ("0027.csv", "ABCD.tenv3"):
        lines = (folder.path / name).read_text().splitlines()
        lines[9], lines[-1] = lines[9].replace(".", "x"), lines[-1][:14]
        (folder.path / name).write_text("\n".join(lines))
    found, said = read(folder)
    assert [len(series) for series in found.values()] == [1098, 1098]
    assert said.count("were left out: 10, 1101.") == 2


def test_what_gives_no_velocity_is_listed_and_the_rest_goes_on(folder):
    write_table(folder.path / "0027.csv", POSITION)
    write_table(folder.path / "0027.old.csv", POSITION[:1000])
    write_table(folder.path / "ABCD.csv", POSITION[:800])
    write_tenv3(folder.path / "LOST.tenv3", "LOST", POSITION, None)
    (folder.path / "picture.png").write_bytes(b"\x89PNG\x00")
    (folder.path / "speeds.csv").write_text("name,lon,lat,ve,vn\nA,1,2,3,4\n")
    solution = SeriesFit().solve(folder)
    assert list(solution.velocities.name) == ["0027"]
    reasons = {name: str(reason) for name, reason in solution.remarks.left_out}
    expected = {
        "0027 (0027.old.csv)": "0027.csv holds as much or more",
        "ABCD (ABCD.csv)": "too short: 2.19 years",
        "LOST (LOST.tenv3)": "no coordinates",
        "picture.png": "an image",
        "speeds.csv": "no table with a date",
    }
    assert reasons.keys() == expected.keys()
    assert all(expected[name] in reasons[name] for name in expected)


def test_only_the_most_doubtful_series_are_kept_for_plots(tmp_path):
    for index in range(PLOTTED + 2):
        jump = 50 * (np.arange(1100)[:, None] > 500) * (index == PLOTTED + 1)
        write_tenv3(tmp_path / f"{index:04}.tenv3", f"{index:04}", POSITION + jump, (index, 0))
    fits = SeriesFit(Method.MIDAS).solve(Folder(tmp_path)).fits
    assert sum(len(fit.series) > 0 for fit in fits) == PLOTTED
    assert len(fits[-1].series) == 1100


@pytest.mark.parametrize(
    "text",
    [
        "ABCD  11MAR11  2  1258.925   926.851  9.1 official2011\nabcd  12JAN01  1  Antenna_Code_Changed\n",
        "# my steps\nABCD 2011-03-11\nABCD 2012-01-01 new antenna\n",
        "Steps\nDate;Station;Why\n11.03.2011;ABCD;quake\n01.01.2012;ABCD;\n31.12.2012;EFGH;\n",
        "station,date\nABCD,2011-03-11\nABCD,2012-01-01\n",
    ],
)
def test_lists_of_steps(tmp_path, text):
    (tmp_path / "steps").write_text(text)
    steps, warnings = read_steps(tmp_path / "steps", SILENT)
    assert (steps["abcd"].tolist(), warnings) == ([55631.5, 55927.5], [])


def test_lists_of_the_wrong_kind_are_refused(folder):
    write_tenv3(folder.path / "ABCD.tenv3", "ABCD", POSITION, None)
    for path in (folder.coordinates, folder.path / "ABCD.tenv3"):
        with pytest.raises(InputError, match="not a list of steps"):
            read_steps(path, SILENT)
    (folder.path / "bare.txt").write_text("ABCD 45.0 10.0\nEFGH 46.0 11.0\n")
    with pytest.raises(InputError, match="must have a header"):
        read_coordinates(folder.path / "bare.txt", SILENT)


def test_a_name_with_two_places_gets_neither(folder):
    folder.coordinates.write_text("name,lon,lat\nA,10,45\nA,20,45\nB,10,46\nB,10.00001,46\n")
    places, warnings = read_coordinates(folder.coordinates, SILENT)
    assert places == {"b": (10, 46)}
    assert "more than one place" in str(warnings[0])


@given(st.sampled_from(["csv", "tenv3"]), st.lists(st.tuples(st.integers(0, 900), st.binary(max_size=8))))
def test_a_damaged_file_gives_a_velocity_or_a_reason(tmp_path_factory, kind, damage):
    path = tmp_path_factory.mktemp("damaged") / "A"
    write_tenv3(path, "A", POSITION[:30], (10, 45)) if kind == "tenv3" else write_table(path, POSITION[:30])
    content = bytearray(path.read_bytes())
    for start, patch in damage:
        content[start : start + len(patch)] = patch
    path.write_bytes(content)
    (path.parent / ".places").write_text("name,lon,lat\nA,10,45\n")
    try:
        found = (
            SeriesFit(shortest_span=0).solve(Folder(path.parent, None, path.parent / ".places")).velocities
        )
    except InputError as error:
        assert "is left out" in str(error)
    else:
        assert np.isfinite([found.ve, found.vn, found.se, found.sn, found.lon]).all()


def test_the_oldest_ngl_format(folder):
    rows = [
        f"ABCD {date:%y%b%d} {2010 + index / 365.25:.4f} {FIRST_MJD + index} 1564 5 {e:.6f} {n:.6f} {u:.6f} "
        "0.0 0.0007 0.0008 0.003 0.01 0.02 -0.1"
        for index, (date, (e, n, u)) in enumerate(zip(DATES, POSITION / 1000))
    ]
    (folder.path / "ABCD.tenv").write_text("\n".join(rows))
    assert_is_the_series(read(folder)[0]["ABCD"])


def test_a_row_that_is_commented_out_far_down_a_plain_table_stays_out(folder):
    write_table(folder.path / "0027.csv", POSITION)
    with open(folder.path / "0027.csv", "a") as file:
        file.write("#2020-01-01,5,5,5\n")
    found, said = read(folder)
    assert_is_the_series(found["0027"])
    assert "were left out: 1102" in said
