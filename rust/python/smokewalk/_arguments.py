"""The arguments of the `smokewalk` command."""

import argparse
from pathlib import Path

from smokewalk._inputs import as_path
from smokewalk._native import __version__
from smokewalk._values import toml_value

SCENE_HELP = "a .toml scene file, or a .smokejob that Blender exported"
PREVIEW_HELP = "a .png or .jpg of the last frame, or an animated .gif or .webp"
DERIVED_EPILOG = "Exit codes: 0 written, 1 that failed, 2 bad bake or call, 130 interrupted."


def build_parser() -> argparse.ArgumentParser:
    """Return the parser of every command."""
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
    bake.set_defaults(base=None)
    upres = commands.add_parser(
        "upres",
        help="write a finished bake again, finer and with more detail",
        description="Write a finished bake again, finer and with more detail. Give the scene and "
        "the --set options that it was baked with; --set upres_factor=3 chooses how much finer.",
        epilog=bake.epilog,
        allow_abbrev=False,
    )
    _add_base(upres)
    _add_bake_arguments(upres)
    embers = commands.add_parser(
        "embers",
        help="write the sparks or ash that a finished bake carries, as PLY point clouds",
        description="Write the sparks or ash that a finished bake carries, as PLY point clouds. "
        "Give the scene and the --set options that it was baked with; --set ember_rate=500 "
        "chooses how many.",
        epilog=bake.epilog,
        allow_abbrev=False,
    )
    _add_ember_arguments(embers)
    retime = commands.add_parser(
        "retime",
        help="write a finished bake again, slower or faster",
        description="Write a finished bake again, slower or faster.",
        epilog=DERIVED_EPILOG,
        allow_abbrev=False,
    )
    _add_derived_arguments(retime)
    retime.add_argument(
        "--speed",
        type=_speed,
        required=True,
        metavar="X",
        help="0.5 is half as fast; 1:1,24:0.25 gives the speed at frames 1 and 24 of the result",
    )
    loop = commands.add_parser(
        "loop",
        help="write a finished bake again, so that its last frame runs into its first",
        description="Write a finished bake again, so that its last frame runs into its first.",
        epilog=DERIVED_EPILOG,
        allow_abbrev=False,
    )
    _add_derived_arguments(loop)
    loop.add_argument(
        "--start",
        type=int,
        metavar="FRAME",
        help="the first frame of the bake to use (default: where the smoke has built up)",
    )
    loop.add_argument(
        "--blend",
        type=_count,
        metavar="N",
        help="the frames over which the end fades into the start (default: a third of those used)",
    )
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
    preview.add_argument("--out", type=_file, required=True, metavar="FILE", help=PREVIEW_HELP)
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
    parser.add_argument("scene", type=_file, metavar="SCENE", help=SCENE_HELP)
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
    parser.add_argument("--preview", type=_file, metavar="FILE", help=f"also draw {PREVIEW_HELP}")
    _add_overrides(parser)


def _add_ember_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("scene", type=_file, metavar="SCENE", help=SCENE_HELP)
    _add_base(parser)
    _add_destination(parser)
    _add_overrides(parser, has_device=False)
    parser.set_defaults(preview=None, device=None)


def _add_base(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--from",
        dest="base",
        type=_folder,
        required=True,
        metavar="BAKE",
        help="the folder of the scene's bake, which stays as it is",
    )


def _add_derived_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "source", type=_folder, metavar="DIR", help="the folder of a bake, which stays as it is"
    )
    _add_destination(parser)
    parser.add_argument("--preview", type=_file, metavar="FILE", help=f"also draw {PREVIEW_HELP}")


def _add_destination(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out",
        type=_folder,
        required=True,
        metavar="DIR",
        help="the folder for the frames; an earlier cache in it is replaced unless it is resumed",
    )
    parser.add_argument(
        "--resume", action="store_true", help="keep the frames in --out that are up to date"
    )


def _add_batch_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("jobs", type=_file, nargs="+", metavar="JOB", help=SCENE_HELP)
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


def _add_overrides(parser: argparse.ArgumentParser, *, has_device: bool = True) -> None:
    if has_device:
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


def _speed(text: str) -> float | dict[int, float]:
    """Read a number, a fraction such as 1/3, or keyframes such as 1:1,24:0.25."""
    try:
        if ":" not in text:
            return _ratio(text)
        keys = [key.split(":") for key in text.split(",")]
        speeds = {int(frame): _ratio(speed) for frame, speed in keys}
    except (ValueError, ZeroDivisionError):
        raise argparse.ArgumentTypeError(
            f"write a number such as 0.5, or FRAME:SPEED pairs such as 1:1,24:0.25, not {text!r}"
        ) from None
    if len(speeds) < len(keys):
        raise argparse.ArgumentTypeError(f"{text!r} has two keyframes at one frame. Remove one")
    return speeds


def _ratio(text: str) -> float:
    above, slash, below = text.partition("/")
    return float(above) / float(below if slash else 1)


def _address(text: str) -> str:
    # Dask would take an empty one, as from an unset shell variable, as a call for its own cluster.
    if not text.strip():
        raise argparse.ArgumentTypeError("the address is empty")
    return text.strip()


def _folder(text: str) -> Path:
    # An unset shell variable must not mean the current folder.
    if not text:
        raise argparse.ArgumentTypeError("the folder's name is empty")
    return Path(as_path(text))


def _file(text: str) -> Path:
    if not text:
        raise argparse.ArgumentTypeError("the file's name is empty")
    return Path(as_path(text))


def _override(text: str) -> tuple[str, object]:
    """Split KEY=VALUE."""
    key, equals, value = (part.strip() for part in text.partition("="))
    if not (key and equals):
        raise argparse.ArgumentTypeError(f"write KEY=VALUE, as in resolution=128, not {text!r}")
    return key, toml_value(value)
