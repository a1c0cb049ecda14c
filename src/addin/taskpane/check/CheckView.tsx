import { MessageBarTitle } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { counted } from "../../../method/words";
import { errorsOf, problemsOf, type Checked } from "../../session/state";
import { Action, Note } from "../controls";
import { usePane } from "../environment";
import { Disclosure, Section, useLayout } from "../layout";
import { AddRatings, canAddRatings } from "../weigh/AddRatings";
import { BidParts, BidSummary } from "./BidTable";
import { ColumnRoles } from "./ColumnRoles";
import { InputList } from "./InputList";
import { MissingRates } from "./MissingRates";
import { ProblemList } from "./ProblemList";

export function CheckView({ checked }: { checked: Checked }): ReactElement {
  const { session, workbook, state } = usePane();
  const styles = useLayout();
  const { tender, bids, areas, unratedCurrencies } = checked;
  const problems = problemsOf(state);
  const notices = problems.filter(({ severity }) => severity === "notice");
  const faults = problems.filter(({ severity }) => severity !== "notice");
  const isReady = tender !== null && errorsOf(state).length === 0;
  const inputs = <InputList checked={checked} problems={problems} />;
  return (
    <div className={styles.view}>
      <div className={styles.stack}>
        {bids && <BidSummary bids={bids} />}
        {!isReady && (
          <Note intent="error">
            <MessageBarTitle>Not ready yet.</MessageBarTitle>
            {workbook ? "Choose a problem to go to its cell." : "Mend it below, or in the file and drop that again."}
          </Note>
        )}
        {isReady && !bids && (
          <Note intent="success">
            <MessageBarTitle>Ready.</MessageBarTitle>
            {`${counted(tender.products, "product")}, ${counted(tender.vendors, "vendor")}, ${counted(tender.offers, "offer")}.`}
          </Note>
        )}
        {isReady ? (
          <Action appearance="primary" size="large" run={() => session.optimize()}>
            Optimize
          </Action>
        ) : (
          workbook && (
            <div>
              <Action run={() => session.attempt(() => session.refresh(false))}>Check again</Action>
            </div>
          )
        )}
      </div>
      {unratedCurrencies.length > 0 && !areas.has("Exchange_Rates") && (
        <MissingRates key={unratedCurrencies.join()} currencies={unratedCurrencies} />
      )}
      {bids && <BidParts bids={bids} parts={checked.settings.parts} />}
      {faults.length > 0 && (
        <Section title={isReady ? "Worth a look" : "Problems"}>
          <ProblemList problems={faults} />
        </Section>
      )}
      {!bids && <Section title="Inputs">{inputs}</Section>}
      {(bids || notices.length > 0) && (
        <div className={styles.stack}>
          {bids && bids.columns.length > 0 && <ColumnRoles bids={bids} isInDoubt={!isReady} />}
          {bids && areas.size > 0 && <Disclosure title={`Other inputs (${areas.size})`}>{inputs}</Disclosure>}
          {notices.length > 0 && (
            <Disclosure title={`What was assumed (${notices.length})`}>
              <ProblemList problems={notices} />
            </Disclosure>
          )}
        </div>
      )}
      {bids && isReady && canAddRatings(checked) && <AddRatings vendors={bids.vendors} />}
    </div>
  );
}
