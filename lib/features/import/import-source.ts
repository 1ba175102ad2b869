import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';

export interface ImportWarning {
  /** The line of a text file, or the row of a sheet. Absent if the warning is about the file. */
  row?: number;
  message: string;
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
  rowCount: number;
  /** Streams the rows, throwing a Problem at the first one that cannot be stored. */
  rows: () => AsyncIterable<ImportRow> | Iterable<ImportRow>;
}
