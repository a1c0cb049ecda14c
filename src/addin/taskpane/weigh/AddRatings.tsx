import type { ReactElement } from "react";
import { allOf } from "../../../method/words";
import { VENDOR_CRITERIA, vendorJudgingSheets } from "../../../starter/additions";
import { addSheets } from "../../session/edits";
import type { Checked } from "../../session/state";
import { Action } from "../controls";
import { usePane } from "../environment";
import { Hint, Section } from "../layout";

/** Unless the workbook already judges its vendors in some way. */
export function canAddRatings({ areas, terms }: Checked): boolean {
  const judging = /^(Vendor_(Criteria|Preferences|Ratings|Scores)|Performance|Table_8)$/;
  return terms.vendors.length > 1 && ![...areas.keys()].some((input) => judging.test(input));
}

export function AddRatings({ vendors }: { vendors: readonly string[] }): ReactElement {
  const { session } = usePane();
  const add = async (): Promise<void> => {
    if (await addSheets(session, (options) => vendorJudgingSheets(vendors, options)))
      session.store.set({ view: "weigh" });
  };
  return (
    <Section title="Count more than the price">
      <Hint>
        Rate the vendors on {allOf(VENDOR_CRITERIA.map((name) => name.toLowerCase()))}, and see what a better award
        costs.
      </Hint>
      <div>
        <Action run={add}>Add criteria and ratings</Action>
      </div>
    </Section>
  );
}
