"""What a batch makes sure of before it starts a cluster or makes a folder."""

import os
from collections.abc import Sequence
from pathlib import Path

from smokewalk._batch.plan import Task
from smokewalk._batch.report import SHEET, TABLE
from smokewalk._checks import check_folder, check_frames, is_same
from smokewalk._commands import compare
from smokewalk._errors import BakeError, InputError
from smokewalk._native import Scene, devices, inspect
from smokewalk._output import size


def check_batch(tasks: Sequence[Task], out: Path, *, is_local: bool) -> None:
    """Refuse the batch if any bake has a bad input, or would change the input of any."""
    guided: dict[Path, Task] = {}
    read: set[tuple[Path, range, Path | None]] = set()
    for task in tasks:
        try:
            scene = Scene.load(task.job, task.overrides)
            if (source := (task.job, scene.domain.frames, scene.guide)) not in read:
                read.add(source)
                check_frames(scene)
            if is_local:
                _check_machine(scene)
        except (InputError, BakeError) as error:
            values = ", ".join(f"{key}={word}" for key, word in task.swept.items())
            raise type(error)(f"with {values}: {error}" if values else str(error)) from error
        if scene.guide is not None:
            _check_is_not_own_guide(task, scene.guide)
            guided.setdefault(scene.guide, task)

    check_folder(out)
    for task in tasks:
        _check_reports_are_apart(task, out)
        if os.path.lexists(task.folder):
            check_folder(task.folder)
            for guide, user in guided.items():
                if is_same(guide, task.folder) and not _is_up_to_date(task):
                    raise InputError(
                        f'the batch would change the bake in "{guide}", which guides '
                        f'"{user.job}". Bake the guide first, in a call of its own'
                    )


def _check_machine(scene: Scene) -> None:
    estimate, settings = scene.estimate(), scene.domain.settings
    present = estimate.machine_memory_bytes
    if present and estimate.memory_bytes > present and not estimate.follows_smoke:
        raise InputError(
            f"resolution {settings['resolution']} needs about {size(estimate.memory_bytes)} of "
            f"memory, and this machine has {size(present)}. "
            "Lower the resolution"
        )
    device = settings["device"].lower()
    if device not in ("auto", "cpu") and device not in devices():
        raise BakeError(f"{device} cannot be used here. `smokewalk devices` says why")


def _check_is_not_own_guide(task: Task, guide: Path) -> None:
    if is_same(guide, task.folder):
        raise InputError(
            f'the bake of "{task.job}" would replace its own guide in "{guide}". Use another --out'
        )


def _check_reports_are_apart(task: Task, out: Path) -> None:
    for name in (TABLE, SHEET):
        if task.folder.name.casefold() == name or is_same(task.job, out / name):
            raise InputError(f'the batch writes "{out / name}" itself. Rename the job "{task.job}"')


def _is_up_to_date(task: Task) -> bool:
    """Whether the batch would skip this bake."""
    scene, cache = Scene.load(task.job, task.overrides), inspect(task.folder)
    if cache is None or cache.frames != scene.domain.frames or cache.differences(scene.domain):
        return False
    comparison = compare(scene, task.folder)
    return comparison.first_changed is None and not (cache.damaged or comparison.replaces_frames)
