"""The benchmark scene that both solvers bake, and how a bake of it is measured."""

import argparse
import json
import time
from collections.abc import Callable
from pathlib import Path

HALF_SIDE = 1.0
FPS = 24
EMITTER_RADIUS = 0.2
EMITTER_CENTRE = (0.0, 0.0, -0.62)
OBSTACLE_RADIUS = 0.3


def argument_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser()
    parser.add_argument("--resolution", type=int, required=True)
    parser.add_argument("--frames", type=int, required=True)
    parser.add_argument("--one-step", action="store_true", help="take one step a frame")
    parser.add_argument("--out", type=Path, required=True, help="folder for the cache and result")
    return parser


def measure(bake: Callable[[], list[Path]], frames: int, out: Path, program: str) -> None:
    """Time `bake`, which returns the files that it wrote, and save `out/result.json`."""
    memory_before = _reset_peak_memory()
    start = time.perf_counter()
    files = bake()
    seconds = time.perf_counter() - start
    if len(files) != frames:
        raise SystemExit(f"The bake wrote {len(files)} of {frames} frames.")
    result = {
        "program": program,
        "seconds_per_frame": seconds / frames,
        "added_mib": None if memory_before is None else _status_mib("VmHWM") - memory_before,
        "cache_mib": sum(file.stat().st_size for file in files) / 2**20,
        "frames": [str(file) for file in files],
    }
    (out / "result.json").write_text(json.dumps(result, indent=2), encoding="utf-8")


def _reset_peak_memory() -> float | None:
    """Forget the peak resident size and return the present one, where Linux's /proc is there."""
    try:
        Path("/proc/self/clear_refs").write_text("5")
    except OSError:
        return None
    return _status_mib("VmRSS")


def _status_mib(key: str) -> float:
    fields = dict(line.split(":", 1) for line in Path("/proc/self/status").read_text().splitlines())
    return int(fields[key].split()[0]) / 1024
