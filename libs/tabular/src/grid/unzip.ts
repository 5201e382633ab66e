import { crc32, inflateRawSync } from 'node:zlib';
import { Refusal } from '@raildeal/input';
import { FILE_LIMITS, tooLarge } from '../limits.js';

const DIRECTORY_END = 'PK\x05\x06';
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;

export const damaged = (): Refusal =>
  new Refusal('unreadable', 'The workbook is damaged or incomplete. Save it again as .xlsx or CSV.');

interface Entry {
  deflated: boolean;
  checksum: number;
  packedSize: number;
  offset: number;
}

/** An entry's unpacked size, packed size and offset, each of which may have moved to a Zip64 field. */
function placementOf(zip: Buffer, at: number, extra: Buffer): number[] {
  let field = 0;
  while (field < extra.length - 3 && extra.readUInt16LE(field) !== 1)
    field += 4 + extra.readUInt16LE(field + 2);
  let next = field - 4;
  return [24, 20, 42].map((position) => {
    const value = zip.readUInt32LE(at + position);
    return value === IN_ZIP64_FIELD ? extra.readUIntLE((next += 8), 6) : value;
  });
}

function directoryOf(zip: Buffer): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const end = zip.lastIndexOf(DIRECTORY_END);
  if (end < 0) throw damaged();
  let at = zip.readUInt32LE(end + 16);
  if (at === IN_ZIP64_FIELD) at = zip.readUIntLE(zip.lastIndexOf('PK\x06\x06') + 48, 6);
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const [, packedSize, offset] = placementOf(zip, at, zip.subarray(nameEnd, extraEnd));
    const name = zip
      .toString('utf8', at + 46, nameEnd)
      .replaceAll('\\', '/')
      .toLowerCase();
    entries.set(name, {
      deflated: zip.readUInt16LE(at + 10) !== 0,
      checksum: zip.readUInt32LE(at + 16),
      packedSize,
      offset,
    });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

/** Reading outside the archive and a bad deflate stream both throw, and both mean damage. */
function refusingDamage<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw (error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE'
      ? tooLarge('unpackedBytes')
      : damaged();
  }
}

/**
 * A zip archive whose parts are inflated on demand, within one budget. The sizes it declares are not trusted,
 * which is why fflate's reader is not used: zlib can stop as soon as the real output passes the limit.
 */
export class Archive {
  private readonly entries: Map<string, Entry>;
  private budget: number = FILE_LIMITS.unpackedBytes;

  constructor(private readonly zip: Buffer) {
    this.entries = refusingDamage(() => directoryOf(zip));
  }

  has(path: string): boolean {
    return this.entries.has(path.toLowerCase());
  }

  read(path: string): Buffer {
    const entry = this.entries.get(path.toLowerCase());
    if (!entry) throw damaged();
    const { zip, budget } = this;
    const bytes = refusingDamage(() => {
      const start =
        entry.offset + 30 + zip.readUInt16LE(entry.offset + 26) + zip.readUInt16LE(entry.offset + 28);
      const packed = zip.subarray(start, start + entry.packedSize);
      return entry.deflated
        ? inflateRawSync(packed, { maxOutputLength: budget + 1, chunkSize: 1 << 18 })
        : packed;
    });
    this.budget -= Math.max(bytes.length, entry.packedSize);
    if (this.budget < 0) throw tooLarge('unpackedBytes');
    if (crc32(bytes) !== entry.checksum) throw damaged();
    return bytes;
  }
}
