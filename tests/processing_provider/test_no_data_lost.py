"""Each format against each fault: every earlier file stays as it was, and the error says why."""

import os
import resource
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsRemappingSinkDefinition,
    QgsVectorLayer,
)

from support.codes import either, having, pattern, says
from support.layers import Log, make_layer, rows, run_algorithm
from support.sample_runs import CRS, GSI
from support.writers import contents, names, tables, writer
from trigpoint.geodesy.base.errors import InputError
from trigpoint.jobs.fields.column import Column
from trigpoint.plugin import example_project, field_book
from trigpoint.processing_provider.models import ShippedModel
from trigpoint.processing_provider.outputs import shapes
from trigpoint.processing_provider.outputs.record import read_record

VECTORS = ["gpkg", "shp", "csv", "geojson", "xlsx", "ods", "gml", "kml", "fgb", "sqlite", "tab"]
KINDS = [*VECTORS, "tif", "gkf", "html"]
NOBODY = 65534
MERCATOR = "PROJ:+proj=tmerc +lon_0={} +ellps=GRS80 +units=m"


def cannot_write(path, for_room=False):
    """GDAL and SQLite do not always tell that the disk is full."""
    reason = {"reason": either(pattern("disk-fault"), having("disk"))} if for_room else {}
    return either(
        pattern("no-room", path=str(path)), pattern("unwritable", path=str(path), **reason)
    )


def levelling():
    """Inputs in memory, since another user may not be able to read the examples."""
    return {
        "POINTS": make_layer([{"id": "A", "height": 10.0, "role": "fixed"}]),
        "OBSERVATIONS": make_layer([{"station": "A", "target": "B", "dh": 1.0}]),
        "DIMENSION": 1,
    }


def write(path, rows=2, log=None):
    """Run the algorithm that makes this kind of file; more rows make a larger one."""
    kind, path = path.suffix[1:], str(path)
    if kind == "tif":
        extent = f"500000,{500_000 + rows},5000000,5000020 [{CRS}]"
        run_algorithm("distortionmap", log, CRS=CRS, EXTENT=extent, CELL_SIZE=1, OUTPUT=path)
    elif kind == "gkf":
        run_algorithm("exportgama", log, **levelling(), DESCRIPTION="x" * rows, OUTPUT=path)
    elif kind == "html":
        run_algorithm("adjustnetwork", log, **levelling(), REPORT=path)
    else:
        texts = [os.urandom(20).hex() for _ in range(rows)]
        run_algorithm(writer(names(*texts)), log, FIRST=path)


def ids(source, **request):
    layer = QgsVectorLayer(str(source))
    wanted = QgsFeatureRequest(*request.values())
    return [feature["id"] for feature in layer.getFeatures(wanted)]


def sql(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as database:
        return database.execute(statement).fetchall()


def add_own_table(path, name):
    """A table of the user's, which Trigpoint did not write."""
    driver = ogr.GetDriverByName("GPKG")
    package = ogr.Open(str(path), 1) if path.exists() else driver.CreateDataSource(str(path))
    layer = package.CreateLayer(name, geom_type=ogr.wkbPoint)
    layer.CreateField(ogr.FieldDefn("id", ogr.OFTString))
    feature = ogr.Feature(layer.GetLayerDefn())
    feature["id"] = "mine"
    layer.CreateFeature(feature)


@contextmanager
def refused(folder, *said):
    before = contents(folder)
    with pytest.raises((QgsProcessingException, InputError)) as raised:
        yield
    assert all(says(raised.value, each) for each in said), str(raised.value)
    assert ".trigpoint-" not in str(raised.value)
    assert contents(folder) == before


@contextmanager
def room_for(size):
    """No file can grow beyond this many bytes, as on a full disk."""
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)


@contextmanager
def unprivileged():
    """Rights do not bind root."""
    user = os.getuid()
    os.setresuid(user or NOBODY, user or NOBODY, user)
    try:
        yield
    finally:
        os.setresuid(user, user, user)


@pytest.fixture
def public():
    """A folder that another user can enter."""
    folder = Path(tempfile.mkdtemp(dir="/tmp"))
    folder.chmod(0o777)
    yield folder
    folder.chmod(0o777)
    shutil.rmtree(folder)


@contextmanager
def locked(path, mode):
    script = "import sqlite3, sys; d = sqlite3.connect(sys.argv[1]); d.executescript(sys.argv[2])"
    command = [sys.executable, "-c", f"{script}; print(flush=True); input()", str(path), mode]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as other:
        other.stdout.readline()
        try:
            yield
        finally:
            other.communicate(b"\n")


@pytest.mark.parametrize("kind", KINDS)
def test_a_full_disk_a_read_only_folder_and_cancel(public, kind):
    path = public / f"out.{kind}"
    write(path)
    with refused(public, cannot_write(path)), room_for(3000):
        write(path, 500)
    with refused(public, pattern("cancelled")):
        write(path, 3, Log(cancel_at=100))
    public.chmod(0o555)
    for target in (path, public / f"new.{kind}"):
        with refused(public, pattern("read-only", path=str(target))), unprivileged():
            write(target)


@pytest.mark.parametrize("kind", [*VECTORS, "tif"])
def test_a_file_that_lacks_only_its_last_bytes_is_noticed(tmp_path, kind):
    write(tmp_path / f"out.{kind}", 500)
    largest = max(path.stat().st_size for path in tmp_path.iterdir() if path.suffix != ".qml")
    # A GeoPackage has got its style since, and a zipped file varies in size.
    short = {"gpkg": 40_000, "xlsx": 300, "ods": 300}.get(kind, 2)
    with refused(tmp_path, cannot_write(f"new.{kind}", for_room=True)), room_for(largest - short):
        write(tmp_path / f"new.{kind}", 500)


@pytest.mark.parametrize("kind", VECTORS)
def test_a_late_failure_keeps_the_earlier_result_and_a_rerun_replaces_it(tmp_path, kind):
    outputs = {"FIRST": str(tmp_path / f"out.{kind}"), "REPORT": str(tmp_path / "out.html")}
    numbers = Column("n", "", np.arange(2))
    run_algorithm(writer([*names("a", "b"), numbers]), **outputs)
    columns, files = [*names("c", "d"), numbers], set(contents(tmp_path))
    with refused(tmp_path, pattern("out-of-memory")):
        run_algorithm(writer(columns, MemoryError()), **outputs)
    results = run_algorithm(writer(columns), **outputs)
    assert sorted(row["id"] for row in rows(results["FIRST"])) == ["c", "d"]
    assert {path for path in contents(tmp_path) if path.suffix[-4:-3] != "-"} == files


def test_a_rerun_refreshes_the_raster_in_the_project(tmp_path):
    path = tmp_path / "out.tif"
    write(path)
    layer = QgsProject.instance().addMapLayer(QgsRasterLayer(str(path)))
    assert layer.dataProvider().sample(QgsPointXY(500_001, 5_000_001), 1)[1]
    write(path, 5)
    assert layer.dataProvider().xSize() == 5


def test_a_shapefile_without_geometry_is_its_table(tmp_path):
    write(tmp_path / "out.shp")
    results = run_algorithm(
        writer(names("a"), geometry=lambda: None), FIRST=str(tmp_path / "out.shp")
    )
    assert (results["FIRST"].source(), len(rows(results["FIRST"]))) == (
        str(tmp_path / "out.dbf"),
        1,
    )
    assert not (tmp_path / "out.shp").exists()


def test_a_write_protected_file_is_not_replaced(public):
    write(public / "out.shp")
    for file in public.iterdir():
        file.chmod(0o444 if file.suffix == ".dbf" else 0o666)
    with refused(public, pattern("read-only", path="out.dbf")), unprivileged():
        write(public / "out.shp")


@pytest.mark.skipif(os.getuid() != 0, reason="needs a second user")
def test_a_file_that_cannot_be_moved_brings_the_others_back(public):
    """As on Windows while it is open: in a sticky folder only its owner can rename a file."""
    outputs = {"FIRST": "a.shp", "SECOND": "b.gpkg", "REPORT": "c.html"}
    outputs = {name: str(public / file) for name, file in outputs.items()}
    run_algorithm(writer(names("a")), **outputs)
    for file in public.iterdir():
        file.chmod(0o666)
        os.chown(file, 0 if file.name == "c.html" else NOBODY, -1)
    public.chmod(0o1777)
    with refused(public, pattern("read-only", path="c.html")), unprivileged():
        run_algorithm(writer(names("b")), **outputs)


def test_a_format_that_drops_rows_is_refused(tmp_path):
    points = np.array([[1, 2], [np.nan, np.nan]])
    algorithm = writer(names("a", "b"), geometry=lambda: shapes.points(points))
    with refused(tmp_path, cannot_write("out.fgb")):
        run_algorithm(algorithm, FIRST=str(tmp_path / "out.fgb"))


@pytest.mark.parametrize(
    ("given", "made"),
    [
        ("job", "job.gpkg"),
        ("job.v2", "job.v2.gpkg"),
        ("job.SHP", "job.shp"),
        ("a.dbf", "a.dbf.shp"),
    ],
)
def test_a_name_is_completed_as_qgis_does_it(tmp_path, given, made):
    results = run_algorithm(writer(names("a")), FIRST=str(tmp_path / given))
    assert results["FIRST"].source() == str(tmp_path / made)
    assert ids(tmp_path / made) == ["a"]


@pytest.mark.parametrize("name", ["job", "link.gpkg"])
def test_another_name_of_the_input_does_not_erase_it(tmp_path, name):
    path = tmp_path / "job.gpkg"
    add_own_table(path, "job")
    (tmp_path / "link.gpkg").symlink_to(path)
    run_algorithm(writer(names("new")), INPUT=str(path), FIRST=str(tmp_path / name))
    assert (ids(path), ids(f"{path}|layername=first")) == (["mine"], ["new"])


@pytest.mark.parametrize("other", ["job", "JOB.gpkg"])
def test_two_names_of_one_new_geopackage_share_it(tmp_path, other):
    path = tmp_path / "job.gpkg"
    run_algorithm(writer(names("a")), FIRST=str(path), SECOND=str(tmp_path / other))
    assert tables(path) == ["first", "second"]


@pytest.mark.parametrize(
    ("given", "output", "hit"),
    [
        ("job.dbf", "job.shp", "job."),
        ("job.shp", "job.dbf", "job.dbf"),
        ("job.shp", "hard.html", "job.shx"),
        ("table.csv", "table.csvt", "table.csvt"),
        ("table.csv", "table.shp", "table.prj"),
    ],
)
def test_the_sidecars_of_an_input_are_spared(tmp_path, given, output, hit):
    write(tmp_path / "job.shp")
    write(tmp_path / "table.csv")
    (tmp_path / "table.csvt").write_text("String")
    shutil.copy(tmp_path / "job.prj", tmp_path / "table.prj")
    os.link(tmp_path / "job.shx", tmp_path / "hard.html")
    outputs = {"FIRST" if output.endswith(".shp") else "REPORT": str(tmp_path / output)}
    with refused(tmp_path, pattern("overwrites", other="INPUT", path=having(hit))):
        run_algorithm(writer(names("new")), INPUT=str(tmp_path / given), **outputs)


def test_a_shapefile_beside_its_input_can_be_rerun_and_spares_that_style(tmp_path):
    (tmp_path / "job.csv").write_text("id,x\na,1\n")
    parameters = {"INPUT": str(tmp_path / "job.csv"), "FIRST": str(tmp_path / "job.shp")}
    for name in "ab":
        run_algorithm(writer(names(name)), **parameters)
    (tmp_path / "job.qml").write_text("<qgis/>")
    log = Log()
    assert writer(names("c")).create().run(parameters, QgsProcessingContext(), log)[1]
    assert says(log.text, "style-kept", path="job.qml")
    assert (ids(tmp_path / "job.shp"), (tmp_path / "job.qml").read_text()) == (["c"], "<qgis/>")


@pytest.mark.parametrize(
    ("name", "stale"), [("a.shp", "a.qix"), ("a.csv", "a.csvt"), ("a.tif", "a.tif.ovr")]
)
def test_the_sidecars_of_the_earlier_result_go_with_it(tmp_path, name, stale):
    write(tmp_path / name)
    (tmp_path / stale).write_text("Integer")
    write(tmp_path / name)
    assert not (tmp_path / stale).exists()


@pytest.mark.parametrize("own", ["parcels", "job", "first"])
def test_a_lone_output_keeps_the_users_tables_and_does_not_pile_up(tmp_path, own):
    path = tmp_path / "job.gpkg"
    add_own_table(path, own)
    for name in "ab":
        results = run_algorithm(writer(names(name)), FIRST=str(path))
    assert [row["id"] for row in rows(results["FIRST"])] == ["b"]
    assert tables(path) == sorted([own, "first_2" if own == "first" else "first"])
    assert ids(f"{path}|layername={own}") == ["mine"]


@pytest.mark.parametrize("marked", [True, False])
def test_the_path_alone_still_opens_the_result_beside_a_layer_added_since(tmp_path, marked):
    path = tmp_path / "points.gpkg"
    run_algorithm(writer(names("a")), FIRST=str(path))
    if not marked:  # as the first release wrote it
        sql(path, "UPDATE gpkg_contents SET description = ''")
    add_own_table(path, "added")
    results = run_algorithm(writer(names("b")), FIRST=str(path))
    assert results["FIRST"].source() == str(path)
    assert (ids(path), tables(path)) == (["b"], ["added", "points"])


def test_an_import_spares_the_tables_of_a_field_book(tmp_path):
    path = tmp_path / "book.gpkg"
    field_book.create(path, QgsCoordinateReferenceSystem(CRS), "gon")
    for _ in range(2):
        run_algorithm("importsurvey", INPUT=GSI, CRS=CRS, POINTS=str(path), OBSERVATIONS=str(path))
    assert tables(path) == ["observations", "observations_2", "points", "points_2"]
    assert ids(f"{path}|layername=points") == []


def test_a_merged_table_has_its_crs_index_extent_and_count(tmp_path):
    path = tmp_path / "job.gpkg"
    for table, meridian in (("a", 10), ("b", 11), ("a", 12)):
        algorithm = writer(names(*map(str, range(300))), crs=MERCATOR.format(meridian))
        run_algorithm(algorithm, FIRST=f"{path}|layername={table}")
    for table, meridian in (("b", 11), ("a", 12)):
        layer = QgsVectorLayer(f"{path}|layername={table}")
        assert f"+lon_0={meridian} " in layer.crs().toProj()
        assert (layer.featureCount(), layer.extent()) == (300, QgsRectangle(0, 1, 598, 599))
        assert ids(layer.source(), within=QgsRectangle(399, 400, 401, 402)) == ["200"]
        assert sql(path, f"SELECT rtreecheck('rtree_{table}_geom')") == [("ok",)]
    ((blob, system),) = sql(
        path, "SELECT geom, srs_id FROM a, gpkg_contents WHERE table_name = 'a' LIMIT 1"
    )
    assert int.from_bytes(blob[4:8], "little") == system
    assert sql(path, "PRAGMA foreign_key_check") == []
    assert layer.dataProvider().deleteFeatures([1])
    assert sql(path, "SELECT count(*) FROM rtree_a_geom") == [(299,)]


def test_a_raster_in_a_geopackage_is_not_replaced(tmp_path):
    path = tmp_path / "dem.gpkg"
    gdal.GetDriverByName("GPKG").Create(str(path), 2, 2, 1).SetGeoTransform((0, 1, 0, 2, 0, -1))
    with refused(tmp_path, pattern("holds-raster")):
        run_algorithm(writer(names("a")), FIRST=f"{path}|layername=dem")
    results = run_algorithm(writer(names("a")), FIRST=str(path))
    assert (len(rows(results["FIRST"])), gdal.Open(str(path)).RasterXSize) == (1, 2)


def test_a_file_that_is_no_geopackage_is_not_replaced(tmp_path):
    (tmp_path / "job.gpkg").write_text("Not what its name says." * 10)
    with refused(tmp_path, pattern("unwritable", path="job.gpkg", reason=pattern("not-a-package"))):
        write(tmp_path / "job.gpkg")


@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_a_geopackage_that_cannot_grow_takes_back_the_commit_of_another(tmp_path, journal):
    small, large = tmp_path / "small.gpkg", tmp_path / "large.gpkg"
    outputs = {"FIRST": str(small), "SECOND": str(large), "REPORT": str(tmp_path / "r.html")}
    run_algorithm(writer(names("a")), **outputs)
    (tmp_path / "r.html").write_text("earlier")
    sql(large, "CREATE TABLE ballast AS SELECT zeroblob(500000)")
    sql(small, f"PRAGMA journal_mode = {journal}")

    def state():
        with closing(sqlite3.connect(small)) as database:
            return sorted(database.iterdump()), large.read_bytes(), set(contents(tmp_path))

    before = state()
    with pytest.raises(QgsProcessingException, match=cannot_write("large.gpkg")), room_for(400_000):
        run_algorithm(writer(names(*"b" * 1000)), **outputs)
    assert state() == before
    assert (ids(small), (tmp_path / "r.html").read_text()) == (["a"], "earlier")


@pytest.mark.parametrize(
    "mode",
    ["BEGIN EXCLUSIVE", "BEGIN; DELETE FROM gpkg_extensions", "BEGIN; SELECT count(*) FROM job"],
)
def test_a_geopackage_that_another_program_holds_is_refused_promptly(tmp_path, mode):
    path = tmp_path / "job.gpkg"
    write(path)
    start = time.monotonic()
    with refused(tmp_path, pattern("locked", path=str(path))), locked(path, mode):
        run_algorithm(writer(names("b")), FIRST=str(path), REPORT=str(tmp_path / "r.html"))
    assert time.monotonic() - start < 10


@pytest.mark.parametrize("name", ["mine.gpkg", "mine.gpkg|layername=other", "mine.shp", "mine.csv"])
def test_appending_happens_wholly_or_not_at_all(tmp_path, name):
    path = str(tmp_path / name)
    columns = [Column("n", "", np.arange(1))]
    run_algorithm(writer([*names("mine"), *columns]), FIRST=path)
    mapping = QgsRemappingSinkDefinition()
    mapping.setDestinationFields(QgsVectorLayer(path).fields())
    mapping.addMappedField("id", QgsProperty.fromField("id"))
    output = QgsProcessingOutputLayerDefinition(path)
    output.setRemappingDefinition(mapping)
    with refused(tmp_path, pattern("out-of-memory")):
        run_algorithm(writer(names("lost"), MemoryError()), FIRST=output)
    run_algorithm(writer(names("one", "two")), FIRST=output)
    assert ids(path) == ["mine", "one", "two"]
    if "csv" not in name:
        assert ids(path, within=QgsRectangle(1.5, 2.5, 2.5, 3.5)) == ["two"]
        assert QgsVectorLayer(path).extent() == QgsRectangle(0, 1, 2, 3)


@pytest.mark.parametrize("kind", ["sqlite", "xlsx"])
def test_a_named_table_leaves_the_others_in_any_format(tmp_path, kind):
    path, columns = tmp_path / f"job.{kind}", [*names("a"), Column("n", "", np.arange(1))]
    for table in ("one", "two", "one"):
        run_algorithm(writer(columns), FIRST=f"ogr:dbname='{path}' table=\"{table}\" (geom)")
    assert tables(path) == ["one", "two"]


def test_a_shipped_model_writes_all_its_outputs_or_none(provider, tmp_path):
    path, report = tmp_path / "job.gpkg", tmp_path / "report.html"
    add_own_table(path, "job")
    loaded = QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance())
    outputs = {"adjust:Points": str(path), "extract:Suspects": loaded, "adjust:Report": str(report)}

    def run(log=None):
        return run_algorithm(ShippedModel("filetosuspects"), log, INPUT=GSI, CRS=CRS, **outputs)

    with refused(tmp_path, pattern("cancelled")):
        run(Log(cancel_at=100))
    results = run()
    assert tables(path) == ["adjust_points", "extract_suspects", "job"]
    assert list(results.context.layersToLoadOnCompletion()) == [
        f"{path}|layername=extract_suspects"
    ]
    record = read_record(QgsVectorLayer(f"{path}|layername=adjust_points"))
    assert (record.algorithm, record.report) == ("trigpoint:filetosuspects", str(report))


def test_the_desktop_leaves_no_part_of_a_file_on_a_full_disk(tmp_path):
    crs = QgsCoordinateReferenceSystem(CRS)
    field_book.create(tmp_path / "whole.gpkg", crs, "gon")
    for size in (20_000, (tmp_path / "whole.gpkg").stat().st_size - 1):
        with refused(tmp_path, cannot_write("book.gpkg")), room_for(size):
            field_book.create(tmp_path / "book.gpkg", crs, "gon")
    with refused(tmp_path, cannot_write(".csv")), room_for(100):
        example_project.build(QgsProject.instance(), tmp_path / "example")
