"""Join a folder's PNG files into an animation that repeats."""

import argparse
from pathlib import Path

from PIL import Image


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("out", type=Path, help="a .webp or .gif file")
    parser.add_argument("--fps", type=float, default=24)
    args = parser.parse_args()
    first, *rest = (Image.open(path).convert("RGB") for path in sorted(args.folder.glob("*.png")))
    duration = round(1000 / args.fps)
    first.save(args.out, save_all=True, append_images=rest, duration=duration, loop=0, quality=80)


if __name__ == "__main__":
    main()
