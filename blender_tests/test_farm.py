"""What a pipeline runs in a real executable: `extension validate`, and `smokewalk export`."""

import sys
from pathlib import Path

from test_command import BUILD


def test_the_zip_is_a_valid_extension(blender, extension_zip):
    result = blender("--command", "extension", "validate", extension_zip)
    assert result.returncode == 0, result.stdout + result.stderr
    assert "Success" in result.stdout


def test_the_command_exports_a_job(addon, blender, tmp_path):
    blend, job = tmp_path / "shot.blend", tmp_path / "my job.smokejob"
    build = "add_emitter(); add_domain('A'); add_domain('B b', resolution=20, frame_end=3)"
    script = BUILD.format(tests=str(Path(__file__).parent), build=build, blend=str(blend))
    export = ("--command", "smokewalk", "export", "--out", job, "--domain")
    result = blender("-b", "--python-expr", script, *export, "B b")
    assert result.returncode == 0, result.stdout + result.stderr
    domain = sys.modules["smokewalk"].Scene.load(job).domain
    assert (domain.shape, domain.frames) == ((20, 20, 20), range(1, 4))

    result = blender("-b", blend, *export, "C")
    assert result.returncode == 2
    assert 'no domain called "C"' in result.stderr
