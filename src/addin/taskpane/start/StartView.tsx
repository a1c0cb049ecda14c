import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Starter, Workbook } from "../../../excel/workbook";
import { caseStudy } from "../../../starter/caseStudy";
import { newTender } from "../../../starter/newTender";
import { sampleBids } from "../../../starter/sampleBids";
import { sampleQuotes } from "../../../starter/sampleQuotes";
import type { View } from "../../session/state";
import { Action } from "../controls";
import { usePane } from "../environment";
import { Hint, Section, useLayout } from "../layout";
import { AddQuotes } from "./AddQuotes";
import { Assurance, EXAMPLES } from "./common";
import { NameSelection } from "./NameSelection";
import { NewTenderForm } from "./NewTenderForm";
import { addQuotes } from "./openFile";

export function StartView({ workbook }: { workbook: Workbook }): ReactElement {
  const { session, state } = usePane();
  const styles = useLayout();
  const [isOutlining, setOutlining] = useState(false);
  const insert = (starter: Starter, view: View, text: string): void =>
    void session.exclusively("Adding the sheets", async () => {
      await workbook.insert(starter);
      await session.refresh();
      session.store.set({ view, message: { intent: "success", text } });
    });

  if (isOutlining) {
    const next = "The sheets are ready. Fill in Demand and Offers, then the ratings.";
    return (
      <NewTenderForm
        onBack={() => setOutlining(false)}
        onCreate={(outline) => insert((options) => newTender(outline, options), "check", next)}
      />
    );
  }
  const { bids, areas } = state.checked ?? {};
  const hasOffers = (areas?.has("Offers") ?? false) || (areas?.has("Prices") ?? false);
  return (
    <div className={styles.view}>
      {bids || hasOffers ? (
        <Section title={bids ? "This workbook has bids" : "This workbook has a tender"}>
          {bids && <Hint>A late quote, or a vendor's new prices, can join them.</Hint>}
          {bids && <AddQuotes />}
          <Hint>For another tender, or an example, open an empty workbook.</Hint>
        </Section>
      ) : (
        <>
          <Section title="Have a bid table?">
            <Hint>
              Open its workbook, and choose Optimize. A row for each line, with its quantity and the vendors' prices, is
              enough.
            </Hint>
          </Section>
          <Section title="Have the quotes as they arrived?">
            <Hint>
              Choose or drop spreadsheets and PDFs, in any wording. Each becomes a sheet, and they are compared.
            </Hint>
            <AddQuotes isPrimary />
          </Section>
          <Section title="No bids yet?">
            <Hint>Name your products and vendors, and get sheets to fill in.</Hint>
            <div>
              <Button onClick={() => setOutlining(true)}>New tender</Button>
            </div>
          </Section>
          <Section title="See how it works">
            <Hint>{EXAMPLES}</Hint>
            <div className={styles.buttons}>
              <Action run={() => insert(sampleBids, "check", "The sample is in your workbook. Now choose Optimize.")}>
                Try a sample bid table
              </Action>
              <Action run={() => addQuotes({ session, workbook }, sampleQuotes())}>Try three sample quotes</Action>
              <Action
                run={() => insert(caseStudy, "optimize", "The case study is in your workbook. Now choose Optimize.")}
              >
                Insert the case study
              </Action>
            </div>
          </Section>
        </>
      )}
      {!workbook.wasEmpty() && <NameSelection workbook={workbook} first={bids ? "Demand" : "Bids"} />}
      <Assurance>Nothing in your workbook is overwritten, and your prices never leave this computer.</Assurance>
    </div>
  );
}
