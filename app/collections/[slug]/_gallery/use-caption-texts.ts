import { useFormats } from '#app/_ui/formats.ts';
import { formatDate } from '#lib/basics/dates/years.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { shownField, valueOf } from '#lib/fields/item/find-field.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { type Caption, captionProjection } from '#lib/reads/layouts/caption.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';
import { useCollection } from '../_state/collection.tsx';

interface CaptionTexts {
  /** Stands in for a missing picture. */
  subtitle: string;
  /** The line under the name. */
  details: string[];
  /** The fields that the tile shows. */
  fields: readonly string[];
}

export function useCaptionTexts(item: TableItem, caption: Caption): CaptionTexts {
  const { customFields } = useCollection();
  const formats = useFormats();
  function textOf(name: ColumnName): string {
    if (name === 'year')
      return formatDate({ dateText: item.dateText, year: item.year ?? null }) ?? '';
    const value = valueOf(item, name);
    return value === null ? '' : shownField(name, customFields).type.format(value, formats);
  }
  const { subtitle, details } = caption;
  // A picture leaves no room for a summary, but a field such as the artist fits on the line.
  const isOnLine = item.smallImage && subtitle && isCustomPath(subtitle);
  const line = isOnLine ? details.toSpliced(details[0] === 'year' ? 1 : 0, 0, subtitle) : details;
  const filled = line.filter(textOf).slice(0, 2);
  const shown = subtitle && !item.smallImage ? [subtitle, ...filled] : filled;
  return {
    fields: captionProjection(shown),
    subtitle: subtitle ? textOf(subtitle) : '',
    details: filled.map(textOf),
  };
}
