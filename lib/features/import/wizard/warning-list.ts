import type { ImportWarning } from '../import-source.ts';
import { forBrowser } from './browser-wording.ts';

const MOST_SHOWN = 200;

/** A file may have a warning for each of a million rows, so a page gets only the first. */
export interface WarningList {
  first: ImportWarning[];
  count: number;
}

/** Adds the warning, and returns it reworded for the browser. */
export function addWarning(list: WarningList, { row, message }: ImportWarning): ImportWarning {
  const warning = { row, message: forBrowser(message) };
  list.count += 1;
  // Warnings about the whole file are always kept: they matter most, and there are few.
  if (list.first.length < MOST_SHOWN || row === undefined) list.first.push(warning);
  return warning;
}
