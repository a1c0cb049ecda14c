import type { Clause, Tender } from "../method/tender";
import { CHEAPEST } from "./model/goal";
import { Planner } from "./planner";
import { restricts } from "./rules";
import type { Run } from "./run";

// Any plan answers the question, so the search may stop at its first.
const ANY_GAP = 1e9;
const MAX_SMALLER_SETS = 300;

type Conflicts = (clauses: readonly Clause[]) => Promise<boolean>;

/** Junker's QuickXplain: some of `suspects` that conflict beside `kept`, none of which can be spared. */
async function irreducible(kept: Clause[], suspects: Clause[], conflicts: Conflicts): Promise<Clause[]> {
  if (suspects.length <= 1) return suspects;
  const middle = Math.ceil(suspects.length / 2);
  const [first, second] = [suspects.slice(0, middle), suspects.slice(middle)];
  if (await conflicts([...kept, ...first])) return irreducible(kept, first, conflicts);
  const ofSecond = await irreducible([...kept, ...first], second, conflicts);
  if (await conflicts([...kept, ...ofSecond])) return ofSecond;
  return [...(await irreducible([...kept, ...ofSecond], first, conflicts)), ...ofSecond];
}

function* subsets(clauses: readonly Clause[], size: number, from = 0): Generator<Clause[]> {
  if (size === 0) yield [];
  else
    for (let i = from; i < clauses.length; i++)
      for (const rest of subsets(clauses, size - 1, i + 1)) yield [clauses[i], ...rest];
}

/** Among the clauses of a tender that has no plan, a smallest set that leaves none. The budget plays no part. */
export async function findConflict(tender: Tender, run: Run): Promise<Clause[]> {
  const suspects = tender.clauses.filter(restricts);
  const prices = tender.clauses.filter((clause) => !restricts(clause));
  // When time runs out a set counts as free of conflict, so what is returned is larger than need be, but true.
  const conflicts: Conflicts = async (clauses) => {
    if (!run.hasTime) return false;
    const planner = new Planner({ ...tender, clauses: [...prices, ...clauses] }, run);
    const { found, isSettled, searchedInVain } = await planner.solve(planner.open(CHEAPEST), run.deadlineForOneOf(8), {
      gap: ANY_GAP,
    });
    return !found && (isSettled || searchedInVain);
  };

  const conflict = await irreducible([], suspects, conflicts);
  let tries = MAX_SMALLER_SETS;
  for (let size = 1; size < conflict.length; size++) {
    for (const clauses of subsets(suspects, size)) {
      if (tries-- === 0) return conflict;
      if (await conflicts(clauses)) return clauses;
    }
  }
  return conflict;
}
