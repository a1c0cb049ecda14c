import { counted, someOf } from "../method/words";
import { catalogue, error, notice, warning } from "./catalogue";

const MOST_NAMED = 4;

const some = (texts: readonly string[]): string => someOf(texts, "row", MOST_NAMED);
const rows = (texts: readonly string[]): string =>
  texts.length === 1 ? "1 row was" : `${counted(texts.length, "row")} were`;

export const matchingProblem = catalogue({
  "likely-match": warning(
    (vendor: string, text: string, line: string) => `Is ${vendor}'s ${text} an offer for ${line}?`,
  ),
  "likely-matches": warning(
    (pairs: readonly string[]) =>
      `${rows(pairs)} matched by words that are only alike. Are these right: ${some(pairs)}?`,
  ),
  "code-with-other-size": warning(
    (vendor: string, text: string, line: string) =>
      `${vendor}'s ${text} has the code of ${line}, but another size, strength or kind, so it was left out. Is it that product all the same?`,
  ),
  "unmatched-row": warning(
    (vendor: string, text: string) =>
      `${vendor}'s ${text} is worded like none of the lines, so it was left out. Is it an offer for one of them?`,
  ),
  "unmatched-rows": warning(
    (texts: readonly string[]) =>
      `${rows(texts)} left out, from quotes that leave lines open: ${some(texts)}. Is none of them an offer for a line?`,
  ),
  "rows-left-out": notice(
    (vendor: string, texts: readonly string[]) =>
      `In the quote of ${vendor}, ${rows(texts)} left out as not needed: ${some(texts)}.`,
  ),
  "lines-of-one-vendor": warning(
    (vendor: string, texts: readonly string[]) =>
      `Only ${vendor} quotes ${some(texts)}, and no list says what you need, so ${rows(texts)} left out. Is that right?`,
  ),
  "pieces-or-packs": warning(
    (quantity: string, line: string, pack: string, others: number) =>
      `You need ${quantity} of ${line}, which is sold by the ${pack}. Does that count pieces or packs?` +
      (others > 0
        ? ` The answer goes for ${counted(others, "more line")} too. If they differ, give your list a column Unit.`
        : ""),
  ),
  "nothing-in-common": error(
    () =>
      "The quotes have no line in common. Add a list of what you need, with quantities, or say which rows are the same line.",
  ),
  "no-such-line": error(
    (name: string) =>
      `A correction gives this row to the line ${name}, but there is no such line. Change or remove the correction.`,
  ),
});
