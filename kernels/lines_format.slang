// Where the hits of a line query are. They are stored slot by slot, so that the threads of
// neighbouring rays touch neighbouring words.

// The most hits that one query keeps for a ray.
public static const uint KEPT = 16;

// The word with the t of a hit of one of `count` rays. Its triangle is `count` words further on.
public uint hitAt(uint slot, uint ray, uint count)
{
    return 2 * slot * count + ray;
}
