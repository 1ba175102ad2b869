import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { emailOf, readCaller, roleOf } from '#lib/server/caller.ts';
import { preferredLocale } from '#lib/server/preferred-locale.ts';
import { Providers } from './providers.tsx';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Vitrine', template: '%s · Vitrine' },
  icons: {
    // With a size on the .ico, browsers that can show the SVG prefer it.
    icon: [
      { url: '/favicon.ico', sizes: '32x32' },
      { url: '/icon.svg', type: 'image/svg+xml' },
    ],
    apple: '/apple-touch-icon.png',
  },
  manifest: '/manifest.webmanifest',
};

export default async function RootLayout({ children }: LayoutProps<'/'>): Promise<ReactNode> {
  const sent = await headers();
  const caller = readCaller(sent);
  const locale = preferredLocale(sent.get('accept-language'));
  return (
    <html lang="en">
      <body className="bg-page text-sm text-ink antialiased">
        <Providers locale={locale} role={roleOf(caller)} email={emailOf(caller)}>
          {children}
        </Providers>
      </body>
    </html>
  );
}
