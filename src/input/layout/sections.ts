import { isBlank } from "../cells/cells";
import { keyOf, textOf } from "../cells/names";
import type { LineRow } from "./layout";
import type { RowView } from "./rowKinds";

export interface Heading {
  readonly row: number;
  readonly label: string;
}

const LOT_WORD =
  /^\W*(lot|los|section|schedule|alternate|alternative|alt|additive|add|option|base bid|part|package|group|phase|bill|division)\b/i;
const NOTE = /^\s*([*†^(]|notes?\b|n\.?b\b|remarks?\b|see\b|please\b|\p{Ll})|\S+(\s+\S+){3,}[.!]$/u;
const CONTINUED = /[\s,–-]*\(?\b(continued|cont['’]?d?)\b\.?\)?\s*$/i;

export function isLotName(label: string): boolean {
  return LOT_WORD.test(label);
}

/** Words on a row of their own start a lot, unless they read as a note or as the rest of a description. */
export function mayHead(label: string): boolean {
  return isLotName(label) || !NOTE.test(label);
}

/** The lot that each heading starts. Where lots have headings of their own inside them, only the lots count. */
function lotsUnder(headings: readonly Heading[], lines: readonly number[], isLong: boolean): Heading[] {
  const firstLines = headings.map(({ row }) => lines.find((line) => line > row));
  const isOuter = (i: number): boolean => firstLines[i] !== undefined && firstLines[i] === firstLines[i + 1];
  const isLot = ({ label }: Heading): boolean => isLotName(label);
  const hasLevels =
    headings.filter(isLot).length > 1 &&
    headings.some((heading, i) => isOuter(i) && isLot(heading) && !isLot(headings[i + 1]));
  const starting = headings.filter(
    (heading, i) => firstLines[i] !== undefined && (hasLevels ? isLot(heading) : !isOuter(i)),
  );
  // Two sections with one heading are two lots, unless the second follows straight on, as after a page break.
  // A long table may go through the same sections for each vendor.
  const counts = new Map<string, number>();
  let last = "";
  return starting.map(({ row, label }) => {
    const name = label.replace(CONTINUED, "").replace(/\s*:$/, "");
    const key = keyOf(name);
    if (!isLong && key !== last && !CONTINUED.test(label)) counts.set(key, (counts.get(key) ?? 0) + 1);
    last = key;
    return { row, label: (counts.get(key) ?? 1) > 1 ? `${name} (${counts.get(key)})` : name };
  });
}

/** Each line's lot: from the Lot column, where a name may stand once for the rows below it, or from the headings. */
export function withLots(view: RowView, lines: readonly number[], headings: readonly Heading[]): LineRow[] {
  const own = lines.map((row) => view.cell(row, "lot"));
  if (own.some((cell) => !isBlank(cell))) {
    const isWrittenOnce = own.every((cell, i) => isBlank(cell) || cell !== own[i - 1]);
    let latest = "";
    return lines.map((row, i) => ({
      row,
      lot: isBlank(own[i]) && isWrittenOnce ? latest : (latest = textOf(own[i])),
    }));
  }
  const lots = lotsUnder(
    headings,
    lines,
    lines.some((row) => view.hasVendor(row)),
  );
  let next = 0;
  return lines.map((row) => {
    while (next < lots.length && lots[next].row < row) next++;
    return { row, lot: lots[next - 1]?.label ?? "" };
  });
}
