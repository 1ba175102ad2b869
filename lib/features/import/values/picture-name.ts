export const PICTURE_EXTENSION = /\.(?:jpe?g|jfif|png|gif|webp|avif|hei[cf]|tiff?)$/i;

export function hasPictureExtension(name: string): boolean {
  return PICTURE_EXTENSION.test(name);
}
