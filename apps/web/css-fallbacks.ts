import type { CSSOptions } from 'vite';

type Plugin = NonNullable<Exclude<CSSOptions['postcss'], string | undefined>['plugins']>[number];

const COLOR = String.raw`(var\([^()]+\)|[#\w]+)`;
const MIX = new RegExp(String.raw`color-mix\(\s*in \w+,\s*${COLOR} ([\d.]+)%,\s*${COLOR}\s*\)`, 'g');

/** What to write instead, in a browser that fails the test. */
const FALLBACKS = [
  {
    test: '(color: color-mix(in srgb, red, red))',
    uses: /color-mix\(/,
    instead: (value: string) =>
      value.replace(MIX, (_, first: string, share: string, second: string) =>
        Number(share) >= 50 ? first : second,
      ),
  },
  {
    test: '(height: 1dvh)',
    uses: /\d[dsl]vh\b/,
    instead: (value: string) => value.replace(/(\d)[dsl]vh\b/g, '$1vh'),
  },
];

/**
 * Lowers what the build's own targets cannot. A colour mixed from variables is found wanting only when it is
 * used, too late for an earlier declaration to stand in, and an SVG shape is then drawn black.
 */
export const cssFallbacks: Plugin = {
  postcssPlugin: 'fallbacks',
  Once(root, { AtRule }) {
    root.walkDecls((declaration) => {
      for (const { test, uses, instead } of FALLBACKS.filter(({ uses }) => uses.test(declaration.value))) {
        const value = instead(declaration.value);
        if (uses.test(value))
          throw declaration.error('Write this as color-mix(in srgb, A 50%, B), which has a fallback.');
        const fallback = new AtRule({ name: 'supports', params: `not ${test}` });
        declaration.parent!.append(fallback.append(declaration.clone({ value })));
      }
    });
  },
};
