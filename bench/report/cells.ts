import type { Timing } from '../measure/percentiles.ts';

const BLANK = '–';

/** Three significant digits, which is more than two runs agree on. */
export function figure(value: number | undefined, unit = ''): string {
  if (value === undefined || Number.isNaN(value)) return BLANK;
  const digits =
    Math.abs(value) < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return value.toLocaleString('en', digits) + unit;
}

export function inMegabytes(bytes: number | undefined): number | undefined {
  return bytes === undefined ? undefined : bytes / 2 ** 20;
}

export function kilobytes(bytes: number | undefined): string {
  return figure(bytes === undefined ? undefined : bytes / 1024);
}

/** `12.3 / 20.1 (40)` */
export function timingCell(timing: Timing | undefined): string {
  return timing ? `${figure(timing.p50)} / ${figure(timing.p95)} (${timing.samples})` : BLANK;
}

export function ratio(over: number | undefined, under: number | undefined): number | undefined {
  return over === undefined || under === undefined ? undefined : over / under;
}

/** In per cent. */
export function saving(small: number, large: number): number {
  return 100 * (1 - small / large);
}

/** The first `textColumns` go to the left, and the figures after them to the right. */
export function table(headers: string[], rows: string[][], textColumns = 1): string {
  const rule = headers.map((_, column) => (column < textColumns ? '---' : '--:'));
  return [headers, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
