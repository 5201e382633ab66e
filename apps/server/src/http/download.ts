import { StreamableFile } from '@nestjs/common';
import { create as contentDisposition } from 'content-disposition';

export const MEDIA_TYPES = {
  csv: 'text/csv; charset=utf-8',
  json: 'application/json; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
} as const;

/** A file to save. `title` may be a user's text: it is cut down to what every file system takes. */
export function download(
  bytes: Uint8Array,
  title: string,
  extension: keyof typeof MEDIA_TYPES,
): StreamableFile {
  const name = title.replace(/[^\p{L}\p{M}\p{N}]+/gu, '-').replace(/^-|-$/g, '') || 'raildeal';
  return new StreamableFile(bytes, {
    type: MEDIA_TYPES[extension],
    disposition: contentDisposition(`${[...name].slice(0, 80).join('')}.${extension}`),
  });
}

/** JSON that a worker has already encoded, which spares the main thread the work. */
export const encodedJson = (bytes: Uint8Array): StreamableFile =>
  new StreamableFile(bytes, { type: MEDIA_TYPES.json });
