"""What a background bake adds to the window."""

import bpy

from . import status

_TICK_SECONDS = 0.02


class Display:
    """The timer and status text of a background bake, which must not outlive the add-on."""

    _timer: bpy.types.Timer | None = None
    _text: str | None = None

    @classmethod
    def open(cls, context: bpy.types.Context) -> None:
        cls._timer = context.window_manager.event_timer_add(_TICK_SECONDS, window=context.window)

    @classmethod
    def show(cls, text: str | None) -> None:
        if text == cls._text:
            return
        cls._text = text
        for window in bpy.context.window_manager.windows:
            with bpy.context.temp_override(window=window):
                window.workspace.status_text_set(text)
        status.redraw_panels()

    @classmethod
    def close(cls) -> None:
        if cls._timer is not None:
            bpy.context.window_manager.event_timer_remove(cls._timer)
            cls._timer = None
        cls.show(None)
