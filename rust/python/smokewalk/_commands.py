"""What `smokewalk bake`, `upres`, `embers`, `retime`, `loop` and `preview` do."""

import os
import shutil
import sys
from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from smokewalk import _signals
from smokewalk._checks import check_folder, is_same
from smokewalk._errors import InputError
from smokewalk._native import Bake, CacheInfo, Progress, Resume, Scene, inspect
from smokewalk._output import clock, say, show, size
from smokewalk._progress_bar import ProgressBar

if TYPE_CHECKING:
    from smokewalk._preview import Still

POLL_SECONDS = 0.1


def bake(
    scene: Scene,
    folder: Path,
    *,
    resume: bool,
    upres_of: Path | None = None,
    embers_of: Path | None = None,
) -> None:
    """Bake `scene` into `folder`."""
    comparison = compare(scene, folder, upres_of, embers_of) if resume else None
    if comparison is not None and comparison.first_changed is not None:
        what = "the scene" if embers_of is None else "the scene or its bake"
        say(f"{what} has changed from frame {comparison.first_changed} on")
    if upres_of is None and embers_of is None:
        _announce(scene, folder, is_new=not resume)
    with _signals.raising():
        job = Bake(
            scene.domain,
            folder,
            new_folder=False,
            resume=comparison,
            time_warning=False,
            upres_of=upres_of,
            embers_of=embers_of,
            scene=scene,
        )
        progress = _run(job, scene)
    _report(job, progress)


def derive(make: Callable[..., Bake], source: Path, folder: Path, *, resume: bool) -> None:
    """Write a new cache into `folder` with `make`, which is `retime` or `loop`."""
    earlier, bake = (inspect(folder), inspect(source)) if resume else (None, None)
    with _signals.raising():
        job = make(source, folder, new_folder=False, resume=resume)
        if earlier and bake and earlier.recipe and not earlier.is_derived_from(bake):
            say(f'the {earlier.recipe["kind"]} was out of date, as "{source}" has changed')
        progress = _run(job, None)
    made = inspect(job.folder)
    if made and (recipe := made.recipe) and recipe["kind"] == "loop":
        say(f"the loop has --start {recipe['start']} --blend {recipe['blend']}")
    _report(job, progress)


def _report(job: Bake, progress: Progress) -> None:
    count, reused = progress.frames_done - progress.frames_reused, progress.frames_reused
    frames = "1 frame" if count == 1 else f"{count} frames"
    kept = f", after {reused} that were there" if reused else ""
    show(f"Baked {frames} in {clock(progress.seconds_elapsed)} to {job.folder}{kept}")


def preview(folder: Path, out: Path, scene: Scene | None = None) -> None:
    """Draw the bake in `folder`. A cache has no obstacles, so they are drawn only from `scene`."""
    from smokewalk._preview import write_preview

    cache = inspect(folder)
    if cache is None or not cache.frames:
        raise InputError(f'there is no baked frame in "{folder}". Name the folder of a bake')

    numbers = cache.frames[: cache.frames_total]
    stills = [partial(read_still, cache, number, scene) for number in numbers]
    write_preview(stills, out, fps=cache.fps or 24.0)


def read_still(cache: CacheInfo, number: int, scene: Scene | None) -> "Still":
    """Return what a preview draws of one frame."""
    from smokewalk._framing import Framing
    from smokewalk._preview import Still

    framing = Framing.of(cache)
    solid = None if scene is None else framing.solid(cache, scene, number)
    read = partial(cache.read, number, low=framing.low, high=framing.high, step=framing.step)
    return Still(read(), read("temperature"), solid, flame=read("flame"), color=read("color"))


def check_preview(out: Path, *, keep: Iterable[Path]) -> None:
    """Refuse a preview that could not be written, or would take the place of one of `keep`."""
    from smokewalk import _preview

    _preview.check_preview(out)
    for path in keep:
        if any(is_same(out, place) for place in [path, *path.parents]):
            raise InputError(f'the preview would take the place of "{path}". Give it another name')
    check_folder(out.parent)
    if not os.path.lexists(out):
        check_folder(out)  # A name that a folder cannot have is none for a file either.


def compare(
    scene: Scene, folder: Path, upres_of: Path | None = None, embers_of: Path | None = None
) -> Resume:
    """Find how much of the bake in `folder` still fits the scene."""
    resume = Resume(scene.domain, folder, upres_of=upres_of, embers_of=embers_of)
    while (number := resume.next_frame) is not None:
        resume.submit(scene.frame(number))
    return resume


def _announce(scene: Scene, folder: Path, *, is_new: bool) -> None:
    """Say what the bake will take."""
    domain = scene.domain
    estimate = scene.estimate()
    if estimate.follows_smoke:
        where = "anywhere" if domain.settings["unbounded"] else "in its box"
        say(f"voxels of {domain.voxel_size:.3g} m follow the smoke {where}, and so does the cost")
        return
    say(
        f"{' x '.join(map(str, domain.shape))} voxels take about {size(estimate.memory_bytes)} "
        f"of memory, and {size(estimate.disk_bytes)} of disk for a typical plume"
    )
    free_bytes = _free_bytes(folder)
    if is_new and free_bytes is not None and free_bytes < estimate.disk_bytes:
        say(f"warning: the disk has only {size(free_bytes)} free")
    if warning := domain.time_warning(scene.frame(domain.frames[0])):
        say(f"warning: {warning}")


def _run(job: Bake, scene: Scene | None) -> Progress:
    bar = ProgressBar(sys.stderr)
    try:
        started = job.progress()
        because = f", because {started.device_reason}" if started.device_reason else ""
        say(f"the device is {started.device}{because}")
        while scene is not None and (number := job.next_frame) is not None:
            job.submit(scene.frame(number))
            bar.show(job.progress())
        while not job.wait(POLL_SECONDS):
            bar.show(job.progress())
    except _signals.Interrupted as interruption:
        job.cancel()
        job.wait()
        progress = job.progress()
        raise _signals.Interrupted(
            f"{interruption}, with {progress.frames_done} of {progress.frames_total} frames in "
            f"{job.folder}. Add --resume to go on"
        ) from None
    finally:
        bar.close(job.progress())
    return job.progress()


def _free_bytes(folder: Path) -> int | None:
    for place in [folder, *folder.absolute().parents]:
        try:
            return shutil.disk_usage(place).free
        except OSError:
            continue
    return None
