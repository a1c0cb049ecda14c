import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { inputOf } from "../../../input/inputNames";
import { JUDGED_LEVELS, type JudgedLevel } from "../../../method/assessment";
import { capitalised } from "../../../method/words";
import type { Checked } from "../../session/state";
import { Choice } from "../controls";
import { usePane } from "../environment";
import { Hint, useLayout } from "../layout";
import { useDraft } from "../useDraft";
import { AddRatings, canAddRatings } from "./AddRatings";
import { LevelWeights } from "./LevelWeights";
import { Ratings } from "./Ratings";

function Method({ checked }: { checked: Checked }): ReactElement {
  const { session } = usePane();
  const [method, setMethod] = useDraft(checked.settings.settings.weighting, (value) =>
    session.setSetting("Weighting method", value),
  );
  return (
    <Field label="Compare each criterion">
      <RadioGroup value={method} onChange={(_, { value }) => setMethod(value as typeof method)}>
        <Radio value="FBWM" label="With the best (FBWM)" />
        <Radio value="BWM" label="Also with the worst (BWM)" />
      </RadioGroup>
    </Field>
  );
}

export function WeighView({ checked }: { checked: Checked }): ReactElement {
  const styles = useLayout();
  const [picked, setPicked] = useState<JudgedLevel>();
  const [evaluator, setEvaluator] = useState(0);
  const { preferences, blocks, settings, terms } = checked;
  const levels = JUDGED_LEVELS.filter((level) => preferences[level]);
  const level = levels.find((other) => other === picked) ?? levels.at(0);
  const ballots = level && preferences[level];
  const addRatings = canAddRatings(checked) && <AddRatings vendors={terms.vendors} />;
  if (!level || !ballots) {
    return (
      addRatings || (
        <Hint>
          There are no preferences to set here. They need a table with the columns Criterion and Best to others, without
          errors.
        </Hint>
      )
    );
  }
  const ratings = level !== "offer" && blocks[inputOf(level, "Ratings")];
  const shown = Math.min(evaluator, ballots.length - 1);
  return (
    <div className={styles.view}>
      {levels.length > 1 && (
        <Field label="Criteria for">
          <Choice options={levels.map((own) => [own, `${capitalised(own)}s`])} value={level} onChange={setPicked} />
        </Field>
      )}
      {ratings && (
        <Ratings block={ratings} level={level} criteria={ballots[0].rows.map(({ criterion }) => criterion.name.text)} />
      )}
      <LevelWeights
        key={`${level} ${shown}`}
        level={level}
        ballots={ballots}
        shown={shown}
        onShow={setEvaluator}
        method={settings.settings.weighting}
      />
      <Method checked={checked} />
      {addRatings}
    </div>
  );
}
