"""A model's data, reduced to sufficient statistics for each pattern of occasions."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.linalg import lapack

from equitrial.stats.arrays import Flags, Floats, floats

# The share of a column's sum of squares below which it depends on the earlier ones.
_DEPENDENT = 1e-11
_ROUNDING = 1024 * np.finfo(float).eps


class NoFit(ArithmeticError):
    """The model cannot be fitted. The message says why, as a clause."""


@dataclass(frozen=True)
class Basis:
    """Orthonormal columns that span a design. As in SAS, one that depends on earlier columns is left out."""

    to_design: Floats
    """(columns, rank): the design times this is orthonormal."""
    dependences: Floats
    """(columns, columns − rank): the design times this is zero."""
    log_determinant: float
    """Of the cross-products of the columns that are kept."""

    @classmethod
    def of(cls, design: Floats) -> Self:
        products = design.T @ design
        squares = products.diagonal().copy()
        steps, kept = np.eye(len(products)), np.zeros(len(products), dtype=bool)
        for j in range(len(products)):  # Gram-Schmidt, on the cross-products
            if products[j, j] > _DEPENDENT * squares[j]:
                kept[j], shares = True, products[j, j + 1 :] / products[j, j]
                steps[:, j + 1 :] -= steps[:, j, None] * shares
                products[j + 1 :, j + 1 :] -= products[j + 1 :, j, None] * shares
        left = products.diagonal()[kept]
        return cls(steps[:, kept] / np.sqrt(left), steps[:, ~kept], np.log(left).sum())

    @property
    def rank(self) -> int:
        return int(self.to_design.shape[1])

    def outside(self, contrasts: Floats) -> Floats:
        """What the data cannot estimate of each contrast, beside its length: (..., dependences)."""
        length = np.linalg.norm(contrasts, axis=-1, keepdims=True)
        outside = contrasts @ self.dependences
        return floats(np.where(np.abs(outside) > 1e-6 * length, outside, 0))

    def estimable(self, contrasts: Floats) -> Flags:
        return np.asarray(~self.outside(contrasts).any(axis=-1))


@dataclass(frozen=True)
class Patterns:
    """Subjects with the same occasions enter the likelihood only through their cross-products.

    So a few stand-ins with the same cross-products replace them, and a fit never touches a subject.
    """

    present: Flags
    """(patterns, occasions)"""
    subjects: NDArray[np.intp]
    """The number with each pattern."""
    stand_ins: Floats
    """(stand-ins, occasions, rank + 1): the basis, then the least-squares residual over `unit`."""
    pattern: NDArray[np.intp]
    """Of each stand-in, in ascending order."""
    basis: Basis
    least_squares: Floats
    """The coefficients of the basis."""
    unit: float
    """The residual standard deviation of least squares."""

    @classmethod
    def of(
        cls,
        response: ArrayLike,
        design: ArrayLike,
        subject: ArrayLike,
        occasion: ArrayLike,
        occasions: int | None = None,
    ) -> Self:
        """From one row an observation. `occasion` numbers its place in the covariance matrix, from 0.

        The design is (rows, columns), of any rank. It spans a constant, and its values are of order one.
        """
        response, design, occasion = floats(response), floats(design), np.asarray(occasion, dtype=np.intp)
        basis = Basis.of(design)
        columns = design @ basis.to_design
        coefficients, residuals = least_squares(response, columns)
        unit = float(residuals.std())

        names, subject = np.unique(np.asarray(subject), return_inverse=True)
        seen = np.zeros((len(names), occasions or occasion.max() + 1), dtype=bool)
        seen[subject, occasion] = True
        if seen.sum() < len(response):
            raise ValueError("a subject has two observations on one occasion")
        values = np.zeros((*seen.shape, basis.rank + 1))
        values[subject, occasion] = np.column_stack([columns, residuals / unit])
        kinds = by_pattern(seen)
        blocks = [_stand_ins(values[members], mask) for mask, members in kinds]
        pattern = np.repeat(np.arange(len(blocks)), [len(block) for block in blocks])
        present, subjects = np.array([mask for mask, _ in kinds]), np.array([len(each) for _, each in kinds])
        return cls(present, subjects, np.concatenate(blocks), pattern, basis, coefficients, unit)

    @property
    def residual_df(self) -> int:
        return int(self.subjects @ self.present.sum(axis=1)) - self.basis.rank

    def total(self, values: Floats) -> Floats:
        """From one value a stand-in to the sum for each pattern."""
        return floats(np.add.reduceat(values, np.searchsorted(self.pattern, np.arange(len(self.subjects)))))


def least_squares(response: Floats, columns: Floats) -> tuple[Floats, Floats]:
    """The coefficients of orthonormal columns, and the residuals. Raises NoFit if there are none."""
    if len(response) <= columns.shape[1]:
        raise NoFit("the model leaves no degrees of freedom for error")
    coefficients = response @ columns
    coefficients += (response - columns @ coefficients) @ columns  # undoes the rounding of a large mean
    residuals = response - columns @ coefficients
    if np.linalg.norm(residuals) <= _ROUNDING * np.linalg.norm(response):
        raise NoFit("the model fits the data exactly, so the standard error is zero")
    return coefficients, residuals


def by_pattern(seen: Flags) -> list[tuple[Flags, NDArray[np.intp]]]:
    """Each distinct row of (subjects, occasions), with the subjects who have it."""
    order = np.lexsort(seen.T)
    ends = np.flatnonzero(np.diff(seen[order], axis=0).any(axis=1)) + 1
    return [(seen[members[0]], members) for members in np.split(order, ends)]


def _stand_ins(values: Floats, present: Flags) -> Floats:
    """The rows of a pivoted Cholesky factor of these subjects' cross-products."""
    if len(values) <= len(present):
        return values
    flat = values[:, present].reshape(len(values), -1)
    sizes = np.sqrt(np.einsum("ij,ij->j", flat, flat))
    flat = flat / np.where(sizes > 0, sizes, 1)
    factor, pivots, rank, _ = lapack.dpstrf(flat.T @ flat)
    rows = np.triu(factor[:rank])[:, np.argsort(pivots)] * sizes
    stand_ins = np.zeros((len(rows), *values.shape[1:]))
    stand_ins[:, present] = rows.reshape(len(rows), present.sum(), -1)
    return stand_ins
