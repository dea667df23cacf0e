// Runs the threads of a group on the CPU, as fibers that give way to each other at barriers.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <ucontext.h>

#include "shim.h"

uint3 blockIdx, threadIdx;
extern char __start_groupshared[], __stop_groupshared[];

namespace {

const int largestGroup = 256, stackBytes = 128 << 10;

// Fibers start by makecontext, and then switch by GCC's jumps, which make no system call.
struct Place {
    void *registers[5];
};
struct Fiber {
    Place place;
    bool started, waiting;
};
Fiber fibers[largestGroup], *fiber;
Place scheduler;
const Entry *running;
void **arguments;

[[noreturn]] void fail(const char *what) {
    fprintf(stderr, "%s: thread %u of group %u %s\n", running->name, threadIdx.x, blockIdx.x, what);
    _Exit(1);
}

__attribute__((noinline)) void jump(Place &to) { __builtin_longjmp(to.registers, 1); }

__attribute__((noinline)) void giveWay(bool waiting) {
    fiber->waiting = waiting;
    if (!__builtin_setjmp(fiber->place.registers)) jump(scheduler);
}

void serve() {
    for (;;) {
        running->call(arguments);
        giveWay(false);
    }
}

__attribute__((noinline)) void start() {
    static ucontext_t context;
    getcontext(&context);
    context.uc_stack.ss_sp = malloc(stackBytes);
    context.uc_stack.ss_size = stackBytes;
    makecontext(&context, serve, 0);
    fiber->started = true;
    setcontext(&context);
}

// Runs a thread to its next barrier or its end, and says whether that was a barrier.
__attribute__((noinline)) bool advance(uint thread) {
    threadIdx = {thread, 0, 0};
    fiber = &fibers[thread];
    if (!__builtin_setjmp(scheduler.registers)) fiber->started ? jump(fiber->place) : start();
    return fiber->waiting;
}

// Every other group runs backwards, so that a missing barrier shows whichever way data flows.
void runGroup(uint size, bool backwards) {
    for (bool waiting = true; waiting;) {
        waiting = advance(backwards ? size - 1 : 0);
        for (uint i = 1; i < size; i++) {
            if (advance(backwards ? size - 1 - i : i) != waiting)
                fail("disagrees with the others about a barrier");
        }
    }
}

} // namespace

void outOfBounds(long index, long count) {
    char what[80];
    snprintf(what, sizeof what, "used index %ld of %ld", index, count);
    fail(what);
}

void __syncthreads() { giveWay(true); }

// Not for two threads at once.
void runLaunch(const Entry *entry, uint columns, uint rows, uint size, void **given) {
    static uint groupsRun;
    running = entry;
    arguments = given;
    memset(__start_groupshared, 0xff, __stop_groupshared - __start_groupshared);
    for (uint y = 0; y < rows; y++) {
        for (uint x = 0; x < columns; x++) {
            blockIdx = {x, y, 0};
            runGroup(size, groupsRun++ % 2);
        }
    }
}
