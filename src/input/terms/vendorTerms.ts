import type { Clause } from "../../method/tender";
import { formatMoney } from "../../method/words";
import { isNothing, isOdd, isUnlimited, quoted, type Entry } from "../cells/cells";
import type { Context } from "../context";
import { LEVEL_WORDS, MAX, MIN, QUANTITY, wording } from "../layout/headers";
import { readList, type Fields, type List } from "../layout/list";
import { byUniqueName, readName, reportLack, type Name } from "../cells/names";
import { describeOdd } from "../cells/oddCells";
import type { Problems } from "../problems";

const AMOUNTS = ["Fixed cost", "Min spend", "Max spend", "Max units"] as const;
type Key = "vendor" | "status" | (typeof AMOUNTS)[number];

const SPEND = "(spend|spending|(order|contract)? value)";
const FIELDS: Fields<Key> = {
  vendor: { title: "Vendor", words: LEVEL_WORDS.vendor, required: true, isText: true, isKey: true },
  "Fixed cost": {
    title: "Fixed cost",
    words: wording(
      "fixed (costs?|fees?|charges?)",
      "(setup|order|ordering|delivery|shipping|handling|admin) (costs?|fees?|charges?)|fees?",
    ),
  },
  "Min spend": { title: "Min spend", words: wording(`${MIN}${SPEND}`) },
  "Max spend": { title: "Max spend", words: wording(`${MAX}${SPEND}|spend (cap|limit)`) },
  "Max units": { title: "Max units", words: wording(`${MAX}${QUANTITY}|capacity`) },
  status: { title: "Status", words: wording("(vendor|supplier)? status"), isText: true },
};

function statusClauses({ cell, place }: Entry, vendor: string, problems: Problems): Clause[] {
  const word = typeof cell === "string" ? cell.trim().toLowerCase() : "";
  if (/^(required?|mandatory)$/.test(word)) return [{ rule: "Required vendor", vendor, cell: place }];
  if (/^(excluded?|blocked)$/.test(word)) return [{ rule: "Excluded vendor", vendor, cell: place }];
  if (!isNothing(cell) && !/^(optional|allowed)$/.test(word)) {
    problems.error(
      isOdd(cell)
        ? describeOdd(cell, "status")
        : `Status cannot be ${quoted(cell)}. Enter "required" or "excluded", or leave it empty.`,
      place,
    );
  }
  return [];
}

function clausesAt(list: List<Key>, row: number, vendor: string, problems: Problems): Clause[] {
  const amounts = AMOUNTS.flatMap((rule) => {
    const entry = list.entry(row, rule);
    const isLimit = rule.startsWith("Max");
    const value =
      isLimit && isUnlimited(entry.cell)
        ? null
        : list.figures.optional(entry, {
            what: rule,
            kind: rule === "Max units" ? "count" : "money",
            ...(isLimit && { max: Infinity }),
          });
    return value === null || (value === 0 && !isLimit) ? [] : [{ rule, vendor, value, cell: entry.place }];
  });
  const [least, most] = (["Min spend", "Max spend"] as const).map((name) => amounts.find(({ rule }) => rule === name));
  if (least && most && least.value > most.value) {
    problems.error(
      `The Min spend of ${vendor}, ${formatMoney(least.value)}, is above its Max spend, ${formatMoney(most.value)}. Lower the one or raise the other.`,
      least.cell,
    );
  }
  return [...amounts, ...statusClauses(list.entry(row, "status"), vendor, problems)];
}

/** `listed` are all the vendors that the prices name, and `bidding` those with an offer for a product in Demand. */
export function readVendorTerms(
  listed: ReadonlyMap<string, Name>,
  bidding: ReadonlyMap<string, Name>,
  context: Context,
): Clause[] {
  const { problems } = context;
  const table = context.table("Vendor_Terms");
  const list = table && readList(table, FIELDS, context);
  if (!list) return [];
  const rows = list.rows
    .filter((row) => !list.isEmpty(row, "status", ...AMOUNTS))
    .flatMap((row) => {
      const name = readName(list.entry(row, "vendor"), "vendor", problems);
      return name ? [{ name, row }] : [];
    });
  return [...byUniqueName(rows, table.name, problems).values()].flatMap(({ name, row }) => {
    const vendor = bidding.get(name.key);
    const clauses = clausesAt(list, row, (vendor ?? name).text, problems);
    if (vendor) return clauses;
    const required = clauses.find(({ rule }) => rule === "Required vendor");
    if (!listed.has(name.key)) reportLack(name, { what: "vendor", input: "The price list", has: listed }, problems);
    else if (required)
      problems.error(
        `${name.text} is required, but offers nothing that Demand lists. Clear its Status, or add an offer.`,
        required.cell,
      );
    return [];
  });
}
