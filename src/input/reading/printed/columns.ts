import { bestBy, mean } from "../../../method/lists";
import { isPercentage } from "../../cells/figures";
import { textOf } from "../../cells/names";
import { parseNumberText } from "../../cells/numberText";
import { splitPrice } from "../../cells/quantityText";
import { priceKindOf } from "../../lexicon/cellWords";
import { mentions } from "../../lexicon/words";
import { HIGHEST_USUAL_RATE } from "../../pricing/charges/taxAmounts";
import { tellsStock } from "../../pricing/stockWords";
import { canReach } from "../../pricing/workings";
import { at, comesTo, isNear } from "../evidence/arithmetic";
import type { Candidate } from "../propose/candidate";
import { isMeant, type Column } from "../propose/columns";
import type { ColumnReading } from "../reading";
import type { Role } from "../roles";
import type { Ledger } from "./ledger";
import type { Posted } from "./postings";
import { isTaxed } from "./totals";

/** The roles that say what the goods are and whether they can be had. Each of the others may change what they cost. */
const DESCRIBING: readonly Role[] = [
  "product",
  "code",
  "quantity",
  "unit",
  "lot",
  "brand",
  "currency",
  "detail",
  "stock",
  "status",
  "min order",
];
const COUNTING: readonly Role[] = ["price per", "units per pack", "pack size", "min order", "max", "performance"];
const ADDED = ["discount", "freight", "tax"] as const;
const MOST_FREIGHT = 10;

export const linesOf = ({ postings }: Ledger): Ledger["postings"] => postings.filter(({ as }) => as === "line");

export function withRole({ scene, columns }: Candidate, ...roles: Role[]): Column[] {
  return scene.columns.filter(({ index }) => roles.includes(columns[index]?.role ?? "ignore"));
}

/** Whether the header over the amounts speaks of tax, or the quote also gives their total without it. */
function holdsTax({ scene: { columns } }: Candidate, { postings, goods, column }: Ledger): boolean {
  const isNet = ({ as, entry }: Posted): boolean => as !== "line" && entry.figures.some((own) => isTaxed(own, goods));
  return mentions(columns[column]?.text ?? "", "tax", "including", "gross") || postings.some(isNet);
}

/** Whether each line comes to its amount under a candidate's roles. */
export function agrees(candidate: Candidate, ledger: Ledger): boolean {
  const first = (role: Role): Column | undefined => withRole(candidate, role)[0];
  const [price, quantity, total] = [first("price"), first("quantity"), first("total")];
  const [times, per, pack] = [first("times"), first("price per"), first("units per pack")];
  const isGross = holdsTax(candidate, ledger);
  return linesOf(ledger).every(({ entry: { row, amount } }) => {
    const figure = (column: Column | undefined): number => at(column?.values ?? [], row);
    const each = figure(price);
    if (!(each > 0)) return isNear(figure(total), amount) && !per;
    const count = ((figure(quantity) || 1) * (figure(times) || 1)) / (figure(per) || 1);
    const charges = ADDED.flatMap((charge) =>
      withRole(candidate, charge).flatMap((column) => (figure(column) ? { charge, value: figure(column) } : [])),
    );
    return [count, count / figure(pack), Math.ceil(count / figure(pack))].some(
      (own) =>
        comesTo(each, own, amount) ||
        (isGross && isTaxed(each * own, amount)) ||
        (charges.length > 0 && canReach(amount, own, each, charges)),
    );
  });
}

function isReadable(index: number, { scene: { grid }, outline }: Candidate): boolean {
  return outline.lines.every((row) => {
    const cell = grid.cell(row, index);
    return (
      typeof cell !== "string" ||
      priceKindOf(cell) !== "figure" ||
      parseNumberText(splitPrice(cell)?.amount ?? cell) !== null
    );
  });
}

/** Nobody can retype a cell of a PDF, so a column that cannot be what its header says must not stop the reading. */
function isUsable(role: Role, { index, values, isNumeric, sample }: Column, candidate: Candidate): boolean {
  const { scene, outline } = candidate;
  const [money] = [...withRole(candidate, "total"), ...withRole(candidate, "price")];
  const fits = (most: (amount: number) => number): boolean =>
    outline.lines.every(
      (row) =>
        !(
          Math.abs(at(values, row)) >
          (isPercentage(scene.grid.entry(row, index)) ? HIGHEST_USUAL_RATE : most(at(money?.values ?? [], row)))
        ),
    );
  if (role === "price") return money?.index === index || isReadable(index, candidate);
  if (COUNTING.includes(role))
    return outline.lines.every((row) => /^[\d.,]*$/.test(textOf(scene.grid.cell(row, index))));
  if (role === "tax")
    return (
      (isNumeric || (sample.some((text) => text.includes("%")) && sample.every((text) => mentions(text, "tax")))) &&
      fits((amount) => HIGHEST_USUAL_RATE * Math.max(100, amount))
    );
  // A code for customs is far larger.
  if (role === "freight") return isNumeric && fits((amount) => MOST_FREIGHT * amount);
  if (role === "stock")
    return outline.lines.map((row) => scene.grid.words(row, index)).every((words) => words === "" || tellsStock(words));
  return role !== "discount" || isNumeric;
}

/** A better column to say what is bought, where the one that was taken has gaps or hardly any words. */
function descriptionsOf(candidate: Candidate): Column | undefined {
  const { scene, outline } = candidate;
  const lettersIn = ({ index }: Column): number =>
    mean(outline.lines.map((row) => scene.grid.words(row, index).replace(/\P{L}/gu, "").length));
  const isFilled = ({ index }: Column): boolean => outline.lines.every((row) => !scene.grid.isEmpty(row, index));
  const { product } = outline;
  const hasGaps = product !== null && !isFilled(product) && withRole(candidate, "code").length === 0;
  const others = withRole(candidate, "ignore", "code", "detail").filter(
    (own) => !own.pin && (!hasGaps || isFilled(own)),
  );
  const best = bestBy(others, lettersIn);
  const isBare = !product || (!product.pin && (hasGaps || lettersIn(product) <= 1));
  return isBare && best && lettersIn(best) > (product ? 2 : 0) ? best : undefined;
}

function reading(candidate: Candidate, roleOf: (role: Role, column: Column) => Role): ColumnReading[] {
  return candidate.scene.columns.map((column) => {
    const own = candidate.columns[column.index] ?? { role: "ignore", vendor: "" };
    return column.pin ? own : { role: roleOf(own.role, column), vendor: "" };
  });
}

/** The column whose figures, times the quantities, are the lines' amounts. */
function plainPriceOf(candidate: Candidate, ledger: Ledger): Column | undefined {
  const { scene, outline } = candidate;
  const givesAll = ({ values }: Column): boolean => {
    const priced = linesOf(ledger).filter(({ entry }) => at(values, entry.row) > 0);
    const gives = ({ entry: { row, amount } }: Posted): boolean =>
      comesTo(at(values, row), at(outline.quantity?.values ?? [], row) || 1, amount);
    return priced.length > 0 && priced.every(gives);
  };
  const prices = scene.columns.filter(
    (column) =>
      column.index !== ledger.column &&
      column !== outline.quantity &&
      isReadable(column.index, candidate) &&
      givesAll(column),
  );
  return bestBy(prices, (column) => column.figures + Number(isMeant(column, "price")) / 2);
}

/** Of a price with tax and one without, or one before its discount and one after, the latter counts. */
function netPriceOf(candidate: Candidate, ledger: Ledger): Column | undefined {
  const { lines } = candidate.outline;
  const [price] = withRole(candidate, "price");
  if (!price || price.pin) return undefined;
  const isNet = ({ values }: Column): boolean => lines.every((row) => isTaxed(at(values, row), at(price.values, row)));
  const untaxed = holdsTax(candidate, ledger) ? withRole(candidate, "ignore").find(isNet) : undefined;
  const isLast = withRole(candidate, "total").at(-1)?.index === ledger.column;
  const plain = isLast && withRole(candidate, "discount").length > 0 ? plainPriceOf(candidate, ledger) : undefined;
  const isLower = lines.every((row) => !(at(plain?.values ?? [], row) > at(price.values, row)));
  return untaxed ?? (isLower ? plain : undefined);
}

export function usableColumns(candidate: Candidate, ledger?: Ledger): ColumnReading[] {
  const [net, described] = [ledger && netPriceOf(candidate, ledger), descriptionsOf(candidate)];
  // Beside a price that gives each amount as it stands, a discount only tells how that price came about.
  const isPlain = ledger !== undefined && net !== undefined && net === plainPriceOf(candidate, ledger);
  return reading(candidate, (role, column) => {
    if (described && (column === described || role === "product")) return column === described ? "product" : "ignore";
    if (net && (column === net || role === "price")) return column === net ? "price" : "ignore";
    return (isPlain && role === "discount") || !isUsable(role, column, candidate) ? "ignore" : role;
  });
}

/** The amounts as each line's total, with the price that gives them all, if there is one. */
export function columnsByAmounts(candidate: Candidate, ledger: Ledger): ColumnReading[] {
  const price = plainPriceOf(candidate, ledger);
  return reading(candidate, (role, column) => {
    if (column.index === ledger.column) return "total";
    if (column === price) return "price";
    return DESCRIBING.includes(role) && isUsable(role, column, candidate) ? role : "ignore";
  });
}

/** The candidate with each column that it does not read taken for a discount, which the amounts may then bear out. */
export function withDiscountsTried(candidate: Candidate): Candidate[] {
  const open = withRole(candidate, "ignore").filter(({ isNumeric, pin }) => isNumeric && !pin);
  return open.map(({ index }) => ({
    ...candidate,
    columns: candidate.columns.with(index, { role: "discount", vendor: "" }),
  }));
}
