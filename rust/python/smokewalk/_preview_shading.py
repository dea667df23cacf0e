"""Turns smoke, heat, flames and solids into linear RGB: flat in 2D, and lit in 3D."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float32]

BACKGROUND = np.array([0.009, 0.011, 0.016], np.float32)
SOLID = np.array([0.10, 0.15, 0.17], np.float32)
COLD = (0.04, 0.36, 1.0)
NEUTRAL = (0.80, 0.82, 0.86)
HOT = (1.0, 0.30, 0.05)

# The optical depth of smoke of density 1: in 2D, and in 3D along the domain's longest side.
SHEET_DEPTH = 1.6
VOLUME_DEPTH = 45.0
# Real smoke scatters light onwards, so its shadows are much thinner than it looks.
SHADOW_SHARE = 0.7
SUN = np.array([1.0, 0.97, 0.9], np.float32)
SKY = np.array([0.07, 0.09, 0.13], np.float32)
TO_SUN = np.array([-0.64, -0.28, 0.71], np.float32)
# A flame of 1 glows this much along the domain's longest side, and its light rises with these
# powers in red, green and blue, so that it fades from yellow to red as a black body does.
FLAME_GLOW = 45.0
FLAME = np.array([1.0, 0.55, 0.2], np.float32)
FLAME_POWERS = np.array([1.5, 2.7, 4.5], np.float32)


@dataclass(frozen=True)
class Layers:
    """What is drawn. Density and temperature are scaled to about 1."""

    density: Floats
    temperature: Floats
    solid: Floats
    flame: Floats | None
    color: Floats | None


def _tint(temperature: Floats) -> Floats:
    """Colours from blue at -1 through grey to orange at 1, along a new last axis."""
    ramps = zip(COLD, NEUTRAL, HOT, strict=True)
    channels = [np.interp(temperature, (-1, 0, 1), ramp) for ramp in ramps]
    return np.stack(channels, axis=-1).astype(np.float32)


def _glow(flame: Floats) -> Floats:
    light: Floats = FLAME * flame.clip(0, 1)[..., None] ** FLAME_POWERS
    return light


def _mix(under: Floats, over: Floats, share: Floats) -> Floats:
    mixed: Floats = under + (over - under) * share[..., None]
    return mixed


def soften(values: Floats) -> Floats:
    """Blur by about a voxel along every axis."""
    for axis in range(values.ndim):
        places = np.arange(values.shape[axis])
        below, above = (values.take(places + step, axis, mode="clip") for step in (-1, 1))
        values = ((below + above + 2 * values) / 4).astype(np.float32, copy=False)
    return values


def flat(layers: Layers) -> Floats:
    """Shade arrays of pixels. The solid is a soft mask whose edge is at one half."""
    # Thin smoke is diluted in its heat too, and should not lose all its colour by that.
    colour = _tint(1.3 * layers.temperature / np.sqrt(np.clip(layers.density, 0.02, 1)))
    if layers.color is not None:
        colour *= layers.color
    smoke = _mix(BACKGROUND, colour, -np.expm1(-SHEET_DEPTH * layers.density))
    if layers.flame is not None:
        smoke = _mix(smoke, -np.expm1(-6 * _glow(layers.flame)), np.clip(4 * layers.flame, 0, 1))
    return _mix(smoke, SOLID, np.clip((layers.solid - 0.5) * 6 + 0.5, 0, 1))


def _sunlight(depth: Floats) -> Floats:
    """The share of the sun that reaches each voxel, swept down from the top, layer by layer."""
    light = np.empty_like(depth)
    arriving = np.ones(depth.shape[:2], np.float32)
    across, back = -TO_SUN[:2] / TO_SUN[2]
    for z in reversed(range(depth.shape[2])):
        light[:, :, z] = arriving
        padded = np.pad(arriving * np.exp(-depth[:, :, z]), (1, 0), constant_values=1)
        padded = padded[1:] + (padded[:-1] - padded[1:]) * across
        arriving = padded[:, 1:] + (padded[:, :-1] - padded[:, 1:]) * back
    return light


def _cut_away(solid: Floats) -> Floats:
    """Keep only the far walls of a room, since the others would hide the smoke or shade it."""
    is_solid = solid > 0.5
    if not (is_solid[:, 0].all() or is_solid[:, :, -1].all()):
        return solid
    ahead = np.logical_or.accumulate(~is_solid, axis=1)
    return np.where(ahead, solid, np.float32(0))


def lit(layers: Layers) -> Floats:
    """Shade a volume with z up, seen along y. The result is indexed x, z."""
    density, flame = layers.density, layers.flame
    depth = density * np.float32(VOLUME_DEPTH / max(density.shape))
    body = soften(_cut_away(layers.solid))
    form = np.pad(soften(soften(body)), 1, mode="edge")
    light = _sunlight(SHADOW_SHARE * depth + 3 * np.clip(2 * body - 1, 0, 1))
    colour = np.zeros((density.shape[0], density.shape[2], 3), np.float32)
    glow, clear = np.zeros_like(colour), np.ones(colour.shape[:2], np.float32)
    for y in range(density.shape[1]):
        if flame is not None and flame[:, y].any():
            glow += _glow(flame[:, y]) * (FLAME_GLOW / max(density.shape) * clear)[..., None]
            # A flame outshines the smoke in it.
            depth[:, y] *= np.clip(1 - 4 * flame[:, y], 0, 1)
        if depth[:, y].any():
            opacity = -np.expm1(-depth[:, y])
            shade = _tint(layers.temperature[:, y]) * (SKY + SUN * light[:, y, :, None])
            if layers.color is not None:
                shade *= layers.color[:, y]
            colour += shade * (clear * opacity)[..., None]
            clear *= 1 - opacity
        if body[:, y].any():
            slopes = np.stack(list(np.gradient(form[:, y : y + 3])), axis=-1)[1:-1, 1, 1:-1]
            facing = -slopes @ TO_SUN / (np.linalg.norm(slopes, axis=-1) + 1e-6)
            brightness = 0.25 + 2.2 * (0.5 + 0.5 * facing) ** 3 * (0.4 + 0.6 * light[:, y])
            opacity = np.clip(2.5 * body[:, y] - 0.75, 0, 1)
            colour += SOLID * (brightness * clear * opacity)[..., None]
            clear *= 1 - opacity
    shaded: Floats = colour + BACKGROUND * clear[..., None] - np.expm1(-glow)
    return shaded
