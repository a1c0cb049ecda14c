import { fail, newId, type Sheet } from "./model";
import { checked, isBoolean, isColor, isOneOf, isText, isWithin, settable } from "./properties";
import type { Range } from "./range";

const AXIS = {
  Minimum: Number.isFinite,
  Maximum: Number.isFinite,
  MajorUnit: (step) => step > 0,
  NumberFormat: isText,
  ReversePlotOrder: isBoolean,
  Title: { Text: isText },
};
const CHART = {
  Title: { Text: isText, Format: { Font: { Size: isWithin(1, 409) } } },
  Legend: { Visible: isBoolean, Position: isOneOf("Top", "Bottom", "Left", "Right") },
  Axes: { CategoryAxis: AXIS, ValueAxis: AXIS },
};

function seriesApi(chart, series) {
  const record = (path, value) => (series.settings[path] = value);
  const markers =
    chart.type === "BarClustered"
      ? {}
      : { MarkerStyle: isOneOf("Circle"), MarkerBackgroundColor: isColor, MarkerForegroundColor: isColor };
  return settable({ ...markers, ChartType: isOneOf(chart.type) }, record, {
    Format: settable({ Line: { Color: isColor } }, record, {
      Fill: { SetSolidColor: (color) => record("Fill", checked(color, isColor, "The fill")) },
    }),
    SetValues: (range: Range) => void (series.values = range.area),
    SetXAxisValues: (range: Range) => void (series.labels = range.area),
    Delete: () => void chart.series.splice(chart.series.indexOf(series), 1),
  });
}

function chartApi(sheet: Sheet, chart) {
  return settable(CHART, (path, value) => (chart.settings[path] = value), {
    identity: { Id: chart.id },
    get Name() {
      return chart.name;
    },
    set Name(name) {
      chart.name = name;
    },
    Series: {
      get Count() {
        return chart.series.length;
      },
      Add: (name) => seriesApi(chart, chart.series[chart.series.push({ name, settings: {} }) - 1]),
      GetItemAt: (index) => seriesApi(chart, chart.series[index] ?? fail("InvalidArgument")),
    },
    SetPosition: (from: Range, to: Range) => void (chart.position = [from.area, to.area]),
    Delete: () => void sheet.charts.splice(sheet.charts.indexOf(chart), 1),
  });
}

export function chartsApi(sheet: Sheet) {
  const byId = (id) => chartApi(sheet, sheet.charts.find((chart) => chart.id === id) ?? fail("ItemNotFound"));
  return {
    get items() {
      return sheet.charts.map((chart) => chartApi(sheet, chart));
    },
    GetItem: byId,
    _GetItem: byId,
    Add(type, source: Range, seriesBy) {
      if (sheet.isProtected) fail("AccessDenied");
      checked(seriesBy, isOneOf("Auto", "Columns", "Rows"), "seriesBy");
      const series = [{ name: "Series1", values: source.area, settings: {} }];
      const chart = {
        id: newId(),
        name: "Chart",
        type: checked(type, isOneOf("BarClustered", "XYScatterLines"), "The type"),
        series,
        settings: {},
      };
      sheet.charts.push(chart);
      return chartApi(sheet, chart);
    },
  };
}
