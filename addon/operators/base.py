"""What the operators share."""

from collections.abc import Callable
from typing import Any

import bpy
from smokewalk import SmokewalkError

from ..bake.base_job import Job

Method = Callable[[Any, bpy.types.Context], set[str]]


def reports_errors(method: Method) -> Method:
    """Make an operator's method report a `SmokewalkError` to the user and cancel."""

    # Blender counts the parameters of `execute`, so the wrapper cannot take `*args`.
    def wrapper(operator: bpy.types.Operator, context: bpy.types.Context) -> set[str]:
        try:
            return method(operator, context)
        except SmokewalkError as error:
            operator.report({"ERROR"}, str(error))
            return {"CANCELLED"}

    return wrapper


class DomainOperator:
    """A base for operators that take a domain and cannot run during a bake."""

    bl_options = {"UNDO"}  # noqa: RUF012

    domain: bpy.props.StringProperty(  # type: ignore[valid-type]
        name="Domain",
        description="The domain's name. Leave it empty for the active or the only domain",
        options={"SKIP_SAVE"},
    )

    @classmethod
    def poll(cls: type[bpy.types.Operator], _context: bpy.types.Context) -> bool:
        cls.poll_message_set("A bake is running")
        return Job.running is None
