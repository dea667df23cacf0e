"""Draws the flames of each bake in solid shading, where Blender itself draws only the smoke."""

from contextlib import suppress
from dataclasses import dataclass, field

import bpy
import smokewalk

from ..display.alignment import world_from_solver
from ..display.material import look_of
from ..display.regions import manifest
from ..display.volume import folder_of, grids_of, volume_of
from .raymarch import Textures, release_shader


@dataclass
class _Loaded:
    cache: smokewalk.CacheInfo
    frame: int
    textures: Textures = field(default_factory=Textures)


# Each shown volume has one frame here, under its `session_uid`.
_loaded: dict[int, _Loaded] = {}
_handlers: list[object] = []


def _draw() -> None:
    context = bpy.context
    depsgraph, kept = context.view_layer.depsgraph, dict(_loaded)
    if context.space_data.shading.type != "SOLID":
        return
    _loaded.clear()
    for volume in _burning_volumes(context.scene):
        shown = volume.evaluated_get(depsgraph)
        is_drawn = shown.display_type in ("SOLID", "TEXTURED")
        loaded = kept.get(volume.session_uid)
        if is_drawn and volume.visible_get(viewport=context.space_data):
            loaded = _load(volume, shown, loaded)
            if loaded is not None:
                side = max(loaded.cache.shape) * loaded.cache.voxel_size
                look, to_world = look_of(volume.active_material, side), world_from_solver(volume)
                loaded.textures.draw(to_world, look, flames_only=True)
        if loaded is not None:
            _loaded[volume.session_uid] = loaded


def _burning_volumes(scene: bpy.types.Scene) -> list[bpy.types.Object]:
    if not bpy.data.volumes:
        return []
    parts = (obj for obj in scene.objects if obj.is_property_set("smokewalk"))
    domains = (obj for obj in parts if obj.smokewalk.role == "DOMAIN")
    volumes = (volume_of(obj) for obj in domains if obj.smokewalk.domain.show_flames)
    return [volume for volume in volumes if volume is not None and "flame" in grids_of(volume)]


def _load(
    volume: bpy.types.Object, shown: bpy.types.Object, last: _Loaded | None
) -> _Loaded | None:
    """Return the frame whose file Blender has chosen for the evaluated volume `shown`."""
    digits = shown.data.grids.frame_filepath.removesuffix(".vdb").rpartition("frame_")[2]
    if not digits.isdecimal() or (cache := manifest(folder_of(volume.data))) is None:
        return None
    frame = cache.frames.start + int(digits) - 1
    if last is not None and last.cache is cache and last.frame == frame:
        return last
    loaded = _Loaded(cache, frame)
    with suppress(smokewalk.SmokewalkError):  # The panel tells of a missing or damaged frame.
        loaded.textures.load(cache.flame_bricks(frame))
    return loaded


def register() -> None:
    """Draw in every 3D Viewport."""
    _handlers.append(bpy.types.SpaceView3D.draw_handler_add(_draw, (), "WINDOW", "POST_VIEW"))


def unregister() -> None:
    while _handlers:
        bpy.types.SpaceView3D.draw_handler_remove(_handlers.pop(), "WINDOW")
    _loaded.clear()
    release_shader()
