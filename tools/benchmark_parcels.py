"""Parcels of 20 corners, each way, beside the same corners as plain points."""

from __future__ import annotations

import math
import random
import tracemalloc
from functools import partial
from pathlib import Path

from measuring import Table, Work, layer_of, run

CORNERS = 20
FLOOR = 0.5
ZONE = "EPSG:9210"
MOST_GROWTH = 1.5  # of the peak memory, with four times the parcels


def parcels(table: Table, folder: Path, rows: int) -> None:
    """``rows`` counts the corners, so 200,000 makes 10,000 parcels."""
    source = _corner_file(folder, rows)
    as_points = partial(run, "iso6709:importfile", INPUT=source)
    as_polygons = partial(as_points, GEOMETRY="polygons", GROUP_BY="parcel")
    for name, output in (("memory", "memory:"), ("GeoPackage", str(folder / "parcels.gpkg"))):
        ours, theirs = partial(as_polygons, OUTPUT=output), partial(as_points, OUTPUT=output)
        table.report(f"Parcels: `importfile` to {name}, beside points", rows, ours, theirs, FLOOR)

    for place, crs in (("grid", ZONE), ("ellipsoid", "EPSG:4756")):
        work = f"Parcels: `cornertable` on the {place}, beside `addstrings`"
        if table.wants(work):
            read = partial(layer_of, "iso6709:importfile", INPUT=source, TARGET_CRS=crs)
            polygons, points = read(GEOMETRY="polygons", GROUP_BY="parcel"), read()
            for layer in (polygons, points):
                layer.dataProvider().deleteAttributes([1])  # the strings that they came from
                layer.updateFields()
            ours = partial(run, "iso6709:cornertable", INPUT=polygons, OUTPUT="memory:")
            theirs = partial(run, "iso6709:addstrings", INPUT=points, OUTPUT="memory:")
            table.report(work, rows, ours, theirs, FLOOR)


def parcel_memory(table: Table, folder: Path, rows: int) -> None:
    """From file to file. QGIS and GDAL stream by themselves, so Python's heap is what may grow."""
    print("| Work, with four times the parcels | Peak of Python's heap, MB |\n|---|---|")
    peaks: dict[str, list[float]] = {}
    layer = str(folder / "parcels.shp")
    for count in (rows // 4, rows):
        source = _corner_file(folder, count)
        shapes = {"GEOMETRY": "polygons", "GROUP_BY": "parcel"}
        works = {
            "`importfile`": partial(run, "iso6709:importfile", INPUT=source, OUTPUT=layer, **shapes)
        }
        for suffix in (".csv", ".xlsx", ".html"):
            outputs = {"OUTPUT": str(folder / "corners.shp"), "FILE": str(folder / f"t{suffix}")}
            work = partial(run, "iso6709:cornertable", INPUT=layer, **outputs)
            works[f"`cornertable` to {suffix}"] = work
        for name, work in works.items():
            peaks.setdefault(name, []).append(_peak(work))
    for name, (small, large) in peaks.items():
        print(f"| {name} | {small:.1f}, then {large:.1f} |", flush=True)
        if large > small * MOST_GROWTH:
            table.missed.append(f"Parcels: the memory of {name}")


def _peak(work: Work) -> float:
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak / 1e6


def _corner_file(folder: Path, rows: int) -> str:
    path, chance = folder / f"parcels-{rows}.csv", random.Random(rows)
    with path.open("w", encoding="utf-8") as file:
        file.write("parcel,position\n")
        for parcel in range(rows // CORNERS):
            east, north = 590_000 + parcel % 100 * 100, 1_190_000 + parcel // 100 * 100
            for corner in range(CORNERS):
                angle, reach = math.tau * corner / CORNERS, chance.uniform(20, 45)
                x, y = east + reach * math.cos(angle), north + reach * math.sin(angle)
                file.write(f"{parcel + 1},{x:+.2f}{y:+.2f}CRS2d<{ZONE}>/\n")
    return str(path)
