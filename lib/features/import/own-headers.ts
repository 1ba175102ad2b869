import { except } from '#lib/basics/records.ts';
import { DRAFT_FIELDS } from '#lib/fields/item/item-draft.ts';
import { FIELD_NAMES } from '#lib/fields/item/item-fields.ts';
import { isCustomField, isStandardField } from './import-field.ts';

/** What Vitrine writes about an item but works out for itself, and so never reads back. */
const DERIVED = new Set<string>([...except(FIELD_NAMES, [...DRAFT_FIELDS, 'images']), 'deletedAt']);

export function isOwnHeader(header: string): boolean {
  return isStandardField(header) || isCustomField(header);
}

/** Whether the headers are those of an export, told before any row has been read. */
export function areExportHeaders(headers: string[]): boolean {
  const isKnown = (header: string): boolean =>
    header === '' || isOwnHeader(header) || hasDerivedName(header);
  return headers.every(isKnown) && headers.includes('dateText');
}

/** JSON gives nested keys, such as `smallImage.url`. */
export function hasDerivedName(header: string): boolean {
  return DERIVED.has(header.split('.')[0] ?? '');
}
