"""A second Blender for the tests, which runs the Python that it is sent until it is killed."""

import json
import os
import subprocess
import sys
import traceback

ANSWER = "answer: "


class OtherBlender:
    def __init__(self, extension_zip, profile, wrapper=()):
        self._process = subprocess.Popen(
            [*wrapper, sys.executable, "-B", __file__, extension_zip],
            env=os.environ | {"BLENDER_USER_RESOURCES": str(profile)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def run(self, code):
        """Run `code` with the names of staging.py, and return what it leaves in `result`."""
        print(json.dumps(code), file=self._process.stdin, flush=True)
        for line in self._process.stdout:
            if ANSWER in line:
                result, error = json.loads(line.partition(ANSWER)[2])
                assert not error, error
                return result
        raise AssertionError(f"the other Blender ended with {self._process.wait()}")

    def kill(self):
        with self._process:
            self._process.kill()


def serve(extension_zip):
    import bpy
    import staging

    bpy.ops.extensions.package_install_files(
        filepath=extension_zip, repo="user_default", enable_on_install=True
    )
    names = dict(vars(staging), addon=sys.modules[staging.PACKAGE])
    for line in sys.stdin:
        error = ""
        try:
            exec(json.loads(line), names)
        except Exception:
            error = traceback.format_exc()
        print(ANSWER + json.dumps([names.pop("result", None), error], default=str), flush=True)


if __name__ == "__main__":
    serve(sys.argv[1])
