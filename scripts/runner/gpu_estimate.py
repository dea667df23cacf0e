"""The time that a step's counts imply on paper. Nothing here was measured on a GPU."""

from __future__ import annotations

from collections.abc import Mapping

# The published bandwidth of a GeForce RTX 4070.
MEMORY_BYTES_PER_SECOND = 504e9
# Assumed: a copy over PCIe 4.0 x16 to or from ordinary memory, a launch, and a wait for a result.
BUS_BYTES_PER_SECOND = 12e9
LAUNCH_SECONDS = 5e-6
READ_BACK_SECONDS = 100e-6

BASIS = (
    f"The estimate is no measurement. It takes the {MEMORY_BYTES_PER_SECOND / 1e9:.0f} GB/s of a "
    f"GeForce RTX 4070, and assumes {LAUNCH_SECONDS * 1e6:.0f} us a dispatch, "
    f"{READ_BACK_SECONDS * 1e6:.0f} us a read-back and {BUS_BYTES_PER_SECOND / 1e9:.0f} GB/s over "
    "the bus. The host's time is measured, and is not part of it."
)
# The label, key and unit of each row that is measured.
MEASURED = (
    ("sweeps", "sweeps", 1.0),
    ("dispatches", "dispatches", 1.0),
    ("read-backs", "read_backs", 1.0),
    ("uploaded, MB", "bytes_uploaded", 1e6),
    ("downloaded, MB", "bytes_downloaded", 1e6),
    ("bound to kernels, MB", "bytes_bound", 1e6),
    ("host's time, core-ms", "host_seconds", 1e-3),
)

Counts = Mapping[str, float]


def seconds(counts: Counts) -> dict[str, float]:
    """Each buffer that a kernel is given is taken to be read or written once, in full."""
    return {
        "memory": counts["bytes_bound"] / MEMORY_BYTES_PER_SECOND,
        "dispatches": counts["dispatches"] * LAUNCH_SECONDS,
        "read-backs": counts["read_backs"] * READ_BACK_SECONDS,
        "bus": (counts["bytes_uploaded"] + counts["bytes_downloaded"]) / BUS_BYTES_PER_SECOND,
    }


def rows(scenes: Mapping[str, Counts]) -> list[tuple[str, ...]]:
    """Return a table with a column for each scene."""
    table = [("each step", *scenes), ("---",) * (len(scenes) + 1)]
    for label, key, unit in MEASURED:
        if all(key in counts for counts in scenes.values()):
            table.append((label, *(f"{counts[key] / unit:.1f}" for counts in scenes.values())))
    parts = [seconds(counts) for counts in scenes.values()]
    parts = [{**part, "total": sum(part.values())} for part in parts]
    for name in parts[0]:
        table.append((f"estimate: {name}, ms", *(f"{1000 * part[name]:.1f}" for part in parts)))
    return table
