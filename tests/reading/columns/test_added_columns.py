"""Other columns never change a table's points, and what we export comes back."""

import csv
import io
import random

import pytest

from support import make_layer, metres_apart, run

OTHER_COLUMNS = {
    "name": lambda r: r.choice(["Hà Nội", "Km 12", "North gate", "Москва", "a, b", "N", ""]),
    "id": lambda r: f"{r.choice('NS')}{r.randint(1, 60)}-{r.randint(1, 99)}",
    "episode": lambda r: f"S{r.randint(1, 9):02}E{r.randint(1, 20):02}",
    "tile": lambda r: f"N{r.randint(10, 60)}E{r.randint(1, 179):03}",
    "location": lambda r: f"N{r.randint(1, 9)}-{r.randint(1, 9)}",
    "phone": lambda r: f"+{r.randint(10, 89)}-{r.randint(10, 99)}-{r.randint(10**6, 10**7)}",
    "fax": lambda r: f"+{r.randint(10, 89)}-{r.randint(100, 179)}-{r.randint(10**5, 10**6)}",
    "tolerance": lambda r: f"+{r.random():.1f} -{r.random():.1f}",
    "size": lambda r: f"{r.uniform(1, 50):.2f}, {r.uniform(1, 50):.2f}",
    "depth": lambda r: f"{r.uniform(-80, 0):.2f}",
    "salinity": lambda r: f"{r.uniform(0, 40):.4f}",
    "oxygen": lambda r: f"{r.uniform(0, 12):.6f}",
    "price": lambda r: f"{r.uniform(4e5, 2.4e6):.2f}",
    "count": lambda r: str(r.randint(0, 59)),
    "2023": lambda r: str(r.randint(0, 500)),
    "temperature": lambda r: f"{r.randint(5, 40)}°",
    "bearing": lambda r: f"{r.randint(0, 89)}°{r.randint(0, 59):02}'{r.randint(0, 59):02}\"",
    "day": lambda r: f"2024-{r.randint(1, 12):02}-{r.randint(1, 28):02}",
    "time": lambda r: f"{r.randint(0, 23):02}:{r.randint(0, 59):02}:00",
    "checked": lambda r: r.choice("NNY"),
    "lat_error": lambda r: f"{r.random():.5f}",
    "accel_x": lambda r: f"{r.random():.4f}",
    "accel_y": lambda r: f"{r.random():.4f}",
}
# The names of a point's columns, and their cells for a place.
POINT_COLUMNS = {
    "string": (["iso6709"], lambda x, y: [f"{y:+08.4f}{x:+09.4f}CRSWGS_84/"]),
    "unnamed string": (["where"], lambda x, y: [f"{y:+08.4f}{x:+09.4f}"]),
    "pair": (["pos"], lambda x, y: [f"{y:.4f}, {x:.4f}"]),
    "unnamed pair": (["where"], lambda x, y: [f"{y:.4f}, {x:.4f}"]),
    "letters": (["where"], lambda x, y: [f"{y:.4f}°N {x:.4f}°E"]),
    "two angles": (["Vĩ độ", "Kinh độ"], lambda x, y: [f"{y:.4f}", f"{x:.4f}"]),
    "lettered angles": (["a", "b"], lambda x, y: [f"{y:.4f}N", f"{x:.4f}E"]),
    "field book": (["X (m)", "Y (m)"], lambda x, y: [f"{y:.4f}", f"{x:.4f}"]),
}


@pytest.mark.parametrize("kind", POINT_COLUMNS)
def test_added_columns_in_any_order_never_change_the_points(load, kind):
    names, cells = POINT_COLUMNS[kind]
    box, crs = ((103, 109, 9, 23), "EPSG:4326")
    if kind == "field book":
        box, crs = (580_000, 600_000, 2_320_000, 2_330_000), "EPSG:5897"
    for seed in range(15):
        chance = random.Random(f"{kind} {seed}")
        places = [
            (round(chance.uniform(*box[:2]), 4), round(chance.uniform(*box[2:]), 4))
            for _ in range(chance.randint(2, 6))
        ]
        added = chance.sample(list(OTHER_COLUMNS), chance.randint(1, 9))
        header = [*names, *added]
        rows = [[*cells(*p), *(OTHER_COLUMNS[name](chance) for name in added)] for p in places]
        order = chance.sample(range(len(header)), len(header))
        file = io.StringIO()
        writer = csv.writer(file, delimiter=chance.choice(",;\t"))
        writer.writerows([row[index] for index in order] for row in [header, *rows])
        outcome = load(file.getvalue(), DEFAULT_CRS=crs)
        assert outcome.points() == [pytest.approx(p, abs=1e-9) for p in places], file.getvalue()


@pytest.mark.usefixtures("plugin")
@pytest.mark.parametrize("suffix", ["csv", "txt", "xlsx", "xml"])
@pytest.mark.parametrize("notation", ["2008", "2022", "human-2008", "human-2022"])
def test_every_export_imports_again(tmp_path, suffix, notation):
    for seed in range(4):
        chance = random.Random(f"{suffix} {notation} {seed}")
        places = [(chance.uniform(-180, 180), chance.uniform(-85, 85)) for _ in range(4)]
        names = chance.sample([name for name in OTHER_COLUMNS if name != "2023"], 6)
        fields = [*(f"{name}:string(0)" for name in names), "lon:double", "lat:double"]
        rows = [
            # The fields lon and lat are out of date, and must not be believed.
            (f"Point ({x} {y})", *(OTHER_COLUMNS[name](chance) for name in names), -5.5, -12.25)
            for x, y in places
        ]
        layer = make_layer("Point", "EPSG:4326", "&".join(f"field={f}" for f in fields), rows)
        path = str(tmp_path / f"{seed}.{suffix}")
        angles = chance.choice(["degrees", "minutes", "seconds"])
        name = chance.choice(["iso6709", "text"])
        run(
            "exportfile",
            INPUT=layer,
            OUTPUT=path,
            NOTATION=notation,
            ANGLES=angles,
            FIELD_NAME=name,
        )
        points = run("importfile", INPUT=path).points()
        assert len(points) == len(places)
        assert all(metres_apart(*got, *place) < 0.1 for got, place in zip(points, places))


@pytest.mark.usefixtures("plugin")
@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("notation", ["2022", "human-2022"])
def test_a_corner_table_imports_again(tmp_path, suffix, notation):
    corners = [(588590.12, 2326340.45), (588612.87, 2326345.1), (588600.5, 2326360.25)]
    ring = ", ".join(f"{x} {y}" for x, y in [*corners, corners[0]])
    rows = [(f"Polygon (({ring}))", "+21+105/", 1.5, 2.5)]
    fields = "field=position:string&field=lat:double&field=lon:double"
    path = str(tmp_path / f"corners.{suffix}")
    layer = make_layer("Polygon", "EPSG:5897", fields, rows)
    run("cornertable", INPUT=layer, FILE=path, NOTATION=notation, FIELD_NAME="text")
    assert run("importfile", INPUT=path).points() == corners
    by_numbers = {"COORDINATE_COLUMNS": "iso_north,iso_east", "DEFAULT_CRS": "EPSG:5897"}
    assert run("importfile", INPUT=path, **by_numbers).points() == corners
