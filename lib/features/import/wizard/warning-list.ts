import type { ImportWarning } from '../import-source.ts';
import { forBrowser } from './browser-wording.ts';

const MOST_SHOWN = 200;

/** A file may have a warning for each of a million rows, so a page gets only the first. */
export interface WarningList {
  first: ImportWarning[];
  count: number;
}

/** Returns the warning as the browser is to word it. */
export function addWarning(list: WarningList, { row, message }: ImportWarning): ImportWarning {
  const warning = { row, message: forBrowser(message) };
  list.count += 1;
  // One about the whole file matters more than any about a row, and there are few of them.
  if (list.first.length < MOST_SHOWN || row === undefined) list.first.push(warning);
  return warning;
}
