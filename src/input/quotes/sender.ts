import { groupBy, largest } from "../../method/lists";
import { nameAt, type Name } from "../cells/names";
import {
  BUYERS,
  CONTACTS,
  HONORIFICS,
  MAILBOXES,
  SALUTATIONS,
  SIGNINGS,
  STREETS,
  THIRD_PARTIES,
} from "../lexicon/letters";
import { mentions, wordsOf } from "../lexicon/words";
import { addressed, isCalledSender } from "./addressee";
import { coreOf, firmIn, hasLegalForm, isAddress, isLabelFor, isLegalForm, isName } from "./firmNames";
import type { Statement } from "./surroundings";

/** What each kind of evidence counts. A firm needs `ENOUGH`, and `CLEAR` more than any other. */
const VOTES = {
  calledVendor: 12,
  printedAsSender: 6,
  calledSender: 4,
  legalForm: 3,
  trade: 1,
  first: 2,
  letterhead: 4,
  signs: 2,
  domain: 4,
  otherDomain: -2,
  repeated: 1,
  inWindow: -3,
  buyer: -4,
};
const ENOUGH = 3;
const CLEAR = 2;
const MOST_ROWS_OF_A_BLOCK = 7;
const MOST_LINES_TO_CONTACT = 5;
const SHORTEST_CORE = 4;

/** A text that may be the sender's name. */
interface Named {
  readonly statement: Statement;
  readonly firm: string;
}

/** What stands around a table, apart from its addressee. */
interface Page {
  readonly statements: readonly Statement[];
  /** Where the addressee is first named. */
  readonly addressee: Statement | undefined;
  readonly isPrinted: boolean;
  readonly named: readonly Named[];
}

const isFirm = (firm: string): boolean =>
  hasLegalForm(firm) || (mentions(firm, "trade") && !mentions(firm, "bid", "price", "item"));
const isPlace = ({ label, text }: Statement): boolean =>
  isAddress(label === "" || isLabelFor(label, "contact") ? text : STREETS.test(label) ? `${label} ${text}` : "");
const isContact = ({ label, text }: Statement): boolean => CONTACTS.test(`${label} ${text}`);

/** The names in web and e-mail addresses. At a free mailbox, that is the part before the @. */
function addressesIn(statements: readonly Statement[]): { domains: string[]; boxes: string[] } {
  const all = statements.flatMap(({ text }) => [...text.toLowerCase().matchAll(/(?:([\w.-]*)@|www\.)([a-z\d-]+)\./g)]);
  const plain = (part = ""): string => part.replace(/[^a-z\d]/g, "");
  return {
    domains: all.map(([, , domain]) => plain(domain)).filter((domain) => domain.length > 2 && !MAILBOXES.test(domain)),
    boxes: all.filter(([, , domain]) => MAILBOXES.test(plain(domain))).map(([, box]) => plain(box)),
  };
}

function startsWithWords(name: string, joined: string): boolean {
  return wordsOf(name).some((_, at, words) => words.slice(0, at + 1).join("") === joined);
}

/** The statements under one, as far as a name's address and telephone may reach. */
function blockUnder({ place, isBelow }: Statement, statements: readonly Statement[]): Statement[] {
  const near = statements.filter(
    (other) =>
      other.isBelow === isBelow && other.place.row > place.row && other.place.row <= place.row + MOST_ROWS_OF_A_BLOCK,
  );
  const own = near.filter((other) => other.place.column === place.column);
  // Centred lines start in different columns.
  return own[0]?.place.row === place.row + 1
    ? own
    : near.filter((other) => Math.abs(other.place.column - place.column) < 2);
}

/** What stands under a name, if that starts as an address does. */
function addressUnder({ statement, firm }: Named, { statements }: Page): Statement[] {
  if (statement.label !== "" || statement.isBelow || isContact(statement)) return [];
  if (!hasLegalForm(firm) && (isAddress(firm) || STREETS.test(firm))) return [];
  const block = blockUnder(statement, statements).slice(0, MOST_LINES_TO_CONTACT);
  const at = block.slice(0, isFirm(firm) ? 3 : 2).findIndex((own) => isPlace(own) || (isFirm(firm) && isContact(own)));
  return at < 0 || block.slice(0, at).some(({ text }) => hasLegalForm(firmIn(text))) ? [] : block;
}

/** The first name on the page, with its address. An addressee has one too, so something must show that this is none. */
function letterheadIn(page: Page): Named | undefined {
  const [first, ...others] = page.named.filter(({ statement }) => statement.label === "");
  const address = first ? addressUnder(first, page) : [];
  if (!first || address.length === 0 || BUYERS.test(first.firm)) return undefined;
  if (page.addressee) return first.statement.place.row <= page.addressee.place.row ? first : undefined;
  const isReached = (other: Named): boolean =>
    !address.includes(other.statement) && addressUnder(other, page).some(isContact);
  // Of two parties side by side, either may be the sender.
  const isBeside = (statement: Statement): boolean =>
    statement !== first.statement &&
    statement.place.row === first.statement.place.row &&
    addressUnder({ statement, firm: statement.text }, page).length > 0;
  return address.some(isContact) && !others.some(isReached) && !page.statements.some(isBeside) ? first : undefined;
}

/** "Company" labels the customer as often as the sender, and in a printed quote more often. */
function votesOfLabel({ statement, firm }: Named, { isPrinted }: Page): number {
  const { label } = statement;
  if (!isCalledSender(statement)) return 0;
  // Under the table, a label may head a box for a signature.
  if (statement.isBelow && isPrinted && !isFirm(firm)) return 0;
  // Goods may come "from" a port.
  if (isPrinted && !isFirm(firm) && isLabelFor(label, "from", "filler")) return VOTES.first;
  if (isPrinted) return !isLabelFor(label, "sender") ? 0 : isFirm(firm) ? VOTES.printedAsSender : VOTES.calledSender;
  if (isLabelFor(label, "legal form")) return VOTES.calledSender;
  return isLabelFor(label, "vendor") || isFirm(firm) ? VOTES.calledVendor : VOTES.calledSender;
}

/** What speaks for each place at which a name stands. */
function voterOn(page: Page): (one: Named) => number {
  const { statements, named, addressee } = page;
  const head = letterheadIn(page);
  const first = named.find(({ statement, firm }) => !statement.isBelow && isFirm(firm) && !BUYERS.test(firm));
  // A letter has the sender's address first. A firm after it is the addressee, unless that is named elsewhere.
  const address = addressee ? undefined : statements.find(({ label, text }) => label === "" && isAddress(text));
  const isInWindow = (statement: Statement): boolean =>
    address !== undefined &&
    !statement.isBelow &&
    !isCalledSender(statement) &&
    statement.place.row > address.place.row + 1;
  return (one) => {
    const { statement, firm } = one;
    const isLeading = hasLegalForm(firm) || (statement === statements[0] && !isLabelFor(firm, "trade"));
    const signs = hasLegalForm(firm) || (SIGNINGS.test(statement.text) && !/^\p{Ll}/u.test(firm));
    return (
      votesOfLabel(one, page) +
      (hasLegalForm(firm) ? VOTES.legalForm : isFirm(firm) ? VOTES.trade : 0) +
      (one === head && addressee
        ? VOTES.letterhead
        : one === head || (one === first && isLeading && !head)
          ? VOTES.first
          : 0) +
      (statement.isBelow && signs ? VOTES.signs : 0) +
      (isInWindow(statement) ? VOTES.inWindow : 0) +
      (BUYERS.test(firm) && !mentions(firm, "trade") ? VOTES.buyer : 0)
    );
  };
}

function votesOfAddresses({ firm, statement }: Named, { domains, boxes }: ReturnType<typeof addressesIn>): number {
  const core = coreOf(firm);
  // The town Leeds is not the owner of leedsmedical.example, though Leeds Ltd may be.
  const isOwn = (domain: string): boolean =>
    isFirm(firm) ? core.startsWith(domain) || domain.startsWith(core) : startsWithWords(firm, domain);
  const hasBox = core.length > 2 * SHORTEST_CORE && !statement.isBelow && boxes.some((box) => box.includes(core));
  if ((core.length > 2 && domains.some(isOwn)) || hasBox) return VOTES.domain;
  const isAkin = (domain: string): boolean => wordsOf(firm).some((word) => word.length > 2 && domain.includes(word));
  // After "From" may stand a person.
  const isLabelled = isCalledSender(statement) && !isLabelFor(statement.label, "from", "filler");
  return domains.length > 0 && !isLabelled && !domains.some(isAkin) ? VOTES.otherDomain : 0;
}

/** The end of a name may have wrapped to a row of its own. */
function firmAt(statement: Statement, statements: readonly Statement[]): string {
  const firm = firmIn(statement.text);
  const { row, column } = statement.place;
  const under = statements.find(({ place }) => place.row === row + 1 && place.column === column)?.text ?? "";
  const goesOn = firm.endsWith(" &") || (!hasLegalForm(firm) && isLegalForm(under));
  return firm === statement.text && under !== "" && goesOn ? `${firm} ${under}` : firm;
}

/** The firm that sends the quote. Null where that is not clear. */
export function senderIn(all: readonly Statement[], isPrinted: boolean): Name | null {
  const theirs = addressed(all);
  const addressees = new Set(
    [...theirs].map(({ text }) => coreOf(firmIn(text.replace(HONORIFICS, "").replace(SALUTATIONS, "")))),
  );
  const statements = all.filter((statement) => !theirs.has(statement));
  const named = statements
    .filter((statement) => isCalledSender(statement) || (statement.label === "" && !THIRD_PARTIES.test(statement.text)))
    .map((statement) => ({ statement, firm: firmAt(statement, statements) }))
    .filter(({ firm }) => isName(firm) && !isLegalForm(firm) && !addressees.has(coreOf(firm)));
  const votesOf = voterOn({ statements, named, isPrinted, addressee: all.find((statement) => theirs.has(statement)) });
  const addresses = addressesIn(statements);
  const firms = [...groupBy(named, ({ firm }) => coreOf(firm))].flatMap(([core, same]) => {
    const votes = same.map(votesOf);
    const most = largest(votes);
    const best = same[votes.indexOf(most)];
    if (!best) return [];
    const isMentioned = (other: Statement): boolean =>
      other !== best.statement && other.isBelow && wordsOf(other.text).join("").startsWith(core);
    const isRepeated =
      (same.length > 1 && isFirm(best.firm)) ||
      (most > 0 && core.length >= SHORTEST_CORE && statements.some(isMentioned));
    const repeats = isRepeated ? Math.min(2, Math.max(1, same.length - 1)) : 0;
    const total = most + votesOfAddresses(best, addresses) + repeats * VOTES.repeated;
    return { name: nameAt({ cell: best.firm, place: best.statement.place }), total };
  });
  const [best, next] = firms.sort((a, b) => b.total - a.total);
  const isLabelled =
    best !== undefined && best.total >= VOTES.calledSender && next !== undefined && next.total === VOTES.calledSender;
  return best && best.total >= ENOUGH && best.total - (next?.total ?? 0) >= (isLabelled ? 1 : CLEAR) ? best.name : null;
}
