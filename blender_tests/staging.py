"""Builds small scenes, and measures the smoke that Blender shows in them."""

import hashlib
import sys
from dataclasses import dataclass
from pathlib import Path

import bpy
import numpy as np
from mathutils import Matrix

PACKAGE = "bl_ext.user_default.smokewalk"
VOXEL = 2 / 32  # of `add_domain`'s defaults


def _mark(role, name, settings):
    obj = bpy.context.object
    obj.name = name
    return mark(obj, role, **settings)


def mark(obj, role, **settings):
    obj.smokewalk.role = role
    for key, value in settings.items():
        setattr(getattr(obj.smokewalk, role.lower()), key, value)
    return obj


def add_domain(name="Domain", **settings):
    """A 2 m cube at the origin."""
    bpy.ops.mesh.primitive_cube_add(size=2)
    return _mark("DOMAIN", name, {"resolution": 32, "frame_end": 4} | settings)


def add_emitter(location=(0, 0, 0), radius=0.2, name="Source", **settings):
    bpy.ops.mesh.primitive_ico_sphere_add(subdivisions=3, radius=radius, location=location)
    return _mark("EMITTER", name, settings)


def add_marker(location=(0, 0, 0), radius=0.2, name="Source", **settings):
    """An emitter whose smoke stays where it is put."""
    return as_marker(add_emitter(location, radius, name), **settings)


def as_marker(obj, **settings):
    # With this rate, one frame at 24 fps fills the shape to density 1.
    return mark(obj, "EMITTER", **{"temperature": 0, "swirl": 0, "rate": 24} | settings)


def add_sheet(location, rotation=(0, 0, 0), size=4, name="Sheet"):
    bpy.ops.mesh.primitive_plane_add(size=size, location=location, rotation=rotation)
    return _mark("OBSTACLE", name, {})


def key(owner, path, values, *, interpolation="LINEAR"):
    """Keyframe `owner.path` with {frame: value}."""
    for frame, value in values.items():
        setattr(owner, path, value)
        owner.keyframe_insert(path, frame=frame)
    action = owner.id_data.animation_data.action
    holder = action.layers[0].strips[0].channelbags[0] if bpy.app.version >= (4, 4) else action
    for curve in holder.fcurves:
        for point in curve.keyframe_points:
            point.interpolation = interpolation


def add_nodes(obj):
    """Give `obj` a Geometry Nodes modifier. Return its tree and its output socket."""
    tree = bpy.data.node_groups.new("Nodes", "GeometryNodeTree")
    tree.interface.new_socket("Geometry", in_out="OUTPUT", socket_type="NodeSocketGeometry")
    obj.modifiers.new("Nodes", "NODES").node_group = tree
    return tree, tree.nodes.new("NodeGroupOutput").inputs["Geometry"]


def bake(domain, **options):
    assert bpy.ops.smokewalk.bake(domain=domain.name, **options) == {"FINISHED"}
    return domain.smokewalk.domain.volume


def bake_elsewhere(domain, out, **overrides):
    """Export the domain, and bake the job into `out`."""
    job = out.with_name(f"{out.name}.smokejob")
    assert bpy.ops.smokewalk.export_job(domain=domain.name, filepath=str(job)) == {"FINISHED"}
    sw = sys.modules["smokewalk"]
    shot = sw.Scene.load(job, overrides)
    running = sw.Bake(shot.domain, out, new_folder=False)
    while (number := running.next_frame) is not None:
        running.submit(shot.frame(number))
    running.wait()
    return out


def resume(domain):
    """Resume the bake, and return how many of its frames were kept."""
    outcome = sys.modules[PACKAGE].bake.job.BakeJob(bpy.context, domain, resume=True).run()
    assert (outcome.error, outcome.frames_done) == ("", outcome.frames_total)
    return outcome.frames_reused


def status(domain):
    """Return what the panel would say of the domain's bake."""
    addon = sys.modules[PACKAGE]
    return addon.cache.status.check(addon.scene.shot.Shot.of(bpy.context, domain))


def fingerprint(addon):
    domain = next(obj for obj in bpy.data.objects if obj.smokewalk.role == "DOMAIN")
    return addon.cache.fingerprint.Fingerprint.of(addon.scene.shot.Shot.of(bpy.context, domain))


def save_as(path, **options):
    path.parent.mkdir(parents=True, exist_ok=True)
    bpy.ops.wm.save_as_mainfile(filepath=str(path), **options)


def reopen(path=None):
    """Open a file, by default the present one as it was saved, and return its "Domain"."""
    bpy.ops.wm.open_mainfile(filepath=str(path or bpy.data.filepath))
    return bpy.data.objects["Domain"]


def in_centimetres():
    """Rebuild the scene in a unit that is a hundred times smaller."""
    scene = bpy.context.scene
    bpy.context.view_layer.update()
    scene.unit_settings.scale_length = 0.01
    scene.gravity *= 100
    for obj in scene.objects:
        if obj.parent is None:
            obj.location *= 100
            obj.scale *= 100


def folder(domain):
    return Path(bpy.path.abspath(domain.smokewalk.domain.volume.data.filepath)).resolve().parent


def frames_in(path):
    return sorted(Path(path).rglob("*.vdb"))


def contents(path):
    """Return a hash of each frame's file. Equal voxels are written as equal bytes."""
    return [hashlib.sha256(file.read_bytes()).hexdigest() for file in frames_in(path)]


def voxels(domain, frame, grid="density"):
    """Return the voxels' centres and values, in metres along the world's axes."""
    info = sys.modules["smokewalk"].inspect(folder(domain))
    values = info.read(frame, grid).astype(np.float64)
    centres = (np.indices(info.shape).reshape(3, -1).T + 0.5) * info.voxel_size + info.origin
    bpy.context.view_layer.update()
    # Without the volume's own shift, which only makes up for how Blender 4 draws it.
    volume = domain.smokewalk.domain.volume
    matrix = np.array(
        volume.matrix_world @ Matrix.Translation([-volume.data["smokewalk_shift"]] * 3)
    )
    matrix *= bpy.context.scene.unit_settings.scale_length
    values = values.reshape(-1, 3) @ matrix[:3, :3].T if grid == "velocity" else values.ravel()
    return _transformed(centres, matrix), values


@dataclass
class Smoke:
    """The surface round the smoke, in world space."""

    points: np.ndarray

    @property
    def is_empty(self):
        return len(self.points) == 0

    @property
    def low(self):
        return self.points.min(axis=0)

    @property
    def high(self):
        return self.points.max(axis=0)

    @property
    def centre(self):
        return (self.low + self.high) / 2

    def is_near(self, point, distance):
        return bool((np.linalg.norm(self.points - point, axis=1) < distance).any())


def smoke(domain, frame, density=0.5):
    """Return where Blender itself finds more than `density` in the domain's Volume object."""
    probe = bpy.data.objects.new("Probe", bpy.data.meshes.new("Probe"))
    bpy.context.scene.collection.objects.link(probe)
    # In the volume's own space, the modifier places voxels as Cycles does in each version.
    probe.parent = domain.smokewalk.domain.volume
    modifier = probe.modifiers.new("Smoke", "VOLUME_TO_MESH")
    modifier.object, modifier.threshold = probe.parent, density
    bpy.context.scene.frame_set(frame)
    mesh = probe.evaluated_get(bpy.context.evaluated_depsgraph_get()).data
    points = np.empty(3 * len(mesh.vertices), np.float32)
    mesh.vertices.foreach_get("co", points)
    matrix = np.array(probe.matrix_world)
    bpy.data.objects.remove(probe)
    return Smoke(_transformed(points.reshape(-1, 3), matrix))


def captured(addon, domain, frames):
    """Return the bodies that the add-on finds on each of `frames`, by name."""
    capture = addon.capture.frames.Capture(addon.scene.shot.Shot.of(bpy.context, domain))
    found = []
    for frame in frames:
        capture.playhead.go_to(frame)
        found.append({body.name: body for body in capture.bodies()})
    capture.close()
    return found


def world_vertices(body):
    return _transformed(body.mesh.vertices, body.world_from_local)


def _transformed(points, matrix):
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def amount(domain, frame, where=lambda x, y, z: True, grid="density"):
    """Return the smoke, as density times m³, in the voxels whose world position passes `where`."""
    centres, values = voxels(domain, frame, grid)
    size = sys.modules["smokewalk"].inspect(folder(domain)).voxel_size
    return float((values * where(*centres.T)).sum() * size**3)


def middle(domain, frame):
    """Return the smoke's centre of mass."""
    centres, density = voxels(domain, frame)
    return np.average(centres, axis=0, weights=density)


def problems(obj):
    """Return what the panel would say beside the object's settings."""
    bpy.context.view_layer.update()
    return sys.modules[PACKAGE].ui.messages.setting_problems(obj, bpy.context.view_layer)


def add_field(kind, location=(0, 0, 0), rotation=(0, 0, 0), **settings):
    bpy.ops.object.effector_add(type=kind, location=location, rotation=rotation)
    for name, value in settings.items():
        setattr(bpy.context.object.field, name, value)
    return bpy.context.object


def add_collection(name, *objects):
    """A new collection in the scene, which also holds `objects`."""
    collection = bpy.data.collections.new(name)
    bpy.context.scene.collection.children.link(collection)
    for obj in objects:
        collection.objects.link(obj)
    return collection
