"""Uploads bricks of smoke and fire, and draws them over what the viewport has drawn so far."""

import functools
import itertools
from dataclasses import dataclass
from pathlib import Path

import gpu
import numpy as np
import smokewalk
from gpu_extras.batch import batch_for_shader
from numpy.typing import NDArray

from ..display.material import Look
from ..scene.arrays import Array

_CORNERS = np.array([(*corner, 1) for corner in itertools.product((0, 1), repeat=3)])
_TO_LIGHT = (-0.45, 0.8, 0.4)  # It turns with the view, as Blender's studio lights do.
_PARAMETERS = """
struct Parameters {
  mat4 cells_from_clip;
  vec4 rectangle;
  vec4 size;
  vec4 smoke;
  vec4 fire;
  vec4 ramp;
  vec4 light;
};
"""
_VERTEX_SOURCE = """
void main() {
  uv = corner;
  gl_Position = vec4(mix(parameters.rectangle.xy, parameters.rectangle.zw, corner), 0.0, 1.0);
}
"""


@dataclass(frozen=True)
class _Upload:
    brick: smokewalk.Brick
    values: gpu.types.GPUTexture
    tints: gpu.types.GPUTexture | None


class Textures:
    """The bricks of one frame on the GPU. Use it only in a draw handler."""

    def __init__(self) -> None:
        self._uploads: list[_Upload] = []

    def load(self, bricks: list[smokewalk.Brick]) -> None:
        """Replace the bricks, unless they are the same."""
        if bricks != [upload.brick for upload in self._uploads]:
            self._uploads = [
                _Upload(
                    each,
                    _texture(each.values),
                    None if each.tints is None else _texture(each.tints),
                )
                for each in bricks
            ]

    def draw(self, to_world: Array, look: Look, *, flames_only: bool = False) -> None:
        """Draw from back to front. With `flames_only`, smoke hides the flames but is not drawn."""
        to_view = np.array(gpu.matrix.get_model_view_matrix()) @ to_world
        if not (np.isfinite(to_view).all() and np.linalg.det(to_view)):
            return

        def view_z(upload: _Upload) -> float:
            return float(to_view[2, :3] @ np.add(upload.brick.low, upload.brick.high))

        gpu.state.blend_set("ALPHA_PREMULT")
        gpu.state.depth_test_set("NONE")
        gpu.state.depth_mask_set(False)
        for upload in sorted(self._uploads, key=view_z):
            _draw(upload, to_view, look, flames_only)
        gpu.state.blend_set("NONE")


def release_shader() -> None:
    """Free the shader while Blender's GPU context still exists."""
    _shader.cache_clear()


def _texture(cells: NDArray[np.float32]) -> gpu.types.GPUTexture:
    """Its first axis is the brick's z."""
    data = gpu.types.Buffer("FLOAT", cells.size, cells.ravel())
    texture = gpu.types.GPUTexture(cells.shape[2::-1], format="RGBA16F", data=data)
    if hasattr(texture, "filter_mode"):  # Before Blender had this, every texture was filtered.
        texture.filter_mode(True)
    return texture


@functools.cache
def _shader() -> gpu.types.GPUShader:
    interface = gpu.types.GPUStageInterfaceInfo("smokewalk_raymarch")
    interface.smooth("VEC2", "uv")
    info = gpu.types.GPUShaderCreateInfo()
    info.typedef_source(_PARAMETERS)
    info.uniform_buf(0, "Parameters", "parameters")
    info.sampler(0, "FLOAT_3D", "values")
    info.sampler(1, "FLOAT_3D", "tints")
    info.sampler(2, "FLOAT_2D", "depths")
    info.vertex_in(0, "VEC2", "corner")
    info.vertex_out(interface)
    info.fragment_out(0, "VEC4", "pixel")
    info.vertex_source(_VERTEX_SOURCE)
    info.fragment_source(Path(__file__).with_suffix(".glsl").read_text(encoding="utf-8"))
    return gpu.shader.create_from_info(info)


def _draw(upload: _Upload, to_view: Array, look: Look, flames_only: bool) -> None:
    brick, (*origin, width, height) = upload.brick, gpu.state.viewport_get()
    size = np.array(brick.values.shape[:3])
    cell = (brick.high[0] - brick.low[0]) / size[0]
    from_cells = np.diag([cell, cell, cell, 1.0])
    from_cells[:3, 3] = brick.low
    to_view = to_view @ from_cells
    to_clip = np.array(gpu.matrix.get_projection_matrix()) @ to_view
    pixels = _pixels_covered(_CORNERS * (*size, 1) @ to_clip.T, (width, height))
    if not (extent := pixels[1] - pixels[0]).all():
        return
    to_light = np.linalg.solve(to_view[:3, :3], _TO_LIGHT)
    numbers = [
        np.linalg.inv(to_clip).T.ravel(),
        (2 * pixels / (width, height) - 1).ravel(),
        (*size, upload.tints is not None),
        (*look.color, look.density * cell),
        (*look.tint, look.glow * cell),
        (*look.heats, *look.kelvins),
        (*to_light / np.linalg.norm(to_light), not flames_only),
    ]
    parameters = gpu.types.GPUUniformBuf(np.concatenate(numbers).astype(np.float32).tobytes())
    # Python cannot bind the viewport's own depth texture, so the part behind the brick is copied.
    read = gpu.state.active_framebuffer_get().read_depth
    depths = read(*(pixels[0] + origin).tolist(), *extent.tolist())
    depths = gpu.types.GPUTexture(extent.tolist(), format="R32F", data=depths)
    shader = _shader()
    shader.bind()
    shader.uniform_block("parameters", parameters)
    shader.uniform_sampler("values", upload.values)
    shader.uniform_sampler("tints", upload.tints or upload.values)
    shader.uniform_sampler("depths", depths)
    batch_for_shader(shader, "TRI_STRIP", {"corner": [(0, 0), (1, 0), (0, 1), (1, 1)]}).draw(shader)


def _pixels_covered(corners: Array, viewport: tuple[int, int]) -> NDArray[np.int64]:
    """Return the first pixel round some corners in clip space, and one past the last."""
    is_ahead = corners[:, 3] > 0
    if not is_ahead.all():
        return np.array([(0, 0), viewport if is_ahead.any() else (0, 0)], np.int64)
    places = np.clip((corners[:, :2] / corners[:, 3:] + 1) / 2, 0, 1) * viewport
    return np.array([np.floor(places.min(axis=0)), np.ceil(places.max(axis=0))], np.int64)
