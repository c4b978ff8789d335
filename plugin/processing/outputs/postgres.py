"""What we ask of a PostgreSQL server itself, beyond what QGIS's provider does."""

from __future__ import annotations

import contextlib
import json
import re
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsSqliteUtils,
)

from ...notation.messages import Iso6709Error
from . import problems

REFUSALS = (QgsProviderConnectionException, QgsException)
_RELATION = re.compile(r'Relation Name: (".*")\n\s*Schema: (".*")')


class Table(NamedTuple):
    """The same for a table by whatever host name, socket or service it is reached."""

    database: str
    schema: str
    name: str


def execute(uri: QgsDataSourceUri, statements: str) -> list[list[Any]]:
    """Several statements make one transaction."""
    metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
    try:
        return list(metadata.createConnection(uri.uri(False), {}).executeSql(statements))
    except REFUSALS as error:
        # QGIS puts the statement, or the address with its password, before the server's words.
        detail = " ".join(str(error).partition("ERROR:")[2].partition("HINT:")[0].split())
        cause = problems.NOT_SAVED.note(detail=detail) if detail else problems.NO_SERVER.note()
        raise Iso6709Error(cause.wrapped(problems.NOT_WRITTEN, output=uri.table())) from None


def quoted(*names: str) -> str:
    return ".".join('"{}"'.format(name.replace('"', '""')) for name in names if name)


def set_srid(uri: QgsDataSourceUri, table: str, column: str, code: int) -> None:
    names = ", ".join(map(QgsSqliteUtils.quotedString, (uri.schema(), table, column)))
    execute(uri, f"VALUES (UpdateGeometrySRID({names}, {code}))")


def identify(uri: QgsDataSourceUri) -> Table:
    started = "extract(epoch FROM pg_postmaster_start_time())"
    ((database, schema),) = execute(
        uri, f"VALUES (current_database() || ' ' || {started}, current_schema()::text)"
    )
    return Table(database, uri.schema() or schema, uri.table())


def tables_read(uri: QgsDataSourceUri) -> list[Table]:
    """The table itself, or those behind a view or a query, which the server's plan names."""
    tables = []
    with contextlib.suppress(Iso6709Error):  # QGIS will say what is wrong with the input.
        own = identify(uri)
        tables.append(own)
        is_query = own.name.startswith("(")
        query = own.name if is_query else f"TABLE {quoted(uri.schema(), own.name)}"
        ((plan,),) = execute(uri, f"EXPLAIN (VERBOSE, FORMAT YAML) {query}")
        for name, schema in _RELATION.findall(plan):
            tables.append(Table(own.database, json.loads(schema), json.loads(name)))
    return tables


class Swap:
    """Gives finished tables of one database the names of the old ones, all at once."""

    def __init__(self, uri: QgsDataSourceUri) -> None:
        self._uri = uri
        self._tables: list[tuple[Table, str]] = []

    def add(self, table: Table, draft: str) -> None:
        self._tables.append((table, draft))

    def commit(self) -> None:
        statements = ["SET LOCAL lock_timeout = '10s'"]
        for (_, schema, name), draft in self._tables:
            statements.append(f"DROP TABLE IF EXISTS {quoted(schema, name)}")
            statements.append(f"ALTER TABLE {quoted(schema, draft)} RENAME TO {quoted(name)}")
        execute(self._uri, "; ".join(statements))
        for (_, schema, name), draft in self._tables:
            for part in ("pkey", f"{self._uri.keyColumn() or 'id'}_seq"):
                old, new = quoted(schema, f"{draft}_{part}"), quoted(f"{name}_{part}")
                with contextlib.suppress(Iso6709Error):  # They work under any name.
                    execute(self._uri, f"ALTER TABLE IF EXISTS {old} RENAME TO {new}")
