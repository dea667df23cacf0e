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

from staging import PACKAGE, add_domain, add_emitter, folder, frames_in, mark, smoke  # noqa: E402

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
    baked = job().progress().frames_done
    yield from until(lambda: job().progress().frames_done > baked + 2)


def start_bake(frames):
    """Press Bake in a fresh scene that is on frame 7, with the Physics tab open."""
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
    for role in ("EMITTER", "OBSTACLE", "NONE"):  # so that each panel is drawn
        mark(domain(), role)
        yield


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


bpy.context.preferences.view.show_splash = False
bpy.context.preferences.view.use_save_prompt = False
bpy.context.preferences.use_preferences_save = False
bpy.app.timers.register(partial(tick, run_steps()), first_interval=0.1, persistent=True)
