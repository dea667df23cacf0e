"""The zip as a user gets it: Blender's own check of it, and an upgrade from an older one."""

import io
import json
import os
import re
import subprocess
import sys
import tomllib
import zipfile
from pathlib import Path

import bpy

OLD = "0.0.1"
PRELUDE = """
import bpy, json, sys
sys.path.insert(0, {tests!r})
from staging import *
def install(path):
    bpy.ops.extensions.package_install_files(
        filepath=path, repo="user_default", enable_on_install=True
    )
def tell(**facts):
    facts |= dict(version=sys.modules["smokewalk"].__version__)
    print("facts:", json.dumps(facts), flush=True)
"""
BAKE_AND_UPGRADE = """
install({old!r})
bpy.ops.wm.read_homefile(use_empty=True)
add_emitter()
bake(add_domain(resolution=12, frame_end=2, seed=5))
bpy.ops.wm.save_as_mainfile(filepath={blend!r})
install({new!r})
tell(asks_for_restart=hasattr(bpy.types, "SMOKEWALK_PT_restart"))
"""
GO_ON = """
bpy.ops.preferences.addon_enable(module=PACKAGE)
domain = reopen({blend!r})
domain.smokewalk.domain.frame_end = 3
tell(seed=domain.smokewalk.domain.seed, kept=resume(domain), frames=len(frames_in(folder(domain))))
"""


def relabelled(archive, version):
    """Return the extension, or the wheel in it, as if it were of the release `OLD`."""
    out = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(out, "w") as copy:
        for name in source.namelist():
            content = source.read(name)
            if name.endswith(".whl"):
                content = relabelled(io.BytesIO(content), version)
            elif name.endswith(("blender_manifest.toml", "METADATA", "RECORD")):
                content = re.sub(
                    rf'(?<!schema_version = "){re.escape(version)}'.encode(), OLD.encode(), content
                )
            elif name == "smokewalk/__init__.py":
                content += f"__version__ = {OLD!r}\n".encode()
            copy.writestr(name.replace(version, OLD), content)
    return out.getvalue()


def test_this_blenders_validator_accepts_it(extension_zip):
    """This is the program behind `blender --command extension validate`."""
    scripts = Path(bpy.utils.system_resource("SCRIPTS"))
    program = scripts / "addons_core" / "bl_pkg" / "cli" / "blender_ext.py"
    command = [sys.executable, program, "validate", extension_zip]
    result = subprocess.run(command, capture_output=True, text=True, timeout=300, check=False)
    assert result.returncode == 0, result.stdout + result.stderr
    assert "Success" in result.stdout


def test_it_upgrades_an_older_version_and_goes_on_with_its_bake(extension_zip, tmp_path):
    with zipfile.ZipFile(extension_zip) as archive:
        version = tomllib.loads(archive.read("blender_manifest.toml").decode())["version"]
    old, profile = tmp_path / "old.zip", tmp_path / "profile"
    old.write_bytes(relabelled(extension_zip, version))
    profile.mkdir()
    paths = {"old": old, "new": extension_zip, "blend": tmp_path / "shot.blend"}
    paths = {name: str(path) for name, path in (paths | {"tests": Path(__file__).parent}).items()}

    def session(script):
        result = subprocess.run(
            [sys.executable, "-B", "-c", (PRELUDE + script).format(**paths)],
            env=os.environ | {"BLENDER_USER_RESOURCES": str(profile)},
            capture_output=True,
            text=True,
            timeout=300,
            check=False,
        )
        assert "facts:" in result.stdout, result.stdout + result.stderr
        return json.loads(result.stdout.partition("facts:")[2].splitlines()[0])

    facts = session(BAKE_AND_UPGRADE)
    assert facts == {"version": OLD, "asks_for_restart": True}
    assert session(GO_ON) == {"version": version, "seed": 5, "kept": 2, "frames": 3}
    assert [path.name for path in profile.rglob("smokewalk-*.dist-info")] == [
        f"smokewalk-{version}.dist-info"
    ]
