"""The command `blender -b shot.blend --command smokewalk`, with `bake` and `export`."""

import argparse
import signal
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial

import bpy
from smokewalk import BakeError, InputError, SmokewalkError

from .bake.base_job import Job
from .bake.embers_job import EmbersJob
from .bake.export import SUFFIX, export_job, job_file
from .bake.job import BakeJob
from .bake.upres_job import UpresJob
from .capture.frames import time_warning
from .capture.guiding import guides_first
from .scene.libraries import is_editable, why_locked
from .scene.shot import domains, find_domain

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
    bake.add_argument("--embers", action="store_true", help="then make each bake's embers")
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
        _print_error(f"error: {error}")
        return _BAD_SCENE_OR_CALL if isinstance(error, InputError) else _BAKE_FAILED


def _bake(context: bpy.types.Context, arguments: argparse.Namespace) -> bool:
    name, kinds = arguments.domain, [BakeJob, UpresJob] if arguments.upres else [BakeJob]
    starts: list[Callable[..., BakeJob]] = [partial(it, resume=arguments.resume) for it in kinds]
    for domain in [find_domain(context, name)] if name else _editable_domains(context.scene):
        if warning := time_warning(context, domain):
            _print_error(f"warning: {warning}")
        has_embers = arguments.embers or domain.smokewalk.domain.use_embers
        for start in [*starts, EmbersJob] if has_embers else starts:
            is_complete = _run(start(context, domain), domain.name)
            if not is_complete or (arguments.save and not _save()):
                return False
    return True


def _editable_domains(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    """Return the editable domains in baking order. With none, return all, which then fail."""
    found = guides_first(domains(scene))
    if not any(map(is_editable, found)):
        return found
    for domain in found:
        if reason := why_locked(domain):
            _print_error(f'warning: Domain "{domain.name}" is not baked, because it {reason}')
    return list(filter(is_editable, found))


def _export(context: bpy.types.Context, arguments: argparse.Namespace) -> bool:
    domain = find_domain(context, arguments.domain or "", read_only=True)
    file = job_file(arguments.out)
    try:
        with _on_ctrl_c(signal.default_int_handler):
            warnings = export_job(context, domain, file)
    except KeyboardInterrupt:
        raise BakeError("the export was interrupted, and wrote nothing") from None
    for warning in warnings:
        _print_error(f"warning: {warning}")
    print(f"{domain.name}: exported {file}", flush=True)
    return True


@contextmanager
def _on_ctrl_c(handler: Callable[..., object]) -> Iterator[None]:
    """Install a handler for Ctrl-C. Blender's own only sets a flag that Python cannot see."""
    signal.signal(signal.SIGINT, handler)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.SIG_DFL)


def _run(job: BakeJob, name: str) -> bool:
    label, frames_printed = name if job.operator == "bake" else f"{name} {job.operator}", 0

    def print_progress(job: Job) -> None:
        nonlocal frames_printed
        if job.frames_done > frames_printed:
            if not frames_printed:
                print(f"{label}: baking on {job.device}", flush=True)
            frames_printed = job.frames_done
            print(f"{label}: {job.status()}", flush=True)

    with _on_ctrl_c(lambda *_: job.cancel()):
        result = job.run(print_progress)
    for warning in result.warnings:
        _print_error(f"warning: {warning}")
    if result.error:
        _print_error(f"error: {result.error}")
        return False
    place = f", in {job.folder}" if result.frames_done else ""
    print(f"{label}: {result.summary()}{place}", flush=True)
    return result.frames_done == result.frames_total


def _save() -> bool:
    try:
        bpy.ops.wm.save_mainfile()
    except RuntimeError as error:
        _print_error(f"error: the frames were baked, but the file was not saved. {error}")
        return False
    return True


def _print_error(text: str) -> None:
    print(f"smokewalk: {text}", file=sys.stderr, flush=True)


def register() -> None:
    _handles.append(bpy.utils.register_cli_command("smokewalk", main))


def unregister() -> None:
    bpy.utils.unregister_cli_command(_handles.pop())
