import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { bucketBehindProxy } from '#testing/faulty-proxy.ts';
import { sharedSetting } from '#testing/shared-setting.ts';
import { bucketStore } from './bucket-store.ts';

async function expectEveryUseToFail(files, text) {
  const uses = [
    () => files.has('a'),
    () => files.read('a'),
    () => files.open('a'),
    () => buffer(files.stream('a')),
    () => files.remove('a'),
    () => Array.fromAsync(files.keys()),
  ];
  const refusal = { kind: 'unavailable', message: expect.stringContaining(text) };
  for (const use of uses) await expect(use(), String(use)).rejects.toMatchObject(refusal);
}

it('does not take a missing bucket for a missing file', async () => {
  const gone = { ...(await sharedSetting('bucket')), name: 'gone' };
  await expectEveryUseToFail(bucketStore(gone, 'images'), 'does not exist');
});

it('does not take a proxy’s 404 for a missing file', async () => {
  const { proxy, shared } = await bucketBehindProxy();
  proxy.fault = () => 404;
  await expectEveryUseToFail(bucketStore(shared, 'images'), 'status 404');
});

it('finds a file although a proxy answers 404 to HEAD alone', async () => {
  const { proxy, shared } = await bucketBehindProxy();
  const files = bucketStore(shared, 'images');
  await files.write('a', Buffer.from('12345'));
  proxy.fault = ({ method }) => method === 'HEAD' && 404;
  expect(String(await buffer(files.stream('a')))).toBe('12345');
});

it('asks again for each body that is cut off', async () => {
  const { proxy, shared } = await bucketBehindProxy();
  const [files, bytes] = [bucketStore(shared, 'images'), randomBytes(9 * 2 ** 20)];
  await files.write('a', bytes);
  let gets = 0;
  proxy.fault = ({ method }) => method === 'GET' && ++gets % 2 === 1 && 'reset';
  expect(bytes.equals(await buffer(files.stream('a')))).toBe(true);
  expect(bytes.equals(await files.read('a'))).toBe(true);
  expect(await Array.fromAsync(files.keys())).toEqual(['a']);
});

it('gives up on a body that is cut off four times', async () => {
  const { proxy, shared } = await bucketBehindProxy();
  const files = bucketStore(shared, 'images');
  await files.write('a', randomBytes(1000));
  let gets = 0;
  proxy.fault = () => ++gets && 'reset';
  await expect(files.read('a')).rejects.toMatchObject({ kind: 'unavailable' });
  expect(gets).toBe(4);
});
