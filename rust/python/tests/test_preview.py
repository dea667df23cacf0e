"""Pictures of frames: which way is up, the tint, the light, and the files."""

import numpy as np
import pytest
from PIL import Image
from smokewalk import BakeError, InputError
from smokewalk._preview import Still, check_preview, picture, write_preview


def patch(shape, *ranges):
    field = np.zeros(shape, np.float32)
    field[tuple(slice(*pair) for pair in ranges)] = 1
    return field


def pixels(still, width=64):
    return np.asarray(picture(still, width)).astype(int)


@pytest.mark.parametrize("depth", [(), (12,)])
def test_smoke_heat_and_solids_are_drawn_where_they_are(depth):
    def block(x, up):
        return patch((32, *depth, 16), x, *[(2, 10)] * len(depth), up)

    hot, cold, solid = block((2, 8), (9, 15)), block((12, 18), (1, 7)), block((23, 31), (1, 9))
    image = pixels(Still(hot + cold, hot - cold, solid > 0))
    assert image.shape == (32, 64, 3)
    background = image[2, 60]
    assert image[8, 10, 0] > image[8, 10, 2] + 50
    assert image[24, 30, 2] > image[24, 30, 0] + 50
    assert (image[22, 54] > background + 20).all()
    assert (image[24, 10] == background).all()


def test_a_volume_is_lit_from_above_and_hides_what_is_behind_a_solid():
    cloud = patch((32, 32, 32), (8, 24), (8, 24), (8, 24))
    cloud[:, :8] = patch((32, 8, 32), (0, 32), (0, 8), (26, 30))
    open_above = pixels(Still(cloud * patch(cloud.shape, (0, 32), (8, 32))))
    assert pixels(Still(cloud))[22, 32].sum() < open_above[22, 32].sum() - 50
    wall = patch(cloud.shape, (0, 32), (1, 6), (0, 20))
    assert (pixels(Still(cloud * 0, solid=wall))[40, 32] < open_above[40, 32] - 50).all()
    assert pixels(Still(cloud, solid=wall))[40, 32].sum() < open_above[40, 32].sum() - 150
    assert (pixels(Still(cloud.transpose(0, 2, 1), up=1)) == pixels(Still(cloud))).all()


def test_a_room_is_cut_open():
    smoke = patch((32, 32, 32), (12, 20), (12, 20), (12, 20))
    walls = 1 - patch(smoke.shape, (4, 28), (4, 28), (4, 28))
    assert abs(pixels(Still(smoke, solid=walls)) - pixels(Still(smoke)))[32, 32].max() < 10


def test_the_exposure_follows_the_smoke():
    smoke = patch((16, 16), (4, 12), (4, 12))
    assert abs(pixels(Still(smoke * 500, smoke * 30)) - pixels(Still(smoke, smoke))).max() <= 1
    assert np.ptp(pixels(Still(smoke * 0)), axis=(0, 1)).max() == 0
    assert picture(Still(np.ones((1, 1, 400))), 64).size == (1, 128)


@pytest.mark.parametrize("name", ["a.png", "a.JPG", "new/a.gif", "a.webp"])
def test_the_suffix_picks_the_last_frame_or_an_animation(tmp_path, name):
    frames = [lambda x=x: Still(patch((16, 8), (x, x + 4), (2, 6))) for x in (0, 6, 12)]
    write_preview(frames, tmp_path / name, width=64)
    with Image.open(tmp_path / name) as image:
        count = getattr(image, "n_frames", 1)
        assert count == (3 if name.endswith(("gif", "webp")) else 1)
        image.seek(count - 1)
        grey = np.asarray(image.convert("L")).astype(int)
    assert grey[16, 56] > grey[16, 8] + 100
    assert len([path for path in tmp_path.rglob("*") if path.is_file()]) == 1


def test_what_cannot_be_written_is_refused(tmp_path):
    frames = [lambda: Still(np.ones((4, 4)))]
    (tmp_path / "folder.png").mkdir()
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=r"\.png"):
        check_preview(tmp_path / "a.mov")
    with pytest.raises(InputError, match="is a folder"):
        check_preview(tmp_path / "folder.png")
    with pytest.raises(InputError, match="no frames"):
        write_preview([], tmp_path / "a.png")
    with pytest.raises(InputError, match="width"):
        write_preview(frames, tmp_path / "a.png", width=0)
    with pytest.raises(BakeError, match="could not write"):
        write_preview(frames, tmp_path / "file" / "a.png")


@pytest.mark.parametrize("depth", [(), (12,)])
def test_flames_glow_and_smoke_shows_its_colour_instead_of_its_heat(depth):
    def block(x):
        return patch((32, *depth, 16), x, *[(2, 10)] * len(depth), (4, 12))

    smoke, flame = block((2, 8)), block((12, 18)) + 0.2 * block((23, 31))
    green = smoke[..., None] * np.array([0, 1, 0])
    image = pixels(Still(smoke, smoke, flame=flame, color=green))
    (red, green, blue), core, tip = image[16, 10], image[16, 30], image[16, 54]
    assert green > max(red, blue) + 50
    assert core.min() > 200
    assert tip[0] > tip[1] + 50 > tip[2] + 50
