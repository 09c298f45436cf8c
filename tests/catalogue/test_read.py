import numpy as np
import pandas as pd
import pytest
from helpers import command, refusal
from openpyxl import Workbook

from oq_nwindia import InputError, read_catalogue
from oq_nwindia.catalogue.tables import ReadOptions

HEADER = "time,lon,lat,depth,mag,mag_type\n"
EXPECTED = [pd.Timestamp("2011-09-18 12:40:48"), 88.15, 27.72, 50.0, 6.9, "Mw"]
FORMS = {
    "ours": HEADER + "2011-09-18T12:40:48Z,88.15,27.72,50,6.9,Mw",
    "title": "My list, 2011\n\n" + HEADER.upper() + "\n,,,,,\n2011-09-18t12:40:48z,88.15,27.72,50,6.9,MWW",
    "comma": "Time;Lon;Lat;Depth;Mag;MagType\n18.09.2011 12:40:48,0;88,15;27,72;50,0;6,9;mw",
    "ist": "Origin Time\tLong\tLat\tDepth\tMagnitude\n2011-09-18 18:10:48 IST\t88.15E\t27.72 N\t50\t6.9[Mw]",
    "ist heading": "Date,Time (IST),Lon,Lat,Depth (m),Mw\n18-Sep-2011,18:10:48,88.15,27.72,50000,6.9",
    "american": "date,time,lon,lat,depth,mw\n9/18/2011,12:40:48 PM,88°09'E,27.72,50 km,6.9",
    "words": 'date,time,lon,lat,depth,mw\n"September 18, 2011",13:40:48+01:00,88.15,27.72,50,6.9',
    "spaces": "YYYY MM DD HH MM SS  LAT LON DEPTH ML Mw\n2011 9 18 12 40 48  27.72 88.15 50 6.5 6.9",
    "hmtk": "eventID,Agency,year,month,day,hour,minute,second,longitude,latitude,depth,magnitude,"
    "magnitudeType\n1,X,2011,9,18,12,40,48.0,88.15,27.72,50,6.9,Mw",
    "fdsn": "#EventID|Time|Latitude|Longitude|Depth/km|Author|Catalog|Contributor|ContributorID|"
    "MagType|Magnitude|MagAuthor|EventLocationName\na|2011-09-18T12:40:48|27.72|88.15|50|u|u|u|a|mww|6.9|u|Sikkim, India",
    "isc": "#  EVENTID,AUTHOR,DATE,TIME,LAT,LON,DEPTH,DEPFIX,AUTHOR,TYPE,MAG\n"
    "1,ISC,2011-09-18,12:40:48.00,27.72,88.15,50,,ISC,mb,6.5,ISC,MS,6.7,GCMT,MW,6.9",
    "isf": "Event 1 Sikkim\n   Date       Time        Err   RMS Latitude Longitude\n"
    + "2011/09/18 12:40:48.00".ljust(36) + " 27.7200   88.1500".ljust(35) + " 50.0\n (#PRIME)\n"
    + "2011/09/18 12:40:51.00".ljust(36) + " 27.0000   88.0000".ljust(35) + " 10.0\n"
    + "\nMagnitude  Err Nsta Author      OrigID\nmb     6.5          ISC\nMW     6.9          GCMT\nSTOP",
    "quakeml": '<q:quakeml xmlns="http://quakeml.org/xmlns/bed/1.2" xmlns:q="http://quakeml.org/xmlns/quakeml/1.2">'
    '<eventParameters publicID="smi:a/c"><event publicID="smi:a/e"><origin publicID="smi:a/o"><time><value>'
    "2011-09-18T12:40:48Z</value></time><latitude><value>27.72</value></latitude><longitude><value>88.15"
    '</value></longitude><depth><value>50000</value></depth></origin><magnitude publicID="smi:a/m"><mag>'
    "<value>6.9</value></mag><type>Mww</type></magnitude></event></eventParameters></q:quakeml>",
    "ndk": "PDE  2011/09/18 12:40:46.0  27.00   88.00  20.0 6.5 6.7 SIKKIM, INDIA           \n"
    "C201109181240A   B:100  200  40 S:100  200  50 M:100  200 125 CMT: 1 TRIHD:  6.0\n"
    "CENTROID:      2.0 0.1  27.72 0.01   88.15 0.01  50.0  0.2 FREE S-20110919000000\n"
    "26  0.100 0.010 -2.800 0.010  2.700 0.010  0.100 0.010  0.100 0.010  0.100 0.010\n"
    "V10   2.818  0  90   0.000 90   0  -2.818  0   0   2.818  45 90    0 135 90  180",
}  # fmt: skip


def read(tmp_path, text, encoding="utf-8", **options):
    (tmp_path / "c.txt").write_text(text + "\n", encoding=encoding)
    return read_catalogue(tmp_path / "c.txt", ReadOptions(**options))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("form", FORMS)
def test_every_form_gives_the_same_event(tmp_path, form, encoding):
    catalogue = read(tmp_path, FORMS[form].replace("\n", "\r\n"), encoding)
    assert catalogue.events.to_numpy().tolist() == [EXPECTED]


def test_workbook_with_a_title_and_real_dates(tmp_path):
    book = Workbook()
    for row in (
        ["A title"],
        ["Origin Time", "Lat", "Long", "Depth", "Mw"],
        [EXPECTED[0], 27.72, 88.15, 50, 6.9],
    ):
        book.active.append(row)
    book.save(tmp_path / "c.xlsx")
    assert read_catalogue(tmp_path / "c.xlsx").events.to_numpy().tolist() == [EXPECTED]


def test_old_and_incomplete_times(tmp_path):
    rows = [
        "162,0,0,-1,-1,-1,100,26,-1,>=7.6",
        "1555,9,-1,-1,-1,-1,75,33,-1,6.0-7.0",
        "2005,12,31,23,59,60,75,33,9,5",
    ]
    catalogue = read(
        tmp_path, "\n".join(["year,month,day,hour,minute,second,lon,lat,depth,mw", *rows])
    )
    times = np.datetime_as_string(catalogue.events.time.to_numpy(), "m").tolist()
    assert times == ["0162-01-01T00:00", "1555-09-01T00:00", "2006-01-01T00:00"]
    assert catalogue.events.mag.tolist() == [7.6, 6.5, 5]
    assert catalogue.events.depth.isna().tolist() == [True, True, False]
    assert any("taken as UTC" in note for note in catalogue.notes)


def test_ambiguous_dates_need_another_row_or_the_option(tmp_path):
    text = HEADER + "03/04/2011,77,31,10,5,mb"
    with pytest.raises(InputError, match=r"03/04/2011 is ambiguous.*--date-order"):
        read(tmp_path, text)
    assert read(tmp_path, text, date_order="mdy").events.time[0].month == 3
    assert read(tmp_path, text + "\n25/04/2011,77,31,10,5,mb").events.time[0].month == 4
    with pytest.raises(InputError, match="day first and 04/25/2011 the month"):
        read(tmp_path, text + "\n25/04/2011,77,31,10,5,mb\n04/25/2011,77,31,10,5,mb")


def test_bad_rows_are_listed_by_line(tmp_path):
    rows = [
        "77,31,10,5,mb,earthquake",
        "77,31,10,33,mb,",
        ",31,10,5,mb,",
        "77,31,0,5,mb,nuclear explosion",
    ]
    text = (
        HEADER.strip()
        + ",type\n"
        + "".join(f"2001-01-01,{row}\n" for row in rows)
        + "2001-02-30,77,31,1,5,mb,"
    )
    assert read(tmp_path, text).skipped == [
        ("line 3", "magnitude 33 is impossible"),
        ("line 4", "no longitude"),
        ("line 5", "marked as 'nuclear explosion'"),
        ("line 6", "month 2 of 2001 has no day 30"),
    ]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (HEADER + "2001-01-01,77,31,10,33,mb", "no usable earthquake"),
        ("STATION,CODE,LATITUDE,LONGITUDE\nShimla,SMLA,31.1,77.2", "not an earthquake catalogue"),
        ('<!DOCTYPE q [<!ENTITY a "b">]><quakeml>&a;</quakeml>', "entities"),
        ("<html>Service down</html>", "web page"),
    ],
)
def test_refusals_name_the_file(tmp_path, text, cause):
    with pytest.raises(InputError, match=f"c.txt.*{cause}"):
        read(tmp_path, text)


def test_too_many_rows(tmp_path):
    with pytest.raises(InputError, match="limit of 2,000,000 rows"):
        read(tmp_path, HEADER + "x\n" * 2_001_000)


def test_command_maps_columns_and_its_output_reads_back(tmp_path):
    source, out = tmp_path / "in.csv", tmp_path / "out.csv"
    source.write_text("When,E,N,Size\n1555-09-01 05:30,75.5,33.5,7.5\n1556-01-01,75,33,oops\n")
    assert "--column" in refusal("catalogue", "read", source, "--out", out)
    mapping = [f"--column={pair}" for pair in ("time=When", "lon=E", "lat=N", "mag=Size")]
    command("catalogue", "read", source, "--out", out, "--time-zone", "IST", *mapping)
    assert out.read_text() == HEADER + "1555-09-01T00:00:00.000Z,75.5,33.5,,7.5,\n"
    assert "line 3" in (tmp_path / "out.skipped.csv").read_text()
    assert read_catalogue(out).events.time.dt.year.tolist() == [1555]
    assert "--assume-type" in refusal("catalogue", "prepare", out, "--out", tmp_path / "p.csv")
    assert "will not overwrite" in refusal("catalogue", "read", out, "--out", source)


@pytest.mark.parametrize(
    ("name", "rows", "skipped"),
    [
        ("comcat_1902_2025.csv", 31951, 0),
        ("isc_1904_2026.csv", 92040, 0),
        ("gcmt_1962_2025.csv", 2365, 0),
        ("comcat_web_export.csv", 2161, 0),
        ("sacat_1900_2008.txt", 50332, 1),
        ("sacat_historical.txt", 266, 1),
        ("isc_web_export.txt", 5686, 0),
        ("isc_gem_v1.05.csv", 18810, 0),
        ("ncs_web_export.xlsx", 7223, 0),
        ("ncs_resaved_by_excel.csv", 2719, 0),
        ("sed_quakeml.xml", 4, 1),
        ("isc_bulletin.isf", 7, 0),
    ],
)
@pytest.mark.slow
def test_real_catalogues(data, name, rows, skipped):
    catalogue = read_catalogue(data / "catalogues" / name)
    assert (len(catalogue.events), len(catalogue.skipped)) == (rows - skipped, skipped)


def test_real_ncs_files(data):
    first = read_catalogue(data / "catalogues/ncs_web_export.xlsx").events.time[0]
    assert first == pd.Timestamp("2019-08-01 00:43:21")  # printed as 06:13:21 IST
    with pytest.raises(InputError, match=r"ncs_station_list\.xlsx: not an earthquake catalogue"):
        read_catalogue(data / "catalogues/ncs_station_list.xlsx")
