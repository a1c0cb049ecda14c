import { Unzlib } from "fflate";

/** Deflate packs at most about a thousand to one, so a piece of this size unpacks to some megabytes. */
const PIECE = 8192;
/** The dictionary before a stream says whether it is a picture. */
const LONGEST_DICTIONARY = 600;

function unpackedSize(packed: Uint8Array, most: number): number {
  let size = 0;
  const unpacker = new Unzlib((piece) => (size += piece.length));
  try {
    for (let at = 0; at < packed.length && size <= most; at += PIECE) unpacker.push(packed.subarray(at, at + PIECE));
  } catch {
    // It is not packed, or is packed in another way.
  }
  return size;
}

/** Whether a page, a font or the like would unpack to more than `most` bytes. Nothing that is unpacked here is kept. */
export function hasHugeStream(bytes: Uint8Array, most: number): boolean {
  const text = new TextDecoder("latin1").decode(bytes);
  for (const { index, 0: keyword } of text.matchAll(/(?<!end)stream\r?\n/g)) {
    const start = index + keyword.length;
    const end = text.indexOf("endstream", start);
    if (end < 0) return false;
    const dictionary =
      text
        .slice(Math.max(0, index - LONGEST_DICTIONARY), index)
        .split(/\bobj\b/)
        .at(-1) ?? "";
    // Pictures are never unpacked, and a short stream cannot grow so large.
    if (/\/Subtype\s*\/Image/.test(dictionary) || (end - start) * 1100 < most) continue;
    if (unpackedSize(bytes.subarray(start, end), most) > most) return true;
  }
  return false;
}
