import { sortFiles } from '#lib/import/wizard/sort-files.ts';
import { stageFile } from '#lib/import/wizard/stage-file.ts';
import { beginStaging, findStaging } from '#lib/import/wizard/staging.ts';
import { scratchFolder } from './scratch-folder.ts';

/** A request that is only read, and never sent. */
export function bodyRequest(body): Request {
  return new Request('http://localhost/', { method: 'POST', body, duplex: 'half' });
}

/** The folder of an import to which these files have been added one by one. */
export async function stagingWith(files, dataDir = scratchFolder()): Promise<string> {
  const staging = await findStaging(dataDir, await beginStaging(dataDir));
  for (const [name, bytes] of Object.entries(files)) {
    const [{ role, content }] = sortFiles([{ name, content: new Blob([bytes]) }], false).uploads;
    await stageFile(staging, { role, name }, bodyRequest(content));
  }
  return staging;
}
