import { mentions } from "../lexicon/words";
import { cellProblem } from "../../problems/cells";
import { formatNumber } from "../../method/words";
import type { Place, Problem } from "../../method/problem";
import { isNothing, isOdd, type Block, type Cell, type Entry } from "./cells";
import { LIMITS } from "../limits";
import type { Currencies } from "./currencies";
import { currencyOfFormat, isPercentFormat } from "./formats";
import { splitHeader, type HeaderText } from "./headerText";
import { PIECES, unitOf } from "./units";
import { currencyCalled, isSameCurrency, parseNumberText, type DecimalMark } from "./numberText";
import { figureIn } from "./quantityText";

import type { Problems } from "../problems";

/** What belongs in a cell. */
export interface Figure {
  /** For messages, such as "price". */
  readonly what: string;
  /** A `count` is a whole `quantity`. Money comes back in the tender's currency. */
  readonly kind: "money" | "count" | "quantity" | "measure";
  /** Whether the caller sees to a unit in the header. If not, one is pointed out. */
  readonly takesUnit?: boolean;
  /** Default: 0. */
  readonly min?: number;
  readonly max?: number;
}

export function looksLikeNumber(cell: Cell): boolean {
  return typeof cell === "number" || (typeof cell === "string" && parseNumberText(cell) !== null);
}

/** Whether a figure is typed or shown with a percent sign. */
export function isPercentage({ cell, format }: Entry): boolean {
  return isPercentFormat(format) || (typeof cell === "string" && cell.includes("%"));
}

/** The decimal mark on which all texts that leave no doubt agree. */
export function decimalMarkOf(cells: Iterable<Cell>, usual: DecimalMark | null = null): DecimalMark | null {
  const marks = new Set<string>();
  for (const cell of cells) {
    const fitting = typeof cell === "string" ? Object.keys(figureIn(cell)?.values ?? {}) : [];
    if (fitting.length === 1) marks.add(fitting[0]);
  }
  return marks.size === 1 ? ([...marks][0] as DecimalMark) : marks.size === 0 ? usual : null;
}

/** An amount of money as it was given. */
export interface Amount {
  readonly value: number;
  /** "" if it names none. */
  readonly currency: string;
  /** What one unit of that is worth in the tender's currency. */
  readonly rate: number;
}

/** Where readers report, and what they share. */
export interface Ledger {
  readonly problems: Problems;
  readonly currencies: Currencies;
}

const NO_HEADERS: readonly Entry[] = [];

/**
 * Reads the numbers of one range. A bad cell gets an error and is read as NaN, which fails every later comparison,
 * so that one mistake does not cause further messages.
 */
export class Figures {
  private mark?: DecimalMark | null;
  private readonly said = new Map<readonly Entry[], Pick<HeaderText, "currency" | "scale">>();
  private readonly problems: Problems;

  constructor(
    /** All cells of the range where numbers belong. */
    private readonly cells: () => Iterable<Cell>,
    private readonly ledger: Ledger,
    private readonly block: Pick<Block, "emptyMayBeZero" | "decimalMark"> = {},
  ) {
    this.problems = ledger.problems;
  }

  /** Null if the cell is empty. */
  optional(entry: Entry, figure: Figure): number | null {
    return isNothing(entry.cell) ? null : this.required(entry, figure);
  }

  required(entry: Entry, figure: Figure): number {
    if (figure.kind !== "money") return this.numberIn(entry, figure);
    const { value, rate } = this.amount(entry, figure);
    return value * rate;
  }

  /** `named` is a cell that names its currency, and `usual` the currency where nothing does. */
  amount(entry: Entry, figure: Figure, named?: Entry, usual = ""): Amount {
    const value = this.numberIn(entry, figure);
    const currency = value > 0 ? this.currencyOf(entry, named, usual) : "";
    const { currencies } = this.ledger;
    return { value, currency: currencies.nameOf(currency), rate: currencies.rateOf(currency, entry.place) };
  }

  /** By its text, else by the cell that names it, its header or its format. "" if none of them has one. */
  currencyOf({ cell, place, format, headers = NO_HEADERS }: Entry, named?: Entry, usual = ""): string {
    const inText = typeof cell === "string" ? parseNumberText(cell)?.currency : "";
    const beside = typeof named?.cell === "string" ? currencyCalled(named.cell) : "";
    if (named && !beside && !isNothing(named.cell) && named.cell !== 0)
      this.problems.add(cellProblem("not-a-currency", named.place, named.cell));
    const above = (this.said.get(headers) ?? saidBy(headers)).currency;
    const shown = format ? currencyOfFormat(format) : "";
    const first = inText || beside || above || shown;
    if (!first) return usual;
    const others = [beside, above, shown].filter(Boolean);
    const other = others.find((currency) => !isSameCurrency(currency, first));
    if (other) this.problems.group(cellProblem("two-currencies", place, first, other));
    // A sign such as $ may stand for several currencies, and a code beside it says which.
    return (
      [first, ...others, usual].find((currency) => /^[A-Z]{3}$/.test(currency) && isSameCurrency(currency, first)) ??
      first
    );
  }

  private numberIn({ cell, place, headers = NO_HEADERS }: Entry, figure: Figure): number {
    if (typeof cell !== "number" && isNothing(cell)) {
      if (this.block.emptyMayBeZero && !figure.min) return 0;
      this.problems.add(cellProblem("figure-missing", place, figure.what));
      return NaN;
    }
    const value = this.valueOf(cell, place, figure);
    const scale = figure.kind === "measure" ? 1 : this.scaleUnder(headers, figure);
    const checked =
      typeof value === "number"
        ? withinBounds(scale === 1 ? value : Number((value * scale).toPrecision(15)), place, figure)
        : value;
    if (typeof checked === "number") return checked;
    // One cause is named once, however many cells it spoils.
    if (checked.code === "ambiguous-figure" || (isOdd(cell) && cell.kind === "unsaved"))
      this.problems.group(checked, place?.sheet);
    else this.problems.add(checked);
    return NaN;
  }

  /** Whatever else a header says in brackets is pointed out, once for its column. */
  private scaleUnder(headers: readonly Entry[], { what, kind, takesUnit }: Figure): number {
    if (!this.said.has(headers)) {
      this.said.set(headers, saidBy(headers));
      headers.forEach(({ cell, place }) => {
        const { unit, unknown, bare } = splitHeader(typeof cell === "string" ? cell : "");
        const isIdle =
          takesUnit ||
          unit === "" ||
          (kind !== "money" && unitOf(unit).kind === PIECES && unitOf(unit).size === 1) ||
          (what === "price" && /^(unit|each)$/i.test(unit));
        // A vendor's name may hold anything in brackets.
        const telling = unknown.filter(
          (words) =>
            !USUAL_ASIDE.test(words) &&
            !(mentions(words, "tax") && mentions(words, "including", "excluding")) &&
            (what === "price" || !/^(total|ct)$/i.test(words)) &&
            (NAMES_FIGURES.test(bare) || /\bper\b|\/|\p{Sc}|%/u.test(words)),
        );
        const [unread] = [...(isIdle ? [] : [unit]), ...telling];
        if (unread) this.problems.add(cellProblem("header-not-regarded", place, cell, what, unread));
      });
    }
    return this.said.get(headers)?.scale ?? 1;
  }

  /** The number, or what is wrong. */
  private valueOf(cell: Cell, place: Place | null, { what, kind }: Figure): number | Problem {
    if (typeof cell === "number") return cell;
    if (isOdd(cell)) return cellProblem("odd-cell", place, cell, what);
    const text = typeof cell === "string" ? parseNumberText(cell) : null;
    if (
      !text ||
      (text.isPercentage && kind !== "measure") ||
      (text.currency && (kind === "count" || kind === "quantity"))
    ) {
      return cellProblem("not-a-figure", place, cell, what);
    }
    const { ".": withPoint, ",": withComma } = text.values;
    if (withPoint === undefined || withComma === undefined || withPoint === withComma)
      return withPoint ?? (withComma as number);
    if (this.mark === undefined) this.mark = decimalMarkOf(this.cells(), this.block.decimalMark);
    if (this.mark) return this.mark === "." ? withPoint : withComma;
    return cellProblem("ambiguous-figure", place, cell, what, withPoint, withComma);
  }
}

const NAMES_FIGURES =
  /price|cost|rate|fee|charge|spend|value|budget|amount|total|qty|quantity|units|stock|demand|order|size|\b(min|max)/i;
const USUAL_ASIDE =
  /^(list|mrp|msrp|rrp|landed|delivered|gross|final|min|max|minimum|maximum|last|old|previous|current|(last|previous) year|available|20\d\d)$/i;

function saidBy(headers: readonly Entry[]): Pick<HeaderText, "currency" | "scale"> {
  const texts = headers.flatMap(({ cell }) => (typeof cell === "string" ? splitHeader(cell) : []));
  return {
    currency: texts.find(({ currency }) => currency)?.currency ?? "",
    scale: texts.find(({ scale }) => scale !== 1)?.scale ?? 1,
  };
}

/** The number, or what is wrong. */
function withinBounds(
  value: number,
  place: Place | null,
  { what, kind, min = 0, max = LIMITS.figure }: Figure,
): number | Problem {
  if (!Number.isFinite(value)) return cellProblem("figure-unusable", place, what);
  // A formula such as 100 × 1.1 misses the whole number in its last binary digit.
  const tidied = Math.abs(value - Math.round(value)) <= 1e-14 * Math.abs(value) ? Math.round(value) + 0 : value;
  if (tidied < min || tidied > max) {
    const allowed =
      max < LIMITS.figure
        ? `from ${formatNumber(min)} to ${formatNumber(max)}`
        : tidied < min
          ? `of ${min} or more`
          : `up to ${formatNumber(max)}`;
    return cellProblem("figure-out-of-range", place, what, value, allowed);
  }
  return kind === "count" && !Number.isInteger(tidied) ? cellProblem("figure-not-whole", place, what, value) : tidied;
}
