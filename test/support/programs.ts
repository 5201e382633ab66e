import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** A program's path, looking first in `folders` and then on PATH. */
export function findProgram(name: string, folders: string[] = []) {
  const places = [...folders, ...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return places.map((folder) => join(folder, name)).find((path) => existsSync(path));
}
