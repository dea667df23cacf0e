"""The operators that convert from Mantaflow and back."""

import bpy

from ..bake.base_job import Job
from ..cache import status
from ..convert.mantaflow import convert, restore
from .base import reports_errors


class _Conversion:
    bl_options = {"REGISTER", "UNDO"}  # noqa: RUF012

    @classmethod
    def poll(cls: type[bpy.types.Operator], context: bpy.types.Context) -> bool:
        cls.poll_message_set("Only in Object Mode, and while no bake is running")
        return bool(context.mode == "OBJECT") and Job.running is None


class SMOKEWALK_OT_convert_fluid(_Conversion, bpy.types.Operator):
    """Turn the scene's Mantaflow smoke and fire into Smokewalk's. The original is kept"""

    bl_idname = "smokewalk.convert_fluid"
    bl_label = "Convert from Mantaflow"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        count, notes = convert(context)
        for note in notes:
            self.report({"WARNING"}, note)
        advice = "The domain's panel lists what differs" if notes else "Press Bake on the domain"
        self.report({"WARNING" if notes else "INFO"}, f"Converted {_objects(count)}. {advice}")
        status.invalidate()
        return {"FINISHED"}


class SMOKEWALK_OT_restore_fluid(_Conversion, bpy.types.Operator):
    """Go back to Mantaflow. The converted objects lose their Smokewalk settings and volume"""

    bl_idname = "smokewalk.restore_fluid"
    bl_label = "Restore Mantaflow"

    @reports_errors
    def execute(self, context: bpy.types.Context) -> set[str]:
        count = restore(context.scene)
        self.report({"INFO"}, f"Gave {_objects(count)} back to Mantaflow")
        status.invalidate()
        return {"FINISHED"}


def _objects(count: int) -> str:
    return "1 object" if count == 1 else f"{count} objects"


register, unregister = bpy.utils.register_classes_factory(
    (SMOKEWALK_OT_convert_fluid, SMOKEWALK_OT_restore_fluid)
)
