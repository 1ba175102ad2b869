import { quoted } from '#lib/basics/errors/problem.ts';
import { formatCount } from '#lib/basics/limits.ts';
import type { ImportColumn } from '#lib/features/import/describe-columns.ts';
import type { ImportWarning } from '#lib/features/import/import-source.ts';
import {
  groupWarnings,
  warningCollector,
  type WarningGroup,
} from '#lib/features/import/warning-list.ts';
import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';

/** Disposing of it prints what it still holds, so that a failure loses no warning. */
export interface WarningPrinter extends Disposable {
  add: (warning: ImportWarning) => void;
  flush: () => void;
  count: () => number;
  /** Runs before each line is printed. */
  beforeLine?: () => void;
}

function describeGroup({ examples, count }: WarningGroup): string {
  const [{ row, message }] = examples;
  if (count === 1) return `${row === undefined ? '' : `row ${row}: `}${message}`;
  const rows = examples.map((example) => example.row).join(', ');
  return `${formatCount(count)} like this (rows ${rows}, …; --all-warnings lists them): ${message}`;
}

/** Holds warnings back until `flush`, so that those of one column and cause take one line. */
export function warningPrinter(printsAll = false): WarningPrinter {
  let held = warningCollector();
  let count = 0;

  function print(group: WarningGroup): void {
    printer.beforeLine?.();
    process.stderr.write(`warning: ${describeGroup(group)}\n`);
  }
  function flush(): void {
    groupWarnings(held.list.first).forEach(print);
    held = warningCollector();
  }
  const printer: WarningPrinter = {
    add(warning) {
      count += 1;
      if (printsAll) print({ examples: [warning], count: 1 });
      else held.add(warning);
    },
    flush,
    count: () => count,
    [Symbol.dispose]: flush,
  };
  return printer;
}

/** Not a warning, since nothing was lost or misread. */
export function printHint(hint: string): void {
  process.stderr.write(`hint: ${hint}\n`);
}

/** For a hint that is to be pasted into a shell. */
export function shellWord(text: string): string {
  return /^[\p{L}\p{N}_.=-]+$/u.test(text)
    ? text
    : `'${text.replace(/\p{Cc}/gu, ' ').replaceAll("'", `'\\''`)}'`;
}

export function printSuggestions(columns: ImportColumn[]): void {
  for (const { header, field, suggestedType: type, suggestedField } of columns) {
    if (suggestedField) {
      const option = `--map ${shellWord(`${suggestedField}=${header}`)}`;
      const holds = suggestedField === 'year' ? 'years' : 'countries';
      printHint(
        `${quoted(header)} holds ${holds}. To read it as the ${suggestedField}, use ${option}`,
      );
    } else if (type && field && isCustomPath(field)) {
      const option = `--type ${customKey(field)}=${type}`;
      printHint(`To read ${quoted(header)} as a ${CUSTOM_TYPES[type].noun} field, use ${option}`);
    }
  }
}
