"""Installs the built extension (SMOKEWALK_ZIP) into a Blender profile of the tests' own."""

import atexit
import importlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest

# Blender reads this as it starts, which is on the first `import bpy`.
os.environ["BLENDER_USER_RESOURCES"] = tempfile.mkdtemp(prefix="smokewalk-profile-")
atexit.register(shutil.rmtree, os.environ["BLENDER_USER_RESOURCES"], ignore_errors=True)

import bpy  # noqa: E402
from other_blender import OtherBlender  # noqa: E402
from staging import PACKAGE  # noqa: E402

XVFB = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 800x600x24"]


@pytest.fixture(scope="session")
def extension_zip():
    if "SMOKEWALK_ZIP" not in os.environ:
        pytest.fail("Set SMOKEWALK_ZIP to the extension that `scripts/run.py package` writes")
    return Path(os.environ["SMOKEWALK_ZIP"]).resolve()


@pytest.fixture(scope="session")
def addon(extension_zip):
    """The installed add-on's package."""
    bpy.ops.extensions.package_install_files(
        filepath=str(extension_zip), repo="user_default", enable_on_install=True
    )
    return importlib.import_module(PACKAGE)


@pytest.fixture
def scene(addon, tmp_path):
    """An empty scene, saved as shot.blend in the test's folder."""
    bpy.ops.wm.read_homefile(use_empty=True)
    bpy.ops.wm.save_as_mainfile(filepath=str(tmp_path / "shot.blend"))
    return bpy.context.scene


@pytest.fixture
def other_blender(extension_zip, tmp_path_factory):
    """Starts another process of this same Blender, with the extension installed."""
    started = []

    def start(*wrapper):
        started.append(OtherBlender(extension_zip, tmp_path_factory.mktemp("profile"), wrapper))
        return started[-1]

    yield start
    for other in started:
        other.kill()


@pytest.fixture(scope="session")
def blender(extension_zip, tmp_path_factory):
    """Runs a real executable (SMOKEWALK_BLENDER) that has the extension installed."""
    executable = os.environ.get("SMOKEWALK_BLENDER")
    if not executable:
        stop = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        stop("SMOKEWALK_BLENDER names no Blender executable")
    # `bpy` points these at its own files, and the executable is another version.
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("BLENDER_", "PYTHON", "OCIO"))
    }
    environment["BLENDER_USER_RESOURCES"] = str(tmp_path_factory.mktemp("profile"))

    def run(*arguments, window=False):
        program, variables = [executable], {}
        if window and shutil.which("xvfb-run"):
            program = [*XVFB, executable]
        elif window:  # .ci/blender has an Xvfb of its own.
            program = [executable, *XVFB[1:], "blender"]
            variables = {"SMOKEWALK_BLENDER_PROGRAM": XVFB[0]}
        return subprocess.run(
            [*program, *map(str, arguments)],
            env=environment | variables,
            capture_output=True,
            text=True,
            timeout=300,
            check=False,
        )

    installed = run(
        "--command", "extension", "install-file", "--repo=user_default", "--enable", extension_zip
    )
    assert installed.returncode == 0, installed.stdout + installed.stderr
    return run


@pytest.fixture(scope="session")
def openvdb():
    if not hasattr(bpy.utils, "expose_bundled_modules"):
        pytest.skip("this bpy does not expose its OpenVDB")
    bpy.utils.expose_bundled_modules()
    return importlib.import_module("openvdb")
