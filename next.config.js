import { existsSync, readdirSync } from 'node:fs';

// The package has `lib/` only compiled, in `dist/`.
const isCheckout = existsSync(new URL('lib', import.meta.url));
/** @type {typeof import('./lib/basics/limits.ts')} */
const { LIMITS } = await import(
  isCheckout ? './lib/basics/limits.ts' : './dist/lib/basics/limits.js'
);

/** Room for what an action sends besides an item's values. */
const ENVELOPE_BYTES = 64 * 1024;

/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  generateBuildId: () => process.env.VITRINE_BUILD_ID ?? null,
  // Types are checked by `npm run typecheck`. Doing it again would slow every first start.
  typescript: { ignoreBuildErrors: true },
  experimental: { serverActions: { bodySizeLimit: LIMITS.bodyBytes + ENVELOPE_BYTES } },
  serverExternalPackages: [
    '@mikro-orm/core',
    '@mikro-orm/migrations',
    '@mikro-orm/postgresql',
    '@mikro-orm/sql',
    '@node-rs/argon2',
    'kysely',
  ],
  headers: async () => [
    // Browsers ask for the icons again each time that a filter changes the address.
    ...readdirSync(new URL('public', import.meta.url)).map((name) => ({
      source: `/${name}`,
      headers: [{ key: 'Cache-Control', value: 'max-age=86400' }],
    })),
    {
      source: '/:path*',
      headers: [
        { key: 'X-Content-Type-Options', value: 'nosniff' },
        { key: 'X-Frame-Options', value: 'DENY' },
        { key: 'Referrer-Policy', value: 'same-origin' },
        { key: 'Cross-Origin-Resource-Policy', value: 'same-origin' },
      ],
    },
  ],
};
