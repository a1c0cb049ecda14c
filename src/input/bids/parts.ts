import { distinct, groupBy } from "../../method/lists";
import { allOf } from "../../method/words";
import type { Cell, Entry } from "../cells/cells";
import { keyOf, textOf } from "../cells/names";
import type { BidLayout } from "../layout/bidLayout";
import { ColumnFigures } from "../layout/columnFigures";
import type { Hints } from "../layout/hints";
import { columnOf, ownersOf, type Owner } from "../layout/layout";
import { isBaselineName, onlyBlockOf, signatureIn, withBlockCalled } from "../layout/ownerNames";
import { looksLikeCompany, withoutUnits } from "../layout/vocabulary";
import type { Problems } from "../problems";

/** A bid table, with what it takes to tell how it goes with the others. */
export interface Candidate {
  readonly layout: BidLayout;
  readonly sheet: string;
  /** The blocks that hold any price. */
  readonly owners: readonly Owner[];
  /** The keys of its vendors, and of its lines' descriptions. */
  readonly vendors: ReadonlySet<string>;
  readonly lines: ReadonlySet<string>;
  readonly isLong: boolean;
}

export function candidateOf(layout: BidLayout): Candidate {
  const { table, columns, lines } = layout;
  const figures = new ColumnFigures(table);
  const isPriced = (owner: Owner): boolean =>
    columns.some(
      ({ index, role, owner: own }) =>
        own === owner &&
        (role === "price" || role === "total") &&
        lines.some(({ row }) => figures.of(index)[row] > 0 || isUnreadable(table.cell(row, index))),
    );
  const owners = ownersOf(layout).filter(isPriced);
  const keysIn = (index: number): string[] => lines.map(({ row }) => keyOf(table.cell(row, index))).filter(Boolean);
  const listed = columns.filter(({ role }) => role === "vendor");
  const named = owners.flatMap(({ kind, name }) => (kind === "vendor" && name ? keyOf(withoutUnits(name.cell)) : []));
  return {
    layout,
    sheet: table.block.sheet,
    owners,
    vendors: new Set([...named, ...listed.flatMap(({ index }) => keysIn(index))]),
    lines: new Set(keysIn(columnOf(layout, "product")?.index ?? 0)),
    isLong: listed.length > 0,
  };
}

/** A price with a fault in it is still no blank. */
function isUnreadable(cell: Cell): boolean {
  return typeof cell === "string"
    ? /[1-9]/.test(cell.normalize("NFKC"))
    : typeof cell === "object" && cell !== null && cell.text !== "#N/A";
}

const DEFAULT_NAME =
  /^(sheet|tabelle|feuil|hoja|foglio|blad|table|page|(bid )?tab(ulation)?|bids?|quotes?|quotations?|offers?|prices|pricing|price (list|sheet|schedule))\W*\d*\W*$/i;
const OWN_SHEET =
  /\b(summary|comparison|comparative|award(ed)?|evaluation|template|form|master|blank|sample|example|order|item list|lowest|best|results?)\b/i;

function sharesLines(a: Candidate, b: Candidate): boolean {
  return [...a.lines].some((line) => b.lines.has(line));
}

function signatureOf({ table, lines }: BidLayout): Entry | undefined {
  return table
    .rowsFrom(0, lines[0]?.row)
    .map((row) => signatureIn(table, row))
    .find(Boolean);
}

function calledBySheet({ layout, sheet }: Candidate, sharesSheet: boolean, hints: Hints): Candidate {
  const block = onlyBlockOf(layout) as Owner;
  const place = layout.columns.find(({ owner }) => owner === block)?.heading.place ?? null;
  const written = DEFAULT_NAME.test(sheet) || sharesSheet ? (block.name ?? signatureOf(layout)) : undefined;
  return candidateOf(withBlockCalled(layout, written ?? { cell: sheet, place }, hints));
}

function formOf({ layout }: Candidate): string {
  return layout.columns
    .filter(({ role }) => role === "product" || role === "quantity")
    .map(({ heading }) => keyOf(heading.cell))
    .join();
}

function pricesIn({ layout: { table, columns, lines } }: Candidate): Set<number> {
  const figures = new ColumnFigures(table);
  const prices = columns.filter(({ role, owner }) => role === "price" && owner?.kind === "vendor");
  return new Set(
    prices.flatMap(({ index }) => lines.map(({ row }) => figures.of(index)[row])).filter((price) => price > 0),
  );
}

/** A list of the winners, which names one vendor for each line at a price from the other table. */
function isExtractOf(list: Candidate, whole: Candidate): boolean {
  const isPart = (own: ReadonlySet<unknown>, all: ReadonlySet<unknown>): boolean => [...own].every((x) => all.has(x));
  return (
    list.isLong &&
    list.layout.lines.length === list.lines.size &&
    whole.vendors.size > 1 &&
    (!whole.isLong || whole.layout.lines.length > whole.lines.size) &&
    isPart(list.lines, whole.lines) &&
    isPart(list.vendors, whole.vendors) &&
    isPart(pricesIn(list), pricesIn(whole))
  );
}

/** Names the vendor of each sheet that is one vendor's form, and passes over the tables that hold no bids. */
export function withVendors(
  all: readonly Candidate[],
  isChosen: boolean,
  hints: Hints,
  problems: Problems,
): Candidate[] {
  const known = hints.vendors;
  const standing = (["sure", "guessed", "lacking"] as const).find((wanted) =>
    all.some(({ layout, owners }) => layout.standing === wanted && owners.length > 0),
  );
  const priced = all
    .filter(({ layout, owners }) => owners.length > 0 && (isChosen || layout.standing === standing))
    .filter((list, _, others) => {
      if (!others.some((whole) => isExtractOf(list, whole))) return true;
      problems.notice("This table only repeats some of the bids, so it was not read.", list.layout.table.corner);
      return false;
    });
  const single = priced.filter((candidate) => candidate.owners.includes(onlyBlockOf(candidate.layout) as Owner));
  const nameless = single.filter((candidate) => !onlyBlockOf(candidate.layout)?.name);
  const hasSeveral = priced.some((candidate) => !single.includes(candidate) && candidate.vendors.size > 0);
  const passOver = (candidate: Candidate, severity: "notice" | "warning", why: string): [] => {
    problems[severity](
      `Sheet ${candidate.sheet} has prices, but ${why}, so it was not read. To read it, list it with the others in the setting Bid sheets.`,
      candidate.layout.table.corner,
    );
    return [];
  };
  const isVendorsName = (sheet: string): boolean => known.has(keyOf(sheet)) || looksLikeCompany(sheet);
  // Words over the one price column of a form may be a date or a remark, so the same form on several sheets goes by the sheets' names.
  const isForm = (candidate: Candidate): boolean =>
    nameless.includes(candidate) ||
    (!hasSeveral &&
      !candidate.owners.some(
        ({ kind }) => kind === "baseline" && nameless.length > 0 && !nameless.some((other) => other.owners.length > 1),
      ) &&
      single.some(
        (other) =>
          other.sheet !== candidate.sheet &&
          sharesLines(candidate, other) &&
          (nameless.includes(other) ? !OWN_SHEET.test(other.sheet) : true),
      ) &&
      !(isVendorsName(textOf(onlyBlockOf(candidate.layout)?.name?.cell)) && !isVendorsName(candidate.sheet)));
  const forms = single.filter(isForm);
  const namesVendors = priced.some((candidate) => !forms.includes(candidate) && candidate.vendors.size > 0);

  const named = priced.flatMap((candidate) => {
    if (!forms.includes(candidate)) return [candidate];
    const { sheet } = candidate;
    const sharesSheet = priced.some(
      (other) => other !== candidate && other.sheet === sheet && sharesLines(candidate, other),
    );
    if (!isChosen && !isBaselineName(sheet) && !(sharesSheet && signatureOf(candidate.layout))) {
      if (namesVendors && !(isVendorsName(sheet) && !hasSeveral))
        return passOver(candidate, isVendorsName(sheet) ? "warning" : "notice", "names no vendor over them");
      const others = forms.filter((other) => other !== candidate);
      if (OWN_SHEET.test(sheet) && !isVendorsName(sheet) && others.some((other) => !OWN_SHEET.test(other.sheet)))
        return passOver(candidate, "warning", "its name is no vendor's");
      const isStranger =
        others.length > 1 &&
        others.every((other) => !sharesLines(candidate, other) && formOf(other) !== formOf(candidate));
      if (isStranger) return passOver(candidate, "warning", "none of the other sheets' lines");
    }
    const called = calledBySheet(candidate, sharesSheet, hints);
    if (priced.length === 1 && called.owners.some(({ name }) => name?.cell === sheet) && !isVendorsName(sheet))
      problems.warning(
        `No vendor is named in the table, so all its prices were taken for those of one vendor, called ${sheet}. Write each vendor's name over its prices, or add a column Vendor.`,
        candidate.layout.table.corner,
      );
    return [called];
  });
  if (isChosen) return named;

  const isSure = (candidate: Candidate): boolean =>
    candidate.vendors.size > 1 ||
    forms.some(({ layout }) => layout.table === candidate.layout.table) ||
    [...candidate.vendors].some((key) => known.has(key)) ||
    candidate.owners.some(({ name }) => looksLikeCompany(name?.cell ?? null));
  return named.flatMap((candidate) => {
    const sure = named.filter((other) => other !== candidate && isSure(other));
    const isApart =
      sure.length > 0 &&
      !isSure(candidate) &&
      sure.every(
        (other) => !sharesLines(candidate, other) && ![...candidate.vendors].some((key) => other.vendors.has(key)),
      );
    return isApart
      ? passOver(
          candidate,
          candidate.vendors.size > 0 ? "warning" : "notice",
          "none of the bid table's lines or vendors",
        )
      : [candidate];
  });
}

function shareVendors(a: Candidate, b: Candidate): boolean {
  return [...a.vendors].some((vendor) => b.vendors.has(vendor));
}

/** Tables of different vendors for the same lines are one part. */
export function partsOf(candidates: readonly Candidate[]): Candidate[][] {
  const parts: Candidate[][] = [];
  // A sheet with only the baseline goes with the part whose lines it has, wherever it stands.
  for (const candidate of candidates.toSorted((a, b) => Number(a.vendors.size === 0) - Number(b.vendors.size === 0))) {
    const shared = (part: readonly Candidate[]): number =>
      [...candidate.lines].filter((line) => part.some(({ lines }) => lines.has(line))).length;
    const open = parts.filter((part) => !part.some((other) => shareVendors(candidate, other)));
    const isSameForm = (part: readonly Candidate[]): boolean =>
      parts.length === 1 && candidate.vendors.size === 1 && formOf(part[0]) === formOf(candidate);
    const [best] = open.filter((part) => shared(part) > 0 || isSameForm(part)).sort((a, b) => shared(b) - shared(a));
    if (best) best.push(candidate);
    else parts.push([candidate]);
  }
  return parts;
}

/** The error if sheets of the same vendors hold different parts, such as a base bid and its alternates. */
export function describeRivalParts(parts: readonly (readonly Candidate[])[]): string | null {
  const tables = parts.flat();
  const isRival = tables.some((a) => tables.some((b) => a.sheet !== b.sheet && shareVendors(a, b)));
  const sheets = [...groupBy(tables, ({ sheet }) => sheet).keys()];
  return isRival
    ? `The sheets ${allOf(sheets)} hold different bids from the same vendors. Say which to award in the setting Bid sheets, such as "${distinct(parts[0].map(({ sheet }) => sheet)).join("; ")}". Separate several with a semicolon.`
    : null;
}
