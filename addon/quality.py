"""Draft and Final. Settings are in metres and seconds, so only the resolution has to differ."""

import bpy
from smokewalk import SmokewalkError

from .on_domain import OnIdleDomain, refuse
from .shot import find_domain

_DRAFT_RESOLUTION = 64
_LEAST_FINAL_RESOLUTION = 192
QUALITIES = [
    ("DRAFT", "Draft", f"A quick look, at resolution {_DRAFT_RESOLUTION}"),
    (
        "FINAL",
        "Final",
        f"Resolution {_LEAST_FINAL_RESOLUTION}, or the higher one that you had before Draft",
    ),
]


def resolution_for(domain: bpy.types.Object, quality: str) -> int:
    """Return the resolution that a quality stands for in this domain."""
    if quality == "DRAFT":
        return _DRAFT_RESOLUTION
    settings = domain.smokewalk.domain
    if settings.resolution >= _LEAST_FINAL_RESOLUTION:
        return int(settings.resolution)
    return int(max(settings.final_resolution, _LEAST_FINAL_RESOLUTION))


def set_quality(domain: bpy.types.Object, quality: str) -> None:
    """Set the resolution, and remember the final one."""
    settings = domain.smokewalk.domain
    settings.final_resolution = resolution_for(domain, "FINAL")
    settings.resolution = resolution_for(domain, quality)


class SMOKEWALK_OT_quality(OnIdleDomain, bpy.types.Operator):
    """Set the resolution for a quick look or for the final bake"""

    bl_idname = "smokewalk.quality"
    bl_label = "Set Quality"

    quality: bpy.props.EnumProperty(name="Quality", items=QUALITIES)  # type: ignore[valid-type]

    @classmethod
    def description(cls, _context: bpy.types.Context, properties: bpy.types.Operator) -> str:
        return next(text for name, _label, text in QUALITIES if name == properties.quality)

    def execute(self, context: bpy.types.Context) -> set[str]:
        try:
            set_quality(find_domain(context, self.domain), self.quality)
        except SmokewalkError as error:
            return refuse(self, error)
        return {"FINISHED"}


register, unregister = bpy.utils.register_classes_factory((SMOKEWALK_OT_quality,))
