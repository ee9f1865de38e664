"""ZIP archives, opened without trusting what they say about themselves."""

import io
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager

from backoffice.files.limits import MAXIMUM_FILE_BYTES, MAXIMUM_UNPACKED_BYTES, MEGABYTE
from rulebook.errors import Unreadable

# zipfile has no one error for a damaged archive.
_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, OverflowError, RuntimeError, ValueError)
# The other methods cannot be unpacked a bounded piece at a time.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_ENCRYPTED = 0x1


def is_archive(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


@contextmanager
def opened(content: bytes) -> Iterator[zipfile.ZipFile]:
    """The archive. Damage that comes to light anywhere in the block is refused as such."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            _check(archive.infolist())
            yield archive
    except _DAMAGE as error:
        raise Unreadable("the workbook or ZIP archive is damaged or cut short") from error


def unpacked_size(content: bytes) -> int:
    if not is_archive(content):
        return len(content)
    with opened(content) as archive:
        return max(len(content), sum(member.file_size for member in archive.infolist()))


def only_file(archive: zipfile.ZipFile) -> bytes:
    """The one file that was zipped, leaving aside folders and what macOS adds."""
    files = [each for each in archive.infolist() if each.file_size and "__MACOSX/" not in each.filename]
    if len(files) != 1:
        raise Unreadable(f"a ZIP archive must hold exactly one file, and this one holds {len(files)}")
    with archive.open(files[0]) as file:
        return file.read(MAXIMUM_FILE_BYTES + 1)


def _check(members: list[zipfile.ZipInfo]) -> None:
    # zipfile stops at a member's stated size, so an understated one cannot get past this.
    if sum(member.file_size for member in members) > MAXIMUM_UNPACKED_BYTES:
        raise Unreadable(f"the file unpacks to more than {MAXIMUM_UNPACKED_BYTES // MEGABYTE} MB; split it")
    if any(member.flag_bits & _ENCRYPTED for member in members):
        raise Unreadable("the archive is protected by a password; send the file without one")
    if any(member.compress_type not in _METHODS for member in members):
        raise Unreadable("the archive uses a compression method other than deflate; send the file unpacked")
