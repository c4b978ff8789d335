"""Names in words, EPSG's aliases, and the identifiers that we write."""

import pytest
from pyproj import CRS
from qgis.core import QgsPoint

from iso6709_tools.api import decode, encode
from iso6709_tools.plugin.crs.identifiers import Hint, write_identifier, write_urn
from iso6709_tools.plugin.notation.messages import Iso6709Error
from iso6709_tools.plugin.notation.model import Form
from iso6709_tools.plugin.register.entries import Contents, Entry
from iso6709_tools.plugin.register.lookup import Register
from support import read

pytestmark = pytest.mark.usefixtures("plugin")
FREE = Hint(free_text=True)
A = "21°01'42.60\"N 105°51'15.12\"E"
OWN = Register(Contents(entries=(Entry("us:XY", "crs", {"code": "EPSG:5897"}, aliases=("LV95",)),)))


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("WGS 84 (EPSG:4326) + EGM96 height", "EPSG:4326+5773"),
        ("EPSG:4326, heights on EGM2008", "EPSG:4326+3855"),
        ("VN-2000 (EPSG:4756) + Hòn Dấu", "EPSG:4756+5727"),
        ("VN-2000 + Hon Dau 1992 height (EPSG:5727)", "EPSG:4756+5727"),
        ("WGS 84 + EGM96 height (EPSG:4326)", "EPSG:4326+5773"),
        ("WGS 84 + EGM96 height (EPSG:9707)", "EPSG:9707"),
        ("WGS 84 (EPSG:4326) + ellipsoidal height", "EPSG:4979"),
        ("NAD83 (EPSG:4269) + NAVD88 height (ftUS)", "EPSG:4269+6360"),
        ("NAD83 + NAVD88 (EPSG:4269+6360)", "EPSG:4269+6360"),
        ("CH1903+ / LV95 (EPSG:2056)", "EPSG:2056"),
        ("VN2000 (EPSG:5897)", "EPSG:5897"),
        ("VN-2000:Khánh Hòa (EPSG:9217)", "EPSG:9217"),
        ("NAD83 (EPSG:6318)", "EPSG:6318"),
        ("WGS84 UTM 48N, EPSG:32648", "EPSG:32648"),
        ("grid of our Tokyo office (EPSG:6677)", "EPSG:6677"),
        ("GPS (EPSG:4326)", "EPSG:4326"),
        ("Lambert (IGNF:RGF93LAMB93.IGN69)", "IGNF:RGF93LAMB93.IGN69"),
    ],
)
def test_all_of_a_name_is_honoured(text, code):
    assert Register().resolve(text, FREE).code == code


@pytest.mark.parametrize(
    "text",
    [
        "VN2000 (EPSG:4326)",
        "EPSG:4326 (VN-2000)",
        "hệ VN 2000 EPSG:4326",
        "Tokyo (EPSG:4326)",
        "WGS 84 (EPSG:4979) + EGM96 height",
        "WGS 84 (EPSG:4979) + site datum",
        "EPSG:4326 + heights from the old bench mark",
        "EGM2008 (EPSG:9707)",
        "EPSG:4326+5715 (MSL height)",
        "EPSG:4269+5703, NAVD88 height (ftUS)",
        "WGS 84 / UTM zone 48N (EPSG:4326)",
        "VN-2000 / UTM zone 49N (EPSG:3405)",
        "UTM 49 (EPSG:32648)",
        "VN-2000:Khánh Hòa (EPSG:5897)",
        "us:XY (EPSG:5899)",
    ],
)
def test_a_name_that_conflicts_with_its_code_is_refused(text):
    with pytest.raises(Iso6709Error) as caught:
        OWN.resolve(text, FREE)
    assert caught.value.code in ("ambiguous-crs", "conflicting-name")


def test_such_a_name_rejects_its_row():
    texts = (f"{A} 12.5mHt <WGS 84 (EPSG:4979) + EGM96 height>", f"{A} <VN2000 (EPSG:4326)>")
    assert read(*texts)["REJECTED_COUNT"] == 2


def test_a_name_in_brackets_is_read_in_2008():
    assert decode("+35.7+139.7CRS<Tokyo>/", strict=True).crs == ":".join(
        CRS("Tokyo").to_authority()
    )


@pytest.mark.parametrize(
    ("alias", "code"),
    [
        ("GD49", "EPSG:4272"),
        ("LV95", "EPSG:2056"),
        ("RGF93 / Lambert-93", "EPSG:2154"),
        ("JGD2011 (vertical) height", "EPSG:6695"),
        ("JGD2011 + JGD2011 (vertical) height", "EPSG:6697"),
        ("OSGB36 + Newlyn height", "EPSG:4277+5701"),
    ],
)
def test_epsgs_aliases_and_former_names_are_read(alias, code):
    assert Register().resolve(alias, FREE).code == code


def test_an_alias_of_several_crss_or_a_bare_number_is_refused():
    for text, cause in (("S-42", "ambiguous-crs"), ("425", "unknown-crs")):
        with pytest.raises(Iso6709Error) as caught:
            Register().resolve(text, FREE)
        assert caught.value.code == cause


def test_a_registers_name_comes_before_an_alias_of_epsgs():
    assert OWN.resolve("LV95", FREE).code == "us:XY"


@pytest.mark.parametrize(
    ("given", "code"),
    [
        ("IGNF:RGF93G+IGNF:IGN69", "IGNF:RGF93G+IGN69"),
        ("IGNF:RGF93G+EPSG:5720", "IGNF:RGF93G+EPSG:5720"),
        ("IGNF:RGF93G+5720", "IGNF:RGF93G+EPSG:5720"),
        ("EPSG:4171+IGNF:IGN69", "EPSG:4171+IGNF:IGN69"),
        ("EPSG:4326+ESRI:105700", "EPSG:4326+ESRI:105700"),
        ("IGNF:RGF93LAMB93.IGN69", "IGNF:RGF93LAMB93.IGN69"),
        ("ESRI:102718", "ESRI:102718"),
        ("IAU_2015:49900", "IAU_2015:49900"),
    ],
)
def test_what_we_write_for_any_register_is_known_to_proj_and_reads_back(given, code):
    crs = Register().resolve(given)
    assert write_identifier(crs, Form.SHORT) == code
    assert len(CRS(code).axis_info) == len(crs.axes)
    for name in (code, write_identifier(crs, Form.URL), write_urn(crs)):
        assert Register().resolve(name).code == code


@pytest.mark.parametrize("code", ["ESRI:102718", "EPSG:4326+ESRI:105700"])
def test_no_url_is_invented_for_a_register_that_has_none(code):
    assert write_identifier(Register().resolve(code), Form.URL) == code


def test_a_compound_crs_of_ign_is_written_in_2008_by_its_parts():
    text = encode(QgsPoint(700000, 6600000, 35), "IGNF:RGF93LAMB93.IGN69", resolution=1)
    assert text == "+46.50000+003.00000+35CRSIGNF:RGF93G+IGN69/"
    assert decode(text, strict=True).numbers == (3, 46.5, 35)  # IGN puts the longitude first.


def test_a_registers_name_joined_to_a_vertical_crs_reads_back():
    for text in ("us:XY+EPSG:5727", "us:XY+5727"):
        assert write_urn(OWN.resolve(text)) == "us:XY+EPSG:5727"
