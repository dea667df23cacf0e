// What the CUDA text from slangc needs in order to build for the CPU. It takes the place of both
// Slang's prelude and CUDA's own types, and unlike them it checks every index.
#pragma once

typedef unsigned int uint;

#define __global__
#define __device__
#define __constant__
// One group runs at a time. The section lets the driver spoil all shared memory before a launch.
#define __shared__ static __attribute__((section("groupshared")))
#define INLINE inline __attribute__((always_inline))

[[noreturn]] void outOfBounds(long index, long count);
void __syncthreads();
INLINE void __threadfence() {}
INLINE void __threadfence_block() {}

INLINE long checked(long index, long count) {
    if ((unsigned long)index >= (unsigned long)count) outOfBounds(index, count);
    return index;
}

template <class T, int N> struct Vector;
template <class T> struct Vector<T, 2> { T x, y; };
template <class T> struct Vector<T, 3> { T x, y, z; };
template <class T> struct alignas(4 * sizeof(T)) Vector<T, 4> { T x, y, z, w; };

#define VECTORS_OF(T)                                                  \
    typedef Vector<T, 2> T##2;                                         \
    typedef Vector<T, 3> T##3;                                         \
    typedef Vector<T, 4> T##4;                                         \
    inline T##2 make_##T##2(T x, T y) { return {x, y}; }               \
    inline T##3 make_##T##3(T x, T y, T z) { return {x, y, z}; }       \
    inline T##4 make_##T##4(T x, T y, T z, T w) { return {x, y, z, w}; } \
    inline T##2 make_##T##2(T x) { return {x, x}; }                    \
    inline T##3 make_##T##3(T x) { return {x, x, x}; }                 \
    inline T##4 make_##T##4(T x) { return {x, x, x, x}; }
VECTORS_OF(bool) VECTORS_OF(int) VECTORS_OF(uint) VECTORS_OF(float)

#define BINARY(R, OP)                                                                  \
    template <class T, class U> Vector<R, 2> operator OP(Vector<T, 2> a, Vector<U, 2> b) { \
        return {R(a.x OP b.x), R(a.y OP b.y)};                                         \
    }                                                                                  \
    template <class T, class U> Vector<R, 3> operator OP(Vector<T, 3> a, Vector<U, 3> b) { \
        return {R(a.x OP b.x), R(a.y OP b.y), R(a.z OP b.z)};                          \
    }                                                                                  \
    template <class T, class U> Vector<R, 4> operator OP(Vector<T, 4> a, Vector<U, 4> b) { \
        return {R(a.x OP b.x), R(a.y OP b.y), R(a.z OP b.z), R(a.w OP b.w)};           \
    }
BINARY(T, +) BINARY(T, -) BINARY(T, *) BINARY(T, /) BINARY(T, %)
BINARY(T, &) BINARY(T, |) BINARY(T, ^) BINARY(T, <<) BINARY(T, >>)
BINARY(bool, <) BINARY(bool, <=) BINARY(bool, >) BINARY(bool, >=)
BINARY(bool, ==) BINARY(bool, !=) BINARY(bool, &&) BINARY(bool, ||)

#define UNARY(OP)                                                        \
    template <class T, int N> Vector<T, N> operator OP(Vector<T, N> a) { \
        for (int i = 0; i < N; i++) (&a.x)[i] = OP(&a.x)[i];             \
        return a;                                                        \
    }
UNARY(-) UNARY(~) UNARY(!)

template <class T, int N> T _slang_vector_get_element(Vector<T, N> v, long i) {
    return (&v.x)[checked(i, N)];
}
template <class T, int N> T *_slang_vector_get_element_ptr(const Vector<T, N> *v, long i) {
    return const_cast<T *>(&v->x) + checked(i, N);
}
template <class T> T _slang_select(bool which, T a, T b) { return which ? a : b; }
template <class T, int N>
Vector<T, N> _slang_select(Vector<bool, N> which, Vector<T, N> a, Vector<T, N> b) {
    for (int i = 0; i < N; i++) (&a.x)[i] = (&which.x)[i] ? (&a.x)[i] : (&b.x)[i];
    return a;
}

template <class T, long N> struct FixedArray {
    T m_data[N];
    T &operator[](long i) { return m_data[checked(i, N)]; }
    const T &operator[](long i) const { return m_data[checked(i, N)]; }
};

template <class T> struct StructuredBuffer {
    T *data;
    unsigned long words;
    T &operator[](long i) const { return data[checked(i, words * 4 / sizeof(T))]; }
};
template <class T> using RWStructuredBuffer = StructuredBuffer<T>;
template <class T> INLINE T __ldg(const T *from) { return *from; }

extern uint3 blockIdx, threadIdx;

// Threads change places only at barriers, so plain reads and writes are atomic.
#define ATOMIC(NAME, NEW)                                 \
    template <class T, class U> T NAME(T *to, U operand) { \
        T old = *to, value = operand;                     \
        *to = NEW;                                        \
        return old;                                       \
    }
ATOMIC(atomicAdd, uint(old) + uint(value)) ATOMIC(atomicExch, value)
ATOMIC(atomicMin, value < old ? value : old) ATOMIC(atomicMax, value > old ? value : old)
ATOMIC(atomicAnd, old & value) ATOMIC(atomicOr, old | value) ATOMIC(atomicXor, old ^ value)

#define OF_ONE(NAME, C) inline float F32_##NAME(float x) { return __builtin_##C(x); }
#define OF_TWO(NAME, C) inline float F32_##NAME(float x, float y) { return __builtin_##C(x, y); }
OF_ONE(abs, fabsf) OF_ONE(floor, floorf) OF_ONE(ceil, ceilf) OF_ONE(round, roundf)
OF_ONE(trunc, truncf) OF_ONE(sqrt, sqrtf) OF_ONE(exp, expf) OF_ONE(exp2, exp2f) OF_ONE(log, logf)
OF_ONE(log2, log2f) OF_ONE(sin, sinf) OF_ONE(cos, cosf) OF_ONE(tan, tanf) OF_ONE(asin, asinf)
OF_ONE(acos, acosf) OF_ONE(atan, atanf) OF_ONE(tanh, tanhf)
OF_TWO(min, fminf) OF_TWO(max, fmaxf) OF_TWO(pow, powf) OF_TWO(fmod, fmodf) OF_TWO(atan2, atan2f)
inline float F32_rsqrt(float x) { return 1 / F32_sqrt(x); }
inline float F32_frac(float x) { return x - F32_floor(x); }
inline float F32_fma(float x, float y, float z) { return __builtin_fmaf(x, y, z); }
inline int F32_sign(float x) { return (x > 0) - (x < 0); }
inline bool F32_isnan(float x) { return __builtin_isnan(x); }
inline bool F32_isinf(float x) { return __builtin_isinf(x); }
inline bool F32_isfinite(float x) { return __builtin_isfinite(x); }
inline int F32_asint(float x) { return __builtin_bit_cast(int, x); }
inline uint F32_asuint(float x) { return __builtin_bit_cast(uint, x); }

#define INTEGER(P, T)                                                   \
    inline T P##_min(T x, T y) { return x < y ? x : y; }                \
    inline T P##_max(T x, T y) { return x > y ? x : y; }                \
    inline T P##_abs(T x) { return x < 0 ? -x : x; }                    \
    inline int P##_asint(T x) { return x; }                             \
    inline uint P##_asuint(T x) { return x; }                           \
    inline float P##_asfloat(T x) { return __builtin_bit_cast(float, x); } \
    inline uint P##_countbits(T x) { return __builtin_popcount(x); }    \
    inline uint P##_firstbitlow(T x) { return __builtin_ffs(x) - 1; }
INTEGER(I32, int) INTEGER(U32, uint)
inline uint U32_firstbithigh(uint x) { return x ? 31 - __builtin_clz(x) : ~0u; }

// A kernel, and a way to call it with the argument pointers that cuLaunchKernel is given.
struct Entry {
    const char *name;
    void (*call)(void **arguments);
};
extern const Entry entries[];

template <class... Taken> INLINE void call(void (*kernel)(Taken...), void **arguments) {
    // The elements of a braced list are evaluated in order, unlike the arguments of a call.
    struct InOrder {
        InOrder(void (*kernel)(Taken...), Taken... taken) { kernel(taken...); }
    };
    InOrder{kernel, *static_cast<Taken *>(*arguments++)...};
}
#define ENTRY(FILE, NAME) {#NAME, [](void **arguments) { call(FILE::NAME, arguments); }},
