"""A .blend that Blender 4.2 saved with format 1 of the settings. Never save it again."""

import shutil
from pathlib import Path

import bpy
import pytest
from staging import bake, frames_in, reopen

SAMPLE = Path(__file__).with_name("samples") / "format_1.blend"
# Every value differs from format 1's default. Each object is named after its role.
STORED = {
    "Domain": {
        "resolution": 12,
        "frame_start": -1,
        "frame_end": 2,
        "cache_dir": "//old cache",
        "checkpoint_interval": 3,
        "closed_sides": (True, False, False, True, False, False),
        "wind": (0, 0, 0.25),
        "buoyancy": 0.75,
        "smoke_weight": 0.125,
        "viscosity": 0.01,
        "smoke_diffusion": 0.02,
        "heat_diffusion": 0.03,
        "absorbing_walls": True,
        "max_substeps": 3,
        "cfl": 2.5,
        "advection": "PIC_FLIP",
        "flip_blend": 0.5,
        "tolerance": 0.002,
        "max_sweeps": 30,
        "seed": 7,
        "precision": "FULL",
        "device": "CPU",
        "method": "POINTWISE",
        "samples": 64,
        "path_length": 3,
        "boundary_cache": False,
        "caching": "NONE_AFTER_PROJECTION",
    },
    "Emitter": {
        "mode": "ONCE",
        "density": 2,
        "temperature": -0.5,
        "velocity": (0.5, 0, 1),
        "rate": 6,
        "thickness": 0.1,
        "swirl": 0.25,
        "inherit_velocity": 0.5,
        "heating": 5,
        "density_limit": 3,
        "vorticity": (0, 1, 2),
    },
    "Obstacle": {"enabled": False},
    "Sink": {"strength": -0.25},  # keyframed, to 0.5 on frame 11
}
OWNER = """{"blend": "../../shot.blend", "domain": "Box", "fingerprint":
{"blender": "4.2", "scene": "0a", "domain": "1b", "objects": {"Ball": "2c"}}}"""


def test_its_settings_and_keyframes_are_read_and_baked(addon, tmp_path):
    domain = reopen(shutil.copy(SAMPLE, tmp_path))
    for name, values in STORED.items():
        settings = bpy.data.objects[name].smokewalk
        assert settings.role == name.upper()
        for setting, expected in values.items():
            value = getattr(getattr(settings, name.lower()), setting)
            value = tuple(value) if isinstance(expected, tuple) else value
            assert value == pytest.approx(expected), setting
    bpy.context.scene.frame_set(11)
    assert bpy.data.objects["Sink"].smokewalk.sink.strength == 0.5
    domain.smokewalk.domain.method = "CACHED"
    bake(domain)
    assert len(frames_in(tmp_path / "old cache")) == 4


def test_what_format_1_noted_in_a_manifest_is_read(addon, tmp_path):
    record = addon.record.Record.from_text(OWNER, tmp_path / "cache" / "shot")
    assert (record.blend, record.domain) == (tmp_path / "shot.blend", "Box")
    assert record.fingerprint.objects == {"Ball": "2c"}
