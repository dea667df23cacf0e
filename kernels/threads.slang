// Where a thread stands in a launch.
//
// A launch is a row of groups. No API takes more than 65,535 groups along one axis, so the host
// folds a longer row into y. The last groups may then lie past the end: kernels check their bounds.
module threads;

// The host's `GROUPS_IN_A_ROW`.
static const uint groupsInARow = 65535;

public uint groupIndex(uint3 group)
{
    return group.y * groupsInARow + group.x;
}

public uint threadIndex(uint3 group, uint3 local, uint groupSize)
{
    return groupIndex(group) * groupSize + local.x;
}
