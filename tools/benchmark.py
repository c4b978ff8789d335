"""Measures our algorithms beside QGIS's own, in one run and on the same points.

Usage: benchmark.py [PART...] [--only WORD] [--rows COUNT]
The two sides take turns, and the median of the ratios counts. A ratio under its floor is an error.
"""

from __future__ import annotations

import argparse
import os
import platform
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import mean, median

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingFeedback,
)

import package
from benchmark_parcels import parcel_memory, parcels
from benchmark_ratios import ratios
from benchmark_rows import make_file
from measuring import Table, native_import, run, timed


def scaling(folder: Path, rows: int) -> None:
    """From file to file, in processes of their own. Several small runs stand beside a large one."""
    counts = (rows, rows * 10)
    strings = [make_file(folder, "degrees", count) for count in counts]
    numbers = [make_file(folder, "numbers", count) for count in counts]
    shapes = [str(folder / f"{count}.shp") for count in counts]
    print("| Work, with ten times the rows | Time | Peak memory, MB |\n|---|---|---|")
    for label, name, sources, suffix, rounds in (
        ("`importfile` to shapefile", "importfile", strings, "shp", 3),
        ("`exportfile` from shapefile to CSV", "exportfile", shapes, "csv", 3),
        ("`importfile` to GeoPackage", "importfile", strings, "gpkg", 1),
        ("The native import to GeoPackage", "native", numbers, "gpkg", 1),
    ):
        commands = [
            [
                sys.executable,
                __file__,
                "--once",
                name,
                source,
                str(folder / f"{count}.{suffix}"),
                repeats,
            ]
            for source, count, repeats in zip(sources, counts, "51")
        ]
        pairs = [[_figures(command) for command in commands] for _ in range(rounds)]
        ratio = median(large[0] / small[0] for small, large in pairs)
        low, high = (figures[1] for figures in pairs[0])
        print(f"| {label} | {ratio:.1f}× | {low:.0f}, then {high:.0f} |", flush=True)


def _figures(command: list[str]) -> list[float]:
    return list(map(float, subprocess.check_output(command, stderr=subprocess.DEVNULL).split()))


def cancelling(folder: Path, rows: int) -> None:
    source, waits = make_file(folder, "degrees", rows * 10), []
    for after in (0.3, 2, 5):
        feedback, start = QgsProcessingFeedback(), time.perf_counter()
        threading.Timer(after, feedback.cancel).start()
        made = run("iso6709:importfile", feedback, INPUT=source, OUTPUT="memory:")
        waits.append(time.perf_counter() - start - after)
        del made
    print(f"Cancelling an import: {max(waits):.3f} s at most")


def desktop(folder: Path, _rows: int) -> None:
    """The start and the live read-out, in the real QGIS."""
    script = Path(__file__).with_name("benchmark_desktop.py")
    command = [
        "qgis",
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        str(folder),
        "--code",
        str(script),
    ]
    for _ in "12":  # The first start compiles the code.
        subprocess.run(command, stderr=subprocess.DEVNULL, check=True, timeout=120)
    print((folder / "profiles" / "default" / "figures.txt").read_text())


def _arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "parts", nargs="*", help="ratios, parcels, scaling, parcel-memory, cancelling or desktop"
    )
    parser.add_argument("--only", default="", help="a pattern for the ratios to measure")
    parser.add_argument("--rows", type=int, default=200_000)
    parser.add_argument("--once", nargs=4, help=argparse.SUPPRESS)
    return parser.parse_args()


def main() -> None:
    arguments = _arguments()
    table = Table(arguments.only)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        package.install(package.build(folder), folder, package.QUIET)
        sys.path.append(str(folder / "profiles" / "default" / "python" / "plugins"))
        import iso6709_tools

        application = QgsApplication([], False, str(folder / "headless"))
        application.initQgis()
        application.processingRegistry().addProvider(QgsNativeAlgorithms())
        plugin = iso6709_tools.classFactory(None)
        plugin.initProcessing()
        if arguments.once:
            algorithm, source, output, repeats = arguments.once
            work = partial(run, f"iso6709:{algorithm}", INPUT=source, OUTPUT=output)
            if algorithm == "native":
                work = partial(native_import, source, "EPSG:4326", output)
            elapsed = mean(timed(work) for _ in range(int(repeats)))
            status = Path("/proc/self/status").read_text()
            print(elapsed, int(status.partition("VmHWM:")[2].split()[0]) / 1024)
        else:
            rows = arguments.rows
            print(f"{rows:,} rows, QGIS {Qgis.version()}, Python {platform.python_version()}")
            print(f"{os.cpu_count()} cores, {platform.machine()}\n")
            parts: dict[str, Callable[[Path, int], None]] = {
                "ratios": partial(ratios, table),
                "parcels": partial(parcels, table),
                "scaling": scaling,
                "parcel-memory": partial(parcel_memory, table),
                "cancelling": cancelling,
                "desktop": desktop,
            }
            for name in arguments.parts or parts:
                parts[name](folder, rows)
                print()
        plugin.unload()
    if table.missed:
        sys.exit(f"Under the floor: {'; '.join(table.missed)}")


if __name__ == "__main__":
    main()
