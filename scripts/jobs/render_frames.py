"""Render VDB frames of the benchmark scene side by side, with one camera, light and material."""

import argparse
import tempfile
from pathlib import Path
from typing import Any

import bpy
import numpy as np
from numpy.typing import NDArray

import bench_scenes as scenes
import studio

CAMERA_DISTANCE = 6.0


def add_smoke(path: Path) -> None:
    smoke = studio.add_object("Smoke", bpy.data.volumes.new("Smoke"))
    smoke.data.filepath = str(path.resolve())
    grids = smoke.data.grids
    if not grids.load() or "density" not in grids:
        raise SystemExit(f"{path} has no density grid. {grids.error_message}")
    voxel_size = grids["density"].matrix_object[0][0]
    # Before 5.0, Blender draws every grid half a voxel too far along each axis.
    shift = -voxel_size / 2 if bpy.app.version < (5, 0) else 0
    if path.name.startswith("fluid_data_"):
        # Mantaflow's files put the centre of the lowest voxel at the origin.
        shift += voxel_size / 2 - scenes.HALF_SIDE
    smoke.location = [shift] * 3
    inputs = {"Density": 25.0, "Color": (0.8, 0.8, 0.8, 1)}
    studio.add_material(smoke, "ShaderNodeVolumePrincipled", "Volume", inputs)


def add_label(text: str, camera: Any) -> None:
    label = studio.add_object("Label", bpy.data.curves.new("Label", "FONT"), (0, -0.188, -1))
    label.parent = camera
    label.data.body = text
    label.data.size = 0.02
    label.data.align_x = "CENTER"
    label.visible_shadow = label.visible_diffuse = label.visible_volume_scatter = False
    studio.add_material(label, "ShaderNodeEmission", "Surface", {})


def render_panel(label: str, frame: Path, args: argparse.Namespace) -> NDArray[np.float32]:
    bpy.ops.wm.read_factory_settings(use_empty=True)
    studio.use_cycles(args.size, args.size, args.samples, volume_bounces=0)
    # The default blue noise leaves a fine hatching that could be taken for the solver's grid.
    bpy.context.scene.cycles.sampling_pattern = "TABULATED_SOBOL"
    studio.set_background((0.012, 0.014, 0.02))
    studio.add_sun("Key", (-3, -0.9, 1.8), 15)
    studio.add_sun("Fill", (3, -0.8, -1.5), 3.5, (0.55, 0.7, 1))
    add_label(label, studio.add_camera((0, -CAMERA_DISTANCE, 0), (0, 0, 0.03), lens_mm=90))
    add_smoke(frame)
    if not args.no_ball:
        bpy.ops.mesh.primitive_uv_sphere_add(segments=96, radius=scenes.OBSTACLE_RADIUS)
        bpy.ops.object.shade_smooth()
        studio.paint(bpy.context.object, (0.12, 0.03, 0.008), roughness=0.6)

    pixels = np.empty((args.size, args.size, 4), np.float32)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "panel.png")
        studio.render(path)
        bpy.data.images.load(str(path)).pixels.foreach_get(pixels.ravel())
    return pixels


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("panels", nargs="+", metavar="LABEL=FILE.vdb")
    parser.add_argument("--out", type=Path, required=True, help="a .png or .jpg file")
    parser.add_argument("--size", type=int, default=640, help="the side of a panel, in pixels")
    parser.add_argument("--samples", type=int, default=32)
    parser.add_argument("--columns", type=int, default=2)
    parser.add_argument("--no-ball", action="store_true", help="leave out the obstacle")
    args = parser.parse_args()

    columns = min(args.columns, len(args.panels))
    rows = -(-len(args.panels) // columns)
    sheet = np.ones((rows, args.size, columns, args.size, 4), np.float32)
    for index, panel in enumerate(args.panels):
        label, _, path = panel.partition("=")
        row, column = divmod(index, columns)
        # Blender's images start at the bottom.
        sheet[-1 - row, :, column] = render_panel(label, Path(path or label), args)

    studio.save_picture(sheet.reshape(rows * args.size, -1, 4), args.out)


if __name__ == "__main__":
    main()
