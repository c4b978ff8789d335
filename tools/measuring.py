"""Times a piece of our work beside QGIS's own, for the benchmark."""

from __future__ import annotations

import gc
import os
import re
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

FEWEST_PAIRS = 3
SECONDS_OF_PAIRS = 6
# On a busy machine, BENCH_CLOCK=cpu leaves out the time that other programs take.
_CLOCK = time.process_time if os.environ.get("BENCH_CLOCK") == "cpu" else time.perf_counter

Work = Callable[[], object]


def timed(work: Work) -> float:
    os.sync()
    gc.collect()
    bytearray(1 << 16)  # The allocator tidies up after the last layer now, and not in the work.
    start = _CLOCK()
    kept = work()  # Freeing a layer is not part of the work.
    elapsed = _CLOCK() - start
    del kept
    return elapsed


def compare(ours: Work, theirs: Work) -> tuple[float, float, float]:
    """The two times and the ratio. A shared machine's speed drifts, but little within a pair."""
    pairs: list[tuple[float, float]] = []
    enough = SECONDS_OF_PAIRS if _CLOCK is time.perf_counter else 0
    while len(pairs) < FEWEST_PAIRS or sum(map(sum, pairs)) < enough:
        pairs.append((timed(ours), timed(theirs)))
    own, other = map(median, zip(*pairs))
    return own, other, median(second / first for first, second in pairs)


class Table:
    """Prints a line for each comparison, and remembers those that miss their floor."""

    HEAD = "| Work | Our rows/s | Beside, rows/s | Ratio | Floor | Aim |\n|---|---|---|---|---|---|"

    def __init__(self, only: str = "") -> None:
        self._only = only
        self.missed: list[str] = []

    def wants(self, work: str) -> bool:
        return re.search(self._only, work) is not None

    def report(
        self, work: str, rows: int, ours: Work, theirs: Work, floor: float = 0, aim: float = 0
    ) -> None:
        if not self.wants(work):
            return
        own, other, ratio = compare(ours, theirs)
        targets = " | ".join(f"{target}×" if target else "" for target in (floor, aim))
        rates = f"{rows / own:,.0f} | {rows / other:,.0f}"
        print(f"| {work} | {rates} | {ratio:.2f}× | {targets} |", flush=True)
        if ratio < floor:
            self.missed.append(work)


def run(name: str, feedback: Any = None, **parameters: Any) -> tuple[dict[str, Any], Any]:
    """The results of an algorithm, and the context that holds its layers."""
    context = QgsProcessingContext()
    if "." in parameters["OUTPUT"]:
        Path(parameters["OUTPUT"]).unlink(missing_ok=True)
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(name)
    results, done = algorithm.run(parameters, context, feedback or QgsProcessingFeedback())
    if not done or results.get("REJECTED_COUNT"):
        raise RuntimeError(f"{name} failed: {results}")
    return results, context


def layer_of(name: str, **parameters: Any) -> Any:
    """An algorithm's output, as a layer in memory."""
    results, context = run(name, OUTPUT="memory:", **parameters)
    return context.takeResultLayer(results["OUTPUT"])


def native_import(path: str, crs: str, output: str, target: str | None = None) -> Any:
    table = {"INPUT": path, "XFIELD": "x", "YFIELD": "y", "TARGET_CRS": crs}
    made = run("native:createpointslayerfromtable", **table, OUTPUT="memory:" if target else output)
    if not target:
        return made
    layer = made[1].getMapLayer(made[0]["OUTPUT"])
    return made, run("native:reprojectlayer", INPUT=layer, TARGET_CRS=target, OUTPUT=output)
