"""Which objects take part in a bake on each frame, and why the others with a role do not."""

from collections.abc import Iterator, Mapping

import bpy
from smokewalk import InputError

from ..scene import visibility
from ..scene.animation import may_be_animated
from ..scene.shot import Shot
from ..scene.visibility import enabled_objects, layer_objects
from . import bodies
from .bodies import Body, label
from .collection_filter import CollectionFilter
from .meshes import MeshReader
from .render_state import RenderState

_DISABLED = "is disabled in viewports"
_EMPTY = {"PARTICLES": "has no particles", "POINTS": "has no points"}


class Participants:
    """The bodies and force fields of one shot.

    Finding them `as_rendered` makes temporary changes to it. Otherwise they are the viewport's.
    """

    def __init__(self, shot: Shot, *, as_rendered: bool = True) -> None:
        self._shot, self._as_rendered = shot, as_rendered
        self.meshes = MeshReader()
        self._render_state = RenderState(shot)
        self._reasons_absent: dict[int, list[str]] = {}  # The keys are `session_uid`s.
        self._present: set[int] = set()
        self._has_emitted = False
        self.fields: list[bpy.types.Object] = []  # These are only valid on the current frame.

    def prepare(self) -> bool:
        """Have the scene evaluate as it renders. Return whether that has changed anything.

        It can empty the caches of Blender's simulations, so call it before they are played.
        """
        view_layer, domain = self._shot.view_layer, self._shot.domain
        filters, candidates = (
            CollectionFilter(domain),
            visibility.in_enabled_collections(view_layer),
        )
        members = [
            obj for obj in candidates if filters.role_objects_in(obj) and _may_be_enabled(obj)
        ]
        return self._render_state.apply([domain, *members, *filters.fields(candidates)])

    def check_domain(self) -> None:
        """At the first frame, raise if Blender does not evaluate the domain."""
        domain = self._shot.domain
        if domain not in enabled_objects(self._shot.view_layer):
            raise InputError(
                f'Domain "{domain.name}" {_DISABLED} or excluded from the view layer. Enable it'
            )

    def check(self) -> None:
        """At the first frame, raise if no emitter could ever emit, or a body is always empty."""
        view_layer, domain = self._shot.view_layer, self._shot.domain
        filters = CollectionFilter(domain)
        members = {
            each for obj in layer_objects(view_layer) for each in filters.role_objects_in(obj)
        }
        emitters = sorted((obj for obj in members if obj.smokewalk.role == "EMITTER"), key=label)
        if not emitters and (collection := domain.smokewalk.domain.emitter_collection):
            raise InputError(
                f'Domain "{domain.name}" only sees the emitters in collection "{collection.name}", '
                "and this view layer has none there. Move one into it"
            )
        left_out = [text for obj, text in self._left_out() if obj.smokewalk.role == "EMITTER"]
        if not emitters and left_out:
            raise InputError(f"{min(left_out)}, and there is no other emitter. Include one")
        if not emitters:
            raise InputError(
                f'Scene "{self._shot.scene.name}" has no emitter. '
                "Set the Smokewalk role of a mesh to Emitter"
            )
        if all(map(_is_always_off, emitters)):
            raise InputError(
                f"{label(emitters[0])} is switched off or disabled in viewports, "
                "and no other emitter is on. Enable one"
            )
        empty = (members & enabled_objects(view_layer)) - {
            body.role_obj for body in self.bodies({})
        }
        for obj in sorted(empty, key=label):
            if not (bodies.can_gain_faces(obj) or bodies.is_only_instanced(obj)):
                raise InputError(
                    f"{label(obj)} is empty: it {_why_empty(obj)}. "
                    "Give it some, or set its role to None"
                )

    def bodies(self, aliases: Mapping[str, str]) -> list[Body]:
        """Return the bodies at the playhead, whether or not they are switched on."""
        if self._as_rendered:
            self.prepare()  # The render's settings may be animated, or have been edited.
        view_layer, filters = self._shot.view_layer, CollectionFilter(self._shot.domain)
        enabled, everything = enabled_objects(view_layer), layer_objects(view_layer)
        members_of = {
            obj: members for obj in everything if (members := filters.role_objects_in(obj))
        }
        self.fields = [obj for obj in filters.fields(everything) if obj in enabled]
        objects = [obj for obj in members_of if obj in enabled]
        for obj in filter(bodies.may_have_instances, objects if self._as_rendered else ()):
            visibility.reveal(obj, view_layer)
        found = bodies.gather(objects, self._shot.depsgraph(), self.meshes, aliases)
        if filters.is_limited:
            found = [body for body in found if filters.includes(body.role_obj, body.owner)]
        present = {body.role_obj for body in found}
        for obj, members in members_of.items():
            for each in members - present:
                self._note_absence(each, _why_absent(each, obj, enabled))
        return found

    def takes_part(self, body: Body) -> bool:
        """Whether the solver gets `body` on this frame. It also records the answer."""
        role_obj, role = body.role_obj, body.role_obj.smokewalk.role
        if not getattr(role_obj.smokewalk, role.lower()).enabled:
            self._note_absence(role_obj, "is switched off")
            return False
        if _is_scaled_to_zero(body):
            self._note_absence(role_obj, "is scaled to zero")
            return False
        self._present.add(role_obj.session_uid)
        self._has_emitted |= role == "EMITTER"
        return True

    def absence_warnings(self) -> list[str]:
        """After the last frame, warn of what took no part. Raise if no emitter did."""
        texts = dict(self._left_out())
        for obj in bpy.data.objects:
            if (reasons := self._reasons_absent.get(obj.session_uid)) and bodies.has_role(obj):
                texts[obj] = f"{label(obj)} {' or '.join(reasons)} on every frame"
        warnings = sorted(
            f"{text}, so it took no part"
            for obj, text in texts.items()
            if obj.session_uid not in self._present
        )
        if not self._has_emitted:
            raise InputError(". ".join(["No emitter was switched on in any frame", *warnings]))
        return warnings

    def _note_absence(self, obj: bpy.types.Object, reason: str) -> None:
        if reason not in (reasons := self._reasons_absent.setdefault(obj.session_uid, [])):
            reasons.append(reason)

    def _left_out(self) -> Iterator[tuple[bpy.types.Object, str]]:
        """Yield each object with a role that the domain never looks at, and say why."""
        view_layer, domain = self._shot.view_layer, self._shot.domain
        in_layer, filters = set(layer_objects(view_layer)), CollectionFilter(domain)
        scenes = [layer.id_data for layer in visibility.view_layers(view_layer)]
        everything = {obj for scene in scenes for obj in scene.objects}
        others = [
            CollectionFilter(obj) for obj in in_layer - {domain} if obj.smokewalk.role == "DOMAIN"
        ]
        for obj in everything:
            for each in bodies.role_objects(obj):
                if filters.includes(each, obj):
                    if obj not in in_layer:
                        yield each, f'{label(each)} is excluded from view layer "{view_layer.name}"'
                elif not any(other.includes_explicitly(each, obj) for other in others):
                    name = filters.collection_for(each).name
                    yield each, f'{label(each)} is not in the domain\'s collection "{name}"'


def _may_be_enabled(obj: bpy.types.Object) -> bool:
    return not obj.hide_viewport or not bodies.has_role(obj) or may_be_animated(obj)


def _why_absent(
    role_obj: bpy.types.Object, shown_by: bpy.types.Object, enabled: set[bpy.types.Object]
) -> str:
    if role_obj.hide_viewport or shown_by.hide_viewport:
        return _DISABLED
    if shown_by not in enabled or all(each.hide_viewport for each in role_obj.users_collection):
        return "is in a disabled collection"
    if bodies.is_only_instanced(role_obj):
        return "is replaced by its parent's instances"
    if bodies.source_of(role_obj) == "MESH" and bodies.is_hidden_instancer(role_obj):
        return "is an instancer that is hidden in renders and instances no faces"
    return _why_empty(role_obj)


def _why_empty(obj: bpy.types.Object) -> str:
    return _EMPTY.get(bodies.source_of(obj), "has no faces")


def _is_always_off(emitter: bpy.types.Object) -> bool:
    is_off = emitter.hide_viewport or not emitter.smokewalk.emitter.enabled
    return is_off and not may_be_animated(emitter)


def _is_scaled_to_zero(body: Body) -> bool:
    """Whether a scale of zero along two axes or more leaves it no surface."""
    return sum(map(any, body.world_from_local[:3, :3].T.tolist())) < 2
