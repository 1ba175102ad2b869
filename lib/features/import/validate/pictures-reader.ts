import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { formatCount, LIMITS } from '#lib/basics/limits.ts';
import { columnsFor, type Mapping } from '../map/map-columns.ts';
import { trimmedText } from '../values/cell-values.ts';
import { type FieldReader, type PlanContext, textKeeper, valueCell } from './field-reader.ts';

const FAULTS = {
  missing: 'is not in the folder',
  ambiguous: 'fits several files in the folder; give its path',
  outside: 'is outside the folder',
};

export function picturesReaders(mapping: Mapping, { matchPictures }: PlanContext): FieldReader[] {
  if (!matchPictures) return [];

  return columnsFor(mapping, 'images').map((column) => {
    const keep = textKeeper(column, !column.profile.fits.has('picture'), mapping);

    return (item) => {
      const cell = valueCell(item, column);
      if (cell === undefined) return;

      for (const match of matchPictures(cell)) {
        if (match.found) {
          item.pictures.set(match.path, match.picture);
          continue;
        }
        keep(item, trimmedText(cell));
        if (match.reason !== 'link') {
          item.warn(
            `The picture ${quoted(match.name)} ${FAULTS[match.reason]}.`,
            `${column.header} ${match.reason}`,
          );
        }
      }
      if (item.pictures.size > LIMITS.imagesPerItem) {
        const limit = formatCount(LIMITS.imagesPerItem);
        throw new Problem(
          'invalid',
          `Row ${item.row} has more than the limit of ${limit} pictures.`,
        );
      }
    };
  });
}
