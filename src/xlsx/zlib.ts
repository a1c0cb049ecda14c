// Node's zlib packs and unpacks several times as fast as fflate, which serves browsers and Node before 20.16.
import type * as Zlib from "node:zlib";
import { ZipDeflate, ZipPassThrough, type UnzipFileInfo } from "fflate";

const zlib = (globalThis as { process?: Partial<NodeJS.Process> }).process?.getBuiltinModule?.("node:zlib");

const DEFLATED = 8;
// Higher levels take twice the time, and save little.
const LEVEL = 1;
const SIGNATURES = { end: 0x06054b50, entry: 0x02014b50, part: 0x04034b50 } as const;

/** A part of a zip file, and its place in the file's directory. */
export interface ZipEntry extends UnzipFileInfo {
  readonly index: number;
}

/** Where a part's packed bytes start, which fflate does not tell. It throws at the long offsets of Zip64. */
function startOf(zip: Uint8Array, index: number): number {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length);
  const [short, long] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  let end = zip.length - 22;
  while (long(end) !== SIGNATURES.end) end--;
  let entry = long(end + 16);
  for (let i = 0; i < index; i++) entry += 46 + short(entry + 28) + short(entry + 30) + short(entry + 32);
  const part = long(entry + 42);
  if (long(entry) !== SIGNATURES.entry || long(part) !== SIGNATURES.part) throw new Error("The part is elsewhere.");
  return part + 30 + short(part + 26) + short(part + 28);
}

/** Null without zlib, and for a part that is in any way unusual. */
export function unpackedByZlib(
  zip: Uint8Array,
  { index, compression, size, originalSize }: ZipEntry,
): Uint8Array | null {
  if (!zlib || compression !== DEFLATED) return null;
  try {
    const start = startOf(zip, index);
    const sizes = { maxOutputLength: originalSize, chunkSize: originalSize + zlib.constants.Z_MIN_CHUNK };
    const { buffer, byteOffset, length } = zlib.inflateRawSync(zip.subarray(start, start + size), sizes);
    return length === originalSize ? new Uint8Array(buffer, byteOffset, length) : null;
  } catch {
    return null;
  }
}

/** Each piece is packed on its own and ends on a whole byte, so that the next can follow it. */
class ZlibPart extends ZipPassThrough {
  override compression = DEFLATED;

  protected override process(piece: Uint8Array, isLast: boolean): void {
    const { constants, deflateRawSync } = zlib as typeof Zlib;
    const finishFlush = isLast ? constants.Z_FINISH : constants.Z_SYNC_FLUSH;
    this.ondata(null, deflateRawSync(piece, { level: LEVEL, finishFlush }), isLast);
  }
}

/** A part of a zip file, which is packed as it is pushed. */
export function packingPart(name: string): ZipPassThrough | ZipDeflate {
  return zlib ? new ZlibPart(name) : new ZipDeflate(name, { level: LEVEL, mem: 4 });
}
