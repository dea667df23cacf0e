// Trees that reduce one number from each thread of a group. Every thread must make the call.

import lattice;

groupshared float treeSums[GROUP];
groupshared uint treeTops[GROUP];

float groupSum(uint thread, float value) {
    treeSums[thread] = value;
    GroupMemoryBarrierWithGroupSync();
    for (uint width = GROUP / 2; width > 0; width /= 2) {
        if (thread < width) treeSums[thread] += treeSums[thread + width];
        GroupMemoryBarrierWithGroupSync();
    }
    float sum = treeSums[0];
    GroupMemoryBarrierWithGroupSync();
    return sum;
}

// As bits, magnitudes keep their order, and one that is not a number is the largest.
uint magnitude(float value) { return asuint(value) & 0x7fffffff; }

uint groupLargest(uint thread, uint bits) {
    treeTops[thread] = bits;
    GroupMemoryBarrierWithGroupSync();
    for (uint width = GROUP / 2; width > 0; width /= 2) {
        if (thread < width) treeTops[thread] = max(treeTops[thread], treeTops[thread + width]);
        GroupMemoryBarrierWithGroupSync();
    }
    return treeTops[0];
}
