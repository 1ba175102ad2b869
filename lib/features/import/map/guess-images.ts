import type { Column } from '../values/profile-table.ts';
import type { GuessContext } from './guess-context.ts';
import { cellsFit, headerScore } from './score-column.ts';

export function guessImages(free: Column[], { hasPictures, warn }: GuessContext): Column[] {
  const filled = free.filter(({ profile }) => profile.filled > 0);
  const declared = filled.filter(({ declaration }) => declaration?.field === 'images');
  if (declared.length > 0) return declared;

  // Links are kept as links, and thumbnails would only repeat the pictures.
  const possible = filled.filter(
    ({ header, profile, declaration }) =>
      !declaration?.field && !profile.fits.has('link') && !/thumb|small|preview/i.test(header),
  );
  const hasHeader = (column: Column): boolean => headerScore('images', column) > 0;
  const namesFiles = (column: Column): boolean => cellsFit('images', column);
  if (!hasPictures) {
    const byHeader = (a: Column, b: Column): number =>
      headerScore('images', b) - headerScore('images', a);
    return possible.filter(hasHeader).filter(namesFiles).toSorted(byHeader);
  }

  const columns = possible.filter((column) => {
    const signs = [hasHeader(column), namesFiles(column), column.profile.fits.has('picture')];
    return column.header === 'images' || signs.filter(Boolean).length >= 2;
  });
  if (columns.length === 0) {
    warn({ message: 'No column names the pictures. Choose one with --map images=COLUMN.' });
  }
  return columns;
}
