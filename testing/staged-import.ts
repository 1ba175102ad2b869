import { sortFiles } from '#lib/features/import/wizard/sort-files.ts';
import { stageFile } from '#lib/features/import/wizard/stage-file.ts';
import { beginStaging } from '#lib/features/import/wizard/staging.ts';

/** A request that is only read, and never sent. */
export function bodyRequest(body, headers = {}): Request {
  return new Request('http://localhost/', { method: 'POST', body, headers, duplex: 'half' });
}

/** The id of an import to which these files have been added one by one. */
export async function stagingWith(context, files): Promise<string> {
  const id = await beginStaging(context);
  for (const [name, bytes] of Object.entries(files)) {
    const [{ role, content }] = sortFiles([{ name, content: new Blob([bytes]) }], false).uploads;
    await stageFile(context, id, { role, name }, bodyRequest(content));
  }
  return id;
}
