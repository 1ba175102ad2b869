import type { Metadata } from 'next';
import { headers } from 'next/headers';
import type { ReactNode } from 'react';
import { preferredLocale } from '#lib/server/preferred-locale.ts';
import { Providers } from './providers.tsx';
import './globals.css';

export const metadata: Metadata = {
  title: { default: 'Vitrine', template: '%s · Vitrine' },
};

export default async function RootLayout({ children }: LayoutProps<'/'>): Promise<ReactNode> {
  const locale = preferredLocale((await headers()).get('accept-language'));
  return (
    <html lang="en">
      <body className="bg-page text-sm text-ink antialiased">
        <Providers locale={locale}>{children}</Providers>
      </body>
    </html>
  );
}
