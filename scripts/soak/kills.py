"""Kills bakes at random moments. Each must resume to the very bytes of an unbroken one."""

import random
import subprocess
import time
from collections import Counter
from pathlib import Path

import smokewalk

from .baking import SoakError, bake_to_end, command, frames

FRAMES = 14
# A checkpoint must carry motion, a spent puff, a gust and a sink. scenes.py resumes the rest.
SCENE = """version = 2
[domain]
low = {low}
high = {high}
frame_end = {frames}
checkpoint_interval = 3
precision = "FULL"
keyframes = [{{ frame = 1, wind = {calm} }}, {{ frame = 9, wind = {gust} }}]
{settings}
[emitter.source]
shape = "{ball}"
radius = 0.25
{fuel}
keyframes = [{{ frame = 1, location = {left} }}, {{ frame = 14, location = {right} }}]
[emitter.puff]
shape = "{box}"
size = 0.4
mode = "ONCE"
location = {gust}
[obstacle.paddle]
shape = "{box}"
size = 0.45
keyframes = [{{ frame = 4, location = {calm} }}, {{ frame = 11, location = {gust} }}]
[sink.drain]
location = {corner}
"""
PLACES = {
    "low": (-1, -1, -1),
    "high": (1, 1, 1),
    "calm": (0, 0, 0),
    "gust": (0.4, 0.1, 0.3),
    "left": (-0.4, 0, -0.6),
    "right": (0.3, 0.1, -0.6),
    "corner": (-0.7, 0.7, 0.7),
}
# Those that name no scheme have the default, SECOND_ORDER. By default they are sparse too.
SHOTS = [
    (3, "resolution = 24\nsparse = false"),
    (3, "resolution = 16\nflame_speed = 2\nviscosity = 0.01"),
    (2, "resolution = 48\nunbounded = true\nclosed_sides = [true, true, true, false]"),
    (3, 'resolution = 16\nunbounded = true\nadvection = "FLOW_MAP"\nflame_speed = 2'),
    (3, 'resolution = 12\nunbounded = true\nadvection = "BFECC"'),
    (3, 'resolution = 16\nadvection = "PIC_FLIP"'),
    (3, 'resolution = 20\nadvection = "REFLECTION"\nviscosity = 0.01\nsmoke_diffusion = 0.01'),
    (
        2,
        'resolution = 64\nsparse = false\nadvection = "MACCORMACK"\n'
        "closed_sides = [false, false, true, false]",
    ),
    (
        2,
        'resolution = 12\nmethod = "POINTWISE"\nadvection = "BFECC"\n'
        "samples = 64\nmax_substeps = 1",
    ),
]


def run(folder: Path, kills: int, seed: int) -> Counter[str]:
    """Kill that many bakes, and count what the kills hit."""
    chance, tally = random.Random(seed), Counter[str]()
    shots = [_Shot(folder / f"shot-{index}", *shot) for index, shot in enumerate(SHOTS[:kills])]
    while tally["kills"] < kills:
        shot, cache = shots[tally["bakes"] % len(shots)], folder / "cache"
        tally["bakes"] += 1
        # One bake in four is killed again after it has resumed.
        for _ in range(min(chance.choice([1, 1, 1, 2]), kills - tally["kills"])):
            if shot.kill(cache, chance):
                tally["kills"] += 1
                tally["in the middle of a file"] += any(cache.glob("*.part"))
                shot.check_wreck(cache)
        bake_to_end(shot.scene, cache, "--resume")
        if frames(cache) != shot.frames or any(cache.glob("*.part")):
            raise SoakError(f"{cache} differs from the unbroken bake of {shot.scene}")
        if smokewalk.free(cache) != FRAMES or any(cache.iterdir()):
            raise SoakError(f"freeing {cache} left files behind")
    return tally


class _Shot:
    """A scene, and the frames of its unbroken bake."""

    def __init__(self, folder: Path, axes: int, settings: str) -> None:
        ball, box = ("sphere", "box") if axes == 3 else ("circle", "rectangle")
        places = {name: list(xyz if axes == 3 else xyz[::2]) for name, xyz in PLACES.items()}
        fuel = "fuel = 1" * ("flame_speed" in settings)
        self.scene = folder.with_suffix(".toml")
        text = SCENE.format(
            frames=FRAMES, settings=settings, fuel=fuel, ball=ball, box=box, **places
        )
        self.scene.write_text(text, encoding="utf-8")
        bake_to_end(self.scene, folder)
        self.frames = frames(folder)
        times = [path.stat().st_mtime for path in folder.glob("*.vdb")]
        self._frame_seconds = (max(times) - min(times)) / (FRAMES - 1)
        if len(set(self.frames.values())) != FRAMES:
            raise SoakError(f"the smoke of {self.scene} does not move")

    def kill(self, cache: Path, chance: random.Random) -> bool:
        """Kill a bake soon after one of its files appears. Return whether it was still running."""
        # Left to chance, few kills would fall into the moment that a file is being written.
        frame = chance.randint(1, FRAMES)
        whole, delay = f"frame_{frame:04}.vdb", chance.uniform(0, 1.5) * self._frame_seconds
        signs, delay = chance.choice(
            [([whole], delay)] * 4
            + [(["smokewalk.lock"], delay)]
            + [([f"{whole}.part", whole], 0.0)] * 2
            + [([f"checkpoint_{(frame - 1) // 3 * 3:04}.smokewalk.part", whole], 0.0)] * 2
        )
        arguments, quiet = command(self.scene, cache, "--resume"), subprocess.DEVNULL
        with subprocess.Popen(arguments, stdout=quiet, stderr=quiet) as process:
            while process.poll() is None and not any((cache / name).exists() for name in signs):
                time.sleep(0.0002)
            time.sleep(delay)
            was_running = process.poll() is None
            process.kill()
        return was_running

    def check_wreck(self, cache: Path) -> None:
        for name, data in frames(cache).items():
            if data != self.frames[name]:
                raise SoakError(f"{cache / name} is not the whole frame of {self.scene}")
        info = smokewalk.inspect(cache)
        if info is not None and (info.state == "running" or info.damaged):
            raise SoakError(f"after a kill, {cache} is {info.state} and lacks {info.damaged}")
