"""Starts and stops the live preview, and steps it from Blender's handlers."""

import threading
from contextlib import suppress

import bpy
from smokewalk import InputError

from ..cache.status import redraw_panels
from ..display.volume import volume_of
from ..scene.handlers import register_handlers_factory
from ..scene.shot import Shot
from .session import Session

_POLL_SECONDS = 0.02

_panel_state: list[object] = []


def start(context: bpy.types.Context, domain: bpy.types.Object, voxel_size: float = 0.0) -> None:
    """Start the preview of `domain`, in place of any other. If that fails, nothing changes."""
    session = Session(Shot.of(context, domain), voxel_size)
    stop()
    Session.running = session
    _hide_bake(session)
    _poll_soon()


def stop(*_handler_arguments: object) -> None:
    """End the preview, if there is one, and show the bake again."""
    session, Session.running = Session.running, None
    if session is None:
        return
    session.clear()
    for obj in bpy.data.objects:  # The domain may have lost its role.
        if obj.session_uid == session.shot.domain_id and (volume := volume_of(obj)):
            volume.update_tag()
    _redraw_viewports()
    redraw_panels()


def _session_of(depsgraph: bpy.types.Depsgraph) -> Session | None:
    """Return the session, if the handler was called for the scene that it shows.

    Renders and exports evaluate scenes of their own, often on another thread.
    """
    session = Session.running
    if session is None or threading.current_thread() is not threading.main_thread():
        return None
    with suppress(InputError):  # Its scene or its domain is gone.
        if session.shot.domain and not session.is_superseded:
            return session if depsgraph == session.shot.view_layer.depsgraph else None
    stop()
    return None


def _frame_changed(_scene: bpy.types.Scene, depsgraph: bpy.types.Depsgraph) -> None:
    if (session := _session_of(depsgraph)) is not None:
        session.follow_playhead()
        _hide_bake(session)
        _poll_soon()


def _scene_edited(_scene: bpy.types.Scene, depsgraph: bpy.types.Depsgraph) -> None:
    if (session := _session_of(depsgraph)) is not None:
        if depsgraph.id_type_updated("TEXTURE") or depsgraph.id_type_updated("IMAGE"):
            session.forget_textures()
        _hide_bake(session)


def _playback_started(*_handler_arguments: object) -> None:
    """What was moved during a pause must not cross all that way in one frame."""
    if Session.running is not None:
        Session.running.cut()


def _hide_bake(session: Session) -> None:
    """Only the viewport's evaluated copy changes, which is in no file, undo step or render."""
    depsgraph = session.shot.view_layer.depsgraph
    if (volume := volume_of(session.shot.domain)) is not None:
        shown = volume.evaluated_get(depsgraph)
        if shown.is_evaluated and shown.display_type != "WIRE":
            shown.display_type = "WIRE"


def _poll_soon() -> None:
    if not (bpy.app.background or bpy.app.timers.is_registered(_poll)):
        bpy.app.timers.register(_poll)


def _poll() -> float | None:
    """Show the last frame when playback has paused, and keep the panel up to date."""
    if (session := Session.running) is None:
        return None
    is_playing = any(w.screen.is_animation_playing for w in bpy.context.window_manager.windows)
    session.picture(wait=False)
    if (state := [session.status(), session.error, session.warnings]) != _panel_state:
        _panel_state[:] = state
        redraw_panels()
    if is_playing or session.is_busy:
        return _POLL_SECONDS
    _redraw_viewports()
    return None


def _redraw_viewports() -> None:
    for window in bpy.context.window_manager.windows:
        for area in window.screen.areas:
            if area.type == "VIEW_3D":
                area.tag_redraw()


register, _remove_handlers = register_handlers_factory(
    frame_change_post=_frame_changed,
    depsgraph_update_post=_scene_edited,
    animation_playback_pre=_playback_started,
    load_pre=stop,
)


def unregister() -> None:
    """Stop the preview, and remove the handlers."""
    stop()
    if bpy.app.timers.is_registered(_poll):
        bpy.app.timers.unregister(_poll)
    _remove_handlers()
