"""Presets, and Quick Smoke's styles."""

import bpy
import numpy as np
import pytest
from staging import add_domain, add_emitter, bake, mark, voxels

PRESETS = ["WISP", "CHIMNEY", "CAMPFIRE", "EXPLOSION"]


def bake_small(domain, frames=12):
    bake(mark(domain, "DOMAIN", resolution=24, frame_end=frames))


def centre(domain, frame, grid="density"):
    places, values = voxels(domain, frame, grid)
    return values @ places / values.sum()


def settings_of(addon, *objects):
    return [addon.properties.read_settings(obj, obj.smokewalk.role.lower()) for obj in objects]


@pytest.mark.parametrize("preset", PRESETS)
def test_a_preset_builds_a_rising_plume_at_the_cursor(scene, preset):
    scene.cursor.location = (5, 1, 2)
    assert bpy.ops.smokewalk.preset(preset=preset) == {"FINISHED"}
    domain = bpy.context.object
    bake_small(domain, frames=30)
    assert domain.smokewalk.domain.warnings == ""
    early, late = centre(domain, 2), centre(domain, 30)
    assert np.linalg.norm(early - (5, 1, 2)) < 0.15 * domain.dimensions.z
    assert late[2] - early[2] > 0.03 * domain.dimensions.z
    assert (voxels(domain, 10, "flame")[1].max() > 0.3) == (preset in ("CAMPFIRE", "EXPLOSION"))


def test_a_preset_leaves_nothing_of_the_last_one_and_spares_other_set_ups(addon, scene):
    domain, near, far = add_domain(), add_emitter(), add_emitter((9, 0, 0), name="Far")
    bpy.context.view_layer.update()
    untouched = settings_of(addon, far)
    bpy.ops.smokewalk.preset(preset="WISP")
    wisp = settings_of(addon, domain, near)
    for preset in PRESETS[1:]:
        bpy.ops.smokewalk.preset(preset=preset)
        assert settings_of(addon, domain, near) != wisp
    bpy.ops.smokewalk.preset(preset="WISP")
    assert settings_of(addon, domain, near) == wisp
    assert settings_of(addon, far) == untouched
    assert (len(scene.objects), domain.smokewalk.domain.resolution) == (3, 32)


def test_a_preset_reaches_an_emitter_in_a_collection_instance(scene):
    domain, emitter, group = add_domain(), add_emitter((9, 0, 0)), bpy.data.collections.new("Group")
    group.objects.link(emitter)
    scene.collection.objects.unlink(emitter)
    bpy.ops.object.collection_instance_add(collection="Group", location=(-9, 0, 0))
    bpy.ops.smokewalk.preset(preset="CAMPFIRE", domain=domain.name)
    assert emitter.smokewalk.emitter.fuel == 1


def test_a_preset_gives_the_same_picture_in_a_larger_domain(scene):
    bpy.ops.smokewalk.preset(preset="CAMPFIRE")
    domain = bpy.context.object
    bake_small(domain)
    small = centre(domain, 12)[2]
    for obj in (domain, scene.objects["Campfire Source"]):
        obj.location, obj.scale = obj.location * 4, obj.scale * 4
    bpy.context.view_layer.update()
    bpy.ops.smokewalk.preset(preset="CAMPFIRE")
    bake_small(domain)
    assert centre(domain, 12)[2] == pytest.approx(4 * small, rel=0.1)


def test_quick_smoke_gives_smoke_or_fire_or_both(scene):
    amounts = {}
    for style in ("SMOKE", "FIRE", "BOTH"):
        bpy.data.batch_remove(list(bpy.data.objects))
        bpy.ops.mesh.primitive_cube_add()
        bpy.ops.smokewalk.quick_smoke(style=style)
        bake_small(domain := bpy.context.object)
        amounts[style] = [voxels(domain, 12, grid)[1].sum() for grid in ("density", "flame")]
    assert amounts["SMOKE"][0] > amounts["SMOKE"][1] == 0
    assert min(amounts["FIRE"][1], amounts["BOTH"][1]) > 20
    assert amounts["BOTH"][0] > 5 * amounts["FIRE"][0]


def test_quick_smoke_surrounds_an_emitters_particles(scene):
    emitter = add_emitter((20, 0, 0), radius=0.5, source="PARTICLES")
    emitter.modifiers.new("Sparks", "PARTICLE_SYSTEM").particle_system.settings.frame_end = 1
    scene.frame_set(1)
    bpy.ops.smokewalk.quick_smoke()
    domain = bpy.context.object
    assert (domain.location.x, domain.scale.x) == pytest.approx((20, 1.75), abs=0.1)
