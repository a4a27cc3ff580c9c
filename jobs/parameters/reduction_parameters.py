"""The parameters that say how observations get from the ground to the grid.

The mathematics is imported only when a run needs it, to keep QGIS's start quick.
"""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...geodesy.base.errors import InputError
from ...geodesy.base.messages import Message, tr
from ...geodesy.model.corrections import Reduction
from ...geodesy.model.units import Units, length_symbol
from ...processing_provider.parameters.declaring import add_choice, add_number
from ...processing_provider.run import Run

if TYPE_CHECKING:
    from ...geodesy.model.result import Result
    from ...geodesy.model.survey import Survey
    from ...geodesy.projection.system import System

REDUCTION = "REDUCTION"
PROJECT_HEIGHT = "PROJECT_HEIGHT"
GEOID_SEPARATION = "GEOID_SEPARATION"
COMBINED_FACTOR = "COMBINED_FACTOR"
AZIMUTH_NORTH = "AZIMUTH_NORTH"
DECLINATION = "DECLINATION"


def add_reduction_parameters(algorithm: Any) -> None:
    add_choice(
        algorithm,
        REDUCTION,
        tr("Reduction"),
        tr(
            "Ground to grid reduces distances to the ellipsoid and then to the grid of the points' "
            "CRS, and directions from the arc to the chord. Leave it off for local grids and for "
            "distances that are reduced already."
        ),
        [tr("None"), tr("Ground to grid, from the CRS")],
        basic=True,
    )
    add_number(
        algorithm,
        PROJECT_HEIGHT,
        tr("Project height"),
        tr(
            "For ground to grid: the height of points that have none, in the unit of the "
            "coordinates. Empty: the mean height of the points they are sighted with."
        ),
    )
    add_geoid_separation(algorithm)
    add_number(
        algorithm,
        COMBINED_FACTOR,
        tr("Combined factor of a site grid"),
        tr("Grid ÷ ground length, such as 0.99960. Use it instead of ground to grid."),
        minimum=0.5,
        maximum=2,
        decimals=10,
    )
    add_choice(
        algorithm,
        AZIMUTH_NORTH,
        tr("Azimuths count from"),
        tr("True and magnetic azimuths are turned to grid north by the CRS's convergence."),
        [tr("Grid north"), tr("True north"), tr("Magnetic north")],
    )
    add_number(
        algorithm,
        DECLINATION,
        tr("Magnetic declination (decimal degrees)"),
        tr("Positive where magnetic north lies east of true north."),
        minimum=-180,
        maximum=180,
    )


def add_geoid_separation(algorithm: Any) -> None:
    add_number(
        algorithm,
        GEOID_SEPARATION,
        tr("Geoid separation (m)"),
        tr(
            "The height of the geoid above the CRS's ellipsoid, always in metres. It is added to "
            "all heights. Leave it 0 for ellipsoidal heights."
        ),
        0.0,
    )


def read_reduction(run: Run, crs: Any, units: Units) -> Reduction | None:
    """The reduction that the parameters ask for; None if observations are taken as they are."""
    from ...geodesy.projection.ground_to_grid import GroundToGrid
    from ...geodesy.projection.north import Azimuths, North
    from ...geodesy.projection.site_grid import SiteGrid
    from ...processing_provider.crs import system_of

    system = system_of(crs)
    if system is not None:
        _check_height_unit(run, system)
    north = North(run.choice(AZIMUTH_NORTH))
    azimuths = Azimuths(north, _read_declination(run, magnetic=north is North.MAGNETIC))
    factor = run.optional_number(COMBINED_FACTOR)
    height, separation = run.optional_number(PROJECT_HEIGHT), run.number(GEOID_SEPARATION)
    if not run.choice(REDUCTION):
        if height is not None or separation:
            run.warn(
                Message(
                    "The project height and the geoid separation have no effect unless the "
                    "reduction (REDUCTION) is set to ground to grid."
                )
            )
        if factor is None and north is North.GRID:
            return None
        return SiteGrid(factor, azimuths, system.projection if system else None)
    if factor is not None:
        raise InputError(
            Message(
                "Ground to grid and a combined factor would reduce the distances twice. Set the "
                "reduction (REDUCTION) to none, or clear COMBINED_FACTOR."
            )
        )
    if system is None:
        raise InputError(
            Message(
                "Ground to grid needs a projected CRS, and the points have none. Set the CRS, or "
                "set the reduction (REDUCTION) to none and give a combined factor."
            )
        )
    project_height = None if height is None else height * units.frame.metres
    return GroundToGrid(system.projected(), project_height, separation, azimuths)


def scale_warning(crs: Any, result: Result) -> Message | None:
    """A warning if the CRS's scale matters and was not allowed for, or on doubtful grounds."""
    from ...geodesy.checks.scale_advice import scale_advice
    from ...processing_provider.crs import system_of

    system = system_of(crs)
    if system is None or system.projection is None:
        return None
    return scale_advice(system.projection, result)


def scale_hints(crs: Any, survey: Survey, reduction: Reduction | None) -> list[Message]:
    """For a run that fails: the CRS's scale, if it is large and was not allowed for."""
    from ...geodesy.checks.scale_advice import failure_advice
    from ...processing_provider.crs import system_of

    system = system_of(crs)
    if reduction is not None or system is None or system.projection is None:
        return []
    advice = failure_advice(system.projection, survey)
    return [advice] if advice else []


def _read_declination(run: Run, magnetic: bool) -> float:
    declination = run.optional_number(DECLINATION)
    if magnetic and declination is None:
        raise InputError(
            Message("Magnetic azimuths need the declination on the day: fill in DECLINATION.")
        )
    if not magnetic and declination:
        raise InputError(
            Message(
                "A declination applies only to magnetic azimuths. Set AZIMUTH_NORTH to magnetic "
                "north, or clear DECLINATION."
            )
        )
    return math.radians(declination or 0.0)


def _check_height_unit(run: Run, system: System) -> None:
    if system.frame and not math.isclose(system.height_metres, system.frame.metres, rel_tol=1e-4):
        run.warn(
            Message(
                "The CRS has its heights in {vertical}, but they are read in the unit of the "
                "coordinates, {horizontal}. Convert them first if they differ.",
                vertical=length_symbol(system.height_metres),
                horizontal=length_symbol(system.frame.metres),
            )
        )
