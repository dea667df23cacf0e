"""The arguments and exit codes of the `smokewalk` command."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from smokewalk import _commands, _doctor
from smokewalk._batch.plan import Sweep, plan
from smokewalk._errors import InputError, SmokewalkError
from smokewalk._native import Scene, __version__
from smokewalk._values import toml_value

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

SCENE_HELP = "a .toml scene file, or a .smokejob that Blender exported"
PREVIEW_HELP = "a .png or .jpg of the last frame, or an animated .gif or .webp"


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit code."""
    options = _parser().parse_args(arguments)
    try:
        commands = {
            "bake": _bake,
            "upres": _bake,
            "batch": _batch,
            "preview": _preview,
            "devices": _devices,
            "doctor": _check,
        }
        return commands[options.command](options)
    except SmokewalkError as error:
        print(f"smokewalk: error: {error}", file=sys.stderr)
        return EXIT_BAD_INPUT if isinstance(error, InputError) else EXIT_FAILED
    except KeyboardInterrupt:
        print("smokewalk: interrupted", file=sys.stderr)
        return EXIT_INTERRUPTED


def _bake(options: argparse.Namespace) -> int:
    scene = Scene.load(options.scene, _overrides(options))
    if options.preview is not None:
        _commands.check_preview(options.preview)
    if not _commands.bake(scene, options.out, resume=options.resume, upres_of=options.upres_of):
        return EXIT_INTERRUPTED
    if options.preview is not None:
        _commands.preview(options.out, options.preview, scene)
    return 0


def _batch(options: argparse.Namespace) -> int:
    from smokewalk._batch.run import run

    sweeps = [Sweep.parse(text) for text in options.sweep]
    tasks = plan(options.jobs, sweeps, _overrides(options), options.out)
    is_whole = run(
        tasks,
        options.out,
        scheduler=options.scheduler,
        workers=options.workers,
        replace=options.replace,
    )
    return 0 if is_whole else EXIT_FAILED


def _overrides(options: argparse.Namespace) -> dict[str, object]:
    return dict(options.set) | ({} if options.device is None else {"device": options.device})


def _preview(options: argparse.Namespace) -> int:
    _commands.preview(options.folder, options.out)
    return 0


def _devices(_options: argparse.Namespace) -> int:
    _doctor.list_devices()
    return 0


def _check(options: argparse.Namespace) -> int:
    return 0 if _doctor.check_devices(options.device, options.resolution) else EXIT_FAILED


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="smokewalk", description="Simulate smoke.")
    parser.add_argument("--version", action="version", version=f"smokewalk {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    bake = commands.add_parser(
        "bake",
        help="bake a scene file or a job to OpenVDB frames",
        description="Bake a scene file or a job to OpenVDB frames.",
        epilog="Exit codes: 0 baked, 1 the bake failed, 2 bad scene or call, 130 interrupted.",
        allow_abbrev=False,
    )
    _add_bake_arguments(bake)
    bake.set_defaults(upres_of=None)
    upres = commands.add_parser(
        "upres",
        help="write a finished bake again, finer and with more detail",
        description="Write a finished bake again, finer and with more detail. Give the scene and "
        "the --set options that it was baked with; --set upres_factor=3 chooses how much finer.",
        epilog=bake.epilog,
        allow_abbrev=False,
    )
    upres.add_argument(
        "--from",
        dest="upres_of",
        type=_folder,
        required=True,
        metavar="BAKE",
        help="the folder of the scene's bake, which stays as it is",
    )
    _add_bake_arguments(upres)
    batch = commands.add_parser(
        "batch",
        help="bake many jobs, or many variations of one",
        description='Bake many jobs, or many variations of one. It needs "smokewalk[batch]".',
        epilog="Exit codes: 0 all are baked, 1 some are not, 2 bad call, 130 interrupted.",
        allow_abbrev=False,
    )
    _add_batch_arguments(batch)
    preview = commands.add_parser(
        "preview",
        help="draw a bake as a picture or an animation",
        description="Draw a bake as a picture or an animation.",
        allow_abbrev=False,
    )
    preview.add_argument("folder", type=_folder, metavar="DIR", help="the folder of a bake")
    preview.add_argument("--out", type=Path, required=True, metavar="FILE", help=PREVIEW_HELP)
    commands.add_parser(
        "devices",
        help="list the GPUs, and say what a bake would run on",
        description="List the GPUs, and say what a bake would run on.",
    )
    doctor = commands.add_parser(
        "doctor",
        help="check each GPU against the CPU, and time both",
        description="Check each GPU against the CPU, and time both.",
        epilog="Exit codes: 0 all agreed, 1 one did not or there was none to check, 2 bad call.",
        allow_abbrev=False,
    )
    doctor.add_argument(
        "--device", type=str.lower, choices=["cuda", "wgpu"], help="check only this API's devices"
    )
    doctor.add_argument(
        "--resolution",
        type=int,
        default=64,
        metavar="N",
        help="voxels along the longest side of each problem (default: 64)",
    )
    return parser


def _add_bake_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scene", type=Path, metavar="SCENE", help=SCENE_HELP)
    parser.add_argument(
        "--out",
        type=_folder,
        required=True,
        metavar="DIR",
        help="the folder for the frames; an earlier bake in it is replaced unless it is resumed",
    )
    parser.add_argument(
        "--resume",
        action="store_true",
        help="go on from the last checkpoint in DIR that still fits the scene",
    )
    parser.add_argument("--preview", type=Path, metavar="FILE", help=f"also draw {PREVIEW_HELP}")
    _add_overrides(parser)


def _add_batch_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("jobs", type=Path, nargs="+", metavar="JOB", help=SCENE_HELP)
    parser.add_argument(
        "--out",
        type=_folder,
        required=True,
        metavar="DIR",
        help="gets a folder for each bake, the table and the contact sheet; bakes in it go on",
    )
    parser.add_argument(
        "--sweep",
        action="append",
        default=[],
        metavar="KEY=VALUES",
        help="bake each value, as in seed=1..8 or buoyancy=0.25,0.5; several give all combinations",
    )
    _add_overrides(parser)
    parser.add_argument(
        "--replace",
        action="store_true",
        help="bake over a bake that cannot be resumed, such as one of another resolution",
    )
    cluster = parser.add_mutually_exclusive_group()
    cluster.add_argument(
        "--workers",
        type=_count,
        metavar="N",
        help="the bakes to run at once on this machine (default: one for every four cores)",
    )
    cluster.add_argument(
        "--scheduler",
        type=_address,
        metavar="ADDRESS",
        help="use this Dask scheduler, whose workers must see the jobs and DIR at the same paths",
    )


def _add_overrides(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--device", metavar="NAME", help="auto, cpu, cuda or wgpu")
    parser.add_argument(
        "--set",
        type=_override,
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="change the scene, as in resolution=128 or emitter.source.density=2; can be repeated",
    )


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"write a whole number of 1 or more, not {text!r}")
    return int(text)


def _address(text: str) -> str:
    # Dask would take an empty one, as from an unset shell variable, as a call for its own cluster.
    if not text.strip():
        raise argparse.ArgumentTypeError("the address is empty")
    return text


def _folder(text: str) -> Path:
    # An unset shell variable must not mean the current folder.
    if not text:
        raise argparse.ArgumentTypeError("the folder's name is empty")
    return Path(text)


def _override(text: str) -> tuple[str, object]:
    """Split KEY=VALUE."""
    key, equals, value = (part.strip() for part in text.partition("="))
    if not (key and equals):
        raise argparse.ArgumentTypeError(f"write KEY=VALUE, as in resolution=128, not {text!r}")
    return key, toml_value(value)
