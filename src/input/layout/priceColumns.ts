import { bestBy, distinct, groupBy, smallest } from "../../method/lists";
import { addressOf, problem } from "../../method/problem";
import { isBlank, quoted } from "../cells/cells";
import { keyOf, textOf } from "../cells/names";
import { isTwinOf } from "./derived";
import { describeColumn, type Draft, type DraftColumn } from "./draft";
import { namesFurtherCost } from "./expectation";
import type { Owner } from "./layout";
import { areAlike } from "./likeness";
import { CORRECT_IT, isTotalOf, OF_AN_OFFER } from "./lineColumns";
import { holdsTotals, judgeLoneColumns } from "./loneColumns";
import { packPriceAmong } from "./packPrices";
import { isSumOf } from "./siteColumns";
import { isLoose, senseOf } from "./vocabulary";

function rankOf({ sense }: DraftColumn): number {
  return sense?.rank ?? Infinity;
}

/** Of several columns that claim a role, the one whose header is best. Two equal claims are the user's to settle. */
function choose(draft: Draft, claims: readonly DraftColumn[], role: "price" | "total"): DraftColumn | undefined {
  const filled = claims.filter((column) => draft.holds(column, "figures"));
  const pool = filled.length > 0 ? filled : claims;
  const best = smallest(pool.map(rankOf));
  const leading = pool.filter((column) => rankOf(column) === best);
  const forPack = role === "price" ? packPriceAmong(draft, leading) : undefined;
  const [first, ...rivals] = forPack ? [forPack] : leading;
  if (!first) return undefined;
  draft.settle(first, role);
  const rival = rivals.find((other) => !isTwinOf(draft.seriesOf(first), draft.seriesOf(other)));
  if (rival && role === "price" && first.heading.place) {
    const way = first.owner?.name
      ? "Rename one, or give the other the role ignore in Column_Roles."
      : "Write each vendor's name above its prices, or give one the role ignore in Column_Roles.";
    draft.problems.push(
      problem(
        "error",
        `This column and the one at ${addressOf(first.heading.place)} could both be the unit price. ${way}`,
        rival.heading.place,
      ),
    );
  }
  for (const other of claims.filter((column) => column !== first))
    draft.settle(other, "ignore", `${quoted(first.heading.cell)} counts instead`);
  return first;
}

const SURELY_TOTAL = /total|ext|sum|line|spend|annual|year|gesamt/i;

/** Without a unit price beside it, a column such as Amount may be either, and so may the Total of two rates. */
function doubtLoneTotal(draft: Draft, total: DraftColumn, block: readonly DraftColumn[]): void {
  const quantity = draft.withRole("quantity");
  const { heading, given, owner } = total;
  const rates = block.filter((other) => other !== total && /rate|price|unit/i.test(textOf(other.heading.cell)));
  const isSure = SURELY_TOTAL.test(textOf(heading.cell)) && !isSumOf(draft, total, rates);
  if (!quantity || given || owner?.kind !== "vendor" || isSure) return;
  const isTold = draft.columns.some((other) => other.isDoubtful && other.heading.cell === heading.cell);
  const matters = draft.seriesOf(quantity).some((count, row) => count !== 1 && draft.seriesOf(total)[row] > 0);
  const doubt =
    "was read as each line's total, and divided by the quantity. If it is for one unit, call it Unit price.";
  if (matters && !isTold) draft.guess(total, "total", "by a loose header", doubt);
}

/** The unit price and the total among one owner's columns. */
function settleBlock(draft: Draft, block: readonly DraftColumn[]): void {
  const quantity = draft.withRole("quantity");
  const having = (meaning: "price" | "total"): DraftColumn[] =>
    block.filter(({ sense, role }) => !role && sense?.meaning === meaning);
  const unknown = block.filter((column) => !column.sense && !column.role && draft.holds(column, "figures"));
  const lacksPrice = having("price").length === 0;
  // The figures settle "Cost" beside "Unit cost", and headers in any language.
  for (const total of quantity ? [...having("price"), ...having("total"), ...unknown] : []) {
    const factors = [...having("price"), ...(lacksPrice ? [...unknown, ...having("total")] : [])];
    const price = factors.find((other) => other !== total && isTotalOf(draft, total, other, quantity as DraftColumn));
    if (!price || total.given === "price") continue;
    if (total.sense?.meaning !== "total") total.sense = { meaning: "total", rank: 2 };
    if (price.sense?.meaning !== "price" && !price.given) price.sense = { meaning: "price", rank: 5 };
  }
  // A vendor's own quantity, where it is not the line's, is what it can supply.
  for (const column of block.filter(({ sense, role }) => !role && sense?.meaning === "quantity")) {
    const wanted = quantity ? draft.seriesOf(quantity) : [];
    if (draft.seriesOf(column).some((value, row) => value < wanted[row] && value > 0))
      draft.guess(
        column,
        "stock",
        "it is less than the quantity",
        `was read as the most that this vendor can supply. ${CORRECT_IT}`,
      );
  }
  const [price, total] = [choose(draft, having("price"), "price"), choose(draft, having("total"), "total")];
  // Beside "Install", "Supply" is the price of the goods.
  const supply = block.filter(({ heading, given }) => !given && /^supply( only)?$/i.test(textOf(heading.cell)));
  const guessed = [...unknown.filter(({ heading }) => !namesFurtherCost(heading.cell)), ...supply, ...unknown].find(
    ({ role }) => !role,
  );
  if (!price && guessed && (!total || isTwinOf(draft.seriesOf(guessed), draft.seriesOf(total))))
    draft.guess(guessed, "price", "the first figures in its block", `was read as the unit price. ${CORRECT_IT}`);
  else if (!price && total) doubtLoneTotal(draft, total, block);
}

/** The column that names each row's vendor, where a line has a row for each. */
function findVendorColumn(draft: Draft): DraftColumn | undefined {
  const product = draft.withRole("product")?.index ?? 0;
  const rows = draft.body.slice(0, 2_000);
  const keysIn = (index: number): string[] => rows.map((row) => keyOf(draft.table.cell(row, index)));
  const products = keysIn(product);
  const repeats = distinct(products).length * 1.5 <= rows.length;
  const named = draft
    .meaning("vendor")
    .filter(
      (column) =>
        !column.owner && (draft.holds(column, "words") || (!column.given && repeats && draft.holds(column, "figures"))),
    );
  if (named.length > 0 || !repeats) return bestBy(named, (column) => -rankOf(column));
  return draft.open.find((column) => {
    if ((column.sense && !isLoose(column.heading.cell, "vendor")) || column.owner || !draft.holds(column, "words"))
      return false;
    const names = keysIn(column.index);
    return (
      distinct(names).length * 2 <= rows.length &&
      distinct(names.map((name, i) => `${name}\n${products[i]}`)).length >= 0.9 * rows.length
    );
  });
}

/** Beside the vendors' names, the only price is theirs, even under a header such as "Price 2027" or "Our price". */
function adoptOnlyPrice(draft: Draft, columns: readonly DraftColumn[]): void {
  const figures = columns.filter((column) => draft.holds(column, "figures"));
  if (figures.some(({ sense }) => !sense || sense.meaning === "price" || sense.meaning === "total")) return;
  const [only, another] = figures.filter(({ heading }) => /price|cost|rate|fee/i.test(textOf(heading.cell)));
  if (only && !another && !only.given) only.sense = null;
}

/** Of the buyer's own figures to beat, one counts. An estimate may be given by the unit or for the whole line. */
export function settleBaseline(draft: Draft, prices: readonly DraftColumn[]): void {
  const isFilled = (column: DraftColumn): boolean => draft.seriesOf(column, draft.body).some((value) => value > 0);
  for (const column of draft.meaning("baseline", "baseline total").filter(({ owner }) => !owner)) {
    const isTotal = holdsTotals(draft, column, prices) ?? column.sense?.meaning === "baseline total";
    column.owner = { kind: "baseline", name: column.heading };
    draft.settle(column, isTotal ? "total" : "price");
  }
  const claims = draft.columns.filter(
    ({ owner, role }) => owner?.kind === "baseline" && (role === "price" || role === "total"),
  );
  const worthOf = ({ owner, role }: DraftColumn): number =>
    100 * Number(draft.hints.roles.peek(owner?.name?.cell ?? null) === "baseline") +
    10 * Number(role === "price") -
    (senseOf(owner?.name?.cell ?? null)?.rank ?? 4);
  const best = bestBy(claims.filter(isFilled), worthOf);
  for (const column of claims.filter(({ owner }) => owner !== best?.owner))
    draft.settle(
      column,
      "ignore",
      best && isFilled(column) ? `${quoted(best.owner?.name?.cell ?? null)} is the baseline` : "it is empty",
    );
}

export function vendorPrices({ columns }: Draft): DraftColumn[] {
  return columns.filter(({ role, owner }) => role === "price" && owner?.kind !== "baseline");
}

/** Settles whose prices stand where, in a table of any shape. */
export function settlePrices(draft: Draft): void {
  for (const [owner, block] of groupBy(draft.open, (column) => column.owner)) if (owner) settleBlock(draft, block);
  const hasBlocks = draft.columns.some(
    ({ owner, role }) => owner?.kind === "vendor" && (role === "price" || role === "total"),
  );
  const free = (): DraftColumn[] => draft.open.filter(({ owner }) => !owner);
  const names = hasBlocks ? undefined : findVendorColumn(draft);
  if (names) adoptOnlyPrice(draft, free());
  const money = free().filter(({ sense }) => sense?.meaning === "price" || sense?.meaning === "total");
  const unknown = free().filter(
    (column) => (!column.sense || column.given === "vendor") && draft.holds(column, "figures"),
  );
  // Column_Roles may call a vendor's own column its price or its total.
  const given = money.filter((column) => column.given && !senseOf(column.heading.cell));
  const usual = money.filter((column) => !given.includes(column) && draft.holds(column, "figures"));
  const like = [...unknown, ...given].filter(
    (column) =>
      column.given === "vendor" ||
      money.some((other) => other !== column && areAlike(draft.seriesOf(column), draft.seriesOf(other))),
  );
  const hasOwnPrice = money.some((column) => column.sense?.meaning === "price" && !draft.holds(column, "words"));
  const isOnePrice = hasOwnPrice
    ? like.length < 2 &&
      !like.some(({ given: role }) => role === "vendor") &&
      (usual.length > 0 || given.length > 0 || unknown.length < 2)
    : names
      ? unknown.length < 2 || (usual.length > 0 && unknown.length < 3)
      : unknown.length + given.length === 0;

  if (hasBlocks || !isOnePrice) {
    const sure = draft.columns.filter(({ role }) => role === "price");
    const lone = [...unknown, ...given].sort((a, b) => a.index - b.index);
    const baselines = draft.meaning("baseline").filter(({ owner }) => !owner);
    judgeLoneColumns(draft, lone, [...sure, ...baselines.filter((column) => !holdsTotals(draft, column, lone))]);
  } else {
    const owner: Owner = { kind: "vendor", name: null };
    const block = [...money, ...unknown.filter(({ heading }) => !isBlank(heading.cell))];
    for (const column of block) column.owner = owner;
    settleBlock(draft, block);
    for (const column of block.filter(({ role }) => !role || role === "ignore")) column.owner = null;
    for (const column of like.filter(({ role }) => !role))
      draft.guess(
        column,
        "ignore",
        "it may be a price",
        `holds figures like the prices, but was not read. If it is a vendor, give it the role vendor in Column_Roles.`,
      );
    if (names?.sense?.meaning === "vendor") draft.settle(Object.assign(names, { owner }), "vendor");
    else if (names) {
      draft.problems.push(
        problem(
          "warning",
          `${describeColumn(names)} was read as the vendors' names. ${CORRECT_IT}`,
          names.heading.place,
        ),
      );
      Object.assign(names, { owner, role: "vendor", why: "each line has a row for each of them", isDoubtful: true });
    }
    for (const column of draft.meaning(...OF_AN_OFFER)) column.owner = owner;
  }
  settleBaseline(draft, vendorPrices(draft));
}
