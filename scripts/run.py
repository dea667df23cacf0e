#!/usr/bin/env python3
"""Set up what is missing under build/, then run one of the project's commands."""

import argparse
import sys

from runner import bench, checks, demo, film, kernels, neon, package, soak, validate
from runner.shell import StepError


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    modules = {
        "demo": demo,
        "film": film,
        "test": checks,
        "neon": neon,
        "package": package,
        "kernels": kernels,
        "bench": bench,
        "validate": validate,
        "soak": soak,
    }
    for name, module in modules.items():
        command = commands.add_parser(name, help=module.__doc__, description=module.__doc__)
        module.add_arguments(command)
        command.set_defaults(main=module.main)
    args = parser.parse_args()
    try:
        args.main(args)
    except StepError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        return 130
    return 0


if __name__ == "__main__":
    sys.exit(main())
