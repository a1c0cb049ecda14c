import {
  Button,
  makeStyles,
  mergeClasses,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  ProgressBar,
  tokens,
} from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import type { Activity } from "../session/state";
import { usePane } from "./environment";
import { useLayout } from "./layout";

const STAGES = {
  plans: "Plans",
  scenarios: "Scenarios",
  explanation: "Explanation",
  "rule costs": "What the rules cost",
  "budget curve": "Budget curve",
} as const;

const useStyles = makeStyles({
  item: { display: "grid", gap: "8px", padding: "10px 16px", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  // Over the page, so that nothing moves under the pointer when it comes and goes.
  working: {
    position: "fixed",
    inset: "auto 0 0",
    padding: "10px max(16px, 50% - 284px)",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: tokens.shadow8,
  },
});

/** Moves even while one long solve has nothing to report. It is kept from screen readers, which would read each tick. */
function Clock(): ReactElement {
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const started = performance.now();
    const timer = setInterval(() => setSeconds(Math.round((performance.now() - started) / 1000)), 1000);
    return (): void => clearInterval(timer);
  }, []);
  return <span aria-hidden>{seconds > 0 && ` · ${seconds} s`}</span>;
}

function Working({ activity: { label, progress, cancel } }: { activity: Activity }): ReactElement {
  const text = progress ? `${STAGES[progress.stage]}: ${progress.done} of ${progress.total}` : label;
  const styles = useStyles();
  return (
    <div className={mergeClasses(styles.item, styles.working)}>
      <div className={useLayout().spread}>
        <span>
          {text}
          <Clock />
        </span>
        <span>
          {cancel && (
            <Button size="small" onClick={cancel}>
              Cancel
            </Button>
          )}
        </span>
      </div>
      <ProgressBar
        aria-label={text}
        thickness="large"
        value={progress?.done ? progress.done / progress.total : undefined}
      />
    </div>
  );
}

/** What is going on and what has just happened, in sight from every view. */
export function Status(): ReactElement {
  const {
    session,
    state: { activity, message },
  } = usePane();
  const styles = useStyles();
  return (
    <div role="status">
      {activity && <Working activity={activity} />}
      {message && (
        <div className={styles.item}>
          <MessageBar intent={message.intent} layout="multiline">
            <MessageBarBody>{message.text}</MessageBarBody>
            <MessageBarActions style={{ flexWrap: "wrap", rowGap: 6 }}>
              {message.actions?.map(({ label, run }) => (
                <Button key={label} size="small" onClick={run}>
                  {label}
                </Button>
              ))}
              <Button size="small" onClick={() => session.store.set({ message: null })}>
                Dismiss
              </Button>
            </MessageBarActions>
          </MessageBar>
        </div>
      )}
    </div>
  );
}
