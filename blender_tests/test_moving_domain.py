"""An unbounded domain that moves leaves its air, and its Volume object, behind."""

import bpy
import numpy as np
import pytest
from mathutils import Vector
from staging import (
    VOXEL,
    add_domain,
    add_marker,
    bake,
    bake_elsewhere,
    contents,
    folder,
    in_centimetres,
    key,
    reopen,
    resume,
    smoke,
    status,
)

LAST = 5


def ride(*objects):
    """Put the objects on a train that goes 0.8 m along X, and return it."""
    bpy.ops.object.empty_add()
    train = bpy.context.object
    for obj in objects:
        obj.parent = train
    key(train, "location", {1: (0, 0, 0), LAST: (0.8, 0, 0)})
    return train


@pytest.fixture
def domain(scene):
    """A turned and mirrored domain, away from the origin."""
    domain = add_domain(unbounded=True, frame_end=LAST)
    domain.location, domain.rotation_euler, domain.scale.y = (0.2, 0.1, 0), (0.5, -0.9, 2.0), -1
    return domain


def assert_puff_at(domain, place, unit=1):
    for frame in (1, LAST):
        assert smoke(domain, frame).centre * unit == pytest.approx(place, abs=0.2 * VOXEL)


def test_a_trains_smoke_trails_behind_it(scene, domain):
    ride(domain, add_marker((-0.4, 0, 0), inherit_velocity=0))
    scene.frame_set(3)
    bake(domain)
    cloud = smoke(domain, LAST, density=0.05)
    assert (cloud.low[0], cloud.high[0]) == pytest.approx((-0.6, 0.6), abs=VOXEL)
    assert status(domain).change == ""
    assert resume(domain) == LAST


def test_the_domains_motion_changes_no_voxel(scene, domain):
    domain.smokewalk.domain.wind = (0, 0.5, 0)
    marker = add_marker(temperature=2, velocity=(0.3, 0, 0))
    key(marker, "location", {1: (0, 0, 0), LAST: (0.3, 0, 0)}, interpolation="BOUNCE")
    bake(domain)
    at_rest, shown = contents(folder(domain)), smoke(domain, LAST).centre
    key(domain, "rotation_euler", {1: domain.rotation_euler[:], LAST: (3, 0, 0)})
    key(domain, "scale", {1: domain.scale[:], LAST: (3, -1, 2)})
    bake(domain)
    assert contents(folder(domain)) == at_rest
    assert smoke(domain, LAST).centre == pytest.approx(shown, abs=1e-4)


def test_the_volume_stays_through_an_upres_a_save_and_a_link(scene, domain, tmp_path):
    add_marker((0.3, 0.2, 0), mode="ONCE")
    key(domain, "location", {1: (20, 10, 0), LAST: (90, 10, 0)})
    scene.frame_set(1)
    in_centimetres()
    bake(domain)
    bpy.ops.smokewalk.upres()
    bpy.ops.wm.save_mainfile()
    domain = reopen()
    assert_puff_at(domain, (0.3, 0.2, 0), unit=0.01)
    bpy.data.objects.remove(domain.smokewalk.domain.volume)
    bpy.ops.smokewalk.link_cache(directory=str(bake_elsewhere(domain, tmp_path / "farm")))
    assert_puff_at(domain, (0.3, 0.2, 0), unit=0.01)


def test_a_domain_at_rest_still_takes_its_smoke_to_a_new_place(scene, domain):
    add_marker(mode="ONCE")
    key(domain.smokewalk.domain, "buoyancy", {1: 0, LAST: 1})
    bake(domain)
    domain.location.z += 3
    assert_puff_at(domain, (0, 0, 3))


def test_the_artists_offset_survives_as_the_domain_starts_and_stops_moving(scene, domain):
    add_marker(mode="ONCE")
    volume = bake(domain)
    volume.location += Vector((0.5, 0, 0))
    place = np.array(domain.matrix_world.to_3x3() @ Vector((0.5, 0, 0)))
    train = ride(domain)
    bake(domain)
    assert_puff_at(domain, place)
    volume.location.z += 1
    bake(domain)
    assert_puff_at(domain, np.add(place, (0, 0, 1)))
    scene.frame_set(1)
    train.animation_data_clear()
    bake(domain)
    train.location.y = 2
    assert_puff_at(domain, np.add(place, (0, 2, 1)))
