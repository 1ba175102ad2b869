import type { EntityManager } from '@mikro-orm/postgresql';
import { Problem } from '#lib/basics/errors/problem.ts';
import { shortened } from '#lib/basics/text/shorten.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { ImportColumn } from '../describe-columns.ts';
import type { SuppliedField } from '../import-field.ts';
import { type ImportQuestion, OpenQuestion } from '../import-question.ts';
import type { ImportDestination } from '../import-source.ts';
import type { FileImport } from '../open-import.ts';
import { type PreviewItem, toPreviewItem } from '../preview-item.ts';
import type { WarningList } from '../warning-list.ts';
import { forBrowser } from './browser-wording.ts';
import { openUploads } from './open-uploads.ts';
import type { UpdatePreview } from './preview-update.ts';
import { problemWriter } from './problem-file.ts';
import { openStaged, type Staging } from './staged-files.ts';
import type { PreviewRequest } from './wizard-request.ts';

const FIRST_ITEMS = 25;
const EXAMPLES = 3;

/** Each change to a column rereads the file, so only this many rows are checked. */
const MOST_CHECKED = 20_000;

export interface PreviewJob {
  staging: Staging;
  request: PreviewRequest;
  collection: ImportDestination | undefined;
}

/** The checked cells of a column that are not of its field's type. */
export interface Unfit {
  count: number;
  examples: string[];
}

export interface Reading extends Pick<FileImport, 'customFields' | 'rowCount' | 'isRecalled'> {
  fields: SuppliedField[];
  checkedRows: number;
  /** The first few items, and any later ones whose warnings are shown. */
  items: PreviewItem[];
  /** By field. */
  unfit: Partial<Record<string, Unfit>>;
}

/** The preview of a file: a `reading`, or else the question or error that prevents one. */
export interface ImportPreview extends UpdatePreview {
  sheets: string[];
  columns: ImportColumn[];
  /** The collection's custom fields, to which columns can be mapped. */
  existingFields: CustomFieldDefinition[];
  warnings: WarningList;
  /** For a new collection: the slug of one whose last import had these columns. */
  likelyCollection?: string;
  reading?: Reading;
  question?: ImportQuestion;
  fault?: string;
}

function withUnfit(text: string, { count, examples }: Unfit = { count: 0, examples: [] }): Unfit {
  const distinct = new Set([...examples, shortened(text)]);
  return { count: count + 1, examples: [...distinct].slice(0, EXAMPLES) };
}

async function readItems(source: FileImport, warnings: WarningList): Promise<Reading> {
  const { fields, customFields, rowCount, isRecalled } = source;
  const items: PreviewItem[] = [];
  const unfit: Reading['unfit'] = {};
  let checkedRows = 0;
  for await (const read of source.rows()) {
    const { row, unfit: cells = [] } = read;
    checkedRows += 1;
    for (const { field, text } of cells) unfit[field] = withUnfit(text, unfit[field]);
    if (checkedRows <= FIRST_ITEMS || warnings.first.some((warning) => warning.row === row)) {
      items.push(toPreviewItem(read));
    }
    if (checkedRows === MOST_CHECKED) break;
  }
  return { fields, customFields, rowCount, isRecalled, checkedRows, items, unfit };
}

/** `em` is needed only for a collection that exists. */
export async function previewImport(
  { staging, request, collection }: PreviewJob,
  em?: EntityManager,
  signal?: AbortSignal,
): Promise<ImportPreview> {
  const staged = await openStaged(staging);
  using problems = problemWriter(staging, forBrowser);
  const preview: ImportPreview = {
    sheets: [],
    columns: [],
    existingFields: collection?.customFields.filter(({ isRemoved }) => !isRemoved) ?? [],
    warnings: problems.list,
  };
  try {
    const source = await openUploads(staged, request, {
      collection,
      signal,
      onWarning: problems.add,
      onSheets: (sheets) => (preview.sheets = sheets),
      onColumns: (columns) => (preview.columns = columns),
    });
    const reading = await readItems(source, preview.warnings);
    if (!em || !collection) return { ...preview, reading };
    // A preview starts sooner without the database code.
    const { previewUpdate } = await import('./preview-update.ts');
    const update = await previewUpdate(em, { collection, source, request }, problems.add);
    return { ...preview, ...update, reading };
  } catch (error) {
    if (error instanceof OpenQuestion) return { ...preview, question: error.question };
    if (error instanceof Problem) return { ...preview, fault: forBrowser(error.message) };
    throw error;
  }
}
