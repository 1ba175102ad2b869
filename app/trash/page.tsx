import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { StandalonePage } from '#app/_top-bar/standalone-page.tsx';
import { TrashContents } from './trash-contents.tsx';

export const metadata: Metadata = { title: 'Trash' };

export default async function TrashPage(props: PageProps<'/trash'>): Promise<ReactNode> {
  return (
    <StandalonePage
      title="Trash"
      openedFrom={(await props.searchParams).collection}
      text="What is here counts nowhere else, and stays with its pictures until you empty the trash."
    >
      <TrashContents />
    </StandalonePage>
  );
}
