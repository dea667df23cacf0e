"""What Export Job and Link Cache share: a domain, a path from the user, and a report."""

from pathlib import Path

import bpy
from smokewalk import InputError, SmokewalkError

from .job import BakeJob

PATH_OPTIONS = {"PATH_SUPPORTS_BLEND_RELATIVE"} if bpy.app.version >= (4, 5) else set()


def absolute(text: str) -> Path:
    """Return the path that the user means, which may start from the .blend or the home folder."""
    if text.startswith("//") and not bpy.data.filepath:
        raise InputError(f'"{text}" is relative to the .blend. Save the file, or give a full path')
    try:
        return Path(bpy.path.abspath(text)).expanduser().resolve()
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f'"{text}" cannot be used as a path: {error}') from error


class OnDomain:
    """An operator on a domain, while no bake is running."""

    domain: bpy.props.StringProperty(  # type: ignore[valid-type]
        name="Domain",
        description="The domain's name. Leave it empty for the active or the only domain",
        options={"HIDDEN", "SKIP_SAVE"},
    )

    @classmethod
    def poll(cls: type[bpy.types.Operator], _context: bpy.types.Context) -> bool:
        cls.poll_message_set("A bake is running")
        return BakeJob.running is None

    def refuse(self: bpy.types.Operator, error: SmokewalkError) -> set[str]:
        """Report that nothing was done."""
        self.report({"ERROR"}, str(error))
        return {"CANCELLED"}

    def finish(self: bpy.types.Operator, summary: str, warnings: list[str]) -> set[str]:
        """Report what was done. The status bar shows only the last report."""
        self.report({"INFO"}, summary)
        for warning in warnings:
            self.report({"WARNING"}, warning)
        return {"FINISHED"}
