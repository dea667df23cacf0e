"""Bakes and Live in the real window, under Xvfb. The steps are in the files *_steps.py.

With SMOKEWALK_SCREENSHOTS set to a folder, they leave pictures of the window there, as XWD files.
"""

from pathlib import Path

import pytest

STEPS = [
    "from_the_default_cube",
    "live",
    "baked_flames",
    "live_over_a_bake",
    "every_control",
    "finish",
    "out_of_date",
    "retime",
    "embers_follow_the_bake",
    "confirm_pointwise",
    "escape",
    "cancel_button",
    "undo",
    "delete_objects",
    "load_a_file",
    "disable_the_addon",
    "quit_while_baking",
]


@pytest.fixture(scope="module")
def session(blender, tmp_path_factory):
    """One Blender goes through all the steps, because it is slow to open a window."""
    script, folder = Path(__file__).with_name("window_steps.py"), tmp_path_factory.mktemp("window")
    return blender("--enable-event-simulate", "--python", script, "--", folder, *STEPS, window=True)


@pytest.mark.parametrize("step", STEPS)
def test_step(session, step):
    assert f"passed {step}\n" in session.stdout, session.stdout + session.stderr


def test_nothing_crashed_or_raised_in_a_panel(session):
    assert session.returncode == 0, session.stderr
    assert "Traceback" not in session.stdout + session.stderr
