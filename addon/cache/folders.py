"""Chooses the folders for a file's bakes, and finds the bake that a domain can resume."""

from pathlib import Path

import bpy
from smokewalk import InputError

from ..capture import guiding
from ..display.paths import INNER_FOLDERS, bake_of, baked_folder
from ..package_name import ADDON_PACKAGE
from .fingerprint import Fingerprint
from .stored_bake import BakeRecord, StoredBake

GUIDE_FOLDER = "smokewalk_guides"  # It lies beside a file's bakes.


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
        # Blender's temporary folder would not do, because it is deleted on quitting.
        return Path(bpy.utils.extension_path_user(ADDON_PACKAGE), "unsaved").resolve()
    return (_cache_dir(domain) / "unsaved").resolve()


def stored_path(domain: bpy.types.Object, file: Path, blend: str | None = None) -> str:
    """Return `file` as a volume should store it: relative to the .blend if the cache folder is."""
    if (blend := blend or bpy.data.filepath) and is_relative(domain):
        blend_folder = Path(blend).parent.resolve()
        if blend_folder.anchor == file.anchor:
            return str(bpy.path.relpath(str(file), start=str(blend_folder)))
    return str(file)


def owner_text(domain: bpy.types.Object, fingerprint: Fingerprint, blend: str | None = None) -> str:
    """Return the `owner` text for the manifest of a bake of `domain` in the file `blend`."""
    record = BakeRecord(Path(blend).resolve() if blend else this_blend(), domain.name, fingerprint)
    return record.to_text(destination(domain, blend), is_relative=is_relative(domain))


def inner_folders(bake: Path, *names: str) -> list[Path]:
    """Return the caches in a bake's folders of these names, by default all, the oldest first."""
    try:
        return sorted(
            path for name in names or INNER_FOLDERS for path in (bake / name).glob("bake_*")
        )
    except OSError:
        return []


def kept_guide(domain: bpy.types.Object) -> Path | None:
    """Return the domain's guide folder, if Keep as Guide made it in this file."""
    folder = None if guiding.folder_library(domain) else guiding.named_folder(domain)
    return folder if folder is not None and folder.parent.name == GUIDE_FOLDER else None


def count_until_end(domain: bpy.types.Object, frames: range) -> int:
    """Return how many of `frames` are no later than the domain's last frame."""
    return len(range(frames.start, min(frames.stop, domain.smokewalk.domain.frame_end + 1)))


def best_bake(domain: bpy.types.Object, fingerprint: Fingerprint) -> StoredBake | None:
    """Return the bake that Resume continues.

    That is the shown one, unless a better one is on disk, as there can be after a crash.
    """
    shown = StoredBake.read(baked_folder(domain))

    def rank(bake: StoredBake) -> tuple[bool, int, bool, str]:
        matches = fingerprint.matches(bake.record.fingerprint)
        useful = count_until_end(domain, bake.intact_frames) if matches else 0
        return matches, useful, bake is shown, bake.folder.name

    found = [bake for bake in _idle_bakes(domain) if _may_be_of(domain, bake, fingerprint)]
    return max([*found, shown] if shown else found, key=rank, default=None)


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


def absolute(text: str) -> Path:
    """Return the path that the user means, which may start from the .blend or the home folder."""
    if text.startswith("//") and not bpy.data.filepath:
        raise InputError(f'"{text}" is relative to the .blend. Save the file, or give a full path')
    try:
        return Path(bpy.path.abspath(text)).expanduser().resolve()
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f'"{text}" cannot be used as a path: {error}') from error
