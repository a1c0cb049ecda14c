import { bestBy, groupBy } from "../../method/lists";
import { choice } from "../../method/problem";
import { matchingProblem } from "../../problems/matching";
import { isNothing, quoted } from "../cells/cells";
import { textOf } from "../cells/names";
import { unitOf } from "../cells/units";
import { unitInHeaders } from "../pricing/sizes";
import type { Problems } from "../problems";
import type { SettingsRead } from "../terms/settings";
import type { Need, Needs } from "./demand";
import { priceIn, type Voiced } from "./lines";
import type { LineRecord } from "./records";
import type { Matched } from "./wordings";

/** Rivals' prices for one thing differ by less than this factor. */
const WIDEST_SPREAD = 3;

const isAbout = (a: number, b: number): boolean => a < WIDEST_SPREAD * b && b < WIDEST_SPREAD * a;
const hasUnit = ({ unit, min }: LineRecord): boolean => !isNothing(unit?.cell ?? null) || unitInHeaders(min) !== null;

/** The pack in which a line's quantity may be counted: 40 gloves, from vendors who sell them by the hundred. */
function packInDoubt({ min }: LineRecord, rows: readonly Voiced[], packs: Matched["openPacks"]): string | undefined {
  const packed = rows.flatMap((row) => {
    const pack = packs.get(row);
    return pack ? [{ pack, size: unitOf(pack).size, price: priceIn(row) }] : [];
  });
  const loose = rows.filter((row) => !packs.has(row)).map(priceIn);
  const isPricedBy = (count: (size: number) => number): boolean =>
    loose.some((rival) => packed.some(({ price, size }) => isAbout(rival, price / count(size))));
  if (packed.length === 0 || isPricedBy((size) => size)) return undefined;
  const needed = typeof min.cell === "number" ? min.cell : Number(textOf(min.cell));
  if (packed.some(({ size }) => needed % size === 0) && !isPricedBy(() => 1)) return undefined;
  const usual = bestBy(groupBy(packed, ({ size }) => size).values(), (own) => own.length + 1 / own[0].size);
  return usual?.[0].pack;
}

/**
 * A line without a unit is counted in the pack that its own description names, where a vendor sells another. Where
 * only the vendors name one, the buyer may have meant it all the same, and is asked.
 */
export function withLinePacks(
  needs: Needs,
  matched: readonly Matched[],
  bare: SettingsRead["bareQuantities"],
  problems: Problems,
): Needs {
  const named = new Map(matched.flatMap(({ linePacks }) => [...linePacks]));
  const doubts = matched.flatMap(({ rows, openPacks }) =>
    [...groupBy(openPacks.size > 0 ? rows : [], ({ product }) => product.key)].flatMap(([key, own]) => {
      const line = needs.get(key)?.line;
      const pack = line && !hasUnit(line) && !named.has(key) && packInDoubt(line, own, openPacks);
      return pack ? [{ line, pack }] : [];
    }),
  );
  const [first] = doubts;
  if (first && bare === undefined) {
    const { line, pack } = first;
    const choices = [
      choice("Pieces", [], { "Bare quantities": "pieces" }),
      choice("The vendors' packs", [], { "Bare quantities": "packs" }),
    ];
    const found = matchingProblem(
      "pieces-or-packs",
      line.min.place,
      textOf(line.min.cell),
      quoted(line.name.text),
      pack,
      doubts.length - 1,
    );
    problems.add(
      { ...found, choices },
      doubts.map((own) => own.line.min.place),
    );
  }
  const packs = new Map([
    ...named,
    ...(bare === "packs" ? doubts : []).map(({ line, pack }) => [line.name.key, pack] as const),
  ]);
  const packed = (need: Need): Need => {
    const [{ line }, pack] = [need, packs.get(need.name.key)];
    if (!line || !pack || !isNothing(line.unit?.cell ?? null)) return need;
    return { ...need, line: { ...line, unit: { ...line.min, cell: pack, headers: [] } } };
  };
  return packs.size === 0 ? needs : new Map([...needs].map(([key, need]) => [key, packed(need)]));
}
