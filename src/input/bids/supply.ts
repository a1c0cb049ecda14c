import { supplyOf } from "../../method/supply";
import type { Offer, Product } from "../../method/tender";
import { allOf, counted, formatNumber } from "../../method/words";
import { quoted } from "../cells/cells";
import type { Context } from "../context";
import { DEMAND_FIELDS, type Need } from "./demand";
import { mentionsTotal, wording } from "../layout/headers";
import { readList } from "../layout/list";
import { firstSpellings, isSlipOf, keyOf, namesOf, nearest, reportLack, withAddress, type Name } from "../cells/names";
import type { PriceList } from "./offers";
import type { Problems } from "../problems";

const MAX_NAMED = 5;
const MAX_CHECKED_FOR_SLIPS = 200;

function reportLeftOut(leftOut: readonly Name[], listed: ReadonlyMap<string, Name>, problems: Problems): void {
  if (leftOut.length === 0) return;
  const names = leftOut.slice(0, MAX_NAMED).map(({ text }) => text);
  if (leftOut.length > MAX_NAMED) names.push(counted(leftOut.length - MAX_NAMED, "more product"));
  problems.notice(`Demand does not list ${allOf(names)}, so those offers were left out.`, leftOut[0].place);
  for (const name of leftOut.slice(0, MAX_CHECKED_FOR_SLIPS)) {
    const meant = nearest(name, listed.values());
    if (meant && isSlipOf(name, meant))
      problems.warning(
        `${quoted(name.text)} was left out. If it is ${withAddress(meant)}, spell both alike.`,
        name.place,
      );
  }
}

/** The products to buy, spelt as the offers spell them. */
export function joinDemand(needs: ReadonlyMap<string, Need>, prices: PriceList, { problems }: Context): Product[] {
  const offered = firstSpellings(prices.listings.map(({ product }) => product));
  const named = firstSpellings(prices.named.map(({ product }) => product));
  const lack = {
    what: "price for the product",
    input: prices.table.name,
    has: offered,
    isMatched: (key: string): boolean => needs.has(key),
  };
  reportLeftOut(
    [...offered.values()].filter(({ key }) => !needs.has(key) && !mentionsTotal(offered.get(key)?.text ?? "")),
    namesOf(needs),
    problems,
  );

  return [...needs.values()].flatMap(({ name, range, minPlace }): Product[] => {
    const spelling = offered.get(name.key);
    if (spelling && range) return [{ name: spelling.text, ...range }];
    if (spelling)
      problems.error(`The quantity of ${name.text} is missing. Enter how many units to buy, or 0.`, minPlace);
    else if (!range || /^(grand |sub)?total( (units|demand|quantity|qty|all|products|items)\b.*)?$/i.test(name.text)) {
      problems.notice(`${quoted(name.text)} in Demand was taken for a note or a total.`, name.place);
    } else if (range.min === 0) problems.warning(`Nobody offers ${name.text}, so none is bought.`, name.place);
    else if (named.has(name.key))
      problems.error(
        `No vendor has a price for ${name.text}, so its supply is 0. Enter a price, or set its Min to 0.`,
        name.place,
      );
    else reportLack(name, lack, problems);
    return [];
  });
}

/** The paper's condition 11, and the comparison with its Table 13. */
export function checkSupply(
  needs: ReadonlyMap<string, Need>,
  offers: readonly Pick<Offer, "product" | "stock">[],
  context: Context,
): void {
  const { problems } = context;
  const supplies = new Map([...supplyOf(offers)].map(([product, supply]) => [keyOf(product), supply]));
  for (const { name, range, minPlace } of needs.values()) {
    const supply = supplies.get(name.key) ?? NaN;
    if (range && supply < range.min) {
      const message = `${name.text} needs at least ${formatNumber(range.min)} units, but all vendors together can supply ${formatNumber(supply)}. Lower the Min, or add stock.`;
      problems.error(message, minPlace);
    }
  }

  const table = context.table("Table_13");
  const fields = {
    product: DEMAND_FIELDS.product,
    supply: { title: "Total stock", words: wording("total.*|supply|stock|available"), required: true },
    min: { ...DEMAND_FIELDS.min, required: false },
  };
  const list = table && readList(table, fields, problems);
  for (const row of list?.rows ?? []) {
    const [product, entry] = [list?.entry(row, "product").cell ?? null, list?.entry(row, "supply")];
    const [stated, supply] = [
      entry && list?.figures.optional(entry, { what: "total stock", kind: "count" }),
      supplies.get(keyOf(product)),
    ];
    if (typeof stated === "number" && supply !== undefined && Math.abs(stated - supply) > 0) {
      problems.warning(
        `Table_13 gives ${formatNumber(stated)} for ${quoted(product)}, but its stock adds up to ${formatNumber(supply)}. The stock was used.`,
        entry?.place,
      );
    }
  }
}
