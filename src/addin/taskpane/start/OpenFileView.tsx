import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { caseStudy } from "../../../starter/caseStudy";
import { sampleBids } from "../../../starter/sampleBids";
import type { FileHost } from "../../session/fileHost";
import { usePane } from "../environment";
import { Hint, Section, useLayout } from "../layout";
import { openDropped, openFile } from "./openFile";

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
  const { session, files: host } = usePane();
  const files = host as FileHost;
  const picker = useRef<HTMLInputElement>(null);
  const styles = useLayout();
  return (
    <div className={styles.view}>
      <Section title="Open your bid table">
        <Hint>
          A row for each line, with its quantity and the vendors' unit prices, is enough to get an award. The file is
          read in this browser and is never sent anywhere.
        </Hint>
        <div className={useStyles().zone}>
          Drop an .xlsx, .csv or .tsv file here
          <Button appearance="primary" onClick={() => picker.current?.click()}>
            Choose a file
          </Button>
          <input
            ref={picker}
            hidden
            type="file"
            accept=".xlsx,.xlsm,.csv,.tsv,.txt"
            onChange={({ target }) => {
              openDropped(session, files, target.files?.[0]);
              // Lets the same file be chosen again once it has been mended.
              target.value = "";
            }}
          />
        </div>
      </Section>
      <Section title="See how it works">
        <Hint>The sample is made up. The case study is a hospital's published tender for medical devices.</Hint>
        <div className={styles.buttons}>
          <Button onClick={() => openFile(session, files, "sample-bids.xlsx", () => files.fileOf(sampleBids()))}>
            Try a sample bid table
          </Button>
          <Button onClick={() => openFile(session, files, "case-study.xlsx", () => files.fileOf(caseStudy()))}>
            Open the case study
          </Button>
        </div>
      </Section>
      <Section title="No bids yet?">
        <Link href="empty-tender.xlsx" download>
          Download an empty tender
        </Link>
        <Link href="case-study.xlsx" download>
          Download the case study
        </Link>
      </Section>
    </div>
  );
}
