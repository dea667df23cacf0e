"""The Live button of a domain's panel, and the preview's messages."""

import bpy

from ..live.session import Session
from .layout import draw_message

_MOST_WARNINGS = 3


def draw_live(layout: bpy.types.UILayout, domain: bpy.types.Object) -> None:
    """Draw the button. While the preview is on, it gives the voxel size."""
    session, row = Session.of(domain), layout.row()
    row.scale_y = 1.4
    text = "Live" if session is None else session.status()
    button = row.operator("smokewalk.live", text=text, icon="PLAY", depress=session is not None)
    button.domain = domain.name_full
    if session is not None:
        if session.error:
            draw_message(layout, session.error, "CANCEL")
        for warning in session.warnings[:_MOST_WARNINGS]:
            draw_message(layout, warning, "ERROR")
