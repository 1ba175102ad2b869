import { FileSpreadsheet, type LucideIcon, PencilLine, Stamp } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { NewCollectionButton } from '#app/_collections/new-collection.tsx';
import { buttonStyle } from '#app/_ui/button.tsx';
import { ImportLink } from '#app/_ui/import-link.tsx';
import { Logo } from '#app/_ui/logo.tsx';
import { Only } from '#app/_ui/role.tsx';
import { SampleLoader } from './sample-loader.tsx';

interface ChoiceProps {
  icon: LucideIcon;
  title: string;
  text: string;
  children: ReactNode;
}

function Choice({ icon: Icon, title, text, children }: ChoiceProps): ReactNode {
  return (
    <section className="flex gap-4 p-5 sm:p-6">
      <Icon className="mt-0.5 size-5 shrink-0 text-accent" strokeWidth={1.75} />
      <div className="min-w-0 flex-1">
        <h2 className="text-[0.9375rem] font-semibold">{title}</h2>
        <p className="mt-1 mb-4 text-soft">{text}</p>
        {children}
      </div>
    </section>
  );
}

export function Welcome({ hasTrash }: { hasTrash: boolean }): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center bg-panel px-4 pt-10 pb-[max(2.5rem,var(--toast-space))]">
      <div className="flex w-full max-w-xl flex-col items-center">
        <Logo size={56} />
        <h1 className="mt-5 text-3xl font-semibold tracking-tight">Welcome to Vitrine</h1>
        <p className="mt-2 text-center text-base text-soft">
          Find anything in your collection in a second, and know what you own.
        </p>
        <div className="mt-8 w-full divide-y rounded-xl border bg-page shadow-xs">
          <Choice
            icon={Stamp}
            title="Look around first"
            text="About a hundred real stamps and coins, from ancient Greece to today. Their pictures and prices are illustrations."
          >
            <SampleLoader />
          </Choice>
          <Choice
            icon={FileSpreadsheet}
            title="Bring your own"
            text="A spreadsheet and a folder of pictures are enough. You see the items before anything is stored."
          >
            <ImportLink className={buttonStyle()}>Import a spreadsheet</ImportLink>
          </Choice>
          <Choice
            icon={PencilLine}
            title="Start from nothing"
            text="Make an empty collection, and add its items one by one."
          >
            <NewCollectionButton />
          </Choice>
        </div>
        {hasTrash && (
          <Link href="/trash" className="mt-5 rounded-sm text-soft hover:underline">
            Restore a collection from the trash
          </Link>
        )}
        <Only role="owner">
          <Link href="/account" className="mt-5 rounded-sm text-soft hover:underline">
            Restore a backup
          </Link>
        </Only>
      </div>
    </main>
  );
}
