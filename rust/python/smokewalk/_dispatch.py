"""Runs the command that the arguments name, and gives its exit code."""

import argparse
import sys
from collections.abc import Sequence
from functools import partial

from smokewalk import _checks, _commands, _doctor, _signals
from smokewalk._arguments import build_parser
from smokewalk._errors import InputError, SmokewalkError
from smokewalk._native import Scene, loop, retime
from smokewalk._output import emit, say

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2


def run(arguments: Sequence[str] | None) -> int:
    """Return the exit code. What went wrong is said in one line."""
    commands = {
        "bake": _bake,
        "upres": _bake,
        "embers": _bake,
        "retime": _derive,
        "loop": _derive,
        "batch": _batch,
        "preview": _preview,
        "devices": _devices,
        "doctor": _check,
    }
    try:
        options = build_parser().parse_args(arguments)
        return commands[options.command](options)
    except SmokewalkError as error:
        say(f"error: {error}")
        return EXIT_BAD_INPUT if isinstance(error, InputError) else EXIT_FAILED
    except _signals.Interrupted as interruption:
        say(str(interruption))
        return _signals.exit_code()
    finally:
        # What argparse has printed may still be in a buffer, bound for a closed pipe.
        emit(sys.stdout, "")
        emit(sys.stderr, "")


def _bake(options: argparse.Namespace) -> int:
    scene = Scene.load(options.scene, _overrides(options))
    _checks.check_folder(options.out)
    if options.preview is not None:
        _commands.check_preview(options.preview, keep=[options.scene, options.out])
    if options.command == "embers":
        _commands.bake(scene, options.out, resume=options.resume, embers_of=options.base)
    else:
        _checks.check_frames(scene, options.base)
        _commands.bake(scene, options.out, resume=options.resume, upres_of=options.base)
    if options.preview is not None:
        _commands.preview(options.out, options.preview, scene)
    return 0


def _derive(options: argparse.Namespace) -> int:
    _checks.check_folder(options.out)
    if options.preview is not None:
        _commands.check_preview(options.preview, keep=[options.source, options.out])
    if options.command == "retime":
        make = partial(retime, speed=options.speed)
    else:
        make = partial(loop, start=options.start, blend=options.blend)
    _commands.derive(make, options.source, options.out, resume=options.resume)
    if options.preview is not None:
        _commands.preview(options.out, options.preview)
    return 0


def _batch(options: argparse.Namespace) -> int:
    from smokewalk._batch.plan import Sweep, plan

    sweeps = [Sweep.parse(text) for text in options.sweep]
    tasks = plan(options.jobs, sweeps, _overrides(options), options.out)

    from smokewalk._batch.run import run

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
    _commands.check_preview(options.out, keep=[options.folder])
    _commands.preview(options.folder, options.out)
    return 0


def _devices(_options: argparse.Namespace) -> int:
    _doctor.list_devices()
    return 0


def _check(options: argparse.Namespace) -> int:
    return 0 if _doctor.check_devices(options.device, options.resolution) else EXIT_FAILED
