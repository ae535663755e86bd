"""A fitted model, with the small-sample inference of PROC MIXED.

References: Giesbrecht and Burns (1985), Biometrics 41, 477-486; Fai and Cornelius (1996), Journal of
Statistical Computation and Simulation 54, 363-378; Kenward and Roger (1997), Biometrics 53, 983-997.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy import linalg, special

from equitrial.stats.arrays import Flags, Floats, divide, floats
from equitrial.stats.mixed.likelihood import Point, minimum
from equitrial.stats.mixed.patterns import NoFit, Patterns
from equitrial.stats.mixed.structures import Structure
from equitrial.stats.pivots import TPivot

Approximation = Literal["satterthwaite", "kenward_roger", "kenward_roger_linear"]
"""The last leaves out the structure's second derivatives, and so does not depend on its parameters."""


class WaldTest(NamedTuple):
    statistic: float
    numerator_df: int
    denominator_df: float

    @property
    def p_value(self) -> float:
        return float(special.fdtrc(self.numerator_df, self.denominator_df, self.statistic))


@dataclass(frozen=True)
class MixedFit:
    """A contrast has one weight for each column of the design. One that is not estimable gives NaN."""

    point: Point
    uncertainty: Floats
    """The covariance of the parameters: twice the pseudo-inverse of the observed Hessian."""
    identified: Flags
    """For each parameter. One that is not has an arbitrary value, on which no estimate depends."""

    @property
    def data(self) -> Patterns:
        return self.point.data

    @property
    def covariance(self) -> Floats:
        """Of all occasions."""
        return floats(self.point.structure.matrix(floats(list(self.parameters.values()))))

    @property
    def collinearity(self) -> float:
        """The greatest ratio of an occasion's variance to what a subject's other occasions leave of it."""
        point = self.point
        return float(np.max(point.precision * np.diag(point.structure.matrix(point.theta).diagonal())))

    @property
    def parameters(self) -> dict[str, float]:
        return {
            parameter.name: float(value * self.data.unit**parameter.power)
            for parameter, value in zip(self.point.structure.parameters, self.point.theta, strict=True)
        }

    @property
    def deviance(self) -> float:
        """−2 times the restricted log likelihood, with PROC MIXED's constant."""
        constant = self.data.residual_df * np.log(2 * np.pi * self.data.unit**2)
        return float(self.point.deviance + self.data.basis.log_determinant + constant)

    @cached_property
    def coefficients(self) -> Floats:
        """Zero for a column that depends on earlier ones."""
        data = self.data
        return floats(data.basis.to_design @ (data.least_squares + data.unit * self.point.coefficients))

    def estimate(self, contrasts: ArrayLike, approximation: Approximation = "satterthwaite") -> TPivot:
        """For contrasts (..., columns). The approximations differ in the standard error alone."""
        contrasts = floats(contrasts)
        turned = self._turned(contrasts)
        gradient = np.matvec(np.matvec(self._slopes, turned[..., None, :]), turned)
        df = divide(2 * np.vecdot(turned, turned) ** 2, np.vecdot(gradient @ self.uncertainty, gradient))
        variance = np.vecdot(turned @ self._inflation(approximation), turned)
        estimable = self.data.basis.estimable(contrasts)
        values = (contrasts @ self.coefficients, np.sqrt(np.where(variance < 0, np.nan, variance)), df)
        return TPivot(*(np.where(estimable, value, np.nan) for value in values))

    def test(self, hypothesis: ArrayLike, approximation: Approximation = "satterthwaite") -> WaldTest:
        """That independent contrasts (rows) are all zero, or those combinations that are estimable."""
        contrasts = floats(hypothesis)
        if (outside := self.data.basis.outside(contrasts)).any():
            contrasts = linalg.null_space(outside.T, rcond=1e-6).T @ contrasts
        rows = len(contrasts)
        if not rows:
            return WaldTest(np.nan, 0, np.nan)
        directions, values, turned = np.linalg.svd(self._turned(contrasts), full_matrices=False)
        contrasts = (directions / values).T @ contrasts  # now uncorrelated, each with variance 1
        estimates = contrasts @ self.coefficients
        statistic = estimates @ np.linalg.solve(turned @ self._inflation(approximation) @ turned.T, estimates)
        each = floats(self.estimate(contrasts).df)
        if rows == 1:
            scale, df = 1.0, each[0]
        elif approximation == "satterthwaite":
            mean = (each[each > 2] / (each[each > 2] - 2)).sum()
            scale, df = 1.0, 2 * mean / (mean - rows) if mean > rows else np.nan
        else:
            scale, df = _matched_moments(turned @ self._slopes @ turned.T, self.uncertainty)
        f = float(scale * statistic / rows)
        return WaldTest(f, rows, float(df)) if f >= 0 and df > 0 else WaldTest(np.nan, rows, np.nan)

    def _turned(self, contrasts: Floats) -> Floats:
        """In coordinates in which the coefficients' covariance is the identity."""
        return floats(contrasts @ self.data.basis.to_design @ self.point.root * self.data.unit)

    @property
    def _slopes(self) -> Floats:
        """The derivatives of that covariance."""
        return self.point.forms[:, :-1, :-1]

    def _inflation(self, approximation: Approximation) -> Floats:
        """That covariance, allowing for the estimation of the parameters if the approximation does."""
        if approximation == "satterthwaite":
            return np.eye(self.data.basis.rank)
        if approximation == "kenward_roger_linear" or self.point.structure.linear:
            return self._first_order
        return self._second_order

    @cached_property
    def _second_order(self) -> Floats:
        return self._first_order - self._form(np.tensordot(self.uncertainty, self.point.curvatures)) / 2

    @cached_property
    def _first_order(self) -> Floats:
        slopes, weights = self.point.slopes, self.uncertainty
        pairs = np.tensordot(slopes, np.tensordot(weights, slopes, 1), (0, 0))
        middle = np.tensordot(self.point.precision, pairs, ([1, 2], [1, 2]))
        products = (self._slopes @ np.tensordot(weights, self._slopes, 1)).sum(axis=0)
        return floats(np.eye(len(products)) + 2 * (self._form(middle[self.data.pattern]) - products))

    def _form(self, middle: Floats) -> Floats:
        design = self.point.scores[..., :-1]
        return floats(np.tensordot(design, middle @ design, ([0, 1], [0, 1])))


def _matched_moments(slopes: Floats, uncertainty: Floats) -> tuple[float, float]:
    """Kenward and Roger's scale and denominator degrees of freedom of an F statistic (their section 4)."""
    rows, traces, flat = slopes.shape[-1], np.trace(slopes, axis1=1, axis2=2), slopes.reshape(len(slopes), -1)
    a1, a2 = traces @ uncertainty @ traces, np.sum(uncertainty * (flat @ flat.T))
    b, g = (a1 + 6 * a2) / (2 * rows), ((rows + 1) * a1 - (rows + 4) * a2) / ((rows + 2) * a2)
    c1, c2, c3 = np.array([g, rows - g, rows + 2 - g]) / (3 * rows + 2 * (1 - g))
    shrinkage = 1 - a2 / rows
    rho = divide(shrinkage**2 * (1 + c1 * b), rows * (1 - c2 * b) ** 2 * (1 - c3 * b))
    df = 4 + divide(rows + 2, rows * rho - 1)
    return float(divide(df * shrinkage, df - 2)), float(df)


def reml(data: Patterns, structure: Structure, start: Floats | None = None) -> MixedFit:
    """Fit by restricted maximum likelihood, or raise NoFit. `start` is the `point.theta` of a similar fit."""
    point = Point(data, structure, structure.start)
    ridges, identified = point.ridges()
    try:
        point = minimum(point if start is None else Point(data, structure, start), ridges)
        inverse, upwards = point.inverse(point.observed, ridges)
    except np.linalg.LinAlgError:
        raise NoFit("the fit did not converge") from None
    if not upwards:
        raise NoFit("the fit ended where the Hessian is not positive definite")
    return MixedFit(point, 2 * inverse, identified)
