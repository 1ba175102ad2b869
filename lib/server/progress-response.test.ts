import { expect, it, onTestFinished, vi } from 'vitest';
import { progressResponse } from './progress-response.ts';

it('repeats the latest progress every second until the work ends', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const response = progressResponse(new Request('http://localhost/'), async (report) => {
    report({ done: 1, total: 3 });
    report({ done: 2, total: 3 });
    await new Promise((resolve) => setTimeout(resolve, 2_500));
    return 'stored';
  });
  await vi.advanceTimersByTimeAsync(2_500);

  const lines = (await response.text()).trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toEqual([
    { progress: { done: 1, total: 3 } },
    { progress: { done: 2, total: 3 } },
    { progress: { done: 2, total: 3 } },
    { outcome: { ok: true, value: 'stored' } },
  ]);
  expect(vi.getTimerCount()).toBe(0);
});
