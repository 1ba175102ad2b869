import path from 'node:path';
import { splitList } from '#lib/basics/text/split-list.ts';
import type { ImportPicture } from '../import-source.ts';
import type { PictureSource } from '../read/picture-source.ts';
import { spellings } from '../read/raw-names.ts';
import type { Cell } from '../read/table.ts';
import { isLink, trimmedText } from './cell-values.ts';
import { hasPictureExtension, PICTURE_EXTENSION } from './picture-name.ts';

export type PictureMatch =
  | { found: true; path: string; picture: ImportPicture }
  | { found: false; name: string; reason: 'link' | 'missing' | 'ambiguous' | 'outside' };

/** Looks up each picture that a cell names. */
export type MatchPictures = (cell: Cell) => PictureMatch[];

/** A file under one of the names that it may have. */
interface NamedFile {
  file: string;
  name: string;
}

export function pictureMatcher(source: PictureSource): MatchPictures {
  const pictures = source.paths.filter(
    (file) => hasPictureExtension(file) || path.posix.extname(file) === '',
  );
  const named = pictures.flatMap((file) => spellings(file).map((name) => ({ file, name })));
  const byStem = Map.groupBy(named, ({ name }) => stemOf(name));

  function matchName(name: string): PictureMatch {
    if (isLink(name)) return { found: false, name, reason: 'link' };
    const wanted = path.posix.normalize(name.replaceAll('\\', '/'));
    if (wanted.startsWith('../')) return { found: false, name, reason: 'outside' };

    const [best, ...others] = closestFiles(wanted, byStem.get(stemOf(wanted)) ?? []);
    if (best === undefined) return { found: false, name, reason: 'missing' };
    if (others.some(({ file }) => file !== best.file))
      return { found: false, name, reason: 'ambiguous' };
    const read = (): Promise<Buffer> => source.read(best.file);
    return {
      found: true,
      path: best.file,
      picture: { fileName: path.posix.basename(best.name), read },
    };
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
function closestFiles(wanted: string, files: NamedFile[]): NamedFile[] {
  const folded = fold(wanted);
  const comparable = ({ name }: NamedFile): string =>
    hasPictureExtension(wanted) ? fold(name) : fold(name).replace(PICTURE_EXTENSION, '');

  // The cell may give the path on another computer, of which the folder is the last part.
  const tails = files.filter((file) => folded.endsWith(`/${comparable(file)}`));
  const longestTail = Math.max(...tails.map((file) => comparable(file).length));

  const attempts = [
    files.filter(({ name }) => name === wanted),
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
