"""What every algorithm's outputs can rely on, tried with an algorithm that only writes."""

import csv

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from support.codes import having, pattern, says
from support.layers import TEMPORARY, Log, rows, run_algorithm
from support.writers import names, tables, writer
from trigpoint.geodesy.base.errors import InputError
from trigpoint.geodesy.base.messages import Message
from trigpoint.jobs.fields.column import Column
from trigpoint.processing_provider.outputs import shapes
from trigpoint.processing_provider.outputs.sinks import make_field

FORMATS = ["memory", "gpkg", "shp", "csv", "geojson", "xlsx"]


def carried(name, *values):
    return Column.carried(make_field(name, type(values[0])), list(values))


def destination(folder, extension):
    return TEMPORARY if extension == "memory" else str(folder / f"out.{extension}")


@pytest.mark.parametrize("extension", FORMATS)
def test_values_survive_every_format(tmp_path, extension):
    columns = [
        Column("id", "Point", ["Mühle", "007", None]),
        Column("east", "East", np.array([32_512_345.67891, np.nan, -1.5e-5])),
        Column("count", "Count", np.array([3, np.nan, -4]), int),
        Column("flag", "Flag", np.array([True, False, True])),
        Column("ratio", "Ratio", [np.inf, None, 0.25], float),
    ]
    layer = run_algorithm(writer(columns), FIRST=destination(tmp_path, extension))["FIRST"]

    def numbers(name):
        return [None if row[name] in (None, "") else float(row[name]) for row in rows(layer)]

    assert [row["id"] or None for row in rows(layer)] == ["Mühle", "007", None]
    assert numbers("east") == pytest.approx([32_512_345.67891, None, -1.5e-5], abs=1e-7)
    assert numbers("count") == [3, None, -4]
    assert numbers("flag") == [1, 0, 1]
    assert numbers("ratio") == [None, None, 0.25]
    assert layer.fields().field("id").alias() == "Point"


def test_shapes_of_every_kind():
    def written(make, count):
        layer = run_algorithm(writer(names(*"abc"[:count]), geometry=make))["FIRST"]
        return [row["geometry"].asWkt() for row in rows(layer)]

    nan, inf = np.nan, np.inf
    points = np.array([[1, 2, 3], [nan, nan, 4.0]])
    assert [text.replace("t Z", "tZ") for text in written(lambda: shapes.points(points), 2)] == [
        "PointZ (1 2 3)",
        "",
    ]
    lines = np.array(
        [[[0, 0], [1, 1], [2, 0]], [[5, 5], [6, 6], [inf, inf]], [[1, 1], [nan, nan], [inf, inf]]]
    )
    assert written(lambda: shapes.lines(lines), 3) == [
        "LineString (0 0, 1 1, 2 0)",
        "LineString (5 5, 6 6)",
        "",
    ]
    assert written(lambda: shapes.lines([lines[0], lines[1, :2]]), 2)[1] == "LineString (5 5, 6 6)"
    ring = np.array([[[0, 0], [1, 0], [0, 1], [0, 0.0]]])
    assert written(lambda: shapes.polygons(ring), 1) == ["Polygon ((0 0, 1 0, 0 1, 0 0))"]


def test_a_call_without_outputs_gets_the_usual_ones():
    results = run_algorithm(writer(names("a")))
    assert set(results) == {"FIRST", "REPORT", "NUMBER", "MISSING"}
    assert (results["NUMBER"], results["MISSING"]) == (2.5, None)
    with open(results["REPORT"], encoding="utf-8") as report:
        assert report.read() == "<p>Maß</p>"


def test_outputs_that_are_not_named_are_skipped():
    assert set(run_algorithm(writer(names("a")), SECOND=TEMPORARY)) == {
        "SECOND",
        "NUMBER",
        "MISSING",
    }


@pytest.mark.parametrize("extension", ["memory", "gpkg", "shp"])
def test_clashing_attributes_are_kept_under_another_name(tmp_path, extension):
    columns = [
        Column("id", "", ["A", "B"]),
        Column("redundancy", "", np.array([0.5, 0.25])),
        Column("east", "", np.array([1.5, 2.5])),
        carried("ID", "A", None),
        carried("East", 1.0, 2.0),
        carried("in_east", "x", "y"),
        carried("redundancy_old", 7, 8),
        carried("fid", 5, 5),
    ]
    results = run_algorithm(writer(columns), FIRST=destination(tmp_path, extension))
    second = rows(results["FIRST"])[1]
    assert (second["east"], second["in2_East"], second["in_east"]) == (2.5, 2.0, "y")
    assert second["redundancy"] == 0.25
    assert second["in_redunda" if extension == "shp" else "redundancy_old"] == 8
    assert second["in_fid" if extension == "gpkg" else "fid"] == 5
    assert "in_ID" not in second
    assert says(results.log.text, "field-renamed", old="East", new="in2_East")


def test_text_does_not_become_a_formula_in_a_csv(tmp_path):
    texts = ["=1+1", "+A1", "-B", "@SUM(A1)", " =x", "-12", "-1.5", "P-1", "-0,25"]
    columns = [*names(*texts), Column("v", "", np.full(9, -2.5)), carried("=cmd", *texts)]
    results = run_algorithm(writer(columns), FIRST=str(tmp_path / "out.csv"))
    with open(tmp_path / "out.csv", encoding="utf-8-sig", newline="") as file:
        header, *lines = csv.reader(file)
    expected = ["'" + text for text in texts[:5]] + texts[5:]
    assert header == ["id", "v", "'=cmd"]
    assert [line[0] for line in lines] == [line[2] for line in lines] == expected
    assert {float(line[1]) for line in lines} == {-2.5}
    assert says(results.log.text, "formula-quoted")


def test_text_is_untouched_in_other_formats(tmp_path):
    layer = run_algorithm(writer(names("=1+1")), FIRST=str(tmp_path / "out.gpkg"))["FIRST"]
    assert rows(layer)[0]["id"] == "=1+1"


def test_a_shapefile_says_when_it_cuts_text(tmp_path):
    results = run_algorithm(writer(names("ü" * 200)), FIRST=str(tmp_path / "out.shp"))
    assert says(results.log.warnings[0], "text-cut", field="id")


@pytest.mark.parametrize(
    "form", ["{path}", "{path}|layername={table}", "ogr:dbname='{path}' table=\"{table}\" (geom)"]
)
def test_outputs_share_a_geopackage_and_a_rerun_replaces_them(tmp_path, form):
    path = tmp_path / "the job.gpkg"
    outputs = {name: form.format(path=path, table=name.lower()) for name in ("FIRST", "SECOND")}
    run_algorithm(writer(names("a", "b")), **outputs)
    results = run_algorithm(writer(names("c")), **outputs)
    assert tables(path) == ["first", "second"]
    assert [[row["id"] for row in rows(results[name])] for name in outputs] == [["c"], ["c"]]
    assert QgsVectorLayer(f"{path}|layername=second").fields().field("id").alias() == "Point"


@pytest.mark.parametrize("given", [str, QgsVectorLayer])
def test_an_output_joins_the_geopackage_that_holds_the_input(tmp_path, given):
    path = str(tmp_path / "job.gpkg")
    run_algorithm(writer(names("given")), FIRST=path)
    results = run_algorithm(writer(names("new")), INPUT=given(path), FIRST=path)
    assert rows(results["FIRST"])[0]["id"] == "new"
    assert tables(path) == ["first", "job"]
    assert rows(QgsVectorLayer(f"{path}|layername=job"))[0]["id"] == "given"


@pytest.mark.parametrize("as_layer", [False, True])
@pytest.mark.parametrize("name", ["job.csv", "job.shp", "job.gpkg|layername=field"])
def test_an_input_is_never_overwritten(tmp_path, name, as_layer):
    path = str(tmp_path / name)
    run_algorithm(writer(names("given")), FIRST=path)
    given = QgsVectorLayer(path) if as_layer else path
    with pytest.raises(
        QgsProcessingException, match=pattern("overwrites", output="FIRST", other="INPUT")
    ):
        run_algorithm(writer(names("new")), INPUT=given, FIRST=path)
    assert rows(QgsVectorLayer(path))[0]["id"] == "given"


def test_two_outputs_cannot_be_one_shapefile(tmp_path):
    path = str(tmp_path / "out.shp")
    with pytest.raises(
        QgsProcessingException, match=pattern("overwrites", output="SECOND", other="FIRST")
    ):
        run_algorithm(writer(names("a")), FIRST=path, SECOND=path)


@pytest.mark.parametrize(
    ("fault", "said"),
    [
        (InputError(Message("Row {row} is wrong.", row=3)), having("Row 3 is wrong.")),
        (MemoryError(), pattern("out-of-memory")),
        (KeyError("slip"), pattern("own-fault", fault="KeyError: 'slip'")),
    ],
)
@pytest.mark.parametrize("extension", ["gpkg", "shp", "csv"])
def test_a_failure_is_a_message_and_leaves_no_files(tmp_path, extension, fault, said):
    outputs = {"FIRST": destination(tmp_path, extension), "REPORT": str(tmp_path / "report.html")}
    with pytest.raises(QgsProcessingException) as raised:
        run_algorithm(writer(names("a"), fault), **outputs)
    assert says(raised.value, said)
    assert "Traceback" not in str(raised.value)
    assert list(tmp_path.iterdir()) == []


def test_a_failure_spares_the_other_tables_of_a_geopackage(tmp_path):
    path = tmp_path / "job.gpkg"
    run_algorithm(writer(names("a")), FIRST=f"{path}|layername=older")
    with pytest.raises(QgsProcessingException):
        run_algorithm(writer(names("b"), MemoryError()), FIRST=f"{path}|layername=newer")
    assert tables(path) == ["older"]


def test_cancelling_while_writing_leaves_nothing_to_load(tmp_path):
    context, project = QgsProcessingContext(), QgsProject.instance()
    outputs = {
        "FIRST": QgsProcessingOutputLayerDefinition(TEMPORARY, project),
        "SECOND": QgsProcessingOutputLayerDefinition(str(tmp_path / "out.gpkg"), project),
    }
    log = Log(cancel_at=60)
    _, finished = writer([Column("n", "", np.arange(5000))]).create().run(outputs, context, log)
    assert not finished
    assert says(log.text, "cancelled")
    assert not context.layersToLoadOnCompletion()
    assert not context.temporaryLayerStore().count()
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("output", ["FIRST", "REPORT"])
def test_a_place_that_cannot_be_written_is_named(tmp_path, output):
    (tmp_path / "file").write_text("")
    path = tmp_path / "file" / ("out.gpkg" if output == "FIRST" else "out.html")
    with pytest.raises(QgsProcessingException, match=path.name) as raised:
        run_algorithm(writer(names("a")), **{output: str(path)})
    assert not says(raised.value, "own-fault")


@pytest.mark.parametrize("extension", ["shp", "csv"])
def test_text_is_utf8_unless_another_encoding_is_chosen(tmp_path, extension):
    def written(encoding):
        path = tmp_path / f"{encoding}.{extension}"
        output = QgsProcessingOutputLayerDefinition(str(path))
        output.createOptions = {"fileEncoding": encoding}
        run_algorithm(writer(names("Maß")), FIRST=output)
        return path.with_suffix(".dbf" if extension == "shp" else ".csv").read_bytes()

    assert "Maß".encode() in written("System")
    assert "Maß".encode("cp1252") in written("windows-1252")


@pytest.mark.parametrize("name", ["job.shp", "job.gpkg", "job.gpkg|layername=result"])
def test_a_rerun_refreshes_the_layer_in_the_project(tmp_path, name):
    path = str(tmp_path / name)
    layer = run_algorithm(writer(names("a")), FIRST=path)["FIRST"]
    QgsProject.instance().addMapLayer(layer)
    assert len(rows(layer)) == 1
    run_algorithm(writer([Column("n", "Number", np.arange(2)), *names("b", "c")]), FIRST=path)
    assert [(row["n"], row["id"]) for row in rows(layer)] == [(0, "b"), (1, "c")]
    assert (layer.featureCount(), layer.fields().field("n").alias()) == (2, "Number")


def test_layers_of_the_same_geopackage_stay_readable(tmp_path):
    path = tmp_path / "job.gpkg"
    run_algorithm(writer(names("given")), FIRST=f"{path}|layername=field")
    field = QgsProject.instance().addMapLayer(QgsVectorLayer(f"{path}|layername=field", "field"))
    assert len(rows(field)) == 1
    output = QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance())
    results = run_algorithm(writer(names("new")), INPUT=field.id(), FIRST=output)
    assert rows(field)[0]["id"] == "given"
    assert field.uniqueValues(1) == {"given"}
    assert results["FIRST"].uniqueValues(1) == {"new"}
    assert list(results.context.layersToLoadOnCompletion()) == [f"{path}|layername=first"]
