import { withKeyColumn } from '../import-options.ts';
import type { ImportDestination } from '../import-source.ts';
import { type FileImport, type ImportContext, openImport } from '../open-import.ts';
import { isUpdate, keyOf } from '../update/update-rules.ts';
import type { Staged } from './staged-files.ts';
import type { PreviewRequest } from './wizard-request.ts';

/** Reads the uploads as the wizard does, for the preview and the import alike. */
export function openUploads(
  { table, pictures }: Staged,
  request: PreviewRequest,
  context: ImportContext & { collection: ImportDestination | undefined },
): Promise<FileImport> {
  return openImport(table.file, withKeyColumn(request.options, keyOf(request)), {
    ...context,
    lastImport: context.collection?.lastImport,
    pictures,
    takesSuggestions: true,
    isUpdate: isUpdate(request),
  });
}
