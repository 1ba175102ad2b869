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
import { importAddress } from '../_run/follow-import.ts';
import { discardDraft, keepDraft, readDraft, type Staged } from '../draft.ts';

const UPLOADS_AT_ONCE = 3;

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

/** Starts from the draft with this id, if the tab has it. `onDraft` is told the id of a new one. */
export function useUploads(draft: string | null, onDraft: (id: string | null) => void): Uploads {
  const [staged, setStaged] = useState(() =>
    draft === null ? undefined : readDraft(draft).staged,
  );
  const [progress, setProgress] = useState<Progress>();
  const [report, setReport] = useState<{ notes: string[]; error?: Error }>({ notes: [] });
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  function keepStaged(next: Staged): void {
    keepDraft(next.id, { staged: next });
    setStaged({ ...next });
  }

  async function send(uploads: SortedFiles['uploads'], signal: AbortSignal): Promise<void> {
    const total = uploads.reduce((sum, { content }) => sum + content.size, 0);
    let done = 0;
    setProgress({ done, total });
    const arrived = { ...(staged ?? (await beginImport(signal))) };
    keepStaged(arrived);
    if (!staged) onDraft(arrived.id);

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
      keepStaged(arrived),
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
    if (staged) discardDraft(staged.id);
    onDraft(null);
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
