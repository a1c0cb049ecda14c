import { groupBy } from "../../method/lists";
import { bidProblem } from "../../problems/bids";
import { isBlank, isNothing } from "../cells/cells";
import { firstSpellings, isSlipOf, keyOf, looseKeyOf, nearest, type Name } from "../cells/names";
import type { Problems } from "../problems";
import { mentionsTotal } from "../tables/headers";
import type { Need } from "./demand";
import { perUnit } from "./lineRecords";
import { hasOwnCode, isCode } from "./lines";
import type { PriceList } from "./priceList";
import type { LineRecord, OfferRecord, RowRecord } from "./records";

const MAX_CHECKED_FOR_SLIPS = 200;

function reportLeftOut(leftOut: readonly Name[], listed: readonly Name[], problems: Problems): void {
  const products = leftOut.filter(({ text }) => !mentionsTotal(text));
  if (products.length > 0)
    problems.add(
      bidProblem(
        "offers-left-out",
        products[0].place,
        products.map(({ text }) => text),
      ),
    );
  const byLooseKey = new Map(leftOut.length > 0 ? listed.map((name) => [looseKeyOf(name), name]) : []);
  leftOut.forEach((name, i) => {
    const closest = i < MAX_CHECKED_FOR_SLIPS ? nearest(name, listed) : undefined;
    const meant = byLooseKey.get(looseKeyOf(name)) ?? (closest && isSlipOf(name, closest) ? closest : undefined);
    if (meant) problems.add(bidProblem("offer-nearly-needed", name.place, name.text, meant));
  });
}

/** What Demand leaves open about a product, the table of prices may say. */
function completed(line: LineRecord, rows: readonly RowRecord[]): LineRecord {
  const unit = keyOf(line.unit?.cell ?? null);
  const isSameUnit = (row: RowRecord): boolean =>
    [row.unit, row.offers[0]?.unit].every(
      (own) => !own || isBlank(own.cell) || unit === "" || keyOf(own.cell) === unit,
    );
  const isLines = (row: RowRecord): boolean =>
    row.layout.reading.vendor === "" ? row.code !== "" : isCode(row.code) && !hasOwnCode(row, rows);
  const based = isNothing(line.baseline?.cell ?? null)
    ? rows.find((row) => row.baseline && isSameUnit(row))
    : undefined;
  return {
    ...line,
    code: line.code || (rows.find(isLines)?.code ?? ""),
    lot: line.lot || (rows.find(({ lot }) => lot)?.lot ?? ""),
    ...(based?.baseline && { baseline: perUnit(based.baseline, based), currency: based.currency }),
  };
}

export interface Joined {
  readonly lines: readonly LineRecord[];
  readonly offers: readonly OfferRecord[];
}

/** The products of Demand, spelt as the offers spell them, and their offers. */
export function joinDemand(needs: ReadonlyMap<string, Need>, prices: PriceList, problems: Problems): Joined {
  const offered = firstSpellings(prices.offers.map(({ product }) => product));
  reportLeftOut(
    [...offered.values()].filter(({ key }) => !needs.has(key)),
    [...needs.values()].map(({ name }) => name),
    problems,
  );
  const telling = prices.rows.filter(({ code, lot, baseline }) => code || lot || baseline);
  const rowsOf = groupBy(telling, ({ product }) => product.key);

  const lines = [...needs.values()].flatMap(({ name, line, minPlace }) => {
    const spelling = offered.get(name.key);
    if (line)
      return [completed({ ...line, name: { ...name, text: (spelling ?? name).text } }, rowsOf.get(name.key) ?? [])];
    problems.add(
      spelling
        ? bidProblem("demand-without-quantity", minPlace, name.text)
        : bidProblem("demand-note", name.place, name.text),
    );
    return [];
  });
  const rowOf = new Map(
    prices.rows.flatMap((row) =>
      row.unit || row.quantity || row.code ? row.offers.map((offer) => [offer, row] as const) : [],
    ),
  );
  const offers = prices.offers
    .filter(({ product }) => needs.get(product.key)?.line)
    .map((offer) => {
      const row = rowOf.get(offer);
      if (!row) return offer;
      const isOwn =
        isCode(row.code) &&
        row.code !== needs.get(offer.product.key)?.line?.code &&
        hasOwnCode(row, rowsOf.get(offer.product.key) ?? []);
      const code = offer.code || (isOwn ? row.code : "");
      return row.unit || row.quantity
        ? { ...offer, code, unit: offer.unit ?? row.unit, price: perUnit(offer.price, row) }
        : { ...offer, code };
    });
  return { lines, offers };
}
