/** A cell, counted from 0. */
export interface Place {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

/** An error stops the run, a warning may change the order, and a notice says what was assumed. */
export type Severity = "error" | "warning" | "notice";

export interface Problem {
  readonly severity: Severity;
  readonly message: string;
  readonly cell: Place | null;
  /** Where one problem stands for many: their cells, the first among them. */
  readonly cells?: readonly Place[];
}

export function problem(severity: Severity, message: string, cell: Place | null = null): Problem {
  return { severity, message, cell };
}

export function columnLetters(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

export function quotedSheet(sheet: string): string {
  return /^[A-Za-z_]+$/.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
}

/** As Excel writes it: Offers!E8, or 'Vendor Ratings'!E5. */
export function addressOf({ sheet, row, column }: Place): string {
  return `${quotedSheet(sheet)}!${columnLetters(column)}${row + 1}`;
}
