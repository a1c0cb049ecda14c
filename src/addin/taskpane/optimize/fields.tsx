import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { SettingName } from "../../../input/terms/settingRows";
import { CHOICES } from "../../../input/terms/settings";
import { Choice } from "../controls";
import { usePane } from "../environment";
import { useDraft, useTyped } from "../useDraft";

interface TypedProps {
  readonly name: SettingName;
  readonly value: string | number | null;
  readonly hint?: string;
  readonly placeholder?: string;
  /** Default: a number. */
  readonly kind?: "text" | "percentage";
}

export function TypedSetting({ name, value, hint, placeholder, kind }: TypedProps): ReactElement {
  const { session } = usePane();
  const stored =
    kind === "percentage" && typeof value === "number"
      ? String(Number((100 * value).toPrecision(12)))
      : String(value ?? "");
  const valueOf = (text: string): string | number | null =>
    text.trim() === "" ? null : kind === "text" ? text : Number(text) / (kind === "percentage" ? 100 : 1);
  const { isUnreadable, ...typing } = useTyped(stored, (text) => session.setSetting(name, valueOf(text)));
  return (
    <Field label={name} hint={hint} validationMessage={isUnreadable ? "Enter a plain number." : undefined}>
      <Input
        {...(kind !== "text" && { type: "number", min: 0, step: "any" })}
        contentAfter={kind === "percentage" ? "%" : undefined}
        placeholder={placeholder}
        {...typing}
      />
    </Field>
  );
}

export function ChosenSetting({
  name,
  value,
  hint,
}: {
  name: keyof typeof CHOICES;
  value: string;
  hint?: string;
}): ReactElement {
  const { session } = usePane();
  const [shown, choose] = useDraft(value, (choice) => session.setSetting(name, choice));
  return (
    <Field label={name} hint={hint}>
      <Choice options={CHOICES[name].map((choice) => [choice, choice])} value={shown} onChange={choose} />
    </Field>
  );
}
