"""Three published tests of how long vortices live: leapfrogs in 2D and 3D, and a collision."""

import argparse
import json
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
import smokewalk as sw
from numpy.typing import NDArray
from PIL import Image

Array = NDArray[np.floating[Any]]

CORE, STRENGTH, HEIGHTS, DISCS = 0.02, 0.005, (0.26, 0.38, 0.62, 0.74), 12
STILL: dict[str, Any] = {"mode": "ONCE", "swirl": 0}
AIR: dict[str, Any] = {"buoyancy": 0, "device": "CPU", "max_substeps": 64}


def placed(*point: float) -> Array:
    transform = np.eye(len(point) + 1)
    transform[:-1, -1] = point
    return transform


def seconds_of(
    domain: sw.Domain, puffs: list[sw.Emitter], step: float, last: float
) -> Iterator[tuple[float, sw.Simulation]]:
    """Yield the air after every `step` seconds."""
    air = sw.Simulation(domain)
    air.step(sw.Frame(emitters=puffs, fps=1000))
    for number in range(1, round(last / step) + 1):
        air.step(sw.Frame(fps=1 / step))
        yield number * step, air


def gaussian_vortices() -> list[sw.Emitter]:
    """Each is a stack of discs, whose vorticities add up to a Gaussian in equal steps."""
    radii = CORE * np.sqrt(-np.log((np.arange(DISCS) + 0.5) / DISCS))
    spin = 2 * STRENGTH / np.square(radii).sum()
    return [
        sw.Emitter(
            f"{height} {radius}",
            sw.Mesh.shape("circle", radius=radius),
            placed(0.25, height),
            density=0,
            temperature=0,
            vorticity=np.sign(height - 0.5) * spin,
            **STILL,
        )
        for height in HEIGHTS
        for radius in radii
    ]


def cores(curl: Array, voxel: float) -> int:
    """Count, up to two, the peaks that are over half the highest and two cores apart."""
    places = np.moveaxis(np.indices(curl.shape), 0, -1) * voxel
    first = places[np.unravel_index(curl.argmax(), curl.shape)]
    return 1 + int(curl[np.linalg.norm(places - first, axis=-1) > 2 * CORE].max() > curl.max() / 2)


def leapfrog_2d(advection: str, scale: float, last: float) -> tuple[dict[str, float], list[Array]]:
    domain = sw.Domain(
        (0, 0),
        (4, 1),
        resolution=round(1024 * scale),
        closed_sides=[True] * 4,
        advection=advection,
        **AIR,
    )
    lasted, pictures = 0.0, []
    for time, air in seconds_of(domain, gaussian_vortices(), 1, last):
        u, v = np.moveaxis(air.velocity, -1, 0)
        curl = np.abs(np.gradient(v, axis=0) - np.gradient(u, axis=1))
        if min(cores(half, domain.voxel_size) for half in np.array_split(curl, 2, axis=1)) == 2:
            lasted = time
        elif time > lasted + 10:  # They may pass close to each other, and part again.
            break
        if time % 100 == 1:
            pictures.append(curl.T)
    return {"seconds for which all four vortices last": lasted}, [*pictures, curl.T]


def ring(
    x: float, radius: float, core: float, circulation: float, heat: float, wobble: float = 0
) -> list[sw.Emitter]:
    """Puffs round the x axis, each out of place by about `wobble`."""
    count = round(2 * np.pi * radius / core)
    spin = circulation * 2 * np.pi * radius / (count * 4 / 3 * np.pi * core**3)
    ball, random, puffs = sw.Mesh.shape("sphere", radius=core), np.random.default_rng(int(heat)), []
    for angle in np.linspace(0, 2 * np.pi, count, endpoint=False):
        cos, sin = np.cos(angle), np.sin(angle)
        place = random.normal((x, radius * cos, radius * sin), wobble)
        curl = (0, -spin * sin, spin * cos)
        settings: dict[str, Any] = {"temperature": heat, "vorticity": curl} | STILL
        puffs.append(sw.Emitter(f"{x} {angle}", ball, placed(*place), **settings))
    return puffs


def leapfrog_3d(advection: str, scale: float, last: float) -> tuple[dict[str, float], list[Array]]:
    """The rear ring is marked with heat. A leap is counted each time that it changes places."""
    settings = {"sparse": True, "closed_sides": [True] * 6, "advection": advection} | AIR
    domain = sw.Domain((0, -0.5, -0.5), (2, 0.5, 0.5), resolution=round(256 * scale), **settings)
    puffs = ring(0.16, 0.21, 0.022, 0.021, heat=1) + ring(0.29125, 0.21, 0.022, 0.021, heat=0)
    leads, pictures = [], []
    for time, air in seconds_of(domain, puffs, 0.5, min(last, 40)):
        heat, smoke = (field.sum(axis=(1, 2)) for field in (air.temperature, air.density))
        leads.append(np.arange(len(heat)) @ (heat / heat.sum() - smoke / smoke.sum()) * 2)
        if time % 4 == 0:
            pictures.append(air.density.max(axis=1).T)
    # Rings that have merged have no lead to speak of.
    clear = [lead > 0 for lead in leads if abs(lead) * domain.voxel_size > 0.04]
    return {"leaps in 3D": sum(int(a != b) for a, b in pairwise(clear))}, pictures or [
        air.density[:, 0]
    ]


def collision(advection: str, scale: float, last: float) -> tuple[dict[str, float], list[Array]]:
    settings = {"sparse": True, "advection": advection} | AIR
    domain = sw.Domain(
        (-0.2, -0.5, -0.5), (0.2, 0.5, 0.5), resolution=round(256 * scale), **settings
    )
    puffs = [
        puff
        for side in (-1, 1)
        for puff in ring(0.1 * side, 0.09, 0.028, -0.02 * side, heat=side + 1, wobble=0.001)
    ]
    moments = seconds_of(domain, puffs, 0.5, min(last, 9))
    pictures = [air.density.sum(axis=0) for time, air in moments if time % 1.5 == 0 or time == last]
    return {}, pictures


def sheet(pictures: list[Array], width: int) -> Array:
    """Lay the pictures out in rows, each scaled to its own brightest part."""
    across = max(width // pictures[0].shape[1], 1)
    shades = [np.sqrt(np.clip(own / own.max(), 0, 1)) for own in pictures]
    shades += [np.zeros_like(shades[0])] * (-len(shades) % across)
    rows = np.block([shades[at : at + across] for at in range(0, len(shades), across)])
    return np.asarray(rows)


def main() -> None:
    tests = {"leapfrog-2d": leapfrog_2d, "leapfrog-3d": leapfrog_3d, "collision": collision}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tests", nargs="+", choices=list(tests), default=list(tests))
    parser.add_argument("--advection", default="FLOW_MAP")
    parser.add_argument("--scale", type=float, default=1, help="of the published resolutions")
    parser.add_argument("--seconds", type=float, default=420, help="the longest that any test runs")
    parser.add_argument("--out", type=Path, required=True)
    args = parser.parse_args()
    args.out.mkdir(parents=True, exist_ok=True)
    result: dict[str, float] = {}
    for name in args.tests:
        figures, pictures = tests[name](args.advection, args.scale, args.seconds)
        result |= figures
        grey = 255 * (1 - sheet(pictures, round(800 * args.scale)))
        Image.fromarray(grey.astype(np.uint8)).save(args.out / f"{name}.jpg", quality=90)
    (args.out / "result.json").write_text(json.dumps(result), encoding="utf-8")
    print(result)


if __name__ == "__main__":
    main()
