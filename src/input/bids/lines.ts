import { bestBy, distinct, groupBy, largest } from "../../method/lists";
import { choice } from "../../method/problem";
import { bidProblem } from "../../problems/bids";
import { isBlank, isNothing, type Cell } from "../cells/cells";
import { keyOf, nameAt, textOf, type Name } from "../cells/names";
import { isLumpSum, splitQuantity } from "../cells/quantityText";
import { sizeIn, unitOf } from "../cells/units";
import { means, senseOf } from "../lexicon/senses";
import type { Problems } from "../problems";
import { positionOf, type Layout } from "../reading/layout";
import { correctRows } from "../reading/where";
import type { Datum, RowRecord } from "./records";

/** A row, and who speaks in it: its vendor, or in a wide table all of that table's. */
export interface Voiced extends RowRecord {
  readonly voice: string;
  /** Whether it holds one vendor's offer, so that a second row may be another offer for the same line. */
  readonly isSingle: boolean;
}

/** The quantity without any unit that was typed after it, and that unit. */
export function quantityOf({ quantity, unit }: Pick<RowRecord, "quantity" | "unit">): {
  min: Datum;
  unit: Datum | undefined;
} {
  const min = quantity as Datum;
  const typed = splitQuantity(min.cell);
  if (typed) return { min: { ...min, cell: typed.count }, unit: { ...min, cell: typed.unit } };
  if (isLumpSum(min.cell)) return { min: { ...min, cell: 1 }, unit: isBlank(unit?.cell ?? null) ? min : unit };
  return { min: isBlank(min.cell) && isLumpSum(unit?.cell ?? null) ? { ...min, cell: 1 } : min, unit };
}

/** The number in one of a row's cells, as its table writes numbers. NaN if there is none. */
export function figureOf({ layout: { grid } }: RowRecord, datum: Datum | undefined): number {
  if (typeof datum?.cell === "number") return datum.cell;
  return datum?.place?.sheet === grid.block.sheet ? grid.figure(...positionOf(grid, datum.place)) : NaN;
}

export function countOf(row: RowRecord): number {
  return figureOf(row, row.quantity && quantityOf(row).min);
}

export function unitIn(row: RowRecord): Datum | undefined {
  const unit = row.quantity ? quantityOf(row).unit : row.unit;
  return unit && !isNothing(unit.cell) && unit.cell !== 0 ? unit : undefined;
}

export function unitKeyOf(cell: Cell): string {
  const { kind, size } = unitOf(textOf(cell));
  return `${size} ${kind}`;
}

/** A row's quantity in another unit. As it stands where the two cannot be compared. */
export function countIn(row: RowRecord, wanted: Datum | undefined): number {
  const own = unitIn(row);
  return (
    countOf(row) * ((own && sizeIn(unitOf(textOf(own.cell)), unitOf(wanted ? textOf(wanted.cell) : "piece"))) || 1)
  );
}

function headerOf({ headers }: Datum): string {
  return keyOf(headers?.[0]?.cell ?? null);
}

/** Gives a row's details in those columns that differ within one of the groups. */
function tellingDetails(groups: readonly (readonly RowRecord[])[]): (row: RowRecord) => string[] {
  const telling = new Set(
    groups.flatMap((own) =>
      (own[0]?.details ?? [])
        .filter(({ cell }, d) => own.some(({ details }) => detailKey(details[d]?.cell ?? null) !== detailKey(cell)))
        .map(headerOf),
    ),
  );
  return ({ details }) =>
    details
      .filter((own) => telling.has(headerOf(own)) && detailKey(own.cell) !== "")
      .map(({ cell }) => detailText(cell));
}

function detailText(cell: Cell): string {
  return typeof cell === "object" && cell !== null ? cell.text : textOf(cell);
}

/** The same for "500 mg" and "500MG". */
export function detailKey(cell: Cell): string {
  return isNothing(cell) ? "" : keyOf(detailText(cell));
}

/** The filled details of a line's rows, by column. */
export function detailsByColumn(rows: readonly RowRecord[]): Datum[][] {
  return [
    ...groupBy(
      rows.flatMap(({ details }) => details).filter(({ cell }) => detailKey(cell) !== ""),
      headerOf,
    ).values(),
  ];
}

/** What all rows agree on and the line's name does not say, as in "Strength: 500 mg". */
export function agreedDetails(rows: readonly RowRecord[], name: Name): string {
  const named = /\(([^()]*)\)$/.exec(name.text)?.[1]?.split(", ").map(detailKey) ?? [];
  return detailsByColumn(rows)
    .flatMap(([first, ...rest]) => {
      const key = detailKey(first?.cell ?? null);
      return first && !named.includes(key) && rest.every(({ cell }) => detailKey(cell) === key)
        ? [`${textOf(first.headers?.[0]?.cell)}: ${detailText(first.cell)}`]
        : [];
    })
    .join("; ");
}

/** Whether a column so headed gives a size or a strength, and no site or date. */
export function headsSizes(header: Cell): boolean {
  return means(header, "detail") && senseOf(header)?.concepts.has("size") === true;
}

/** What a row's other columns say of the goods: their size, their strength, or a second description. */
export function sizesOf({ details }: RowRecord): string {
  const describes = (header: Cell): boolean => headsSizes(header) || means(header, "product");
  return details
    .filter(({ cell, headers }) => detailKey(cell) !== "" && describes(headers?.[0]?.cell ?? null))
    .map(({ cell }) => detailText(cell))
    .join(", ");
}

/** A row's number, such as 12, 0010 or 3.1, says nothing of the goods. */
export function isCode(code: string): boolean {
  return code !== "" && !/^\d{1,3}$|^0\d{3}$|^\d{1,3}([.-]\d{1,3})+\.?$/.test(code);
}

/** Whether the code is that of the vendor whose table it is. One that a rival gives too is the buyer's or the maker's. */
export function hasOwnCode(row: RowRecord, rows: readonly RowRecord[]): boolean {
  const { vendor } = row.layout.reading;
  return vendor !== "" && !rows.some(({ code, layout }) => code === row.code && layout.reading.vendor !== vendor);
}

export function packagingOf(row: RowRecord): string {
  const [offer] = row.offers;
  return [
    (offer?.brand ?? row.brand).key,
    ...[offer?.unit ?? unitIn(row), offer?.unitsPerPack, offer?.packSize].map((datum) => keyOf(datum?.cell ?? null)),
  ].join("\n");
}

export function priceIn(row: RowRecord): number {
  const price = row.offers[0]?.price;
  return figureOf(row, price) / (price?.basis === "total" ? countOf(row) || 1 : 1);
}

/** Whether rows differ in quantity, and the price falls as the quantity rises. */
export function areBreaks(rows: readonly RowRecord[]): boolean {
  const sorted = rows.filter(({ offers }) => offers.length > 0).sort((a, b) => countOf(a) - countOf(b));
  const falls = sorted
    .slice(1)
    .map((row, i) => (countOf(row) > countOf(sorted[i]) ? priceIn(sorted[i]) - priceIn(row) : NaN));
  return falls.length > 0 && falls.every((fall) => fall >= 0) && falls.some((fall) => fall > 0);
}

/** One vendor's rows for one thing in one table, other than its versions and stated breaks. */
function repeatsIn(rows: readonly Voiced[]): Voiced[][] {
  const plain = rows.filter((row) => row.isSingle && row.first === row.row && Number.isNaN(figureOf(row, row.from)));
  const keyIn = (row: Voiced): string =>
    [row.voice, row.product.place?.sheet, packagingOf(row), detailKey(row.version?.cell ?? null)].join("\n");
  return [...groupBy(plain, keyIn).values()].filter(({ length }) => length > 1);
}

function byTurn(rows: readonly Voiced[]): Voiced[][] {
  const seen = new Map<string, number>();
  const counts = distinct(rows.map(countOf));
  // Where each voice has each quantity once, that tells the lines apart whatever their order.
  const isByCount =
    counts.length > 1 &&
    counts.length === largest([...groupBy(rows, ({ voice }) => voice).values()].map(({ length }) => length));
  const turnOf = (row: Voiced): string => {
    const key = isByCount ? `${countOf(row)}` : "";
    const turn = (seen.get(`${row.voice}\n${key}`) ?? 0) + Number(row.first === row.row);
    seen.set(`${row.voice}\n${key}`, turn);
    return `${key} ${turn}`;
  };
  return [...groupBy(rows, turnOf).values()];
}

/** Parts the rows of one description into the needs that they stand for. */
function needsAmong(rows: readonly Voiced[], doubts: Doubts, summed: ReadonlySet<Layout>): Voiced[][] {
  const byVoice = [...groupBy(rows, ({ voice }) => voice).values()];
  const most = largest(byVoice.map((own) => own.filter((row) => row.first === row.row).length));
  const apart = (groups: Map<string, Voiced[]>): Voiced[][] | null =>
    groups.size > 1 && !groups.has("") ? [...groups.values()].flatMap((own) => needsAmong(own, doubts, summed)) : null;
  const isOneTable = rows.every(({ layout }) => layout === rows[0]?.layout);
  const byLot = groupBy(rows, ({ lot }) => keyOf(lot));
  const lots = most >= byLot.size || isOneTable ? apart(byLot) : null;
  if (lots || most <= 1) return lots ?? [[...rows]];
  // Details that differ only between vendors may be their words for one thing.
  const detailsOf = tellingDetails(byVoice);
  const details = apart(groupBy(rows, (row) => detailsOf(row).map(detailKey).sort().join("\n")));
  if (details) return details;
  if (rows.some(({ isSingle }) => !isSingle)) return byTurn(rows);

  const repeats = repeatsIn(rows);
  const byCode = groupBy(rows, ({ code }) => keyOf(code));
  const isCoded =
    byCode.size <= most &&
    (byVoice.length === 1 ||
      [...byCode.values()].every(
        (own) => own.some(({ voice }) => voice !== own[0]?.voice) || /\D/.test(own[0]?.code ?? ""),
      ));
  const codes = isCoded && (repeats.length > 0 || isOneTable) ? apart(byCode) : null;
  const isByVolume = repeats.length > 0 && repeats.every(areBreaks);
  // A quote whose total counts both rows offers both, though a program may also add up its price breaks.
  const isSummed = rows.every(({ layout }) => summed.has(layout));
  if (isSummed && (repeats.length === byVoice.length || byVoice.length === 1)) {
    if (isByVolume && !codes) doubts.numbered.push([...rows]);
    return codes ?? byTurn(rows);
  }
  if (codes && isByVolume && rows.every(({ code }) => /^\d+$/.test(code))) doubts.numbered.push([...rows]);
  if (codes || repeats.length === 0) return codes ?? [[...rows]];
  if (isByVolume) doubts.volumes.push([...rows]);
  else if (repeats.some((own) => distinct(own.map(countOf)).length > 1) && repeats.length === byVoice.length) {
    doubts.quantities.push([...rows]);
    return byTurn(rows);
  } else if (repeats.length === byVoice.length && rows.some(({ quantity }) => quantity)) doubts.repeats.push([...rows]);
  return [[...rows]];
}

type Doubts = Record<"volumes" | "numbered" | "quantities" | "repeats", Voiced[][]>;

/** The corrections that say one thing of some rows. */
export function correcting(rows: readonly RowRecord[], is: string, name = ""): string[] {
  return [...groupBy(rows, ({ layout }) => layout)].flatMap(([{ reading }, own]) =>
    correctRows(
      reading,
      own.map(({ row }) => row),
      is,
      name,
    ),
  );
}

export function isGiven({ layout, row }: RowRecord): boolean {
  return layout.reading.rows[row]?.isGiven === true;
}

function ask(doubts: Doubts, problems: Problems): void {
  const separate = (rows: readonly Voiced[]): string[] =>
    byTurn(rows).flatMap((own, turn) => correcting(own, "line", `${own[0]?.product.text} (${turn + 1})`));
  const only =
    (pick: (counts: number[]) => number) =>
    (rows: readonly Voiced[]): string[] => {
      const count = pick(rows.map(countOf));
      return [
        ...correcting(
          rows.filter((row) => countOf(row) === count),
          "line",
        ),
        ...correcting(
          rows.filter((row) => countOf(row) !== count),
          "ignore",
        ),
      ];
    };
  const kept = (rows: readonly Voiced[]): string[] => correcting(rows, "line");
  const [least, most] = [only((counts) => -largest(counts.map((count) => -count))), only(largest)];
  const ways = {
    volumes: [
      "which-volume",
      [
        ["The largest", kept],
        ["The smallest", least],
        ["All: they are separate needs", separate],
      ],
    ],
    numbered: [
      "repeated-quantities",
      [
        ["All: they are separate needs", kept],
        ["Only the largest", most],
        ["Only the smallest", least],
      ],
    ],
    quantities: [
      "repeated-quantities",
      [
        ["All: they are separate needs", kept],
        ["Only the largest", most],
        ["Only the smallest", least],
      ],
    ],
    repeats: [
      "repeated-line",
      [
        ["Once: the rows are alternatives", kept],
        ["Once for each row", separate],
      ],
    ],
  } as const;
  for (const kind of Object.keys(ways) as (keyof Doubts)[]) {
    const lines = doubts[kind].filter((rows) => !rows.every(isGiven));
    const [code, choices] = ways[kind];
    const firsts = lines.flatMap((rows) => rows.slice(0, 1));
    if (lines.length > 0)
      problems.add(
        {
          ...bidProblem(
            code,
            firsts[0]?.product.place,
            firsts.map(({ product }) => product.text),
          ),
          choices: choices.map(([label, say]) => choice(label, lines.flatMap(say))),
        },
        firsts.map(({ product }) => product.place),
      );
  }
}

/** One need is bought once. Gives the rows of each line, in the order of their first rows. `summed` are the tables whose totals agree. */
export function gather(
  rows: readonly Voiced[],
  problems: Problems,
  summed: ReadonlySet<Layout> = new Set(),
): Voiced[][] {
  const doubts: Doubts = { volumes: [], numbered: [], quantities: [], repeats: [] };
  const same = [...groupBy(rows, ({ product }) => product.key).values()];
  const lines = same.flatMap((own) => (own.length > 1 ? needsAmong(own, doubts, summed) : [own]));
  ask(doubts, problems);
  if (lines.length === same.length) return lines;
  const order = new Map(rows.map((row, i) => [row, i]));
  return lines.sort((a, b) => (order.get(a[0]) ?? 0) - (order.get(b[0]) ?? 0));
}

/** Where one description stands for several lines, each takes its lot, its size, its code or its number after it. */
export function uniqueNames(lines: readonly (readonly Voiced[])[], lots: readonly string[]): Name[] {
  const firsts = lines.map((rows) => rows[0]);
  const names = firsts.map(({ product }) => product);
  const taken = new Set(names.map(({ key }) => key));
  for (const same of groupBy(firsts.entries(), ([, { product }]) => product.key).values()) {
    if (same.length === 1) continue;
    const rows = same.map(([, row]) => row);
    const detailsOf = tellingDetails([rows]);
    const ways = [
      same.map(([i]) => lots[i] ?? ""),
      rows.map((row) => detailsOf(row).join(", ")),
      rows.map(({ brand }) => brand.text),
      rows.map(({ code }) => code),
    ];
    const marks = ways.find((own) => !own.includes("") && distinct(own.map(keyOf)).length === own.length);
    same.forEach(([i, { product }], turn) => {
      let name = nameAt({ cell: `${product.text} (${marks?.[turn] ?? turn + 1})`, place: product.place });
      while (taken.has(name.key)) name = nameAt({ cell: `${name.text}'`, place: product.place });
      taken.add((names[i] = name).key);
    });
  }
  return names;
}

/** The unit that the quantity counts: where the rows differ, the commonest that is no package. */
export function usualUnit(rows: readonly RowRecord[]): Datum | undefined {
  const units = rows.map(unitIn);
  const ways = [...groupBy(units, (unit) => (unit ? unitKeyOf(unit.cell) : "")).values()];
  const isPackage = (unit: Datum | undefined): boolean => unit !== undefined && unitOf(textOf(unit.cell)).isPackage;
  return bestBy(
    ways,
    ([unit, ...rest]) => rest.length - (isPackage(unit) ? 2 * rows.length : unit ? 0 : rows.length),
  )?.[0];
}
