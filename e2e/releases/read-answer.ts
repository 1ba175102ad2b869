// Turns what Vitrine answers into the plain data that is recorded.
import { hash } from 'node:crypto';
import { mkdtempDisposableSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as XLSX from '@e965/xlsx';
import sharp from 'sharp';
import { listSync } from 'tar';
import { FILES } from './recordings.ts';

const HEADERS = ['content-type', 'content-disposition', 'location', 'www-authenticate'];

const linesOf = (text) => text.split('\n').filter(Boolean);
const jsonLines = (text) => linesOf(text).map((line) => JSON.parse(line));
const isEmpty = (value) => value === null || value?.length === 0;
const withoutEmpty = (entries) =>
  Object.fromEntries(entries.filter(([, value]) => !isEmpty(value)));

/** By header, so that a later version may add a column. A workbook's cells keep their types. */
function readTable(content) {
  const type = typeof content === 'string' ? 'string' : 'buffer';
  const book = XLSX.read(content, { type, raw: true, cellDates: true, UTC: true });
  const sheet = book.Sheets[book.SheetNames[0]];
  const [columns] = XLSX.utils.sheet_to_json(sheet, { header: 1 });
  const rows = XLSX.utils.sheet_to_json(sheet, { defval: '', UTC: true });
  const cell = (value) => (value instanceof Date ? { date: value.toJSON().slice(0, 10) } : value);
  const cells = columns.map((column) => [column, rows.map((row) => cell(row[column]))]);
  return { columns, cells: Object.fromEntries(cells) };
}

/** The exact text where the columns were chosen. Otherwise there may be more of them one day. */
function readCsv(text, hasChosenColumns) {
  return hasChosenColumns ? text.split('\r\n') : readTable(text.replace(/^\uFEFF/, ''));
}

function readArchive(bytes) {
  using folder = mkdtempDisposableSync(path.join(tmpdir(), 'vitrine-archive-'));
  const file = path.join(folder.path, 'backup.tar');
  writeFileSync(file, bytes);
  const entries = [];
  listSync({ file, strict: true, onEntry: (entry) => entries.push(entry.path) });
  return { entries };
}

export function readFile(file) {
  return (file.endsWith('.tar') ? readArchive : readTable)(readFileSync(file));
}

/** A page's wording and markup are free to change. Which items it shows, in what order, is not. */
function readPage(html) {
  const names = readTable(readFileSync(path.join(FILES, 'cabinet.csv'), 'utf8')).cells.Name;
  const markup = html.replace(/<script.*?<\/script>|<\/?mark[^>]*>|<!-- -->/gs, '');
  const texts = Array.from(markup.matchAll(/>([^<]+)</g), ([, text]) => text);
  return { shows: [...new Set(texts.filter((text) => names.includes(text)))] };
}

/** Without the prose, and with parameters by name, since their order means nothing. */
function readOpenApi(text) {
  return JSON.parse(text, (key, value) => {
    if (['description', 'summary', 'title'].includes(key) && typeof value === 'string') return;
    if (key === 'info') return;
    if (key !== 'parameters' || !Array.isArray(value)) return value;
    return Object.fromEntries(value.map((entry) => [entry.name ?? entry.$ref, entry]));
  });
}

async function readBody(bytes, type, url) {
  const text = bytes.toString();
  if (type.includes('ndjson') || type.includes('jsonl')) return jsonLines(text);
  if (type.includes('json'))
    return text.startsWith('{"openapi"') ? readOpenApi(text) : JSON.parse(text);
  if (type.includes('csv')) return readCsv(text, /fields=|stats\/csv/.test(url));
  if (type.includes('spreadsheet')) return readTable(bytes);
  if (type.includes('html')) return readPage(text);
  if (type.includes('tar')) return readArchive(bytes);
  if (type.includes('octet-stream')) return { sha256: hash('sha256', bytes) };
  if (type.includes('svg')) return { isSvg: text.includes('<svg') };
  if (!type.includes('image')) return text;
  const { format, width, height } = await sharp(bytes).metadata();
  return { format, width, height };
}

export async function readResponse(response) {
  const { status, headers, url } = response;
  const bytes = Buffer.from(await response.arrayBuffer());
  if (status >= 300 && status < 400) return { status, location: headers.get('location') };
  return {
    status,
    ...withoutEmpty(HEADERS.map((name) => [name, headers.get(name)])),
    body: await readBody(bytes, headers.get('content-type') ?? '', url),
  };
}

function readStdout(args, text) {
  if (args.includes('--help')) {
    const [options, commands = ''] = text.split('\nCommands:');
    return {
      flags: options.match(/(?<=^ {2}(-\w, )?)--[\w-]+/gm),
      commands: commands.match(/(?<=^ {2})\w+/gm) ?? [],
    };
  }
  if (args[0] === '--version') return text.replace(/^\d+\.\d+\.\d+\n$/, '{version}');
  if (text.startsWith('\uFEFF')) return readCsv(text, args.includes('--fields'));
  return text.startsWith('{') ? jsonLines(text) : linesOf(text);
}

export function readOutput(args, { status, stdout, stderr }) {
  const withoutProgress = linesOf(stderr).filter((line) => !/^[█░]/.test(line));
  return { status, stdout: readStdout(args, stdout), stderr: withoutProgress };
}
