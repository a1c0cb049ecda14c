import { Field, Radio, RadioGroup } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { inputOf } from "../../../input/inputNames";
import { JUDGED_LEVELS, type JudgedLevel } from "../../../method/assessment";
import { capitalised } from "../../../method/words";
import type { Checked } from "../../session/state";
import { Action, Choice } from "../controls";
import { usePane } from "../environment";
import { FirstError } from "../FirstError";
import { Disclosure, Hint, useLayout } from "../layout";
import { useDraft } from "../useDraft";
import { AddRatings, canAddRatings } from "./AddRatings";
import { Criteria } from "./Criteria";
import { CriteriaEditor, hasEvaluators, isCompared, levelIn, type Level } from "./criteriaEdits";
import { JudgedBy, judgementOf } from "./JudgedBy";
import { LevelWeights } from "./LevelWeights";
import { PointsForm } from "./PointsForm";
import { PriceRules } from "./PriceRules";
import { Ratings } from "./Ratings";
import { TypedWeights } from "./TypedWeights";

type Way = "typed" | "FBWM" | "BWM";

interface WayProps {
  readonly checked: Checked;
  readonly level: Level;
  readonly editor: CriteriaEditor;
}

function WayToWeigh({ checked, level, editor }: WayProps): ReactElement {
  const { session } = usePane();
  const { weighting } = checked.settings.settings;
  const [way, setWay] = useDraft<Way>(isCompared(level) ? weighting : "typed", async (next) => {
    if (next === "typed") return editor.switchToTyping();
    const isReady = isCompared(level) || (await editor.switchToComparing());
    return isReady && next !== weighting && session.setSetting("Weighting method", next);
  });
  return (
    <Field label="To find the weights">
      <RadioGroup value={way} onChange={(_, { value }) => setWay(value as Way)}>
        {!hasEvaluators(level) && <Radio value="typed" label="Type them as percentages" />}
        <Radio value="FBWM" label="Compare with the best (FBWM)" />
        <Radio value="BWM" label="Also with the worst (BWM)" />
      </RadioGroup>
    </Field>
  );
}

function LevelView({ checked, level }: Omit<WayProps, "editor">): ReactElement {
  const { session } = usePane();
  const [evaluator, setEvaluator] = useState(0);
  const editor = new CriteriaEditor(session, checked, level);
  const { level: name, preferences, criteria } = level;
  const ratings = name !== "offer" && checked.blocks[inputOf(name, "Ratings")];
  const ballots = isCompared(level) && preferences;
  const shown = Math.min(evaluator, (preferences?.length ?? 1) - 1);
  const isShared = hasEvaluators(level);
  return (
    <>
      {ratings && <Ratings block={ratings} level={name} criteria={criteria} />}
      {name !== "offer" && !isShared && <Criteria level={level} editor={editor} />}
      {ballots ? (
        <LevelWeights
          key={`${shown} ${criteria.length}`}
          level={name}
          ballots={ballots}
          shown={shown}
          onShow={setEvaluator}
          method={checked.settings.settings.weighting}
        />
      ) : isShared ? (
        <Hint>Each evaluator's weights are typed in the table of criteria.</Hint>
      ) : (
        <TypedWeights level={level} editor={editor} />
      )}
      {(ballots || !isShared) && <WayToWeigh checked={checked} level={level} editor={editor} />}
    </>
  );
}

function Quality({ checked, levels }: { checked: Checked; levels: readonly Level[] }): ReactElement {
  const [picked, setPicked] = useState<JudgedLevel>();
  const level = levels.find((other) => other.level === picked) ?? levels.at(0);
  return (
    <>
      {level && levels.length > 1 && (
        <Field label="Criteria for">
          <Choice
            options={levels.map((own) => [own.level, `${capitalised(own.level)}s`])}
            value={level.level}
            onChange={setPicked}
          />
        </Field>
      )}
      {level && <LevelView key={level.level} checked={checked} level={level} />}
      {canAddRatings(checked) && <AddRatings vendors={checked.terms.vendors} />}
    </>
  );
}

export function WeighView({ checked }: { checked: Checked }): ReactElement {
  const { session } = usePane();
  const styles = useLayout();
  const levels = useMemo(() => JUDGED_LEVELS.flatMap((level) => levelIn(checked, level) ?? []), [checked]);
  const judgement = judgementOf(checked, levels.length > 0);
  const quality = <Quality checked={checked} levels={levels} />;
  return (
    <div className={styles.view}>
      <JudgedBy checked={checked} judgement={judgement} />
      {judgement === "points" && <PointsForm checked={checked} />}
      {judgement === "lowest price" && levels.length > 0 ? (
        <Disclosure title="Ratings and pass marks">{quality}</Disclosure>
      ) : (
        quality
      )}
      <PriceRules checked={checked} />
      {/* Last, so that no box moves while ratings are still being typed. */}
      <FirstError />
      <div className={styles.foot}>
        <Action appearance="primary" run={() => session.optimize()}>
          Optimize
        </Action>
      </div>
    </div>
  );
}
