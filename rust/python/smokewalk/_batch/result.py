"""How one bake of a batch ended."""

from dataclasses import dataclass
from typing import Literal

from smokewalk._preview import Exposure


@dataclass(frozen=True)
class Result:
    """`seconds` and `worker` are those of the last try."""

    state: Literal["baked", "resumed", "skipped", "failed", "unfinished"]
    frames_done: int = 0
    frames_reused: int = 0
    frames_total: int = 0
    seconds: float = 0.0
    disk_bytes: int = 0
    device: str = ""
    worker: str = ""
    warnings: tuple[str, ...] = ()
    error: str = ""
    exposure: Exposure | None = None
    """What would suit the last frame, if it could be read."""

    @property
    def is_whole(self) -> bool:
        """Whether every frame is on disk."""
        return self.state in ("baked", "resumed", "skipped")
