import { Button, Link, makeStyles, tokens } from "@fluentui/react-components";
import { useRef, type ReactElement } from "react";
import { caseStudy } from "../../../starter/caseStudy";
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
      <Section title="Plan a tender">
        <Hint>
          How many units of each product to buy, of which brand, from which vendor. Your workbook is read in this
          browser and is never sent anywhere.
        </Hint>
        <div className={useStyles().zone}>
          Drop an .xlsx workbook here
          <Button appearance="primary" onClick={() => picker.current?.click()}>
            Choose a file
          </Button>
          <input
            ref={picker}
            hidden
            type="file"
            accept=".xlsx,.xlsm"
            onChange={({ target }) => {
              openDropped(session, files, target.files?.[0]);
              // Lets the same file be chosen again once it has been mended.
              target.value = "";
            }}
          />
        </div>
      </Section>
      <Section title="See how it works">
        <Hint>A hospital buys five kinds of medical device, in three brands, from five vendors.</Hint>
        <div>
          <Button onClick={() => openFile(session, files, "case-study.xlsx", () => files.fileOf(caseStudy()))}>
            Open the case study
          </Button>
        </div>
      </Section>
      <Section title="Start your own">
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
