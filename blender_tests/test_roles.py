"""Outflows, guides, a guiding bake, and the collections that limit what a domain sees."""

import bpy
import pytest
from staging import (
    add_collection,
    add_domain,
    add_marker,
    add_sheet,
    amount,
    bake,
    folder,
    frames_in,
    key,
    mark,
    middle,
    problems,
    status,
    voxels,
)


def add_box(role, location, size, **settings):
    bpy.ops.mesh.primitive_cube_add(size=size, location=location)
    bpy.context.object.name = role.capitalize()
    return mark(bpy.context.object, role, **settings)


def test_an_outflow_removes_the_smoke_in_it_once_it_is_on_and_moves_no_air(scene):
    domain = add_domain(resolution=16, frame_end=3)
    add_marker(radius=0.4, mode="ONCE")
    key(add_box("OUTFLOW", (0.5, 0, 0), 1).smokewalk.outflow, "enabled", {2: False, 3: True})
    bake(domain)
    assert amount(domain, 3) == pytest.approx(amount(domain, 2) / 2, rel=0.05)
    assert amount(domain, 3, lambda x, y, z: x > 0) < 0.02 * amount(domain, 2)
    assert not voxels(domain, 3, "velocity")[1].any()


def test_a_guide_drags_the_smoke_along_once_it_has_strength(scene):
    domain = add_domain(resolution=16, frame_end=8)
    add_marker(radius=0.25, mode="ONCE")
    guide = add_box("GUIDE", (0, 0, 0), 1.2)
    assert "does not move" in problems(guide)[""]
    key(guide, "location", {1: (0, 0, 0), 9: (0, 1 / 3, 0)})  # 1 m/s
    key(guide.smokewalk.guide, "strength", {3: 0, 4: 100})
    bake(domain)
    assert middle(domain, 3) == pytest.approx([0, 0, 0], abs=1e-3)
    assert (middle(domain, 8) - middle(domain, 7)) * 24 == pytest.approx([0, 1, 0], abs=0.15)
    assert amount(domain, 8) == pytest.approx(amount(domain, 1), rel=0.01)


@pytest.fixture
def preview(scene):
    """A coarse domain with a wind, which the other has not."""
    add_marker(radius=0.4, mode="ONCE")
    return add_domain("Preview", resolution=10, frame_end=6, wind=(1, 0, 0))


@pytest.mark.parametrize("is_folder", [False, True])
def test_a_bake_follows_the_motion_of_another(preview, is_folder):
    domain = add_domain(resolution=16, frame_end=6, guide_strength=100)
    bake(preview)
    if is_folder:
        domain.smokewalk.domain.guide_folder = bpy.path.relpath(str(folder(preview)))
    else:
        domain.smokewalk.domain.guide_domain = preview
    bake(domain)
    assert middle(preview, 6)[0] > 0.15
    assert middle(domain, 6) == pytest.approx(middle(preview, 6), abs=0.06)
    assert (problems(domain), status(domain).change) == ({}, "")


def test_a_new_bake_of_the_guide_puts_a_bake_out_of_date_and_a_copy_does_not(preview, tmp_path):
    domain = add_domain(resolution=16, frame_end=2, guide_domain=preview)
    bake(preview)
    bake(domain)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "other.blend"))
    assert status(domain).change == ""
    preview.smokewalk.domain.wind = (0, 2, 0)
    bake(preview)
    assert status(domain).change == "the domain has changed"


def test_a_new_bake_spares_the_one_that_is_a_guide_folder(preview):
    bake(preview)
    guide = folder(preview)
    bake(mark(preview, "DOMAIN", guide_folder=str(guide), resolution=12))
    assert len(frames_in(guide)) == 6
    assert (problems(preview), status(preview).change, status(preview).notes) == ({}, "", [])


def test_a_guide_that_cannot_serve_is_refused(preview):
    domain = add_domain(resolution=16, frame_end=7, guide_domain=preview)
    assert problems(domain) == {"guide_domain": 'Guide domain "Preview" has no bake. Bake it first'}
    with pytest.raises(RuntimeError, match='"Preview" has no bake'):
        bake(domain)
    bake(preview)
    with pytest.raises(RuntimeError, match='guide of domain "Domain" has no frame 7'):
        bake(domain)
    preview.location.x = 0.5
    assert "location and the rotation" in problems(domain)["guide_domain"]
    mark(domain, "DOMAIN", guide_domain=None, guide_folder="//nowhere")
    assert "missing" in problems(domain)["guide_folder"]
    with pytest.raises(RuntimeError, match="nowhere holds no bake"):
        bake(domain)


def test_a_domain_sees_only_the_emitters_in_its_collection(scene):
    domain = add_domain(resolution=16, frame_end=1)
    left, right = add_marker((-0.5, 0, 0), name="Left"), add_marker((0.5, 0, 0), name="Right")
    add_box("OUTFLOW", (0, 0, 0), 3)
    chosen = domain.smokewalk.domain.emitter_collection = add_collection("Chosen")
    assert "holds no emitter" in problems(domain)["emitter_collection"]
    with pytest.raises(RuntimeError, match='only sees the emitters in collection "Chosen"'):
        bake(domain)
    chosen.children.link(add_collection("Nested", left))
    bake(domain)
    assert middle(domain, 1) == pytest.approx([-0.5, 0, 0], abs=0.01)
    right.location.z = 0.5
    assert status(domain).change == ""
    chosen.objects.link(right)
    assert status(domain).change == '"Right" is new'


def test_an_instance_is_seen_by_its_own_collection_or_its_members(scene):
    domain, ball = add_domain(resolution=16, frame_end=1), add_marker()
    group = bpy.data.collections.new("Group")
    group.objects.link(ball)
    scene.collection.objects.unlink(ball)
    for x in (-0.5, 0.5):
        bpy.ops.object.collection_instance_add(collection="Group", location=(x, 0, 0))
    for collection, x in ((add_collection("Right", bpy.context.object), 0.5), (group, 0)):
        domain.smokewalk.domain.emitter_collection = collection
        bake(domain)
        assert middle(domain, 1)[0] == pytest.approx(x, abs=0.01)


def test_a_domain_sees_only_the_obstacles_in_its_collection(scene):
    domain = add_domain(resolution=16, frame_end=6)
    add_marker((0, 0, -0.35), radius=0.25, velocity=(0, 0, 4))
    sheet = add_sheet((0, 0, 0))
    passed = []
    for collection in (add_collection("None"), add_collection("Walls", sheet)):
        domain.smokewalk.domain.obstacle_collection = collection
        bake(domain)
        passed.append(amount(domain, 6, lambda x, y, z: z > 0))
    assert passed[0] > 0.01 and passed[1] == 0
