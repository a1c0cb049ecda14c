import type { ReactElement } from "react";
import type { SettingsRead } from "../../../input/terms/settings";
import { Hint, useLayout } from "../layout";
import { ChosenSetting, TypedSetting } from "./fields";

export function SettingsForm({ read: { settings, clauses } }: { read: SettingsRead }): ReactElement {
  const valueOf = (name: SettingsRead["clauses"][number]["rule"]): number | null =>
    clauses.find(({ rule }) => rule === name)?.value ?? null;
  return (
    <div className={useLayout().stack}>
      <TypedSetting name="Min vendors" value={valueOf("Min vendors")} placeholder="No limit" />
      <TypedSetting name="Max vendors" value={valueOf("Max vendors")} placeholder="No limit" />
      <TypedSetting
        name="Max vendor share"
        kind="percentage"
        value={valueOf("Max vendor share")}
        placeholder="No limit"
        hint="Of the units of any one product."
      />
      <ChosenSetting name="Discount type" value={settings.discountType} />
      <Hint>
        Fixed costs, limits for a vendor, discounts and pack sizes go in the tables Vendor Terms, Discounts and Offers.
      </Hint>
      <ChosenSetting name="Cost scaling" value={settings.scaling} hint="Overall compares true prices." />
      <TypedSetting
        name="Lambda values"
        kind="text"
        value={settings.lambdas.join("; ")}
        hint="Cost ↔ Performance (λ): a plan for each, from 0 for cost alone to 1 for performance alone."
      />
      <TypedSetting name="Budget curve points" value={settings.curvePoints} hint="0 turns the curve off." />
      <TypedSetting name="Time limit" value={settings.timeLimit} hint="Seconds for the whole run." />
      <ChosenSetting name="Solver" value={settings.solver} />
    </div>
  );
}
