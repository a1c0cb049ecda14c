import { decimalMarkOf } from "../../input/cells/figures";
import { remembering } from "../../input/cells/remembering";
import { distinct } from "../../method/lists";
import { standsForPrice } from "../../input/lexicon/cellWords";
import type { Concept } from "../../input/lexicon/concepts";
import { isWordFor, mentions, parsesOf } from "../../input/lexicon/words";

// These only tell figures from words, to find a table's rows. What a figure means is for the reader to say.
const NUMBER = String.raw`\p{Nd}+(?:[.,'’‘٫٬]\p{Nd}{2,3}|\s\p{Nd}{3})*(?:[.,٫](?:\p{Nd}+|[-–]{1,2}))?|[.,]\d+`;
const SIGN = String.raw`(?:\p{L}{0,3}\p{Sc}|\p{Lu}{3}|\p{Lu}\p{Ll}{1,2}\.?|R(?= |[\d,]+\.\d\d$)|RM|S\/\.?)`;
const AFTER = String.raw`(?:\s?(?:%|\p{Sc}|\p{L}{1,6}\.?))?(?:\s?\/\s?[\p{L}\d ]{1,10}\.?)?`;
const FIGURE = new RegExp(String.raw`^[-−–+(]?\s?(?:${SIGN}\s?)?[-−(]?(?:${NUMBER})\)?${AFTER}[-)*¹²³]?$`, "u");
const DATE_OR_CODE =
  /^\d{1,4}([./-])\d{1,2}\1\d{2,4}$|^\p{L}{3}-?\d+\p{L}*$|^\d+\p{Lu}{2,}$|^\d+ ?\/ ?\d+$|\d{10}|^\p{L}.*%/u;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}]/u;
/** Korean is not among them, since its lines break at spaces. */
const BROKEN_ANYWHERE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}ー]/u;
const MIRRORED: Readonly<Record<string, string | undefined>> = { "(": ")", ")": "(", "[": "]", "]": "[" };
const COLUMN_CONCEPTS: readonly Concept[] = [
  "description",
  "item",
  "code",
  "number",
  "quantity",
  "unit",
  "price",
  "unit price",
  "total",
  "amount",
  "discount",
  "tax",
  "brand",
];

export function isCurrencySign(text: string): boolean {
  return /^\p{Lu}{0,3}\p{Sc}$/u.test(text);
}

/** A sign, or what may be a code. */
export function isCurrency(text: string): boolean {
  return isCurrencySign(text) || /^[A-Z]{3}$/.test(text);
}

/** Perhaps with a currency or a unit. */
export const isNumber = remembering(
  (text: string): boolean =>
    text.length < 40 &&
    (FIGURE.test(text) || /^[\d,.]+(\/[-=]|-\/)( \p{L}{2,3})?$/u.test(text)) &&
    !DATE_OR_CODE.test(text),
);

/** A number, or what stands for one: a dash, "No bid" or "Included". */
export const isFigure = remembering(
  (text: string): boolean =>
    isNumber(text) ||
    /^\p{Sc}? ?[-–—]$/u.test(text) ||
    (text.length < 20 && !isCurrencySign(text) && !isWordFor(text, "no") && standsForPrice(text)),
);

export function isPercentage(text: string): boolean {
  return isNumber(text) && text.endsWith("%");
}

export function isRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

/** A figure with decimals, thousands or a currency. */
export function isMoney(text: string): boolean {
  return (
    isNumber(text) &&
    /\p{Nd}[.,'’‘٫٬ ](\p{Nd}{2}|[-–])|\p{Sc}.*\d|\d.*[\p{Sc}円元원]|^(\p{Lu}{3}|R[sp]\.?) \d/u.test(text) &&
    !text.includes("%")
  );
}

/** Whether it reads like the head of a column in a table of prices. */
export function isColumnHead(text: string, shareKnown = 0.4): boolean {
  const [best] = text.length > 50 || text.endsWith(":") ? [] : parsesOf(text);
  return (
    best?.known >= shareKnown &&
    best.terms.some(({ concepts }) => concepts.some((one) => COLUMN_CONCEPTS.includes(one)))
  );
}

/** The currencies whose amounts mostly have this mark before their cents. */
const USUAL_FOR = {
  ".": /[$£¥￥₹₩₱฿₦৳円元원]|\b(USD|GBP|JPY|CNY|KRW|INR|PKR|BDT|LKR|NPR|THB|MYR|SGD|PHP|HKD|TWD|AUD|NZD|MXN|AED|SAR|QAR|EGP|KES|UGX|TZS|NGN|GHS|Rs|RM|Tk|Ksh)\b/,
  ",": /[€₫₺]|\b(EUR|IDR|VN[DĐ]|CLP|COP|ARS|BRL|PYG|DKK|Rp)/,
} as const;

const HAS_THOUSANDTHS =
  /\b(KWD?|KD|BHD|BD|OMR|R\.?O|JOD|JD|TND|DT|LYD|IQD)\b|[Dd]inar|[Kk]uwait|[Bb]ahrain|\bOman|Tunis|Jordan|\p{sc=Arabic}/u;

/** The mark that all of a document's amounts agree on. Nobody can retype a figure in a PDF to settle what 1,200 means. */
export function decimalMarkIn(texts: readonly string[]): "." | "," | undefined {
  const [amounts, all] = [texts.filter(isMoney), texts.join(" ")];
  // Round amounts are thousands, as in $26.000, except where money has three decimals.
  const isRound = !HAS_THOUSANDTHS.test(all) && amounts.some((text) => /[.,]\d00(?!\d)/.test(text));
  const unused = ([".", ","] as const).find(
    (mark) =>
      amounts.every((text) => !text.replace(/^\D+|\D+$/g, "").includes(mark)) && (isRound || USUAL_FOR[mark].test(all)),
  );
  const beforeZeros = isRound ? distinct(amounts.flatMap((text) => /[.,](?=000(?!\d))/.exec(text)?.[0] ?? [])) : [];
  const other = beforeZeros.length === 1 ? (beforeZeros[0] === "." ? "," : ".") : null;
  return decimalMarkOf(amounts, unused ?? other) ?? undefined;
}

export function isTotalOrPrice(text: string): boolean {
  return mentions(text, "total", "amount", "price", "unit price");
}

export function isTotalLabel(text: string): boolean {
  return mentions(text, "total", "subtotal", "tax", "freight", "discount");
}

/** A page holds the shapes of letters from left to right, also where they are read the other way. */
export function inReadingOrder(shown: string): string {
  const pieces = RIGHT_TO_LEFT.test(shown)
    ? (shown.match(/[\p{sc=Latin}\p{Nd}]+(?:[ .,:/٫٬%-]+[\p{sc=Latin}\p{Nd}]+)*%?|.\p{M}*/gu) ?? [])
        .reverse()
        .map((piece) => MIRRORED[piece] ?? piece)
    : [shown];
  // Ligatures, the joined forms of Arabic, and radicals that stand for Chinese letters.
  return pieces
    .join("")
    .replace(/[\u2e80-\u2fdf\ufb00-\ufdff\ufe70-\ufefc]/g, (form) => form.normalize("NFKC"))
    .replace(/\u00ad/g, "-")
    .replace(/\p{Cc}/gu, "")
    .normalize("NFC");
}

/** A title without spaces between its letters, and an amount without a colon before it, a flag after it or a space at its decimal mark. */
export function healed(text: string): string {
  if (/^\p{Lu}( \p{Lu}){4,}$/u.test(text)) return text.replaceAll(" ", "");
  const mended = text.replace(/(?<=\d)( ([.,])|([.,]) )(?=\d\d(?!\d))/, "$2$3");
  if (mended !== text && isMoney(mended)) return mended;
  // Some programs flag an amount as taxed or exempt.
  const unflagged = text.replace(/(?<=\d[.,]\d\d)( ?[TXE]| -)$/, "");
  if (unflagged !== text && isMoney(unflagged)) return unflagged;
  return text.startsWith(": ") && isNumber(text.slice(2)) ? text.slice(2) : text;
}

/** Whether it has a letter of a script that sets no spaces between its words. */
export function isUnspaced(text: string): boolean {
  return BROKEN_ANYWHERE.test(text);
}

/** The lines of one cell as one text. */
export function unwrapped(lines: readonly string[]): string {
  return lines.reduce((text, line) => {
    const isTight = /\S-$/.test(text) || (BROKEN_ANYWHERE.test(text.slice(-1)) && BROKEN_ANYWHERE.test(line.charAt(0)));
    return text === "" || isTight ? text + line : `${text} ${line}`;
  }, "");
}

/** A vendor's name, with "Bidder 2" over it and its telephone number under it each on a line of its own. */
export function nameOver(lines: readonly string[]): string {
  const isApart = (line: string): boolean => /[\d@]/.test(line);
  return lines.reduce(
    (text, line, i) =>
      i > 0 && (isApart(line) || isApart(lines[i - 1])) ? `${text}\n${line}` : unwrapped([text, line]),
    "",
  );
}
