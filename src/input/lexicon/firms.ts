import type { Cell } from "../cells/cells";
import { splitHeader } from "../cells/headerText";
import { textOf } from "../cells/names";
import { remembering } from "../cells/remembering";
import { saysOut } from "./cellWords";
import { means, senseOf } from "./senses";
import { isWordFor, mentions, parsesOf, UNSPACED, wordsOf } from "./words";

/** The first and the last words, where a legal form stands. */
function endsOf(text: string): string[] {
  const words = wordsOf(text);
  return [1, 2, 3, 4].flatMap((count) =>
    words.length > count ? [words.slice(0, count).join(" "), words.slice(-count).join(" ")] : [],
  );
}

const isFirm = remembering((text): boolean => {
  if (senseOf(text) || text.length > 90) return false;
  if (/\p{L}\s*&\s*\p{L}/u.test(text) && text.length < 40 && (parsesOf(text)[0]?.known ?? 0) < 0.5) return true;
  if (UNSPACED.test(text)) return mentions(text, "legal form", "trade");
  // "Co" and "SA" lead many a description, so at the start only a longer form counts.
  const hasForm = endsOf(text).some(
    (end, i) => (i % 2 === 1 || !/^[a-z]{1,2}$/.test(end) || /^(pt|cv)$/.test(end)) && isWordFor(end, "legal form"),
  );
  return (
    hasForm ||
    (wordsOf(text).length <= 5 &&
      wordsOf(text)
        .slice(1)
        .some((word) => isWordFor(word, "trade")))
  );
});

/** Whether a text has a legal form, or a word that is usual in firms' names. */
export function looksLikeFirm(cell: Cell): boolean {
  return typeof cell === "string" && isFirm(cell);
}

/** A telephone number, an address and the like. */
export function looksLikeContact(text: string): boolean {
  return /@|www\.|\d[\d\s()./-]{4,}\d|^\d+\s+\p{L}+\s+\p{L}/u.test(text) || means(text.split(/[:.]/)[0] ?? "", "aside");
}

/** Such as "Bidder 2" or "Offer B", which only counts the vendors. */
export function isPlaceholder(text: string): boolean {
  return means(text.replace(/(?<=[\s\p{Lo}])\p{Lu}$/u, ""), "vendor", "price");
}

/** The firm in a cell that may also hold a label, a currency or a contact. */
export function firmIn(cell: Cell): string {
  if (typeof cell !== "string") return textOf(cell);
  const lines = cell.split(/\s*\n\s*/).filter(Boolean);
  const named = lines.filter((line, i) => i === lines.length - 1 || !isPlaceholder(line));
  const contact = named.findIndex((line, i) => i > 0 && looksLikeContact(line));
  const before = contact < 0 ? named : named.slice(0, contact);
  const last = before.findLastIndex((_, i) => looksLikeFirm(`name ${before[i]}`));
  const name = textOf(before.slice(0, last >= 0 ? last + 1 : contact < 0 ? undefined : 1).join(" "));
  const [, label = "", rest = ""] = /^([^:：]+?)\s*(?:[:：]|\s[-–])\s*(.+)$/.exec(name) ?? [];
  const own = (isPlaceholder(label) ? rest : name).replace(/\s*\(([^()]*)\)\W*$|\s*[*^†]+$/, (whole, aside?: string) =>
    aside === undefined || saysOut(aside) || mentions(aside, "including", "excluding") ? "" : whole,
  );
  const { bare, currency, unit } = splitHeader(own);
  return bare && (currency || (unit && own.includes("("))) ? bare : own;
}
