import pytest

A, B = "+21.0285+105.8542/", "-33.8568+151.2153/"
URN = "urn:ogc:def:crs:EPSG:6.6:4326"


def position(numbers, srs=f' srsName="{URN}"'):
    return f"<p:GPL_CoordinateTuple><p:tuple{srs}>{numbers}</p:tuple></p:GPL_CoordinateTuple>"


def test_features_give_their_fields_and_tuples(read):
    table = read(
        f"""<Features xmlns="urn:example">
        <member><Works gml:id="w1"><name>Mill</name>
          <site>{position("&#10; 35.5   139.25 ")}</site>
          <gate xlink:href="#g1"/><gate xlink:href="#g2"/></Works></member>
        <member><Gate gml:id="g1"><site kind="x">{position("1 2")}</site><name>East</name></Gate>
        </member><member><Gate gml:id="g2"><name>Lost</name></Gate></member>
        </Features>""",
        "a.xml",
    )
    assert table.names == ["gml_id", "name", "gate", "position"]
    assert table.rows == [
        ["w1", "Mill", "#g1 #g2", f"35.5 139.25 <{URN}>"],
        ["g1", "East", "", f"1 2 <{URN}>"],
        ["g2", "Lost", "", ""],
    ]
    assert table.lines == [3, 5, 6]


@pytest.mark.parametrize(
    ("document", "points"),
    [
        (position("50.42 -22,59"), [f"50.42 -22,59 <{URN}>"]),
        (position("1 2", ""), ["1 2"]),
        (
            f'<a srsName="x:1">{position("1 2", "")}{position("3 4")}</a>',
            ["1 2 <x:1>", f"3 4 <{URN}>"],
        ),
        (f"<point>\n{A}\n</point>", [A]),
        (f"\n<?xml version='1.0'?><a><p><![CDATA[{A}]]></p></a>", [A]),
        (f"<a><p>bad</p><b><p>{A}</p></b><p/></a>", ["bad", A, ""]),
        ("<a><p>+35-170</p><p>N21E105</p></a>", ["+35-170", "N21E105"]),
        (f"<a><b><p>{A}</p></b><f>{position('1 2')}</f></a>", [A, f"1 2 <{URN}>"]),
        ("<a><p>+99+105/</p></a>", ["+99+105/"]),
        (f"<a><p>{A}</p>{position('1 2')}</a>", [A, f"1 2 <{URN}>"]),
    ],
)
def test_tuples_and_strings_are_found(read, document, points):
    assert read(document, "a.xml").rows == [[point] for point in points]


def test_a_string_in_a_feature_is_a_field(read):
    table = read(f"<a><f><old>{A}</old>{position('1 2')}</f></a>", "a.xml")
    assert table.rows == [[A, f"1 2 <{URN}>"]]


def test_xml_is_known_by_its_content(read):
    assert read(f'<a><p n="1">{A}</p></a>', "a.dat").values == [[1, A]]


def test_many_comments_may_come_first(read):
    assert read("<!-- <gpx> -->\n" * 1000 + f"<p>{A}</p>", "a.xml").lines == [1001]


def test_a_very_long_set_gives_every_tuple(read):
    table = read("<a>" + "<tuple>1 2</tuple>" * 100_005 + "</a>", "a.xml")
    assert table.points == ["1 2"] * 100_005


@pytest.mark.parametrize("encoding", ["Shift_JIS", "EUC-JP", "GBK", "UTF-16"])
def test_a_declared_encoding_is_used(read, encoding):
    document = f'<?xml version="1.0" encoding="{encoding}"?><p name="東京">{A}</p>'
    assert read(document.encode(encoding), "a.xml").rows == [["東京", A]]


@pytest.mark.parametrize(
    ("document", "code"),
    [
        (f'<!DOCTYPE a [<!ENTITY e "{A}">]><a>&e;</a>', "xml-doctype"),
        ("<a>&e;</a>", "bad-xml"),
        (f"<a><p>{A}</p>", "bad-xml"),
        ("<a>" * 257, "xml-too-deep"),
        ("<a>1</a>", "no-strings"),
        ("<a>" + "x" * (4 * 2**20 + 1) + "</a>", "line-too-long"),
        ("<p " + " ".join(f'a{n}=""' for n in range(2001)) + f">{A}</p>", "too-many-columns"),
        ('<?xml version="1.0" encoding="x"?><a/>', "unknown-encoding"),
        (b'<?xml version="1.0" encoding="ascii"?><a>\xff</a>', "wrong-encoding"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_a_refusal_names_its_cause(refusal, document, code):
    assert refusal(document, "a.xml").code == code


def test_an_earthquake_bulletin_gives_its_hypocentre(read, shared):
    table = read(shared / "data" / "jma_earthquake.xml")
    (row,) = (dict(zip(table.names, cells)) for cells in table.rows)
    assert (row["position"], row["datum"]) == ("+37.5+141.6-50000/", "日本測地系")
    assert (row["Name"], row["Code"], row["Magnitude"]) == ("福島県沖", "289", "4.1")
    assert (row["description"][:2], table.lines) == ("北緯", [31])


def records(read, document, **options):
    table = read(document, "a.xml", **options)
    return [{k: v for k, v in zip(table.names, row) if v} for row in table.rows]


def test_siblings_and_outer_records_give_fields(read):
    document = f"""<routes><title>All</title>
    <route n="1"><stop><id>N1-2</id><at><p q="x">{A}</p></at><name>a</name></stop><name>R</name>
    </route><route n="2"><stop><id>N1-3</id><tag>x</tag><tag>y</tag></stop>
    <stop><at><p>bad</p></at><depth unit="m">3</depth></stop></route><route n="3"/></routes>"""
    assert records(read, document) == [
        {"n": "1", "route_name": "R", "id": "N1-2", "q": "x", "name": "a", "position": A},
        {"n": "2", "id": "N1-3", "tag": "x y"},
        {"n": "2", "depth": "3", "depth_unit": "m", "position": "bad"},
        {"n": "3"},
    ]


def test_a_sibling_gives_way_to_the_column_of_strings(read):
    document = f"<a><position>3</position><at>{A}</at></a>"
    assert records(read, document) == [{"position_2": "3", "position": A}]


def test_a_string_in_a_feature_without_a_tuple_is_no_point(read):
    document = f"<a><f><old>{A}</old></f><f><old>{B}</old>{position('1 2')}</f></a>"
    assert read(document, "a.xml").rows == [[A, ""], [B, f"1 2 <{URN}>"]]


def test_a_string_may_be_an_attribute(read):
    document = f'<a><p n="1" at="{A}"/><p n="2"/></a>'
    assert records(read, document) == [{"n": "1", "position": A}, {"n": "2"}]


def test_strings_under_several_names_each_give_a_row(read):
    document = f"<a><leg><from>{A}</from><to>{B}</to><n>1</n></leg><leg><to>{A}</to></leg></a>"
    assert records(read, document) == [
        {"n": "1", "element": "from", "position": A},
        {"n": "1", "element": "to", "position": B},
        {"element": "to", "position": A},
    ]
    assert read(document, "a.xml", columns="to").points == [B, A]


def test_a_stray_string_among_remarks_is_a_field(read):
    places = "".join(f"<p><at>+{n}.5+100.5/</at><note>{n} m</note></p>" for n in range(10, 30))
    found = records(read, f"<a><p><note>{B}</note><at>{A}</at></p>{places}</a>")
    assert (len(found), found[0]) == (21, {"note": B, "position": A})


def test_an_element_that_repeats_only_late_loses_nothing(read):
    lone = f"<route><name>{'x' * 100}</name><p>{A}</p></route>" * 2000
    table = read(f"<a>{lone}<route><p>{A}</p><p>{B}</p></route></a>", "a.xml")
    assert table.points == [A] * 2001 + [B]
