import { currencyCalled } from "./numberText";
import { remembering } from "./remembering";

/** A date is stored as a plain number, and only its format tells. */
export const isDateFormat = remembering((format: string): boolean =>
  /[dmyhs]/i.test(format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|General/gi, "")),
);

/** The currency that a number format shows, or "". */
export const currencyOfFormat = remembering((format: string): string => {
  const [positive] = format.replace(/[_*]./g, "").split(";");
  const tagged = /\[\$([^\]-]+)(?:-([^\]]*))?\]/.exec(positive);
  if (tagged)
    return LOCALES[`${tagged[1]} ${tagged[2]?.replace(/^0+/, "").toLowerCase()}`] ?? currencyCalled(tagged[1]);
  const shown = positive.replace(/\[[^\]]*\]|General/gi, " ").replace(/["\\]/g, "");
  return (
    shown
      .split(/[\s#0?,()/-]+/)
      .map(currencyCalled)
      .find(Boolean) ?? ""
  );
});

// Excel marks a sign that several countries share with the country.
const LOCALES: Readonly<Record<string, string | undefined>> = Object.fromEntries(
  (
    [
      ["$", "409", "en-us", "USD"],
      ["$", "1009", "en-ca", "CAD"],
      ["$", "c0c", "fr-ca", "CAD"],
      ["$", "c09", "en-au", "AUD"],
      ["$", "1409", "en-nz", "NZD"],
      ["$", "4809", "en-sg", "SGD"],
      ["$", "80a", "es-mx", "MXN"],
      ["¥", "411", "ja-jp", "JPY"],
      ["¥", "804", "zh-cn", "CNY"],
      ["kr", "41d", "sv-se", "SEK"],
      ["kr", "414", "nb-no", "NOK"],
      ["kr.", "406", "da-dk", "DKK"],
    ] as const
  ).flatMap(([sign, number, tag, code]) => [number, tag].map((locale) => [`${sign} ${locale}`, code])),
);

export function isPercentFormat(format: string | null | undefined): boolean {
  return Boolean(format?.replace(/"[^"]*"|\\./g, "").includes("%"));
}

/** Whether a format says anything about its figure. Hosts need hand over no others. */
export function isTellingFormat(format: string): boolean {
  return currencyOfFormat(format) !== "" || isPercentFormat(format);
}
