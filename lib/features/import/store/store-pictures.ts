import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { storeImageFiles } from '#lib/storage/images/store-image.ts';
import { type NewItem, newItem } from '#lib/writes/editing/insert-items.ts';
import type { ImportPicture, ImportRow, ImportWarning } from '../import-source.ts';

export type ReadItem = NewItem & Pick<ImportRow, 'row' | 'id' | 'unstated' | 'exported'>;

function readPicture({ fileName, read }: ImportPicture): Promise<Buffer> {
  return read().catch((error: unknown) => {
    const code = errorCode(error);
    throw code === undefined
      ? error
      : new Problem('invalid', `${fileName} cannot be read (${code}).`);
  });
}

/** Writes a row's pictures to storage. A bad one gives a warning, and the row is kept. */
export async function storePictures(
  files: FileStore,
  { row, id, unstated, exported, draft, pictures }: ImportRow,
  onWarning: (warning: ImportWarning) => void,
): Promise<ReadItem> {
  const images: NewItem['images'] = [];
  for (const picture of pictures) {
    const { fileName } = picture;
    try {
      const image = await storeImageFiles(files, await readPicture(picture), fileName);
      images.push({ image, fileName });
    } catch (error) {
      if (!(error instanceof Problem) || error.kind === 'unavailable') throw error;
      onWarning({
        row,
        message: `${error.message} The item is stored without it.`,
        cause: 'refused picture',
      });
    }
  }
  return { row, id, unstated, exported, ...newItem(draft, images) };
}
