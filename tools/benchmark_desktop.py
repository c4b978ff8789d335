"""The part of the benchmark that runs inside the QGIS desktop."""

import os
import sys
import time
import traceback
from pathlib import Path
from typing import Any

from qgis import utils
from qgis.core import QgsApplication, QgsCoordinateReferenceSystem, QgsProject, QgsRectangle
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtCore import QEvent, QPoint, QTimer
from qgis.PyQt.QtTest import QTest

NAME = "iso6709_tools"
MOVES = 500


def stop(*error: Any) -> None:
    """QGIS would show the error in a window, and wait for someone to close it."""
    traceback.print_exception(*error, file=sys.__stdout__)
    print(file=sys.__stdout__, flush=True)
    os._exit(1)


def measure() -> None:
    desktop, canvas = utils.plugins[NAME].desktop, utils.iface.mapCanvas()
    utils.iface.newProject()
    QTest.qWait(500)  # The map has no size until it has replaced the welcome page.
    QgsProject.instance().setCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    canvas.setExtent(QgsRectangle(11_770_000, 2_390_000, 11_790_000, 2_400_000))
    desktop.choices.update(notation="2022", crs="EPSG:5897")
    desktop.dock.setUserVisible(True)
    desktop.actions["capture"].trigger()
    QTest.qWait(500)  # The panel follows only once it is shown.
    events = [QgsMapMouseEvent(canvas, QEvent.Type.MouseMove, QPoint(x, 99)) for x in range(MOVES)]
    desktop.tools.tool.canvasMoveEvent(events[-1])
    desktop.tools.panel.refresh()
    times = [time.perf_counter()]
    for event in events:
        desktop.tools.tool.canvasMoveEvent(event)
    times.append(time.perf_counter())
    for _ in events:
        desktop.tools.panel.refresh()
    times.append(time.perf_counter())
    if not desktop.tools.panel.zoom_button.isEnabled():
        raise RuntimeError("The panel did not follow the cursor.")
    move, refresh = ((end - start) / MOVES * 1000 for start, end in zip(times, times[1:]))
    Path(QgsApplication.qgisSettingsDirPath(), "figures.txt").write_text(
        f"Loading the plugin, as QGIS counts it: {utils.plugin_times[NAME]}\n"
        f"The read-out: {move:.2f} ms a move; the rest of the panel: {refresh:.2f} ms a refresh"
    )
    desktop.dock.setUserVisible(False)  # or the next start would open it
    QgsProject.instance().setDirty(False)
    utils.iface.actionExit().trigger()


sys.excepthook = stop
QTimer.singleShot(500, measure)
