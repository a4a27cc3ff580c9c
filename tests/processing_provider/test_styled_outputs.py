"""Every algorithm's layers arrive styled, however it is run and wherever they go."""

from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsVectorLayer,
)

import trigpoint
from support.layers import TEMPORARY, make_layer, point_layer, rows, rows_by, run_algorithm
from support.maps import Map, has_colour, legend
from support.process import Profile
from trigpoint.processing_provider.styles import sheet
from trigpoint.processing_provider.styles.magnification import magnifications
from trigpoint.processing_provider.styles.sight_styles import (
    style_field_observations,
    style_proposed,
)
from trigpoint.report.colours import BLUE, GREEN, ORANGE, SKY, VERMILION

ROOT = Path(trigpoint.__file__).parent
OUTPUTS = ("OUTPUT_POINTS", "OUTPUT_ELLIPSES", "OUTPUT_OBSERVATIONS")


def example(name):
    files = {
        key: ROOT / "examples" / f"{name}_{key.lower()}.csv" for key in ("POINTS", "OBSERVATIONS")
    }
    return {**{key: str(file) for key, file in files.items()}, "CRS": "EPSG:25832"}


def shows_the_blunder(points, ellipses, observations):
    drawn, named = Map([points, ellipses, observations]), rows_by(points)
    ends = np.array([(named[name]["east"], named[name]["north"]) for name in ("N2", "N5")])
    assert len(drawn.places(GREEN)) > 300 and {"CP1", "N5"} < set(drawn.labels)
    return drawn.shows(VERMILION, *ends.mean(axis=0), radius=8)


def test_temporary_layers():
    results = run_algorithm("adjustnetwork", **example("network"))
    assert shows_the_blunder(*(results[name] for name in OUTPUTS))


@pytest.mark.parametrize("extension", ["gpkg", "shp", "geojson"])
def test_files_keep_the_style_of_the_latest_run(tmp_path, extension):
    files = {name: str(tmp_path / f"{name}.{extension}") for name in OUTPUTS}
    for exclude in ("", "12:distance"):
        run_algorithm("adjustnetwork", **example("network"), **files, EXCLUDE=exclude)
        layers = [QgsVectorLayer(file) for file in files.values()]
        assert shows_the_blunder(*layers) == (not exclude)
        assert ("Left out" in legend(layers[-1])) == bool(exclude)
        del layers


def test_a_rerun_into_an_open_geopackage_replaces_only_its_own_styles(tmp_path):
    tables = {name: f"{tmp_path / 'job.gpkg'}|layername={name}" for name in OUTPUTS}
    first = run_algorithm("adjustnetwork", **example("network"), **tables)
    assert first["OUTPUT_POINTS"].featureCount() == 9
    first["OUTPUT_OBSERVATIONS"].saveStyleToDatabase("Mine", "", True, "")
    run_algorithm("adjustnetwork", **example("network"), **tables, EXCLUDE="12:distance")
    again = QgsVectorLayer(tables["OUTPUT_OBSERVATIONS"])
    assert "Left out" in legend(again)
    saved = rows(QgsVectorLayer(f"{tmp_path / 'job.gpkg'}|layername=layer_styles"))
    assert sorted((row["styleName"], row["useAsDefault"]) for row in saved) == [
        ("Mine", False),
        *((f"Trigpoint {name}", True) for name in sorted(OUTPUTS)),
    ]


def test_in_a_model(provider):
    model, child = QgsProcessingModelAlgorithm("m"), QgsProcessingModelChildAlgorithm()
    child.setAlgorithmId("trigpoint:adjustnetwork")
    child.setChildId("adjust")
    for name, value in example("network").items():
        child.addParameterSources(
            name, [QgsProcessingModelChildParameterSource.fromStaticValue(value)]
        )
    outputs = {name: QgsProcessingModelOutput(name, name) for name in OUTPUTS}
    for name, output in outputs.items():
        output.setChildId("adjust")
        output.setChildOutputName(name)
    child.setModelOutputs(outputs)
    model.addChildAlgorithm(child)
    model.updateDestinationParameters()
    names = {item.description(): item.name() for item in model.destinationParameterDefinitions()}
    results = run_algorithm(model, **dict.fromkeys(names.values(), TEMPORARY))
    assert shows_the_blunder(*(results[names[name]] for name in OUTPUTS))


def test_under_qgis_process(tmp_path):
    profile = Profile(tmp_path / "profile")
    (profile.plugins / "trigpoint").symlink_to(ROOT)
    profile.enable()
    package = tmp_path / "job.gpkg"
    profile.run("trigpoint:adjustnetwork", **example("network"), **dict.fromkeys(OUTPUTS, package))
    assert shows_the_blunder(*(QgsVectorLayer(f"{package}|layername={n.lower()}") for n in OUTPUTS))


def test_a_huge_layer_shows_only_its_troubles_from_afar(monkeypatch):
    monkeypatch.setattr(sheet, "_HUGE", 10)
    layer = run_algorithm("adjustnetwork", **example("network"))["OUTPUT_OBSERVATIONS"]
    far = Map([layer], (670_000, 5_880_000, 690_000, 5_900_000))
    assert len(far.places(VERMILION)) and not len(far.places(SKY))
    assert len(Map([layer]).places(SKY))


def test_a_traverse_shows_its_closure_and_a_broken_tolerance():
    layer = run_algorithm("adjusttraverse", **example("traverse"))["OUTPUT_TRAVERSE"]
    (row,) = rows(layer)
    (label,) = Map([layer]).labels
    assert label == f"{row['traverse']}   1:{row['ratio']:.0f}"
    assert legend(layer) == ["Traverse"]
    strict = run_algorithm("adjusttraverse", **example("traverse"), TOLERANCE_RATIO=10**7)
    pixels = Map([strict["OUTPUT_TRAVERSE"]]).pixels
    assert (pixels[..., 0] - pixels[..., 2] > 25).sum() > 5000


def test_each_method_is_drawn_at_its_magnified_shift():
    layer = run_algorithm("comparetraversemethods", **example("traverse"))["OUTPUT_COMPARISON"]
    ((_, _, factor),) = magnifications(layer)
    for method, colour in (("compass", BLUE), ("transit", ORANGE), ("candida", GREEN)):
        row = max((r for r in rows(layer) if r["method"] == method), key=lambda r: r["shift"])
        x, y = row["east"] + factor * row["shift_e"], row["north"] + factor * row["shift_n"]
        assert Map([layer], (x - 160, y - 120, x + 160, y + 120)).shows(colour, x, y, 8)


def test_the_cuts_of_three_rays_make_a_magnified_triangle():
    stations = {"A": (0, 0, 45.001), "B": (200, 0, 315.0), "C": (100, 300, 180.0)}
    points = point_layer([{"id": name, "x": x, "y": y} for name, (x, y, _) in stations.items()])
    rays = make_layer([{"station": n, "target": "P", "azimuth": s[2]} for n, s in stations.items()])
    outputs = dict.fromkeys(("OUTPUT_CUTS", "OUTPUT_POINTS"), TEMPORARY)
    results = run_algorithm("intersection", POINTS=points, OBSERVATIONS=rays, **outputs)
    layer, centre = results["OUTPUT_CUTS"], rows_by(results["OUTPUT_POINTS"])["P"]
    ((_, _, factor),) = magnifications(layer)
    drawn = Map([layer], (60, 70, 140, 130))
    for cut in rows(layer):
        x, y = (centre[axis] + factor * (cut[axis] - centre[axis]) for axis in ("east", "north"))
        assert np.hypot(x - 100, y - 100) > 5 and drawn.shows(BLUE, x, y)


def test_the_railway_network_stays_legible(reference):
    book = run_algorithm("importsurvey", INPUT=str(reference / "gama/plane/railway-survey.gkf"))
    results = run_algorithm("adjustnetwork", **{k: book[k] for k in ("POINTS", "OBSERVATIONS")})
    layers = [results[name] for name in OUTPUTS]
    assert Map(layers).labels == []
    point = rows(layers[0])[400]
    x, y = point["east"], point["north"]
    near = Map(layers, (x - 80, y - 60, x + 80, y + 60))
    assert point["id"] in near.labels and len(near.places(SKY)) > 500


def test_imported_sights_are_lines_and_unused_ones_dotted():
    ends = {"station": "A", "target": "B"}
    sights = [{**ends, "use": use, "wkt": f"LineString(0 {use}0, 100 {use}0)"} for use in (0, 1)]
    layer = make_layer(sights, "LineString")
    style_field_observations(layer)
    drawn = Map([layer], (-30, -59.9, 130, 60.1))
    solid, dotted = (drawn.around(25, y, 50)[50].min(axis=-1) < 200 for y in (10, 0))
    assert solid.all() and 0.2 < dotted.mean() < 0.7


def test_proposed_sights_are_numbered_and_the_first_is_boldest():
    sights = [
        {"station": "A", "target": "B", "rank": rank, "wkt": f"LineString(0 {y}, 100 {y})"}
        for rank, y in ((1, 30), (2, 0), (9, -30))
    ]
    layer = make_layer(sights, "LineString")
    style_proposed(layer)
    drawn = Map([layer], (-30, -60, 130, 60))
    widths = [has_colour(drawn.around(10, y, 10), GREEN).sum() for y in (30, 0, -30)]
    assert widths[0] > widths[1] > widths[2] > 0
    assert sorted(drawn.labels) == ["1", "2", "9"]
