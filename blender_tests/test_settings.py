"""Registration, and what a .blend stores."""

import addon_utils
import bpy
import pytest
from staging import PACKAGE, add_domain, add_emitter, bake


@pytest.mark.parametrize("owner", ["domain", "emitter", "obstacle", "sink", "outflow", "guide"])
def test_properties_match_the_solvers_settings(scene, owner):
    import smokewalk

    group = getattr(add_emitter().smokewalk, owner)
    for setting in smokewalk.settings(owner):
        value, definition = getattr(group, setting.name), group.bl_rna.properties[setting.name]
        if setting.kind in ("vector", "sides"):
            value = tuple(value)
        assert value == pytest.approx(setting.default), setting.name
        assert definition.is_animatable == setting.animatable, setting.name
        assert definition.description, setting.name


def test_choices_keep_the_numbers_that_files_store(scene):
    settings = add_emitter().smokewalk
    stored = {
        (settings, "role"): ["NONE", "DOMAIN", "EMITTER", "OBSTACLE", "SINK", "OUTFLOW", "GUIDE"],
        (settings.emitter, "source"): ["MESH", "PARTICLES", "POINTS"],
        (settings.emitter, "texture_mapping"): ["GENERATED", "UV"],
        (settings.emitter, "mode"): ["INFLOW", "ONCE"],
        (settings.domain, "advection"): [
            "MACCORMACK",
            "SEMI_LAGRANGIAN",
            "BFECC",
            "REFLECTION",
            "REFLECTION_SEMI_LAGRANGIAN",
            "PIC_FLIP",
            "SECOND_ORDER",
            "FLOW_MAP",
        ],
        (settings.domain, "precision"): ["HALF", "FULL"],
        (settings.domain, "device"): ["AUTO", "CPU", "CUDA", "WGPU"],
        (settings.domain, "method"): ["CACHED", "POINTWISE"],
        (settings.domain, "caching"): [
            "EVERY_SUBSTEP",
            "NONE_AFTER_ADVECTION",
            "NONE_AFTER_PROJECTION",
        ],
    }
    for (group, name), choices in stored.items():
        items = group.bl_rna.properties[name].enum_items
        assert [items[choice].value for choice in choices] == list(range(len(choices)))


def test_settings_and_their_version_survive_saving(scene):
    add_domain(resolution=40, closed_sides=[False] * 4 + [True, False])
    bpy.ops.wm.save_mainfile()
    bpy.ops.wm.revert_mainfile()
    settings = bpy.data.objects["Domain"].smokewalk
    assert (settings.role, settings.format_version) == ("DOMAIN", 3)
    assert (settings.domain.resolution, settings.domain.closed_sides[4]) == (40, True)


def test_settings_of_a_newer_version_are_refused(scene):
    domain = add_domain()
    add_emitter().smokewalk.format_version = 99
    with pytest.raises(RuntimeError, match='"Source" was set up by a newer Smokewalk'):
        bake(domain)


def test_a_domain_is_a_wire_box_only_while_it_has_the_role(scene):
    domain = add_domain()
    domain.smokewalk.role = "DOMAIN"
    assert (domain.display_type, domain.hide_render) == ("WIRE", True)
    domain.smokewalk.role = "OBSTACLE"
    assert (domain.display_type, domain.hide_render) == ("TEXTURED", False)


def test_a_stale_native_module_asks_for_a_restart(scene, monkeypatch, capsys):
    import smokewalk

    module = addon_utils.enable(PACKAGE)
    module.unregister()
    with monkeypatch.context() as patch:
        patch.setattr(smokewalk, "__version__", "0.0.1")
        module.register()
    try:
        assert "solver of 0.0.1. Restart Blender" in capsys.readouterr().err
        assert hasattr(bpy.types, "SMOKEWALK_PT_restart")
        assert not hasattr(bpy.types, "SMOKEWALK_OT_bake")
    finally:
        module.unregister()
        module.register()
    assert not hasattr(bpy.types, "SMOKEWALK_PT_restart")


def test_the_addons_handlers_are_not_taken_for_a_script_and_go_when_it_is_disabled(addon, scene):
    def ours():
        lists = [each for each in bpy.app.handlers if isinstance(each, list)]
        return [[h for h in each if h.__module__.startswith(PACKAGE)] for each in lists]

    before = ours()
    assert bpy.app.handlers.frame_change_pre
    assert addon.scene.handlers.script_handlers() == []
    addon_utils.disable(PACKAGE)
    try:
        assert not any(ours())
    finally:
        addon_utils.enable(PACKAGE)
    assert ours() == before
