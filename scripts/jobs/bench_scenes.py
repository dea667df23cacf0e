"""The benchmark's scenes, as both solvers get them. Each has one inflow in an open 2 m cube."""

import argparse
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

HALF_SIDE = 1.0
FPS = 24
OBSTACLE_RADIUS = 0.3
CLUTTER_RADIUS = 0.08
# A UV sphere has 2 * segments * (rings - 1) triangles.
BLENDER_SPHERE = (32, 16)
DENSE_SPHERE = (400, 251)
NAMES = (
    *("plume", "deforming", "suzanne", "room", "fire", "roomy", "trail"),
    *("cup", "pipe", "clutter", "mover", "sliding", "large-inflow", "large-puff"),
)

Point = tuple[float, float, float]
Vertices = NDArray[np.float32]
Surface = tuple[Vertices, NDArray[np.uint32]]


@dataclass(frozen=True)
class Obstacle:
    surface: Surface
    # Its place along x and its angle about z, at a time in seconds.
    pose: Callable[[float], tuple[float, float]] | None = None


@dataclass(frozen=True)
class Inflow:
    """A ball of smoke. With an `end`, it moves there at a steady speed over the whole bake."""

    radius: float
    start: Point
    end: Point | None = None
    temperature: float = 1.0
    mode: str = "INFLOW"

    def surface(self) -> Surface:
        """Return its mesh, where it starts."""
        vertices, triangles = uv_sphere(*BLENDER_SPHERE)
        return vertices * self.radius + np.array(self.start, np.float32), triangles

    def travel(self, index: int, frames: int) -> NDArray[np.float64]:
        """Return how far it has moved by a frame, which is counted from 0."""
        way = np.subtract(self.end or self.start, self.start)
        return np.asarray(way * index / max(frames - 1, 1), np.float64)


INFLOWS = {
    "plume": Inflow(0.2, (0.0, 0.0, -0.62)),
    "roomy": Inflow(0.07, (0.0, 0.0, -0.8)),
    "trail": Inflow(0.05, (-0.8, -0.8, -0.8), (0.8, 0.8, 0.8), temperature=0.2),
    "large-inflow": Inflow(0.6, (0.0, 0.0, -0.3)),
    "large-puff": Inflow(0.6, (0.0, 0.0, -0.3), mode="ONCE"),
}


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser()
    parser.add_argument("--scene", choices=NAMES, default="plume")
    parser.add_argument("--resolution", type=int, required=True)
    parser.add_argument("--frames", type=int, required=True)
    parser.add_argument("--one-step", action="store_true", help="take one step a frame")
    parser.add_argument("--suzanne", type=Path, help="the file that export_suzanne.py wrote")
    parser.add_argument("--out", type=Path, required=True, help="folder for the cache and result")
    return parser


def inflow(args: argparse.Namespace) -> Inflow:
    return INFLOWS.get(args.scene, INFLOWS["plume"])


def ball() -> Surface:
    vertices, triangles = uv_sphere(*BLENDER_SPHERE)
    return vertices * OBSTACLE_RADIUS, triangles


def obstacles(args: argparse.Namespace) -> list[Obstacle]:
    if args.scene == "suzanne":
        with np.load(args.suzanne) as arrays:
            return [Obstacle((arrays["vertices"], arrays["triangles"]), swaying)]
    if args.scene in ("clutter", "mover"):
        vertices, triangles = uv_sphere(*BLENDER_SPHERE)
        small = (vertices * CLUTTER_RADIUS + np.array([0, 0.18, -0.04], np.float32), triangles)
        return [
            *clutter(args.resolution),
            Obstacle(small, sliding if args.scene == "mover" else None),
        ]
    if args.scene in ("cup", "pipe"):
        return [
            Obstacle(
                tube(0.35, -0.5, 0.1, is_capped=True)
                if args.scene == "cup"
                else tube(0.3, -0.7, 0.6)
            )
        ]
    if args.scene == "sliding":
        return [Obstacle(ball(), sliding)]
    if args.scene in ("plume", "room"):
        return [Obstacle(room() if args.scene == "room" else ball())]
    return []


def clutter(resolution: int) -> list[Obstacle]:
    """Return 100 small balls above the inflow, with 462,400 triangles at a resolution of 128."""
    segments = max(68 * resolution // 128, 4)
    vertices, triangles = uv_sphere(segments, segments // 2 + 1)
    places = np.argwhere(np.ones((5, 5, 4))) * [0.36, 0.36, 0.32] - [0.72, 0.72, 0.2]
    return [
        Obstacle((vertices * CLUTTER_RADIUS + place.astype(np.float32), triangles))
        for place in places
    ]


def tube(radius: float, bottom: float, top: float, *, is_capped: bool = False) -> Surface:
    """Return an upright tube of no thickness. With a cap, it is a cup that catches the smoke."""
    vertices, triangles = uv_sphere(BLENDER_SPHERE[0], 3)
    rings = vertices[:-2]
    rings[:, :2] *= radius / np.linalg.norm(rings[:, :2], axis=1, keepdims=True)
    vertices[:, 2] = np.where(vertices[:, 2] > 0, top, bottom)
    poles = triangles.max(axis=1).astype(int) - len(rings)
    return vertices, triangles[poles < int(is_capped)]


def sliding(seconds: float) -> tuple[float, float]:
    """Swing as Suzanne does, without turning."""
    return swaying(seconds)[0], 0.0


def swaying(seconds: float) -> tuple[float, float]:
    """Swing 0.3 m to each side every two seconds, and turn a radian a second."""
    return 0.3 * float(np.sin(np.pi * seconds)), seconds


def room() -> Surface:
    """Return a closed room of 1.8 m with walls of 6 cm, and a window of 0.6 m in its +x wall."""
    cuts = np.array([-0.9, -0.84, -0.3, 0.3, 0.84, 0.9], np.float32)
    solid = np.ones((5, 5, 5), bool)
    solid[1:4, 1:4, 1:4] = solid[4, 2, 2] = False
    quads = []
    for axis in range(3):
        u, v = np.eye(3, dtype=int)[[(axis + 1) % 3, (axis + 2) % 3]]
        change = np.diff(solid.astype(int), axis=axis, prepend=0, append=0)
        for low in np.argwhere(change):
            quads.append([low, low + u, low + u + v, low + v][:: -change[tuple(low)]])
    nodes, corners = np.unique(np.reshape(quads, (-1, 3)), axis=0, return_inverse=True)
    triangles = corners.reshape(-1, 4)[:, [0, 1, 2, 0, 2, 3]].reshape(-1, 3)
    return cuts[nodes], triangles.astype(np.uint32)


def uv_sphere(segments: int, rings: int) -> Surface:
    """Return the vertices and triangles of a unit sphere, laid out as Blender's."""
    polar, azimuth = np.meshgrid(
        np.pi * np.arange(1, rings) / rings,
        2 * np.pi * np.arange(segments) / segments,
        indexing="ij",
    )
    x, y = np.sin(polar) * np.cos(azimuth), np.sin(polar) * np.sin(azimuth)
    body = np.stack([x, y, np.cos(polar)], axis=-1).reshape(-1, 3)
    vertices = np.vstack([body, [[0, 0, 1], [0, 0, -1]]])

    here = np.arange(len(body)).reshape(polar.shape)
    east = np.roll(here, -1, axis=1)
    north_pole, south_pole = np.full(segments, len(body)), np.full(segments, len(body) + 1)
    corners = [
        (north_pole, here[0], east[0]),
        (here[:-1], here[1:], east[1:]),
        (here[:-1], east[1:], east[:-1]),
        (south_pole, east[-1], here[-1]),
    ]
    triangles = np.vstack([np.stack(corner, axis=-1).reshape(-1, 3) for corner in corners])
    return vertices.astype(np.float32), triangles.astype(np.uint32)


def rippled(unit_sphere: Vertices, seconds: float) -> Vertices:
    """Return the ball with bulges of 15% of its radius, which travel over it once a second."""
    x, y, z = unit_sphere.T
    phase = 2 * np.pi * seconds
    bulge = np.sin(5 * z - phase) * np.cos(4 * x + phase) * np.cos(3 * y)
    radius = OBSTACLE_RADIUS * (1 + 0.15 * bulge)
    return np.asarray(unit_sphere * radius[:, None], np.float32)
