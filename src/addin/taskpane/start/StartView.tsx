import { Button, Link } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { Starter, Workbook } from "../../../excel/workbook";
import { caseStudy } from "../../../starter/caseStudy";
import { newTender } from "../../../starter/newTender";
import { sampleBids } from "../../../starter/sampleBids";
import type { View } from "../../session/state";
import { Action } from "../controls";
import { usePane } from "../environment";
import { Hint, Section, useLayout } from "../layout";
import { NameSelection } from "./NameSelection";
import { NewTenderForm } from "./NewTenderForm";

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
  const hasBids = Boolean(state.checked?.bids);
  return (
    <div className={styles.view}>
      {hasBids ? (
        <Section title="This workbook has a bid table">
          <Hint>A workbook holds one tender. For the sample, a new tender or the case study, open an empty one.</Hint>
        </Section>
      ) : (
        <>
          <Section title="Open your bid table">
            <Hint>
              Open the workbook in which you compare the vendors' prices, and choose Optimize. It needs a row for each
              line, with its quantity and the unit prices. It is read as it stands.
            </Hint>
            <div>
              <Action
                appearance="primary"
                run={() => insert(sampleBids, "check", "The sample is in your workbook. Now choose Optimize.")}
              >
                Try a sample bid table
              </Action>
            </div>
          </Section>
          <Section title="No bids yet?">
            <Hint>Name your products and vendors, and get sheets to fill in.</Hint>
            <div>
              <Button onClick={() => setOutlining(true)}>New tender</Button>
            </div>
          </Section>
          <Section title="The published example">
            <Hint>A hospital buys five kinds of medical device, in three brands, from five vendors.</Hint>
            <div>
              <Action
                run={() => insert(caseStudy, "optimize", "The case study is in your workbook. Now choose Optimize.")}
              >
                Insert the case study
              </Action>
            </div>
          </Section>
        </>
      )}
      <NameSelection workbook={workbook} />
      <Hint>
        Nothing in your workbook is overwritten, and your prices never leave this computer.{" "}
        <Link inline href="help.html" target="_blank" style={{ fontSize: "inherit" }}>
          Help
        </Link>
      </Hint>
    </div>
  );
}
