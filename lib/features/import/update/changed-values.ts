import { isDeepStrictEqual } from 'node:util';
import { toMoney } from '#lib/basics/money/money.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { type CustomValue, isMoneyValue } from '#lib/fields/custom/custom-value.ts';
import { valueOf } from '#lib/fields/item/find-field.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { DATE_NAMES, STORED_FIELDS, type StoredName } from '#lib/fields/item/item-fields.ts';
import { tidyDraft } from '#lib/fields/item/tidy-item.ts';
import type { ImportRow } from '../import-source.ts';

export type ValueName = StoredName | CustomPath;

/** New values for one field. The date's text and years change together, under `dateText`. */
export type ChangedValues = [field: ValueName, values: [ValueName, unknown][]];

const isDatePart = (name: string): boolean => DATE_NAMES.some((part) => part === name);

/** Countries and topics keep the collection's spelling. Saving a file again may change its line ends. */
function comparable(name: ValueName, value: unknown): unknown {
  const isTerm =
    !isCustomPath(name) && /^(?:country|topics)$/.test(STORED_FIELDS[name].type.layout);
  if (isTerm && value !== null) return [value as string | string[]].flat().map(foldTerm);
  return typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : value;
}

/** Where the file names no currency for an amount, the item's value keeps its own. */
function givenValue(
  name: ValueName,
  stored: ItemDraft,
  { draft, unstated = [] }: Pick<ImportRow, 'draft' | 'unstated'>,
): unknown {
  const [value, held] = [valueOf(draft, name) as CustomValue, valueOf(stored, name) as CustomValue];
  const lacksCurrency = unstated.includes(name === 'price' ? 'currency' : `${name}.currency`);
  return lacksCurrency && isMoneyValue(value) && isMoneyValue(held)
    ? toMoney(value.amount, held.currency)
    : value;
}

/** What a row would change among the file's fields. A blank cell clears its field, and an unreadable one does not. */
export function changedValues(
  stored: ItemDraft,
  row: Pick<ImportRow, 'draft' | 'unstated'>,
  names: ValueName[],
): ChangedValues[] {
  // An earlier release stored a file's texts less tidily. The same file must not change those items.
  const forms = [stored, tidyDraft(stored)];
  const differing = names
    .filter((name) => !row.unstated?.includes(name))
    .map((name): [ValueName, unknown] => [name, givenValue(name, stored, row)])
    .filter(([name, value]) =>
      forms.every(
        (form) =>
          !isDeepStrictEqual(comparable(name, valueOf(form, name)), comparable(name, value)),
      ),
    );
  return [...Map.groupBy(differing, ([name]) => (isDatePart(name) ? 'dateText' : name))];
}

/** The fields whose edit counts as an edit of this one. */
export function partsOf(field: StoredName): readonly StoredName[] {
  return isDatePart(field) ? DATE_NAMES : [field];
}
