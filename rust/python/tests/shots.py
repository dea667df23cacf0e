"""A small shot, and the loops that bake, resume and export it."""

import numpy as np
import smokewalk as sw

BALL = sw.Mesh.shape("sphere", radius=0.3)
PADDLE = sw.Mesh.shape("box", size=0.5)


def at(*location):
    transform = np.eye(len(location) + 1)
    transform[:-1, -1] = location
    return transform


def domain(**settings):
    settings = {"resolution": 12, "frame_end": 10, "checkpoint_interval": 3} | settings
    return sw.Domain((-1, -1, -1), (1, 1, 1), **settings)


def shot(number, density=1.0, **settings):
    return sw.Frame(
        emitters=[sw.Emitter("source", BALL, at(0, 0, -0.5), density=density)],
        obstacles=[sw.Obstacle("paddle", PADDLE, at(number / 30, 0, 0.3))],
        **settings,
    )


def feed(taker, frame=shot):
    """Submit every frame that a Bake or a Resume asks for."""
    while (number := taker.next_frame) is not None:
        taker.submit(frame(number))
    return taker


def finish(job, frame=shot):
    feed(job, frame).wait()
    return job


def advance(job, count):
    """Submit that many frames, and wait until they are written."""
    goal = job.progress().frames_done + count
    for _ in range(count):
        job.submit(shot(job.next_frame))
    while job.progress().frames_done < goal and not job.wait(0.002):
        pass
    return job


def bake(folder, frame=shot, **settings):
    return finish(sw.Bake(domain(**settings), folder, new_folder=False), frame)


def compare(folder, frame=shot, **settings):
    return feed(sw.Resume(domain(**settings), folder), frame)


def resume(folder, frame=shot, into=None, **settings):
    """Resume in place, or in a new folder inside `into`."""
    comparison = compare(folder, frame, **settings)
    job = sw.Bake(domain(**settings), into or folder, new_folder=bool(into), resume=comparison)
    return finish(job, frame)


def export(path, box, frame):
    writer = sw.JobWriter(path, box)
    while (number := writer.next_frame) is not None:
        writer.add(frame(number))
    writer.finish()
    return path


def files(folder, pattern="*.vdb"):
    return {path.name: path.read_bytes() for path in folder.glob(pattern) if path.is_file()}
