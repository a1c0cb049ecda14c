import { Badge, mergeClasses, type BadgeProps } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { contains, type Area } from "../../../input/cells/cells";
import { INPUT_NAMES, type InputName } from "../../../input/inputNames";
import { cornerOf } from "../../../input/locate";
import type { Problem } from "../../../method/problem";
import { counted } from "../../../method/words";
import type { Checked } from "../../session/state";
import { CellLink } from "../controls";
import { titleOf } from "../inputTitles";
import { useLayout } from "../layout";
import { SEVERITY_COLORS } from "./ProblemList";

function stateOf(
  area: Area | null | undefined,
  problems: readonly Problem[],
): { text: string; color: BadgeProps["color"] } {
  if (!area) return { text: area === null ? "Unreadable" : "Missing", color: "danger" };
  for (const severity of ["error", "warning"] as const) {
    const own = problems.filter(
      (problem) => problem.severity === severity && problem.cell && contains(area, problem.cell),
    );
    if (own.length > 0) return { text: counted(own.length, severity), color: SEVERITY_COLORS[severity] };
  }
  return { text: "OK", color: "success" };
}

export function InputList({
  checked: { areas, bids },
  problems,
}: {
  checked: Checked;
  problems: readonly Problem[];
}): ReactElement {
  const styles = useLayout();
  const isNeeded = (input: InputName): boolean => input === "Demand" || (input === "Offers" && !areas.has("Prices"));
  return (
    <ul className={mergeClasses(styles.list, styles.stack)}>
      {INPUT_NAMES.filter((input) => areas.has(input) || (!bids && isNeeded(input))).map((input) => {
        const area = areas.get(input);
        const { text, color } = stateOf(area, problems);
        return (
          <li key={input} className={styles.spread}>
            <CellLink place={area ? cornerOf(area) : null}>{titleOf(input)}</CellLink>
            <Badge appearance="tint" color={color}>
              {text}
            </Badge>
          </li>
        );
      })}
    </ul>
  );
}
