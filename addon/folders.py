"""Where a file's bakes go, and which of those on disk a domain can go on from."""

from pathlib import Path

import bpy
from smokewalk import InputError

from . import guiding
from .fingerprint import Fingerprint
from .record import Record, StoredBake
from .shown import UPRESES, bake_of, baked_folder

GUIDES = "smokewalk_guides"  # beside a file's bakes


def this_blend() -> Path | None:
    """Return the open file, or None if it has never been saved."""
    return Path(bpy.data.filepath).resolve() if bpy.data.filepath else None


def is_relative(domain: bpy.types.Object) -> bool:
    """Whether the domain's cache folder moves with the .blend."""
    return not _cache_dir(domain).is_absolute()


def destination(domain: bpy.types.Object, blend: str | None = None) -> Path:
    """Return the folder that holds the bakes of `domain` for `blend`, by default the open file."""
    if not domain.smokewalk.domain.cache_dir:
        raise InputError(f'Domain "{domain.name}" has no cache folder. Choose one')
    if blend := blend or bpy.data.filepath:
        return (Path(blend).parent / _cache_dir(domain) / Path(blend).stem).resolve()
    if is_relative(domain):
        # Not Blender's temporary folder, which would take the bake with it on quitting.
        return Path(bpy.utils.extension_path_user(__package__), "unsaved").resolve()
    return (_cache_dir(domain) / "unsaved").resolve()


def stored_path(domain: bpy.types.Object, file: Path, blend: str | None = None) -> str:
    """Return `file` as a volume should store it: relative to the .blend if the cache folder is."""
    if (blend := blend or bpy.data.filepath) and is_relative(domain):
        blend_folder = Path(blend).parent.resolve()
        if blend_folder.anchor == file.anchor:
            return str(bpy.path.relpath(str(file), start=str(blend_folder)))
    return str(file)


def owner_text(domain: bpy.types.Object, fingerprint: Fingerprint, blend: str | None = None) -> str:
    """Return what a bake of `domain` for `blend`, by default the open file, records of itself."""
    record = Record(Path(blend).resolve() if blend else this_blend(), domain.name, fingerprint)
    return record.to_text(destination(domain, blend), is_relative=is_relative(domain))


def upres_folders(bake: Path) -> list[Path]:
    """Return the folder of each upres of a bake, the oldest first."""
    try:
        return sorted((bake / UPRESES).glob("bake_*"))
    except OSError:
        return []


def kept_guide(domain: bpy.types.Object) -> Path | None:
    """Return the domain's guide folder, if Keep as Guide made it."""
    folder = guiding.named_folder(domain)
    return folder if folder is not None and folder.parent.name == GUIDES else None


def best_bake(domain: bpy.types.Object, fingerprint: Fingerprint) -> StoredBake | None:
    """Return the bake that Resume goes on from.

    That is the one on show, unless the file was never told of a better one, as after a crash.
    """
    settings, shown = domain.smokewalk.domain, StoredBake.read(baked_folder(domain))

    def merit(bake: StoredBake) -> tuple[bool, int, bool, str]:
        frames, matches = bake.sound_frames, fingerprint.matches(bake.record.fingerprint)
        useful = len(range(frames.start, min(frames.stop, settings.frame_end + 1)))
        return matches, useful if matches else 0, bake is shown, bake.folder.name

    found = [bake for bake in _idle_bakes(domain) if _may_be_of(domain, bake, fingerprint)]
    return max([*found, shown] if shown else found, key=merit, default=None)


def _idle_bakes(domain: bpy.types.Object) -> list[StoredBake]:
    shown = {bake_of(data) for data in bpy.data.volumes if data.users}
    try:
        folders = [path for path in destination(domain).glob("bake_*") if path not in shown]
    except (OSError, InputError):
        return []
    bakes = filter(None, map(StoredBake.read, folders))
    return [bake for bake in bakes if bake.info.state != "running" and bake.info.frames]


def _may_be_of(domain: bpy.types.Object, bake: StoredBake, fingerprint: Fingerprint) -> bool:
    record = bake.record
    if record.blend != this_blend():
        return False
    # All unsaved files bake into one place, and a domain may have been renamed.
    is_named = record.blend is not None and record.domain == domain.name
    return is_named or fingerprint.matches(record.fingerprint)


def _cache_dir(domain: bpy.types.Object) -> Path:
    text = domain.smokewalk.domain.cache_dir
    if text.startswith("//"):
        return Path(text[2:].replace("\\", "/").lstrip("/"))
    return Path.home() / text[2:] if text[:2] in ("~", "~/", "~\\") else Path(text)
