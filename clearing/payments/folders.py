"""Writing to the folders that the house shares with its bank gateway."""

import os
from pathlib import Path


def write_whole(path: Path, content: bytes) -> None:
    """A reader of the folder sees all of the file or none of it, as long as it skips hidden files."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{path.name}.part")
    with partial.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    move(partial, path)


def move(source: Path, target: Path) -> None:
    """In one step, which outlasts a power cut. Both must be on one file system."""
    source.replace(target)
    folder = os.open(target.parent, os.O_RDONLY)
    try:
        os.fsync(folder)
    finally:
        os.close(folder)
