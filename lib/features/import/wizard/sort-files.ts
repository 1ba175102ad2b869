import { counted } from '#lib/basics/text/wording.ts';
import { hasPictureExtension } from '../values/picture-name.ts';
import { sizeProblem, type Upload, type UploadRole } from './upload-roles.ts';

export interface DroppedFile {
  /** The path, including any dropped folders. */
  name: string;
  content: Blob;
}

export interface SortedFiles {
  uploads: (DroppedFile & Upload)[];
  /** Messages about the files that were skipped. */
  notes: string[];
}

const TABLE_EXTENSION = /\.(?:csv|tsv|tab|xlsx|xlsm|xls|ods|json|jsonl|ndjson|tc|db)$/i;

/** Hidden files, Windows' thumbnails, and the lock that Excel keeps beside an open workbook. */
const SYSTEM_FILE = /(?:^|\/)(?:\.|~\$|Thumbs\.db$|desktop\.ini$)/i;

function pictureRole(name: string): UploadRole | undefined {
  if (hasPictureExtension(name)) return 'picture';
  return /\.zip$/i.test(name) ? 'archive' : undefined;
}

/** A file picked by itself may have any extension. A file in a folder needs a table's extension. */
function possibleTables(files: DroppedFile[], hasTable: boolean): DroppedFile[] {
  const picked = files.filter(({ name }) => !name.includes('/'));
  const likely = (among: DroppedFile[]): DroppedFile[] =>
    among.filter(({ name }) => TABLE_EXTENSION.test(name));
  if (likely(picked).length > 0) return likely(picked);
  if (picked.length === 1) return picked;
  return hasTable ? [] : likely(files);
}

/** Separates the dropped files into the table of items and the images. */
export function sortFiles(dropped: DroppedFile[], hasTable: boolean): SortedFiles {
  const files = dropped.filter(({ name }) => !SYSTEM_FILE.test(name));
  const others = files.filter(({ name }) => pictureRole(name) === undefined);
  const tables = possibleTables(others, hasTable);

  const sorted: SortedFiles = { uploads: [], notes: [] };
  for (const file of files) {
    const role = tables.length === 1 && tables[0] === file ? 'table' : pictureRole(file.name);
    if (role === undefined) continue;
    const problem = sizeProblem({ role, name: file.name }, file.content.size);
    if (problem) sorted.notes.push(problem.message);
    else sorted.uploads.push({ ...file, role });
  }

  if (tables.length > 1) {
    sorted.notes.push(
      `${tables.length} of the files could be the list. Add one of them by itself.`,
    );
  } else if (others.length > tables.length) {
    sorted.notes.push(`Left out ${counted(others.length - tables.length, 'other file')}.`);
  }
  return sorted;
}
