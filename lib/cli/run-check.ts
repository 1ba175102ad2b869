import { Problem } from '#lib/basics/errors/problem.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { checkCatalogue, repairFindings } from '#lib/features/check/check-catalogue.ts';
import type { Finding } from '#lib/features/check/finding.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';

function describeFinding({ level, message, repair }: Finding): string {
  const label = level === 'fault' ? 'Fault' : 'Note';
  return `${label}: ${message}${repair ? ' --repair mends this.' : ''}`;
}

export async function runCheck(repair: boolean): Promise<void> {
  await using storage = await openStorage(readSettings());
  const found = await checkCatalogue(openContext(storage));
  const findings = repair ? await repairFindings(found) : found;
  for (const finding of findings) console.log(describeFinding(finding));

  const faults = findings.filter(({ level }) => level === 'fault');
  if (faults.length > 0) {
    throw new Problem('invalid', `The check found ${counted(faults.length, 'fault')}.`);
  }
  console.log('The records, the images and the derived data agree.');
}
