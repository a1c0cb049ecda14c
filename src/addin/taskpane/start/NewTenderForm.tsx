import { Button, Field, Textarea } from "@fluentui/react-components";
import { useState, type FormEvent, type ReactElement } from "react";
import { LIMITS } from "../../../input/limits";
import { firstSpellings, nameAt } from "../../../input/cells/names";
import { byLevel, LEVELS, type Level } from "../../../method/tender";
import { capitalised, formatNumber } from "../../../method/words";
import { DEFAULT_CRITERIA, type Outline } from "../../../starter/newTender";
import { usePane } from "../environment";
import { Hint, Section, useLayout } from "../layout";

/** A name a line, or a row pasted from the sheet. */
function namesIn(text: string): string[] {
  return [...firstSpellings(text.split(/[\n\t]/).map((cell) => nameAt({ cell, place: null }))).values()].map(
    (name) => name.text,
  );
}

function faultOfNames(level: Level, names: Outline["names"]): string | undefined {
  if (level !== "brand" && names[level].length === 0) return `Name at least one ${level}.`;
  const offers = names.product.length * Math.max(1, names.brand.length) * names.vendor.length;
  return level === "vendor" && offers > LIMITS.offers
    ? `That makes ${formatNumber(offers)} offers, and the limit is ${formatNumber(LIMITS.offers)}.`
    : undefined;
}

function faultOfCriteria(criteria: readonly string[]): string | undefined {
  return criteria.length > LIMITS.criteria ? `The limit is ${LIMITS.criteria} criteria.` : undefined;
}

export function NewTenderForm({
  onCreate,
  onBack,
}: {
  onCreate: (outline: Outline) => void;
  onBack: () => void;
}): ReactElement {
  const { state } = usePane();
  const styles = useLayout();
  const [nameTexts, setNameTexts] = useState(byLevel(() => ""));
  const [criterionTexts, setCriterionTexts] = useState(byLevel((level) => DEFAULT_CRITERIA[level].join("\n")));
  const [wasSubmitted, setSubmitted] = useState(false);
  const names = byLevel((level) => namesIn(nameTexts[level]));
  const criteria = byLevel((level) => namesIn(criterionTexts[level]));
  const submit = (event: FormEvent<HTMLFormElement>): void => {
    event.preventDefault();
    setSubmitted(true);
    const faulty = LEVELS.find((level) => faultOfNames(level, names));
    if (faulty) event.currentTarget.querySelector<HTMLElement>(`[name=${faulty}]`)?.focus();
    else if (!LEVELS.some((level) => faultOfCriteria(criteria[level]))) onCreate({ names, criteria });
  };

  return (
    <form className={styles.view} onSubmit={submit}>
      <Section title="New tender">
        <Hint>One name a line. You can add more in the sheets later.</Hint>
        {LEVELS.map((level) => (
          <Field
            key={level}
            label={`${capitalised(level)}s${level === "brand" ? " (optional)" : ""}`}
            validationMessage={wasSubmitted ? faultOfNames(level, names) : undefined}
          >
            <Textarea
              name={level}
              rows={3}
              resize="vertical"
              value={nameTexts[level]}
              onChange={(_, { value }) => setNameTexts({ ...nameTexts, [level]: value })}
            />
          </Field>
        ))}
      </Section>
      <Section title="What you judge them by">
        <Hint>One criterion a line. Change them, or empty a box to leave that level unrated.</Hint>
        {LEVELS.filter((level) => level !== "brand" || names.brand.length > 0).map((level) => (
          <Field
            key={level}
            label={`${capitalised(level)} criteria`}
            validationMessage={faultOfCriteria(criteria[level])}
          >
            <Textarea
              rows={Math.max(2, DEFAULT_CRITERIA[level].length + 1)}
              resize="vertical"
              value={criterionTexts[level]}
              onChange={(_, { value }) => setCriterionTexts({ ...criterionTexts, [level]: value })}
            />
          </Field>
        ))}
      </Section>
      <div className={styles.buttons}>
        <Button type="submit" appearance="primary" disabledFocusable={state.activity !== null}>
          Create the sheets
        </Button>
        <Button onClick={onBack}>Back</Button>
      </div>
    </form>
  );
}
