import { Problem } from '#lib/basics/errors/problem.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { itemDraft, type ItemDraft, itemDraftSchema } from '#lib/fields/item/item-draft.ts';
import type { ScalarName } from '#lib/fields/item/item-fields.ts';
import { tidyDraft, withTidyLines } from '#lib/fields/item/tidy-item.ts';
import type { StandardField } from '../import-field.ts';
import type { ImportRow } from '../import-source.ts';
import type { Mapping } from '../map/map-columns.ts';
import type { TableRow, Warn } from '../read/table.ts';
import { idReaders, quantityReaders } from './count-readers.ts';
import { dateReaders } from './date-reader.ts';
import { exportedReader } from './exported-reader.ts';
import type { FieldReader, PlanContext, RowInProgress } from './field-reader.ts';
import { picturesReaders } from './pictures-reader.ts';
import { defaultCurrency } from './price-currency.ts';
import { priceReaders } from './price-reader.ts';
import { builtInReaders, customReaders } from './scalar-readers.ts';
import { countryReaders, nameReaders, UNTITLED } from './text-readers.ts';
import { topicsReaders } from './topics-reader.ts';

export interface RowPlan {
  customFields: CustomFieldDefinition[];
  currency: string;
  readRow: (row: TableRow, warn: Warn) => ImportRow;
}

type MakeReaders = (mapping: Mapping, context: PlanContext) => FieldReader[];

/** These fields are read with another, or along with all those of a scalar type. */
type ReadElsewhere = 'year' | 'yearEnd' | 'currency' | Exclude<ScalarName, 'name'>;

/** A field that nothing reads does not compile. */
const READER_MAKERS: MakeReaders[] = Object.values({
  id: idReaders,
  name: nameReaders,
  scalars: builtInReaders,
  country: countryReaders,
  dateText: dateReaders,
  topics: topicsReaders,
  price: priceReaders,
  quantity: quantityReaders,
  custom: customReaders,
  images: picturesReaders,
} satisfies Record<
  Exclude<StandardField, ReadElsewhere> | 'id' | 'scalars' | 'custom',
  MakeReaders
>);

/** Settles how each column is read, and throws a Problem for one that is ambiguous. */
export function planRows(mapping: Mapping, context: PlanContext): RowPlan {
  const readers = READER_MAKERS.flatMap((makeReaders) => makeReaders(mapping, context));
  // An export gives back what was stored, down to the spaces round a description.
  const tidy = mapping.isExport ? withTidyLines : tidyDraft;

  const readExported = exportedReader(mapping);

  function readRow({ row, cells }: TableRow, warn: Warn): ImportRow {
    const item: RowInProgress = {
      row,
      cells,
      draft: itemDraft({ name: UNTITLED }),
      pictures: new Map(),
      unstated: [],
      unfit: [],
      warn: (message, cause) => warn({ row, message, cause }),
    };
    for (const read of readers) read(item);
    const draft = tidy(item.draft);
    checkDraft(draft, row);
    const { id, unstated, unfit } = item;
    const exported = readExported(cells);
    return { row, id, exported, draft, unstated, unfit, pictures: [...item.pictures.values()] };
  }

  return {
    customFields: mapping.customFields.all(),
    currency: defaultCurrency(mapping, context),
    readRow,
  };
}

function checkDraft(draft: ItemDraft, row: number): void {
  const [issue] = itemDraftSchema.safeParse(draft).error?.issues ?? [];
  if (!issue) return;
  const field = issue.path.filter((step) => typeof step === 'string').join('.');
  const subject = field === 'topics' && issue.path.length > 1 ? 'a topic' : field;
  throw new Problem('invalid', `Row ${row}: ${subject} ${issue.message}.`);
}
