"""The same decisions for a layer's fields as for a file's columns."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import islice

from qgis.core import QgsFeatureRequest, QgsFeatureSource

from ...crs import WGS_84
from ...crs.definitions import from_code
from ...crs.model import Crs
from ...files.table import SAMPLE_ROWS
from ...host.compat import to_text
from ...notation.messages import Iso6709Error
from .arranging import Setting, arrange_strings
from .candidates import Proof, ranked, string_candidate
from .contents import Column
from .decision import Decision
from .order import to_order

_MOST_SEARCHED = 50 * SAMPLE_ROWS
_GLANCE = 20


def decide_texts(
    name: str, texts: Sequence[str], order: str | None, default: Crs | None
) -> Decision:
    """The order and CRS of a field with this name and these first texts. See its ``problem``."""
    setting = Setting(default or from_code(WGS_84), to_order(order))
    return arrange_strings([Column(0, name, (name,), texts)], setting)


def decide_field(
    source: QgsFeatureSource, index: int, order: str | None, default: Crs | None
) -> Decision:
    """The order and CRS of a field, by its name and its first texts.

    Raises ``Iso6709Error`` if it has angles that would be misplaced without ``ORDER``.
    """
    features = source.getFeatures(_request([index], _MOST_SEARCHED))
    texts = filter(str.strip, (to_text(feature[index]) for feature in features))
    name = source.fields().at(index).name()
    decision = decide_texts(name, list(islice(texts, SAMPLE_ROWS)), order, default)
    if decision.problem and decision.arrangement.grid:
        # The reader rejects each such row, and the field's other rows are kept.
        return Decision(decision.columns, notes=(decision.problem,))
    if decision.problem:
        raise Iso6709Error(decision.problem)
    return decision


def likeliest_field(source: QgsFeatureSource, *, sure: bool = True) -> str | None:
    """The name of the field that holds points, by a glance at the first rows, if any does.

    Without ``sure``, one that has only faulty strings, weak ones or a usual name will do.
    """
    fields = source.fields()
    indexes = [index for index in range(fields.count()) if not fields.at(index).isNumeric()]
    features = list(source.getFeatures(_request(indexes, _GLANCE))) if indexes else []
    candidates = []
    for index in indexes:
        name = fields.at(index).name()
        column = Column(index, name, (name,), [to_text(feature[index]) for feature in features])
        candidates.append(string_candidate(column, alone=fields.count() == 1))
    least = Proof.BARE_PAIRS if sure else Proof.FAULTY_STRINGS
    return next((c.names for c in ranked(list(filter(None, candidates))) if c.proof >= least), None)


def _request(indexes: list[int], limit: int) -> QgsFeatureRequest:
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    return request.setSubsetOfAttributes(indexes).setLimit(limit)
