import { isCustomField, isStandardField } from './import-field.ts';

/** What Vitrine writes about an item but works out for itself, and so never reads back. */
const DERIVED = new Set([
  ...['id', 'version', 'createdAt', 'updatedAt', 'deletedAt', 'collection'],
  ...['smallImage', 'image', 'label', 'value', 'decade', 'century', 'countryCode'],
]);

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
