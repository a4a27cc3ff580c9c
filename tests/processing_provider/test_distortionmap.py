from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsRasterLayer

from support.codes import pattern, says
from support.earth import Earth
from support.layers import Log, point_layer, run_algorithm
from trigpoint.jobs.scale import distortion as distortion_job

EXTENT = "495000,795000,5490000,5510000 [EPSG:25832]"
RADIUS = 6_381_600


@pytest.fixture
def mapped(tmp_path):
    def run(log=None, **parameters):
        path = str(tmp_path / "map.tif")
        results = run_algorithm("distortionmap", log, OUTPUT=path, **parameters)
        dataset = gdal.Open(results["OUTPUT"])
        band = dataset.GetRasterBand(1)
        cells = np.frombuffer(band.ReadRaster(), np.float32).reshape(band.YSize, band.XSize)
        return results, np.where(cells == band.GetNoDataValue(), np.nan, cells.astype(float))

    return run


@pytest.fixture
def dem(tmp_path):
    """Three columns of one degree from 8° east: 2000 m, no data, 0 m; stored in half metres."""
    path = str(tmp_path / "dem.tif")
    dataset = gdal.GetDriverByName("GTiff").Create(path, 3, 1, 1, gdal.GDT_Int16)
    dataset.SetGeoTransform((8, 1, 0, 50, 0, -1))
    system = osr.SpatialReference()
    system.ImportFromEPSG(4258)
    dataset.SetProjection(system.ExportToWkt())
    dataset.WriteRaster(0, 0, 3, 1, np.array([4000, -9999, 0], np.int16).tobytes())
    dataset.GetRasterBand(1).SetNoDataValue(-9999)
    dataset.GetRasterBand(1).SetScale(0.5)
    del dataset
    return path


def utm_scale(x, y):
    return pyproj.Proj(25832).get_factors(*Earth(25832).place(x, y)).meridional_scale


def test_cells_and_statistics(mapped, monkeypatch):
    monkeypatch.setattr(distortion_job, "_STRIP", 30)
    results, cells = mapped(EXTENT=EXTENT, CELL_SIZE=10_000)
    x, y = np.meshgrid(np.arange(500e3, 795e3, 1e4), [5_505_000.0, 5_495_000.0])
    expected = (utm_scale(x, y) - 1) * 1e6
    assert cells == pytest.approx(expected, abs=2e-4)
    statistics = [results[name] for name in ("MINIMUM", "MAXIMUM", "MEAN", "RMS")]
    rms = np.sqrt((expected**2).mean())
    assert statistics == pytest.approx([-400, expected.max(), expected.mean(), rms], abs=2e-4)
    assert not results.log.warnings


def test_the_ramp_is_white_at_zero_and_stays_with_the_file(mapped):
    results, _ = mapped(EXTENT=EXTENT, CELL_SIZE=10_000)
    layer = QgsRasterLayer(results["OUTPUT"])
    assert layer.crs().authid() == "EPSG:25832"
    assert (layer.extent().xMinimum(), layer.extent().yMaximum()) == (495_000, 5_510_000)
    renderer = layer.renderer()
    assert -renderer.classificationMin() == renderer.classificationMax() >= results["MAXIMUM"]
    short, true, long = (renderer.shader().shade(ppm)[1:4] for ppm in (-400, 0, 400))
    assert short[2] > short[0] and min(true) > 240 and long[0] > long[2]


def test_a_dem_in_another_crs_gives_the_combined_factor(mapped, dem):
    area = {"EXTENT": "425000,650000,5470000,5545000 [EPSG:25832]", "CELL_SIZE": 75_000}
    scale = utm_scale(np.array([462.5e3, 537.5e3, 612.5e3]), np.full(3, 5_507_500))
    expected = (scale / (1 + np.array([2040, 340, 40]) / RADIUS) - 1) * 1e6
    results, cells = mapped(DEM=dem, GEOID_SEPARATION=40, **area)
    assert cells[0] == pytest.approx(expected * (1, np.nan, 1), abs=0.01, nan_ok=True)
    assert says(results.log.warnings[0], "dem-gaps", count=1)
    _, cells = mapped(DEM=dem, GEOID_SEPARATION=40, HEIGHT=300, **area)
    assert cells[0] == pytest.approx(expected, abs=0.01)


def test_candidates_are_judged_on_the_same_ground(mapped):
    extent = "12,15,47,50 [EPSG:4258]"
    results, cells = mapped(EXTENT=extent, CRS="EPSG:25832", CELL_SIZE=2000)
    corners = pyproj.Proj(25832).get_factors([12, 15], [50, 47]).meridional_scale
    assert (results["MINIMUM"], results["MAXIMUM"]) == pytest.approx(
        (np.array(corners) - 1) * 1e6, abs=15
    )
    assert np.isnan(cells[0, -1]) and np.isnan(cells[-1, 0])
    assert not results.log.warnings


def test_a_layer_or_the_crs_alone_is_enough(mapped):
    layer = point_layer([{"x": 500e3, "y": 5500e3}, {"x": 510e3, "y": 5501e3}])
    results, cells = mapped(INPUT=layer)
    assert cells.shape == (50, 500)
    assert results["MAXIMUM"] == pytest.approx((utm_scale(509_990, 5500e3) - 1) * 1e6, abs=1e-3)
    results, _ = mapped(CRS="EPSG:32632", CELL_SIZE=20_000)
    assert results["MINIMUM"] == pytest.approx(-400, abs=2)
    assert results["MAXIMUM"] == pytest.approx(981, abs=150)  # at the zone's edge on the equator


def test_an_area_of_use_across_the_antimeridian(mapped):
    _, cells = mapped(CRS="EPSG:3460", CELL_SIZE=20_000)
    assert cells.shape[1] < 40 and np.isfinite(cells).mean() > 0.85


def test_an_equal_area_crs_shows_its_distortion_in_the_worst_direction(mapped):
    area = {"EXTENT": "5495000,5505000,1995000,2005000 [EPSG:3035]", "CELL_SIZE": 10_000}
    results, _ = mapped(**area)
    assert results["MEAN"] == pytest.approx(0, abs=1e-3)
    assert says(results.log.warnings[0], "map-understates")
    factors = pyproj.Proj(3035).get_factors(*Earth(3035).place(5.5e6, 2e6))
    assert mapped(MEASURE=1, **area)[0]["MEAN"] == pytest.approx(
        (factors.tissot_semimajor - 1) * 1e6, abs=0.01
    )


def test_cells_outside_the_domain_have_no_value(mapped):
    results, cells = mapped(EXTENT="0,6e7,0,1e7 [EPSG:25832]", CELL_SIZE=2e7)
    assert np.isfinite(cells[0]).tolist() == [True] + [False] * 2
    assert says(results.log.warnings[0], "cells-outside", count=2)


@pytest.mark.parametrize(
    ("parameters", "advice"),
    [
        ({}, pattern("input-no-crs")),
        ({"EXTENT": "9,10,50,51 [EPSG:4326]"}, pattern("crs-no-scale")),
        ({"EXTENT": EXTENT, "CELL_SIZE": 1}, pattern("map-too-large")),
        ({"EXTENT": "5e7,6e7,0,1e6 [EPSG:25832]", "CELL_SIZE": 1e6}, pattern("empty-map")),
        ({"CRS": "PROJ:+proj=tmerc +lon_0=7.1 +ellps=GRS80"}, pattern("no-area-of-use")),
    ],
)
def test_refusals_leave_no_file(mapped, tmp_path, parameters, advice):
    with pytest.raises(QgsProcessingException, match=advice):
        mapped(**parameters)
    assert not list(tmp_path.iterdir())


def test_a_single_point_is_no_area(mapped):
    with pytest.raises(QgsProcessingException, match=pattern("no-area")):
        mapped(INPUT=point_layer([{"x": 500e3, "y": 5500e3}]))


def test_cancelling_leaves_no_file(mapped, tmp_path):
    with pytest.raises(QgsProcessingException, match=pattern("cancelled")):
        mapped(Log(cancel_at=10), CRS="EPSG:2056")
    assert not list(tmp_path.iterdir())


def test_neither_a_geopackage_nor_an_input_is_overwritten(tmp_path, dem):
    package = tmp_path / "survey.gpkg"
    package.write_bytes(b"precious")
    before = Path(dem).read_bytes()
    for parameters in (
        {"OUTPUT": str(package)},
        {"OUTPUT": dem, "DEM": dem},
        {"OUTPUT": dem, "INPUT": dem},
    ):
        with pytest.raises(QgsProcessingException):
            run_algorithm("distortionmap", CRS="EPSG:25832", CELL_SIZE=50_000, **parameters)
    assert (package.read_bytes(), Path(dem).read_bytes()) == (b"precious", before)
