import type { LastImport } from '#entities/collection.ts';
import type {
  CustomFieldDefinition,
  KnownField,
} from '#lib/fields/custom/custom-field-definition.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';

/** The collection that an import goes to, if it exists already. */
export interface ImportDestination {
  id: number;
  currency: string;
  customFields: KnownField[];
  lastImport?: LastImport;
}

export interface ImportWarning {
  /** The line of a text file, or the row of a sheet. Absent if the warning is about the file. */
  row?: number;
  message: string;
  /** The same for the warnings of one column and cause. Needed only if their messages differ. */
  cause?: string;
}

export interface ImportPicture {
  /** The file's own name, without its folder. */
  fileName: string;
  read: () => Promise<Buffer>;
}

/** A cell that is not of its field's type. */
export interface UnfitCell {
  field: string;
  text: string;
}

export interface ImportRow {
  row: number;
  /** The id of the item that the row is for, if the file gives it. */
  id?: number;
  /** For a row of Vitrine's own export: its item, and when that had last been changed. */
  exported?: { id?: number; changedAt?: Date };
  /** Already valid under `itemDraftSchema`. */
  draft: ItemDraft;
  pictures: ImportPicture[];
  /** The fields, `currency` and `custom.KEY.currency`, for which the draft has only a default. An update skips them. */
  unstated?: string[];
  unfit?: UnfitCell[];
}

/** What the read, map and validate steps hand to the store step. */
export interface ImportSource {
  /** Every custom field that the rows may hold a value for. */
  customFields: CustomFieldDefinition[];
  /** The default currency for the collection, if the import creates it. */
  currency: string;
  /** The item fields that the source has columns for. An update leaves the others as they are. */
  fields?: string[];
  /** How the file was read, for the collection to remember. */
  choices?: Pick<LastImport, 'headers' | 'options'>;
  rowCount: number;
  /** Streams the rows, throwing a Problem at the first one that cannot be stored. */
  rows: () => AsyncIterable<ImportRow> | Iterable<ImportRow>;
}
