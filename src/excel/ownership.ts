import type { Area } from "../input/cells/cells";
import { digestOf } from "../method/digest";
import type { Inquiry, View } from "./inquiry";

const PROPERTY = "VendorMix";

/** What a result sheet remembers, in a custom property. Workbooks keep it, so its fields are permanent. */
export interface Mark {
  readonly format: 1;
  /** Which result it shows, such as "Result Order". */
  readonly shows: string;
  /** Its name when it was written. A copy or a renamed sheet has another, and is the user's. */
  readonly name: string;
  /** Of its cells as they were written. Null while it is incomplete. */
  readonly cells: string | null;
  /** Of the tender that it was computed from. */
  readonly stamp: string;
}

function parseMark(text: string): Mark | null {
  try {
    return JSON.parse(text) as Mark | null;
  } catch {
    return null;
  }
}

/** Returns what gives the mark after the sync. */
export function loadMark(sheet: Excel.Worksheet): () => Mark | null {
  const property = sheet.customProperties.getItemOrNullObject(PROPERTY).load("value");
  return () => (property.isNullObject ? null : parseMark(property.value));
}

export function setMark(sheet: Excel.Worksheet, mark: Mark): void {
  sheet.customProperties.add(PROPERTY, JSON.stringify(mark));
}

export const FORMULAS: View<(string | number | boolean)[]> = {
  properties: ["formulas"],
  rowsOf: ({ formulas }) => formulas as (string | number | boolean)[][],
};

/** What each area holds, as Excel gives it back. They start at A1, for which `titles` stand in. */
export async function digestCells(
  inquiry: Inquiry,
  areas: readonly Area[],
  titles?: readonly string[],
): Promise<string[]> {
  const contents = await inquiry.rowsIn(areas, FORMULAS);
  return contents.map((rows, i) => {
    if (titles) rows[0][0] = titles[i];
    // A file keeps 15 digits of what was written with 17.
    const textOf = (cell: string | number | boolean): string =>
      typeof cell === "number" ? cell.toPrecision(11) : String(cell);
    return digestOf(
      rows.flatMap((cells, row) =>
        cells.flatMap((cell, column) => (cell === "" ? [] : `${row},${column}:${textOf(cell)}\n`)),
      ),
    );
  });
}
