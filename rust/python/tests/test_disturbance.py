"""What disturbance does to a rising cap."""

import numpy as np
import pytest
import smokewalk as sw

RESOLUTION, START = 64, 0.35


def cap(disturbance, fps):
    """Return how far a hot puff rises in 0.75 s, and how rough its top is."""
    settings = {"unbounded": True, "advection": "SECOND_ORDER", "device": "CPU"}
    settings |= {"disturbance": disturbance, "disturbance_size": 0.09}
    air = sw.Simulation(sw.Domain((-1, -1, 0), (1, 1, 2), resolution=RESOLUTION, **settings))
    place = np.eye(4)
    place[2, 3] = START
    puff = sw.Emitter("puff", sw.Mesh.shape("sphere", radius=0.25), place, mode="ONCE", swirl=0)
    for _ in range(3 * fps // 4):
        air.step(sw.Frame(emitters=[puff], fps=fps))
    density = air.density.astype(np.float64)
    height = np.average(np.arange(RESOLUTION) + 0.5, weights=density.sum(axis=(0, 1)))
    # The depth that is seen from above, and its second differences where the cap is opaque.
    seen = np.exp(-0.5 * np.cumsum(density[:, :, ::-1], axis=2))
    depth, is_opaque = seen.sum(axis=2), seen[:, :, -1] < 0.2
    shifts = [(by, axis) for by in (1, -1) for axis in (0, 1)]
    bend = sum(np.roll(depth, *shift) - depth for shift in shifts)
    inner = np.all([np.roll(is_opaque, 2 * by, axis) for by, axis in shifts], axis=0)
    return height * 2 / RESOLUTION - START, np.sqrt(np.mean(bend[inner & is_opaque] ** 2))


def test_it_roughens_a_cap_at_any_frame_rate_and_leaves_its_height():
    smooth, rough, fast = cap(0, 24), cap(0.5, 24), cap(0.5, 60)
    print(f"height and roughness: {np.round([smooth, rough, fast], 3).tolist()}")
    assert rough[1] > 2 * smooth[1]
    assert rough[0] == pytest.approx(smooth[0], rel=0.1)
    assert fast == pytest.approx(rough, rel=0.25)
