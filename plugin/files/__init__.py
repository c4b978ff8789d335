"""Tables, XML and videos to rows, and rows to files."""

from . import problems
from .cell_patterns import mangled
from .column_types import Column, Types
from .opening import open_table
from .output import Output
from .replacement import replacing
from .table import Batch, Block, Table, TableOptions, columns_of, unique_names
from .writing import open_output
from .xml.writing import XmlPoint

__all__ = [
    "Batch",
    "Block",
    "Column",
    "Output",
    "Table",
    "TableOptions",
    "Types",
    "XmlPoint",
    "columns_of",
    "mangled",
    "open_output",
    "open_table",
    "problems",
    "replacing",
    "unique_names",
]
