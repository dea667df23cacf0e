"""The arguments and exit codes of the `smokewalk` command."""

import argparse
import sys
import tomllib
from collections.abc import Sequence
from pathlib import Path

from smokewalk import _commands, _doctor
from smokewalk._errors import InputError, SmokewalkError
from smokewalk._native import Scene, __version__

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

PREVIEW_HELP = "a .png or .jpg of the last frame, or an animated .gif or .webp"


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit code."""
    options = _parser().parse_args(arguments)
    try:
        commands = {"bake": _bake, "preview": _preview, "devices": _devices, "doctor": _check}
        return commands[options.command](options)
    except SmokewalkError as error:
        print(f"smokewalk: error: {error}", file=sys.stderr)
        return EXIT_BAD_INPUT if isinstance(error, InputError) else EXIT_FAILED
    except KeyboardInterrupt:
        print("smokewalk: interrupted", file=sys.stderr)
        return EXIT_INTERRUPTED


def _bake(options: argparse.Namespace) -> int:
    overrides = dict(options.set)
    if options.device is not None:
        overrides["device"] = options.device
    scene = Scene.load(options.scene, overrides)
    if options.preview is not None:
        _commands.check_preview(options.preview)
    if not _commands.bake(scene, options.out, resume=options.resume):
        return EXIT_INTERRUPTED
    if options.preview is not None:
        _commands.preview(options.out, options.preview, scene)
    return 0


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
        help="bake a scene file to OpenVDB frames",
        description="Bake a scene file to OpenVDB frames.",
        epilog="Exit codes: 0 baked, 1 the bake failed, 2 bad scene or call, 130 interrupted.",
        allow_abbrev=False,
    )
    bake.add_argument("scene", type=Path, metavar="SCENE.toml", help="the scene file")
    bake.add_argument(
        "--out",
        type=_folder,
        required=True,
        metavar="DIR",
        help="the folder for the frames; an earlier bake in it is replaced unless it is resumed",
    )
    bake.add_argument(
        "--resume",
        action="store_true",
        help="go on from the last checkpoint in DIR that still fits the scene",
    )
    bake.add_argument("--preview", type=Path, metavar="FILE", help=f"also draw {PREVIEW_HELP}")
    bake.add_argument("--device", metavar="NAME", help="auto, cpu, cuda or wgpu")
    bake.add_argument(
        "--set",
        type=_override,
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="change the scene, as in resolution=128 or emitter.source.density=2; can be repeated",
    )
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


def _folder(text: str) -> Path:
    # An unset shell variable must not mean the current folder.
    if not text:
        raise argparse.ArgumentTypeError("the folder's name is empty")
    return Path(text)


def _override(text: str) -> tuple[str, object]:
    """Split KEY=VALUE. The value is TOML, in which a plain word needs no quotes."""
    key, equals, value = (part.strip() for part in text.partition("="))
    if not (key and equals):
        raise argparse.ArgumentTypeError(f"write KEY=VALUE, as in resolution=128, not {text!r}")
    try:
        return key, tomllib.loads(f"value = {value}")["value"]
    except tomllib.TOMLDecodeError:
        return key, value
