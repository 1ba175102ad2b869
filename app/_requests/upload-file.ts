import type { ProblemDocument } from '#lib/basics/errors/problem-document.ts';
import type { Progress } from '#lib/basics/progress.ts';
import { fromDocument, serverUnreachable } from './call-route.ts';

/** Posts a file or a form. Uses XMLHttpRequest, because `fetch` does not report upload progress. */
export function upload<Value>(
  url: string,
  body: Blob | FormData,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'json';
    request.upload.onprogress = ({ loaded, total }) => onProgress({ done: loaded, total });
    const abort = (): void => request.abort();
    request.onloadend = () => {
      signal.removeEventListener('abort', abort);
      const problem = request.response as ProblemDocument | null;
      if (request.status === 201) resolve(request.response as Value);
      else reject(problem === null ? serverUnreachable() : fromDocument(problem));
    };
    signal.addEventListener('abort', abort);
    request.send(body);
  });
}

/** Posts one file as the part `file`. */
export function uploadFile(
  url: string,
  file: File,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
): Promise<unknown> {
  const form = new FormData();
  form.append('file', file);
  return upload(url, form, onProgress, signal);
}
