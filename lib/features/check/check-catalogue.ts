import { toProblem } from '#lib/basics/errors/to-problem.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { openSnapshotWithFiles } from '#lib/storage/images/recorded-images.ts';
import { checkSearch, checkTerms } from './check-derived.ts';
import { checkFiles } from './check-files.ts';
import { checkLinks } from './check-links.ts';
import { checkOriginals } from './check-originals.ts';
import { checkRollups } from './check-rollups.ts';
import type { Finding } from './finding.ts';

/** A check reads `seen`, which is a snapshot. Its repairs run later, on `live`. */
type Check = (seen: RequestContext, live: RequestContext) => AsyncIterable<Finding>;

const CHECKS: Check[] = [
  checkLinks,
  checkTerms,
  checkSearch,
  checkRollups,
  checkOriginals,
  checkFiles,
];

/** Runs every check on one snapshot, so that concurrent changes cause no false findings. */
export async function checkCatalogue(live: RequestContext): Promise<Finding[]> {
  await using snapshot = await openSnapshotWithFiles(live.em);
  const findings: Finding[] = [];
  for (const check of CHECKS) {
    for await (const finding of check({ ...live, em: snapshot.em }, live)) findings.push(finding);
  }
  return findings;
}

/** Runs the available repairs, and returns the updated findings. */
export async function repairFindings(findings: Finding[]): Promise<Finding[]> {
  const results: Finding[] = [];
  for (const { level, message, repair } of findings) {
    try {
      await repair?.();
      results.push(
        repair ? { level: 'note', message: `${message} Repaired.` } : { level, message },
      );
    } catch (error) {
      results.push({ level, message: `${message} Not repaired. ${toProblem(error).message}` });
    }
  }
  return results;
}
