import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import type { ImportField } from './import-field.ts';
import type { Mapping } from './map/map-columns.ts';
import type { Column } from './values/profile-table.ts';

export interface ImportColumn {
  /** Unique in the file: a repeated header is numbered, and a missing one is `Column 3`. */
  header: string;
  /** Null if the column is left out, and undefined until the columns are mapped. */
  field: ImportField | null | undefined;
  samples: string[];
  /** The type of its custom field. */
  type?: CustomFieldType;
  /** A type that would suit its new field better, but has to be asked for. */
  suggestedType?: CustomFieldType;
  /** It plainly holds years or countries, and is not read as such. */
  suggestedField?: 'year' | 'country';
  /** Another program declares the column, and has no value in it. */
  isUnused?: boolean;
}

export function describeColumns(columns: Column[], mapping?: Mapping): ImportColumn[] {
  return columns.map((column) => ({
    header: column.header,
    field: mapping && (mapping.fieldOf.get(column) ?? null),
    samples: column.profile.samples,
    type: mapping?.customFieldOf.get(column)?.type,
    suggestedType: mapping?.suggestedTypes.get(column),
    suggestedField: mapping?.suggestedFields.get(column),
    isUnused: column.declaration && column.profile.filled === 0,
  }));
}
