import { posix } from 'node:path';

/** Node and a user's compiler know nothing of `@raildeal/NAME`, so built code names each lib by its path from `file`. */
export function withLibPaths(code, file) {
  const pathTo = (lib) => posix.relative(`/${posix.dirname(file)}`, `/libs/${lib}/src/index.js`);
  return code.replaceAll(/['"]@raildeal\/(\w+)['"]/g, (_, lib) => `'./${pathTo(lib)}'`);
}
