import { MessageBarTitle } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { overlap, type Area } from "../../../input/cells/cells";
import { questionsIn, type Choice } from "../../../method/problem";
import { counted } from "../../../method/words";
import { errorsOf, hasQuotes, hasTender, openQuestionsOf, problemsOf, type Checked } from "../../session/state";
import { Action, Note } from "../controls";
import { usePane } from "../environment";
import { Disclosure, Hint, Section, useLayout } from "../layout";
import { BidForms } from "../quotes/BidForms";
import { Matches } from "../quotes/Matches";
import { AddQuotes } from "../start/AddQuotes";
import { BidParts, BidSummary } from "./BidTable";
import { Corrections } from "./Corrections";
import { InputList } from "./InputList";
import { MissingRates } from "./MissingRates";
import { ProblemList } from "./ProblemList";
import { Questions } from "./Questions";
import { Guide } from "./table/Guide";
import { blockWith } from "./table/shown";
import { TableView } from "./table/TableView";

/** What was taken for each question about the reading. */
function takenChoices({ problems }: Checked): Choice[] {
  return questionsIn(problems)
    .filter(({ severity }) => severity !== "error")
    .map(({ choices: [taken] }) => taken)
    .filter(({ corrections }) => corrections.length > 0);
}

/** Stays in sight at the foot of the pane. */
function NextStep({ checked, isReady }: { checked: Checked; isReady: boolean }): ReactElement | null {
  const { session, workbook, state } = usePane();
  const styles = useLayout();
  // The table does not show which line a row was matched to, so it cannot vouch for a doubtful match.
  const canConfirm =
    checked.bids !== null &&
    checked.reading.corrections.length > 0 &&
    checked.matches.every(({ sure, line }) => sure || line === null);
  const confirm = async (): Promise<void> => {
    if (await session.apply({ corrections: checked.reading.corrections, settings: {} }, ...takenChoices(checked)))
      await session.optimize();
  };
  if (!isReady)
    return workbook ? (
      <div>
        <Action run={() => session.attempt(() => session.refresh(false))}>Check again</Action>
      </div>
    ) : null;
  return (
    <div className={styles.foot}>
      <Action appearance={openQuestionsOf(state).length > 0 ? "secondary" : "primary"} run={() => session.optimize()}>
        Optimize
      </Action>
      {canConfirm && (
        <Action title="Keeps this reading, with the answers that were taken for now, and optimizes" run={confirm}>
          This is right
        </Action>
      )}
    </div>
  );
}

function titleOfTable(checked: Checked, lacksTable: boolean): string {
  if (checked.need) return "No prices were found";
  if (lacksTable) return "No bid table was found";
  return hasQuotes(checked) ? "Your quotes" : "Your bid table";
}

export function CheckView({ checked }: { checked: Checked }): ReactElement {
  const { workbook, state } = usePane();
  const styles = useLayout();
  const { tender, bids, areas, unratedCurrencies, corrections: given } = checked;
  const [guided, guide] = useState<Area | null>(null);
  const guidedBlock = guided && blockWith(checked.inputs, guided);
  // Until its columns are chosen, the problems of a table that was pointed at would only mislead.
  if (guidedBlock) {
    const sharesSheet = bids?.tables.some(({ area }) => area.sheet === guided.sheet && !overlap(area, guided)) ?? false;
    return (
      <Section title="Your bid table">
        <Guide block={guidedBlock} area={guided} sharesSheet={sharesSheet} onClose={() => guide(null)} />
      </Section>
    );
  }

  const lacksTable = !hasTender(checked) || checked.problems.some(({ code }) => code === "no-bid-table");
  const problems = problemsOf(state).filter(({ code, choices }) => !choices && code !== "no-bid-table");
  const [errors, warnings, notices] = (["error", "warning", "notice"] as const).map((own) =>
    problems.filter(({ severity }) => severity === own),
  );
  const isReady = tender !== null && errorsOf(state).length === 0;
  const hasTable = bids !== null || lacksTable;
  const inputList = <InputList checked={checked} problems={problems} />;
  const otherInputs = [...areas.keys()].filter((input) => input !== "Corrections").length;
  return (
    <div className={styles.view}>
      <Questions checked={checked} />
      {isReady && !bids && openQuestionsOf(state).length === 0 && (
        <Note intent="success">
          <MessageBarTitle>Ready.</MessageBarTitle>
          {`${counted(tender.products, "product")}, ${counted(tender.vendors, "vendor")}, ${counted(tender.offers, "offer")}.`}
        </Note>
      )}
      {errors.length > 0 && hasTender(checked) && (
        <Section title="Not ready yet">
          <ProblemList problems={errors} />
          {!workbook && !hasTable && <Hint>Mend the file, and drop it here again.</Hint>}
        </Section>
      )}
      {unratedCurrencies.length > 0 && <MissingRates key={unratedCurrencies.join()} checked={checked} />}
      {!checked.read && <BidForms checked={checked} />}
      <Matches checked={checked} />
      {hasTable && (
        <Section title={titleOfTable(checked, lacksTable)}>
          {bids && !lacksTable ? (
            <BidSummary bids={bids} />
          ) : (
            <Hint>
              {checked.need
                ? "Add the vendors' quotes. If the prices are here already, point at their table."
                : "Point at it, and you will be led through its columns. It needs no header."}
            </Hint>
          )}
          {checked.need && <AddQuotes isPrimary />}
          <TableView checked={checked} onPointed={guide} />
        </Section>
      )}
      {bids && <BidParts bids={bids} parts={checked.settings.parts} />}
      {warnings.length > 0 && (
        <Section title="Worth a look">
          <ProblemList problems={warnings} />
        </Section>
      )}
      {!bids && otherInputs > 0 && <Section title="Inputs">{inputList}</Section>}
      <div className={styles.optional}>
        {(hasTable || given.length > 0) && <Corrections given={given} />}
        {bids && otherInputs > 0 && <Disclosure title={`Other inputs (${otherInputs})`}>{inputList}</Disclosure>}
        {checked.read && <BidForms checked={checked} />}
        {notices.length > 0 && (
          <Disclosure title={`What was assumed (${notices.length})`}>
            <ProblemList problems={notices} />
          </Disclosure>
        )}
      </div>
      <NextStep checked={checked} isReady={isReady} />
    </div>
  );
}
