import type { Clause, ClauseKind, Tender } from "../../method/tender";
import type { Formulation } from "../mip/formulation";
import type { Tally } from "../model/tally";

export type RuleName = Exclude<ClauseKind, "Limit" | "Waived from" | "Rebates">;

/** All that planning knows of one award rule. */
export interface Rule<Name extends RuleName> {
  /** The clause in the user's words, such as "Max vendors 2". */
  describe(clause: Clause<Name>, tender: Tender): string;
  /** Adds the rule's columns and rows. Called once, with all of its clauses. */
  constrain(model: Formulation, clauses: readonly Clause<Name>[]): void;
  /** The audit: it must not use the formulation. A rule that only changes prices has none. */
  isBroken?(clause: Clause<Name>, bought: Tally): boolean;
}
