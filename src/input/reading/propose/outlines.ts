import { partsOf } from "../evidence/derived";
import { distinct, mean } from "../../../method/lists";
import { keyOf, spellingOf } from "../../cells/names";
import { parseNumberText } from "../../cells/numberText";
import { isLumpSum } from "../../cells/quantityText";
import { isUnit } from "../../cells/units";
import { looksLikeFirm } from "../../lexicon/firms";
import { senseOf, type Meaning } from "../../lexicon/senses";
import { at, comesTo, holdsMostly, isSerial, tally } from "../evidence/arithmetic";
import { ALIKE, likeness, spreadOver } from "../evidence/likeness";
import type { Role } from "../roles";
import { isHinted, isMeant, type Column, type Scene } from "./columns";

/** The three columns that give a table its shape. All else follows from them. */
export interface Outline {
  readonly product: Column | null;
  readonly quantity: Column | null;
  /** The column of bidders in a long table. */
  readonly vendor: Column | null;
  /** The rows that look like lines. */
  readonly lines: readonly number[];
  /** What speaks for the three columns, each on its own. */
  readonly score: number;
}

interface Option {
  readonly column: Column | null;
  readonly score: number;
}

export function shareOf<T>(values: readonly T[], test: (value: T) => boolean): number {
  return values.length > 0 ? values.filter(test).length / values.length : 0;
}

/** For a header that says the meaning, for one that hints at it, and against one that says something else. */
function byHeader({ sense, hint }: Column, meaning: Meaning, weight: number): number {
  if (sense) return sense.meaning === meaning ? weight - 0.6 * sense.rank : -weight;
  return hint ? (hint.meaning === meaning ? weight / 2 : -weight / 4) : 0;
}

function asProduct(column: Column, { data, grid, hints }: Scene): number {
  const { sample, words, figures, index } = column;
  const names = distinct(sample);
  // A corner may say Vendor for the names beside it.
  const mayHeadLines =
    isMeant(column, "code", "aside", "quantity") || (isMeant(column, "vendor") && column.sense?.rank === 0);
  const header = mayHeadLines ? -0.5 : byHeader(column, "product", 3.5);
  if (words < figures)
    return header - 1.5 + (isMeant(column, "code") ? -(column.sense?.rank ?? 0) : isMeant(column, "product") ? 0 : -9);
  const letters = mean(
    names.map((name) => name.replace(/[^\p{L}]/gu, "").length * (/\p{ASCII}/u.test(name.charAt(0)) ? 1 : 2)),
  );
  const demanded = hints.products
    ? shareOf(spreadOver(data, 60), (row) => hints.products?.has(keyOf(grid.cell(row, index))) ?? false)
    : 0;
  return (
    header +
    4 * demanded +
    Math.min(1.5, letters / 8) +
    Math.min(1, (2 * words) / data.length) +
    1.5 * Math.min(1, names.length / Math.min(sample.length, 8)) -
    4 * shareOf(names, looksLikeFirm) -
    3 * shareOf(names, isUnit) -
    index / 50
  );
}

/** How many of the other columns are this one times a third. */
function productsWith(column: Column, { columns, data }: Scene): number {
  const others = columns.filter((other) => other !== column && other.isNumeric).slice(0, 40);
  const rows = spreadOver(data, 40).filter((row) => at(column.values, row) > 0 && at(column.values, row) !== 1);
  const isProduct = (price: Column, total: Column): boolean =>
    holdsMostly(
      tally(rows, (row) => {
        const [each, all] = [at(price.values, row), at(total.values, row)];
        return each > 0 && all > 0 ? each !== 1 && comesTo(each, at(column.values, row), all) : null;
      }),
    );
  return others.filter((total) => others.some((price) => price !== total && isProduct(price, total))).length;
}

/** What headers that do not say Quantity are worth as one. */
const MAY_COUNT: Readonly<Partial<Record<Meaning, number>>> = {
  unit: 2.5,
  count: 0.5,
  times: 0.5,
  total: -2,
  amount: -2,
  stock: -3,
};

function asQuantity(column: Column, scene: Scene): number {
  const { items: data, grid, columns } = scene;
  const { values, index, sense } = column;
  const rows = spreadOver(data, 200).filter((row) => !Number.isNaN(at(values, row)));
  const texts = rows.map((row) => grid.cell(row, index)).filter((cell) => typeof cell === "string");
  const isOutranked =
    (isMeant(column, "unit") || sense?.concepts.has("min")) &&
    columns.some((other) => other !== column && isMeant(other, "quantity"));
  const header = isOutranked ? -2 : ((sense && MAY_COUNT[sense.meaning]) ?? byHeader(column, "quantity", 5));
  const products = productsWith(column, scene);
  const firstPrice = columns.find(
    (other) => other.isNumeric && other !== column && (isMeant(other, "price") || looksLikeFirm(other.text)),
  );
  const isSaid = isHinted(column, "quantity");
  // Round sums of money are whole numbers too, but they follow their rivals.
  const hasRival =
    !sense &&
    !isSaid &&
    products === 0 &&
    columns
      .slice(Math.max(0, index - 2), index + 3)
      .some(
        (other) => other !== column && other.isNumeric && !other.sense && likeness(values, other.values, data) >= ALIKE,
      );
  return (
    header +
    (products > 0 ? 2.5 + Math.min(2, products - 1) : 0) +
    (isMeant(column, "total") &&
    partsOf(
      values,
      columns.filter((other) => other.isNumeric && other.index < index && !other.sense),
      data,
    ).length > 0
      ? 5
      : 0) +
    (shareOf(rows, (row) => at(values, row) % 1 === 0) >= 0.6 ? 0.5 : isSaid ? 0 : -2.5) -
    (isSerial(values, data) && !isSaid && products === 0 ? 6 : 0) -
    (texts.some((text) => /^0\d/.test(text) || parseNumberText(text)?.currency) ? 5 : 0) -
    (looksLikeFirm(column.text) || scene.hints.vendors.has(keyOf(column.text)) ? 4 : 0) -
    (firstPrice && firstPrice.index < index && !isSaid ? 1.5 : 0) -
    (hasRival ? 2.5 : 0) -
    2 * (1 - Math.min(1, (2 * column.figures) / data.length)) -
    index / 25
  );
}

function asVendor(column: Column, { columns, hints, grid }: Scene): number {
  const names = distinct(column.sample);
  const isOneOfMany = columns.some(
    (other) =>
      other !== column && other.words > 0 && isMeant(other, "vendor") && other.sense?.rank === column.sense?.rank,
  );
  if (isMeant(column, "vendor") && isOneOfMany) return -9;
  if (names.length === 0)
    return isMeant(column, "vendor") &&
      column.figures > 0 &&
      distinct(Array.from(column.values)).length < column.figures / 2
      ? 1
      : -9;
  return (
    (column.sense?.concepts.has("bid") && !isMeant(column, "vendor")
      ? 1
      : isMeant(column, "aside") || (isMeant(column, "product") && column.sense?.rank === 2)
        ? -1
        : byHeader(column, "vendor", 4.5)) -
    // A PDF is mostly one vendor's own quote.
    (grid.block.file?.isPdf && !isMeant(column, "vendor") ? 4 : 1.5) +
    3 * shareOf(names, (name) => looksLikeFirm(name) || hints.vendors.has(spellingOf(name).key)) -
    4 * shareOf(names, (name) => isUnit(name) || senseOf(name) !== null)
  );
}

const MOST_OPTIONS = 3;
const OUT_OF_REACH = 4.5;

function optionsFor(
  role: Role,
  scene: Scene,
  fits: (column: Column) => boolean,
  weigh: (column: Column, scene: Scene) => number,
  none: number,
): Option[] {
  const pinned = scene.columns.filter(
    ({ pin, isNumeric }) => pin?.is === role && pin.name === "" && !(role === "vendor" && isNumeric && !pin.source),
  );
  const latest = pinned.toSorted((a, b) => (b.pin?.order ?? 0) - (a.pin?.order ?? 0))[0];
  if (latest) return [{ column: latest, score: 5 }];
  if (scene.pins.captions.some((caption) => caption.role === role)) return [{ column: null, score: 5 }];
  const open = scene.columns.filter((column) => !column.pin && fits(column)).slice(0, 60);
  const options = [...open.map((column) => ({ column, score: weigh(column, scene) })), { column: null, score: none }];
  const ranked = options.sort((a, b) => b.score - a.score);
  return ranked.filter(
    ({ score }, i) =>
      (i < MOST_OPTIONS || ranked[i]?.column === null) && score > (ranked[0]?.score ?? 0) - OUT_OF_REACH,
  );
}

/** In a long table each line meets several vendors, and each vendor several lines. */
function crossing(product: Column | null, vendor: Column, isBacked: boolean, { grid, data, repeats }: Scene): number {
  const rows = data.slice(0, 5000).filter((row) => !grid.isEmpty(row, vendor.index));
  const vendors = distinct(rows.map((row) => keyOf(grid.cell(row, vendor.index))));
  if (!product) return vendors.length === rows.length || repeats.length > 0 ? 2 : -4;
  const met = new Map<string, Set<string>>();
  let line = "";
  for (const row of data.slice(0, 5000)) {
    line = keyOf(grid.cell(row, product.index)) || line;
    if (!grid.isEmpty(row, vendor.index))
      met.set(line, (met.get(line) ?? new Set<string>()).add(keyOf(grid.cell(row, vendor.index))));
  }
  const isGrouped = vendors.length <= 0.75 * rows.length;
  const contested = shareOf([...met.values()], ({ size }) => size > 1);
  // Any column of words would do as the vendors of lines that nobody competes for.
  if (!isBacked && contested < 1 / 3) return -4;
  return 4 * contested * (isGrouped ? 1 : 0.5) + (met.size >= vendors.length ? 0.3 : 0) - 0.5;
}

function linesUnder(quantity: Column | null, vendor: Column | null, { data, grid }: Scene): readonly number[] {
  const isCounted = (row: number): boolean =>
    !quantity || !Number.isNaN(at(quantity.values, row)) || isLumpSum(grid.cell(row, quantity.index));
  return data.filter((row) => isCounted(row) || (vendor !== null && !grid.isEmpty(row, vendor.index)));
}

/** The few ways in which a table's lines, quantities and bidders could stand. */
export function outlinesOf(scene: Scene): Outline[] {
  const vendors = optionsFor(
    "vendor",
    scene,
    (column) => !scene.proved && (column.words > column.figures || isMeant(column, "vendor")),
    asVendor,
    0,
  );
  const products = optionsFor(
    "product",
    scene,
    ({ words, figures }) => words + figures > 0,
    asProduct,
    vendors[0]?.column ? 0.5 : -3,
  );
  const quantities = optionsFor(
    "quantity",
    scene,
    (column) => column.isNumeric || (isMeant(column, "quantity") && column.figures > 0),
    asQuantity,
    scene.hints.products ? 1.5 : 0,
  );
  return products.flatMap((product) =>
    quantities.flatMap((quantity) =>
      vendors.flatMap((vendor): Outline[] => {
        const chosen = [product, quantity, vendor].flatMap(({ column }) => column ?? []);
        if (distinct(chosen).length < chosen.length) return [];
        const crossed = vendor.column ? crossing(product.column, vendor.column, vendor.score > -1, scene) : 0;
        return [
          {
            product: product.column,
            quantity: quantity.column,
            vendor: vendor.column,
            lines: linesUnder(quantity.column, vendor.column, scene),
            score: product.score + quantity.score + vendor.score + crossed,
          },
        ];
      }),
    ),
  );
}
