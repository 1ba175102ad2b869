import path from 'node:path';
import type { ImportPicture } from '../import-source.ts';
import type { PictureSource } from '../read/picture-source.ts';
import type { Cell } from '../read/table.ts';
import { isLink, trimmedText } from '../values/cell-values.ts';
import { splitList } from '../values/split-list.ts';
import { hasPictureExtension, PICTURE_EXTENSION } from './picture-name.ts';

export type PictureMatch =
  | { found: true; path: string; picture: ImportPicture }
  | { found: false; name: string; reason: 'link' | 'missing' | 'ambiguous' | 'outside' };

/** Looks up each picture that a cell names. */
export type MatchPictures = (cell: Cell) => PictureMatch[];

export function pictureMatcher(source: PictureSource): MatchPictures {
  const pictures = source.paths.filter(
    (file) => hasPictureExtension(file) || path.posix.extname(file) === '',
  );
  const byStem = Map.groupBy(pictures, stemOf);

  function matchName(name: string): PictureMatch {
    if (isLink(name)) return { found: false, name, reason: 'link' };
    const wanted = path.posix.normalize(name.replaceAll('\\', '/'));
    if (wanted.startsWith('../')) return { found: false, name, reason: 'outside' };

    const [file, ...others] = closestFiles(wanted, byStem.get(stemOf(wanted)) ?? []);
    if (file === undefined) return { found: false, name, reason: 'missing' };
    if (others.length > 0) return { found: false, name, reason: 'ambiguous' };
    const picture = { fileName: path.posix.basename(file), read: () => source.read(file) };
    return { found: true, path: file, picture };
  }

  /** A file name may hold a separator, so text is split only while it matches nothing. */
  function matchText(text: string, separators: string[]): PictureMatch[] {
    const whole = matchName(text);
    const separator = separators.find((candidate) => text.includes(candidate));
    if (separator === undefined || whole.found) return [whole];
    if (whole.reason === 'link' && separator !== '|') return [whole];

    const remaining = separators.slice(separators.indexOf(separator) + 1);
    const names = splitList(text, separator).map((name) => name.trim());
    return names.filter(Boolean).flatMap((name) => matchText(name, remaining));
  }

  return (cell) =>
    typeof cell === 'object' && cell.kind === 'list'
      ? cell.values.map(matchName)
      : matchText(trimmedText(cell), ['|', '\n', ';', ',']);
}

/** The files that fit best: `b/1.jpg` never stands in for `a/1.jpg`. */
function closestFiles(wanted: string, files: string[]): string[] {
  const folded = fold(wanted);
  const comparable = (file: string): string =>
    hasPictureExtension(wanted) ? fold(file) : fold(file).replace(PICTURE_EXTENSION, '');

  // The cell may give the path on another computer, of which the folder is the last part.
  const tails = files.filter((file) => folded.endsWith(`/${comparable(file)}`));
  const longestTail = Math.max(...tails.map((file) => comparable(file).length));

  const attempts = [
    files.filter((file) => file === wanted),
    files.filter((file) => comparable(file) === folded),
    files.filter((file) => comparable(file).endsWith(`/${folded}`)),
    tails.filter((file) => comparable(file).length === longestTail),
  ];
  return attempts.find((found) => found.length > 0) ?? [];
}

/** Windows and macOS ignore case in file names, and macOS may store an accent apart. */
function fold(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

function stemOf(file: string): string {
  return fold(path.posix.basename(file)).replace(PICTURE_EXTENSION, '');
}
