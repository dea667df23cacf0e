// Finds the patch at a point of a surface.
//
// A table has 2ⁿ rows of (x, y, 8z + facing, value), at most half of them used. A key is in the
// first row from its hash on that is not taken by another. Free rows have the value −1.

import walks_walker;

// The facing under which the cells beside sheets are filed. Patches have 0 to 5.
static const int BESIDE_SHEET = 6;

int lookUp(StructuredBuffer<int4> table, uint mask, int3 cell, int facing)
{
    int3 key = int3(cell.x, cell.y, 8 * cell.z + facing);
    uint hash = (uint(key.x) * 0x9e3779b1u + uint(key.y)) * 0x85ebca6bu + uint(key.z);
    hash = (hash ^ (hash >> 15)) * 0xc2b2ae35u;
    uint row = (hash ^ (hash >> 16)) & mask;
    int4 found = table[row];
    while (found.w >= 0 && (found.x != key.x || found.y != key.y || found.z != key.z))
    {
        row = (row + 1) & mask;
        found = table[row];
    }
    return found.w;
}

// The patch at `at` on the side of `normal`, or NO_PATCH if no air is there. Patches are `width`
// voxels wide, and their values are 2·patch, plus 1 if it is thin.
public int patchAt(StructuredBuffer<int4> table, uint mask, float width, float3 at, float3 normal,
    out bool isThin)
{
    float3 lean = abs(normal) * float3(1.0, 1.03, 1.06);
    int axis = lean.x >= lean.y && lean.x >= lean.z ? 0 : (lean.y >= lean.z ? 1 : 2);
    float along = axis == 0 ? normal.x : (axis == 1 ? normal.y : normal.z);
    int value = lookUp(table, mask, int3((at + 16.37) / width), 2 * axis + (along > 0.0 ? 1 : 0));
    isThin = value >= 0 && (value & 1) == 1;
    return value < 0 ? NO_PATCH : value / 2;
}

// The two faces of a sheet near `at`: the one that looks roughly along `normal`, and the other.
// Both are NO_PATCH if there is no sheet. The value v of a cell leads to sheets[2v] = the normal of
// the face beside it, and sheets[2v + 1] = (that face, its twin).
public int2 facesNear(StructuredBuffer<int4> table, uint mask, StructuredBuffer<int4> sheets,
    float3 at, float3 normal)
{
    for (int attempt = 0; attempt < 3; attempt++)
    {
        float height = attempt == 0 ? 0.0 : (attempt == 1 ? 0.8 : -0.8);
        int value = lookUp(table, mask, int3(at + normal * height + 16.5) - 16, BESIDE_SHEET);
        if (value < 0)
            continue;
        float agreement = dot(asfloat(sheets[2 * value].xyz), normal);
        int4 faces = sheets[2 * value + 1];
        if (abs(agreement) > 0.3)
            return agreement > 0.0 ? int2(faces.x, faces.y) : int2(faces.y, faces.x);
    }
    return int2(NO_PATCH, NO_PATCH);
}
