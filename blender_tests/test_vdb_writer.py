"""Files from our writer, read by the OpenVDB that Blender ships."""

import json
import subprocess
from pathlib import Path

import bpy
import numpy as np
import pytest

ROOT = Path(__file__).parents[1]
INT_MIN, INT_MAX = -(2**31), 2**31 - 1

every_kind = pytest.mark.parametrize(
    "options", [(), ("half",), ("vector",), ("half", "vector")], ids="-".join
)


@pytest.fixture(scope="module")
def writer():
    # With --workspace this is the program that `cargo test` has built already.
    build = ["cargo", "build", "--release", "--workspace", "--example", "voxels_to_vdb"]
    output = subprocess.check_output([*build, "--message-format=json"], cwd=ROOT)
    messages = [json.loads(line) for line in output.splitlines()]
    return next(message["executable"] for message in messages if message.get("executable"))


@pytest.fixture
def write(writer, tmp_path):
    def write(voxels, options=(), name="density"):
        lines = [" ".join(map(str, [*index, *np.ravel(v)])) + "\n" for index, v in voxels.items()]
        path = tmp_path / "grid.vdb"
        content = subprocess.check_output([writer, name, *options], input="".join(lines).encode())
        path.write_bytes(content)
        return str(path)

    return write


def with_values(indices, options, seed=0):
    """Give each index a value that both precisions hold exactly. Signs and sizes compress."""
    shape = (len(indices), 3) if "vector" in options else (len(indices),)
    values = 1 + np.random.default_rng(seed).integers(0, 1024, shape) / 1024
    return {
        tuple(map(int, index)): tuple(value) if "vector" in options else value
        for index, value in zip(indices, values.tolist(), strict=True)
    }


def active_voxels(grid):
    return {tuple(item.min): item.value for item in grid.citerOnValues()}


@every_kind
def test_leaves_of_every_fill(openvdb, write, options):
    # Blosc lays out a chunk differently from 128 values on, and tiny ones are stored raw.
    random = np.random.default_rng(1)
    cells = np.argwhere(np.ones((8, 8, 8)))
    fills = [1, 2, 7, 8, 9, 31, 63, 64, 65, 127, 128, 129, 255, 256, 511, 512]
    indices = [random.permutation(cells)[:n] + 8 * np.array([n, -n, n % 3]) for n in fills]
    voxels = with_values(np.vstack(indices), options)

    grid = openvdb.read(write(voxels, options), "density")
    assert active_voxels(grid) == voxels
    assert grid.leafCount() == len(fills)
    assert grid.saveFloatAsHalf == ("half" in options)
    assert not np.any(grid.background)
    assert not any(np.any(item.value) for item in grid.citerOffValues() if item.depth == 3)


@every_kind
def test_negative_and_huge_indices(openvdb, write, options):
    edges = [INT_MIN, -4097, -4096, -129, -1, 0, 127, 128, 4095, 4096, INT_MAX]
    voxels = with_values(np.random.default_rng(2).choice(edges, (40, 3)), options)
    grid = openvdb.read(write(voxels, options), "density")
    assert active_voxels(grid) == voxels


@every_kind
def test_an_empty_grid(openvdb, write, options):
    grid = openvdb.read(write({}, options), "density")
    assert grid.empty()
    assert grid["file_voxel_count"] == 0
    assert (grid["file_bbox_min"], grid["file_bbox_max"]) == grid.evalActiveVoxelBoundingBox()


@every_kind
def test_metadata_and_transform(openvdb, write, options):
    path = write(with_values([(-3, 20, 5), (9, -1, 6), (0, 0, 200)], options), options)
    header = openvdb.readGridMetadata(path, "density")
    assert (header["file_bbox_min"], header["file_bbox_max"]) == ((-3, -1, 5), (9, 20, 200))
    assert header["file_voxel_count"] == 3
    assert header.transform.indexToWorld((4, -4, 8)) == (2, 1, -1)
    assert header.transform.worldToIndex((2, 1, -1)) == (4, -4, 8)
    assert header.transform.voxelSize() == (0.25, 0.25, 0.25)
    if "vector" in options:
        assert header.valueTypeName == "vec3s"
        assert header.vectorType == openvdb.VectorType.CONTRAVARIANT_RELATIVE
    else:
        assert header.valueTypeName == "float"
        assert header.gridClass == openvdb.GridClass.FOG_VOLUME


def test_halves_round_to_nearest_and_never_overflow(openvdb, write):
    values = [0.1, -1 / 3, 1e-7, 1e-9, 65519, 65520, 1e30, -1e30, np.inf]
    voxels = {(0, 0, k): value for k, value in enumerate(values)}
    read = active_voxels(openvdb.read(write(voxels, ["half"]), "density"))
    assert list(read.values()) == np.clip(values, -65504, 65504).astype(np.float16).tolist()


def test_full_floats_keep_every_bit(openvdb, write):
    values = np.float32([0.1, -1 / 3, 1e-30, 1e30]).tolist()
    voxels = {(0, 0, k): value for k, value in enumerate(values)}
    assert active_voxels(openvdb.read(write(voxels), "density")) == voxels


@pytest.mark.parametrize("name", ["Dichte ü 煙 💨", 'a "b" $c; d\\e'])
def test_names_stay_text(openvdb, write, name):
    (grid,), metadata = openvdb.readAll(write({(0, 0, 0): 1}, name=name))
    assert grid.name == name
    assert metadata == {"comment": f"Holds {name}"}


@every_kind
def test_blender_loads_the_voxels(write, options):
    """Every Blender can run this one, and it takes the path of a render: delayed loading."""
    indices = np.argwhere(np.ones((12, 9, 20))) - (4, 0, 16)
    volume = bpy.data.volumes.new("Volume")
    volume.filepath = write(with_values(indices, options), options)
    assert volume.grids.load(), volume.grids.error_message
    grid = volume.grids["density"]
    assert grid.load(), volume.grids.error_message
    assert grid.data_type == ("VECTOR_FLOAT" if "vector" in options else "FLOAT")
    assert tuple(grid.matrix_object.translation) == (1, 2, -3)
    bpy.data.volumes.remove(volume)
