import { open } from 'node:fs/promises';

/** A file that can be read at any position. */
export interface OpenFile extends AsyncDisposable {
  size: number;
  /** Gives fewer bytes only if the file ends first. */
  readAt: (position: number, length: number) => Promise<Buffer>;
}

export async function openFile(file: string): Promise<OpenFile> {
  await using onFailure = new AsyncDisposableStack();
  const handle = onFailure.use(await open(file));
  const { size } = await handle.stat();

  async function readAt(position: number, length: number): Promise<Buffer> {
    const bytes = Buffer.allocUnsafe(length);
    let filled = 0;
    while (filled < length) {
      const { bytesRead } = await handle.read(bytes, filled, length - filled, position + filled);
      if (bytesRead === 0) break;
      filled += bytesRead;
    }
    return bytes.subarray(0, filled);
  }

  onFailure.move();
  return { size, readAt, [Symbol.asyncDispose]: () => handle.close() };
}
