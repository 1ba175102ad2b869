import type { ProblemDocument } from '#lib/errors/problem-document.ts';
import type { Progress } from '#lib/server/progress-response.ts';
import { fromDocument, serverUnreachable } from './call-route.ts';

/** Posts one file as the part `file`. Not with `fetch`, which tells nothing of an upload's progress. */
export function uploadFile(
  url: string,
  file: File,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress({ done: loaded, total });
    request.onloadend = () => {
      const problem = request.response as ProblemDocument | null;
      if (request.status === 201) resolve();
      else reject(problem === null ? serverUnreachable() : fromDocument(problem));
    };
    signal.addEventListener('abort', () => request.abort());
    const body = new FormData();
    body.append('file', file);
    request.send(body);
  });
}
