import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import { type ImportField, takesSeveralColumns } from '../import-field.ts';
import type { ImportOptions } from '../import-options.ts';
import type { ImportAnswer } from '../import-question.ts';
import type { ReadingOption } from './reading-options.ts';

/** Null leaves the column out, and undefined leaves it to be guessed. */
export type ColumnChoice = ImportField | null | undefined;

function pairsOf({ map = {} }: ImportOptions): { field: ImportField; header: string }[] {
  return Object.entries(map).flatMap(([field, headers]) =>
    [headers].flat().map((header) => ({ field: field as ImportField, header })),
  );
}

export function columnChoice(options: ImportOptions, header: string): ColumnChoice {
  if (options.skip?.includes(header)) return null;
  return pairsOf(options).find((pair) => pair.header === header)?.field;
}

/** Maps a column to a field. A single-column field is unmapped from its previous column. */
export function withColumn(
  options: ImportOptions,
  header: string,
  choice: ColumnChoice,
): ImportOptions {
  const pairs = pairsOf(options).filter(
    (pair) => pair.header !== header && (pair.field !== choice || takesSeveralColumns(pair.field)),
  );
  if (choice) pairs.push({ field: choice, header });

  const map: Record<string, string[]> = {};
  for (const pair of pairs) (map[pair.field] ??= []).push(pair.header);
  const skip = (options.skip ?? []).filter((skipped) => skipped !== header);
  const chosen = { ...options, map, skip: choice === null ? [...skip, header] : skip };
  return withType(chosen, header, undefined);
}

export function chosenType(
  { type = {} }: ImportOptions,
  header: string,
): CustomFieldType | undefined {
  return customValueOf(type, header);
}

/** Sets the type of a column's new field. With none, the type goes back to being guessed. */
export function withType(
  options: ImportOptions,
  header: string,
  type: CustomFieldType | undefined,
): ImportOptions {
  const others = Object.entries(options.type ?? {}).filter(([name]) => name !== header);
  const types = type ? [...others, [header, type] as const] : others;
  return { ...options, type: types.length === 0 ? undefined : Object.fromEntries(types) };
}

export function withAnswer(options: ImportOptions, answer: ImportAnswer): ImportOptions {
  const [pair] = pairsOf(answer.options);
  if (pair) return withColumn(options, pair.header, pair.field);
  // Without a header row, the column names chosen so far no longer exist.
  const kept = answer.options.header === false ? withoutColumns(options) : options;
  return { ...kept, ...answer.options };
}

export function givenAnswer(
  options: ImportOptions,
  { answers }: ReadingOption,
): ImportAnswer | undefined {
  return answers.find((answer) =>
    Object.entries(answer.options).every(
      ([name, value]) => options[name as keyof ImportOptions] === value,
    ),
  );
}

/** With no answer, the option goes back to being guessed. */
export function withOption(
  options: ImportOptions,
  option: ReadingOption,
  answer: ImportAnswer | undefined,
): ImportOptions {
  const names = new Set(option.answers.flatMap((each) => Object.keys(each.options)));
  const kept = Object.entries(option.changesColumns ? withoutColumns(options) : options);
  return { ...Object.fromEntries(kept.filter(([name]) => !names.has(name))), ...answer?.options };
}

function withoutColumns(options: ImportOptions): ImportOptions {
  return { ...options, map: {}, skip: [], type: undefined };
}
