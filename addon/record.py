"""A bake on disk, with what the add-on noted in its manifest: whose it is, and of which shot."""

import json
import os
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

import smokewalk

from .fingerprint import Fingerprint


@dataclass(frozen=True)
class Record:
    """`blend` is None for a file that had never been saved."""

    blend: Path | None
    domain: str
    fingerprint: Fingerprint

    def to_text(self, cache_folder: Path, *, is_relative: bool) -> str:
        """Return the `owner` of a bake in `cache_folder`, which moves with the file if relative."""
        blend = "" if self.blend is None else str(self.blend)
        if self.blend is not None and is_relative and self.blend.anchor == cache_folder.anchor:
            blend = Path(os.path.relpath(self.blend, cache_folder)).as_posix()
        return json.dumps(
            {"blend": blend, "domain": self.domain, "fingerprint": asdict(self.fingerprint)}
        )

    @classmethod
    def from_text(cls, text: str, cache_folder: Path) -> "Record | None":
        """Return None for a bake that the add-on did not make."""
        with suppress(ValueError, KeyError, TypeError):
            fields = json.loads(text)
            blend = (cache_folder / fields["blend"]).resolve() if fields["blend"] else None
            saved = fields["fingerprint"]
            parts = (saved["blender"], saved["scene"], saved["domain"], dict(saved["objects"]))
            details = dict(saved.get("details", {}))
            return cls(blend, fields["domain"], Fingerprint(*parts, details))
        return None


@dataclass(frozen=True)
class StoredBake:
    """A folder of frames that the add-on baked."""

    folder: Path
    info: smokewalk.CacheInfo
    record: Record

    @classmethod
    def read(cls, folder: Path | None) -> "StoredBake | None":
        """Return None unless `folder` holds a bake of the add-on's that can be read."""
        if folder is not None:
            with suppress(smokewalk.SmokewalkError):
                info = smokewalk.inspect(folder)
                if info and (record := Record.from_text(info.owner or "", folder.parent)):
                    return cls(folder, info, record)
        return None

    @property
    def sound_frames(self) -> range:
        """The frames up to the first that is missing or cut short."""
        frames = self.info.frames
        return range(frames.start, min(self.info.damaged, default=frames.stop))
