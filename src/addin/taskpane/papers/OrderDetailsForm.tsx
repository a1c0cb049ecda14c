import { Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { ORDER_SETTINGS } from "../../../method/orderDetails";
import type { Settings } from "../../../method/tender";
import { thenPlan } from "../../session/edits";
import { Action } from "../controls";
import { usePane } from "../environment";
import { Hint, useLayout } from "../layout";

type Detail = keyof typeof ORDER_SETTINGS;
type Name = (typeof ORDER_SETTINGS)[Detail] | "Tax rate";

const PLACEHOLDERS: Readonly<Partial<Record<Name, string>>> = {
  "Order date": "Today",
  "Order terms": "e.g. 30 days net",
};

function textsIn({ order, taxRate }: Settings): [Name, string][] {
  return [
    ...(Object.keys(ORDER_SETTINGS) as Detail[]).map((key): [Name, string] => [ORDER_SETTINGS[key], order[key] ?? ""]),
    ["Tax rate", taxRate === null ? "" : String(Number((100 * taxRate).toPrecision(12)))],
  ];
}

/** Either decimal mark will do. NaN unless it is from 0 to 100. */
function shareOf(text: string): number {
  const percentage = Number(text.replace("%", "").replace(",", "."));
  return percentage >= 0 && percentage <= 100 ? Number((percentage / 100).toPrecision(12)) : NaN;
}

/** What heads every order. It is saved at once, so that the sheets are written once. */
export function OrderDetailsForm({ settings }: { settings: Settings }): ReactElement {
  const { session } = usePane();
  const styles = useLayout();
  const [typed, setTyped] = useState<Partial<Record<Name, string>>>({});
  const stored = textsIn(settings);
  const changes = stored.flatMap(([name, old]) => {
    const text = typed[name]?.trim() ?? old;
    return text === old ? [] : [[name, text === "" ? null : name === "Tax rate" ? shareOf(text) : text] as const];
  });
  const isWrong = changes.some(([, value]) => Number.isNaN(value));
  const save = async (): Promise<void> => {
    if (await thenPlan(session, session.setSettings(Object.fromEntries(changes)))) setTyped({});
  };
  return (
    <>
      <div className={styles.fields} style={{ alignItems: "start" }}>
        {stored.map(([name, old]) => (
          <Field
            key={name}
            label={name}
            validationMessage={name === "Tax rate" && isWrong ? "Enter a rate from 0 to 100." : undefined}
          >
            <Input
              style={{ minWidth: 0 }}
              value={typed[name] ?? old}
              placeholder={PLACEHOLDERS[name]}
              contentAfter={name === "Tax rate" ? "%" : undefined}
              onChange={(_, { value }) => setTyped({ ...typed, [name]: value })}
            />
          </Field>
        ))}
      </div>
      <Hint>What you leave empty is left off. The tax rate is for the bids that state none.</Hint>
      <div>
        <Action isOff={changes.length === 0 || isWrong} run={save}>
          Put them on the orders
        </Action>
      </div>
    </>
  );
}
