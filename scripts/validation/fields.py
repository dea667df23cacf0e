"""Shapes, and fields whose projections are known, in 2D and 3D."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Shape = tuple[Array, Array]


def centres(origin: Sequence[float], voxel: float, shape: Sequence[int]) -> Array:
    places = np.stack(np.meshgrid(*map(np.arange, shape), indexing="ij"), axis=-1)
    return np.asarray((places + 0.5) * voxel + np.array(origin))


def norm(vectors: Array) -> Array:
    """Lengths, with the last axis kept."""
    return np.asarray(np.linalg.norm(vectors, axis=-1, keepdims=True))


def rms(vectors: Array) -> float:
    return float(np.sqrt(np.mean(norm(vectors) ** 2)))


def along_x(x: Array) -> Array:
    return np.asarray(np.zeros_like(x) + np.eye(x.shape[-1])[0])


def gradient(x: Array, radius: float) -> Array:
    """The gradient of a round bump. It projects to zero. Its top speed is 1."""
    return np.asarray(-3.5 * x / radius * np.maximum(1 - (norm(x) / radius) ** 2, 0) ** 2)


def swirl(x: Array, radius: float) -> Array:
    """A vortex round the z axis, which has no divergence. Its top speed is 1."""
    inward, turned = gradient(x, radius), np.zeros_like(x)
    turned[..., 0], turned[..., 1] = inward[..., 1], -inward[..., 0]
    return turned


def dipole(x: Array, radius: float) -> Array:
    """What a circle or a sphere adds to a unit stream along x."""
    d, r = x.shape[-1], norm(x)
    return np.asarray((along_x(x) - d * x * x[..., :1] / r**2) * (radius / r) ** d / (d - 1))


def ball(d: int, radius: float) -> Shape:
    """A circle of 256 segments, or a sphere of 16,000 triangles."""
    count = 256 if d == 2 else 128
    turn, ring = np.arange(count) * 2 * np.pi / count, np.arange(count)
    circle = np.stack([np.cos(turn), np.sin(turn)], axis=-1)
    if d == 2:
        return radius * circle, np.stack([ring, np.roll(ring, -1)], axis=-1)
    rows = [np.c_[circle * np.sin(a), np.full(count, np.cos(a))] for a in turn[1:64]]
    vertices = np.concatenate([*rows, [[0, 0, 1], [0, 0, -1]]])
    top, bottom = np.full(count, 63 * count), np.full(count, 63 * count + 1)
    here, after = (np.arange(63)[:, None] * count + i for i in (ring, np.roll(ring, -1)))
    corners = [(top, here[0], after[0]), (bottom, after[-1], here[-1])]
    corners += [(here[:-1], here[1:], after[1:]), (here[:-1], after[1:], after[:-1])]
    return radius * vertices, np.concatenate([np.stack(c, axis=-1).reshape(-1, 3) for c in corners])


def block(low: Sequence[float], high: Sequence[float]) -> Shape:
    d = len(low)
    vertices = np.array(
        [[(low, high)[i >> k & 1][k] for k in range(d)] for i in range(2**d)], float
    )
    if d == 2:
        return vertices, np.array([[0, 1], [1, 3], [3, 2], [2, 0]])
    quads = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]]
    return vertices, np.array(quads)[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)


def pick(points: Array, count: int) -> Array:
    """The same random choice of rows each time."""
    return points[np.random.default_rng(0).permutation(len(points))[:count]]
