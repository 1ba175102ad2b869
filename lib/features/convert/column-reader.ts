import { Problem } from '#lib/basics/errors/problem.ts';
import type { ImportField } from '#lib/features/import/import-field.ts';
import type { ImportOptions } from '#lib/features/import/import-options.ts';
import { OpenQuestion } from '#lib/features/import/import-question.ts';
import { customFieldList } from '#lib/features/import/map/custom-field-list.ts';
import type { Mapping } from '#lib/features/import/map/map-columns.ts';
import type { Cell } from '#lib/features/import/read/table.ts';
import { planRows } from '#lib/features/import/validate/plan-rows.ts';
import type { Column } from '#lib/features/import/values/profile-table.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';

const ignore = (): void => undefined;

/**
 * Reads cells as an import reads a file that has just this column, into a built-in or a custom field.
 * It gives null for a cell that the import would refuse, or keep as written.
 */
export function columnReader(
  column: Column,
  into: ImportField | CustomFieldDefinition,
  { options, currency }: { options: ImportOptions; currency: string },
): (cell: Cell) => ItemDraft | null {
  const custom = typeof into === 'string' ? undefined : into;
  const customFields = custom ? [custom] : [];
  const mapping: Mapping = {
    columns: [column],
    fieldOf: new Map([[column, typeof into === 'string' ? into : customPath(into.key)]]),
    customFieldOf: new Map(customFields.map((field) => [column, field])),
    suggestedTypes: new Map(),
    suggestedFields: new Map(),
    customFields: customFieldList(customFields),
    isOwn: false,
    isExport: false,
    // "N/A" is no country, but in a field of words it is as good a value as it was before.
    isLiteral: custom !== undefined,
  };
  const { readRow } = planRows(mapping, {
    options,
    collection: { currency, customFields },
    hasPictures: false,
    matchPictures: undefined,
    warn: ignore,
  });

  return (cell) => {
    try {
      const { draft } = readRow({ row: 1, cells: [cell] }, ignore);
      return Object.keys(draft.custom).every((key) => key === custom?.key) ? draft : null;
    } catch (error) {
      if (error instanceof Problem && !(error instanceof OpenQuestion)) return null;
      throw error;
    }
  };
}
