"""The arguments and exit codes of the `smokewalk` command."""

import argparse
import sys
import tomllib
from collections.abc import Sequence
from pathlib import Path

from smokewalk import _commands
from smokewalk._errors import InputError, SmokewalkError
from smokewalk._native import Scene, __version__, devices

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

PREVIEW_HELP = "a .png or .jpg of the last frame, or an animated .gif or .webp"


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit code."""
    options = _parser().parse_args(arguments)
    try:
        return _bake(options) if options.command == "bake" else _preview(options)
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
    bake.add_argument("--device", metavar="NAME", help=f"one of: auto, {', '.join(devices())}")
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
