"""Writes a small scene file that draws on every setting, shape and kind of motion.

Its first emitter is inside the domain and switched on, so that the scene has smoke to lose.
"""

import json
import math
import random
from typing import Any, Literal

import smokewalk

Owner = Literal["domain", "emitter", "obstacle", "sink", "outflow", "guide", "force"]
FRAMES = 5
SHAPES = {
    2: ["circle", "polygon", "rectangle", "outline"],
    3: ["sphere", "box", "cylinder", "torus", "plane", "cup"],
}


def write(seed: int) -> str:
    return _Writer(seed).scene()


class _Writer:
    def __init__(self, seed: int) -> None:
        self.chance = random.Random(seed)
        self.axes = self.chance.choice([2, 3, 3])
        self.is_pointwise = self.chance.random() < 0.2
        self.size = self.chance.choice([1, 1, 1, 0.01, 100])
        # In a wild scene, settings also take the ends of their ranges.
        self.is_wild = self.chance.random() < 0.3

    def scene(self) -> str:
        chance = self.chance
        top = {"version": chance.choice([1, 2]), "fps": chance.choice([24, 24, 5, 120])}
        tables: dict[str, dict[str, Any]] = {"domain": self._domain()}
        owners: list[tuple[Owner, int]] = [("emitter", 1), ("obstacle", 0), ("sink", -1)]
        owners += [("outflow", -3), ("guide", -2), ("force", -1)]
        for owner, least in owners:
            for index in range(chance.randint(least, 2)):
                tables[f"{owner}.n{index}"] = self._object(owner)
        tables["emitter.n0"] = self._sure_emitter(tables["domain"]["high"])
        for name, table in tables.items():
            if name.startswith("outflow"):  # It could take the smoke before a frame shows any.
                keys = [key for key in table["keyframes"] if "enabled" not in key]
                keys += [{"frame": self.frames[n], "enabled": n > 0} for n in (0, 1)]
                tables[name] = {k: v for k, v in table.items() if k != "enabled"} | {
                    "keyframes": keys
                }
        gravity = {"gravity": self._vector(10)} if chance.random() < 0.3 else {}
        return _lines(top | gravity) + "".join(f"[{k}]\n{_lines(v)}" for k, v in tables.items())

    def _domain(self) -> dict[str, Any]:
        chance = self.chance
        half = [self.size * chance.choice([1, 1, 0.6, 0.3, 0.05]) for _ in range(self.axes)]
        finest = {(2, False): 48, (3, False): 20, (2, True): 14, (3, True): 8}
        start = chance.choice([1, 1, -2, 1001])
        self.frames = range(start, start + FRAMES)
        table = self._settings("domain")
        if chance.random() < 0.6:
            table["advection"] = chance.choice(["SECOND_ORDER", "FLOW_MAP"])
        if self.is_wild:  # With an extreme diffusion, the walls would take all the smoke.
            table["absorbing_walls"] = False
        # With no box to hold it, a wild scene or a tiny voxel could give smoke of any size.
        is_tame = not self.is_wild and self.size >= 1 and max(half) >= 0.6 * self.size
        needs_box = self.is_pointwise or table["advection"] == "PIC_FLIP"
        table["unbounded"] = is_tame and not needs_box and chance.random() < 0.6
        # These decide how long a bake takes, so they are held low.
        return table | {
            "low": [-side for side in half],
            "high": half,
            "resolution": chance.randint(8, finest[self.axes, self.is_pointwise]),
            "frame_start": self.frames[0],
            "frame_end": self.frames[-1],
            "checkpoint_interval": chance.randint(1, 6),
            "max_substeps": chance.randint(1, 2 if self.is_pointwise else 6),
            "method": "POINTWISE" if self.is_pointwise else "CACHED",
            "samples": chance.randint(4, 24),
            "pre_roll": chance.choice([0, 0, 2]),
            "path_length": chance.randint(1, 5),
        }

    def _sure_emitter(self, half: list[float]) -> dict[str, Any]:
        chance, table = self.chance, self._settings("emitter")
        sure = {
            "enabled": True,
            "density": chance.uniform(0.5, 2),
            "rate": chance.uniform(2, 20),
            "density_limit": 0,
            "noise": chance.uniform(0, 0.5),
            "thickness": 0.1 * self.size,
        }
        keyframes = [key for key in table["keyframes"] if not key.keys() & sure.keys()]
        place = {
            "location": [side * chance.uniform(-0.6, 0.6) for side in half],
            "scale": [max(half) * chance.uniform(0.3, 0.8) for _ in half],
        }
        return table | sure | self._shape(may_be_open=True) | place | {"keyframes": keyframes}

    def _object(self, owner: Owner) -> dict[str, Any]:
        chance, table = self.chance, self._settings(owner)
        if owner == "emitter":
            table |= self._source()
        elif owner != "force" and (owner != "sink" or chance.random() < 0.5):
            table |= self._shape(may_be_open=not (self.is_pointwise and owner == "obstacle"))
        if chance.random() < 0.5:
            return table | self._pose()
        poses = [{"frame": frame} | self._pose() for frame in chance.sample(self.frames, 2)]
        return table | {"keyframes": table["keyframes"] + poses}

    def _shape(self, *, may_be_open: bool) -> dict[str, Any]:
        chance = self.chance
        name = chance.choice([s for s in SHAPES[self.axes] if may_be_open or s != "plane"])
        if name != "outline":
            return {"shape": name}
        points = [self._vector(0.7) for _ in range(chance.randint(3, 7))]
        return {"shape": name, "points": points, "closed": not may_be_open or chance.random() < 0.5}

    def _source(self) -> dict[str, Any]:
        """Return an emitter's shape or points, and perhaps weights for them."""
        chance = self.chance
        if chance.random() < 0.7:
            table = self._shape(may_be_open=True)
            sizes = {key: value for key, value in table.items() if key != "shape"}
            count, options = len(smokewalk.Mesh.shape(table["shape"], **sizes).vertices), {}
        else:
            count = chance.choice([0, 1, 5, 40])
            table = {"points": [self._vector(1) for _ in range(count)]}
            velocities = [self._vector(5) for _ in range(count)]
            options = {"velocities": velocities, "radii": self._weights(count)}
        options["mask"] = self._weights(count)
        options["texture"] = self._weights(*(chance.randint(1, 3) for _ in range(self.axes)))
        return table | {key: value for key, value in options.items() if chance.random() < 0.4}

    def _weights(self, count: int, *inner: int) -> list[Any]:
        return [
            self._weights(*inner) if inner else self.chance.choice([0, 1, self.chance.random()])
            for _ in range(count)
        ]

    def _pose(self) -> dict[str, Any]:
        chance = self.chance
        factors = [0.3, 0.5, 0.8] + ([0, -0.5, 1e-4, 5] if self.is_wild else [])
        angles = self._vector(180) if chance.random() < 0.6 else [0] * self.axes
        return {
            "location": self._vector(self.size * chance.choice([0, 0.5, 0.5, 1.2])),
            "rotation": angles if self.axes == 3 else angles[0],
            "scale": [self.size * chance.choice(factors) for _ in range(self.axes)],
        }

    def _settings(self, owner: Owner) -> dict[str, Any]:
        table: dict[str, Any] = {"keyframes": []}
        for setting in smokewalk.settings(owner):
            roll = self.chance.random()
            needs_scaling = setting.unit == "m" and self.size < 1
            if roll < 0.4 or setting.kind == "choice" or needs_scaling:
                table[setting.name] = self._value(setting)
            elif roll < 0.5 and setting.animatable:
                for frame in self.chance.sample(self.frames, 2):
                    table["keyframes"].append({"frame": frame, setting.name: self._value(setting)})
        return table

    def _value(self, setting: smokewalk.Setting) -> object:
        chance = self.chance
        if setting.kind == "choice":
            return chance.choice(setting.choices)[0]
        if setting.kind == "names":
            return [
                name for name, _, _ in setting.choices if name == "density" or chance.random() < 0.7
            ]
        if setting.kind == "sides":
            return [chance.random() < 0.6 for _ in range(2 * self.axes)]
        if setting.range is None or setting.soft_range is None:
            return chance.random() < 0.7
        is_extreme = self.is_wild and chance.random() < 0.25
        # A tiny domain's smoke would else diffuse away within a frame.
        scale = min(self.size, 1) ** {"m": 1, "m²/s": 2}.get(setting.unit, 0)
        usual = [max(scale * end, setting.range[0]) for end in setting.soft_range]
        numbers = [
            chance.choice(setting.range) if is_extreme else chance.uniform(*usual)
            for _ in range(3 if setting.is_color else self.axes)
        ]
        if setting.kind == "vector" and (self.axes == 3 or setting.name != "vorticity"):
            return numbers
        return math.ceil(numbers[0]) if setting.kind == "int" else numbers[0]

    def _vector(self, reach: float) -> list[float]:
        return [self.chance.uniform(-reach, reach) for _ in range(self.axes)]


def _lines(table: dict[str, Any]) -> str:
    return "".join(f"{key} = {_toml(value)}\n" for key, value in table.items())


def _toml(value: object) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_toml(item)}" for key, item in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(map(_toml, value)) + "]"
    return json.dumps(value)
