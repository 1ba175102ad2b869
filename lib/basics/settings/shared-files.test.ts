import { expect, it } from 'vitest';
import { readSettings } from './settings.ts';

const BUCKET = {
  VITRINE_S3_ENDPOINT: 'https://s3.example.test/',
  VITRINE_S3_BUCKET: 'museum',
  VITRINE_S3_ACCESS_KEY_ID: 'key',
  VITRINE_S3_SECRET_ACCESS_KEY: 'secret',
};

it('shares nothing unless it is asked to', () => {
  expect(readSettings({ VITRINE_SHARED_DIR: '', VITRINE_S3_BUCKET: '' }).shared).toBeUndefined();
});

it('reads a bucket, with or without slashes round its prefix', () => {
  expect(readSettings({ ...BUCKET, VITRINE_S3_PREFIX: '/a/b' }).shared).toEqual({
    kind: 'bucket',
    endpoint: 'https://s3.example.test',
    region: 'us-east-1',
    name: 'museum',
    prefix: 'a/b/',
    accessKeyId: 'key',
    secretAccessKey: 'secret',
  });
});

it('reads a second place from settings of its own, and names them in a refusal', () => {
  const second = Object.fromEntries(
    Object.entries(BUCKET).map(([name, value]) => [name.replace('_S3', '_BACKUP_S3'), value]),
  );
  expect(readSettings(second)).toMatchObject({
    shared: undefined,
    secondPlace: { name: 'museum' },
  });
  expect(readSettings({ ...BUCKET, VITRINE_BACKUP_DIR: 'usb' }).secondPlace.kind).toBe('folder');
  expect(() => readSettings({ ...second, VITRINE_BACKUP_DIR: 'usb' })).toThrow('are both set');
  expect(() => readSettings({ ...BUCKET, VITRINE_BACKUP_S3_BUCKET: 'copies' })).toThrow(
    'VITRINE_BACKUP_S3_ENDPOINT must be set too',
  );
});

it.each([
  [{ VITRINE_S3_ENDPOINT: '' }, 'VITRINE_S3_ENDPOINT must be set too'],
  [{ VITRINE_S3_SECRET_ACCESS_KEY: '' }, 'VITRINE_S3_SECRET_ACCESS_KEY must be set too'],
  [{ VITRINE_S3_ENDPOINT: 's3.example.test' }, 'must be an address'],
  [{ VITRINE_S3_ENDPOINT: 'https://s3.example.test/museum' }, 'without a path'],
  [{ VITRINE_S3_BUCKET: 's3://museum' }, 'VITRINE_S3_BUCKET takes letters'],
  [{ VITRINE_S3_PREFIX: 'a/../b' }, 'VITRINE_S3_PREFIX takes letters'],
  [{ VITRINE_SHARED_DIR: 'shared' }, 'are both set'],
])('refuses %o', (wrong, reason) => {
  expect(() => readSettings({ ...BUCKET, ...wrong })).toThrow(reason);
});
