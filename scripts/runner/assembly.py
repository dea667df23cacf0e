"""Check that the generated PTX assembles, and that no kernel spills registers to memory."""

from __future__ import annotations

import os
import re
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from . import kernels
from .compilers import Assembler
from .shell import StepError

# The oldest that the PTX is written for, Maxwell, and the current one, Blackwell.
ARCHITECTURES = ("sm_50", "sm_120")


@dataclass(frozen=True)
class Usage:
    """What one thread of a kernel takes."""

    kernel: str
    architecture: str
    registers: int
    stack_bytes: int
    spilled_bytes: int


def check() -> None:
    assembler = Assembler()
    files = [
        kernels.generated(source) / kernels.PTX for source in kernels.programs(kernels.SOURCES)
    ]
    files.sort(key=lambda file: -file.stat().st_size)
    jobs = [(file, architecture) for file in files for architecture in ARCHITECTURES]

    def assemble(job: tuple[Path, str]) -> list[Usage]:
        usages = read_report(assembler.report(*job))
        if len(usages) != job[0].read_text("utf-8").count(".entry "):
            raise StepError(f"ptxas did not report on every kernel of {job[0]}")
        return usages

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        judge([usage for usages in pool.map(assemble, jobs) for usage in usages])


def read_report(report: str) -> list[Usage]:
    """Parse the output of `ptxas --verbose`. A kernel answers for the functions that it calls."""
    usages = []
    for part in report.split("Compiling entry function ")[1:]:
        kernel, architecture = re.findall(r"'(\w+)'", part)[:2]

        def total(pattern: str, part: str = part) -> int:
            return sum(map(int, re.findall(rf"(\d+) {pattern}", part)))

        amounts = total("registers"), total("bytes stack frame"), total("bytes spill")
        usages.append(Usage(kernel, architecture, *amounts))
    return usages


def judge(usages: list[Usage]) -> None:
    spills = [
        f"{usage.kernel} spills {usage.spilled_bytes} bytes on {usage.architecture}"
        for usage in usages
        if usage.spilled_bytes
    ]
    if spills:
        raise StepError(f"{', '.join(spills)}. Split the kernel, or keep fewer values alive in it")
    for architecture in sorted({usage.architecture for usage in usages}):
        own = [usage for usage in usages if usage.architecture == architecture]
        widest = max(own, key=lambda usage: usage.registers)
        deepest = max(own, key=lambda usage: usage.stack_bytes)
        print(
            f"{architecture}: {len(own)} kernels, no spills, at most {widest.registers} registers "
            f"({widest.kernel}) and {deepest.stack_bytes} bytes of stack ({deepest.kernel})"
        )
