import { bestBy, distinct, sum } from "../../../method/lists";
import { addressOf, choice, columnLetters, type Problem } from "../../../method/problem";
import { readingProblem } from "../../../problems/reading";
import { textOf } from "../../cells/names";
import { unitOf } from "../../cells/units";
import { canReach } from "../../pricing/workings";
import { at, comesTo, dividesEvenly, holdsMostly, isNear, isSerial, tally, type Series } from "../evidence/arithmetic";
import { ALIKE, dividedBy, likeness } from "../evidence/likeness";
import type { Extension, Extensions } from "../evidence/totals";
import { CHARGES, isOneOf, type Role } from "../roles";
import { correctColumn } from "../where";
import { isHinted, isMeant, type Column, type Scene } from "./columns";
import type { Group, Member } from "./groups";
import { roleByHeader } from "./headerRoles";
import type { Outline } from "./outlines";

/** A group with the role of each of its columns, were it a vendor's. */
export interface Bid {
  readonly group: Group;
  readonly price: Column | null;
  readonly total: Column | null;
  /** Its unit prices, from whichever of the two it has. */
  readonly prices: Series | null;
  readonly roles: ReadonlyMap<Column, Role>;
  /** Whether the table's own totals bear the price out. */
  readonly isProved: boolean;
  readonly questions: readonly Problem[];
}

export interface Setting {
  readonly scene: Scene;
  readonly outline: Outline;
  readonly extensions: Extensions;
}

/** The quantity from which a price holds, as in "10+", "100-499" or "≥ 50". */
export function breakIn(header: string): number | null {
  const [, count] =
    /(\d[\d,. ]*)\s*(?:\+|[-–]\s*\d)/.exec(header) ??
    /(?:[≥>@]=?|\b(?:qty|from|ab|x)\.?)\s*(\d[\d,. ]*)/i.exec(header) ??
    /^\D*?(\d[\d,. ]*)\s*(?:pcs|units|ea)?\s*\)?$/i.exec(header) ??
    [];
  return count === undefined ? null : Number(count.replace(/\D/g, ""));
}

function claimToPrice(member: Member, isAlone: boolean, pairs: readonly Extension[]): number {
  const { column, sense, hint } = member;
  const proof = pairs.some(({ price }) => price === column) ? 3 : pairs.some(({ total }) => total === column) ? -9 : 0;
  if (column.pin && !(column.pin.is === "vendor" && !column.pin.source))
    return column.pin.is === "price" ? 100 + column.pin.order : -99;
  if (!column.isNumeric) return column.figures + column.words === 0 && isMeant(member, "price") ? -0.5 : -99;
  if (isMeant(member, "price", "later year"))
    return (
      4 - 0.8 * (sense?.meaning === "price" ? sense.rank : 2.5) + proof * (sense?.concepts.has("revised") ? 1 : 0.8)
    );
  if (isMeant(member, "amount", "vendor")) return proof + 1;
  if (isMeant(member, "unit", "stock", "product")) return proof > 0 ? 3 : 0.2;
  if (sense) return isAlone && member.field !== column.text && !isMeant(member, "total") ? 0 : -99;
  return proof + (hint ? (isHinted(member, "price", "amount") ? 1.5 : -0.4 - 2 * hint.known) : 0.5);
}

/** Business systems give the count that a price is for under "Price unit". */
function isBasis({ column, sense }: Member, { outline }: Setting): boolean {
  if ((["list", "net", "gross", "revised", "landed"] as const).some((kind) => sense?.concepts.has(kind))) return false;
  return outline.lines.every((row) => !(at(column.values, row) > 0) || /^10*$/.test(String(at(column.values, row))));
}

function countsIn({ values, index, isNumeric }: Column, { grid }: Scene): Series {
  return isNumeric ? values : Float64Array.from(values, (_, row) => unitOf(textOf(grid.cell(row, index))).size);
}

/** Of two prices, the one for the whole pack, if it is the other times what the pack holds. It is the less rounded. */
function packPrice(
  prices: readonly Member[],
  members: readonly Member[],
  { scene, outline }: Setting,
): readonly [Member, Column] | undefined {
  const counters = members.filter((member) => !prices.includes(member) || !member.sense).slice(0, 8);
  for (const pack of prices)
    for (const piece of prices.filter((other) => other !== pack))
      for (const { column } of counters.filter((other) => other !== pack && other !== piece)) {
        const counts = countsIn(column, scene);
        const test = (row: number): boolean | null =>
          at(counts, row) > 1 && at(pack.column.values, row) > 0
            ? comesTo(at(piece.column.values, row), at(counts, row), at(pack.column.values, row))
            : null;
        if (holdsMostly(tally(outline.lines, test))) return [pack, column];
      }
  return undefined;
}

/** A column that adds up other prices, as that for supply and that for fitting. It comes first, and its parts after it. */
function wholePrice({ members, outline }: Block): Member[] {
  const money = members.filter(
    (member) => member.column.isNumeric && !member.column.pin && isHinted(member, "price", "total", "freight"),
  );
  const [whole, parts] = [money.at(-1), money.slice(0, -1)];
  const isSum = (row: number): boolean | null =>
    parts.filter(({ column }) => at(column.values, row) > 0).length > 1
      ? isNear(at(whole?.column.values ?? [], row), sum(parts.map(({ column }) => at(column.values, row) || 0)), 0.01)
      : null;
  const areRates =
    parts.length > 1 && parts.some((part) => isHinted(part, "price")) && !parts.some((part) => isHinted(part, "total"));
  return whole && areRates && holdsMostly(tally(outline.lines, isSum)) ? [whole, ...parts] : [];
}

/** Prices for several years, or from several quantities, with the role of all but the first. */
function seriesAmong(prices: readonly Member[]): readonly [Member[], Role] | undefined {
  const years = prices.filter(({ sense, field }) => sense?.concepts.has("year") && /\d/.test(field));
  if (years.length > 1) return [years, "later year"];
  const breaks = prices.filter(({ field }) => breakIn(field) !== null);
  const counts = breaks.map(({ field }) => breakIn(field) ?? 0);
  const isRising = counts.every((count, i) => i === 0 || count > (counts[i - 1] ?? 0) + 1);
  return breaks.length > 1 && isRising ? [breaks, "price break"] : undefined;
}

/** Whether a row under the lines adds a column up as it stands, or times the quantities. */
export function sumsUnder(
  { values }: Column,
  { scene, outline, extensions }: Setting,
): { isPlain: boolean; isExtended: boolean } {
  const { quantities } = extensions;
  const lines = new Set(outline.lines);
  let [plain, extended] = [0, 0];
  for (const row of lines)
    [plain, extended] = [
      plain + (at(values, row) || 0),
      extended + (at(values, row) * (quantities ? at(quantities, row) : 1) || 0),
    ];
  const printed = scene.data.filter((row) => !lines.has(row)).map((row) => at(values, row));
  const stands = (total: number): boolean =>
    total > 0 && printed.some((figure) => isNear(figure, total, 0.005 * lines.size));
  return { isPlain: stands(plain), isExtended: stands(extended) };
}

const CLOSE = 0.35;

/** The columns of one group, while their roles are being settled. */
interface Block extends Setting {
  readonly members: readonly Member[];
  readonly pairs: readonly Extension[];
  readonly roles: Map<Column, Role>;
  readonly questions: Problem[];
  claimOf(member: Member): number;
  /** The correction that gives a column a role. */
  as(member: Pick<Member, "column">, role: Role): string;
}

/** Those that could be the price. One that only says what count a price is for takes its role. */
function possiblePrices(block: Block): Member[] {
  const { members, outline, roles, claimOf } = block;
  const isNumbering = ({ column, sense }: Member): boolean =>
    members.length > 1 && !sense && !column.pin && isSerial(column.values, outline.lines);
  const prices = members.filter((member) => claimOf(member) > -0.6 && !isNumbering(member));
  const basis = prices.find(
    (member) =>
      prices.length > 1 &&
      isMeant(member, "price") &&
      !member.column.pin &&
      member.column.isNumeric &&
      isBasis(member, block),
  );
  if (basis) roles.set(basis.column, "price per");
  return prices.filter((member) => member !== basis);
}

/** Whether the one column of money holds each line's total. It asks where the signs disagree. */
function readsAsTotal(price: Member, block: Block): boolean {
  const { outline, extensions, as } = block;
  const { column, sense } = price;
  if (!extensions.quantities || extensions.isTrivial || column.pin || !column.isNumeric) return false;
  const isAmount = isMeant(price, "amount", "total");
  const isSaid =
    !isAmount && (["unit", "unit price", "piece"] as const).some((concept) => sense?.concepts.has(concept));
  const sums = sumsUnder(column, block);
  const isOpen = !isSaid && !sums.isExtended;
  const divides = isOpen && dividesEvenly(column.values, extensions.quantities, outline.lines);
  const isTotal = divides || (isAmount && sums.isPlain);
  const choices = [choice("Unit prices", [as(price, "price")]), choice("Totals for each line", [as(price, "total")])];
  if (isOpen && (divides ? !isAmount && !sums.isPlain : isAmount || sums.isPlain))
    block.questions.push({
      ...readingProblem("price-or-total", column.heading.place, column.text),
      choices: isTotal ? choices.reverse() : choices,
    });
  return isTotal;
}

/** The rivals with about as good a claim to be the price. It asks about them. */
function closeRivals(price: Member, rivals: readonly Member[], isProved: boolean, block: Block): Member[] {
  const { outline, claimOf, as } = block;
  const { values, heading } = price.column;
  const isLike = ({ column, sense }: Member): boolean =>
    !sense && likeness(column.values, values, outline.lines) >= 0.5;
  const differsByPack = ({ sense }: Member): boolean =>
    sense?.concepts.has("pack") !== price.sense?.concepts.has("pack") &&
    Math.abs((sense?.rank ?? 9) - (price.sense?.rank ?? 0)) < 1;
  const close = rivals.filter(
    (member) => claimOf(member) > claimOf(price) - CLOSE || (!isProved && (isLike(member) || differsByPack(member))),
  );
  const isCopy = ({ column }: Member): boolean =>
    outline.lines.every((row) => Object.is(at(column.values, row), at(values, row)));
  if (close.every(isCopy)) return close;
  const all = [price, ...close];
  const years = all.every(({ field }) => /\b20\d\d\b/.test(field))
    ? [
        choice(
          "All: one year after another",
          all.map((member, i) => as(member, i === 0 ? "price" : "later year")),
        ),
      ]
    : [];
  block.questions.push({
    ...readingProblem(
      "which-price",
      heading.place,
      all.map(({ column }) => column.text),
    ),
    choices: [...all.map((member) => choice(labelOf(member.column), [as(member, "price")])), ...years],
  });
  return close;
}

/** Beside the price that counts may stand a list price, and that of an earlier round. */
function settleOtherPrices(price: Member, others: readonly Member[], { roles, claimOf }: Block): void {
  const said = others.filter((member) => isMeant(member, "price") && !member.column.pin);
  const list = said.find(({ sense }) => sense?.concepts.has("list"));
  const earlier = price.sense?.concepts.has("revised")
    ? bestBy(
        said.filter((member) => member !== list),
        claimOf,
      )
    : undefined;
  if (earlier) roles.set(earlier.column, "earlier price");
  if (list) roles.set(list.column, "list price");
}

/** Once one discount leads from the list price to the price, any other is a step on that way. */
function settleDiscounts(price: Member, { members, roles, outline }: Block): void {
  const withRole = (role: Role): Column[] =>
    members.map(({ column }) => column).filter((column) => roles.get(column) === role && !column.pin);
  const [[list], discounts] = [withRole("list price"), withRole("discount")];
  const leads = ({ values }: Column): boolean =>
    holdsMostly(
      tally(outline.lines, (row) => {
        const [from, value, to] = [at(list?.values ?? [], row), at(values, row), at(price.column.values, row)];
        return to > 0 ? canReach(to, 1, from, [{ charge: "discount", value }]) : null;
      }),
    );
  const whole = list && discounts.length > 1 ? discounts.findLast(leads) : undefined;
  for (const other of whole ? discounts : []) if (other !== whole) roles.set(other, "ignore");
}

/** A sum shows that a column is added to the price, but not what it is. */
function askOfUnknownCharge({ through }: Extension, { questions, as }: Block): void {
  const [column, role] = through ?? [];
  if (!column || !isOneOf(CHARGES, role) || role === "discount" || column.pin || column.hint) return;
  questions.push({
    ...readingProblem("unknown-charge", column.heading.place, column.text),
    choices: distinct<Role>([role, "freight", "tax"]).map((own) =>
      choice(own === "tax" ? "Tax" : "Freight or another cost", [as({ column }, own)]),
    ),
  });
}

function saysTotal(member: Member): boolean {
  const { column, sense } = member;
  if (column.pin) return column.pin.is === "total";
  return column.isNumeric && (isMeant(member, "total", "amount") || (!sense && isHinted(member, "total")));
}

/** Settles what each column of a group is. `name` is the vendor's in a correction. */
export function bidOf(group: Group, name: string, shared: readonly Member[], setting: Setting): Bid {
  const { scene, extensions } = setting;
  const { members } = group;
  const pairs = extensions.among(members, shared);
  const claims = new Map(members.map((member) => [member, claimToPrice(member, members.length === 1, pairs)]));
  const block: Block = {
    ...setting,
    members,
    pairs,
    roles: new Map(),
    questions: [],
    claimOf: (member) => claims.get(member) ?? -99,
    as: ({ column }, role) => correctColumn(scene, column.index, role, role === "ignore" ? "" : name),
  };
  const { roles, questions, claimOf } = block;

  const prices = possiblePrices(block);
  const [series, pack] = [seriesAmong(prices), packPrice(prices, members, setting)];
  const isPinned = prices.some(({ column }) => column.pin?.is === "price");
  const [whole, ...parts] = pairs.length > 0 || series || isPinned ? [] : wholePrice(block);
  const best = series?.[0][0] ?? whole ?? (isPinned ? undefined : pack?.[0]) ?? bestBy(prices, claimOf);
  for (const { column } of parts) roles.set(column, "ignore");
  if (series) for (const { column } of series[0].slice(1)) roles.set(column, series[1]);
  if (pack && pack[0] === best && pack[1].isNumeric) roles.set(pack[1], "units per pack");

  const pair = pairs.find(({ price }) => price === best?.column);
  if (pair?.through && !pair.through[0].pin) roles.set(...pair.through);
  const totals = members.filter(
    (member) => (member !== best && saysTotal(member)) || (member.column === pair?.total && !member.column.pin),
  );
  let total = bestBy(totals, ({ column, sense }) =>
    column.pin ? 9 : column === pair?.total ? 5 : -(sense?.rank ?? 1),
  );
  // Beside a header that says Total, a column without a claim is no price.
  let price = best && (claimOf(best) > 0.6 || !total || best.column.figures === 0) ? best : undefined;
  if (price && !total && !series && readsAsTotal(price, block)) [price, total] = [undefined, price];

  if (price) {
    const rivals = prices.filter(
      (member) => member !== price && member.column.isNumeric && !roles.has(member.column) && !totals.includes(member),
    );
    const close = series || pack || price.column.pin ? [] : closeRivals(price, rivals, pair !== undefined, block);
    settleOtherPrices(
      price,
      rivals.filter((member) => !close.includes(member)),
      block,
    );
    roles.set(price.column, "price");
    if (total && !pair && !series && !price.column.pin && !total.column.pin)
      questions.push(...doubtsOfTotal(price, total, block));
    // Later totals, with tax or freight, prove those charges.
    for (const { column } of totals) if (total && column.index > total.column.index) roles.set(column, "total");
  }
  if (total) roles.set(total.column, "total");
  if (pair) askOfUnknownCharge(pair, block);
  for (const member of members.filter(({ column }) => !roles.has(column)))
    roles.set(member.column, roleByHeader(member, setting));
  settlePacks(price, pair, block);
  if (price) settleDiscounts(price, block);

  const { quantities } = extensions;
  const totalled = total && quantities ? dividedBy(total.column.values, quantities) : total?.column.values;
  return {
    group,
    price: price?.column ?? null,
    total: total?.column ?? null,
    prices: price?.column.isNumeric ? price.column.values : (totalled ?? null),
    roles,
    isProved: pair !== undefined && !pair.isTrivial,
    questions,
  };
}

export function labelOf({ text, heading }: Column): string {
  const { place } = heading;
  if (!place) return text;
  return text ? `"${text}" in ${addressOf(place).replace(/^.*!/, "")}` : `Column ${columnLetters(place.column)}`;
}

/** Beside a price for a pack, a Pack size is what the pack holds, and no multiple in which to order. */
function settlePacks(
  price: Member | undefined,
  pair: Extension | undefined,
  { scene, outline, extensions, roles, members }: Block,
): void {
  const withRole = (role: Role): Column | undefined =>
    members.find(({ column }) => roles.get(column) === role && !column.pin)?.column;
  const [count, size, { quantities }] = [withRole("units per pack"), withRole("pack size"), extensions];
  if (size && !count && price?.sense?.concepts.has("pack")) roles.set(size, "units per pack");
  // Totals that are the quantity times the price show that both are for one unit, whatever a pack holds.
  const unit = scene.columns.find((column) => isMeant(column, "unit"));
  const countsPacks = unit?.sample.some((text) => unitOf(text).container !== "") ?? false;
  if (!count || !pair || pair.through || pair.isTrivial || !quantities || countsPacks) return;
  roles.set(
    count,
    outline.lines.every((row) => !(at(quantities, row) % at(count.values, row))) ? "pack size" : "ignore",
  );
}

/** A few slips are the vendor's. Totals that hardly ever come out are a sign that the price is misread. */
function doubtsOfTotal(price: Member, total: Member, { outline, extensions, as }: Block): Problem[] {
  const { quantities } = extensions;
  const { hits, misses } = tally(outline.lines, (row) => {
    const [each, all] = [at(price.column.values, row), at(total.column.values, row)];
    return each > 0 && all > 0 && quantities ? comesTo(each, at(quantities, row), all) : null;
  });
  if (misses < 2 || hits >= misses) return [];
  const isLike = likeness(price.column.values, total.column.values, outline.lines) >= ALIKE;
  return [
    {
      ...readingProblem("totals-disagree", total.column.heading.place, price.column.text, total.column.text),
      choices: [
        choice("The unit prices", [as(price, "price"), as(total, "ignore")]),
        choice("The totals", [as(price, "ignore"), as(total, "total")]),
        ...(isLike ? [choice("The totals, which are unit prices", [as(price, "ignore"), as(total, "price")])] : []),
      ],
    },
  ];
}
