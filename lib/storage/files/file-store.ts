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
  /** A path for readers that need one. If that takes a copy, it is made in `scratch`. */
  onDisk: (key: string, scratch: string) => Promise<string>;
  /** Once this resolves the file is whole, and survives a power cut. If it fails, there is none. */
  write: (key: string, content: Content, signal?: AbortSignal) => Promise<void>;
  remove: (key: string) => Promise<void>;
  removeFolder: (folder: string) => Promise<void>;
  /** Of all the files, or of those below a folder, in no particular order. */
  keys: (folder?: string) => AsyncIterable<string>;
}
