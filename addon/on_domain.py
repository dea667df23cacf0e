"""What the operators that work on a domain share."""

import bpy
from smokewalk import SmokewalkError

from .job import BakeJob


def refuse(operator: bpy.types.Operator, error: SmokewalkError) -> set[str]:
    """Report why the operator cannot run."""
    operator.report({"ERROR"}, str(error))
    return {"CANCELLED"}


class OnIdleDomain:
    """A domain to work on, and no bake running."""

    bl_options = {"UNDO"}  # noqa: RUF012

    domain: bpy.props.StringProperty(  # type: ignore[valid-type]
        name="Domain",
        description="The domain's name. Leave it empty for the active or the only domain",
        options={"SKIP_SAVE"},
    )

    @classmethod
    def poll(cls: type[bpy.types.Operator], _context: bpy.types.Context) -> bool:
        """Refuse while a bake runs."""
        cls.poll_message_set("A bake is running")
        return BakeJob.running is None
