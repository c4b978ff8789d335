"""The words and marks that people put around coordinates, and a text as a row of them.

A text becomes a sentence with one symbol for each token, so that the grammar is the same in every
language: ``21 độ 30 phút Bắc`` and ``21 deg 30 min N`` are both ``9 ° 9 ' H``.

    9  digits          H  a hemisphere        u  a unit of length    |  the end of a cell
    e  an exponent     L  an axis's label     Z  a height's label    ?  anything unknown

Signs, marks and punctuation stand for themselves.
"""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from ..arrangement import CELL_JOINER

NUMBER = r"9(?:[.,]9)?"
TOKEN_LIMIT = 80

_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
_END = rf"(?!{_LETTER})"
_MARK_END = rf"(?:{_END}|(?=[NSEWBĐTСЮВЗ]{_END}))"  # as in 16sN and 588758mE


def _vietnamese(*words: str) -> str:
    """Each word composed, decomposed, and without its diacritics."""
    spellings = []
    for word in words:
        apart = unicodedata.normalize("NFD", word)
        plain = "".join(c for c in apart if not unicodedata.combining(c))
        spellings += [word, apart, plain, plain.replace("đ", "d")]
    # Icelandic Ð is often typed for Đ.
    return "|".join(dict.fromkeys(spellings)).replace("đ", "[đð]").replace(" ", "[ _]?")


LATITUDE_WORDS = rf"latitude|lat|φ|{_vietnamese('vĩ độ', 'vĩ')}|широт[аы]|шир|عرض(?: جغراف\w+)?"
LONGITUDE_WORDS = (
    rf"longitude|long|lon|lng|λ|{_vietnamese('kinh độ', 'kinh')}|долгот[аы]|долг|طول(?: جغراف\w+)?"
)
_HEIGHT_WORDS = (
    rf"altitude|alt|elevation|elev|ele|height|ht|h|z|{_vietnamese('độ cao', 'cao độ')}"
    "|высота|ارتفاع"
)
_AFTER_LABEL = r"""\.?(?:\ ?\((?:°|m|deg)\))?(?:["']?\ *[:=]\ *["']?)?"""
_AFTER_HEMISPHERE = r"\.?(?:\ *[:=])?"


def _label(words: str) -> str:
    return rf"""(?:["'](?=[\w ]+["']\ *:))?(?:gps[ _]?)?(?:{words}){_END}{_AFTER_LABEL}"""


def _hemisphere(words: str) -> str:
    return rf"(?:(?:{words}){_END}|\((?:{words})\)){_AFTER_HEMISPHERE}"


class _Word(NamedTuple):
    pattern: str
    symbol: str
    meaning: str = ""
    vietnamese: bool = False


# The first that fits counts. Russian texts often have the Latin letters that look the same.
_WORDS = (
    _Word("[0-9]+", "9"),
    _Word(CELL_JOINER, "|"),
    _Word(rf"[^\S{CELL_JOINER}]+", " "),
    _Word(r"(?<=[0-9])e[-+][0-9]{1,2}(?!\w|\.[0-9])", "e"),
    _Word(_label(LATITUDE_WORDS + r"|b(?=\ *=)|ш(?=\ *[:=])"), "L", "Lat"),
    _Word(_label(LONGITUDE_WORDS + r"|l(?=\ *=)|д(?=\ *[:=])"), "L", "Lon"),
    _Word(_label("northing"), "L", "N"),
    _Word(_label("easting"), "L", "E"),
    _Word(_label("x|х"), "L", "X"),
    _Word(_label("y|у"), "L", "Y"),
    _Word(_label(_HEIGHT_WORDS), "Z"),
    # A line of CSV quotes each number, and doubles the mark for seconds.
    _Word(r'(?<=[0-9NSEW])"[,;] ?"(?=[-+0-9NSEW])', ";"),
    _Word(r'(?<=[0-9])""', '"'),
    _Word(r"""''|``|\"""", '"'),
    _Word("`", "'"),
    _Word(r"[°*^⁰ᵒ]|(?<=[0-9])о(?= ?[0-9])", "°"),
    _Word(r"[-+.,':;_/]", ""),
    _Word("[|&]", ";"),
    _Word(rf"(?:degrees?|degs?|{_vietnamese('độ')}|градус\w*|град|гр){_MARK_END}\.?", "°"),
    _Word(rf"(?:minutes?|mins?|{_vietnamese('phút')}|минут\w*|мин){_MARK_END}\.?", "'"),
    _Word(rf"(?:seconds?|secs?|{_vietnamese('giây')}|секунд\w*|сек){_MARK_END}\.?", '"'),
    _Word(r"درجه(?: و(?= [0-9]+ ?دق))?", "°"),
    _Word(r"دق[یي]قه(?: و(?= [0-9.]+ ?ثان))?", "'"),
    _Word(r"ثان[یي]ه", '"'),
    _Word(_hemisphere(r"north|n|[сc]\.? ?ш|север\w*|сев|с|شمال[یي]?"), "H", "N"),
    _Word(_hemisphere(r"south|(?<=\()s(?=\))|ю\.? ?ш|южн\w*|юг|ю|جنوب[یي]?"), "H", "S"),
    _Word(_hemisphere(r"east|e|е|[вb]\.? ?д|вост\w*|в|شرق[یي]?"), "H", "E"),
    _Word(_hemisphere(r"west|w|з\.? ?д|запад\w*|зап|з|غرب[یي]?"), "H", "W"),
    _Word(_hemisphere(_vietnamese("bắc", "b", "vb")), "H", "N", vietnamese=True),
    _Word(_hemisphere("nam"), "H", "S", vietnamese=True),
    _Word(_hemisphere(_vietnamese("đông") + "|k?[đð]"), "H", "E", vietnamese=True),
    _Word(_hemisphere(_vietnamese("tây", "t")), "H", "W", vietnamese=True),
    _Word(rf"(?:and|{_vietnamese('và')}|и|و){_END}", ";"),
    _Word(rf"(?:met(?:re|er)s?|{_vietnamese('mét')}|м|متر){_END}", "u", "m"),
    _Word(rf"(?:ft|feet){_MARK_END}", "u", "ft"),
    # What these letters mean depends on their neighbours: see _BY_CONTEXT.
    _Word(rf"(?-i:d){_MARK_END}", "d", "E", vietnamese=True),
    _Word(rf"(?-i:D){_END}", "D", "E", vietnamese=True),
    _Word(rf"m{_MARK_END}", "m", "m"),
    _Word(rf"s{_MARK_END}{_AFTER_HEMISPHERE}", "s", "S"),
    _Word(rf"o{_MARK_END}", "o", "O"),
    _Word(rf"{_LETTER}+|.", "?"),
)
_WORD = re.compile("|".join(f"({word.pattern})" for word in _WORDS), re.IGNORECASE | re.DOTALL)
# Each replacement is as long as what it replaces.
_BY_CONTEXT = (
    (re.compile(rf"[dD]( ?{NUMBER} ?)[m']"), r"°\1'"),
    (re.compile(r"(?<=9)d"), "°"),
    (re.compile(rf"(?<=9)o(?=[9Hs]| {NUMBER} ?')"), "°"),
)
_LETTER_SECONDS = re.compile(rf"([dD] ?9 ?m ?{NUMBER} ?)s")
# Beside 151d12m10E, the last letter of 33d52m10S is a hemisphere too.
_BARE_SECONDS = re.compile(rf"(?<!H)(?<!H )(?<![.,9])9[dD] ?9 ?m ?{NUMBER} ?H")
# In a number that fills its cell, as Java writes 1.8588590E7, the letter is no hemisphere.
_UNSIGNED_EXPONENT = re.compile(r"(?<![^|])[-+]?9\.9(H9)(?![^|])")
_SCIENTIFIC = re.compile(r"[-+]?[0-9]\.[0-9]+[eE][0-9]{1,2}")
_OTHERWISE = str.maketrans("dDsom", "HHHHu")


class Token(NamedTuple):
    start: int
    end: int
    meaning: str
    vietnamese: bool


class Sentence(NamedTuple):
    """``symbols`` has a character for each of the ``tokens``."""

    symbols: str
    tokens: list[Token]

    def place(self, first: int, last: int) -> tuple[int, int]:
        """The positions in the text of the tokens from ``first`` up to ``last``."""
        return self.tokens[first].start, self.tokens[last - 1].end


def read_sentence(text: str, start: int, end: int) -> Sentence:
    """A text with too many tokens ends in an unknown one."""
    symbols, tokens = "", list[Token]()
    quote = ""  # that a label has opened, as in "lat": "21.5"
    for match in _WORD.finditer(text, start, end):
        if len(tokens) == TOKEN_LIMIT:
            return Sentence(symbols + "?", [*tokens, Token(match.start(), end, "", False)])
        word = _WORDS[(match.lastindex or 1) - 1]
        if match[0] == quote:
            quote = ""
            continue
        if word.symbol in ("L", "Z") and match[0][-1] in "\"'":
            quote = match[0][-1]
        symbols += word.symbol or match[0]
        tokens.append(Token(*match.span(), word.meaning, word.vietnamese))
    for match in list(_UNSIGNED_EXPONENT.finditer(symbols))[::-1]:
        first, last = match.span(1)
        end = tokens[last - 1].end
        if _SCIENTIFIC.fullmatch(text, tokens[match.start()].start, end):
            symbols = f"{symbols[:first]}e{symbols[last:]}"
            tokens[first:last] = [Token(tokens[first].start, end, "", False)]
    if not _BARE_SECONDS.search(symbols):
        symbols = _LETTER_SECONDS.sub(r'\1"', symbols)
    for pattern, replacement in _BY_CONTEXT:
        symbols = pattern.sub(replacement, symbols)
    return Sentence(symbols.translate(_OTHERWISE), tokens)
