"""Puts a bake's embers on the frames of its retime or its loop."""

import numpy as np
import smokewalk

from ..display.embers import Points


def retimed(frames: list[Points], retime: smokewalk.CacheInfo) -> list[Points]:
    """Return the embers at the moments that the frames of `retime` show."""
    speed = (retime.recipe or {})["speed"]
    keys = sorted(speed.items()) if isinstance(speed, dict) else [(0, speed)]
    speeds = np.interp(retime.frames, *np.transpose(keys))
    times = np.cumsum([0, *(speeds[:-1] + speeds[1:]) / 2]).round(4)
    frames = _padded(frames, int(times[-1]) + 2)
    return [_at(frames, float(time), float(own)) for time, own in zip(times, speeds, strict=True)]


def _padded(frames: list[Points], count: int) -> list[Points]:
    """Return at least `count` frames. The embers end before their bake if Frame End was lowered."""
    return frames + [{name: values[:0] for name, values in frames[0].items()}] * (
        count - len(frames)
    )


def _at(frames: list[Points], time: float, speed: float) -> Points:
    index, share = divmod(time, 1)
    points = before = frames[int(index)]
    if share:
        after = frames[int(index) + 1]
        ids, *places = np.intersect1d(before["id"], after["id"], True, return_indices=True)
        ends = {name: (before[name][places[0]], after[name][places[1]]) for name in before}
        points = {name: a + np.float32(share) * (b - a) for name, (a, b) in ends.items()}
        points["id"] = ids
    return points | {"velocity": points["velocity"] * np.float32(speed)}


def looped(frames: list[Points], loop: smokewalk.CacheInfo) -> list[Points]:
    """Return the embers that are born in one period of `loop`, wrapped round its frames."""
    recipe, period = loop.recipe or {}, len(loop.frames)
    start = recipe["start"] - loop.frames.start
    count = start + period + recipe["blend"]
    frames = _padded(frames, count)[:count]
    last = frames[-1]
    # The ids count the births.
    born = np.maximum.accumulate([-1, *(points["id"].max(initial=-1) for points in frames)])
    # The period of births is moved back until its embers can live out their lives in the source.
    oldest = last["id"].min(initial=born[-1] + 1)
    first = max((own for own in range(start + 1) if born[own + period] < oldest), default=0)
    parts: list[list[Points]] = [[] for _ in range(period)]
    for index, points in enumerate(frames[first:], first - start):
        # One that outlives the source ends its life there, so that it fades out.
        life = points["life"].copy()
        _, own, theirs = np.intersect1d(points["id"], last["id"], True, return_indices=True)
        life[own] = last["age"][theirs]
        is_kept = (born[first] < points["id"]) & (points["id"] <= born[first + period])
        kept = {name: values[is_kept] for name, values in (points | {"life": life}).items()}
        parts[(index - recipe["blend"]) % period].append(kept)
    return [{name: np.concatenate([it[name] for it in part]) for name in last} for part in parts]
