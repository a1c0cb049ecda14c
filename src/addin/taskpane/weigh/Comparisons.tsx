import { Field, Slider, Text } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { PREFERENCE_SCALE } from "../../../method/preferences";
import { formatNumber } from "../../../method/words";
import { Choice } from "../controls";
import { Hint, Section, useLayout } from "../layout";

/** Null where a cell is empty or wrong. */
export type Vector = readonly (number | null)[];

interface Props {
  readonly extreme: "most" | "least";
  readonly names: readonly string[];
  readonly vector: Vector;
  /** For the empty cells, once a criterion is picked. */
  readonly defaults: readonly number[];
  readonly weights: readonly number[] | undefined;
  readonly onChange: (vector: Vector) => void;
}

/** One vector of the best-worst method: pick the extreme criterion, then set each other one against it. */
export function Comparisons({ extreme, names, vector, defaults, weights, onChange }: Props): ReactElement {
  const styles = useLayout();
  const [lastPicked, setLastPicked] = useState(-1);
  const picked = vector[lastPicked] === 1 ? lastPicked : vector.indexOf(1);
  const pick = (next: number): void => {
    setLastPicked(next);
    // The two change places, so that the rest keep their meaning.
    onChange(vector.map((value, j) => (j === next ? 1 : ((j === picked ? vector[next] : value) ?? defaults[j]))));
  };
  return (
    <Section title={`Against the ${extreme} important`}>
      <Field label={`The ${extreme} important criterion`}>
        <Choice
          options={[
            ...(picked < 0 ? [[-1, "Choose one"] as const] : []),
            ...names.map((name, j) => [j, name] as const),
          ]}
          value={picked}
          onChange={pick}
        />
      </Field>
      {picked >= 0 && (
        <Hint>
          {extreme === "most"
            ? `How many times more does ${names[picked]} matter than each of these?`
            : `How many times more does each of these matter than ${names[picked]}?`}{" "}
          1 is as much, 9 is far more.
        </Hint>
      )}
      {names.map((name, j) => {
        const value = vector[j];
        return (
          picked >= 0 &&
          j !== picked && (
            <div key={j}>
              <div className={styles.spread}>
                <span>{name}</span>
                <span>
                  <Text weight="semibold">{value === null ? "not set" : `${formatNumber(value)}×`}</Text>
                  {weights && <Text size={200}> → {(100 * weights[j]).toFixed(0)}%</Text>}
                </span>
              </div>
              <Slider
                aria-label={`${name} against the ${extreme} important`}
                {...PREFERENCE_SCALE}
                step={1}
                value={value ?? 1}
                style={{ width: "100%" }}
                onChange={(_, changed) =>
                  onChange(vector.map((other, k) => (k === j ? changed.value : (other ?? defaults[k]))))
                }
              />
            </div>
          )
        );
      })}
    </Section>
  );
}
