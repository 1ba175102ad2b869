import { stat } from 'node:fs/promises';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import type { Place } from '#lib/basics/settings/shared-files.ts';
import { counted } from '#lib/basics/text/wording.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { type BackupJob, lastFailures } from '../automatic/last-failures.ts';
import {
  type AutomaticBackup,
  BACKUP_KINDS,
  backupStore,
  DAY_MS,
  listBackups,
} from '../automatic/list-backups.ts';
import { reachSecondPlace } from '../second-place/reach-second-place.ts';
import { openSecondPlace } from '../second-place/second-place.ts';

/** Backups are daily, so at this age at least one has been missed. */
const OLD_AFTER_DAYS = 2;

export interface PlaceStatus {
  address: string;
  /** When the newest backup there was made. */
  newest: string | null;
  warnings: string[];
}

export interface BackupStatus {
  first: PlaceStatus;
  second: PlaceStatus | null;
  /** The backups that can be restored from either place, newest first. */
  backups: { name: string; label: string; madeAt: string }[];
}

type Findings = PlaceStatus & { backups: AutomaticBackup[] };

function describeAge(backups: AutomaticBackup[]): Pick<PlaceStatus, 'newest' | 'warnings'> {
  // A backup dated in the future, from a wrong clock, must not hide that the others are old.
  const newest = backups.find(({ madeAt }) => madeAt.getTime() < Date.now() + DAY_MS)?.madeAt;
  if (newest === undefined) return { newest: null, warnings: [] };
  const days = Math.floor((Date.now() - newest.getTime()) / DAY_MS);
  const warnings = days < OLD_AFTER_DAYS ? [] : [`The newest is ${counted(days, 'day')} old.`];
  return { newest: newest.toISOString(), warnings };
}

/** True only if both places are known to be on the same disk. */
async function isOnSameDisk({ dataDir, shared }: FileLocation, second: Place): Promise<boolean> {
  if (shared?.kind === 'bucket' || second.kind === 'bucket') return false;
  const [one, other] = await Promise.all([stat(shared?.path ?? dataDir), stat(second.path)]);
  return one.dev === other.dev;
}

async function inspectFirst(location: FileLocation): Promise<Omit<Findings, 'address'>> {
  const backups = await listBackups(location);
  return { backups, ...describeAge(backups) };
}

async function inspectSecond(
  location: FileLocation,
  setting: Place,
): Promise<Omit<Findings, 'address'>> {
  const { backups, log } = await reachSecondPlace(location, setting);
  const { newest, warnings } = describeAge(backups);
  if (log.missingImages > 0) {
    warnings.push(
      `The copy lacks ${counted(log.missingImages, 'picture')}, lost or damaged before it was ` +
        'made. The command “vitrine check” names the items.',
    );
  }
  if (await isOnSameDisk(location, setting)) {
    warnings.push('It is on the same disk as the pictures, and would be lost with them.');
  }
  return { backups, newest, warnings };
}

/** An unreachable place gives a warning and not an error, so that the other place is still shown. */
async function describePlace(
  address: string,
  job: BackupJob,
  inspecting: Promise<Omit<Findings, 'address'>>,
): Promise<Findings> {
  try {
    const { warnings, ...found } = await inspecting;
    const failure = lastFailures.get(job);
    return { address, ...found, warnings: failure ? [failure, ...warnings] : warnings };
  } catch (error) {
    return { address, backups: [], newest: null, warnings: [errorMessage(error)] };
  }
}

export async function backupStatus(location: FileLocation): Promise<BackupStatus> {
  const { secondPlace } = location;
  const [first, second] = await Promise.all([
    describePlace(backupStore(location).locate(''), 'save', inspectFirst(location)),
    secondPlace &&
      describePlace(
        openSecondPlace(secondPlace).address,
        'copy',
        inspectSecond(location, secondPlace),
      ),
  ]);
  const everywhere = [...first.backups, ...(second?.backups ?? [])];
  const backups = [...new Map(everywhere.map((backup) => [backup.key, backup])).values()]
    .sort((one, other) => other.madeAt.getTime() - one.madeAt.getTime())
    .map(({ key, kind, madeAt }) => ({
      name: key,
      label: BACKUP_KINDS[kind].label,
      madeAt: madeAt.toISOString(),
    }));
  const shown = ({ address, newest, warnings }: Findings): PlaceStatus => ({
    address,
    newest,
    warnings,
  });
  return { first: shown(first), second: second ? shown(second) : null, backups };
}
