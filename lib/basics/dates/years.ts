/** -63 gives `63 BC`. */
export function formatYear(year: number): string {
  return year < 0 ? `${-year} BC` : String(year);
}

/** `1801–1810`, `265–242 BC` or `27 BC–AD 14`. */
export function formatYearSpan(from: number, to: number): string {
  if (from === to) return formatYear(from);
  if (to < 0) return `${-from}–${formatYear(to)}`;
  return from < 0 ? `${formatYear(from)}–AD ${to}` : `${from}–${to}`;
}

interface Dated {
  dateText?: string | null;
  year: number | null;
  yearEnd?: number | null;
}

/** The date as its owner wrote it, or else its years. */
export function formatDate({ dateText, year, yearEnd }: Dated): string | null {
  return dateText ?? (year === null ? null : formatYearSpan(year, yearEnd ?? year));
}

/** The first year of the decade or century that holds the year: 1840 for 1847, and -70 for 63 BC. */
export function periodStart(year: number, length: number): number {
  return Math.floor(year / length) * length;
}

/** `1840s`, `1800s` or `70–61 BC`. */
export function formatPeriod(start: number, length: number): string {
  return start > 0 ? `${start}s` : formatYearSpan(start || 1, start + length - 1);
}
