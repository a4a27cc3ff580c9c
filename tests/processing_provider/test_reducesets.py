import math
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from support.codes import pattern, says
from support.gama import imported
from support.layers import TEMPORARY, make_layer, point_layer, rows, rows_by, run_algorithm
from support.reading import UNREAD
from support.sightings import rounds

TARGETS = {"A": (359.9995, 88.0, 120.0), "B": (75.25, 95.5, 80.0), "C": (200.5, 60.0, 45.0)}


def reduce(readings, **parameters):
    return run_algorithm("reducesets", OBSERVATIONS=make_layer(readings), **parameters)


def test_means_and_instrument_errors():
    readings = [
        {**row, "hi": 1.5, "ht": 1.3, "code": "nail"} for row in rounds(TARGETS, (0, 60), 12, -20)
    ]
    results = reduce(readings)
    means = rows_by(results["OUTPUT_OBSERVATIONS"], "target")
    assert (results["MEANS"], results["OUTLIERS"], len(means)) == (9, 0, 3)
    for name, truth in TARGETS.items():
        fields = ("direction", "zenith", "slope_dist", "collim", "index_err", "pointings", "ht")
        assert [means[name][field] for field in fields] == pytest.approx([*truth, 12, -20, 4, 1.3])
        assert (means[name]["code"], means[name]["status"]) == ("nail", "ok")
    assert "+12.0" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_the_scatter_of_a_mean_in_gon():
    readings = [
        {"station": "S", "target": "A", "direction": value, "distance": length}
        for value, length in ((399.999, 10.001), (0.001, 10.003), (0.003, 10.005))
    ]
    (mean,) = rows(reduce(readings, ANGLE_UNIT=1)["OUTPUT_OBSERVATIONS"])
    fields = ("direction", "scat_dir", "sdm_dir", "distance", "scat_dist")
    assert [mean[field] for field in fields] == pytest.approx([0.001, 2, 2 / 3**0.5, 10.003, 0.002])
    assert mean["angle_unit"] == "gon"
    assert "sd_dir" not in mean  # the instrument model is left to the adjustment


def test_packed_angles_stay_packed():
    readings = [
        {"station": "S", "target": "A", "direction": value} for value in (10.5959, 191.0001)
    ]
    (mean,) = rows(reduce(readings, ANGLE_UNIT=2)["OUTPUT_OBSERVATIONS"])
    assert (mean["direction"], mean["angle_unit"]) == (11, "dms")


@pytest.mark.parametrize(("parameters", "unit"), [({}, None), ({"DISTANCE_UNIT": 3}, "usft")])
def test_a_length_unit_is_kept_but_not_invented(parameters, unit):
    mean = rows(reduce(rounds(TARGETS), **parameters)["OUTPUT_OBSERVATIONS"])[0]
    assert (mean.get("dist_unit"), mean["slope_dist"]) == (unit, pytest.approx(120))


@pytest.mark.parametrize("drop", [False, True])
def test_an_outlier(drop):
    readings = rounds(TARGETS, (0, 0, 0))
    readings[7]["slope_dist"] += 0.06
    results = reduce(
        readings, DROP_OUTLIERS=drop, OUTPUT_OBSERVATIONS=TEMPORARY, OUTPUT_POINTINGS=TEMPORARY
    )
    assert results["OUTLIERS"] == 1
    assert "slope distance S → B (row 8)" in results.log.warnings[0]
    (pointing,) = (row for row in rows(results["OUTPUT_POINTINGS"]) if row["status"] == "outlier")
    assert pointing["source_row"] == 8
    assert pointing["deviation"] == pytest.approx(0.06 if drop else 0.05)
    to_b = [row for row in rows(results["OUTPUT_OBSERVATIONS"]) if row["target"] == "B"]
    expected = [(80, "ok"), (80.06, "excluded")] if drop else [(80.01, "outlier")]
    assert [(round(row["slope_dist"], 9), row["status"]) for row in to_b] == expected


def test_other_observations_and_correlations_pass_through_to_the_same_adjustment():
    level = {name: s * math.sin(math.radians(z)) for name, (_, z, s) in TARGETS.items()}
    others = [
        {
            "station": "S",
            "obs_east": 1000.0,
            "obs_north": 2000.0,
            "sd_east": 0.01,
            "sd_north": 0.02,
            "cov_xy": 1e-4,
        },
        {"station": "A", "obs_east": 1000.01, "obs_north": 2000 + level["A"]},
        {"station": "S", "target": "A", "d_east": 0.0, "d_north": level["A"] + 0.004},
        {"station": "A", "target": "B", "dh": 1.0, "length": 300.0},
    ]
    readings = make_layer([*rounds(TARGETS, (0, 90), 5), *others])
    reduced = run_algorithm(
        "reducesets",
        OBSERVATIONS=readings,
        OUTPUT_OBSERVATIONS=TEMPORARY,
        OUTPUT_COVARIANCES=TEMPORARY,
    )
    direct = run_algorithm("adjustnetwork", OBSERVATIONS=readings)
    chained = run_algorithm(
        "adjustnetwork",
        OBSERVATIONS=reduced["OUTPUT_OBSERVATIONS"],
        COVARIANCES=reduced["OUTPUT_COVARIANCES"],
    )
    assert (chained["DOF"], chained["SIGMA0"]) == (direct["DOF"], pytest.approx(direct["SIGMA0"]))
    assert not any(says(chained.log.warnings, code) for code in UNREAD)
    assert rows(reduced["OUTPUT_OBSERVATIONS"])[-1]["length"] == 300


def test_sights_between_known_points_are_drawn():
    points = point_layer([{"id": "S", "x": 0, "y": 0}, {"id": "A", "x": 0, "y": 120}])
    means = rows_by(reduce(rounds(TARGETS), POINTS=points)["OUTPUT_OBSERVATIONS"], "target")
    assert (means["A"]["geometry"].length(), means["B"]["geometry"].isNull()) == (120, True)


def test_nothing_to_reduce():
    with pytest.raises(QgsProcessingException, match=pattern("no-readings")):
        reduce([{"station": "A", "target": "B", "dh": 1.0}])


@pytest.mark.parametrize("reduced_first", [True, False])
def test_a_real_network_gives_gamas_figures(reference, reduced_first):
    layers = imported(reference / "instruments" / "network.gsi")
    if reduced_first:
        means = run_algorithm("reducesets", OBSERVATIONS=layers["OBSERVATIONS"])
        layers["OBSERVATIONS"] = means["OUTPUT_OBSERVATIONS"]
    results = run_algorithm("adjustnetwork", **layers, SD_DIRECTION=1, SD_DISTANCE=1, SD_PPM=0)
    kinds = [row["kind"] for row in rows(results["OUTPUT_OBSERVATIONS"])]
    assert (kinds.count("direction"), kinds.count("distance"), results["DOF"]) == (100, 100, 137)
    assert results["SIGMA0"] == pytest.approx(0.52, abs=0.005)
    points = rows_by(results["OUTPUT_POINTS"])
    apart = points["BP00"]["geometry"].distance(points["BP06"]["geometry"])
    assert apart == pytest.approx(59.4542, abs=1e-4)
