"""How a bake ended."""

from dataclasses import dataclass, field

from .words import duration


@dataclass
class Outcome:
    """With no error and frames missing, it was cancelled."""

    frames_total: int
    frames_done: int = 0
    frames_reused: int = 0
    seconds: float = 0.0
    warnings: list[str] = field(default_factory=list)
    error: str = ""
    what: str = "Bake"

    def summary(self) -> str:
        """Return one line for the user."""
        if self.error:
            return self.error
        if self.frames_done < self.frames_total:
            return f"{self.what} cancelled after {self.frames_done} of {self.frames_total} frames"
        if self.frames_reused == self.frames_total:
            return f"All {self.frames_total} frames are up to date"
        baked = f"Baked {self.frames_done - self.frames_reused} frames in {duration(self.seconds)}"
        return f"{baked}, and kept {self.frames_reused}" if self.frames_reused else baked
