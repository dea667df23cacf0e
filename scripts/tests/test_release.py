"""What a release promises: the wheel's tag, its licences, and that Windows can build it."""

import base64
import csv
import hashlib
import importlib.metadata
import re
import sys
import tomllib
import zipfile

import pytest
from elftools.elf.elffile import ELFFile

from runner import licences, package
from runner.shell import ROOT, StepError

# What every manylinux system has, and we have a use for.
SYSTEM_LIBRARIES = r"lib(c|m|dl|rt|pthread)\.so\.\d|ld-linux.*"


@pytest.fixture(scope="module")
def installed():
    """The wheel that `run.py test` has built and installed."""
    found = importlib.metadata.distribution("smokewalk")
    return found, {file.name: file for file in found.files}


@pytest.mark.skipif(sys.platform != "linux", reason="only a Linux wheel has a manylinux tag")
def test_the_library_needs_no_newer_glibc_than_its_tag_says(installed):
    wheel, files = installed
    assert re.findall(r"Tag: cp311-abi3-manylinux_(\d+_\d+)", wheel.read_text("WHEEL")) == ["2_28"]
    with files["_native.abi3.so"].locate().open("rb") as file:
        library = ELFFile(file)
        needed = [
            tag.needed for tag in library.get_section_by_name(".dynamic").iter_tags("DT_NEEDED")
        ]
        table = library.get_section_by_name(".gnu.version_r")
        versions = [each.name for _, wanted in table.iter_versions() for each in wanted]
    assert needed
    assert [name for name in needed if not re.fullmatch(SYSTEM_LIBRARIES, name)] == []
    assert max(tuple(map(int, name.removeprefix("GLIBC_").split("."))) for name in versions) <= (
        2,
        28,
    )


def test_the_wheel_has_the_licences_of_the_crates_in_it(installed):
    text = installed[1][licences.FILE_NAME].read_text("utf-8")
    listed = set(re.findall(r"^([\w-]+) \d\S*: ", text.partition(licences.RULE)[0], re.MULTILINE))
    assert {"rayon", "wgpu", "pyo3", "libloading"} <= listed
    assert not listed & {"proptest", "vdb-rs", "smokewalk-core"}
    assert "Permission is hereby granted, free of charge" in text


def test_an_added_licence_is_in_the_wheels_record(tmp_path):
    wheel = tmp_path / "a-1-py3-none-any.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        archive.writestr("a-1.dist-info/RECORD", "a-1.dist-info/RECORD,,\n")
    package.add_licence(wheel, "OTHERS.txt", b"some text")
    with zipfile.ZipFile(wheel) as archive:
        rows = list(csv.reader(archive.read("a-1.dist-info/RECORD").decode().splitlines()))
        assert [row[0] for row in rows] == archive.namelist()
        assert archive.read("a-1.dist-info/licenses/OTHERS.txt") == b"some text"
    digest = base64.urlsafe_b64decode(rows[0][1].removeprefix("sha256=") + "=")
    assert (digest, rows[0][2]) == (hashlib.sha256(b"some text").digest(), "9")


def test_a_crate_with_no_text_gets_a_standard_one_or_stops_the_packaging(tmp_path):
    crate = dict.fromkeys(["repository", "license_file"]) | {"name": "bare", "version": "1.0"}
    crate |= {"authors": [], "license": "ISC", "manifest_path": tmp_path / "Cargo.toml"}
    with pytest.raises(StepError, match="bare ships no text"):
        licences.notices([crate])
    standard = licences.notices([crate | {"license": "MIT", "authors": ["Somebody"]}])
    assert "Copyright (c) Somebody\n\nPermission is hereby granted" in standard
    (tmp_path / "COPYING").write_text("Copyright Somebody")
    assert licences.notices([crate, crate | {"name": "twin"}]).count("Copyright Somebody") == 1


def test_wgpu_and_its_allocator_are_locked_to_one_windows_crate():
    """They pass each other its types. Cargo may pick two versions, and only Windows would tell."""
    crates = tomllib.loads((ROOT / "Cargo.lock").read_text("utf-8"))["package"]
    pair = [crate for crate in crates if crate["name"] in ("wgpu-hal", "gpu-allocator")]
    one, other = ([d for d in crate["dependencies"] if d.split()[0] == "windows"] for crate in pair)
    assert one == other != []
