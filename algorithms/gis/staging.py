"""Files that are written out of sight and moved into place only when all of them are whole."""

from __future__ import annotations

import os
import shutil
import tempfile
import uuid
from contextlib import suppress
from pathlib import Path

from ..core.runtime.messages import InputError

# Files that describe an old file of the same name, and would be wrong for the new one.
_STALE_ADDITIONS = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")
_STALE_BESIDE_SHAPEFILE = (".qix", ".sbn", ".sbx", ".qpj")


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._checked: set[Path] = set()
        self._new_parents: list[Path] = []

    def reserve(self, destination: Path, *, together: bool = False) -> Path:
        """Where to write instead. It is on the destination's own disk, so the move is one step.

        Files of one folder that are reserved `together` lie side by side here as well.
        """
        key = destination.parent if together else destination
        if destination not in self._checked:
            if destination.is_dir():
                raise InputError("{path} is a folder. Give the name of a file.", path=str(destination))
            try:
                self._new_parents[:0] = [parent for parent in destination.parents if not parent.exists()]
                destination.parent.mkdir(parents=True, exist_ok=True)
                if destination.exists():
                    destination.open("r+b").close()
                    os.rename(destination, destination)  # Windows refuses this while the file is open
                if key not in self._folders:
                    # Not mkdtemp, whose files stay unreadable to other users on Windows.
                    self._folders[key] = destination.with_name(f".gnss_strain_{uuid.uuid4().hex}")
                    self._folders[key].mkdir()
            except OSError as error:
                raise InputError(
                    "{path} cannot be written: {reason}. Choose a folder that you may write to, "
                    "and remove the file from any project or program that has it open.",
                    path=str(destination),
                    reason=error.strerror,
                ) from error
            self._checked.add(destination)
        return self._folders[key] / destination.name

    def commit(self) -> None:
        """If one move fails, those before it are undone."""
        moves: list[tuple[Path, Path]] = []
        try:
            for folder in self._folders.values():
                written = sorted(folder.iterdir())
                attic = Path(tempfile.mkdtemp(dir=folder))
                old = {folder.with_name(file.name) for file in written}
                for file in sorted(old.union(*map(_stale_companions, old))):
                    if file.is_file():
                        _move(file, attic / file.name, moves)
                for file in written:
                    _move(file, folder.with_name(file.name), moves)
        except OSError:
            for origin, target in reversed(moves):
                os.replace(target, origin)
            raise

    def clean_up(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        for parent in self._new_parents:
            with suppress(OSError):  # it holds outputs
                parent.rmdir()


def _move(origin: Path, target: Path, moves: list[tuple[Path, Path]]) -> None:
    os.replace(origin, target)
    moves.append((origin, target))


def _stale_companions(file: Path) -> set[Path]:
    stale = {file.with_name(file.name + addition) for addition in _STALE_ADDITIONS}
    if file.suffix.lower() == ".shp":
        stale |= {file.with_suffix(suffix) for suffix in _STALE_BESIDE_SHAPEFILE}
    return stale


def write_failed(path: Path | str, reason: str) -> InputError:
    return InputError(
        "{name} could not be written. Check the free space on the disk, or choose another folder or format. "
        "No output was kept. {reason}",
        name=Path(path).name,
        reason=reason,
    )
