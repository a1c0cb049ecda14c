import { unitOf } from "../cells/units";
import { saysOut } from "../lexicon/cellWords";
import { clausesOf, mentions } from "../lexicon/words";

/** What a remark may say that would change the award. */
export type Condition =
  "out" | "all or none" | "minimum" | "stock" | "basis" | "scale" | "totals" | "charge" | "delivery";

function isBasis(clause: string): boolean {
  const [, before = "", unit = ""] = /^(.*?)\b(?:per|by the)\s+(.+)$/i.exec(clause) ?? [];
  const { isKnown, size, container } = unitOf(unit.replace(/\.$/, ""));
  return (
    isKnown &&
    (size > 1 || container !== "") &&
    (before.trim() === "" || mentions(before, "price", "offered")) &&
    !/\d/.test(before)
  );
}

/** `namesVendor` says whether it is about one vendor. Forms are full of words on rejection and tax that are about none. */
export function conditionIn(text: string, namesVendor: () => boolean): Condition | undefined {
  if (text.length < 2 || text.length > 400) return undefined;
  const clauses = clausesOf(text);
  if (saysOut(text) && namesVendor()) return "out";
  if (mentions(text, "all or none")) return "all or none";
  if (/\d/.test(text) && mentions(text, "min order", "minimum spend")) return "minimum";
  if (/\bonly \d/i.test(text) && /\b(available|left|in stock)\b/i.test(text)) return "stock";
  if (clauses.some(isBasis)) return "basis";
  if (
    (mentions(text, "thousands") || /['’]000\b/.test(text)) &&
    mentions(text, "price", "quantity", "amount") &&
    text.length < 60 &&
    !/\bwords\b/i.test(text)
  )
    return "scale";
  return /\b(prices|amounts|figures|bids)( shown| below)? are (line |extended )?(totals|extended|lump sums)\b/i.test(
    text,
  )
    ? "totals"
    : undefined;
}
