"""Runs inside Blender's window for test_window.py. Each `yield` lets Blender handle its events."""

import re
import sys
import traceback
from functools import partial
from pathlib import Path

import addon_utils
import bpy

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent))

from live_steps import baked_flames, live, live_over_a_bake  # noqa: E402, F401
from pointer import click_button, in_window, largest, screenshot, scrub, until, window  # noqa: E402
from staging import PACKAGE, add_domain, add_emitter, contents, folder, frames_in, key, mark, smoke  # noqa: E402

FOLDER, *STEPS = sys.argv[sys.argv.index("--") + 1 :]
ENDLESS = 100_000


def job():
    return sys.modules[PACKAGE].bake.job.BakeJob.running


def domain():
    return bpy.data.objects["Domain"]


def until_idle():
    yield from until(lambda: job() is None and not window().modal_operators)


def until_more_frames():
    baked = job().frames_done
    yield from until(lambda: job().frames_done > baked + 2)


def panel_says():
    """Return the status that the panel's own timer has found, if it has run."""
    return next(iter(sys.modules[PACKAGE].cache.status._poller.known.values()), None)


def press(button):
    for value in ("PRESS", "RELEASE"):
        window().event_simulate(button, value, x=400, y=300)


def set_up(frames):
    """Make a fresh scene that is on frame 7, with the Physics tab open."""
    with in_window():
        for data in (bpy.data.objects, bpy.data.volumes):
            bpy.data.batch_remove(list(data))
        add_emitter((0, 0, -0.5))
        add_domain(frame_end=frames)
        bpy.context.scene.frame_set(7)
        bpy.ops.wm.save_as_mainfile(filepath=str(Path(FOLDER, "shot.blend")))
        bpy.ops.ed.undo_push()
    yield
    for area in window().screen.areas:
        if area.type == "PROPERTIES":
            area.spaces.active.context = "PHYSICS"


def start_bake(frames):
    yield from set_up(frames)
    with in_window():
        assert bpy.ops.smokewalk.bake("INVOKE_DEFAULT") == {"RUNNING_MODAL"}
    yield from until(lambda: domain().smokewalk.domain.volume.data.frame_duration > 0)


def check_the_finished_frames_are_shown(frame=7):
    volume = domain().smokewalk.domain.volume.data
    assert bpy.context.scene.frame_current == frame
    assert volume.sequence_mode == "CLIP"
    assert len(frames_in(folder(domain()))) == volume.frame_duration
    assert not smoke(domain(), volume.frame_duration, density=0.05).is_empty
    assert domain().smokewalk.domain.error == ""


def from_the_default_cube():
    """An artist's first bake, with the mouse alone but for typing the size of the bake."""
    viewport, scene = largest("VIEW_3D")[0], bpy.context.scene
    # The Properties editor is too narrow here, so half the viewport takes over.
    largest("PROPERTIES")[0].type = "INFO"
    with bpy.context.temp_override(window=window(), area=viewport):
        bpy.ops.screen.area_split(direction="VERTICAL", factor=0.5)
    yield
    editor = max((a for a in window().screen.areas if a.type == "VIEW_3D"), key=lambda a: a.x)
    editor.type = "PROPERTIES"
    yield
    editor.spaces.active.context = "PHYSICS"
    yield from screenshot("1-cube")
    yield from click_button("smokewalk.quick_smoke(style='SMOKE')", 0.2)
    yield from until(lambda: "Smoke Domain" in scene.objects)
    scene.objects["Smoke Domain"].name = "Domain"
    settings = mark(domain(), "DOMAIN", resolution=24, frame_end=ENDLESS).smokewalk.domain
    yield from screenshot("2-domain")

    row = yield from click_button("smokewalk.bake(domain=", 0.2)
    yield from until(lambda: job() and job().frames_done > 12)
    yield from scrub(10)
    chosen = scene.frame_current
    assert abs(chosen - 10) <= 1, chosen
    yield from until_more_frames()
    assert scene.frame_current == chosen
    shown = settings.volume.evaluated_get(bpy.context.evaluated_depsgraph_get()).data.grids
    assert shown.frame == chosen
    yield from screenshot("3-scrubbed")

    yield from click_button("smokewalk.cancel(", 0.93, row + 30)
    yield from until_idle()
    check_the_finished_frames_are_shown(chosen)
    scene.frame_set(chosen)
    before = contents(folder(domain()))
    settings.frame_end = len(before) + 3
    yield from screenshot("4-cancelled")

    yield from click_button('smokewalk.bake(domain="Domain", resume=True)', 0.5, row + 60)
    yield from until(job)
    resumed = job()
    yield from until_idle()
    assert resumed.close().frames_reused >= 10
    assert settings.volume.data.frame_duration == settings.frame_end
    assert contents(folder(domain()))[:-3] == before
    check_the_finished_frames_are_shown(chosen)
    yield from screenshot("5-finished")


def every_control():
    """Blender itself says which properties and operators the panels have drawn."""
    drawn = set()

    def record(panel, _context):
        layout = str(panel.layout.introspect())
        drawn.update(re.findall(r"(?:[Ss]mokewalk|ImageUser|Scene)\w*\.\w+", layout))

    def redraw(obj, role, **settings):
        bpy.context.view_layer.objects.active = mark(obj, role, **settings)
        largest("PROPERTIES")[0].tag_redraw()
        yield from range(2)

    open_the_panels(record)
    yield from set_up(ENDLESS)
    source = bpy.data.objects["Source"]
    yield from redraw(domain(), "DOMAIN")
    yield from screenshot("6-open")
    yield from redraw(domain(), "DOMAIN", unbounded=True, closed_sides=[False] * 4 + [True, False])
    assert "Scene.smokewalk_voxel_size" in drawn
    yield from screenshot("6-unbounded")
    with in_window():
        bpy.ops.smokewalk.bake("INVOKE_DEFAULT")
    yield from until(lambda: "smokewalk.cancel" in drawn)
    bpy.ops.smokewalk.cancel()
    yield from until_idle()
    bpy.context.scene.use_gravity = False
    yield from redraw(domain(), "DOMAIN", method="POINTWISE", advection="PIC_FLIP")
    bpy.context.scene.use_gravity, bpy.context.scene.unit_settings.scale_length = True, 0.5
    yield from redraw(domain(), "DOMAIN")
    bpy.context.scene.unit_settings.scale_length = 1
    yield from redraw(source, "EMITTER", fuel=1, texture=bpy.data.textures.new("Clouds", "CLOUDS"))
    yield from screenshot("7-emitter")
    film = bpy.data.textures.new("Film", "IMAGE")
    film.image = bpy.data.images.new("Film", 2, 2)
    film.image.source = "SEQUENCE"
    yield from redraw(source, "EMITTER", texture=film)
    assert "ImageUser.use_auto_refresh" in drawn
    yield from redraw(source, "EMITTER", mode="ONCE", source="PARTICLES", texture_mapping="UV")
    for role in ("OBSTACLE", "SINK", "OUTFLOW", "GUIDE", "NONE"):
        yield from redraw(source, role)
    fluid = domain().modifiers.new("Fluid", "FLUID")
    fluid.show_viewport = False  # Mantaflow aborts in this Blender as soon as it is evaluated.
    fluid.fluid_type = "DOMAIN"
    yield from redraw(domain(), "NONE")
    with in_window():
        bpy.ops.smokewalk.convert_fluid()
    yield from redraw(domain(), "DOMAIN")
    yield from screenshot("8-converted")

    groups = [source.smokewalk.bl_rna]
    groups += [p.fixed_type for p in groups[0].properties[1:] if p.type == "POINTER"]
    wanted = {
        f"{group.identifier}.{setting.identifier}"
        for group in groups
        for setting in group.properties
        if setting.identifier not in ("rna_type", "name") and not setting.is_hidden
        if not (group == groups[0] and setting.type == "POINTER")
    }
    wanted |= {f"smokewalk.{name}" for name in dir(bpy.ops.smokewalk)} - {"smokewalk.confirm_bake"}
    assert not wanted - drawn, sorted(wanted - drawn)


def open_the_panels(after_drawing):
    panels = sys.modules[PACKAGE].ui.panels
    for panel in panels._SubPanel.__subclasses__():  # Blender remembers a closed one by its name.
        bpy.utils.unregister_class(panel)
        panel.bl_options, panel.bl_idname = set(), f"{panel.__name__}_open"
        bpy.utils.register_class(panel)
        panel.append(after_drawing)
    panels.SMOKEWALK_PT_object.append(after_drawing)
    panels.SMOKEWALK_PT_conversion.append(after_drawing)


def finish():
    yield from start_bake(6)
    yield from until_idle()
    assert domain().smokewalk.domain.volume.data.frame_duration == 6
    check_the_finished_frames_are_shown()
    yield from until(lambda: sys.modules[PACKAGE].ui.devices.messages("AUTO")[0][0][:4] == "Auto")
    yield from until(lambda: panel_says() and panel_says().baked_on)
    for role in ("EMITTER", "OBSTACLE", "SINK", "NONE"):  # so that each panel is drawn
        mark(domain(), role)
        yield


def out_of_date():
    yield from start_bake(6)
    yield from until_idle()
    yield from until(panel_says)
    assert (panel_says().change, panel_says().can_resume) == ("", True)
    key(bpy.data.objects["Source"], "location", {4: (0, 0, -0.5), 6: (0.2, 0, -0.5)})
    yield from until(lambda: panel_says().change == '"Source" has changed')
    with in_window():
        assert bpy.ops.smokewalk.bake("INVOKE_DEFAULT", resume=True) == {"RUNNING_MODAL"}
    assert job().status() == "checking frame 1"
    yield from until_idle()
    yield from until(panel_says)
    assert panel_says().change == ""
    check_the_finished_frames_are_shown()


def retime():
    """It goes on from the six frames that the step before has baked."""
    with in_window():
        assert bpy.ops.smokewalk.retime("INVOKE_DEFAULT") == {"RUNNING_MODAL"}
    yield from until_idle()
    yield from until(panel_says)
    assert panel_says().derived == {"retime": "Retime: frames 1 to 11", "loop": ""}
    assert domain().smokewalk.domain.volume.data.frame_duration == 11
    yield from screenshot("9-retimed")


def embers_follow_the_bake():
    yield from set_up(6)
    mark(domain(), "DOMAIN", use_embers=True, ember_source="SMOKE")
    with in_window():
        assert bpy.ops.smokewalk.bake("INVOKE_DEFAULT") == {"RUNNING_MODAL"}
    yield from until(lambda: "Domain Embers" in bpy.data.objects)
    yield from until_idle()
    assert len(bpy.data.objects["Domain Embers"].data.vertices) > 0


def confirm_pointwise():
    yield from set_up(2)
    settings = mark(
        domain(), "DOMAIN", method="POINTWISE", samples=8, resolution=8
    ).smokewalk.domain
    for answer in ("ESC", "RET"):
        window().event_simulate("MOUSEMOVE", "NOTHING", x=400, y=300)
        yield
        with in_window():
            bpy.ops.smokewalk.bake("INVOKE_DEFAULT")
        yield from range(3)
        assert job() is None
        assert settings.volume is None
        press(answer)
        yield from range(3)
    yield from until(lambda: settings.volume)
    yield from until_idle()
    assert settings.volume.data.frame_duration == 2


def escape():
    yield from start_bake(ENDLESS)
    yield from until_more_frames()
    assert f"of {ENDLESS} frames" in job().status()
    assert job().status().endswith("left")
    assert "active voxels" in job().status()
    assert not bpy.ops.smokewalk.bake.poll()
    assert not bpy.ops.smokewalk.free.poll()
    assert not window().modal_operators  # Blender does not autosave while there is one.
    window().event_simulate("ESC", "PRESS")
    yield from until_idle()
    check_the_finished_frames_are_shown()


def cancel_button():
    yield from start_bake(ENDLESS)
    bpy.ops.smokewalk.cancel()
    yield from until_idle()
    check_the_finished_frames_are_shown()


def undo():
    yield from start_bake(ENDLESS)
    with in_window():
        bpy.ops.ed.undo_push()
        bpy.ops.ed.undo()
    assert domain().smokewalk.domain.volume is None
    yield from until_more_frames()
    bpy.ops.smokewalk.cancel()
    yield from until_idle()
    check_the_finished_frames_are_shown()


def delete_objects():
    yield from start_bake(ENDLESS)
    for obj in (bpy.data.objects["Source"], domain().smokewalk.domain.volume):
        bpy.data.objects.remove(obj)
        yield from until_more_frames()
    bpy.data.objects.remove(domain())
    yield from until_idle()
    assert bpy.context.scene.frame_current == 7


def load_a_file():
    yield from start_bake(ENDLESS)
    with in_window():
        bpy.ops.wm.revert_mainfile()
    yield from until_idle()
    assert domain().smokewalk.domain.volume is None
    assert bpy.context.scene.frame_current == 7


def disable_the_addon():
    yield from start_bake(ENDLESS)
    running = job()
    addon_utils.disable(PACKAGE)
    assert running.has_ended
    window().event_simulate("MOUSEMOVE", "NOTHING")  # Blender drops the operator on an event.
    yield from range(3)
    addon_utils.enable(PACKAGE)
    yield from until_idle()
    check_the_finished_frames_are_shown()


def quit_while_baking():
    yield from start_bake(ENDLESS)


def run_steps():
    try:
        for name in STEPS:
            yield from globals()[name]()
            print(f"passed {name}", flush=True)
    except Exception:
        traceback.print_exc()
    with in_window():
        bpy.ops.wm.quit_blender()


def tick(steps):
    return None if next(steps, "end") == "end" else 0.02


bpy.context.preferences.view.ui_scale = 0.7  # so that the buttons fit in a small window
bpy.context.preferences.system.viewport_aa = "OFF"  # These two are dear without a GPU.
bpy.context.preferences.system.use_overlay_smooth_wire = False
bpy.context.preferences.view.show_splash = False
bpy.context.preferences.view.use_save_prompt = False
bpy.context.preferences.use_preferences_save = False
bpy.app.timers.register(partial(tick, run_steps()), first_interval=0.1, persistent=True)
