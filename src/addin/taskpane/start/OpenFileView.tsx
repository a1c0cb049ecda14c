import { Link, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { caseStudy } from "../../../starter/caseStudy";
import { sampleBids } from "../../../starter/sampleBids";
import { sampleQuotes } from "../../../starter/sampleQuotes";
import type { FileHost } from "../../session/fileHost";
import { Action } from "../controls";
import { usePane } from "../environment";
import { Hint, Section, useLayout } from "../layout";
import { AddQuotes } from "./AddQuotes";
import { Assurance, EXAMPLES } from "./common";
import { FilePicker } from "./FilePicker";
import { openFiles, type Offered } from "./openFile";

const useStyles = makeStyles({
  zone: {
    display: "grid",
    justifyItems: "center",
    gap: "12px",
    padding: "28px 16px",
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground2,
  },
});

export function OpenFileView(): ReactElement {
  const { session, files: host, state } = usePane();
  const files = host as FileHost;
  const styles = useLayout();
  const open = (offered: readonly Offered[]): void => openFiles(session, files, offered);
  return (
    <div className={styles.view}>
      {(state.checked?.bids ?? state.checked?.need) && (
        <Section title="More quotes?">
          <Hint>Quotes, returned forms and a vendor's new prices can join what is open.</Hint>
          <AddQuotes />
        </Section>
      )}
      <Section title="Open your bid table, or your quotes">
        <Hint>
          One table with the vendors' prices for each line, or all their quotes as they arrived, in any wording.
        </Hint>
        <div className={useStyles().zone}>
          Drop spreadsheets or PDFs here
          <FilePicker label="Choose files" appearance="primary" onPick={open} />
        </div>
      </Section>
      <Section title="See how it works">
        <Hint>{EXAMPLES}</Hint>
        <div className={styles.buttons}>
          <Action run={() => open([{ name: "sample-bids.xlsx", book: sampleBids() }])}>Try a sample bid table</Action>
          <Action run={() => open(sampleQuotes())}>Try three sample quotes</Action>
          <Action run={() => open([{ name: "case-study.xlsx", book: caseStudy() }])}>Open the case study</Action>
        </div>
      </Section>
      <Section title="No bids yet?">
        <Link href="empty-tender.xlsx" download>
          Download an empty tender
        </Link>
      </Section>
      <Assurance>Your files are read in this browser, and are never sent anywhere.</Assurance>
    </div>
  );
}
