"""Measures our algorithms beside QGIS's own, in one run and on the same points.

Usage: benchmark.py [ratios] [scaling] [cancelling] [desktop]
The two sides take turns, and the median of the ratios counts.
"""

from __future__ import annotations

import gc
import os
import platform
import random
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import mean, median
from typing import Any

from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

import package

FEWEST_PAIRS = 3
SECONDS_OF_PAIRS = 25
Work = Callable[[], object]


def compare(ours: Work, theirs: Work) -> tuple[float, float, float]:
    """The two times and the ratio. A shared machine's speed drifts, but little within a pair."""
    pairs: list[tuple[float, float]] = []
    while len(pairs) < FEWEST_PAIRS or sum(map(sum, pairs)) < SECONDS_OF_PAIRS:
        pairs.append((_timed(ours), _timed(theirs)))
    own, other = map(median, zip(*pairs))
    return own, other, median(second / first for first, second in pairs)


def _timed(work: Work) -> float:
    os.sync()
    gc.collect()
    bytearray(1 << 16)  # The allocator tidies up after the last layer now, and not in the work.
    start = time.perf_counter()
    kept = work()  # Freeing a layer is not part of the work.
    elapsed = time.perf_counter() - start
    del kept
    return elapsed


def run(name: str, feedback: Any = None, **parameters: Any) -> tuple[dict[str, Any], Any]:
    context = QgsProcessingContext()
    if "." in parameters["OUTPUT"]:
        Path(parameters["OUTPUT"]).unlink(missing_ok=True)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(name)
    results, done = algorithm.run(parameters, context, feedback or QgsProcessingFeedback())
    if not done or results.get("REJECTED_COUNT"):
        raise RuntimeError(f"{name} failed: {results}")
    return results, context


def _seconds(value: float, width: int) -> str:
    minutes, hundredths = divmod(round(value * 360_000), 6000)
    return f"+{minutes // 60:0{width}}{minutes % 60:02}{hundredths / 100:05.2f}"


def _grid(y: float, x: float) -> tuple[str, str]:
    return f"{500_000 + (x - 105) * 1e5:.2f}", f"{y * 110_600:.2f}"


FORMS: dict[str, Callable[[int, float, float], str]] = {
    "numbers": lambda _, y, x: f"{y:.7f},{x:.7f}",
    "grid-numbers": lambda _, y, x: "{1},{0}".format(*_grid(y, x)),
    "degrees": lambda _, y, x: f"{y:+.7f}{x:+.7f}CRSWGS_84/",
    "seconds": lambda _, y, x: f"{_seconds(y, 2)}{_seconds(x, 3)}CRSWGS_84/",
    "grid": lambda _, y, x: "+{}+{}CRS2d<EPSG:32648>/".format(*_grid(y, x)),
    "mixed": lambda i, y, x: "+{}+{}CRS2d<EPSG:{}>/".format(*_grid(y, x), 32601 + i % 50),
    "epochs": lambda i, y, x: f"{-y - 10:+.7f}{x + 25:+.7f}@{2000 + i / 1e4:.4f}CRS2d<EPSG:9000>/",
}


def make_file(folder: Path, form: str, rows: int) -> str:
    path, generator = folder / f"{form}-{rows}.csv", random.Random(6709)
    with path.open("w", encoding="utf-8") as file:
        file.write("id,name,y,x\n" if "numbers" in form else "id,name,position\n")
        for index in range(rows):
            y, x = generator.uniform(10, 22), generator.uniform(103, 107.9)
            file.write(f"{index},Point {index},{FORMS[form](index, y, x)}\n")
    return str(path)


def native_import(path: str, crs: str, output: str, target: str | None = None) -> Any:
    table = {"INPUT": path, "XFIELD": "x", "YFIELD": "y", "TARGET_CRS": crs}
    made = run("native:createpointslayerfromtable", **table, OUTPUT="memory:" if target else output)
    if not target:
        return made
    layer = made[1].getMapLayer(made[0]["OUTPUT"])
    return made, run("native:reprojectlayer", INPUT=layer, TARGET_CRS=target, OUTPUT=output)


def report(work: str, rows: int, ours: Work, theirs: Work) -> None:
    own, other, ratio = compare(ours, theirs)
    print(f"| {work} | {rows / own:,.0f} | {rows / other:,.0f} | {ratio:.2f}× |", flush=True)


def ratios(folder: Path, rows: int) -> None:
    files = {form: make_file(folder, form, rows) for form in FORMS}
    wgs84, utm, vn2000 = "EPSG:4326", "EPSG:32648", "EPSG:3405"

    def ours(form: str, output: str = "memory:", target: str | None = None) -> Work:
        return partial(
            run, "iso6709:importfile", INPUT=files[form], OUTPUT=output, TARGET_CRS=target
        )

    print("| Work | Our rows/s | Beside, rows/s | Ratio |\n|---|---|---|---|")
    for place, output in (("memory", "memory:"), ("GeoPackage", str(folder / "out.gpkg"))):
        for label, form, numbers, crs, target in (
            ("degrees", "degrees", "numbers", wgs84, None),
            ("seconds", "seconds", "numbers", wgs84, None),
            ("2022 grid", "grid", "grid-numbers", utm, None),
            ("transformed", "degrees", "numbers", wgs84, vn2000),
        ):
            native = partial(native_import, files[numbers], crs, output, target)
            report(f"`importfile`, {label}, to {place}", rows, ours(form, output, target), native)
    report(
        "50 CRSs in turn, beside our plain import",
        rows,
        ours("mixed", target=wgs84),
        ours("degrees"),
    )
    report(
        "An epoch a row, beside our plain import",
        rows,
        ours("epochs", target="EPSG:7844"),
        ours("degrees"),
    )

    results, context = run("iso6709:importfile", INPUT=files["degrees"], OUTPUT="memory:")
    layer = context.getMapLayer(results["OUTPUT"])
    layer.dataProvider().deleteAttributes([2])
    layer.updateFields()
    add = partial(run, "iso6709:addstrings", INPUT=layer, NOTATION="2022", TARGET_CRS=vn2000)
    native = partial(run, "native:addxyfields", INPUT=layer)
    report(
        "`addstrings`, transformed",
        rows,
        partial(add, OUTPUT="memory:"),
        partial(native, CRS=vn2000, OUTPUT="memory:"),
    )
    csv = str(folder / "out.csv")
    export = partial(run, "iso6709:exportfile", INPUT=layer, OUTPUT=csv)
    report("`exportfile` to CSV", rows, export, partial(native, CRS=wgs84, OUTPUT=csv))
    parsing(files["degrees"], rows)


def parsing(path: str, rows: int) -> None:
    import iso6709

    from iso6709_tools.plugin.codec import Codec
    from iso6709_tools.plugin.notation.parse import parse
    from iso6709_tools.plugin.reading.placing import Placer

    texts = [line.rpartition(",")[2] for line in Path(path).read_text().splitlines()[1:]]
    codec = Codec(QgsProcessingContext().transformContext(), None)

    def in_batches() -> None:
        placer = Placer(
            codec.reader(), codec.transformer, codec.tally, *codec.dated_crs("EPSG:4326")
        )
        for start in range(0, rows, 2000):
            placer.place(texts[start : start + 2000])

    def each(function: Callable[[str], object], count: int) -> Work:
        return lambda: all(map(function, texts[:count]))

    report("Parsing, in batches", rows, in_batches, each(iso6709.Location, rows))
    few = rows // 10
    report("Parsing, one string a call", few, each(parse, few), each(iso6709.Location, few))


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


def main(arguments: list[str]) -> None:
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
        if arguments[:1] == ["--once"]:
            _, algorithm, source, output, repeats = arguments
            work = partial(run, f"iso6709:{algorithm}", INPUT=source, OUTPUT=output)
            if algorithm == "native":
                work = partial(native_import, source, "EPSG:4326", output)
            elapsed = mean(_timed(work) for _ in range(int(repeats)))
            status = Path("/proc/self/status").read_text()
            print(elapsed, int(status.partition("VmHWM:")[2].split()[0]) / 1024)
        else:
            rows = 200_000
            print(f"{rows:,} rows, QGIS {Qgis.version()}, Python {platform.python_version()}")
            print(f"{os.cpu_count()} cores, {platform.machine()}\n")
            for part in (ratios, scaling, cancelling, desktop):
                if not arguments or part.__name__ in arguments:
                    part(folder, rows)
                    print()
        plugin.unload()


if __name__ == "__main__":
    main(sys.argv[1:])
