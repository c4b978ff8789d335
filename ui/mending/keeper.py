"""Keeps each layer's rejected rows for as long as the layer is in the project."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.gui import QgsLayerTreeView, QgsLayerTreeViewIndicator
from qgis.PyQt.QtCore import QObject
from qgis.PyQt.QtWidgets import QWidget

from ...plugin.host.i18n import tr
from ...plugin.notation.messages import Iso6709Error
from ..common.notices import Action
from ..common.tasks import Import, Jobs
from ..common.widgets import delay, theme_icon, wait_cursor
from .session import Session
from .window import MendingWindow


class Keeper(QObject):
    """A mark beside the layer's name, in ``tree``, leads back to its rows."""

    def __init__(self, jobs: Jobs, tree: QgsLayerTreeView, parent: QWidget | None) -> None:
        super().__init__()
        self._jobs, self._tree, self._parent = jobs, tree, parent
        self._sessions: dict[str, Session] = {}  # by the layer's id, oldest first
        self.marks: dict[str, QgsLayerTreeViewIndicator] = {}
        self.windows: dict[str, MendingWindow] = {}
        jobs.mender = self._keep
        project = QgsProject.instance()
        project.layersWillBeRemoved["QStringList"].connect(self._forget)
        # A layer that is dragged in the tree gets a new node, which has no mark.
        self._marking = delay(self, 0, self._mark_layers)
        project.layerTreeRoot().addedChildren.connect(self._nodes_added)

    def unload(self) -> None:
        project = QgsProject.instance()
        project.layersWillBeRemoved["QStringList"].disconnect(self._forget)
        project.layerTreeRoot().addedChildren.disconnect(self._nodes_added)
        self._marking.stop()
        self._jobs.mender = None
        self._forget(list(self._sessions))

    def open_for(self, layer: QgsMapLayer | None) -> None:
        """The rows of this layer, or else of the last import that has any."""
        if layer is not None and layer.id() in self._sessions:
            self._open(layer.id())
        elif self._sessions:
            self._open(list(self._sessions)[-1])
        else:
            self._jobs.notices.report(tr("No layer has rejected rows waiting."))

    def _keep(self, done: Import) -> list[Action]:
        try:
            session = Session(done)
        except Iso6709Error:  # The input has gone since, and only it tells how to read the rows.
            return self._jobs.as_table(done.rejected)
        identifier = done.layer.id()
        self._sessions[identifier] = session
        mark = self.marks[identifier] = QgsLayerTreeViewIndicator(self)
        mark.setIcon(theme_icon("mIconWarning"))
        mark.setToolTip(tr("Some rows were rejected. Click to mend them."))
        mark.clicked.connect(lambda _: self._open(identifier))
        if not done.layer.featureCount():  # There is nothing else to look at.
            self._open(identifier)
        return self._actions(identifier)

    def _actions(self, identifier: str) -> list[Action]:
        return [(tr("Show rejected rows"), partial(self._open, identifier))]

    def _open(self, identifier: str) -> None:
        if identifier not in self._sessions:
            self._jobs.notices.warn(tr("The layer of these rows has been removed."))
            return
        if identifier not in self.windows:
            with wait_cursor():
                window = MendingWindow(self._sessions[identifier], self._parent)
            window.joined.connect(partial(self._report, identifier))
            window.table_wanted.connect(self._open_table)
            window.finished.connect(lambda: self._closed(identifier))
            self.windows[identifier] = window
        window = self.windows[identifier]
        window.show()
        window.raise_()
        window.activateWindow()

    def _closed(self, identifier: str) -> None:
        self.windows.pop(identifier).deleteLater()
        session = self._sessions.get(identifier)
        if session is not None and not session.mending.rows:
            self._forget([identifier])
        self._mark_layers()

    def _report(self, identifier: str, count: int, warnings: list[str]) -> None:
        session = self._sessions[identifier]
        left = session.unmended
        text = tr("Rows added to {layer}: {count}. Still rejected: {left}.").format(
            layer=session.layer.name(), count=count, left=left
        )
        actions = self._actions(identifier) if left else []
        self._jobs.show_result(
            session.layer, text, warnings, actions, keep=bool(left), warn=bool(left)
        )

    def _open_table(self, table: QgsVectorLayer) -> None:
        for _, show in self._jobs.as_table(table):
            show()

    def _nodes_added(self) -> None:
        self._marking.start()

    def _mark_layers(self) -> None:
        for identifier, mark in self.marks.items():
            node = QgsProject.instance().layerTreeRoot().findLayer(identifier)
            if node is not None and self._sessions[identifier].is_settled:
                self._tree.removeIndicator(node, mark)
            elif node is not None:
                self._tree.addIndicator(node, mark)  # The tree takes each mark only once.
        self._tree.viewport().update()

    def _forget(self, identifiers: list[str]) -> None:
        for identifier in set(identifiers).intersection(self._sessions):
            del self._sessions[identifier]
            # It is not deleted, as the tree may still hold it for a node that has gone.
            mark = self.marks.pop(identifier)
            node = QgsProject.instance().layerTreeRoot().findLayer(identifier)
            if node is not None:
                self._tree.removeIndicator(node, mark)
            if identifier in self.windows:
                self.windows[identifier].reject()
