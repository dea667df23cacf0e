"""`blender -b shot.blend --command smokewalk bake`, and `export`."""

import argparse
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import bpy
from smokewalk import BakeError, InputError, SmokewalkError

from .capture import time_warning
from .export import SUFFIX, export_job, job_file
from .guiding import guides_first
from .job import BakeJob
from .shot import domains, find_domain
from .upres_job import UpresJob

_BAKE_FAILED = 1
_BAD_SCENE_OR_CALL = 2

_handles: list[object] = []


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="blender -b shot.blend --command smokewalk")
    commands = parser.add_subparsers(dest="command", required=True)
    bake = commands.add_parser("bake", help="bake the smoke of the file's current scene")
    bake.add_argument("--domain", metavar="NAME", help="bake only this domain, not all of them")
    bake.add_argument("--resume", action="store_true", help="keep the frames that are still valid")
    bake.add_argument("--upres", action="store_true", help="then add fine detail to each bake")
    bake.add_argument("--save", action="store_true", help="save the file with the frames linked")
    bake.set_defaults(run=_bake)
    export = commands.add_parser("export", help="write a job that bakes with no Blender")
    export.add_argument("--domain", metavar="NAME", help="the domain, if there are several")
    export.add_argument("--out", required=True, metavar=f"FILE{SUFFIX}", help="the job to write")
    export.set_defaults(run=_export)
    return parser


def main(argv: list[str]) -> int:
    """Run the command, and return its exit code: 0 only if every frame was baked or exported."""
    try:
        arguments = _parser().parse_args(argv)
    except SystemExit as stop:
        return _BAD_SCENE_OR_CALL if stop.code else 0
    try:
        return 0 if arguments.run(bpy.context, arguments) else _BAKE_FAILED
    except SmokewalkError as error:
        _complain(f"error: {error}")
        return _BAD_SCENE_OR_CALL if isinstance(error, InputError) else _BAKE_FAILED


def _bake(context: bpy.types.Context, arguments: argparse.Namespace) -> bool:
    name, kinds = arguments.domain, [BakeJob, UpresJob] if arguments.upres else [BakeJob]
    for domain in [find_domain(context, name)] if name else guides_first(domains(context.scene)):
        if warning := time_warning(context, domain):
            _complain(f"warning: {warning}")
        for kind in kinds:
            is_whole = _run(kind(context, domain, resume=arguments.resume), domain.name)
            if not is_whole or (arguments.save and not _save()):
                return False
    return True


def _export(context: bpy.types.Context, arguments: argparse.Namespace) -> bool:
    domain, file = find_domain(context, arguments.domain or ""), job_file(arguments.out)
    try:
        with _on_ctrl_c(signal.default_int_handler):
            warnings = export_job(context, domain, file)
    except KeyboardInterrupt:
        raise BakeError("the export was interrupted, and wrote nothing") from None
    for warning in warnings:
        _complain(f"warning: {warning}")
    print(f"{domain.name}: exported {file}", flush=True)
    return True


@contextmanager
def _on_ctrl_c(handler: Callable[..., object]) -> Iterator[None]:
    """Blender's own handler only sets a flag that Python cannot see."""
    signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.SIG_DFL)


def _run(job: BakeJob, name: str) -> bool:
    label, frames_printed = f"{name} upres" if job.is_upres else name, 0

    def print_progress(job: BakeJob) -> None:
        nonlocal frames_printed
        if job.frames_done > frames_printed:
            if not frames_printed:
                print(f"{label}: baking on {job.device}", flush=True)
            frames_printed = job.frames_done
            print(f"{label}: {job.status()}", flush=True)

    with _on_ctrl_c(lambda *_: job.cancel()):
        outcome = job.run(print_progress)
    for warning in outcome.warnings:
        _complain(f"warning: {warning}")
    if outcome.error:
        _complain(f"error: {outcome.error}")
        return False
    place = f", in {job.folder}" if outcome.frames_done else ""
    print(f"{label}: {outcome.summary()}{place}", flush=True)
    return outcome.frames_done == outcome.frames_total


def _save() -> bool:
    try:
        bpy.ops.wm.save_mainfile()
    except RuntimeError as error:
        _complain(f"error: the frames were baked, but the file was not saved. {error}")
        return False
    return True


def _complain(text: str) -> None:
    print(f"smokewalk: {text}", file=sys.stderr, flush=True)


def register() -> None:
    """Add the command."""
    _handles.append(bpy.utils.register_cli_command("smokewalk", main))


def unregister() -> None:
    """Remove the command."""
    bpy.utils.unregister_cli_command(_handles.pop())
