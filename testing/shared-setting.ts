import { onTestFinished } from 'vitest';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { scratchFolder } from './scratch-folder.ts';
import { startSharedPlace } from './shared-places.ts';

/** The `shared` setting for a new bucket or folder, which is removed when the test ends. */
export async function sharedSetting(kind) {
  const { env, stop } = await startSharedPlace(kind, scratchFolder());
  onTestFinished(stop);
  return readSettings(env).shared;
}
