import { useRef, useState } from 'react';
import { uploadFile } from '#app/_requests/upload-file.ts';
import { useLateFailureToast } from '#app/_requests/use-failure-toast.ts';
import { useRefresh } from '#app/_requests/use-write.ts';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { checkImageSize } from '#lib/storage/images/image-size.ts';

export interface Upload {
  key: number;
  name: string;
  progress?: Progress;
  error?: string;
  /** Cancels the upload, or hides its error. */
  dismiss: () => void;
}

export interface Uploads {
  list: Upload[];
  add: (itemId: number, files: File[]) => void;
}

let uploadCount = 0;

function describeFailure(error: unknown, name: string): string {
  const namesFile =
    error instanceof Problem &&
    ['invalid', 'too-large'].includes(error.kind) &&
    error.message.includes(name);
  return namesFile ? errorMessage(error) : `${name} was not added. ${errorMessage(error)}`;
}

/** Uploads files one by one, so that they keep their order. A refused file does not stop the rest. */
export function useUploads(): Uploads {
  const [list, setList] = useState<Upload[]>([]);
  const lastInQueue = useRef(Promise.resolve());
  const refresh = useRefresh();
  const tellIfGone = useLateFailureToast();

  function queue(itemId: number, file: File): void {
    const key = (uploadCount += 1);
    const cancel = new AbortController();
    const update = (changes: Partial<Upload>): void =>
      setList((all) => all.map((each) => (each.key === key ? { ...each, ...changes } : each)));
    function dismiss(): void {
      cancel.abort();
      setList((all) => all.filter((each) => each.key !== key));
    }
    async function send(): Promise<void> {
      checkImageSize(file.size, file.name);
      await uploadFile(
        `/api/v1/items/${itemId}/images`,
        file,
        (progress) => update({ progress }),
        cancel.signal,
      );
      await refresh();
      dismiss();
    }
    setList((all) => [...all, { key, name: file.name, dismiss }]);
    lastInQueue.current = lastInQueue.current.then(send).catch((error: unknown) => {
      const message = describeFailure(error, file.name);
      update({ error: message });
      if (!cancel.signal.aborted) tellIfGone(message);
    });
  }
  return {
    list,
    add(itemId, files) {
      for (const file of files) queue(itemId, file);
    },
  };
}
