"""How a benchmark's bake is measured."""

import json
import time
from collections.abc import Callable
from pathlib import Path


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
