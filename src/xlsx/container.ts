import { unzipSync } from "fflate";
import { LIMITS } from "../input/limits";

const ZIP = [0x50, 0x4b, 0x03];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const SAVE_AS = "Open it in Excel and save it as an Excel Workbook (.xlsx).";

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

export function isContainer(bytes: Uint8Array): boolean {
  return bytes.length === 0 || startsWith(bytes, ZIP) || startsWith(bytes, COMPOUND_FILE);
}

/** Why a file cannot be opened, as far as its outside tells; null if nothing speaks against it. Nothing is unpacked. */
export function faultOfFile(bytes: Uint8Array): string | null {
  if (bytes.length === 0) return "The file is empty. Save or download it again.";
  if (startsWith(bytes, COMPOUND_FILE)) {
    return new TextDecoder("utf-16le").decode(bytes).includes("Encrypt")
      ? "The file is encrypted. Open it in Excel, remove the password under File > Info, and save a copy."
      : `The file is an old .xls workbook, or is encrypted with a password. ${SAVE_AS}`;
  }
  if (!startsWith(bytes, ZIP))
    return `The file is not an .xlsx workbook, nor a table in a .csv or .tsv file. ${SAVE_AS}`;

  const parts: string[] = [];
  let unpacked = 0;
  let hidesItsSize = false;
  try {
    unzipSync(bytes, {
      filter: ({ name, size, originalSize }) => {
        parts.push(name);
        unpacked += originalSize;
        // The reader stops at a part's stated size, unless that is 0.
        hidesItsSize ||= originalSize === 0 && size > 64;
        return false;
      },
    });
  } catch {
    return "The file is cut short or damaged. Save or download it again.";
  }
  if (hidesItsSize) return "The file is damaged. Save or download it again.";
  if (unpacked > LIMITS.unpackedMegabytes * 1e6) {
    return `The file unpacks to ${Math.ceil(unpacked / 1e6)} MB, and the limit is ${LIMITS.unpackedMegabytes} MB. Copy the tender's sheets into a workbook of their own.`;
  }
  return parts.some((name) => /workbook\d*\.xml$/i.test(name)) ? null : `The file is not an .xlsx workbook. ${SAVE_AS}`;
}
