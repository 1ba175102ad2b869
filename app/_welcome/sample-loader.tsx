'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { callLongRoute } from '#app/_requests/call-route.ts';
import { useLongRoute, type Watcher } from '#app/_requests/use-long-route.ts';
import { Button } from '#app/_ui/button.tsx';
import { ProgressBar } from '#app/_ui/progress-bar.tsx';

function loadSample({ onProgress, signal }: Watcher): Promise<string> {
  return callLongRoute('/api/sample', { method: 'POST', signal }, onProgress);
}

export function SampleLoader(): ReactNode {
  const router = useRouter();
  const { work, start, cancel } = useLongRoute((slug: string) =>
    router.push(`/collections/${slug}`),
  );

  if (work.status === 'running') {
    return (
      <div className="flex h-8 items-center gap-4">
        <ProgressBar label="Loading the sample" progress={work.progress} />
        <Button onClick={cancel}>Cancel</Button>
      </div>
    );
  }
  return (
    <>
      <Button tone="primary" onClick={() => start(loadSample)}>
        Load a sample collection
      </Button>
      {work.status === 'failed' && (
        <p role="alert" className="mt-3 text-danger">
          {work.error.message}
        </p>
      )}
    </>
  );
}
