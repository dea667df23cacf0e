"""Time a plume round a ball, beside Mantaflow where a Blender that runs it is found."""

from __future__ import annotations

import argparse
import json
import os
import platform
import shutil
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from . import gpu_estimate, package
from .environments import BPY, DEFAULT_BPY, DEVELOPER
from .shell import BUILD, JOBS, StepError, empty_folder, positive_int, run

OUT = BUILD / "bench"
CASES = {
    "one-step": ["--one-step"],
    "default": [],
    "deforming": ["--one-step", "--deforming"],
}
GPU_CASE = "gpu"
SMOKEWALK, MANTAFLOW = "Smokewalk", "Mantaflow"


@dataclass(frozen=True)
class Result:
    program: str
    seconds_per_frame: float
    added_mib: float | None
    cache_mib: float
    frames: list[str]


Results = dict[tuple[str, str], Result]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--resolution", type=positive_int, default=128, help="(default: 128)")
    parser.add_argument("--frames", type=positive_int, default=48, help="(default: 48)")
    parser.add_argument(
        "--cases",
        nargs="+",
        choices=[*CASES, GPU_CASE],
        default=[*CASES, GPU_CASE],
        help="one step a frame; each solver's default substeps; one step a frame round a "
        "deforming obstacle of 200,000 triangles, for Smokewalk only; counts of what a step asks "
        "of a GPU (default: all)",
    )
    peer = parser.add_mutually_exclusive_group()
    peer.add_argument("--blender", help="a Blender that runs Mantaflow (default: blender on PATH)")
    peer.add_argument("--no-mantaflow", action="store_true", help="time Smokewalk alone")
    parser.add_argument("--no-picture", action="store_true", help="do not render the last frames")


def main(args: argparse.Namespace) -> None:
    DEVELOPER.install(package.build_wheel())
    empty_folder(OUT)
    blender = None if args.no_mantaflow else _find_mantaflow(args.blender)
    ours: list[object] = [DEVELOPER.python(), JOBS / "bake_smokewalk.py"]
    size = ["--resolution", args.resolution, "--frames", args.frames]

    results: Results = {}
    for case in (case for case in CASES if case in args.cases):
        commands = {SMOKEWALK: ours}
        if blender and case != "deforming":
            commands[MANTAFLOW] = _mantaflow_command(blender)
        for solver, command in commands.items():
            results[case, solver] = _bake(f"{solver.lower()}-{case}", *command, *size, *CASES[case])

    heading = f"{args.resolution}^3, {args.frames} frames, {os.cpu_count()} cores of {processor()}"
    lines = [heading, "", *table(results), "", *ratios(results)] if results else [heading]
    if GPU_CASE in args.cases:
        lines += ["", *_count_on_gpu(size)]
    report = "\n".join(lines)
    (OUT / "report.md").write_text(report + "\n", encoding="utf-8")
    print(f"\n{report}\n", flush=True)
    if results and not args.no_picture:
        _render(results, args.resolution)


def table(results: Results) -> list[str]:
    rows = [("case", "solver", "seconds a frame", "memory added, MiB", "cache, MiB"), ("---",) * 5]
    for (case, _), result in results.items():
        memory = "n/a" if result.added_mib is None else f"{result.added_mib:.0f}"
        seconds, cache = f"{result.seconds_per_frame:.3f}", f"{result.cache_mib:.0f}"
        rows.append((case, result.program, seconds, memory, cache))
    return _markdown(rows)


def _markdown(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(len(cell) for cell in column) for column in zip(*rows)]
    return ["| " + " | ".join(map(str.ljust, row, widths)) + " |" for row in rows]


def ratios(results: Results) -> list[str]:
    lines = []
    for case in CASES:
        ours, peer = results.get((case, SMOKEWALK)), results.get((case, MANTAFLOW))
        if ours and peer:
            speed = peer.seconds_per_frame / ours.seconds_per_frame
            line = f"- {case}: {speed:.1f} times Mantaflow's speed"
            if ours.added_mib is not None and peer.added_mib:
                line += f", on {ours.added_mib / peer.added_mib:.0%} of its memory"
            lines.append(line)
    deforming, static = results.get(("deforming", SMOKEWALK)), results.get(("one-step", SMOKEWALK))
    if deforming and static:
        cost = deforming.seconds_per_frame / static.seconds_per_frame
        lines.append(f"- deforming: {cost:.2f} times the frame time of the static ball")
    return lines


def _bake(name: str, *command: object) -> Result:
    """Run a bake in a process of its own, so that the memory measured is its own."""
    out = empty_folder(OUT / name)
    run(*command, "--out", out, log=out / "log.txt")
    return Result(**json.loads((out / "result.json").read_text(encoding="utf-8")))


def _count_on_gpu(size: list[object]) -> list[str]:
    out = empty_folder(OUT / GPU_CASE)
    run(DEVELOPER.python(), JOBS / "count_gpu_work.py", *size, "--out", out, log=out / "log.txt")
    result = json.loads((out / "result.json").read_text(encoding="utf-8"))
    if result is None:
        if os.environ.get("CI") == "true":
            raise StepError("the gpu case found no device. Run .ci/install-gpu")
        return ["No GPU was found, so nothing was counted. See `smokewalk devices`."]
    heading = f"The mean step of frames {result['frames']}, counted on {result['device']}:"
    return [heading, "", *_markdown(gpu_estimate.rows(result["scenes"])), "", gpu_estimate.BASIS]


def _mantaflow_command(blender: str) -> list[object]:
    options = ["--background", "--factory-startup", "--python-exit-code", 1]
    return [blender, *options, "--python", JOBS / "bake_mantaflow.py", "--"]


def _find_mantaflow(asked_for: str | None) -> str | None:
    """Mantaflow aborts in some builds of Blender, so try a tiny bake first."""
    blender = shutil.which(asked_for or "blender")
    try:
        if blender is None:
            raise StepError(f"{asked_for or 'blender'} was not found")
        blender = str(Path(blender).absolute())
        _bake("mantaflow-trial", *_mantaflow_command(blender), "--resolution", 16, "--frames", 2)
    except StepError as error:
        if asked_for:
            raise
        print(f"{error}\nLeaving Mantaflow out. Name a Blender that runs it with --blender.")
        return None
    return blender


def _render(results: Results, resolution: int) -> None:
    """Show each solver of the first case halfway through the bake and at its end."""
    case = next(iter(results))[0]
    if case == "deforming":
        return
    bakes = {solver: result.frames for (name, solver), result in results.items() if name == case}
    count = len(bakes[SMOKEWALK])
    panels = [
        f"{solver}, {resolution}³, frame {number}={frames[number - 1]}"
        for number in sorted({(count + 1) // 2, count})
        for solver, frames in bakes.items()
    ]
    picture = OUT / "comparison.jpg"
    python = BPY[DEFAULT_BPY].python()
    run(python, JOBS / "render_frames.py", "--out", picture, *panels, log=OUT / "render.txt")
    print(f"\nPicture: {picture}")


def processor() -> str:
    cpuinfo = Path("/proc/cpuinfo")
    for line in cpuinfo.read_text().splitlines() if cpuinfo.exists() else []:
        if line.startswith("model name"):
            return line.partition(":")[2].strip()
    return platform.processor() or platform.machine()
