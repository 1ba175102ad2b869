/** @type {import('next').NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  generateBuildId: () => process.env.VITRINE_BUILD_ID ?? null,
  // Types are checked by `npm run typecheck`. Doing it again would slow every first start.
  typescript: { ignoreBuildErrors: true },
  serverExternalPackages: [
    '@mikro-orm/core',
    '@mikro-orm/postgresql',
    '@mikro-orm/sql',
    '@node-rs/argon2',
    'fontkit',
    'kysely',
  ],
  headers: async () => [
    // The browser asks for it again each time that a filter changes the address.
    { source: '/icon.svg', headers: [{ key: 'Cache-Control', value: 'max-age=86400' }] },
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
