import { hash } from 'node:crypto';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { filledVitrine, openVitrine, runBackupJobs } from '#testing/backups.ts';
import { bucketBehindProxy } from '#testing/faulty-proxy.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { startSharedPlace } from '#testing/shared-places.ts';
import { sharedSetting } from '#testing/shared-setting.ts';
import { picture } from '#testing/varied-catalogue.ts';
import { lastFailures } from '../automatic/last-failures.ts';
import { DAY_MS } from '../automatic/list-backups.ts';
import { scheduleBackups } from '../schedule-backups.ts';
import { copyBackups } from '../second-place/copy-backups.ts';
import { backupStatus } from './backup-status.ts';

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  lastFailures.clear();
});

async function warningsOf(vitrine) {
  const { first, second } = await backupStatus(vitrine);
  return [...first.warnings, ...(second?.warnings ?? [])];
}

async function runServerUntil(vitrine, warnings) {
  await using running = new AsyncDisposableStack();
  running.use(scheduleBackups(vitrine));
  await expect.poll(() => warningsOf(vitrine), { timeout: 30_000 }).toEqual(warnings);
}

it('says when the last backup was made, and warns once it is two days old', async () => {
  const vitrine = await filledVitrine({ secondPlace: await sharedSetting('bucket') });
  const none = { newest: null, warnings: [] };
  expect(await backupStatus(vitrine)).toMatchObject({ first: none, second: none, backups: [] });

  await runBackupJobs(vitrine);
  const { first, second, backups } = await backupStatus(vitrine);
  expect(backups.map(({ label }) => label)).toEqual(['Weekly', 'Daily']);
  expect([first.newest, second.newest]).toEqual([backups[0].madeAt, backups[0].madeAt]);

  vi.setSystemTime(Date.parse(first.newest) + 1.9 * DAY_MS);
  const local = { ...vitrine, secondPlace: undefined };
  expect(await warningsOf(local)).toEqual([]);
  vi.setSystemTime(Date.parse(first.newest) + 3 * DAY_MS);
  expect(await warningsOf(local)).toEqual(['The newest is 3 days old.']);
});

it('warns of a second folder on the same disk, and of an old copy', async () => {
  const vitrine = await filledVitrine({ secondPlace: await sharedSetting('folder') });
  await runBackupJobs(vitrine);
  vi.setSystemTime(Date.now() + 2 * DAY_MS);
  expect((await backupStatus(vitrine)).second.warnings).toEqual([
    'The newest is 2 days old.',
    expect.stringContaining('same disk'),
  ]);
});

it('warns of a failed copy until one succeeds', async () => {
  vi.spyOn(console, 'error').mockReturnValue();
  const { proxy, shared: secondPlace } = await bucketBehindProxy();
  const vitrine = await filledVitrine({ secondPlace });
  proxy.fault = ({ method }) => method === 'PUT' && 404;
  await runServerUntil(vitrine, [expect.stringMatching(/copy to the second place failed.*404/)]);
  proxy.fault = () => undefined;
  await runServerUntil(vitrine, []);
});

it('warns of a failed backup', async () => {
  vi.spyOn(console, 'error').mockReturnValue();
  const { proxy, shared } = await bucketBehindProxy();
  const vitrine = await filledVitrine({ shared });
  proxy.fault = ({ method }) => method === 'PUT' && 404;
  await runServerUntil(vitrine, [expect.stringMatching(/automatic backup failed.*daily/)]);
});

it('warns of a picture that the copy lacks, until it is mended and copied', async () => {
  const vitrine = await filledVitrine({ secondPlace: await sharedSetting('bucket') });
  const red = await picture('red');
  await vitrine.files.remove(originalKey(hash('sha256', red)));
  await runBackupJobs(vitrine);
  expect(await warningsOf(vitrine)).toEqual([expect.stringContaining('lacks 1 picture')]);
  await vitrine.files.write(originalKey(hash('sha256', red)), red);
  await copyBackups(vitrine);
  expect(await warningsOf(vitrine)).toEqual([]);
});

it('names the second bucket’s own setting when it is wrong', async () => {
  const { env, stop } = await startSharedPlace('bucket', scratchFolder());
  onTestFinished(stop);
  const { secondPlace } = readSettings({
    VITRINE_BACKUP_S3_ENDPOINT: env.VITRINE_S3_ENDPOINT,
    VITRINE_BACKUP_S3_BUCKET: 'other',
    VITRINE_BACKUP_S3_ACCESS_KEY_ID: env.VITRINE_S3_ACCESS_KEY_ID,
    VITRINE_BACKUP_S3_SECRET_ACCESS_KEY: env.VITRINE_S3_SECRET_ACCESS_KEY,
  });
  expect(await warningsOf(await openVitrine({ secondPlace }))).toEqual([
    expect.stringContaining('correct VITRINE_BACKUP_S3_BUCKET'),
  ]);
});
