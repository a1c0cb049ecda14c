import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { WeightRange } from "../../../planning/plan";
import { Hint, Track, useLayout } from "../layout";
import { percent } from "../wording";

const useStyles = makeStyles({
  range: {
    display: "block",
    boxSizing: "border-box",
    height: "6px",
    minWidth: "3px",
    margin: "2px 0",
    border: `1.5px solid ${tokens.colorNeutralForeground2}`,
    borderTopStyle: "none",
  },
});

type Range = Pick<WeightRange, "low" | "high">;

function describeRange({ low, high }: Range): string {
  if (low === 0 && high === 1) return "The award stands at any weight.";
  return `The award stands from ${percent(low)} to ${percent(high)}.`;
}

/** A criterion's weight, over a bracket for the weights at which the award stays the same. */
export function WeightBar({ name, weight, range }: { name: string; weight: number; range?: Range }): ReactElement {
  const [layout, styles] = [useLayout(), useStyles()];
  return (
    <li>
      <div className={layout.spread}>
        <span>{name}</span>
        <span>{percent(weight)}</span>
      </div>
      <Track share={weight} />
      {range && (
        <>
          <span
            className={styles.range}
            style={{ marginLeft: `${100 * range.low}%`, width: `${100 * (range.high - range.low)}%` }}
          />
          <Hint>{describeRange(range)}</Hint>
        </>
      )}
    </li>
  );
}
