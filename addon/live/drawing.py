"""Draws the live preview and its voxel size in every 3D Viewport that shows its scene."""

import blf
import bpy
from smokewalk import InputError

from ..display.material import look_of
from ..display.volume import volume_of
from ..viewport.raymarch import Textures
from .session import Session

_FONT, _FONT_POINTS, _MARGIN_POINTS = 0, 12, 16
_COLOR, _ERROR_COLOR = (0.35, 0.8, 1.0, 1.0), (1.0, 0.45, 0.35, 1.0)

_textures = Textures()
_handlers: list[object] = []


def _shown_session() -> Session | None:
    session = Session.running
    return session if session and session.shot.scene_id == bpy.context.scene.session_uid else None


def _draw_smoke() -> None:
    if (session := _shown_session()) is None or not (picture := session.picture(wait=False)):
        if Session.running is None:
            _textures.load([])
        return
    try:
        volume = volume_of(session.shot.domain)
    except InputError:  # The session ends at the next update.
        return
    _textures.load(picture.bricks)
    look = look_of(None if volume is None else volume.active_material, picture.longest_side)
    _textures.draw(picture.to_world, look)


def _draw_status() -> None:
    context = bpy.context
    if (session := _shown_session()) is None or not context.space_data.overlay.show_overlays:
        return
    scale, text = context.preferences.system.ui_scale, session.error or session.status()
    blf.size(_FONT, _FONT_POINTS * scale)
    blf.color(_FONT, *(_ERROR_COLOR if session.error else _COLOR))
    left = max((context.region.width - blf.dimensions(_FONT, text)[0]) / 2, _MARGIN_POINTS * scale)
    blf.position(_FONT, left, _MARGIN_POINTS * scale, 0)
    blf.enable(_FONT, blf.SHADOW)
    blf.shadow(_FONT, 5, 0, 0, 0, 1)
    blf.draw(_FONT, text)
    blf.disable(_FONT, blf.SHADOW)


def register() -> None:
    """Draw in every 3D Viewport."""
    for draw, stage in ((_draw_smoke, "POST_VIEW"), (_draw_status, "POST_PIXEL")):
        _handlers.append(bpy.types.SpaceView3D.draw_handler_add(draw, (), "WINDOW", stage))


def unregister() -> None:
    while _handlers:
        bpy.types.SpaceView3D.draw_handler_remove(_handlers.pop(), "WINDOW")
    _textures.load([])
