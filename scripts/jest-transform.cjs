const swc = require('@swc/jest');
const { expandMacros, usesMacros } = require('./expand-macros.cjs');

/** @swc/jest, after Lingui's macros in the few files that have them. */
exports.createTransformer = (options) => {
  const compiler = swc.createTransformer(options);
  return {
    ...compiler,
    process: (source, file, config) =>
      compiler.process(usesMacros(source) ? expandMacros(source, file).code : source, file, config),
  };
};
