import { ChildProcess } from 'node:child_process';
import { expect, it, onTestFinished, vi } from 'vitest';
import { stagingWith } from '#testing/staged-import.ts';
import { testStorage } from '#testing/test-storage.ts';
import { commitInChildProcess } from './wizard-steps.ts';

const context = await testStorage();

it('lets an import end by itself where a signal kills outright, as on Windows', async () => {
  const { kill } = ChildProcess.prototype;
  const outright = vi.spyOn(ChildProcess.prototype, 'kill').mockImplementation(function (signal) {
    // Ignores the fallback SIGKILL, which a busy machine might reach before the import stops.
    return signal === 'SIGKILL' || kill.call(this, 'SIGKILL');
  });
  onTestFinished(() => outright.mockRestore());

  const id = await stagingWith(context, { 'long.csv': `name\n${'Item\n'.repeat(100_000)}` });
  const order = { id, actor: 'Test', request: { options: {} } };
  const cancel = new AbortController();
  // Only the process itself gives this answer, once it has rolled back.
  await expect(
    commitInChildProcess(context, order, () => cancel.abort(), cancel.signal),
  ).rejects.toThrow('Nothing was imported');
});
