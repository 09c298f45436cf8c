"""Makes the model-drawn zones of the Himalaya-Tibet study, and the nodes of its map.

Usage: python docs/derivations/zones.py

The outlines follow the faults and sutures of HimaTibetMap and the epicentres of ComCat. A zone has
what its outline holds of the area that those before it have left, so none can overlap.
"""

import csv
import io
import json
from pathlib import Path

import numpy as np
import shapely

MODELS = Path(__file__).parents[2] / "input_models"
REGION = shapely.box(65, 22, 105, 45)
BELTS = {
    "H": ("Himalaya", 15),
    "P": ("Pamir-Hindu Kush", 25),
    "T": ("Tibet", 20),
    "TS": ("Tien Shan", 15),
}
DESCRIPTION = (
    "Model-drawn zones, not those of Rahman et al. The belts and their depths in km are the "
    "paper's. Dips, rakes and strikes are nominal values of ours. No line is a national boundary."
)
# Each zone has two lines: label, name, dip, rake and range of strikes; then its outline.
ZONES = """\
H1,Hazara and Kashmir,25,90,270,320
71.2 32.9,72 32.1,73.8 32.5,74.9 32,76.2 33.8,75.5 34.3,74 35.3,72.3 35.2,71.2 34.3
H2,Kangra,20,90,305,325
74.9 32,75.4 31.7,76.5 30.6,77.4 30.05,78.6 31.9,77.3 33,76.2 33.8
H3,Garhwal and western Nepal,20,90,290,310
77.4 30.05,78.3 29.5,80 28.6,81.8 27.7,82.7 27.45,83.5 29.6,81.2 30.6,78.6 31.9
H4,Central and eastern Nepal,20,90,275,295
82.7 27.45,84.5 27,86.5 26.4,88.8 26.5,88.8 28.2,87.5 28.2,85 28.7,83.5 29.6
H5,Eastern Himalaya,20,90,245,275
88.8 26.5,92.8 26.6,94 27.15,93.3 29,92 28.7,88.8 28.2
H6,Eastern syntaxis,30,90,240,320
94 27.15,95.3 27.7,96.3 27,97.6 27.4,97.6 28.8,95.6 30.7,94.2 30.5,93.3 29
H7,Western Tethyan Himalaya,55,-90,0,360
74 35.3,75 35.6,77.3 34.3,79 32.8,81 31.2,83.5 30.1,83.5 29,78 31,75 33
H8,Eastern Tethyan Himalaya,55,-90,0,20
83.5 30.1,85 29.4,88 29.2,93.4 29.2,93 28,83.5 28
H9,Shillong plateau and Brahmaputra valley,45,90,240,290
89.3 26.6,89.3 24.7,92.3 24.7,93.3 25.5,95.5 27.2,96.3 27,95 28.5
H10,Indo-Burman ranges,45,90,350,40
90.8 22,90.8 25,95.5 27.5,96.4 27.1,95.4 25,95 22
H11,Sagaing fault,90,180,0,30
95 22,95 27.5,97.6 27.6,97.2 25,96.8 22
P1,Pamir front,40,90,60,100
69.6 38.2,70 39.3,72 39.8,74.3 39.9,76 39,74.5 38.8,72 38.8,71 38.2
P2,Hindu Kush,45,90,0,360
69.3 35.5,69.3 37.2,71.9 37.2,71.9 35.5
P3,Central Pamir,90,0,20,50
71 37.2,71 38.5,72 39,74.5 39,74.5 36.9,71.9 36.6,71.9 37.2
P4,Kongur Shan,90,180,310,340
74.5 39.2,76 39,77.3 38.4,77.3 36.3,74.5 36.9
P5,Tajik depression,40,90,0,40
67 35.5,67 38.6,69.8 38.9,71.2 38.5,71.2 35.5
P6,Kohistan and Karakoram,45,90,240,310
71.9 35,71.9 37,77.3 37,77.3 34.3,74 34.5
P7,Kabul and Nuristan,45,90,210,260
68.3 33.3,68.3 35.6,72.5 35.6,72.5 33.3
P8,Sulaiman ranges,35,90,190,290
67.5 28.4,67.5 31,69 33.3,71.3 33.3,70.8 31,70.3 28.4
P9,Chaman fault and Kirthar range,90,0,0,30
65 24.5,65 30,66.3 32.3,68.3 34.3,69.5 33.3,68.3 28.5,68.3 24.5
P10,Helmand block and Amu Darya plain,90,180,70,100
65 30,65 38.6,68.5 38.6,68.5 34,66 30
H12,Kachchh and Indus delta,50,90,70,110
65 22,65 25.5,72.5 25.5,72.5 22
H13,Western foreland,50,90,0,360
68 22,68 29,70 33,71.3 33.3,73 33,77 31.5,81 29,81 22
H14,Eastern foreland,50,90,0,360
81 22,81 29,86 27.5,91 27,91 22
TS1,Kashgar and Kepingtag thrusts,35,90,230,270
74.3 39.5,74.3 40.6,77 41,79 41.9,80.2 41.2,78.8 39.6,77.3 38.4,76 38.9
TS2,Fergana and Alai,45,90,50,100
69 38.6,69 41.5,71 42.5,72.6 42.1,74.8 40.6,74.5 39
TS3,Western Tien Shan,45,90,90,130
65 38.5,65 41.5,69 41.5,69 38.5
TS4,Northern Tien Shan,45,90,65,100
72.6 42.1,72.6 43.2,76 43.6,80 43.9,80 42.3,76 42.1
TS5,Naryn,45,90,60,100
72.6 42.1,76 42.5,80 42.5,80 41,74.5 40.3
TS6,Kuqa and Korla thrusts,40,90,250,290
80 41,80 42.6,87 42.8,89.5 42,89.5 40.7,85 41.2
TS7,Borohoro and Bogda,40,90,85,120
80 42.5,80 45,89.5 45,89.5 42
TS8,Eastern Tien Shan and Gobi Altai,90,0,80,110
89.5 42.3,89.5 45,105 45,105 42.3
TS9,Kazakh platform,90,180,120,150
65 41,65 45,80 45,80 41
TS10,Tarim basin,45,90,0,360
77.3 38.4,78.5 37.4,80.5 36.7,83 36.9,86 38.1,89.5 39.4,92 40.3,92 42.5,77.3 42.5
T1,Western Kunlun,90,0,60,110
77.3 34.9,77.3 39,83.5 38,83.5 34.7,80 34.5
T2,Altyn Tagh fault,90,0,60,80
83.5 35.6,83.5 38,92 40.5,95 40.3,95 39,91 37.9,87 36.8
T3,Qilian Shan and Haiyuan fault,45,90,100,130
95 38.6,95 40.3,98 40.3,101.5 39,105 37.8,105 35.9,101 36.5,98 37.7
T4,Kunlun fault,90,0,80,115
83.5 34.7,83.5 36,90 36.5,96 36.2,100 35.3,103 34.5,103 33.3,99 33.8,95 34.9,88 34.8
T5,Qaidam,40,90,100,130
84 35.7,87 38,95 39.3,101 37.5,101 34.9,90 35.5
T6,Western Qinling,90,0,100,125
101 34,101 37,105 37,105 33.4,103 33.4
T7,Alxa and Beishan,90,0,60,110
92 39.5,92 42.5,105 42.5,105 37,101 37.5
T8,Longmen Shan and Min Shan,40,90,200,230
102.4 29.8,102.6 31.5,103 33.4,105 33.4,105 31.5,103.7 29.8
T9,Ganzi and Xianshuihe faults,90,0,115,150
94.5 33.4,98.5 31.3,101 29.8,102.4 29.8,102.6 30.5,100.5 32.3,96 34.2,94.5 34.4
T10,Bayan Har,90,0,110,150
94.5 33.4,94.5 35.2,103.2 35,103.2 30.3,99 32
T11,Anninghe and Xiaojiang faults,90,0,150,190
101.6 22,101.6 29.8,104.3 29.8,104.3 26,103.7 22
T12,Sichuan basin and Guizhou,45,90,0,360
103 22,103 32,105 32,105 22
T13,Western Yunnan and Shan plateau,90,0,40,80
96.5 22,96.5 25.5,101.6 25.5,101.6 22
T14,Lijiang and Litang,90,0,0,360
98.6 25.5,98.6 31.5,101.7 31.5,101.7 25.5
T15,Western Lhasa block,55,-90,340,20
77 35,80 33.6,83 32.4,88 32,88 29,77 29
T16,Eastern Lhasa block,55,-90,0,40
88 29,88 32,92 32.3,94.5 31.6,94.5 29
T17,Western Qiangtang,90,0,40,80
77 31,77 35.5,88 35.5,88 31
T18,Eastern Qiangtang,90,0,50,120
88 31,88 35.5,94.5 35.5,94.5 31
T19,Three Rivers,90,180,120,180
94 25,94 34,99 34,99 25
"""


def features() -> list[dict]:
    """Return the zones, which fill the region."""
    lines, left, zones = ZONES.splitlines(), REGION, []
    names = ["zone", "name", "dip", "rake", "strike_min", "strike_max"]
    rows = csv.DictReader(io.StringIO("\n".join(lines[::2])), names)
    for row, outline in zip(rows, lines[1::2], strict=True):
        drawn = shapely.Polygon([tuple(map(float, pair.split())) for pair in outline.split(",")])
        parts = shapely.get_parts(shapely.intersection(left, drawn, grid_size=1e-4))
        shape = max(parts, key=lambda part: part.area)
        left = shapely.difference(left, shape, grid_size=1e-4)
        belt, depth = BELTS[row["zone"].rstrip("0123456789")]
        values = row | {name: int(row[name]) for name in names[2:]} | {"belt": belt, "depth": depth}
        zones.append({"type": "Feature", "properties": values, "geometry": shape.__geo_interface__})
    if gaps := [part.centroid.wkt for part in shapely.get_parts(left) if part.area > 1e-3]:
        raise ValueError(f"no zone has {gaps}")
    return zones


if __name__ == "__main__":
    head = f'{{"type": "FeatureCollection",\n"description": "{DESCRIPTION}",\n"features": [\n'
    text = head + ",\n".join(map(json.dumps, features())) + "\n]}\n"
    (MODELS / "himalaya_tibet_zones.geojson").write_text(text, encoding="utf-8")
    nodes = [f"{x},{y}\n" for y in np.arange(24.25, 45, 0.5) for x in np.arange(67.25, 105, 0.5)]
    head = "# Nodes 0.5 degrees apart over 67-105 E and 24-45 N.\nlon,lat\n"
    (MODELS / "himalaya_tibet_map.csv").write_text(head + "".join(nodes), encoding="utf-8")
