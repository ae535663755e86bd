"""−2 times the restricted log likelihood, its derivatives, and the search for its minimum.

Reference: Wolfinger, Tobias and Sall (1994), SIAM Journal on Scientific Computing 15, 1294-1310.
With V the covariance, Vₖ its derivative and X the design, P = V⁻¹ − V⁻¹X(XᵀV⁻¹X)⁻¹XᵀV⁻¹.
"""

from contextlib import suppress
from functools import cached_property

import numpy as np

from equitrial.stats.arrays import Flags, Floats, floats
from equitrial.stats.mixed.patterns import NoFit, Patterns
from equitrial.stats.mixed.structures import Structure

_MOST_STEPS = 100
_MOST_HALVINGS = 30
_NEAR = 2.0
"""After a step that promised a fall of less than this, Newton's steps take over from Fisher's scoring."""
_NOISE = 1e-7
"""Of the deviance, where the covariance is nearly singular."""
_FLAT = 1e-7
_RIDGE = 1e-3
"""A curved ridge is flat only at its very bottom; one that ends on a boundary is not flat at all."""


class Point:
    """The model at one value of the covariance parameters, in the `unit` of its patterns.

    Raises LinAlgError where some subject's covariance is not positive definite.
    """

    def __init__(self, data: Patterns, structure: Structure, theta: Floats) -> None:
        self.data, self.structure, self.theta = data, structure, theta
        both = data.present[:, :, None] & data.present[:, None, :]
        with np.errstate(invalid="ignore"):  # a negative variance: the deviance is NaN, and the step is cut
            padded = np.where(both, structure.matrix(theta), np.eye(both.shape[-1]))
        roots = np.linalg.cholesky(padded).diagonal(axis1=1, axis2=2)
        self.precision = np.linalg.inv(padded) * both
        weighted = self.precision[data.pattern] @ data.stand_ins
        flat = weighted.reshape(-1, weighted.shape[-1])
        factor = np.linalg.cholesky(data.stand_ins.reshape(flat.shape).T @ flat)
        inverse = np.linalg.inv(factor).T
        inverse[:, -1] *= factor[-1, -1]
        self.root: Floats = inverse[:-1, :-1]
        """Times its transpose, the covariance of the coefficients."""
        self.coefficients: Floats = -inverse[:-1, -1]
        self.scores: Floats = (flat @ inverse).reshape(weighted.shape)
        """V⁻¹ times the design, turned so that its coefficients are uncorrelated; then times the residual."""
        determinants = data.subjects @ np.log(roots).sum(axis=1) + np.log(factor.diagonal()[:-1]).sum()
        self.deviance = float(2 * determinants + factor[-1, -1] ** 2)

    @cached_property
    def slopes(self) -> Floats:
        return self.structure.slopes(self.theta)

    @cached_property
    def curvatures(self) -> Floats:
        return self.structure.curvatures(self.theta)

    @cached_property
    def forms(self) -> Floats:
        """scoresᵀ Vₖ scores for each parameter: the derivatives of the coefficients' covariance, bordered."""
        stand_ins, occasions, columns = self.scores.shape
        flat = self.scores.reshape(stand_ins, -1)
        products = (flat.T @ flat).reshape(occasions, columns, occasions, columns)
        return floats(np.tensordot(self.slopes, products, ([1, 2], [0, 2])))

    @cached_property
    def _spreads(self) -> tuple[Floats, Floats, Floats]:
        """Each pattern's sum of V⁻¹, of what the design takes from it, and of the residuals' squares."""
        design, residual = self.scores[..., :-1], self.scores[..., -1:]
        whole = self.data.subjects[:, None, None] * self.precision
        return whole, self.data.total(design @ design.mT), self.data.total(residual * residual.mT)

    @cached_property
    def _by_element(self) -> Floats:
        whole, design, residual = self._spreads
        return floats((whole - design - residual).sum(axis=0))

    @cached_property
    def gradient(self) -> Floats:
        return floats(self.slopes.reshape(len(self.theta), -1) @ self._by_element.ravel())

    def _traces(self, spread: Floats) -> Floats:
        """The sum over patterns of tr(spread Vₖ V⁻¹ Vₗ)."""
        patterns, size, _ = spread.shape
        pairs = spread.reshape(patterns, -1).T @ self.precision.reshape(patterns, -1)
        slopes = self.slopes.reshape(len(self.theta), -1)
        return floats(slopes @ pairs.reshape((size,) * 4).swapaxes(1, 2).reshape(pairs.shape) @ slopes.T)

    @cached_property
    def _whole_traces(self) -> Floats:
        return self._traces(self._spreads[0])

    @cached_property
    def expected(self) -> Floats:
        """The expected Hessian, tr(P Vₖ P Vₗ)."""
        forms = self.forms[:, :-1, :-1].reshape(len(self.theta), -1)
        return floats(self._whole_traces - 2 * self._traces(self._spreads[1]) + forms @ forms.T)

    @cached_property
    def bending(self) -> Floats:
        """The part of the Hessian that comes from the structure's second derivatives."""
        if self.structure.linear:
            return np.zeros_like(self.expected)
        return floats(np.tensordot(self.curvatures, self._by_element))

    @cached_property
    def observed(self) -> Floats:
        border = self.forms[:, :-1, -1]
        return floats(2 * (self._traces(self._spreads[2]) - border @ border.T) - self.expected + self.bending)

    def spectrum(self, hessian: Floats) -> tuple[Floats, Floats]:
        """Eigenvalues on a scale that is free of units, the flattest first, and their directions."""
        sizes = np.sqrt(self._whole_traces.diagonal() + np.abs(self.bending.diagonal()))
        sizes = np.where(sizes > 0, sizes, 1)
        values, vectors = np.linalg.eigh(hessian / sizes / sizes[:, None])
        order = np.argsort(np.abs(values))
        return values[order], vectors[:, order] / sizes[:, None]

    def inverse(self, hessian: Floats, ridges: int) -> tuple[Floats, bool]:
        """The inverse, but for up to `ridges` flat directions; and whether all others curve upwards."""
        values, vectors = self.spectrum(hessian)
        flat = int((np.abs(values[:ridges]) < _RIDGE).sum())
        values, vectors = values[flat:], vectors[:, flat:]
        return (vectors / np.maximum(np.abs(values), 1e-15)) @ vectors.T, bool((values > 0).all())

    def ridges(self) -> tuple[int, Flags]:
        """The number of directions about which the design says nothing, and the parameters free of them."""
        values, vectors = self.spectrum(self.expected)
        flat = vectors[:, np.abs(values) < _FLAT]
        return flat.shape[1], np.asarray((np.abs(flat) < _FLAT).all(axis=1))

    def step(self, ridges: int, near: bool) -> Floats:
        """Newton's where that is safe, and otherwise that of Fisher's scoring."""
        if near:
            inverse, upwards = self.inverse(self.observed, ridges)
            if upwards:
                return -inverse @ self.gradient
        values, vectors = np.linalg.eigh(self.bending)
        inverse, _ = self.inverse(self.expected + (vectors * np.abs(values)) @ vectors.T, ridges)
        return -inverse @ self.gradient

    def downhill(self, step: Floats) -> "Point":
        for _ in range(_MOST_HALVINGS):
            with suppress(np.linalg.LinAlgError):
                trial = Point(self.data, self.structure, self.theta + step)
                if trial.deviance <= self.deviance + _NOISE:
                    return trial
            step = step / 2
        raise NoFit("the fit did not converge")


def minimum(point: Point, ridges: int) -> Point:
    fall = np.inf
    for _ in range(_MOST_STEPS):
        step = point.step(ridges, near=fall < _NEAR)
        fall = float(-step @ point.gradient)
        if fall < _NOISE:  # the deviance cannot judge this last step, which doubles the digits
            return Point(point.data, point.structure, point.theta + step)
        point = point.downhill(step)
    raise NoFit("the fit did not converge")
