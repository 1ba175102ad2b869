import { isUtf8 } from 'node:buffer';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import { type Entry, getFileNameLowLevel, openPromise } from 'yauzl';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { formatCount, formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { checkImageSize } from '#lib/storage/images/image-size.ts';
import type { PictureSource } from './picture-source.ts';
import { escapeRawName, RAW_NAMES, spellings } from './raw-names.ts';

const UTF8_FLAG = 0x800;
const UNICODE_PATH = 0x7075;
const UNIX_SYSTEMS = [3, 19];
const UNIX_FILE_TYPE = 0o170000;
const UNIX_LINK = 0o120000;

function nameOf({ generalPurposeBitFlag, versionMadeBy, fileNameRaw, extraFields }: Entry): string {
  // macOS and Linux write names in UTF-8 without saying so. From Windows, valid UTF-8 may be chance.
  const isUnixUtf8 = UNIX_SYSTEMS.includes(versionMadeBy >> 8) && isUtf8(fileNameRaw);
  const flags = generalPurposeBitFlag | (isUnixUtf8 ? UTF8_FLAG : 0);
  const isMarked = (flags & UTF8_FLAG) !== 0 || extraFields.some(({ id }) => id === UNICODE_PATH);
  return isMarked
    ? getFileNameLowLevel(flags, fileNameRaw, extraFields, false)
    : escapeRawName(fileNameRaw);
}

/** As in a folder, hidden files do not count. That covers `..`, and the `._` copies from a Mac. */
function isOrdinaryFile(entry: Entry, name: string): boolean {
  const isLink = ((entry.externalFileAttributes >>> 16) & UNIX_FILE_TYPE) === UNIX_LINK;
  return !isLink && !/(?:^|\/)\.|\/$|\0/.test(name);
}

async function listEntries(file: string, signal?: AbortSignal): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  let unpackedBytes = 0;
  const archive = await openPromise(file, RAW_NAMES);
  for await (const entry of archive.eachEntry()) {
    signal?.throwIfAborted();
    unpackedBytes += entry.uncompressedSize;
    checkLimits(archive.entryCount, unpackedBytes);
    const name = path.posix.normalize(nameOf(entry)).replace(/^\//, '');
    if (isOrdinaryFile(entry, name)) entries.set(name, entry);
  }
  return entries;
}

function checkLimits(files: number, bytes: number): void {
  if (files <= LIMITS.pictureFiles && bytes <= LIMITS.pictureBytes) return;
  throw new Problem(
    'too-large',
    `The ZIP archive unpacks to more than the limit of ${formatCount(LIMITS.pictureFiles)} files ` +
      `or ${formatMegabytes(LIMITS.pictureBytes)}.`,
  );
}

/** The stated size may be false, but yauzl fails as soon as the data exceeds it. */
async function unpack(file: string, entry: Entry): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Error('it needs a password');
  // Opened for each picture, so that nothing is left to close when an import ends.
  const archive = await openPromise(file, RAW_NAMES);
  try {
    const bytes = await buffer(await archive.openReadStreamPromise(entry));
    if (crc32(bytes) !== entry.crc32) throw new Error('it is damaged');
    return bytes;
  } finally {
    archive.close();
  }
}

/** Pictures are unpacked into memory one by one, so no name in the archive reaches the disk. */
export async function openPictureArchive(
  file: string,
  shownName: string,
  signal?: AbortSignal,
): Promise<PictureSource> {
  const entries = await listEntries(file, signal).catch((cause: unknown) => {
    signal?.throwIfAborted();
    if (cause instanceof Problem) throw cause;
    throw new Problem('invalid', `${shownName} is not a ZIP archive, or is damaged.`, { cause });
  });

  async function read(relativePath: string): Promise<Buffer> {
    const entry = entries.get(relativePath);
    const [shownPath = relativePath] = spellings(relativePath);
    const picture = `The picture ${quoted(shownPath)}`;
    if (!entry) throw new Problem('invalid', `${picture} is not in the archive.`);
    checkImageSize(entry.uncompressedSize, picture);
    return unpack(file, entry).catch((cause: unknown) => {
      const reason = errorMessage(cause);
      throw new Problem('invalid', `${picture} cannot be unpacked: ${reason}.`, { cause });
    });
  }

  return { paths: [...entries.keys()], read };
}
