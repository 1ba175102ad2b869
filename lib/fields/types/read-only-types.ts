// The types of the values that Vitrine sets or works out.
import { z } from 'zod';
import type { CustomValues } from '#entities/custom-values.ts';
import { formatPeriod } from '#lib/basics/dates/years.ts';
import type { ImageDto } from '#lib/basics/pictures/renditions.ts';
import { joinList } from '#lib/basics/text/split-list.ts';
import { customValueShape } from './custom-types.ts';
import type { FieldType } from './field-type.ts';

/** A number that names and does not count, and so has no separators. */
export const serial: FieldType<number> = {
  shape: z.int(),
  look: 'figure',
  format: String,
  exportCell: Number,
};

/** A decade or century, as its first year. */
export function period(years: number): FieldType<number> {
  return { ...serial, format: (start) => formatPeriod(start, years) };
}

export const code: FieldType<string> = {
  shape: z.string(),
  look: 'word',
  format: String,
  exportCell: String,
};

export const instant: FieldType<string> = { ...code, shape: z.iso.datetime(), look: 'instant' };

const imageShape = z.strictObject({ url: z.string(), width: z.int(), height: z.int() });

export const picture: FieldType<ImageDto> = {
  shape: imageShape,
  look: 'word',
  format: ({ url }) => url,
  exportCell: ({ url }) => url,
};

const picturesShape = z.array(
  imageShape.extend({
    smallImage: imageShape,
    largeImage: imageShape,
    originalUrl: z.string(),
    fileName: z.string(),
    rotation: z.int(),
  }),
);

export const pictures: FieldType<z.output<typeof picturesShape>> = {
  shape: picturesShape,
  look: 'word',
  format: (all) => all.map(({ fileName }) => fileName).join(', '),
  exportCell: (all) => joinList(all.map(({ fileName }) => fileName)) || null,
};

export const collection: FieldType<{ slug: string; name: string }> = {
  shape: z.strictObject({ slug: z.string(), name: z.string() }),
  look: 'word',
  format: ({ name }) => name,
  exportedAs: ['.slug', '.name'],
  exportCell: ({ slug, name }, suffix) => (suffix === '.slug' ? slug : name),
};

/** All of an item's custom values. A page or a sheet has each as a field of its own instead. */
export const customValues: FieldType<CustomValues> = {
  shape: z.record(z.string(), customValueShape),
  look: 'word',
  format: (values) => JSON.stringify(values),
  exportCell: (values) => JSON.stringify(values),
};
