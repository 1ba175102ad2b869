'use client';

import type { ReactNode } from 'react';
import { PageFailure } from './_ui/page-failure.tsx';

export default function ErrorPage(): ReactNode {
  return <PageFailure message="Something went wrong while showing it. Your collection is safe." />;
}
