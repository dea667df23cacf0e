"""Works Blender's window with simulated mouse events. Each `yield` lets Blender handle them."""

import os
import subprocess
import time

import bpy

PATIENCE_SECONDS = 60
_STEP_PIXELS = 12


def window():
    return bpy.context.window_manager.windows[0]


def in_window():
    return bpy.context.temp_override(window=window())


def until(condition):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        yield


def screenshot(name):
    """Blender's own screenshots are black under Xvfb."""
    if folder := os.environ.get("SMOKEWALK_SCREENSHOTS"):
        yield from range(5)
        subprocess.run(["xwd", "-root", "-silent", "-out", f"{folder}/{name}.xwd"], check=True)


def largest(kind):
    """Return the largest area of a kind, and its main region."""
    areas = [area for area in window().screen.areas if area.type == kind]
    area = max(areas, key=lambda area: area.width * area.height)
    return area, next(region for region in area.regions if region.type == "WINDOW")


def move(x, y):
    window().event_simulate("MOUSEMOVE", "NOTHING", x=x, y=y)
    yield


def click(x, y):
    yield from move(x, y)
    for value in ("PRESS", "RELEASE"):
        window().event_simulate("LEFTMOUSE", value, x=x, y=y)
        yield


def command_under_pointer():
    """Return the call that the button under the pointer makes, or "" if there is none."""
    area, region = largest("PROPERTIES")
    with bpy.context.temp_override(window=window(), area=area, region=region):
        if not bpy.ops.ui.copy_python_command_button.poll():
            return ""
        bpy.ops.ui.copy_python_command_button()
    return bpy.context.window_manager.clipboard


def click_button(command, across, start=None):
    """Go down the Properties editor to the button that runs `command`, and click it.

    `across` is the share of the editor's width to go down at. Return the height of the button.
    """
    region = largest("PROPERTIES")[1]
    x, passed = region.x + round(across * region.width), set()
    for y in range(start or region.y + region.height - 1, region.y, -_STEP_PIXELS):
        yield from move(x, y)
        passed.add(found := command_under_pointer())
        if found.startswith(f"bpy.ops.{command}"):
            yield from click(x, y)
            return y
    raise AssertionError(f"no button runs {command}, only {passed}")


def scrub(frame):
    """Click on a frame in the timeline's ruler."""
    region = largest("DOPESHEET_EDITOR")[1]
    x = region.view2d.view_to_region(frame, 0, clip=False)[0]
    yield from click(region.x + x, region.y + region.height - 6)
