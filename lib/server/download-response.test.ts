import { expect, onTestFinished, test, vi } from 'vitest';
import { downloadResponse } from './download-response.ts';

function download(pieces, method = 'GET') {
  const onEnd = vi.fn();
  async function* chunks() {
    try {
      for (const piece of pieces) {
        if (piece instanceof Error) throw piece;
        yield Buffer.from(piece);
      }
    } finally {
      onEnd();
    }
  }
  const request = new Request('http://localhost/', { method });
  const file = { fileName: 'a.csv', mediaType: 'text/csv', chunks: chunks() };
  return { response: downloadResponse(request, file), onEnd };
}

test('sends the chunks as an attachment', async () => {
  const response = await download(['a', 'b']).response;
  expect(response.headers.get('Content-Disposition')).toBe('attachment; filename="a.csv"');
  expect(await response.text()).toBe('ab');
});

test('throws a failure at the start, and breaks the body for a later one', async () => {
  await expect(download([new Error('Early')]).response).rejects.toThrow('Early');
  const response = await download(['a', new Error('Late')]).response;
  await expect(response.text()).rejects.toThrow('Late');
});

test('refuses a sixth download until one of five has ended', async () => {
  const open = await Promise.all(
    Array.from({ length: 5 }, () => download(['a', 'b', 'c']).response),
  );
  await expect(download(['a']).response).rejects.toThrow('limit of 5 downloads at once');
  await open.pop().body.cancel();
  expect(await (await download(['a']).response).text()).toBe('a');
  await Promise.all(open.map(({ body }) => body.cancel()));
});

test('ends the work for HEAD, and for a client that leaves', async () => {
  const head = download(['a', 'b'], 'HEAD');
  await head.response;
  expect(head.onEnd).toHaveBeenCalled();

  const left = download(['a', 'b', 'c']);
  await (await left.response).body.cancel();
  expect(left.onEnd).toHaveBeenCalled();
});

test('gives up on a client that stops reading', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const paused = download(['a', 'b', 'c']);
  const response = await paused.response;
  await vi.runAllTimersAsync();
  expect(paused.onEnd).toHaveBeenCalled();
  await expect(response.text()).rejects.toThrow('paused for too long');
});
