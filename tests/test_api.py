"""The Python API, beyond the examples in its manual."""

import math

import pytest
from qgis.core import QgsGeometry, QgsLineString, QgsPoint, QgsPointXY

from iso6709_tools.api import Iso6709Error, decode, decode_set, encode


def test_a_tuple_takes_the_first_of_several_points():
    assert decode("+01+002/+03+004/").numbers == (1, 2)


def test_a_multipoint_keeps_a_missing_height_missing():
    multipoint = decode_set("+01+002CRSWGS_84/+03+004+5CRSWGS_84/").multipoint()
    assert math.isnan(multipoint.geometryN(0).z())
    assert multipoint.geometryN(1).z() == 5


@pytest.mark.parametrize("kind", [QgsPoint, QgsPointXY, lambda x, y: QgsGeometry(QgsPoint(x, y))])
def test_encode_takes_each_kind_of_point(kind):
    assert encode(kind(2, 1), "EPSG:4326", resolution=1e5) == "+01+002CRSWGS_84/"


def test_encode_takes_a_bare_line():
    assert encode(QgsLineString([1, 2], [3, 4]), "EPSG:4326").count("/") == 2


def test_warnings_are_python_warnings():
    with pytest.warns(UserWarning, match="outside the area"):
        decode("+48+002CRSVN-2000/").point()


def test_a_bad_argument_raises_our_error():
    with pytest.raises(Iso6709Error, match="resolution"):
        encode(QgsPoint(1, 2), "EPSG:4326", resolution=0)
