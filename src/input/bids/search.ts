import { groupBy } from "../../method/lists";
import type { Problem } from "../../method/problem";
import type { Block } from "../cells/cells";
import type { Context } from "../context";
import { mayHoldBids, withoutInputs } from "../glance";
import { reportFormChanges, returnedForm } from "../quotes/form";
import { guessesIn } from "../reading/choose";
import type { Guess } from "../reading/guess";
import type { Correction } from "../reading/correction";
import type { Hints } from "../reading/hints";
import { isTable } from "../reading/pins";
import { isResultSheet } from "../resultCopies";

/** The tables in some sheets. Once a correction gives one, no other is searched for. */
export function guessesAmong(
  blocks: readonly Block[],
  corrections: readonly Correction[],
  hints: Hints,
  { inputs, problems, guesser = guessesIn }: Context,
): Guess[] {
  const isAnyGiven = corrections.some(isTable);
  return blocks.flatMap((whole) => {
    const own = corrections.filter(({ where }) => where.sheet === whole.sheet);
    const ignored = own.findLastIndex(({ where, is }) => is === "ignore" && !where.rows && !where.columns);
    const standing = own.slice(ignored + 1);
    if ((ignored >= 0 || isAnyGiven) && !standing.some(isTable)) return [];
    const isSheet = inputs.sheets?.includes(whole) ?? false;
    if (
      standing.length === 0 &&
      isSheet &&
      (isResultSheet(whole.rows) || !(whole.file || mayHoldBids(whole, inputs.blocks)))
    )
      return [];
    const block = isSheet ? withoutInputs(whole, inputs.blocks) : whole;
    const form = returnedForm(block);
    if (form) reportFormChanges(block, problems);
    const search = {
      block,
      name: `Sheet ${block.sheet}`,
      corrections: [...(form ?? []), ...standing],
      hints: { ...hints, hasOtherSheets: blocks.length > 1 },
    };
    return guesser(search, isAnyGiven || form !== null);
  });
}

/** Copies of one form raise the same question, which is asked once for them all. */
export function askedOnce(guesses: readonly Guess[]): Problem[] {
  const questions = guesses.flatMap((guess) => guess.questions);
  const keyOf = ({ code, message, choices }: Problem): string =>
    [
      code,
      code === "price-or-total" ? "" : message,
      ...(choices ?? []).map(({ label }) => label.replace(/ in [A-Z]+\d+$/, "")),
    ].join("\n");
  return [...groupBy(questions, keyOf).values()].flatMap(([first, ...rest]) => {
    if (!first || rest.length === 0) return first ?? [];
    const choices = first.choices?.map((own, i) => ({
      ...own,
      corrections: [first, ...rest].flatMap((other) => other.choices?.[i]?.corrections ?? []),
    }));
    return { ...first, choices, cells: [first, ...rest].flatMap(({ cell }) => cell ?? []) };
  });
}
