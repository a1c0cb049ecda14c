import { Badge, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { contains } from "../../../input/cells/cells";
import { addressOf, type Place, type Problem } from "../../../method/problem";
import { capitalised } from "../../../method/words";
import type { State } from "../../session/state";
import { Action, CellLink, useFirst, useGoTo, useSearch } from "../controls";
import { usePane } from "../environment";
import { useLayout } from "../layout";

export const SEVERITY_COLORS = { error: "danger", warning: "warning", notice: "informative" } as const;

const useStyles = makeStyles({
  problem: {
    display: "grid",
    gap: "6px",
    boxSizing: "border-box",
    width: "100%",
    padding: "10px 12px",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: "transparent",
    color: "inherit",
    font: "inherit",
    textAlign: "left",
  },
  link: { cursor: "pointer", ":hover": { backgroundColor: tokens.colorNeutralBackground1Hover } },
  head: { display: "flex", alignItems: "center", gap: "8px", "& > :first-child": { flexShrink: 0 } },
  address: { fontWeight: tokens.fontWeightSemibold },
  cells: {
    display: "flex",
    flexWrap: "wrap",
    gap: "4px 12px",
    padding: "6px 12px 0",
    fontSize: tokens.fontSizeBase200,
  },
  linked: { color: tokens.colorBrandForegroundLink },
});

function ProblemCard({ problem: { severity, message, cell } }: { problem: Problem }): ReactElement {
  const goTo = useGoTo(cell);
  const styles = useStyles();
  const content = (
    <>
      <span className={styles.head}>
        <Badge appearance="tint" color={SEVERITY_COLORS[severity]}>
          {capitalised(severity)}
        </Badge>
        {cell && (
          <span className={mergeClasses(styles.address, goTo !== null && styles.linked)}>{addressOf(cell)}</span>
        )}
      </span>
      <span>{message}</span>
    </>
  );
  if (!goTo) return <div className={styles.problem}>{content}</div>;
  return (
    <button type="button" className={mergeClasses(styles.problem, styles.link)} onClick={goTo}>
      {content}
    </button>
  );
}

/** The further cells of a problem that stands for many. */
function OtherCells({ cells }: { cells: readonly Place[] }): ReactElement {
  const [shown, more] = useFirst(cells, 6);
  return (
    <div className={useStyles().cells}>
      Also at
      {shown.map((cell) => (
        <CellLink key={addressOf(cell)} place={cell}>
          {addressOf(cell)}
        </CellLink>
      ))}
      {more}
    </div>
  );
}

/** Whether the cell is a rating of a kind that Weigh has a box for. */
function isRating({ checked }: State, cell: Place | null): boolean {
  const areas = [...(checked?.areas ?? [])];
  return areas.some(([input, area]) => input.endsWith("_Ratings") && area && cell && contains(area, cell));
}

export function Remedies({ problem: { cell, remedies = [] } }: { problem: Problem }): ReactElement {
  const { session, state } = usePane();
  return (
    <>
      {state.view !== "weigh" && isRating(state, cell) && (
        <Action size="small" run={() => session.store.set({ view: "weigh" })}>
          Go to the ratings
        </Action>
      )}
      {remedies.map((remedy, i) => (
        <Action key={i} size="small" run={() => session.answer(remedy)}>
          {remedy.label}
        </Action>
      ))}
    </>
  );
}

export function ProblemList({ problems }: { problems: readonly Problem[] }): ReactElement {
  const styles = useLayout();
  const textOf = ({ cell, message }: Problem): string => `${cell ? addressOf(cell) : ""} ${message}`;
  const [found, search] = useSearch(problems, textOf, "Find a problem");
  const [shown, more] = useFirst(found, 3);
  return (
    <>
      {search}
      <ul className={mergeClasses(styles.list, styles.stack)}>
        {shown.map((problem, i) => (
          <li key={i}>
            <ProblemCard problem={problem} />
            <div className={mergeClasses(styles.buttons, styles.hiddenIfEmpty)} style={{ paddingTop: 6 }}>
              <Remedies problem={problem} />
            </div>
            {problem.cells && problem.cells.length > 1 && <OtherCells cells={problem.cells.slice(1)} />}
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}
