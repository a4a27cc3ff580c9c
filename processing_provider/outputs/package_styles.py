"""QGIS's table of styles in a GeoPackage. QGIS 3.22 itself hangs if a style's name is taken."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

from ...geodesy.base.messages import tr
from .package_sql import Database, naming, transaction

TABLE = "layer_styles"
_PREFIX = "Trigpoint "
_DEFINITION = """CREATE TABLE IF NOT EXISTS layer_styles (
    id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT, f_table_schema TEXT,
    f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT, styleSLD TEXT,
    useAsDefault BOOLEAN, description TEXT, owner TEXT, ui TEXT,
    update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ', 'now')))"""


def make_room(path: str) -> None:
    """Give the file a table of styles, if it has none."""
    with naming(path), closing(Database(Path(path))) as database:
        if database.columns("main", TABLE):
            return
    with transaction(path) as database:
        database.rows(_DEFINITION)
        if not database.about("main", "gpkg_contents", TABLE):
            row = {"table_name": TABLE, "data_type": "attributes", "identifier": TABLE, "srs_id": 0}
            database.insert("gpkg_contents", row)


def save(path: str, table: str, text: str) -> None:
    """Make this QML the table's default style. The styles that the user has saved stay."""
    with transaction(path) as database:
        name = _PREFIX + table
        database.rows(
            "DELETE FROM layer_styles WHERE f_table_name = ? AND styleName = ?",
            values=[table, name],
        )
        database.rows(
            "UPDATE layer_styles SET useAsDefault = 0 WHERE f_table_name = ?", values=[table]
        )
        geometries = database.about("main", "gpkg_geometry_columns", table)
        row = {
            "f_table_catalog": "",
            "f_table_schema": "",
            "f_table_name": table,
            "f_geometry_column": geometries[0]["column_name"] if geometries else "",
            "styleName": name,
            "styleQML": text,
            "useAsDefault": 1,
            "description": tr("Made by Trigpoint, and replaced by its next run."),
        }
        database.insert(TABLE, row)


def styled_results(database: Database) -> set[str]:
    """The tables with a style of Trigpoint's, apart from field books, which have a form too."""
    if not database.columns("main", TABLE):
        return set()
    found = database.rows(
        "SELECT f_table_name FROM layer_styles WHERE styleName = ? || f_table_name "
        "AND styleQML NOT LIKE '%<editorlayout>tablayout%'",
        values=[_PREFIX],
    )
    return {table for (table,) in found}
