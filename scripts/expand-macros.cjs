const { transformSync } = require('@babel/core');

const usesMacros = (source) => /from '@lingui\/\w+\/macro'/.test(source);

/** Turns Lingui's macros into calls, and leaves the types and the JSX to the faster compiler that follows. */
function expandMacros(source, filename, options = {}) {
  const { code, map } = transformSync(source, {
    filename,
    babelrc: false,
    configFile: false,
    retainLines: true,
    parserOpts: { plugins: filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'] },
    plugins: [[require.resolve('@lingui/babel-plugin-lingui-macro'), options]],
  });
  return { code, map };
}

module.exports = { usesMacros, expandMacros };
