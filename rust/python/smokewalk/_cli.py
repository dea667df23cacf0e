"""The `smokewalk` command."""

import argparse
import sys
import tomllib
from collections.abc import Sequence
from pathlib import Path

from smokewalk._errors import InputError, SmokewalkError
from smokewalk._native import Bake, Scene, __version__, devices
from smokewalk._progress_bar import ProgressBar, clock

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_INTERRUPTED = 130

POLL_SECONDS = 0.1


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit code."""
    options = _parser().parse_args(arguments)
    overrides = dict(options.set)
    if options.device is not None:
        overrides["device"] = options.device
    try:
        return _bake(Scene.load(options.scene, overrides), options.out)
    except SmokewalkError as error:
        print(f"smokewalk: error: {error}", file=sys.stderr)
        return EXIT_BAD_INPUT if isinstance(error, InputError) else EXIT_FAILED
    except KeyboardInterrupt:
        print("smokewalk: interrupted", file=sys.stderr)
        return EXIT_INTERRUPTED


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="smokewalk", description="Simulate smoke.")
    parser.add_argument("--version", action="version", version=f"smokewalk {__version__}")
    bake = parser.add_subparsers(dest="command", required=True).add_parser(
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
        help="the folder for the frames; an earlier bake in it is replaced",
    )
    bake.add_argument("--device", metavar="NAME", help=f"one of: auto, {', '.join(devices())}")
    bake.add_argument(
        "--set",
        type=_override,
        action="append",
        default=[],
        metavar="KEY=VALUE",
        help="change the scene, as in resolution=128 or emitter.source.density=2; can be repeated",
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


def _bake(scene: Scene, folder: Path) -> int:
    bake = Bake(scene.domain, folder, new_folder=False)
    bar = ProgressBar(sys.stderr)
    try:
        for number in scene.domain.frames:
            bake.submit(scene.frame(number))
            bar.show(bake.progress())
        while not bake.wait(POLL_SECONDS):
            bar.show(bake.progress())
    except KeyboardInterrupt:
        bake.cancel()
        bake.wait()
    finally:
        bar.close(bake.progress())

    progress = bake.progress()
    if progress.state != "finished":
        print(
            f"smokewalk: interrupted, with {progress.frames_done} of {progress.frames_total} "
            f"frames in {bake.folder}",
            file=sys.stderr,
        )
        return EXIT_INTERRUPTED
    frames = "1 frame" if progress.frames_done == 1 else f"{progress.frames_done} frames"
    # A folder's name may hold characters that the terminal's encoding lacks.
    encoding = sys.stdout.encoding
    where = str(bake.folder).encode(encoding, "backslashreplace").decode(encoding)
    print(f"Baked {frames} in {clock(progress.seconds_elapsed)} to {where}")
    return 0
