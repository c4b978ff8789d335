"""The speed of each kind of work beside QGIS's own, with its floor and its aim."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsExpression, QgsExpressionContext, QgsExpressionContextUtils

from benchmark_rows import make_file
from measuring import Table, Work, layer_of, native_import, run

WGS_84, UTM, VN_2000 = "EPSG:4326", "EPSG:32648", "EPSG:3405"
MEMORY = "memory:"
_OTHER_FORMS = (
    "seconds",
    "2022 grid",
    "readable",
    "letters",
    "spaces",
    "a time a row",
    "uneven numbers",
    "decimal pairs",
    "packed with letters",
    "Vietnamese words",
    "map links",
    "two columns",
    "six columns",
    "a field book",
)


class _Ratios:
    def __init__(self, table: Table, folder: Path, rows: int) -> None:
        self._table, self._folder, self._rows = table, folder, rows

    def importing(self) -> None:
        package = str(self._folder / "out.gpkg")
        self._import("degrees, to memory", "degrees", 1.0, 1.5)
        self._import("degrees, to GeoPackage", "degrees", 1.0, 1.5, OUTPUT=package)
        self._import("degrees, transformed", "degrees", 1.0, 1.5, TARGET_CRS=VN_2000)
        for form in _OTHER_FORMS:
            grid = form in ("2022 grid", "a field book")
            self._import(form, form, 0.5, 1.5, DEFAULT_CRS=UTM if grid else WGS_84)
        self._import("50 CRSs in turn, transformed", "50 CRSs in turn", 0.5, 0, TARGET_CRS=WGS_84)
        self._import(
            "an epoch a row, transformed", "an epoch a row", 0.5, 0, TARGET_CRS="EPSG:7844"
        )
        self._import("no two rows alike", "no two rows alike", 0, 0, min(self._rows, 30_000))
        if self._table.wants("`importfile`, XML"):
            path = str(self._folder / "points.xml")
            run("iso6709:exportfile", INPUT=self._points(), OUTPUT=path)
            ours = partial(run, "iso6709:importfile", INPUT=path, OUTPUT=MEMORY)
            self._table.report("`importfile`, XML", self._rows, ours, self._native(), 0.15, 0.5)

    def checking(self) -> None:
        for name, form, options in (
            ("validate", "degrees", {}),
            ("validate", "spaces", {}),
            ("validate", "decimal pairs", {}),
            ("convert", "degrees", {"NOTATION": "human-2022"}),
            ("convert", "readable", {"NOTATION": "2022", "TARGET_CRS": VN_2000}),
        ):
            work = f"`{name}`, {form}" + (", transformed" if "TARGET_CRS" in options else "")
            if self._table.wants(work):
                table = {"INPUT": self._strings(form), "FIELD": "position", "OUTPUT": MEMORY}
                ours = partial(run, f"iso6709:{name}", **table, **options)
                self._table.report(work, self._rows, ours, self._native(), 0.3, 1.0)

    def writing(self) -> None:
        points = self._points()
        add = partial(run, "iso6709:addstrings", INPUT=points, OUTPUT=MEMORY)
        native = partial(run, "native:addxyfields", INPUT=points, OUTPUT=MEMORY, CRS=WGS_84)
        report = self._table.report
        report("`addstrings`, degrees", self._rows, add, native, 0.5, 1.0)
        ours = partial(add, NOTATION="2022", TARGET_CRS=VN_2000)
        report(
            "`addstrings`, transformed", self._rows, ours, partial(native, CRS=VN_2000), 0.5, 1.0
        )
        for label, ours in (
            ("minutes", partial(add, ANGLES="minutes")),
            ("seconds", partial(add, ANGLES="seconds")),
            ("readable", partial(add, NOTATION="human-2022")),
        ):
            report(f"`addstrings`, {label}", self._rows, ours, native, 0.3, 0.8)
        path = str(self._folder / "out.csv")
        ours = partial(run, "iso6709:exportfile", INPUT=points, OUTPUT=path)
        report("`exportfile` to CSV", self._rows, ours, partial(native, OUTPUT=path), 1.0, 1.5)

    def expressions(self) -> None:
        rows = min(self._rows, 30_000)
        points = layer_of("iso6709:importfile", INPUT=make_file(self._folder, "degrees", rows))
        native = f"geom_to_wkt(transform($geometry, '{WGS_84}', '{VN_2000}'))"
        for name, text in (
            ("to_iso6709", f"to_iso6709($geometry, '{WGS_84}', '2022', target_crs:='{VN_2000}')"),
            ("from_iso6709", f"from_iso6709(\"position\", '{VN_2000}')"),
        ):
            ours, theirs = (partial(_evaluate, formula, points) for formula in (text, native))
            self._table.report(f"`{name}`, transformed", rows, ours, theirs, 0.3, 0.8)

    def _import(
        self, label: str, form: str, floor: float, aim: float, rows: int = 0, **options: str
    ) -> None:
        work, rows = f"`importfile`, {label}", rows or self._rows
        if not self._table.wants(work):
            return
        options.setdefault("OUTPUT", MEMORY)
        path = make_file(self._folder, form, rows)
        ours = partial(run, "iso6709:importfile", INPUT=path, **options)
        grid = form == "50 CRSs in turn" or options.get("DEFAULT_CRS") == UTM
        numbers = make_file(self._folder, "grid numbers" if grid else "numbers", rows)
        native = partial(
            native_import,
            numbers,
            UTM if grid else WGS_84,
            options["OUTPUT"],
            options.get("TARGET_CRS"),
        )
        self._table.report(work, rows, ours, native, floor, aim)

    def _native(self) -> Work:
        numbers = make_file(self._folder, "numbers", self._rows)
        return partial(native_import, numbers, WGS_84, MEMORY)

    def _points(self) -> Any:
        layer = layer_of("iso6709:importfile", INPUT=make_file(self._folder, "degrees", self._rows))
        layer.dataProvider().deleteAttributes([2])
        layer.updateFields()
        return layer

    def _strings(self, form: str) -> Any:
        return layer_of("native:dropgeometries", INPUT=make_file(self._folder, form, self._rows))


def _evaluate(text: str, layer: Any) -> None:
    """For each feature, as a label or a virtual field is."""
    expression = QgsExpression(text)
    context = QgsExpressionContext(QgsExpressionContextUtils.globalProjectLayerScopes(layer))
    expression.prepare(context)
    for feature in layer.getFeatures():
        context.setFeature(feature)
        if not expression.evaluate(context):
            raise RuntimeError(f"{text}: {expression.evalErrorString()}")


def ratios(table: Table, folder: Path, rows: int) -> None:
    print(table.HEAD)
    parts = _Ratios(table, folder, rows)
    parts.importing()
    parts.checking()
    parts.writing()
    parts.expressions()
