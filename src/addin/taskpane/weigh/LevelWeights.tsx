import { mergeClasses, MessageBar, MessageBarBody, MessageBarTitle } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Edit } from "../../../excel/workbook";
import type { Judged } from "../../../input/judging/preferences";
import type { Consistency } from "../../../method/consistency";
import { largest } from "../../../method/lists";
import type { Settings } from "../../../method/tender";
import { weigh } from "../../../method/weights";
import { formatNumber } from "../../../method/words";
import { usePane } from "../environment";
import { Hint, Section, Track, useLayout } from "../layout";
import { useDraft } from "../useDraft";
import { percent } from "../wording";
import { Comparisons, type Vector } from "./Comparisons";

const SAVE_AFTER_MS = 250;

function completed(vector: Vector): number[] | null {
  return vector.includes(1) && !vector.includes(null) ? (vector as number[]) : null;
}

function Verdict({
  consistency: { consistent, ratio, threshold, published, weakest },
  names,
}: {
  consistency: Consistency;
  names: readonly string[];
}): ReactElement {
  return (
    <MessageBar intent={consistent ? "success" : "warning"} layout="multiline">
      <MessageBarBody>
        <MessageBarTitle>{consistent ? "Consistent." : "Inconsistent."}</MessageBarTitle>
        The ratio is {ratio.toFixed(2)}, and {published ? "the" : "the nearest published"} threshold{" "}
        {threshold.toFixed(2)}.
        {!consistent &&
          ` Look again at ${names[weakest.criterion]}: against the least important, ${formatNumber(Number(weakest.mend.toFixed(1)))} would fit.`}
      </MessageBarBody>
    </MessageBar>
  );
}

export function LevelWeights({
  judged,
  method,
}: {
  judged: readonly Judged[];
  method: Settings["weighting"];
}): ReactElement {
  const { session } = usePane();
  const styles = useLayout();
  const useVector = (key: "bestToOthers" | "othersToWorst"): [Vector, (vector: Vector) => void] => {
    const stored = judged.map((row) => row[key].value || null);
    const save = (vector: Vector): Promise<boolean> =>
      session.edit(() => {
        // Compared with the workbook as it is by then, since an earlier change may have been saved meanwhile.
        const current = Object.values(session.store.get().checked?.preferences ?? {}).find(
          (rows) =>
            rows?.length === judged.length && JSON.stringify(rows[0][key].cell) === JSON.stringify(judged[0][key].cell),
        );
        const edits = (current ?? []).flatMap(({ [key]: { cell, value } }, j): Edit[] =>
          cell && vector[j] !== (value || null) ? [{ place: cell, value: vector[j] }] : [],
        );
        return session.host.editCells(edits);
      });
    return useDraft<Vector>(stored, save, SAVE_AFTER_MS);
  };
  const [bestToOthers, setBestToOthers] = useVector("bestToOthers");
  const [othersToWorst, setOthersToWorst] = useVector("othersToWorst");
  const names = judged.map(({ criterion }) => criterion.name.text);
  const [first, second] = [completed(bestToOthers), completed(othersToWorst)];
  const weighing = first && (method === "FBWM" || second) ? weigh(first, second, method) : null;
  // What FBWM implies is a consistent place to start from.
  const implied = bestToOthers.map((value) => Math.round(largest(first ?? [1]) / (value ?? 1)) || 1);

  return (
    <>
      <Section title="Weights">
        {weighing ? (
          <ul className={mergeClasses(styles.list, styles.stack)} aria-label="Weights">
            {weighing.used.map((weight, j) => (
              <li key={j}>
                <div className={styles.spread}>
                  <span>{names[j]}</span>
                  <span>{percent(weight)}</span>
                </div>
                <Track share={weight} />
              </li>
            ))}
          </ul>
        ) : (
          <Hint>They appear once you have picked the {first ? "least" : "most"} important criterion below.</Hint>
        )}
      </Section>
      <Comparisons
        extreme="most"
        names={names}
        vector={bestToOthers}
        defaults={names.map(() => 1)}
        weights={weighing?.used}
        onChange={setBestToOthers}
      />
      {method === "BWM" &&
        (judged[0].othersToWorst.cell ? (
          <Comparisons
            extreme="least"
            names={names}
            vector={othersToWorst}
            defaults={implied}
            weights={weighing?.used}
            onChange={setOthersToWorst}
          />
        ) : (
          <Hint>BWM needs a column Others to worst in this table. Add it in the sheet, within the named range.</Hint>
        ))}
      {method === "BWM" && weighing?.consistency && <Verdict consistency={weighing.consistency} names={names} />}
    </>
  );
}
