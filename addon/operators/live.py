"""The operator that starts and stops the live preview."""

import bpy

from ..live import playback
from ..live.session import Session
from ..scene.shot import find_domain
from .base import DomainOperator, reports_errors


class SMOKEWALK_OT_live(DomainOperator, bpy.types.Operator):
    """Simulate the smoke in the viewport as the timeline plays, with no bake"""

    bl_idname = "smokewalk.live"
    bl_label = "Live"
    bl_options = set()  # It changes no data, so it adds no undo step.  # noqa: RUF012

    action: bpy.props.EnumProperty(  # type: ignore[valid-type]
        name="Action",
        items=[
            ("TOGGLE", "Toggle", "Stop the domain's preview if it is on, and otherwise start it"),
            ("START", "Start", "Start the preview in clear air"),
            ("STOP", "Stop", "Stop the preview of any domain"),
        ],
        options={"SKIP_SAVE"},
    )
    voxel_size: bpy.props.FloatProperty(  # type: ignore[valid-type]
        name="Voxel Size (m)",
        description="The side of a voxel. At 0, the preview chooses one that keeps up",
        min=0,
        options={"SKIP_SAVE"},
    )

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        domain = (
            None if self.action == "STOP" else find_domain(context, self.domain, read_only=True)
        )
        if domain is None or (self.action == "TOGGLE" and Session.of(domain)):
            playback.stop()
        else:
            playback.start(context, domain, self.voxel_size)
        return {"FINISHED"}


register, unregister = bpy.utils.register_classes_factory((SMOKEWALK_OT_live,))
