"""The result of a bake."""

from dataclasses import dataclass, field, replace

from ..formatting import format_duration


@dataclass
class BakeResult:
    """How a bake ended. If frames are missing and there is no error, it was cancelled."""

    frames_total: int
    frames_done: int = 0
    frames_reused: int = 0
    seconds: float = 0.0
    warnings: list[str] = field(default_factory=list)
    error: str = ""
    what: str = "Bake"

    def followed_by(self, more: "BakeResult") -> "BakeResult":
        """Return this result, with the warnings and any error of a job that came after it."""
        return replace(self, warnings=self.warnings + more.warnings, error=more.error)

    def summary(self) -> str:
        """Return one line for the user."""
        if self.error:
            return self.error
        if self.frames_done < self.frames_total:
            return f"{self.what} cancelled after {self.frames_done} of {self.frames_total} frames"
        if self.frames_reused == self.frames_total:
            return f"All {self.frames_total} frames are up to date"
        count = self.frames_done - self.frames_reused
        baked = f"Baked {count} frames in {format_duration(self.seconds)}"
        return f"{baked}, and kept {self.frames_reused}" if self.frames_reused else baked
