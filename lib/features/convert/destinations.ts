import { isDeepStrictEqual } from 'node:util';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Country } from '#entities/country.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { ImportField } from '#lib/features/import/import-field.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import { storedField } from '#lib/fields/item/find-field.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import type { StoredName } from '#lib/fields/item/item-fields.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { MOVE_TARGETS, type MoveTarget } from '#lib/fields/item/move-targets.ts';
import { CUSTOM_TYPES, plainText } from '#lib/fields/types/custom-types.ts';
import { PLAIN_FORMATS } from '#lib/fields/types/field-type.ts';
import { fitsType } from '#lib/fields/types/fits-type.ts';
import { line } from '#lib/fields/types/value-rules.ts';
import { columnsOf, type ColumnValues, readColumns } from '#lib/storage/columns/field-columns.ts';
import { describeDate } from '#lib/writes/history/describe-state.ts';

/** A value in its new form: what to write, and how that reads. */
export interface Converted {
  input: ItemInput;
  text: string;
}

/** Where a field's values go. */
export interface Destination {
  /** The columns that may hold a value already. */
  columns: string[];
  /** What an import would read into, given the values' texts with the commonest first. */
  field: (texts: string[]) => ImportField | CustomFieldDefinition;
  /** Undefined if the import read nothing into it. */
  take: (draft: ItemDraft) => Converted | undefined;
  wouldOverwrite: (held: ColumnValues, input: ItemInput) => boolean;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Values beyond the most that a field can offer do not fit. */
function choicesAmong(texts: string[]): string[] {
  const choices = distinctTerms(texts).filter((text) => line.safeParse(text).success);
  return choices.slice(0, LIMITS.pageSize).sort(byName);
}

/** The field itself, with its new type. */
export function retyped({ key, label, type }: CustomFieldDefinition): Destination {
  const { hasChoices } = CUSTOM_TYPES[type];
  return {
    columns: [],
    field: (texts) => ({ key, label, type, choices: hasChoices ? choicesAmong(texts) : [] }),
    take({ custom }) {
      const value = customValueOf(custom, key);
      if (value === undefined || !fitsType(value, type)) return undefined;
      return { input: { custom }, text: plainText(value) };
    },
    wouldOverwrite: () => false,
  };
}

/** Null if nothing was read. A date counts as read only if it has a year. */
function builtInText(name: StoredName, draft: ItemDraft): string | null {
  if (name === 'dateText') return draft.year === null ? null : describeDate(draft);
  const value = draft[name];
  return value === null ? null : storedField(name).type.format(value, PLAIN_FORMATS);
}

export async function builtIn(
  em: EntityManager,
  collection: number,
  target: MoveTarget,
): Promise<Destination> {
  const names: readonly StoredName[] = MOVE_TARGETS[target];
  const [first] = MOVE_TARGETS[target];
  // Topics are added to those that an item has.
  const replaced = names.filter((name) => name !== 'topics');
  const countries = await em.find(Country, { collection }, { fields: ['name'] });
  const country = Object.fromEntries(countries.map(({ id, name }) => [id, name]));

  return {
    columns: replaced.flatMap(columnsOf),
    field: () => first,
    take(draft) {
      const text = builtInText(first, draft);
      if (!text) return undefined;
      return { input: Object.fromEntries(names.map((name) => [name, draft[name]])), text };
    },
    wouldOverwrite: (held, input) =>
      replaced.some((name) => {
        const value = readColumns(name, held, { country, topic: {} });
        if (value === null) return false;
        return name === 'country'
          ? foldTerm(value as string) !== foldTerm(input.country ?? '')
          : !isDeepStrictEqual(value, input[name]);
      }),
  };
}
