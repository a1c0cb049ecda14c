import type { Cell } from "../../input/cells/cells";
import { guessesIn, type Guesser } from "../../input/reading/choose";
import type { Guess, Search } from "../../input/reading/guess";
import { isSame } from "../same";

interface Remembered {
  readonly facts: unknown;
  /** The headers that were looked up among the criteria, each with what was found. */
  readonly criteria: ReadonlyMap<Cell, number | undefined>;
  readonly guesses: Guess[];
}

/** All that a guess rests on, as plain data. Only the criteria are missing, since they are a function. */
function factsOf({ hints, ...search }: Search, isAnyGiven: boolean): unknown {
  const { vendors, products } = hints;
  const plain = { ...hints, criterionIn: null, vendors: [...vendors].sort(), products: products && [...products] };
  return [isAnyGiven, plain, search];
}

/** Keeps each sheet's tables from one reading to the next, and guesses anew only where something that bears on them changed. */
export class GuessMemory {
  private last = new Map<string, Remembered>();

  /** For one reading of the workbook. A sheet that it does not ask for is then forgotten. */
  next(): Guesser {
    const [before, now] = [this.last, new Map<string, Remembered>()];
    this.last = now;
    return (search, isAnyGiven) => {
      const { hints, name } = search;
      // Guessing also notes which rows of Column_Roles fit a column, and that must happen in every reading.
      if (hints.roles.rows.length > 0) return guessesIn(search, isAnyGiven);
      const facts = factsOf(search, isAnyGiven);
      let known = before.get(name);
      if (
        !known ||
        !isSame(known.facts, facts) ||
        [...known.criteria].some(([cell, j]) => hints.criterionIn(cell) !== j)
      ) {
        const criteria = new Map<Cell, number | undefined>();
        const criterionIn = (cell: Cell): number | undefined => criteria.set(cell, hints.criterionIn(cell)).get(cell);
        known = { facts, criteria, guesses: guessesIn({ ...search, hints: { ...hints, criterionIn } }, isAnyGiven) };
      }
      now.set(name, known);
      return known.guesses;
    };
  }
}
