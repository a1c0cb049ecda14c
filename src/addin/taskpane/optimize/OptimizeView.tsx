import { mergeClasses } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { FileHost } from "../../session/fileHost";
import { currentResultOf, errorsOf, type Checked, type State } from "../../session/state";
import type { Finished } from "../../worker/award";
import { Questions } from "../check/Questions";
import { Action, Note } from "../controls";
import { download } from "../download";
import { usePane } from "../environment";
import { FirstError } from "../FirstError";
import { Disclosure, Hint, useLayout } from "../layout";
import { Budget } from "./Budget";
import { CaseStudyTerms } from "./CaseStudyTerms";
import { Plans } from "./Plans";
import { SettingsForm } from "./SettingsForm";

/** What is wrong with the results that the user can see, if anything. */
function faultOfResults({ checked, finished, resultsStamp, activity, errands }: State): string | null {
  if (activity || errands > 0) return null;
  if (resultsStamp === "") return "The result sheets are incomplete. Optimize again.";
  const stamps = [resultsStamp, finished?.stamp].filter(Boolean);
  return stamps.some((stamp) => stamp !== checked?.tender?.stamp)
    ? "The results are out of date: an input has changed since. Optimize again."
    : null;
}

function Download({ files, finished }: { files: FileHost; finished: Finished }): ReactElement {
  const { session, state } = usePane();
  const write = async (): Promise<void> =>
    download(files.nameFor("results"), await files.fileOf({ sheets: finished.sheets, names: [] }));
  return (
    <Action
      appearance="primary"
      isOff={finished.stamp !== state.checked?.tender?.stamp || state.errands > 0}
      run={() => session.exclusively("Writing the workbook", write)}
    >
      Download results
    </Action>
  );
}

export function OptimizeView({ checked }: { checked: Checked }): ReactElement {
  const { session, files, state } = usePane();
  const styles = useLayout();
  const [line, openLine] = useState<string | null>(null);
  const { finished, activity, resultsStamp } = state;
  const fault = faultOfResults(state);
  const isDone = currentResultOf(state) !== null && !fault;
  const isOnLine = finished?.result.tender.products.some(({ name }) => name === line) ?? false;
  const settings = (
    <Disclosure title="Settings">
      {files && <Hint>Nothing that you change on this page is saved in {files.name}.</Hint>}
      <SettingsForm checked={checked} />
    </Disclosure>
  );
  return (
    <div className={styles.view}>
      {!isOnLine && <Questions checked={checked} />}
      <div className={mergeClasses(styles.stack, styles.hiddenIfEmpty)}>
        {!errorsOf(state)[0]?.choices && <FirstError />}
        {!isOnLine && <CaseStudyTerms checked={checked} />}
        {!isOnLine && checked.settings.settings.objective === "paper" && <Budget checked={checked} />}
        {fault && <Note intent="warning">{fault}</Note>}
        {!fault && !finished && !activity && errorsOf(state).length === 0 && (
          <Hint>{resultsStamp && "The result sheets are up to date. "}Optimize to see the award here.</Hint>
        )}
      </div>
      {finished && <Plans checked={checked} finished={finished} line={isOnLine ? line : null} onLine={openLine} />}
      {!isOnLine && settings}
      {!isOnLine && (
        <div className={styles.foot} style={isDone && !files ? { position: "static" } : {}}>
          <Action appearance={isDone ? "secondary" : "primary"} run={() => session.optimize()}>
            Optimize
          </Action>
          {files && finished && <Download files={files} finished={finished} />}
        </div>
      )}
    </div>
  );
}
