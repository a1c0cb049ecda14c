import type { Cell } from "../cells/cells";

const OUT =
  /\b(non-?\s?(responsive|responsible|compliant|conforming)|not (responsive|compliant|qualified|approved|acceptable|(meet|to) spec\w*)|disqualified|ineligible|rejected|withdrawn|withdrew|debarred|blacklisted|late bid|do not (use|buy|order|award))\b|(^|[([:–-])\s*(excluded|dq)\W*$/i;
// A specification may use these words too, so they count only at the head of a clause.
const GONE =
  /(^|[([:;,.–-])\s*((item|product|price|quote|offer|now|is|being|to be)\s+)*(discontinued|obsolete|recall(ed)?|expired|suspended|inactive|unavailable|(not|no longer) (available|made|sold|valid)|out of stock|(on )?back-?\s?order(ed)?|on hold|end of life|fail(ed)?\W*$)/i;
const VERDICT = /^\s*(y|n|x|yes|no|true|false|ja|nein|oui|non|s[ií]|n?ok|not ok|pass(ed)?|fail(ed)?|[✓✔✗✘☑☐☒])\s*$/iu;

export const BAR_IT = "To bar it, give it the Status excluded in Vendor_Terms.";
export const TAX = /\b(vat|gst|hst|tax(es)?|mwst)\b/i;
const CHARGE = /\b(freight|shipping|carriage|delivery|installation|dut(y|ies))\b/i;

/** What a remark may say that would change the award, and what to do about it. */
const CONDITIONS: readonly (readonly [RegExp, string])[] = [
  [/\ball[ -]or[ -](none|nothing)\b/i, "so this vendor may win only a part. See the setting Single award."],
  [
    /\bmin(imum|\.)? (order|spend|purchase|qty|quantity)\b.*\d|\bmoq\b.*\d/i,
    "so the order may be smaller. Enter it as a Min order, or as a Min spend in Vendor_Terms.",
  ],
  [
    /\bonly \d[\d,. ]*\p{L}* (available|left|in stock)|\b(max(imum|\.)?|limited to) \d[\d,. ]*(units|pcs|pieces|available)/iu,
    "so the order may be larger. Enter it as the Stock.",
  ],
  [
    /(^\s*|\b(priced?|prices|quoted|sold)( is| are)? )(per|by the|for a|in) (case|box|pack|carton|bag|roll|dozen|hundred|thousand|(?!20\d\d\b)\d+(?![\d-]*\s*(working |business )?(days?|weeks?|wks?|months?|hours?)))/i,
    "so the price was taken to be for the line's own unit. If it is not, say so in a column Unit beside the price.",
  ],
];

/** Whether the words say that a bid must not win. `label` is what their row is called: "VAT" may be excluded too. */
export function saysOut(words: string, label = ""): boolean {
  return OUT.test(words) && ![TAX, CHARGE].some((other) => other.test(`${label} ${words}`));
}

export function saysGone(words: string): boolean {
  return GONE.test(words);
}

/** What follows from ignoring the condition that the words set, as the rest of a sentence. */
export function conditionIn(words: string): string | undefined {
  return CONDITIONS.find(([spelling]) => spelling.test(words))?.[1];
}

export function isVerdict(cell: Cell): boolean {
  return typeof cell === "boolean" || (typeof cell === "string" && VERDICT.test(cell));
}
