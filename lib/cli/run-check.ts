import { checkCatalogue, repairFindings } from '#lib/check/check-catalogue.ts';
import type { Finding } from '#lib/check/finding.ts';
import { readSettings } from '#lib/config/settings.ts';
import { openStorage } from '#lib/db/open-storage.ts';
import { openCatalogue } from '#lib/db/storage.ts';
import { Problem } from '#lib/errors/problem.ts';
import { counted } from '#lib/text/wording.ts';

function describeFinding({ level, message, repair }: Finding): string {
  const label = level === 'fault' ? 'Fault' : 'Note';
  return `${label}: ${message}${repair ? ' --repair mends this.' : ''}`;
}

export async function runCheck(repair: boolean): Promise<void> {
  await using storage = await openStorage(readSettings());
  const found = await checkCatalogue(openCatalogue(storage));
  const findings = repair ? await repairFindings(found) : found;
  for (const finding of findings) console.log(describeFinding(finding));

  const faults = findings.filter(({ level }) => level === 'fault');
  if (faults.length > 0) {
    throw new Problem('invalid', `The check found ${counted(faults.length, 'fault')}.`);
  }
  console.log('The records, the images and the derived data agree.');
}
