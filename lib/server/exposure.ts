import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { isLoopback } from '#lib/basics/loopback.ts';
import type { Settings } from '#lib/basics/settings/settings.ts';
import { hasAccounts } from '#lib/features/accounts/people.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';

export function readPublicUrl(text: string | undefined): URL | undefined {
  if (text === undefined) return undefined;
  const url = URL.parse(text);
  if (url !== null && /^https?:$/.test(url.protocol) && url.pathname === '/') return url;
  throw new Problem(
    'invalid',
    'VITRINE_PUBLIC_URL must be an address without a path, such as https://vitrine.example.org.',
  );
}

/** Runs before the port opens: other machines may reach Vitrine only once it has an owner. */
export async function refuseExposure(settings: Settings): Promise<void> {
  const { host, publicUrl } = settings;
  if (isLoopback(host) && publicUrl === undefined) return;
  await using storage = await openStorage(settings);
  if (await hasAccounts(openContext(storage).em)) return;

  const exposure =
    publicUrl === undefined ? `listen on ${quoted(host)}` : 'take VITRINE_PUBLIC_URL';
  throw new Problem(
    'forbidden',
    `Vitrine will not ${exposure} while it needs no sign-in: first run \`vitrine user add EMAIL --role owner\`.`,
  );
}
