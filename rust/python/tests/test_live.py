"""The simulation behind the live preview, and the bricks that a viewport draws."""

import numpy as np
import pytest
import shots
import smokewalk as sw

BALL = sw.Mesh.shape("sphere", radius=0.3)
TORCH = sw.Frame(emitters=[sw.Emitter("torch", BALL, fuel=2, color=(1, 0.5, 0))])


def domain(axes=3, **settings):
    settings = {"resolution": 20, "device": "CPU", "frame_end": 4, "precision": "FULL"} | settings
    return sw.Domain((-1,) * axes, (1,) * axes, **settings)


def total(bricks, channel):
    return sum(brick.values[..., channel].sum(dtype=np.float64) for brick in bricks)


@pytest.mark.parametrize("advection", ["SECOND_ORDER", "FLOW_MAP"])
def test_the_bricks_hold_what_a_simulation_of_the_same_frames_does(advection):
    grid = domain(unbounded=True, advection=advection)
    live, air = sw.LiveSimulation(), sw.Simulation(grid)
    for _ in range(4):
        live.submit(grid, TORCH)
        done = live.result()
        air.step(TORCH)
    with pytest.raises(sw.InputError, match="no frame to collect"):
        live.result()
    assert total(done.bricks, 0) == pytest.approx(air.density.sum(), rel=1e-3)
    assert total(done.bricks, 1) == pytest.approx(air.flame.sum(), rel=1e-3)
    assert done.bricks[0].tints[..., 2].max() > 0

    live.submit(domain(unbounded=True, advection=advection, resolution=40), sw.Frame(fps=1e4))
    assert total(live.result().bricks, 0) == pytest.approx(8 * air.density.sum(), rel=0.01)
    live.clear()
    live.submit(grid, sw.Frame())
    assert live.result().bricks == []


def test_a_bakes_flame_bricks_hold_its_flames(tmp_path):
    job = shots.finish(sw.Bake(domain(), tmp_path), lambda _: TORCH)
    info = sw.inspect(job.folder)
    assert total(info.flame_bricks(4), 1) == pytest.approx(info.read(4, "flame").sum(), rel=1e-4)
    assert total(info.flame_bricks(4), 1) > 10


def test_a_2d_domain_is_refused():
    live = sw.LiveSimulation()
    with pytest.raises(sw.InputError, match="needs a 3D domain"):
        live.submit(domain(2), sw.Frame())
        live.result()
