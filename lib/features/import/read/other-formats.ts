import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { Problem } from '#lib/basics/errors/problem.ts';

type Format = [name: string, advice: string];

const EXPORT = 'Export it as CSV from the program that made it';
const COPY = 'Copy its table into a spreadsheet, and import that';
const UNPACK = 'Unpack it, and import the list inside';

/** Told by the start of the file, read as Latin-1. The first that fits counts. */
const BY_CONTENT: [start: RegExp, ...Format][] = [
  [
    /^.{4}Standard (?:Jet|ACE) DB/s,
    'an Access database',
    'In Access, open the table and choose External Data, Export, Excel',
  ],
  [
    /^.{15}HBAM|<FMP(?:XML|DSO)RESULT/s,
    'a FileMaker file',
    'In FileMaker, choose File, Export Records, and Excel as the type',
  ],
  [/^SQLite format 3/, 'an SQLite database other than OpenNumismat’s', EXPORT],
  [/<collection[^>]* type="GC/, 'a GCstar collection', 'In GCstar, choose File, Export, CSV'],
  [
    /<(?:book|comic|game|movie|music)info[ >]/,
    'a CLZ (Collectorz.com) file',
    'In the program, choose Export to CSV or Text',
  ],
  [
    /www\.loc\.gov\/MARC21|^\d{5}[acdnp][a-z]{2}.{2}22\d{5}/,
    'a file of MARC records',
    'Export them as CSV or tab-delimited text from the library system',
  ],
  [
    /office:spreadsheet|opendocument\.spreadsheet"/,
    'a spreadsheet in XML',
    'Open it in a spreadsheet program, and save it as XLSX',
  ],
  [
    /<!doctype html|<html|<table/i,
    'a web page',
    'Open it in a spreadsheet program, and save it as XLSX',
  ],
  [/^%PDF-/, 'a PDF document', 'Export the list again as CSV or XLSX'],
  [/^\{\\rtf/, 'an RTF document', COPY],
  [/^(?:\xEF\xBB\xBF|\xFF\xFE)?\s*</, 'XML other than Tellico’s', EXPORT],
];

/** By the extension that `file-type` gives. */
const BY_TYPE: [extensions: RegExp, ...Format][] = [
  [/^(?:doc[xm]|odt|pages)$/, 'a text document', COPY],
  [/^(?:ppt[xm]|odp|key)$/, 'a presentation', COPY],
  [/^numbers$/, 'a Numbers spreadsheet', 'In Numbers, choose File, Export To, Excel'],
  [/^zip$/, 'a ZIP archive with no workbook or Tellico collection in it', UNPACK],
  [
    /^(?:tar|tar\.gz|gz|bz2|xz|zst|7z|rar)$/,
    'an archive',
    `${UNPACK}. A backup of Vitrine is restored, not imported`,
  ],
  [/^cfb$/, 'an old Office file with no readable sheet', 'Open it, and save its table as XLSX'],
];

const HEAD_BYTES = 4096;

function refusal([name, advice]: Format): Problem {
  return new Problem('invalid', `The file is not CSV, a workbook or JSON, but ${name}. ${advice}.`);
}

/** The refusal for a file that Vitrine does not read, if its format can be told. */
export async function otherFormat(file: string): Promise<Problem | undefined> {
  const head = (await buffer(createReadStream(file, { end: HEAD_BYTES - 1 }))).toString('latin1');
  const [, ...known] = BY_CONTENT.find(([start]) => start.test(head)) ?? [];
  if (known.length > 0 && !head.startsWith('PK')) return refusal(known as Format);

  const { fileTypeFromFile } = await import('file-type');
  const type = await fileTypeFromFile(file).catch(() => undefined);
  // A workbook that is cut short has lost what tells it from any other ZIP archive.
  if (type === undefined || /^(?:xls[xm]|ods)$/.test(type.ext)) return undefined;
  const [, ...format] = BY_TYPE.find(([extensions]) => extensions.test(type.ext)) ?? [];
  if (format.length > 0) return refusal(format as Format);
  return type.mime.startsWith('image/')
    ? refusal(['a picture', 'Import a list that names the pictures'])
    : refusal([`of the format ${type.ext.toUpperCase()}`, EXPORT]);
}

export function unknownFormat(): Problem {
  return refusal(['of a format that Vitrine does not know', EXPORT]);
}
