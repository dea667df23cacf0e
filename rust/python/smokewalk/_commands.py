"""What the `smokewalk` command does."""

import shutil
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path

from smokewalk._errors import InputError
from smokewalk._native import Bake, Progress, Resume, Scene, inspect
from smokewalk._progress_bar import ProgressBar, clock

POLL_SECONDS = 0.1


def bake(scene: Scene, folder: Path, *, resume: bool) -> bool:
    """Bake `scene` into `folder`, and return whether it finished before any Ctrl-C."""
    comparison = _compare(scene, folder) if resume else None
    _announce(scene, folder, is_new=not resume)
    job = Bake(scene.domain, folder, new_folder=False, resume=comparison, time_warning=False)
    started = job.progress()
    because = f", because {started.device_reason}" if started.device_reason else ""
    _say(f"the device is {started.device}{because}")
    progress = _run(job, scene)
    if progress.state != "finished":
        _say(
            f"interrupted, with {progress.frames_done} of {progress.frames_total} frames in "
            f"{job.folder}. Add --resume to go on"
        )
        return False
    count, reused = progress.frames_done - progress.frames_reused, progress.frames_reused
    frames = "1 frame" if count == 1 else f"{count} frames"
    # A folder's name may hold characters that the terminal's encoding lacks.
    encoding = sys.stdout.encoding
    where = str(job.folder).encode(encoding, "backslashreplace").decode(encoding)
    kept = f", after {reused} that were there" if reused else ""
    print(f"Baked {frames} in {clock(progress.seconds_elapsed)} to {where}{kept}")
    return True


def preview(folder: Path, out: Path, scene: Scene | None = None) -> None:
    """Draw the bake in `folder`. A cache has no obstacles, so they are drawn only from `scene`."""
    from smokewalk._preview import Still, write_preview

    cache = inspect(folder)
    if cache is None or not cache.frames:
        raise InputError(f'there is no baked frame in "{folder}". Name the folder of a bake')

    def still(number: int) -> Still:
        solid = None if scene is None else scene.domain.solid(scene.frame(number))
        return Still(cache.read(number), cache.read(number, "temperature"), solid)

    numbers = cache.frames[: cache.frames_total]
    stills: list[Callable[[], Still]] = [partial(still, number) for number in numbers]
    write_preview(stills, out, fps=cache.fps or 24.0)


def check_preview(out: Path) -> None:
    """Refuse a preview that could not be drawn, before any time is spent on its bake."""
    from smokewalk import _preview

    _preview.check_preview(out)


def _compare(scene: Scene, folder: Path) -> Resume:
    resume = Resume(scene.domain, folder)
    while (number := resume.next_frame) is not None:
        resume.submit(scene.frame(number))
    if resume.first_changed is not None:
        _say(f"the scene has changed from frame {resume.first_changed} on")
    return resume


def _announce(scene: Scene, folder: Path, *, is_new: bool) -> None:
    """Say what the bake will take."""
    domain = scene.domain
    estimate = domain.estimate()
    _say(
        f"{' x '.join(map(str, domain.shape))} voxels take about {_size(estimate.memory_bytes)} "
        f"of memory, and {_size(estimate.disk_bytes)} of disk for a typical plume"
    )
    free_bytes = _free_bytes(folder)
    if is_new and free_bytes is not None and free_bytes < estimate.disk_bytes:
        _say(f"warning: the disk has only {_size(free_bytes)} free")
    if warning := domain.time_warning(scene.frame(domain.frames[0])):
        _say(f"warning: {warning}")


def _run(job: Bake, scene: Scene) -> Progress:
    bar = ProgressBar(sys.stderr)
    try:
        while (number := job.next_frame) is not None:
            job.submit(scene.frame(number))
            bar.show(job.progress())
        while not job.wait(POLL_SECONDS):
            bar.show(job.progress())
    except KeyboardInterrupt:
        job.cancel()
        job.wait()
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


def _size(count: int) -> str:
    return f"{count / 2**30:.1f} GiB" if count >= 2**30 else f"{max(1, round(count / 2**20))} MiB"


def _say(text: str) -> None:
    print(f"smokewalk: {text}", file=sys.stderr, flush=True)
