import { Problem } from '#lib/basics/errors/problem.ts';
import { shortened } from '#lib/basics/text/shorten.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import type { SuppliedField } from '../import-field.ts';
import { withKeyColumn } from '../import-options.ts';
import { type ImportQuestion, OpenQuestion } from '../import-question.ts';
import {
  type FileImport,
  type ImportColumn,
  type ImportContext,
  openImport,
} from '../open-import.ts';
import { forBrowser } from './browser-wording.ts';
import { openStaged, type Staging } from './staged-files.ts';
import { addWarning, type WarningList } from './warning-list.ts';
import type { PreviewRequest } from './wizard-request.ts';

const FIRST_ITEMS = 25;
const EXAMPLES = 3;

/** Each change to a column rereads the file, so only this many rows are checked. */
const MOST_CHECKED = 20_000;

export interface PreviewJob {
  staging: Staging;
  request: PreviewRequest;
  collection: ImportContext['collection'];
}

export interface PreviewItem {
  row: number;
  draft: ItemDraft;
  pictures: string[];
}

/** The checked cells of a column that are not of its field's type. */
export interface Unfit {
  count: number;
  examples: string[];
}

export interface Reading extends Pick<FileImport, 'customFields' | 'rowCount'> {
  fields: SuppliedField[];
  checkedRows: number;
  /** The first few items, and any later ones whose warnings are shown. */
  items: PreviewItem[];
  /** By field. */
  unfit: Partial<Record<string, Unfit>>;
}

/** The preview of a file: a `reading`, or else the question or error that prevents one. */
export interface ImportPreview {
  sheets: string[];
  columns: ImportColumn[];
  /** The collection's custom fields, to which columns can be mapped. */
  existingFields: CustomFieldDefinition[];
  warnings: WarningList;
  reading?: Reading;
  question?: ImportQuestion;
  fault?: string;
}

function withUnfit(text: string, { count, examples }: Unfit = { count: 0, examples: [] }): Unfit {
  const distinct = new Set([...examples, shortened(text)]);
  return { count: count + 1, examples: [...distinct].slice(0, EXAMPLES) };
}

async function readItems(source: FileImport, warnings: WarningList): Promise<Reading> {
  const { fields, customFields, rowCount } = source;
  const items: PreviewItem[] = [];
  const unfit: Reading['unfit'] = {};
  let checkedRows = 0;
  for await (const { row, draft, pictures, unfit: cells = [] } of source.rows()) {
    checkedRows += 1;
    for (const { field, text } of cells) unfit[field] = withUnfit(text, unfit[field]);
    if (checkedRows <= FIRST_ITEMS || warnings.first.some((warning) => warning.row === row)) {
      items.push({ row, draft, pictures: pictures.map(({ fileName }) => fileName) });
    }
    if (checkedRows === MOST_CHECKED) break;
  }
  return { fields, customFields, rowCount, checkedRows, items, unfit };
}

export async function previewImport(
  { staging, request, collection }: PreviewJob,
  signal?: AbortSignal,
): Promise<ImportPreview> {
  const { table, pictures } = await openStaged(staging);
  const preview: ImportPreview = {
    sheets: [],
    columns: [],
    existingFields: collection?.customFields.filter(({ isRemoved }) => !isRemoved) ?? [],
    warnings: { first: [], count: 0 },
  };
  try {
    const source = await openImport(table.file, withKeyColumn(request.options, request.key), {
      collection,
      pictures,
      takesSuggestions: true,
      signal,
      onWarning: (warning) => addWarning(preview.warnings, warning),
      onSheets: (sheets) => (preview.sheets = sheets),
      onColumns: (columns) => (preview.columns = columns),
    });
    return { ...preview, reading: await readItems(source, preview.warnings) };
  } catch (error) {
    if (error instanceof OpenQuestion) return { ...preview, question: error.question };
    if (error instanceof Problem) return { ...preview, fault: forBrowser(error.message) };
    throw error;
  }
}
