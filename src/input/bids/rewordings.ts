// In a long table, rivals may each have their own words for one line, which would then be bought from each of them.
import { distinct, groupBy } from "../../method/lists";
import { choice, type Problem } from "../../method/problem";
import { bidProblem } from "../../problems/bids";
import { keyOf } from "../cells/names";
import { Matcher } from "../matching/matcher";
import { Vocabulary } from "../matching/profile";
import type { Problems } from "../problems";
import { correcting, countOf, isGiven, type Voiced } from "./lines";
import { ownRowOf } from "./wordings";

type Line = readonly Voiced[];

const voicesOf = (rows: Line): string[] => distinct(rows.map(({ voice }) => voice));
const partOf = ([row]: Line): string => `${row.product.place?.sheet}\n${keyOf(row.lot)}`;

/** Lines with one number. A vendor that bids for two of them takes them for two things. */
function numberedAlike(lines: readonly Line[]): Line[][] {
  const numbered = lines.filter((rows) => rows.every(({ code }) => code !== "" && keyOf(code) === keyOf(rows[0].code)));
  const isShared = (same: readonly Line[]): boolean =>
    same.length > 1 && same.flatMap(voicesOf).length === voicesOf(same.flat()).length;
  return [...groupBy(numbered, (rows) => `${partOf(rows)}\n${keyOf(rows[0].code)}`).values()].filter(isShared);
}

/** Lines that have one bidder, each with a line of like words and the same quantity that this bidder left open. */
function wordedAlike(lines: readonly Line[]): Line[][] {
  const vocabulary = new Vocabulary();
  const groups = new Map<Line, Line[]>();
  const lone = lines.filter((rows) => rows.every(({ voice }) => voice === rows[0].voice));
  for (const [voice, own] of groupBy(lone, ([row]) => row.voice)) {
    const counts = new Set(own.map(([row]) => countOf(row)));
    const groupOf = (line: Line): Line[] => groups.get(line) ?? [line];
    const open = lines.filter(
      (line) =>
        counts.has(countOf(line[0])) && groupOf(line)[0] === line && !voicesOf(groupOf(line).flat()).includes(voice),
    );
    const asking = open.length > 0 ? own.filter((line) => !groups.has(line)) : [];
    const matcher = new Matcher(
      open.map(([row]) => ownRowOf(row)),
      vocabulary,
    );
    const verdicts = matcher.match(
      asking.map(([row]) => ownRowOf(row)),
      () => undefined,
    );
    verdicts.forEach(({ line }, i) => {
      if (line === null) return;
      const [[here], [there]] = [asking[i], open[line]];
      // Lines of one name were parted by their details.
      if (!Object.is(countOf(here), countOf(there)) || here.product.key === there.product.key) return;
      const group = [...groupOf(open[line]), asking[i]];
      for (const member of group) groups.set(member, group);
    });
  }
  return distinct([...groups.values()]);
}

/** Such lines stay apart until the buyer joins them. */
export function askOfWordings(lines: readonly Line[], problems: Problems): void {
  const ask = (same: readonly Line[], say: (odd: Voiced, usual: Voiced) => Problem): void => {
    const all = same.flat();
    const [[usual], [odd]] = same.toSorted((a, b) => b.length - a.length);
    const choices = [
      choice("Separate needs", correcting(all, "line")),
      choice("One line", correcting(all, "line", usual.product.text)),
    ];
    if (!all.every(isGiven)) problems.group({ ...say(odd, usual), choices }, "wording");
  };
  const long = lines.filter((rows) => rows.every(({ layout }) => layout.column("vendor")));
  const numbered = numberedAlike(long);
  for (const same of numbered)
    ask(same, ({ product, code }, usual) =>
      bidProblem("rivals-differ", product.place, code, product.text, usual.product.text),
    );
  const asked = new Set(numbered.flat());
  const rest = long.filter((line) => !asked.has(line));
  for (const same of [...groupBy(rest, partOf).values()].flatMap(wordedAlike))
    ask(same, ({ product }, usual) => bidProblem("lines-alike", product.place, product.text, usual.product.text));
}
