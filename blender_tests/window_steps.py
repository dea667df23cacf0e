"""Runs inside Blender's window for test_window.py. Each `yield` lets Blender handle its events."""

import sys
import time
import traceback
from functools import partial
from pathlib import Path

import addon_utils
import bpy

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parent))

from staging import PACKAGE, add_domain, add_emitter, folder, frames_in, key, mark, smoke  # noqa: E402

FOLDER, *STEPS = sys.argv[sys.argv.index("--") + 1 :]
ENDLESS = 100_000
PATIENCE_SECONDS = 60


def window():
    return bpy.context.window_manager.windows[0]


def in_window():
    return bpy.context.temp_override(window=window())


def job():
    return sys.modules[PACKAGE].job.BakeJob.running


def domain():
    return bpy.data.objects["Domain"]


def until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        yield


def until_idle():
    yield from until(lambda: job() is None and not window().modal_operators)


def until_more_frames():
    baked = job().frames_done
    yield from until(lambda: job().frames_done > baked + 2)


def panel_says():
    """Return the status that the panel's own timer has found, if it has run."""
    return next(iter(sys.modules[PACKAGE].status._watch.known.values()), None)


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


def check_the_finished_frames_are_shown():
    volume = domain().smokewalk.domain.volume.data
    assert bpy.context.scene.frame_current == 7
    assert volume.sequence_mode == "CLIP"
    assert len(frames_in(folder(domain()))) == volume.frame_duration
    assert not smoke(domain(), volume.frame_duration, density=0.05).is_empty
    assert domain().smokewalk.domain.error == ""


def finish():
    yield from start_bake(6)
    yield from until_idle()
    assert domain().smokewalk.domain.volume.data.frame_duration == 6
    check_the_finished_frames_are_shown()
    yield from until(lambda: sys.modules[PACKAGE].hardware.messages("AUTO")[0][0][:4] == "Auto")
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
    assert not bpy.ops.smokewalk.bake.poll()
    assert not bpy.ops.smokewalk.free.poll()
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


for panel in sys.modules[PACKAGE].panels._SubPanel.__subclasses__():  # Open, so that they draw.
    bpy.utils.unregister_class(panel)
    panel.bl_options = set()
    bpy.utils.register_class(panel)
bpy.context.preferences.view.show_splash = False
bpy.context.preferences.view.use_save_prompt = False
bpy.context.preferences.use_preferences_save = False
bpy.app.timers.register(partial(tick, run_steps()), first_interval=0.1, persistent=True)
