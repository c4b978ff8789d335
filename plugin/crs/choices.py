"""The operations that the user has chosen in the project's properties."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsCoordinateTransformContext, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument, QDomElement

from ..notation.messages import Iso6709Error
from .catalogue import listings
from .definitions import from_qgis_texts
from .model import Crs, Horizontal


class Choices:
    """Finds a choice by what its CRSs are.

    QGIS finds one by a custom CRS's exact WKT, and on Qt6 by its epoch too, so it would miss the
    choice for a CRS that came to us in a string or has been through PROJ.
    """

    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._pipelines: dict[tuple[Horizontal, Horizontal], str] = {}
        # A choice made for no epoch in particular comes before one that was made for some epoch.
        for element in sorted(_elements(context), key=_has_epoch):
            try:
                source, target = (_crs(element, end) for end in ("src", "dest"))
                ends = (forms_of(source)[0], forms_of(target)[0])
            except Iso6709Error:
                continue  # No string can be placed in such a CRS.
            pipeline = element.attribute("coordinateOp")
            if pipeline and not (source.geocentric or target.geocentric):
                self._pipelines.setdefault(ends, pipeline)

    def has(self, source: Horizontal, target: Horizontal) -> bool:
        return (source, target) in self._pipelines or (target, source) in self._pipelines

    def context(self, source: Horizontal, target: Horizontal) -> QgsCoordinateTransformContext:
        """A context in which QGIS finds the choice for these two, if there is one."""
        context = QgsCoordinateTransformContext()
        for first, second in ((source, target), (target, source)):
            if pipeline := self._pipelines.get((first, second)):
                context.addCoordinateOperation(first.qgis, second.qgis, pipeline)
                break
        return context


def forms_of(crs: Crs) -> list[Horizontal]:
    """What a choice may have been made for: the whole of a compound or 3D CRS, or its ground."""
    known_to_qgis = crs.wkt and (not crs.code or crs.code.upper() in listings())
    if crs.vertical and known_to_qgis and not crs.geocentric:
        return [replace(crs.ground, code=crs.code, wkt=crs.wkt), crs.ground]
    return [crs.ground]


def _elements(context: QgsCoordinateTransformContext) -> list[QDomElement]:
    """The choices as a project file has them. A context's own list leaves out custom CRSs."""
    document = QDomDocument()
    root = document.createElement("project")
    context.writeXml(root, QgsReadWriteContext())
    nodes = root.elementsByTagName("srcDest")
    return [nodes.at(index).cloneNode().toElement() for index in range(nodes.count())]


def _definition(element: QDomElement, end: str) -> QDomElement:
    return element.firstChildElement(end).firstChildElement("spatialrefsys")


def _has_epoch(element: QDomElement) -> bool:
    return any(_definition(element, end).hasAttribute("coordinateEpoch") for end in ("src", "dest"))


def _crs(element: QDomElement, end: str) -> Crs:
    definition = _definition(element, end)
    code, wkt = (definition.firstChildElement(name).text() for name in ("authid", "wkt"))
    return from_qgis_texts(code, wkt)
