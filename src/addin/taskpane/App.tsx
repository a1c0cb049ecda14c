import { FluentProvider, makeStyles, mergeClasses, Spinner, Tab, TabList, tokens } from "@fluentui/react-components";
import { useEffect, type KeyboardEvent, type ReactElement } from "react";
import { firstViewOf, hasTender, isBusy, type View } from "../session/state";
import { CheckView } from "./check/CheckView";
import { usePane } from "./environment";
import { later } from "./later";
import { OptimizeView } from "./optimize/OptimizeView";
import { OpenFileView } from "./start/OpenFileView";
import { StartView } from "./start/StartView";
import { Status } from "./Status";
import { ThemeContext, useOfficeTheme } from "./theme";

const WeighView = later(async () => (await import(/* webpackChunkName: "weigh" */ "./weigh/WeighView")).WeighView);
const RulesView = later(async () => (await import(/* webpackChunkName: "rules" */ "./rules/RulesView")).RulesView);

const useStyles = makeStyles({
  page: { minHeight: "100vh", overflowWrap: "anywhere", fontVariantNumeric: "tabular-nums" },
  column: { boxSizing: "border-box", maxWidth: "600px", margin: "0 auto" },
  wide: { maxWidth: "1400px" },
  header: { position: "sticky", top: 0, zIndex: 2, backgroundColor: tokens.colorNeutralBackground1 },
  brand: { margin: 0, padding: "16px 16px 4px", fontSize: tokens.fontSizeBase500 },
  unseen: { position: "absolute", clipPath: "inset(50%)", width: "1px", height: "1px", overflow: "hidden", margin: 0 },
  tabs: { padding: "0 8px", justifyContent: "space-between", borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  fewTabs: { justifyContent: "start", gap: "16px" },
  tab: { paddingLeft: "2px", paddingRight: "2px", "::after, ::before": { left: "4px", right: "4px" } },
  main: { padding: "16px 16px 32px" },
});

function moveAmongTabs({ key, currentTarget, target }: KeyboardEvent<HTMLElement>): void {
  const tabs = [...currentTarget.querySelectorAll<HTMLElement>("[role=tab]")];
  const at = tabs.indexOf(target as HTMLElement);
  const next = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[key];
  if (next !== undefined) tabs.at(next)?.focus();
}

export function App(): ReactElement {
  const { session, workbook, state } = usePane();
  const styles = useStyles();
  const theme = useOfficeTheme();
  const checked = state.checked && firstViewOf(state.checked) !== "start" ? state.checked : null;
  const hasTable = checked !== null && (checked.bids !== null || !hasTender(checked));
  const start = workbook ? <StartView workbook={workbook} /> : <OpenFileView />;
  // Until there is a tender, the other views would have nothing to show.
  const views: Partial<Record<View, readonly [title: string, content: ReactElement]>> | null = checked && {
    start: ["Start", start],
    check: [hasTable ? "Bids" : "Check", <CheckView checked={checked} />],
    ...(hasTender(checked) && {
      weigh: ["Weigh", <WeighView checked={checked} />],
      rules: ["Rules", <RulesView checked={checked} />],
      optimize: ["Optimize", <OptimizeView checked={checked} />],
    }),
  };
  const [title, content] = views?.[state.view] ?? [undefined, start];
  const isLoading = workbook && !state.checked && !state.startedEmpty && !state.message;
  useEffect(() => void scrollTo(0, 0), [state.view]);
  return (
    <FluentProvider theme={theme} className={styles.page}>
      <ThemeContext value={theme}>
        <header className={styles.header}>
          <div className={styles.column}>
            {/* Excel already shows the name above the pane. */}
            <h1 className={workbook ? styles.unseen : styles.brand}>VendorMix</h1>
            {views && (
              <TabList
                aria-label="Steps"
                className={mergeClasses(styles.tabs, !views.optimize && styles.fewTabs)}
                // Fluent's own handling of the arrow keys adds hidden elements that take the focus, which axe rates serious.
                data-tabster={undefined}
                onKeyDown={moveAmongTabs}
                selectedValue={state.view}
                onTabSelect={(_, { value }) => session.store.set({ view: value as View, message: null })}
              >
                {Object.entries(views).map(([view, [name]]) => (
                  <Tab key={view} className={styles.tab} value={view} tabIndex={view === state.view ? 0 : -1}>
                    {name}
                  </Tab>
                ))}
              </TabList>
            )}
            <Status />
          </div>
        </header>
        <main
          className={mergeClasses(styles.main, styles.column, state.view === "check" && hasTable && styles.wide)}
          aria-busy={isBusy(state) || state.errands > 0 || state.isFollowingUp}
        >
          <div role={views ? "tabpanel" : undefined} aria-label={title}>
            {isLoading ? <Spinner label="Reading the workbook" /> : content}
          </div>
        </main>
      </ThemeContext>
    </FluentProvider>
  );
}
