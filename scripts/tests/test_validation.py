"""Small versions of the paper's experiments and the published flows, and their page."""

import pytest

from runner.shell import ROOT
from validation import concave, cylinder, energy, gallery, karman, pair, plume, ring
from validation.page import Section, replace_section
from validation.shots import Shot

PAPER = list(gallery.SCENES)


# Second Order gives a new source half of its first step's buoyancy, so it starts more slowly.
@pytest.mark.parametrize(("advection", "frames"), [("BFECC", [1, 2]), ("SECOND_ORDER", [1, 2, 3])])
@pytest.mark.parametrize("method", ["CACHED", "POINTWISE"])
@pytest.mark.parametrize("name", PAPER)
def test_each_of_the_papers_scenes_makes_smoke_and_moves_it(name, method, advection, frames):
    resolution = 16 if "3d" in name else 28
    solver = {"method": method, "advection": advection, "samples": 100}
    shot = Shot(name, resolution=resolution, frame_end=frames[-1], **solver)
    assert list(shot) == frames
    assert shot.air.density.max() > 0.01
    assert 1e-4 < abs(shot.velocity).max() < 20


def test_the_gallery_shows_each_of_the_papers_scenes():
    files = (ROOT / "examples").glob("*.toml")
    assert set(PAPER) == {f.stem for f in files if f.read_text("utf-8").startswith("# The paper's")}


def test_the_vortex_pair_passes_between_the_hexagons():
    assert pair.measure(resolution=64, fps=10, frame_end=100).went_between


@pytest.mark.parametrize("reynolds", [2.5, 25])
def test_a_viscous_wake_settles(reynolds):
    wake = karman.measure(fps=10, resolution=96, viscosity=karman.DIAMETER / reynolds)
    assert abs(wake.sideways).max() > 2 * karman.STEADY
    assert wake.swing < karman.STEADY


def test_the_wake_sheds_at_its_strouhal_number():
    assert 0.17 <= karman.measure(10, 40, resolution=192, advection="BFECC").strouhal <= 0.23


def test_the_second_order_wake_sheds_at_its_strouhal_number_far_from_the_inlet():
    assert 0.17 <= karman.measure(10, 40, resolution=288, **karman.FAR_INLET).strouhal <= 0.23


def test_reflection_and_flip_keep_more_energy():
    kept = {name: energy.kept_by_pair(name, 64) for name in energy.KEEPERS + energy.LOSERS}
    assert min(kept[name] for name in energy.KEEPERS) > max(kept[name] for name in energy.LOSERS)
    assert max(kept.values()) < 1.1


def test_second_order_keeps_the_pairs_energy():
    assert 0.8 < energy.kept_by_pair("Second Order", 64) < 1.02


def test_a_ring_travels_near_saffmans_speed():
    flight = ring.measure(16)
    assert abs(flight.error) < 0.12
    assert flight.circulation == pytest.approx(1, abs=0.025)


def test_a_plume_carries_its_buoyancy_and_decays_as_measured_plumes_do():
    decay, _ = plume.measure(3, seconds=60)
    velocity, buoyancy = decay.coefficients(decay.origin)
    assert decay.flux == pytest.approx(1, abs=0.08)
    assert velocity == pytest.approx(plume.VELOCITY, rel=0.1)
    assert buoyancy == pytest.approx(plume.BUOYANCY, rel=0.3)
    assert decay.spread == pytest.approx(plume.SPREAD, rel=0.25)


def test_a_cylinder_has_its_drag_and_its_frequency():
    wake = cylinder.measure(8)
    assert wake.drags == pytest.approx([cylinder.DRAG] * 2, rel=0.12)
    assert wake.strouhal == pytest.approx(cylinder.STROUHAL, rel=0.15)


def test_the_concave_room_is_smooth_where_the_estimators_jitter():
    cached = concave.measure(resolution=32, frame_end=40)
    noisy = concave.measure(resolution=32, frame_end=6, method="POINTWISE", samples=200)
    assert cached.jitter < noisy.jitter / 5
    assert max(cached.energies) < 1.05
    assert cached.smoke_kept == pytest.approx(1, abs=0.02)


def test_running_one_part_keeps_the_others(tmp_path):
    page, order = tmp_path / "page.md", ("a", "b")
    for part, is_met in (("b", True), ("a", True), ("b", False)):
        text = Section(f"Title {part}", [], {f"goal {part}": is_met}).text("End.")
        replace_section(page, "# Opening\n", order, part, text)
    text = page.read_text("utf-8")
    assert text.count("Title") == 2
    assert text.index("| goal a | met |") < text.index("| goal b | **missed** |")
