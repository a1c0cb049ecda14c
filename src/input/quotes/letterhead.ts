import { distinct } from "../../method/lists";
import type { Area, Block } from "../cells/cells";
import type { Name } from "../cells/names";
import { OTHER_DATES } from "../lexicon/letters";
import { isWordFor, mentions, parsesOf, wordsOf } from "../lexicon/words";
import { dateIn } from "./dates";
import { senderIn } from "./sender";
import { isLabelFor } from "./firmNames";
import { statementsAround, type Statement } from "./surroundings";

/** What a quote says of itself. Each is null where it is not clear. */
export interface Letterhead {
  readonly sender: Name | null;
  /** As 2027-01-14. */
  readonly date: string | null;
  readonly round: number | null;
}

const LONGEST_DATE_LINE = 70;
const MOST_ROUNDS = 20;

function dateAmong(statements: readonly Statement[]): string | null {
  const dated = statements.flatMap(({ label, text, isBelow }) => {
    const whole = `${label} ${text}`;
    if (
      whole.length > LONGEST_DATE_LINE ||
      !/\d/.test(text) ||
      OTHER_DATES.test(whole) ||
      mentions(label, "delivery date", "term")
    )
      return [];
    const isLabelled = mentions(label || text, "date") || /datum$/i.test(label);
    if (!isLabelled && label !== "" && !isLabelFor(label, "bid", "round")) return [];
    // Only English writes the month first.
    const isDayFirst =
      isLabelFor(label, "date") && !parsesOf(label).some(({ language, known }) => language === "en" && known === 1);
    const date = dateIn(text, isDayFirst);
    return date === null && dateIn(text, true) === null
      ? []
      : { date, rank: isWordFor(label, "date", "bid") ? 0 : isBelow ? 3 : isLabelled ? 1 : 2 };
  });
  const first = Math.min(...dated.map(({ rank }) => rank));
  const dates = distinct(dated.filter(({ rank }) => rank === first).map(({ date }) => date));
  return dates.length === 1 ? (dates[0] ?? null) : null;
}

/** "Round 2", "Rev. B", "2nd round" and "第2轮". */
function roundIn({ label, text }: Statement): number[] {
  const whole = `${label} ${text}`;
  if (whole.length > LONGEST_DATE_LINE || dateIn(text, true)) return [];
  const words = wordsOf(whole).filter((word) => !/^(st|nd|rd|th|e|no|nr)$/.test(word));
  return words.flatMap((word, at) => {
    if (!isWordFor(word, "round")) return [];
    const [before = "", after = ""] = [words[at - 1], words[at + 1]];
    const figure =
      /^[a-h]$/.test(after) && at + 2 === words.length
        ? after.charCodeAt(0) - 96
        : Number(/^\d+$/.test(after) ? after : before || NaN);
    return figure <= MOST_ROUNDS ? figure : [];
  });
}

/** From the cells above, beside and below a vendor's own table. */
export function letterheadOf(block: Block, table: Area): Letterhead {
  const statements = statementsAround(block, table);
  const rounds = distinct(statements.filter(({ isBelow }) => !isBelow).flatMap(roundIn));
  return {
    sender: senderIn(statements, block.file?.isPdf === true),
    date: dateAmong(statements),
    round: rounds.length === 1 ? (rounds[0] ?? null) : null,
  };
}
