import { groupBy } from "../../method/lists";
import { quoted } from "../cells/cells";
import { withAddress, type Name } from "../cells/names";
import type { Problems } from "../problems";

const LEGAL_FORM = /([\s,]+(inc|incorporated|llc|ltd|limited|plc|corp|corporation|co|company|gmbh|pvt|pty)\.?)+$/i;
const OCCASION =
  /(\W+(r\d|(round|rev|revision)\W*\d|\d(st|nd|rd|th) round|bafo|initial|original|revised|negotiated|final|old|new|current|previous|last|year|20\d\d|fy\W?\d+|price|bid|quote|offer))+\W*$/i;

function stemOf(text: string): string {
  return text
    .replace(LEGAL_FORM, "")
    .toLowerCase()
    .replace(/[\s.,]/g, "");
}

/** One vendor under two names cannot win a lot, counts twice in every limit, and may win at a price that has lapsed. */
export function reportNamesakes(vendors: readonly Name[], problems: Problems): void {
  for (const [first, ...others] of groupBy(vendors, ({ text }) => stemOf(text.replace(OCCASION, ""))).values())
    for (const { text, place } of others) {
      const way =
        stemOf(text) === stemOf(first.text)
          ? "If they are one, spell both alike."
          : "If one holds earlier prices, it may still win: clear it, or give it the role baseline or ignore in Column_Roles.";
      problems.warning(`${quoted(text)} and ${withAddress(first)} were read as two vendors. ${way}`, place);
    }
}
