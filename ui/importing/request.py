"""What the user has chosen in the import dialog, as a preview and as the algorithm's parameters."""

from __future__ import annotations

from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ...plugin.codec import Codec
from ...plugin.files import TableOptions
from ...plugin.reading.preview import Preview, preview
from ...plugin.reading.shapes import Geometry
from ...plugin.reading.sketch import Sketch, Wishes, sketch
from .background import Cancelled


class Request(NamedTuple):
    path: str
    options: TableOptions
    default_crs: QgsCoordinateReferenceSystem
    wishes: Wishes

    def parameters(self) -> dict[str, Any]:
        """For ``iso6709:importfile``."""
        geometry = self.wishes.geometry or Geometry.POINTS
        return {
            **{name.upper(): value for name, value in self.options._asdict().items()},
            "ORDER": self.options.order or None,
            "INPUT": self.path,
            "DEFAULT_CRS": self.default_crs,
            "TARGET_CRS": self.wishes.target,
            "GEOMETRY": geometry.value,
            "GROUP_BY": None if geometry is Geometry.POINTS else self.wishes.group_by or None,
            "STRICT": self.wishes.strict,
        }


class Previewed(NamedTuple):
    """``request`` has what the table decided too. A preview with a problem has no sketch."""

    request: Request
    preview: Preview
    sketch: Sketch | None


def look_at(codec: Codec, request: Request, cancelled: Cancelled) -> Previewed:
    """This may run on a worker thread. Raises ``Iso6709Error`` if there is no table."""
    path, options, default_crs, wishes = request
    tools = (codec.register, codec.transformer)
    found = preview(*tools, path, options, default_crs, wishes.strict, cancelled)
    if found.problem:
        return Previewed(request, found, None)
    drawn = sketch(*tools, found, wishes)
    wishes = wishes._replace(geometry=drawn.geometry, group_by=drawn.group_by)
    return Previewed(request._replace(wishes=wishes), found, drawn)
