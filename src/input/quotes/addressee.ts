import { ATTENTIONS, BUYERS, HONORIFICS, PAYEES, SALESPEOPLE, SALUTATIONS } from "../lexicon/letters";
import { isWordFor } from "../lexicon/words";
import { firmIn, hasLegalForm, isLabelFor } from "./firmNames";
import type { Statement } from "./surroundings";

const MOST_ROWS_OF_AN_ADDRESS = 4;

// Under the table, a recipient is that of the payment.
const isCalledAddressee = ({ label, text, isBelow }: Statement): boolean =>
  (isLabelFor(label, "addressee") &&
    !isLabelFor(label, "sender", "vendor", "number", "code", "total", "settlement") &&
    !(isBelow && PAYEES.test(label))) ||
  [HONORIFICS, SALUTATIONS, ATTENTIONS].some((words) => words.test(text));

// After "Quoted by" mostly stands a person.
export const isCalledSender = ({ label, text }: Statement): boolean =>
  isLabelFor(label, "sender", "vendor") &&
  (!(isLabelFor(label, "contact") || SALESPEOPLE.test(label)) || hasLegalForm(firmIn(text))) &&
  !isLabelFor(label, "code", "number", "date", "addressee", "price", "total", "term");

/** Without any other word of address, the firm over "Attn" is the addressee, unless a title parts the two. */
function firmOverAttention(statements: readonly Statement[]): Statement[] {
  const at = statements.findIndex(isCalledAddressee);
  const start = statements[at];
  if (!start || !(isWordFor(start.label, "contact") || ATTENTIONS.test(start.text)) || hasLegalForm(firmIn(start.text)))
    return [];
  const over = statements
    .slice(0, at)
    .filter(({ place }) => [0, 1, 2].includes(start.place.column - place.column))
    .findLast(
      ({ label, text }) =>
        !(label === "" || isWordFor(label, "contact")) || isLabelFor(text, "bid") || hasLegalForm(firmIn(text)),
    );
  const isNear = over !== undefined && start.place.row - over.place.row <= 2 * MOST_ROWS_OF_AN_ADDRESS;
  if (!isNear || over.label !== "" || !hasLegalForm(firmIn(over.text))) return [];
  // A long name takes two rows.
  return statements.filter(
    ({ place, label }) =>
      label === "" && place.column === over.place.column && [0, 1].includes(over.place.row - place.row),
  );
}

/** The statements that name the addressee, and those that go on with its address. */
export function addressed(statements: readonly Statement[]): Set<Statement> {
  const all = new Set(firmOverAttention(statements));
  statements.forEach((start, at) => {
    if (!isCalledAddressee(start)) return;
    all.add(start);
    let { row } = start.place;
    const [before, after] = [statements[at - 1], statements[at + 1]].map((other) =>
      other?.place.row === row && other.label === "" ? other : undefined,
    );
    // An honorific may stand apart from its name, and a firm apart from its person.
    if (before && (start.label || start.text).replace(HONORIFICS, "") === "") all.add(before);
    if (after && isLabelFor(start.label, "filler") && !hasLegalForm(start.text)) all.add(after);
    let isNamed = hasLegalForm(firmIn(start.text)) || BUYERS.test(start.text) || HONORIFICS.test(start.text);
    for (const next of statements.slice(at + 1)) {
      // A label may take a row of its own, over its text.
      const nextRow = row + (start.text === "" && row === start.place.row ? 3 : next.label === "" ? 1 : 2);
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
