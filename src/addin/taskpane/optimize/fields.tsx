import { Field, Input, Select } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { SettingName } from "../../../input/terms/settingRows";
import { CHOICES } from "../../../input/terms/settings";
import { usePane } from "../environment";
import { useDraft } from "../useDraft";

interface TypedProps {
  readonly name: SettingName;
  readonly value: string | number | null;
  readonly hint?: string;
  readonly placeholder?: string;
  /** Default: a number. */
  readonly kind?: "text" | "percentage";
}

/** Saved on Enter, or when the focus leaves it. */
export function TypedSetting({ name, value, hint, placeholder, kind }: TypedProps): ReactElement {
  const { session } = usePane();
  const stored =
    kind === "percentage" && typeof value === "number"
      ? String(Number((100 * value).toPrecision(12)))
      : String(value ?? "");
  const valueOf = (text: string): string | number | null =>
    text.trim() === "" ? null : kind === "text" ? text : Number(text) / (kind === "percentage" ? 100 : 1);
  const [saved, save] = useDraft(stored, (text) => session.setSetting(name, valueOf(text)));
  const [typed, setTyped] = useState<string | null>(null);
  const [isUnreadable, setUnreadable] = useState(false);
  const commit = ({ validity }: HTMLInputElement): void => {
    // The browser gives "" for a number that it cannot read, which must not clear the setting.
    setUnreadable(validity.badInput);
    if (validity.badInput || typed === null) return;
    save(typed);
    setTyped(null);
  };
  return (
    <Field label={name} hint={hint} validationMessage={isUnreadable ? "Enter a plain number." : undefined}>
      <Input
        {...(kind !== "text" && { type: "number", min: 0, step: "any" })}
        contentAfter={kind === "percentage" ? "%" : undefined}
        placeholder={placeholder}
        value={typed ?? saved}
        onChange={(_, changed) => setTyped(changed.value)}
        onBlur={({ currentTarget }) => commit(currentTarget)}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && commit(currentTarget)}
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
      <Select value={shown} onChange={(_, changed) => choose(changed.value)}>
        {CHOICES[name].map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </Select>
    </Field>
  );
}
