import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { startSharedPlace } from '#testing/shared-places.ts';
import { sharedSetting } from '#testing/shared-setting.ts';
import { checkSharedFiles } from './check-shared-files.ts';
import { openStore } from './open-store.ts';

afterEach(() => vi.unstubAllEnvs());

const check = (shared) => checkSharedFiles({ dataDir: scratchFolder(), shared });
const refusal = (text) => ({ kind: 'unavailable', message: expect.stringContaining(text) });

/** A local server that is not S3, and records its requests. */
async function otherServer(status, headers = {}) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(status, headers).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { url: `http://127.0.0.1:${server.address().port}`, asked };
}

it('passes a bucket that works, and leaves nothing in it', async () => {
  const shared = await sharedSetting('bucket');
  await check(shared);
  expect(await Array.fromAsync(openStore({ shared }, 'staging').keys())).toEqual([]);
});

it.each([
  [{ name: 'other' }, 'does not exist: create it, or correct VITRINE_S3_BUCKET'],
  [{ accessKeyId: 'OTHER' }, 'check VITRINE_S3_ACCESS_KEY_ID'],
  [{ secretAccessKey: 'other' }, 'check VITRINE_S3_SECRET_ACCESS_KEY'],
])('names the setting when it is given %o', async (wrong, text) => {
  const shared = { ...(await sharedSetting('bucket')), ...wrong };
  await expect(check(shared)).rejects.toMatchObject(refusal(text));
});

it('says when the server has stopped', async () => {
  const { env, stop } = await startSharedPlace('bucket', scratchFolder());
  await stop();
  const checking = check(readSettings(env).shared);
  await expect(checking).rejects.toMatchObject(refusal('cannot be reached (ECONNREFUSED)'));
});

it.each([
  [403, 'denies access'],
  [404, 'status 404'],
  [307, 'status 307'],
])('explains status %i, and follows no redirect', async (status, text) => {
  const elsewhere = await otherServer(200);
  const { url } = await otherServer(status, { location: elsewhere.url });
  const shared = { ...(await sharedSetting('bucket')), endpoint: url };
  await expect(check(shared)).rejects.toMatchObject(refusal(text));
  expect(elsewhere.asked).toEqual([]);
});

it('heeds none of the library’s own settings', async () => {
  const elsewhere = await otherServer(200);
  const variables = {
    AWS_ENDPOINT_URL: elsewhere.url,
    AWS_ENDPOINT_URL_S3: elsewhere.url,
    AWS_ACCESS_KEY_ID: 'OTHER',
    AWS_SECRET_ACCESS_KEY: 'other',
    AWS_DEFAULTS_MODE: 'not a mode',
    AWS_USE_FIPS_ENDPOINT: 'true',
  };
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  await check(await sharedSetting('bucket'));
  expect(elsewhere.asked).toEqual([]);
});

it('does not create a shared folder that is missing', async () => {
  const folder = path.join(scratchFolder(), 'mount');
  const checking = check({ kind: 'folder', path: folder });
  await expect(checking).rejects.toMatchObject(refusal(`${folder} is missing`));
  expect(existsSync(folder)).toBe(false);
});
