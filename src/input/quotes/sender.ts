import { groupBy, largest } from "../../method/lists";
import { nameAt, type Name } from "../cells/names";
import { BUYERS, HONORIFICS, MAILBOXES, SALUTATIONS, SIGNINGS, THIRD_PARTIES } from "../lexicon/letters";
import { isWordFor, mentions, UNSPACED, wordsOf } from "../lexicon/words";
import { dateIn } from "./dates";
import { isLabelFor, type Statement } from "./surroundings";

/** What each kind of evidence counts. A firm needs `ENOUGH`, and `CLEAR` more than any other. */
const VOTES = {
  calledVendor: 12,
  calledSender: 4,
  legalForm: 3,
  trade: 1,
  first: 2,
  signs: 2,
  domain: 4,
  repeated: 1,
  inWindow: -3,
  buyer: -4,
};
const ENOUGH = 3;
const CLEAR = 2;
const MOST_WORDS = 10;
const LONGEST_TITLE = 20;
const LONGEST_FORM = 5;
const MOST_ROWS_OF_AN_ADDRESS = 4;

// "CO 80202" ends an address.
const isLegalForm = (text: string): boolean => !/\d/.test(text) && isWordFor(text, "legal form");

/** At its end, as in Acme Ltd, or at its start, as in ООО Акме. */
function hasLegalForm(name: string): boolean {
  const words = name.split(" ");
  if (UNSPACED.test(name)) return mentions(name, "legal form") && !isLegalForm(name);
  for (let count = 1; count < words.length && count <= LONGEST_FORM; count++) {
    const [start, end] = [words.slice(0, count).join(" "), words.slice(-count).join(" ")];
    // "As agreed", "Limited offer" and "A/B testing" are no firms, and "The AI company" is a motto.
    if (
      (isLegalForm(start) && !/^[A-Z]?[a-z]+$|\//.test(start) && !/^\p{Ll}|^\d+$/u.test(words[count] ?? "")) ||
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
function firmIn(text: string): string {
  const parts = text
    .replace(SIGNINGS, "")
    .replace(/[,;]+$/, "")
    .split(/(, | [-–—] |; )(?![^(]*\))/);
  for (let at = 0; at < parts.length; at += 2) {
    const [part = "", link = "", next = ""] = parts.slice(at, at + 3);
    // Two capitals after a town are its state.
    if (isLegalForm(next) && link === ", " && !/^[A-Z]{2}$/.test(next)) return part + link + next;
    const firm = withoutTitle(part);
    if (hasLegalForm(firm)) return firm;
  }
  return parts.find((part) => /\p{L}/u.test(part) && !isLabelFor(part.replace(/\d/g, ""), "bid", "list")) ?? "";
}

/** The same with and without the legal form. */
function coreOf(name: string): string {
  const words = wordsOf(name);
  return words.filter((word) => word.length > 1 && !isLegalForm(word)).join("") || words.join("");
}

const isCalledAddressee = ({ label, text }: Statement): boolean =>
  (isLabelFor(label, "addressee") && !isLabelFor(label, "sender", "vendor")) ||
  HONORIFICS.test(text) ||
  SALUTATIONS.test(text);

// After "Quoted by" mostly stands a person.
const isCalledSender = ({ label, text }: Statement): boolean =>
  isLabelFor(label, "sender", "vendor") &&
  (!isLabelFor(label, "contact") || hasLegalForm(firmIn(text))) &&
  !isLabelFor(label, "code", "number", "date", "addressee", "price", "total", "term");

/** Without any other word of address, the firm over "Attn" is the addressee, unless a title parts the two. */
function firmOverAttention(statements: readonly Statement[]): Statement[] {
  const at = statements.findIndex(isCalledAddressee);
  const start = statements[at];
  if (!start || !isLabelFor(start.label, "contact") || hasLegalForm(firmIn(start.text))) return [];
  const over = statements
    .slice(0, at)
    .filter(({ place }) => [0, 1, 2].includes(start.place.column - place.column))
    .findLast(({ label, text }) => label !== "" || isLabelFor(text, "bid") || hasLegalForm(firmIn(text)));
  const isNear = over !== undefined && start.place.row - over.place.row <= 2 * MOST_ROWS_OF_AN_ADDRESS;
  return isNear && over.label === "" && hasLegalForm(firmIn(over.text)) ? [over] : [];
}

/** The statements that name the addressee, and those that go on with its address. */
function addressed(statements: readonly Statement[]): Set<Statement> {
  const all = new Set(firmOverAttention(statements));
  statements.forEach((start, at) => {
    if (!isCalledAddressee(start)) return;
    all.add(start);
    let { row } = start.place;
    let isNamed = hasLegalForm(firmIn(start.text)) || BUYERS.test(start.text) || HONORIFICS.test(start.text);
    for (const next of statements.slice(at + 1)) {
      // A label may take a row of its own, over its text.
      const nextRow = row + (next.label === "" ? 1 : 2);
      if (isNamed || next.place.row > Math.min(nextRow, start.place.row + MOST_ROWS_OF_AN_ADDRESS)) break;
      if (next.place.column !== start.place.column) continue;
      if (isCalledSender(next) && !isLabelFor(next.label, "legal form", "name")) break;
      all.add(next);
      row = next.place.row;
      isNamed = hasLegalForm(firmIn(next.text));
    }
  });
  return all;
}

function domainsIn(statements: readonly Statement[]): string[] {
  return statements
    .flatMap(({ text }) =>
      [...text.toLowerCase().matchAll(/(?:@|www\.)([a-z\d-]+)\./g)].map(([, domain = ""]) =>
        domain.replaceAll("-", ""),
      ),
    )
    .filter((domain) => domain.length > 2 && !MAILBOXES.test(domain));
}

function startsWithWords(name: string, joined: string): boolean {
  return wordsOf(name).some((_, at, words) => words.slice(0, at + 1).join("") === joined);
}

/** "Partner number" or "Buyer", beside the heading "Supplier". */
function isHeading(text: string): boolean {
  return (
    !hasLegalForm(text) &&
    (isLabelFor(text, "addressee", "contact", "date") || (mentions(text, "number", "code", "date") && !/\d/.test(text)))
  );
}

/** A street with its number, or a town with its postcode. */
function isAddress(text: string): boolean {
  return (
    /\p{L}{4}.* \d{1,5}[a-z]?$|^\d{1,6}[a-z]?,? \p{Lu}/u.test(text) &&
    !mentions(text, "bid", "list", "date", "number") &&
    dateIn(text, true) === null
  );
}

function isName(text: string): boolean {
  return (
    /\p{L}/u.test(text) &&
    text.split(" ").length <= MOST_WORDS &&
    !/@|www\.|^\d+ |^\(.*\)$/.test(text) &&
    !isHeading(text) &&
    dateIn(text, true) === null
  );
}

/** The firm that sends the quote. Null where that is not clear. */
export function senderIn(statements: readonly Statement[]): Name | null {
  const theirs = addressed(statements);
  const addressees = new Set(
    [...theirs].map(({ text }) => coreOf(firmIn(text.replace(HONORIFICS, "").replace(SALUTATIONS, "")))),
  );
  const own = statements.filter((statement) => !theirs.has(statement));
  const domains = domainsIn(own);
  const named = own
    .filter((statement) => isCalledSender(statement) || (statement.label === "" && !THIRD_PARTIES.test(statement.text)))
    .map((statement) => ({ statement, firm: firmIn(statement.text) }))
    .filter(({ firm }) => isName(firm) && !addressees.has(coreOf(firm)));
  const isFirm = (firm: string): boolean =>
    hasLegalForm(firm) || (mentions(firm, "trade") && !mentions(firm, "bid", "price", "item"));
  const first = named.find(({ statement, firm }) => !statement.isBelow && isFirm(firm) && !BUYERS.test(firm));
  // A letter has the sender's address first. A firm after it is the addressee, unless that is named elsewhere.
  const address = theirs.size > 0 ? -1 : statements.findIndex(({ label, text }) => label === "" && isAddress(text));
  const isInWindow = (statement: Statement): boolean =>
    address >= 0 &&
    !statement.isBelow &&
    !isCalledSender(statement) &&
    statement.place.row > (statements[address]?.place.row ?? 0) + 1;
  const firms = [...groupBy(named, ({ firm }) => coreOf(firm))].flatMap(([core, all]) => {
    const votes = all.map((one) => {
      const { statement, firm } = one;
      // "Company" labels the customer as often as the sender.
      const called = !isCalledSender(statement)
        ? 0
        : (isLabelFor(statement.label, "vendor") || isFirm(firm)) && !isLabelFor(statement.label, "legal form")
          ? VOTES.calledVendor
          : VOTES.calledSender;
      return (
        called +
        (hasLegalForm(firm) ? VOTES.legalForm : isFirm(firm) ? VOTES.trade : 0) +
        (one === first && (hasLegalForm(firm) || (statement === statements[0] && !isLabelFor(firm, "trade")))
          ? VOTES.first
          : 0) +
        (statement.isBelow && hasLegalForm(firm) ? VOTES.signs : 0) +
        (isInWindow(statement) ? VOTES.inWindow : 0) +
        (BUYERS.test(firm) && !mentions(firm, "trade") ? VOTES.buyer : 0)
      );
    });
    const most = largest(votes);
    const best = all[votes.indexOf(most)];
    if (!best) return [];
    const hasDomain =
      core.length > 2 &&
      domains.some((domain) =>
        // The town Leeds is not the owner of leedsmedical.example, though Leeds Ltd may be.
        isFirm(best.firm) ? core.startsWith(domain) || domain.startsWith(core) : startsWithWords(best.firm, domain),
      );
    const total = most + (hasDomain ? VOTES.domain : 0) + (all.length > 1 && isFirm(best.firm) ? VOTES.repeated : 0);
    return { name: nameAt({ cell: best.firm, place: best.statement.place }), total };
  });
  const [best, next] = firms.sort((a, b) => b.total - a.total);
  const isLabelled =
    best !== undefined && best.total >= VOTES.calledSender && next !== undefined && next.total === VOTES.calledSender;
  return best && best.total >= ENOUGH && best.total - (next?.total ?? 0) >= (isLabelled ? 1 : CLEAR) ? best.name : null;
}
