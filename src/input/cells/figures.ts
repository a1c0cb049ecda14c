import { formatNumber } from "../../method/words";
import { isNothing, isOdd, quoted, type Cell, type Entry } from "./cells";
import { LIMITS } from "../limits";
import { isSameCurrency, parseNumberText, type DecimalMark } from "./numberText";
import { describeOdd } from "./oddCells";
import type { Problems } from "../problems";

/** What belongs in a cell. */
export interface Figure {
  /** For messages, such as "price". */
  readonly what: string;
  readonly kind: "money" | "count" | "measure";
  /** Default: 0. */
  readonly min?: number;
  readonly max?: number;
}

export function looksLikeNumber(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && parseNumberText(cell) !== null);
}

/** The decimal mark on which all texts that leave no doubt agree. */
function decimalMarkOf(cells: Iterable<Cell>): DecimalMark | null {
  const marks = new Set<string>();
  for (const cell of cells) {
    const fitting = typeof cell === "string" ? Object.keys(parseNumberText(cell)?.values ?? {}) : [];
    if (fitting.length === 1) marks.add(fitting[0]);
  }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : null;
}

/**
 * Reads the numbers of one range. A bad cell gets an error and is read as NaN, which fails every later comparison,
 * so that one mistake does not cause further messages.
 */
export class Figures {
  private mark?: DecimalMark | null;
  private currency = "";

  constructor(
    /** All cells of the range where numbers belong. */
    private readonly cells: () => Iterable<Cell>,
    private readonly problems: Problems,
    private readonly emptyMayBeZero = false,
  ) {}

  /** Null if the cell is empty. */
  optional(entry: Entry, figure: Figure): number | null {
    if (isNothing(entry.cell)) return null;
    const value = this.valueOf(entry.cell, figure);
    const checked = typeof value === "string" ? value : withinBounds(value, figure);
    if (typeof checked === "number") return checked;
    this.problems.error(checked, entry.place);
    return NaN;
  }

  required(entry: Entry, figure: Figure): number {
    const value = this.optional(entry, figure);
    if (value !== null || (this.emptyMayBeZero && !figure.min)) return value ?? 0;
    this.problems.error(`The ${figure.what} is missing. Enter a number.`, entry.place);
    return NaN;
  }

  /** The number, or what is wrong. */
  private valueOf(cell: Cell, { what, kind }: Figure): number | string {
    if (typeof cell === "number") return cell;
    if (isOdd(cell)) return describeOdd(cell, what);
    const text = typeof cell === "string" ? parseNumberText(cell) : null;
    if (!text || (text.isPercentage && kind !== "measure") || (text.currency && kind === "count")) {
      return `${quoted(cell)} cannot be read as the ${what}. Enter a plain number.`;
    }
    if (kind === "money" && text.currency && !isSameCurrency((this.currency ||= text.currency), text.currency)) {
      return `${quoted(cell)} is in ${text.currency}, but an earlier amount is in ${this.currency}. Convert all amounts to one currency.`;
    }
    const { ".": withPoint, ",": withComma } = text.values;
    if (withPoint === undefined || withComma === undefined || withPoint === withComma)
      return withPoint ?? (withComma as number);
    if (this.mark === undefined) this.mark = decimalMarkOf(this.cells());
    if (this.mark) return this.mark === "." ? withPoint : withComma;
    return `${quoted(cell)} is text, and could mean ${withPoint} or ${withComma}. Enter the ${what} as a number, without a thousands separator.`;
  }
}

/** The number, or what is wrong. */
function withinBounds(value: number, { what, kind, min = 0, max = LIMITS.figure }: Figure): number | string {
  if (!Number.isFinite(value)) return `This ${what} is not a usable number. Enter it again.`;
  // A formula such as 100 × 1.1 misses the whole number in its last binary digit.
  const tidied = Math.abs(value - Math.round(value)) <= 1e-14 * Math.abs(value) ? Math.round(value) + 0 : value;
  if (tidied < min || tidied > max) {
    const allowed =
      max < LIMITS.figure
        ? `from ${formatNumber(min)} to ${formatNumber(max)}`
        : tidied < min
          ? `of ${min} or more`
          : `up to ${formatNumber(max)}`;
    return `The ${what} cannot be ${value}. Enter a number ${allowed}.`;
  }
  return kind === "count" && !Number.isInteger(tidied)
    ? `The ${what} cannot be ${value}. Enter a whole number.`
    : tidied;
}
