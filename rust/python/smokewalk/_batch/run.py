"""A batch from start to end: bake, draw, and report."""

import importlib.util
from collections import Counter
from collections.abc import Sequence
from dataclasses import astuple
from functools import partial
from pathlib import Path

from smokewalk._batch import table
from smokewalk._batch.plan import Task
from smokewalk._batch.result import Result
from smokewalk._errors import BakeError, InputError
from smokewalk._native import __version__
from smokewalk._output import say, show, write_whole
from smokewalk._preview import Exposure

TABLE = "batch.csv"
SHEET = "batch.png"


def run(
    tasks: Sequence[Task], out: Path, *, scheduler: str | None, workers: int | None, replace: bool
) -> bool:
    """Bake the tasks, and return whether all are whole. However it ends, the table is written."""
    if not all(map(importlib.util.find_spec, ("distributed", "PIL"))):
        raise InputError('a batch needs Dask and Pillow; run: pip install "smokewalk[batch]"')
    from smokewalk._batch import cluster, sheet, worker

    results = [Result("unfinished")] * len(tasks)
    pictures: dict[int, bytes] = {}
    workers = min(workers or cluster.default_workers(len(tasks)), len(tasks))
    with cluster.local(workers) if scheduler is None else cluster.remote(scheduler) as client:
        write_whole(out / TABLE, table.as_csv(tasks, results))
        try:
            say(f"{len(tasks)} to bake, with the scheduler at {client.scheduler.address}")
            bakes = {i: partial(worker.bake, t, __version__, replace) for i, t in enumerate(tasks)}
            for done, (index, result) in enumerate(cluster.run_all(client, bakes), 1):
                if isinstance(result, BakeError):
                    result = Result("failed", error=str(result))
                results[index] = result
                say(f"[{done}/{len(tasks)}] {tasks[index].folder.name}: {result.state}")
                write_whole(out / TABLE, table.as_csv(tasks, results))

            drawings = {
                index: partial(worker.draw, tasks[index], exposure, sheet.TILE)
                for index, exposure in _exposures(tasks, results).items()
            }
            for index, png in cluster.run_all(client, drawings):
                if isinstance(png, BakeError):
                    say(f"warning: {tasks[index].folder.name} was not drawn: {png}")
                else:
                    pictures[index] = png
        finally:
            show(table.as_text(tasks, results))
            write_whole(out / SHEET, sheet.contact_sheet(tasks, results, pictures))
    counts = Counter(result.state for result in results)
    summary = ", ".join(f"{count} {state}" for state, count in counts.items())
    show(f"\n{summary}. The table is {out / TABLE}, and the contact sheet {out / SHEET}")
    return all(result.is_whole for result in results)


def _exposures(tasks: Sequence[Task], results: Sequence[Result]) -> dict[int, Exposure]:
    """The bakes of one job share an exposure, so that thinner smoke looks thinner."""
    own = {index: result.exposure for index, result in enumerate(results) if result.exposure}
    levels: dict[Path, list[tuple[float, ...]]] = {}
    for index, exposure in own.items():
        levels.setdefault(tasks[index].job, []).append(astuple(exposure))
    shared = {job: Exposure(*map(max, zip(*each, strict=True))) for job, each in levels.items()}
    return {index: shared[tasks[index].job] for index in own}
