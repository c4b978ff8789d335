"""The benchmark's files: the same points in each form that we read."""

from __future__ import annotations

import random
from collections.abc import Callable
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple


class Form(NamedTuple):
    cells: Callable[[int, float, float], str]  # from a row's index, latitude and longitude
    header: str = "position"


def _angle(template: str, value: float) -> str:
    minutes, hundredths = divmod(round(value * 360_000), 6000)
    return template.format(minutes // 60, minutes % 60, hundredths / 100)


def _angles(latitude: str, longitude: str, header: str = "position") -> Form:
    """From templates over degrees, minutes and seconds."""
    return Form(lambda _, y, x: _angle(latitude, y) + _angle(longitude, x), header)


def _grid(template: str, y: float, x: float) -> str:
    return template.format(east=f"{500_000 + (x - 105) * 1e5:.2f}", north=f"{y * 110_600:.2f}")


def _timed(index: int, y: float, x: float) -> str:
    moment = (datetime(2020, 1, 1) + timedelta(seconds=97 * index)).isoformat()
    return f"{y:+.7f}{x:+.7f}CRS2d<EPSG:4326>{{{moment}Z}}CRS1d<ISO:8601-1 2019>/"


def _unlike(index: int, y: float, x: float) -> str:
    """No two of 32,768 rows have the same counts of decimals."""
    first, second, third = (1 + (index >> shift) % 32 for shift in (0, 5, 10))
    return f"{y:+.{first}f}{x:+.{second}f}{y:+.{third}f}CRSWGS_84/"


FORMS = {
    "numbers": Form(lambda _, y, x: f"{y:.7f},{x:.7f}", "y,x"),
    "grid numbers": Form(lambda _, y, x: _grid("{north},{east}", y, x), "y,x"),
    "degrees": Form(lambda _, y, x: f"{y:+.7f}{x:+.7f}CRSWGS_84/"),
    "seconds": _angles("+{:02}{:02}{:05.2f}", "+{:03}{:02}{:05.2f}CRSWGS_84/"),
    "2022 grid": Form(lambda _, y, x: _grid("+{east}+{north}CRS2d<EPSG:32648>/", y, x)),
    "readable": _angles('"{}°{:02}\'{:05.2f}""N ', '{}°{:02}\'{:05.2f}""E"'),
    "letters": Form(lambda _, y, x: f"N{y:.7f}E{x:.7f}/"),
    "spaces": Form(lambda _, y, x: f"{y:+.7f} {x:+.7f} CRSWGS_84/"),
    "a time a row": Form(_timed),
    "uneven numbers": Form(lambda i, y, x: f"{round(y, 2 + i % 7):+}{round(x, 2 + i % 13):+}/"),
    "decimal pairs": Form(lambda _, y, x: f'"{y:.6f}, {x:.6f}"'),
    "packed with letters": _angles("{:02}{:02}{:05.2f}N ", "{:03}{:02}{:05.2f}E"),
    "Vietnamese words": _angles("{}°{}′{:.2f}″ Bắc ", "{}°{}′{:.2f}″ Đông"),
    "map links": Form(
        lambda i, y, x: f'"https://www.google.com/maps/@{y:.6f},{x:.6f},{5 + i % 15}z"'
    ),
    "two columns": Form(lambda _, y, x: f"{y:.7f},{x:.7f}", "latitude,longitude"),
    "six columns": _angles(
        "{},{},{:.2f},", "{},{},{:.2f}", "lat_deg,lat_min,lat_sec,lon_deg,lon_min,lon_sec"
    ),
    "a field book": Form(
        lambda i, y, x: _grid("{north},{east},", y, x) + f"{i % 977 / 20}", "X,Y,H"
    ),
    "50 CRSs in turn": Form(
        lambda i, y, x: _grid("+{east}+{north}", y, x) + f"CRS2d<EPSG:{32601 + i % 50}>/"
    ),
    "an epoch a row": Form(
        lambda i, y, x: f"{-y - 10:+.7f}{x + 25:+.7f}@{2000 + i / 1e4:.4f}CRS2d<EPSG:9000>/"
    ),
    "no two rows alike": Form(_unlike),
}


def make_file(folder: Path, form: str, rows: int) -> str:
    """A CSV file of this many rows. It is made once."""
    path, generator = folder / f"{form}-{rows}.csv", random.Random(6709)
    if not path.exists():
        with path.open("w", encoding="utf-8") as file:
            file.write(f"id,name,{FORMS[form].header}\n")
            for index in range(rows):
                y, x = generator.uniform(10, 22), generator.uniform(103, 107.9)
                file.write(f"{index},Point {index},{FORMS[form].cells(index, y, x)}\n")
    return str(path)
