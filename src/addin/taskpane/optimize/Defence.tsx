import { mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Explanation } from "../../../planning/plan";
import type { Result } from "../../../report/result";
import { shownCut } from "../../../report/why";
import { Action, useFirst } from "../controls";
import { usePane } from "../environment";
import { Hint, Section, useLayout } from "../layout";
import { WeightBar } from "../weigh/WeightBar";
import { percent } from "../wording";

function Cuts({ cutsToWin }: Pick<Explanation, "cutsToWin">): ReactElement | null {
  const styles = useLayout();
  const closest = cutsToWin
    .flatMap(({ cut, ...bid }) => (cut === null ? [] : [{ ...bid, cut }]))
    .sort((a, b) => a.cut - b.cut);
  const [shown, more] = useFirst(closest, 5);
  return closest.length === 0 ? null : (
    <>
      <Hint>By how much each vendor that got nothing would have to cut all its prices to win something:</Hint>
      <ul className={styles.ruled} aria-label="Cuts to win">
        {shown.map(({ vendor, lot, cut }, i) => (
          <li key={i} className={styles.spread}>
            <span>{lot === null ? vendor : `${vendor}, in ${lot}`}</span>
            <span>{percent(shownCut(cut))}</span>
          </li>
        ))}
      </ul>
      {more}
    </>
  );
}

/** How close the award was, and the papers that say so. */
export function Defence({
  result: {
    planning: { explanation },
  },
}: {
  result: Result;
}): ReactElement {
  const { session, files } = usePane();
  const styles = useLayout();
  if (!explanation)
    return (
      <Section title="Defend the award">
        <Hint>See how close it was, and get a record for the file and a debrief for each bidder.</Hint>
        <div>
          <Action run={() => session.explain()}>Explain the award</Action>
        </div>
      </Section>
    );
  const { weightRanges, cutsToWin, leftOut } = explanation;
  return (
    <Section title="Defend the award">
      <Hint>
        Result Award is the record for the file, and Result Debrief has a page for each bidder.
        {files && " Both are in the download."}
      </Hint>
      <Cuts cutsToWin={cutsToWin} />
      {weightRanges.length > 0 && <Hint>How far each weight could move:</Hint>}
      {weightRanges.length > 0 && (
        <ul className={mergeClasses(styles.list, styles.stack)} aria-label="Weight ranges">
          {weightRanges.map((range, i) => (
            <WeightBar key={i} name={range.criterion} weight={range.weight} range={range} />
          ))}
        </ul>
      )}
      {leftOut.map((reason) => (
        <Hint key={reason}>{reason}</Hint>
      ))}
    </Section>
  );
}
