import type { LastImport } from '#entities/collection.ts';
import type { KnownField } from '#lib/fields/custom/custom-field-definition.ts';
import { findCustomField } from '#lib/fields/custom/custom-path.ts';
import { type ImportField, isCustomField, takesSeveralColumns } from './import-field.ts';
import { type ImportOptions, importOptionsSchema } from './import-options.ts';
import type { Mapping } from './map/map-columns.ts';
import { hasPictureExtension } from './values/picture-name.ts';

/** These decide which columns a file has, and so are needed before its headers are known. */
const layoutSchema = importOptionsSchema
  .pick({
    sheet: true,
    encoding: true,
    delimiter: true,
    header: true,
    headerRow: true,
    footer: true,
  })
  .strip();

/** A field has its type by the next import, and the others belong to one run. */
const rememberedSchema = importOptionsSchema
  .omit({ type: true, imagesDir: true, localCurrency: true })
  .strip();

/** The options with every guess spelled out, so that next month's values cannot tip one. */
export function optionsToRemember(
  options: ImportOptions,
  { columns, fieldOf }: Mapping,
): ImportOptions {
  const map = new Map<string, string[]>();
  for (const [{ header, profile }, field] of fieldOf) {
    // The names of pictures are kept as text only for as long as the pictures are not given.
    if (isCustomField(field) && profile.samples.some(hasPictureExtension)) continue;
    map.set(field, [...(map.get(field) ?? []), header]);
  }
  const skipped = columns.filter(
    (column) =>
      !fieldOf.has(column) && (column.profile.filled > 0 || options.skip?.includes(column.header)),
  );
  return rememberedSchema.parse({
    ...options,
    map: Object.fromEntries(map),
    skip: skipped.map(({ header }) => header),
  });
}

export function rememberedLayout({ options }: LastImport): ImportOptions {
  return layoutSchema.safeParse(options).data ?? {};
}

/** Another program's file may share a few headers, and a new version of the same one may add some. */
export function hasSameColumns(last: Pick<LastImport, 'headers'>, headers: string[]): boolean {
  const shared = headers.filter((header) => last.headers.includes(header));
  return shared.length >= Math.max(headers.length, last.headers.length) * 0.75;
}

/** Fills in what the given options leave open, as far as the columns and fields are still there. */
export function withRemembered(
  given: ImportOptions,
  last: LastImport,
  { headers, customFields }: { headers: string[]; customFields: KnownField[] },
): ImportOptions {
  const { map = {}, skip = [], ...others } = rememberedSchema.safeParse(last.options).data ?? {};
  const decided = [
    ...Object.values(given.map ?? {}).flat(),
    ...(given.skip ?? []),
    ...Object.keys(given.type ?? {}),
  ];
  const isOpen = (header: string): boolean => headers.includes(header) && !decided.includes(header);
  const shown = customFields.filter(({ isRemoved }) => !isRemoved);

  const merged = new Map(
    Object.entries(given.map ?? {}).map(([field, columns]) => [field, [columns].flat()]),
  );
  for (const [field, columns] of Object.entries(map)) {
    const open = [columns].flat().filter(isOpen);
    const isTaken = merged.has(field) && !takesSeveralColumns(field as ImportField);
    const isGone = isCustomField(field) && !findCustomField(shown, field);
    if (open.length > 0 && !isTaken && !isGone)
      merged.set(field, [...(merged.get(field) ?? []), ...open]);
  }
  if (!merged.has('price') && !Object.hasOwn(given.map ?? {}, 'currency'))
    merged.delete('currency');

  const stated = Object.entries<unknown>(given).filter(([, value]) => value !== undefined);
  const skipped = [...(given.skip ?? []), ...skip.filter(isOpen)];
  return {
    ...others,
    ...Object.fromEntries(stated),
    map: Object.fromEntries(merged),
    skip: skipped,
  };
}
