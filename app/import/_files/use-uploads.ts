import pMap from 'p-map';
import { useEffect, useRef, useState } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { upload } from '#app/_requests/upload-file.ts';
import type { Progress } from '#lib/basics/progress.ts';
import {
  type DroppedFile,
  type SortedFiles,
  sortFiles,
} from '#lib/features/import/wizard/sort-files.ts';
import { importAddress, RUN_PARAMETER } from '../_run/follow-import.ts';

const UPLOADS_AT_ONCE = 3;

export interface Staged {
  id: string;
  /** `number` changes when the table is replaced, even by a file of the same name. */
  table?: { name: string; number: number };
  pictures: number;
}

export interface Uploads {
  staged: Staged | undefined;
  /** In bytes, while files are on their way. */
  progress: Progress | undefined;
  notes: string[];
  error: Error | undefined;
  add: (files: DroppedFile[]) => void;
  cancel: () => void;
  startAgain: () => void;
}

async function beginImport(signal: AbortSignal): Promise<Staged> {
  const { id } = await callRoute<{ id: string }>('/api/imports', { method: 'POST', signal });
  return { id, pictures: 0 };
}

/** Has the server remove the files once the wizard, or the tab, is left. */
function useDiscard(id: string | undefined): void {
  useEffect(() => {
    if (id === undefined) return;
    // The server refuses this while the import runs, and deletes leftover files later.
    const discard = (): void =>
      void fetch(importAddress(id), { method: 'DELETE', keepalive: true }).catch(() => undefined);
    function onHide(): void {
      // Once an import has started, this may be a reload, after which the page shows it again.
      if (!new URLSearchParams(location.search).has(RUN_PARAMETER)) discard();
    }
    window.addEventListener('pagehide', onHide);
    return () => {
      window.removeEventListener('pagehide', onHide);
      discard();
    };
  }, [id]);
}

export function useUploads(): Uploads {
  const [staged, setStaged] = useState<Staged>();
  const [progress, setProgress] = useState<Progress>();
  const [report, setReport] = useState<{ notes: string[]; error?: Error }>({ notes: [] });
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);
  useDiscard(staged?.id);

  async function send(uploads: SortedFiles['uploads'], signal: AbortSignal): Promise<void> {
    const total = uploads.reduce((sum, { content }) => sum + content.size, 0);
    let done = 0;
    setProgress({ done, total });
    const arrived = { ...(staged ?? (await beginImport(signal))) };
    setStaged({ ...arrived });

    async function sendOne({ role, name, content }: (typeof uploads)[number]): Promise<void> {
      let sent = 0;
      function onProgress({ done: bytes }: Progress): void {
        done += bytes - sent;
        sent = bytes;
        if (!signal.aborted) setProgress({ done, total });
      }
      const url = `${importAddress(arrived.id)}/files?${new URLSearchParams({ role, name }).toString()}`;
      const answer = await upload<{ pictures: number }>(url, content, onProgress, signal);
      arrived.pictures += answer.pictures;
      if (role === 'table') arrived.table = { name, number: (arrived.table?.number ?? 0) + 1 };
    }
    // Reported once at the end, because each change makes the server read the table again.
    await pMap(uploads, sendOne, { concurrency: UPLOADS_AT_ONCE }).finally(() =>
      setStaged({ ...arrived }),
    );
  }

  function add(files: DroppedFile[]): void {
    const { uploads, notes } = sortFiles(files, staged?.table !== undefined);
    setReport({ notes });
    if (uploads.length === 0) return;
    const controller = new AbortController();
    running.current = controller;
    send(uploads, controller.signal)
      .catch((error: unknown) => {
        if (!controller.signal.aborted) setReport({ notes, error: error as Error });
        controller.abort();
      })
      .finally(() => setProgress(undefined));
  }

  function startAgain(): void {
    setStaged(undefined);
    setReport({ notes: [] });
  }

  const { notes, error } = report;
  return {
    staged,
    progress,
    notes,
    error,
    add,
    cancel: () => running.current?.abort(),
    startAgain,
  };
}
