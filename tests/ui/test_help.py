"""The help window leads to the place that a link names."""

import pytest
from qgis.PyQt.QtCore import QPoint, QUrl

from iso6709_tools.ui.help import HelpWindow


@pytest.mark.parametrize(
    ("link", "heading"),
    [
        ("#copy-a-point", "Copy a point"),
        ("heights.md#which-transformation-is-used", "Which transformation is used"),
        ("bat-dau-nhanh.md#lập-bảng-kê-tọa-độ", "Lập bảng kê tọa độ"),
    ],
)
def test_a_link_to_a_heading_brings_it_to_the_top(desk, link, heading):
    window = HelpWindow()
    window.show()
    window.follow(QUrl(link))
    assert window.browser.cursorForPosition(QPoint(20, 10)).block().text() == heading
    window.close()
