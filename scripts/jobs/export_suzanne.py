"""Save Blender's Suzanne, 1.1 m from ear to ear, as arrays for the benchmark."""

import sys

import bpy
import numpy as np


def main() -> None:
    bpy.ops.mesh.primitive_monkey_add(size=0.8)
    mesh = bpy.context.object.data
    mesh.calc_loop_triangles()
    np.savez(
        sys.argv[-1],
        vertices=np.array([vertex.co for vertex in mesh.vertices], np.float32),
        triangles=np.array([triangle.vertices for triangle in mesh.loop_triangles], np.uint32),
    )


if __name__ == "__main__":
    main()
