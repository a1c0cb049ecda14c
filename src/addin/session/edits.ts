// What the pane writes to the tender's tables. Each edit looks afresh where its cells stand, since rows may have moved.
import type { Edit } from "../../excel/workbook";
import type { InputName } from "../../input/inputNames";
import { RULE_COLUMNS, type RuleColumn } from "../../input/terms/found";
import { isShare, type Limit } from "../../method/limit";
import type { Place } from "../../method/problem";
import { awardRulesSheet } from "../../starter/additions";
import { bookOf, type InputSheet, type StarterOptions } from "../../starter/inputSheet";
import type { Session } from "./session";
import type { Checked } from "./state";

export function editAfresh(session: Session, change: (checked: Checked) => Promise<void>): Promise<boolean> {
  return session.edit(async () => change(await session.refresh(false)));
}

export function addTo({ host }: Session, sheetsOf: (options: StarterOptions) => InputSheet[]): Promise<void> {
  return host.addInputs((options) => bookOf(sheetsOf(options), options));
}

export function addSheets(session: Session, sheetsOf: (options: StarterOptions) => InputSheet[]): Promise<boolean> {
  return session.edit(() => addTo(session, sheetsOf));
}

function cleared(places: readonly (Place | null)[]): Edit[] {
  return places.flatMap((place) => (place ? [{ place, value: null }] : []));
}

function rowOf({
  measure,
  atLeast,
  atMost,
  vendors,
  each,
  within,
  scenario,
}: Limit): Record<RuleColumn, Edit["value"]> {
  // With its sign, a share reads the same whatever the cell's format.
  const figure = (value: number): Edit["value"] =>
    isShare(measure) ? `${Number((100 * value).toPrecision(12))}%` : value;
  return {
    Limit: measure,
    "At least": atLeast > 0 ? figure(atLeast) : null,
    "At most": atMost < Infinity ? figure(atMost) : null,
    Vendor: vendors?.name ?? (each ? "each" : null),
    Within: within === "whole tender" ? null : typeof within === "string" ? within : within.name,
    Scenario: scenario,
  };
}

const RULES: InputName = "Award_Rules";

export function addRule(session: Session, limit: Limit): Promise<boolean> {
  const row = rowOf(limit);
  return editAfresh(session, ({ terms: { nextRule } }) => {
    if (!nextRule) return addTo(session, () => [awardRulesSheet([RULE_COLUMNS.map((column) => row[column])])]);
    const edits = RULE_COLUMNS.filter((column) => row[column] !== null).map((column): Edit => {
      const place = nextRule[column];
      if (!place) throw new Error(`This rule needs the column ${column}. Add it to ${RULES} in the sheet.`);
      return { place, value: row[column] };
    });
    return session.host.appendCells(RULES, edits);
  });
}

export async function removeRule(session: Session, limit: Limit): Promise<boolean> {
  const wanted = JSON.stringify(rowOf(limit));
  const { rules = [] } = session.store.get().checked?.terms ?? {};
  const endsScenario =
    limit.scenario !== null &&
    limit.scenario === session.store.get().checked?.settings.settings.scenario &&
    rules.filter((row) => row.limit?.scenario === limit.scenario).length === 1;
  // The setting would name a scenario that is gone.
  if (endsScenario && !(await session.setSetting("Scenario", null))) return false;
  return editAfresh(session, ({ terms }) => {
    const row = terms.rules.find((other) => other.limit && JSON.stringify(rowOf(other.limit)) === wanted);
    return session.host.editCells(cleared(Object.values(row?.cells ?? {})));
  });
}

/** Plans again once a change is saved, so that its price shows where the user made it. */
export async function thenPlan(session: Session, change: Promise<boolean>): Promise<boolean> {
  return (await change) && session.optimize({ stays: true });
}
