"""Short, seeded runs of the checks that `run.py soak` runs at length."""

import sys
import tomllib

import pytest
import smokewalk

from soak import kills, random_scene, scenes


def test_a_killed_bake_resumes_to_the_same_bytes(tmp_path):
    tally = kills.run(tmp_path, kills=6, seed=1)
    assert tally["kills"] == 6


def test_random_scenes_bake_and_extend_with_no_panic_hang_or_nan(tmp_path):
    tally = scenes.run(tmp_path, range(12))
    assert tally.total() == 12
    assert tally["baked"] >= 6


def test_a_random_scene_that_a_gpu_refuses_is_baked_on_the_cpu(tmp_path):
    domain = tomllib.loads(random_scene.write(35))["domain"]
    assert (domain["device"], domain["advection"]) == ("WGPU", "PIC_FLIP")
    (outcome,) = scenes.run(tmp_path, [35])
    assert outcome.startswith("baked")


def test_the_random_scenes_use_every_setting_and_choice():
    text = "".join(random_scene.write(seed) for seed in range(200))
    for owner in ["domain", "emitter", "obstacle", "sink", "outflow", "guide", "force"]:
        assert f"[{owner}" in text
        for setting in smokewalk.settings(owner):
            assert f"\n{setting.name} = " in text
            assert all(f'{setting.name} = "{name}"' in text for name, _, _ in setting.choices)
    axes = {len(tomllib.loads(random_scene.write(seed))["domain"]["low"]) for seed in range(16)}
    assert axes == {2, 3}


@pytest.mark.skipif(sys.platform == "win32", reason="needs the resource module")
def test_memory_is_flat_through_a_bake(tmp_path):
    from soak import memory

    assert memory.run(tmp_path, frames=160).endswith("at frame 160")
