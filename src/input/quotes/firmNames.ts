import type { Concept } from "../lexicon/concepts";
import { DOCUMENTS, LEADING_FORMS, SIGNINGS, STREETS } from "../lexicon/letters";
import { isWordFor, mentions, parsesOf, UNSPACED, wordsOf } from "../lexicon/words";
import { dateIn } from "./dates";

const MOST_WORDS = 10;
const LONGEST_LABEL = 40;
const LONGEST_TITLE = 20;
const LONGEST_FORM = 5;

/** Whether the whole text is made of known words, of which one is among these. */
export function isLabelFor(text: string, ...concepts: Concept[]): boolean {
  if (text === "" || text.length > LONGEST_LABEL) return false;
  return parsesOf(text).some(
    ({ known, terms }) =>
      known === 1 && terms.some((term) => concepts.some((concept) => term.concepts.includes(concept))),
  );
}

// "CO 80202" ends an address.
export const isLegalForm = (text: string): boolean => !/\d/.test(text) && isWordFor(text, "legal form");

/** At its end, as in Acme Ltd, or at its start, as in ООО Акме. */
export function hasLegalForm(name: string): boolean {
  const words = name.split(" ");
  if (UNSPACED.test(name)) return mentions(name, "legal form") && !isLegalForm(name);
  for (let count = 1; count < words.length && count <= LONGEST_FORM; count++) {
    const [start, end] = [words.slice(0, count).join(" "), words.slice(-count).join(" ")];
    // "As agreed", "Limited offer" and "A/B testing" are no firms, and "The AI company" is a motto.
    if (
      (isLegalForm(start) &&
        (LEADING_FORMS.test(start) || !/^\p{ASCII}+$/u.test(start)) &&
        !/^[A-Z]?[a-z]+$|\//.test(start) &&
        !/^\p{Ll}|^\d+$/u.test(words[count] ?? "")) ||
      (isLegalForm(end) && !/^[a-z]{2}$|^[a-z]{6,}$/.test(end) && !(/^the /i.test(name) && isWordFor(end, "vendor")))
    )
      return !/^[a-z]+ [a-z]+ /.test(name);
  }
  return false;
}

/** "Acme Ltd", of "Acme Ltd Quotation", in scripts without spaces too. */
function withoutTitle(text: string): string {
  for (let cut = Math.max(1, text.length - LONGEST_TITLE); cut < text.length - 1; cut++) {
    const mayStart = text[cut - 1] === " " || UNSPACED.test(text.charAt(cut));
    if (mayStart && isLabelFor(text.slice(cut), "bid", "list") && !mentions(text.slice(cut), "legal form", "trade"))
      return text.slice(0, cut).trim();
  }
  return text;
}

/** Without the address that follows it, or the title before it. */
export function firmIn(text: string): string {
  const parts = text
    .replace(SIGNINGS, "")
    .replace(/[,;]+$/, "")
    .split(/(, | [-–—] |; )(?![^(]*\))/);
  for (let at = 0; at < parts.length; at += 2) {
    const [part = "", link = "", next = ""] = parts.slice(at, at + 3);
    // Two capitals after a town are its state.
    if (isLegalForm(next) && link === ", " && !/^[A-Z]{2}$/.test(next)) return part + link + next;
    const firm = withoutTitle(part);
    // "Acme, gloves and gauze Ltd" is one name.
    if (hasLegalForm(firm)) return /^\p{Ll}/u.test(firm) ? parts.slice(0, at).join("") + firm : firm;
  }
  return parts.find((part) => /\p{L}/u.test(part) && !isLabelFor(part.replace(/\d/g, ""), "bid", "list")) ?? "";
}

/** The same with and without the legal form. */
export function coreOf(name: string): string {
  const words = wordsOf(name);
  return words.filter((word) => word.length > 1 && !isLegalForm(word)).join("") || words.join("");
}

/** "Partner number" or "Buyer", beside the heading "Supplier". */
function isHeading(text: string): boolean {
  return (
    !hasLegalForm(text) &&
    (isLabelFor(text, "addressee", "sender", "contact", "date", "note", "term") ||
      isWordFor(text, "filler") ||
      (mentions(text, "number", "code", "date") && !/\d/.test(text)))
  );
}

/** A street with its number, or a town with its postcode. */
export function isAddress(text: string): boolean {
  const isNumbered = /\p{L}{4}.* \d{1,5}[a-z]?$|^\d{1,6}[a-z]?,? \p{Lu}/u.test(text);
  return (
    ((isNumbered && !mentions(text, "number")) || (STREETS.test(text) && /\d/.test(text))) &&
    !mentions(text, "bid", "date") &&
    !DOCUMENTS.test(text) &&
    dateIn(text, true) === null
  );
}

export function isName(text: string): boolean {
  return (
    /\p{L}.*\p{L}/u.test(text) &&
    (!DOCUMENTS.test(text) || (hasLegalForm(text) && !UNSPACED.test(text))) &&
    text.split(" ").length <= MOST_WORDS &&
    !/@|www\.|^\d+ |^[\p{Sc}#]|^\S*\d{3}\S*$|(\d\D?){6}|^\(.*\)$|^["“].*["”]$/u.test(text) &&
    !isHeading(text) &&
    (hasLegalForm(text) || !/\d \D+ \d/.test(text)) &&
    // The end of a wrapped name is none.
    !(hasLegalForm(text) && isWordFor(text, "trade", "legal form")) &&
    dateIn(text, true) === null
  );
}
