import type { OpenFile } from './open-file.ts';

export type Content = Buffer | AsyncIterable<Uint8Array>;

export interface StreamedFile {
  size: number;
  chunks: AsyncIterable<Buffer>;
}

/** Files in a folder or in a bucket. A key is a relative path, with `/` between folders. */
export interface FileStore {
  /** The file's path or `s3://` address, for telling the user. */
  locate: (key: string) => string;
  has: (key: string) => Promise<boolean>;
  read: (key: string) => Promise<Buffer | undefined>;
  /** Fails with ENOENT if there is no such file. */
  stream: (key: string) => AsyncIterable<Buffer>;
  /** Fails with ENOENT if there is no such file. */
  open: (key: string) => Promise<OpenFile>;
  /** A local path to the file, for readers that need one. A remote file is copied to `scratch`. */
  onDisk: (key: string, scratch: string) => Promise<string>;
  /** Atomic and durable: on success the file survives a power cut, and on failure none is written. */
  write: (key: string, content: Content, signal?: AbortSignal) => Promise<void>;
  remove: (key: string) => Promise<void>;
  removeFolder: (folder: string) => Promise<void>;
  /** The keys of all files, or of those below a folder, in no particular order. */
  keys: (folder?: string) => AsyncIterable<string>;
}
