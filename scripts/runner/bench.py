"""Time a few shots, beside Mantaflow."""

from __future__ import annotations

import argparse
import json
import os
import platform
import shutil
import sys
from pathlib import Path
from typing import Any

from . import package
from .bench_cases import (
    BASE,
    CASES,
    MANTAFLOW,
    SMOKEWALK,
    WALK_SCENES,
    WALKS,
    Result,
    Results,
    gpu_count_rows,
    markdown,
    medians,
    ratios,
    table,
)
from .environments import BPY, DEFAULT_BPY, DEVELOPER
from .shell import BUILD, JOBS, StepError, empty_folder, positive_int, run

OUT = BUILD / "bench"
PEER_BPY = "5.3"
OTHER_CASES = {
    "phases": "each phase of a step, beside its limit from the memory's bandwidth",
    "schemes": "the time and the energy of a vortex ring on each advection scheme",
    "walks": "five sets of obstacles with the walks on the boundary, and without",
    "blender": "two bakes by the add-on, each beside the same bake by the Python package",
    "stored": "a dense box that is full of smoke, beside the release that --earlier names",
    "live": "the live preview of the wisp and the campfire in Blender, without drawing",
    "looks": "pictures of the plume on each scheme, at equal resolution and at equal time",
    "vortices": "leapfrogging vortices in 2D and 3D, and a collision of rings, on flow maps",
    "gpu": "counts of what a frame asks of a GPU",
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--resolution", type=positive_int, default=128, help="(default: 128)")
    parser.add_argument("--frames", type=positive_int, default=48, help="(default: 48)")
    parser.add_argument(
        "--repeats",
        type=positive_int,
        default=1,
        help="bake the cases in turn this many times, and give each one's median (default: 1)",
    )
    cases = {name: case.help for name, case in CASES.items()} | OTHER_CASES
    left_out = [
        "huge",
        "long",
        "looks",
        "vortices",
        *([] if sys.platform == "linux" else ["one-core"]),
    ]
    parser.add_argument(
        "--cases",
        nargs="+",
        choices=list(cases),
        default=[name for name in cases if name not in left_out],
        metavar="CASE",
        help="; ".join(f"{name}: {text}" for name, text in cases.items())
        + f" (default: all but {', '.join(left_out)})",
    )
    peer = parser.add_mutually_exclusive_group()
    peer.add_argument("--blender", help=f"a Blender to run Mantaflow (default: bpy {PEER_BPY})")
    peer.add_argument("--no-mantaflow", action="store_true", help="time Smokewalk alone")
    parser.add_argument(
        "--adaptive-only",
        action="store_true",
        help="leave out Mantaflow without its Adaptive Domain",
    )
    parser.add_argument("--earlier", type=Path, metavar="WHEEL", help="for the stored case")
    parser.add_argument("--no-picture", action="store_true", help="do not render the last frames")


def main(args: argparse.Namespace) -> None:
    packages = package.build()
    DEVELOPER.install(packages.wheel)
    empty_folder(OUT)
    mantaflow = None if args.no_mantaflow else _mantaflow_command(args.blender)
    results = medians([_bake_cases(args, mantaflow) for _ in range(args.repeats)])
    heading = f"{args.resolution}^3, {os.cpu_count()} cores of {processor()}"
    lines = [heading, "", *table(results), "", *ratios(results)] if results else [heading]
    size = ["--resolution", args.resolution, "--frames", args.frames]
    if "phases" in args.cases:
        lines += ["", *_time_phases(size)]
    if "schemes" in args.cases:
        lines += ["", *_time_schemes(args.resolution * 5 // 4, 2 * args.frames)]
    if "walks" in args.cases:
        lines += ["", *_time_walks(args.resolution * 3 // 4, (args.frames + 1) // 2, args.repeats)]
    if "blender" in args.cases:
        lines += ["", *_time_in_blender(packages.extension, args)]
    if "stored" in args.cases:
        lines += ["", *_time_stored(args)]
    if "live" in args.cases:
        lines += ["", *_time_live(packages.extension, args.resolution, 5 * args.frames)]
    if "looks" in args.cases:
        lines += ["", *_compare_looks(args.resolution * 3 // 4, args.frames, mantaflow)]
    if "vortices" in args.cases:
        options = ["--scale", args.resolution / 128, "--seconds", 8.75 * args.frames]
        figures = _job("vortices", DEVELOPER.python(), JOBS / "vortices.py", *options)
        lines += ["", *(f"- {name}: {value:g}" for name, value in figures.items())]
    if "gpu" in args.cases:
        lines += ["", *_count_on_gpu(size)]
    report = "\n".join(lines)
    (OUT / "report.md").write_text(report + "\n", encoding="utf-8")
    print(f"\n{report}\n", flush=True)
    if not args.no_picture:
        _render(results, args.resolution)


def _bake_cases(args: argparse.Namespace, mantaflow: list[object] | None) -> Results:
    suzanne = OUT / "suzanne.npz"
    if "suzanne" in args.cases and not suzanne.exists():
        run(BPY[DEFAULT_BPY].python(), JOBS / "export_suzanne.py", suzanne)
    results: Results = {}
    for name, case in CASES.items():
        commands: dict[str, list[object]] = {}
        if name in args.cases:
            commands[SMOKEWALK] = [DEVELOPER.python(), JOBS / "bake_smokewalk.py"]
            if mantaflow:
                for peer in case.peers[: 1 if args.adaptive_only else None]:
                    commands[peer] = [*mantaflow, "--adaptive"] if peer == MANTAFLOW else mantaflow
        options = [*case.arguments(args.resolution, args.frames), "--suzanne", suzanne]
        for solver, command in commands.items():
            results[name, solver] = Result(**_job(f"{solver.lower()}-{name}", *command, *options))
    return results


def _job(name: str, *command: object, env: dict[str, object] | None = None) -> Any:
    """Run a job in a process of its own, so that the memory measured is its own."""
    out = empty_folder(OUT / name)
    # A distribution's Blender takes NumPy from the first Python on the path: the one beside it.
    path = os.pathsep.join([str(Path(str(command[0])).parent), os.environ.get("PATH", "")])
    run(*command, "--out", out, env={"PATH": path, **(env or {})}, log=out / "log.txt")
    return json.loads((out / "result.json").read_text(encoding="utf-8"))


def _time_phases(size: list[object]) -> list[str]:
    result = _job("phases", DEVELOPER.python(), JOBS / "time_phases.py", *size)
    total = sum(seconds for seconds, _ in result["phases"].values())
    rows = [("phase", "share", "ms a step", "limit, ms"), ("---",) * 4]
    for name, (seconds, limit) in result["phases"].items():
        least = f"{1e3 * limit:.1f}" if limit else ""
        rows.append((name, f"{seconds / total:.0%}", f"{1e3 * seconds:.1f}", least))
    return [f"Memory moves {result['bandwidth'] / 1e9:.1f} GB/s.", "", *markdown(rows)]


def _time_schemes(resolution: int, frames: int) -> list[str]:
    size = ["--resolution", resolution, "--frames", frames]
    result = _job("schemes", DEVELOPER.python(), JOBS / "time_schemes.py", *size)
    rows = [("a ring on", "seconds", "times BFECC's", "energy kept"), ("---",) * 4]
    for name, (seconds, kept) in result.items():
        rows.append((name, f"{seconds:.2f}", f"{seconds / result['BFECC'][0]:.2f}", f"{kept:.0%}"))
    return markdown(rows)


def _time_walks(resolution: int, frames: int, repeats: int) -> list[str]:
    def bake(scene: str, way: str) -> Result:
        options = ["--one-step", "--scene", scene, "--resolution", resolution, "--frames", frames]
        return Result(
            **_job("walks", DEVELOPER.python(), JOBS / "bake_smokewalk.py", *options, *WALKS[way])
        )

    pairs = [(scene, way) for scene in WALK_SCENES for way in WALKS]
    results = medians([{pair: bake(*pair) for pair in pairs} for _ in range(repeats)])
    rows = [("seconds a frame, with walks", *WALKS), ("---",) * (len(WALKS) + 1)]
    for scene in WALK_SCENES:
        rows.append((scene, *(f"{results[scene, way].seconds_per_frame:.3f}" for way in WALKS)))
    return markdown(rows)


def _time_in_blender(extension: Path, args: argparse.Namespace) -> list[str]:
    commands: dict[str, list[object]] = {
        "Python": [DEVELOPER.python(), JOBS / "bake_smokewalk.py"],
        "Blender": [
            BPY[DEFAULT_BPY].python(),
            JOBS / "bake_in_blender.py",
            "--extension",
            extension,
        ],
    }

    def bake(case: str, way: str) -> Result:
        options = CASES[case].arguments(args.resolution, args.frames)
        return Result(**_job("blender", *commands[way], *options))

    pairs = [(case, way) for case in (BASE, "mover") for way in commands]
    return table(medians([{pair: bake(*pair) for pair in pairs} for _ in range(args.repeats)]))


def _time_stored(args: argparse.Namespace) -> list[str]:
    releases: dict[str, dict[str, object]] = {"this": {}}
    if args.earlier:
        shutil.unpack_archive(args.earlier, OUT / "earlier", "zip")
        releases["earlier"] = {"PYTHONPATH": OUT / "earlier"}
    size = ["--resolution", args.resolution, "--frames", (args.frames + 1) // 2]

    def bake(release: str) -> Result:
        job = [DEVELOPER.python(), JOBS / "bake_stored.py", *size]
        return Result(**_job("stored", *job, env=releases[release]))

    rounds = [{("stored", own): bake(own) for own in releases} for _ in range(args.repeats)]
    return table(medians(rounds))


def _time_live(extension: Path, resolution: int, frames: int) -> list[str]:
    options = ["--extension", extension, "--resolution", resolution, "--frames", frames]
    result = _job("live", BPY[DEFAULT_BPY].python(), JOBS / "time_live.py", *options)
    rows = [("live", *(name.lower() for name in result)), ("---",) * (len(result) + 1)]
    for label in next(iter(result.values())):
        rows.append((label, *(f"{figures[label]:.4g}" for figures in result.values())))
    return markdown(rows)


def _compare_looks(resolution: int, frames: int, mantaflow: list[object] | None) -> list[str]:
    """Render each solver's plume at `resolution`, and again in the time that FLOW_MAP takes."""
    ours = [DEVELOPER.python(), JOBS / "bake_smokewalk.py", "--advection"]
    solvers = {"Mantaflow": [*mantaflow, "--adaptive"]} if mantaflow else {}
    solvers |= {name: [*ours, name] for name in ("BFECC", "SECOND_ORDER", "FLOW_MAP")}

    def bake(name: str, size: int) -> tuple[int, Result]:
        options = ["--resolution", size, "--frames", frames]
        return size, Result(**_job(f"looks-{name}-{size}", *solvers[name], *options))

    def in_time(name: str, seconds: float) -> tuple[int, Result]:
        size, result = alike[name]
        for _ in range(2):  # Finer voxels are more along three axes, and take more steps.
            if abs((share := seconds / result.seconds_per_frame) - 1) > 0.1:
                size, result = bake(name, max(round(size * share**0.27), 8))
        return size, result

    alike = {name: bake(name, resolution) for name in solvers}
    timed = {name: in_time(name, alike["FLOW_MAP"][1].seconds_per_frame) for name in solvers}
    rows = [("at equal", "solver", "resolution", "seconds a frame"), ("---",) * 4]
    for kind, bakes in (("resolution", alike), ("time", timed)):
        panels = [
            f"{name}, {size}³, frame {number}={result.frames[number - 1]}"
            for number in sorted({(frames + 1) // 2, (3 * frames + 3) // 4, frames})
            for name, (size, result) in bakes.items()
        ]
        options = ["--out", OUT / f"equal-{kind}.jpg", "--columns", len(bakes), "--samples", 12]
        job = [JOBS / "render_frames.py", *options, "--size", 4 * resolution, *panels]
        run(BPY[DEFAULT_BPY].python(), *job, log=OUT / "render.txt")
        for name, (size, result) in bakes.items():
            rows.append((kind, name, str(size), f"{result.seconds_per_frame:.3f}"))
    return markdown(rows)


def _count_on_gpu(size: list[object]) -> list[str]:
    result = _job("gpu", DEVELOPER.python(), JOBS / "count_gpu_work.py", *size)
    if result is None:
        if os.environ.get("CI") == "true":
            raise StepError("the gpu case found no device. Run .ci/install-gpu")
        return ["No GPU was found, so nothing was counted. See `smokewalk devices`."]
    heading = f"The mean of frames {result['frames']}, counted on {result['device']}:"
    return [heading, "", *markdown(gpu_count_rows(result["scenes"]))]


def _mantaflow_command(blender: str | None) -> list[object]:
    """Mantaflow aborts in some builds of Blender, so this tries a tiny bake first."""
    command: list[object]
    if blender is None:
        command = [BPY[PEER_BPY].python()]
    elif found := shutil.which(blender):
        options = ["--background", "--factory-startup", "--python-exit-code", 1, "--python"]
        command = [Path(found).absolute(), *options]
    else:
        raise StepError(f"{blender} was not found")
    command += [JOBS / "bake_mantaflow.py", "--"]
    try:
        _job("mantaflow-trial", *command, "--resolution", 16, "--frames", 2)
    except StepError as error:
        remedy = "Name a Blender that runs it with --blender, or pass --no-mantaflow."
        raise StepError(f"{error}\nMantaflow could not bake. {remedy}") from error
    return command


def _render(results: Results, resolution: int) -> None:
    """Show each solver's plume halfway through the bake and at its end."""
    case = next((name for name, _ in results if name in (BASE, "default")), None)
    if case is None:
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
