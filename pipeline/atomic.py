"""Output that appears whole or not at all, so that a failure leaves the previous files as they were.

A file in the way is replaced only if Abaque wrote it for the same purpose. Any other is kept, by another
name.
"""

import errno
import filecmp
import os
import secrets
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from ..model.errors import InputError, warn
from .purpose import purpose
from .signals import uninterrupted

_REMEDIES = {
    errno.ENOSPC: "Free some space on the disk, or choose another folder",
    errno.EDQUOT: "Free some space on the disk, or choose another folder",
    errno.EFBIG: "Free some space on the disk, or choose another folder",
    errno.EACCES: "Close it if it is open in another program, or choose a folder that you may write in",
    errno.EPERM: "Close it if it is open in another program, or choose a folder that you may write in",
    errno.EBUSY: "Close it if it is open in another program",
    errno.EISDIR: "Move that folder away, or choose another name",
}


class OutputError(InputError):
    """A file could not be written. Whatever had its name before is untouched."""


@contextmanager
def atomic(target: Path) -> Iterator[Path]:
    """Yield a path to write to, which becomes `target` if the block ends well."""
    with atomic_set([target]) as (draft,):
        yield draft


@contextmanager
def atomic_set(targets: Sequence[Path]) -> Iterator[list[Path]]:
    """Yield a path for each target, with its suffix. All of them replace their targets, or none does."""
    drafts: list[Path] = []
    try:
        for target in targets:
            drafts.append(_hidden_name(target))
            with _as_output_error([target]):
                _create(drafts[-1], target)
        with _as_output_error(targets):
            yield list(drafts)
            for draft in drafts:
                _flush(draft)
        pairs = zip(drafts, targets, strict=True)
        kept = {
            target: _backup_name(target, targets) for draft, target in pairs if _worth_keeping(target, draft)
        }
        with uninterrupted():
            _publish(drafts, targets, kept)
            for target, backup in kept.items():
                warn(
                    f"{target} was there already, and was not Abaque's own output of this kind, or had been "
                    f"edited. It is kept as {backup.name}"
                )
    finally:
        with uninterrupted():
            _remove(drafts)


def check_writable(targets: Sequence[Path]) -> None:
    """Raise now, before long work, what can be foreseen of writing these files."""
    for target in targets:
        draft = _hidden_name(target)
        try:
            with _as_output_error([target]):
                _create(draft, target)
        finally:
            _remove([draft])


def _hidden_name(target: Path) -> Path:
    return target.parent / f".{target.stem[:40]}.{secrets.token_hex(4)}.part{target.suffix}"


def _create(draft: Path, target: Path) -> None:
    if target.is_dir():
        raise IsADirectoryError(errno.EISDIR, "a folder has that name")
    if target.exists() and not target.is_file():
        raise OSError("a device or a pipe has that name")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise NotADirectoryError(errno.ENOTDIR, f"{target.parent} is a file, not a folder") from None
    draft.touch(exist_ok=False)


def _flush(draft: Path) -> None:
    """Force it on to the disk. Some file systems report a full disk only now."""
    with draft.open("rb+") as file:
        os.fsync(file.fileno())


def _worth_keeping(target: Path, draft: Path) -> bool:
    """Whether to replace the target would lose anything but an earlier output of the draft's kind."""
    if not target.exists():
        return False
    with suppress(OSError):
        if not target.stat().st_size or filecmp.cmp(target, draft, shallow=False):
            return False
    old = purpose(target)
    return old is None or old != purpose(draft)


def _backup_name(target: Path, targets: Sequence[Path]) -> Path:
    """NAME.backup.pdf, NAME.backup-2.pdf and so on. The suffix stays last, so that the file still opens."""
    names = (target.with_stem(f"{target.stem}.backup{f'-{n}' * (n > 1)}") for n in count(1))
    return next(name for name in names if not os.path.lexists(name) and name not in targets)


def _publish(drafts: Sequence[Path], targets: Sequence[Path], kept: dict[Path, Path]) -> None:
    """Rename each draft; if one fails, put the old files back. Those in `kept` stay, by the name given."""
    backups = {target: _hidden_name(target) for target in targets[:-1] if target.exists()} | kept
    replaced: list[Path] = []
    try:
        for draft, target in zip(drafts, targets, strict=True):
            with _as_output_error([target]):
                if target in backups:
                    _copy(target, backups[target])
                draft.replace(target)
            replaced.append(target)
    except OutputError:
        for target in replaced:
            if target in backups:
                backups[target].replace(target)
            else:
                target.unlink()
        _remove(list(backups.values()))
        raise
    _remove([backup for target, backup in backups.items() if target not in kept])


def _copy(target: Path, backup: Path) -> None:
    try:
        backup.hardlink_to(target)
    except OSError:
        shutil.copy2(target, backup)


def _remove(paths: Sequence[Path]) -> None:
    for path in paths:
        with suppress(OSError):
            path.unlink()


@contextmanager
def _as_output_error(targets: Sequence[Path]) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        names = ", ".join(str(target) for target in targets)
        remedy = _REMEDIES.get(error.errno or 0, "Choose another folder or name")
        reason = error.strerror or str(error)
        raise OutputError(f"cannot write {names}: {reason}. {remedy}. Nothing was replaced.") from error
