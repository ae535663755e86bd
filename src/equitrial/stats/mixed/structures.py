"""Covariance structures, in the parameters that PROC MIXED prints, on which Kenward-Roger depends."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from equitrial.stats.arrays import Floats, floats

_IMAGINARY = 1e-30
_STEP = 1e-5
_FIRST_CORRELATION = 0.4


class Parameter(NamedTuple):
    name: str
    start: float
    """For errors of variance 1. Choose an ordinary value: on no boundary, and no stationary point."""
    power: int
    """Of the response's unit: 2 for a variance, 1 for a standard deviation, 0 for a correlation."""


@dataclass(frozen=True)
class Structure:
    """The covariance of all occasions. A subject's is the part that belongs to their own occasions.

    `matrix` maps (..., parameters) to (..., occasions, occasions). It is differentiated by complex steps
    (Squire and Trapp, 1998), so it must be plain arithmetic, with no `abs` and no comparison. A variance that
    may end at zero is written as a square, which puts the boundary inside the parameters' range.
    """

    matrix: Callable[[NDArray[Any]], NDArray[Any]]
    parameters: Sequence[Parameter]

    @cached_property
    def linear(self) -> bool:
        """Variances and covariances alone must enter linearly, which spares the second derivatives."""
        return all(parameter.power == 2 for parameter in self.parameters)

    @property
    def start(self) -> Floats:
        return floats([parameter.start for parameter in self.parameters])

    def slopes(self, theta: Floats) -> Floats:
        """First derivatives: (parameters, occasions, occasions)."""
        return self._constant_slopes if self.linear else self._slopes(theta)

    def curvatures(self, theta: Floats) -> Floats:
        """Second derivatives: (parameters, parameters, occasions, occasions)."""
        steps = _STEP * (np.abs(theta) + 1e-3)
        rise = self._slopes(theta + np.diag(steps)) - self._slopes(theta - np.diag(steps))
        return floats(rise / (2 * steps[:, None, None, None]))

    @cached_property
    def _constant_slopes(self) -> Floats:
        return self._slopes(self.start)

    def _slopes(self, theta: Floats) -> Floats:
        nudged = theta[..., None, :] + 1j * _IMAGINARY * np.eye(len(self.parameters))
        return floats(self.matrix(nudged).imag / _IMAGINARY)


def _lags(visits: int) -> NDArray[np.intp]:
    return np.abs(np.subtract.outer(np.arange(visits), np.arange(visits)))


def _correlation(name: str) -> Parameter:
    return Parameter(name, _FIRST_CORRELATION, 0)


def _covariance(name: str) -> Parameter:
    return Parameter(name, _FIRST_CORRELATION, 2)


def _variance(name: str) -> Parameter:
    return Parameter(name, 1, 2)


def _heterogeneous(
    visits: int, correlation: Callable[[NDArray[Any]], NDArray[Any]], parameters: Sequence[Parameter]
) -> Structure:
    def matrix(theta: NDArray[Any]) -> NDArray[Any]:
        sd = np.sqrt(theta[..., :visits])
        return np.asarray(sd[..., :, None] * sd[..., None, :] * correlation(theta[..., visits:]))

    return Structure(matrix, [*(_variance(f"Var({n + 1})") for n in range(visits)), *parameters])


def unstructured(visits: int) -> Structure:
    rows, columns = np.tril_indices(visits)
    place = np.zeros((visits, visits), dtype=int)
    place[rows, columns] = place[columns, rows] = np.arange(len(rows))
    parameters = [
        (_variance if row == column else _covariance)(f"UN({row + 1},{column + 1})")
        for row in range(visits)
        for column in range(row + 1)
    ]
    return Structure(lambda theta: theta[..., place], parameters)


def toeplitz(visits: int) -> Structure:
    bands = [_covariance(f"TOEP({lag + 1})") for lag in range(1, visits)]
    place = _lags(visits) - 1  # the variance comes last
    return Structure(lambda theta: theta[..., place], [*bands, _variance("Residual")])


def toeplitz_heterogeneous(visits: int) -> Structure:
    lags = _lags(visits)
    bands = [_correlation(f"TOEPH({lag})") for lag in range(1, visits)]
    return _heterogeneous(visits, lambda rho: np.insert(rho, 0, 1, axis=-1)[..., lags], bands)


def ar1(visits: int) -> Structure:
    lags = _lags(visits)
    return Structure(
        lambda theta: theta[..., 1, None, None] * theta[..., 0, None, None] ** lags,
        [_correlation("AR(1)"), _variance("Residual")],
    )


def ar1_heterogeneous(visits: int) -> Structure:
    lags = _lags(visits)
    return _heterogeneous(visits, lambda rho: rho[..., None] ** lags, [_correlation("ARH(1)")])


def compound_symmetry(visits: int) -> Structure:
    """The common covariance may be negative, as in PROC MIXED's REPEATED statement."""
    return Structure(
        lambda theta: theta[..., 0, None, None] + theta[..., 1, None, None] * np.eye(visits),
        [_covariance("CS"), _variance("Residual")],
    )


def compound_symmetry_heterogeneous(visits: int) -> Structure:
    same = np.eye(visits)
    return _heterogeneous(visits, lambda rho: same + rho[..., None] * (1 - same), [_correlation("CSH")])


STRUCTURES: dict[str, Callable[[int], Structure]] = {
    structure.__name__: structure
    for structure in (
        unstructured,
        toeplitz_heterogeneous,
        toeplitz,
        ar1_heterogeneous,
        ar1,
        compound_symmetry_heterogeneous,
        compound_symmetry,
    )
}
