"""Keeps the graphics drivers from printing while they are looked for."""

import os
import sys


def quieten() -> None:
    """Switch off Mesa's layer that sorts GPUs by the desktop's choice, where there is no desktop.

    It would print errors about XDG_RUNTIME_DIR. A user who steers that layer keeps it.
    """
    in_use = ("XDG_RUNTIME_DIR", "MESA_VK_DEVICE_SELECT", "DRI_PRIME")
    if sys.platform == "linux" and not any(name in os.environ for name in in_use):
        os.environ.setdefault("NODEVICE_SELECT", "1")
