"""Short, seeded runs of the checks that `run.py soak` runs at length."""

import re
import sys
import tomllib

import pytest
import smokewalk

from soak import kills, random_scene, scenes


def test_a_killed_bake_resumes_to_the_same_bytes(tmp_path):
    tally = kills.run(tmp_path, kills=9, seed=1)
    assert tally["kills"] == 9


def test_random_scenes_bake_and_extend_with_no_panic_hang_or_nan(tmp_path):
    tally = scenes.run(tmp_path, range(12))
    assert tally.total() == 12
    assert tally["baked"] >= 11


def test_a_random_scene_that_a_gpu_refuses_is_baked_on_the_cpu(tmp_path):
    wanted = {"device": "WGPU", "advection": "PIC_FLIP", "method": "CACHED"}
    domains = (tomllib.loads(random_scene.write(seed))["domain"] for seed in range(1000))
    seed = next(seed for seed, domain in enumerate(domains) if wanted.items() <= domain.items())
    (outcome,) = scenes.run(tmp_path, [seed])
    assert outcome.startswith("baked")


def test_the_random_scenes_use_every_setting_and_choice():
    text = "".join(random_scene.write(seed) for seed in range(200))
    for owner in ["domain", "emitter", "obstacle", "sink", "outflow", "guide", "force"]:
        assert f"[{owner}" in text
        for setting in smokewalk.settings(owner):
            assert f"\n{setting.name} = " in text
            for name, _, _ in setting.choices:
                assert re.search(rf'\n{setting.name} = .*"{name}"', text)
    axes = {len(tomllib.loads(random_scene.write(seed))["domain"]["low"]) for seed in range(16)}
    assert axes == {2, 3}
    domains = [tomllib.loads(random_scene.write(seed))["domain"] for seed in range(12)]
    kinds = {(domain.get("sparse"), domain["unbounded"]) for domain in domains}
    assert (True, False) in kinds
    assert any(is_unbounded for _, is_unbounded in kinds)


@pytest.mark.skipif(sys.platform == "win32", reason="needs the resource module")
def test_memory_is_flat_through_a_bake(tmp_path):
    from soak import memory

    assert memory.run(tmp_path, frames=160).endswith("at frame 160")
