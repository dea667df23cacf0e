"""The Rust tests, with those of the GPU fitted to what this machine has."""

from __future__ import annotations

import functools
import os
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path

from .environments import DEVELOPER
from .shell import BUILD, IN_CI, LeftOutError, StepError, cargo_config, run

# Where .ci/install-gpu unpacks the lavapipe that has ray queries.
NEWER_LAVAPIPE = (
    Path(os.environ.get("SMOKEWALK_LAVAPIPE_ROOT", "/var/cache/smokewalk/lavapipe")) / "icd.json"
)
GPU_TESTS = ("--test", "gpu", "--")
PHYSICS = "physics::"
# Each of these takes from 15 seconds to minutes on lavapipe. SMOKEWALK_CASES brings them back.
SLOW_ON_A_DEVICE = (
    "far_field::a_sink_draws",
    "far_field::a_steady_sink",
    "far_field::two_rings",
    "flow_map::a_ring_gains",
    "flow_map::a_smooth_shape",
    "following::a_diagonal_trail",
    "following::a_plume_takes",
    "overlaps::a_row_of_plumes",
    "overlaps::sources_of_air",
    "stability::the_air_of_a_closed_box",
    "walls::a_source_in_a",
)
LOG = BUILD / "gpu-tests.log"


def cargo(
    command: str, *options: str, env: Mapping[str, object] | None = None, log: Path | None = None
) -> None:
    env = {"PYO3_PYTHON": DEVELOPER.python(), **(env or {})}
    # Without a desktop, Mesa's layer that ranks GPUs only complains.
    if "XDG_RUNTIME_DIR" not in os.environ:
        env = {"NODEVICE_SELECT": 1, **env}
    # Clippy keeps out of the release folder, where it would make the wheel build PyO3 again.
    profile = [] if command == "clippy" else ["--release", *cargo_config()]
    common = ["--locked", "--workspace", *profile]
    run("cargo", command, *common, *options, env=env, log=log)


def test_all(word: str | None) -> None:
    """Run the tests, or those whose name holds `word`. In CI, nothing is left out."""
    filters, missing = [f"--skip={PHYSICS}", *filter(None, [word])], []
    if not IN_CI and not (sys.platform == "linux" and shutil.which("g++")):
        filters.append("--skip=as_cuda_built_for_the_host")
        missing.append("the CUDA kernels built for the host, which need Linux and g++")
    if IN_CI or _device() is not None:
        cargo("test", "--no-fail-fast", "--", *filters)
    else:
        cargo("test", "--no-fail-fast", "--exclude=smokewalk-gpu", "--", *filters)
        if not word:
            cargo("test", *GPU_TESTS, "cuda::", *filters)
        missing.append(
            "the tests on wgpu, which found no adapter. Install a graphics driver, or lavapipe "
            "(mesa-vulkan-drivers on Debian and Ubuntu)"
        )
    if missing:
        raise LeftOutError("; ".join(missing))


def test_physics_on_gpu(word: str | None) -> None:
    """Run the core's physics tests on a device.

    Debian 12's lavapipe leaks memory at every launch, and these tests would use up 20 GB on it.
    """
    device = _device() or ""
    env: dict[str, object] = {}
    if not device or ("llvmpipe" in device and "has_ray_queries: true" not in device):
        env = _newer_lavapipe("no adapter is fit for them. .ci/install-gpu installs one that is")
    is_brief = not word and "SMOKEWALK_CASES" not in os.environ
    skipped = [f"--skip={name}" for name in SLOW_ON_A_DEVICE if is_brief]
    cargo("test", *GPU_TESTS, word or PHYSICS, *skipped, env=env)


def _newer_lavapipe(if_missing: str) -> dict[str, object]:
    if not NEWER_LAVAPIPE.exists():
        raise (StepError if IN_CI else LeftOutError)(if_missing)
    env: dict[str, object] = dict.fromkeys(["VK_ICD_FILENAMES", "VK_DRIVER_FILES"], NEWER_LAVAPIPE)
    return env | {"SMOKEWALK_TEST_DEVICE": "wgpu"}


def test_ray_queries() -> None:
    """Run the tests of ray tracing hardware, on this machine's or on the newer lavapipe."""
    env: dict[str, object] = {}
    if IN_CI or "has_ray_queries: true" not in (_device() or ""):
        env = _newer_lavapipe("no adapter has ray queries. .ci/install-gpu installs one that does")
    cargo("test", *GPU_TESTS, "--ignored", "hardware", env=env, log=LOG)
    output = LOG.read_text("utf-8")
    print(output, end="", flush=True)
    if "ok. 0 passed" in output:
        raise StepError("no ignored test has `hardware` in its name")


@functools.cache
def _device() -> str | None:
    """Return the description of the device that the GPU tests run on, if there is one."""
    cargo("test", "--no-run")
    try:
        cargo("test", *GPU_TESTS, "--ignored", "--nocapture", "the_device_under_test", log=LOG)
    except StepError:
        if "the tests need a device" in LOG.read_text("utf-8"):
            return None
        raise
    return LOG.read_text("utf-8")
