import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { cssFallbacks } from './css-fallbacks.ts';
import { translations } from './translations.ts';

const libs = fileURLToPath(new URL('../../libs', import.meta.url));

export default defineConfig({
  // Relative, so that one build serves under any path. The server writes that into index.html.
  base: './',
  plugins: [translations(), react()],
  resolve: { alias: [{ find: /^@raildeal\/(\w+)$/, replacement: `${libs}/$1/src/index.ts` }] },
  // HiGHS imports these only when it runs under Node.
  worker: { format: 'es', rolldownOptions: { external: [/^node:/] } },
  css: { postcss: { plugins: [cssFallbacks] } },
  build: {
    // The browsers of 2021. public/old-browsers.js turns older ones away.
    target: ['safari15', 'ios15', 'chrome88', 'firefox89'],
    outDir: '../../dist/web',
    emptyOutDir: true,
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    license: { fileName: 'licenses.md' },
    rolldownOptions: {
      // The pages never load HiGHS, but the bundler reads it on its way through the model's index.
      external: ['node:module'],
      // On a slow laptop these would fill the first start with advice meant for developers.
      checks: { bundlerTimings: false },
      // A page that takes one function from a lib must not get zod and jstat through the lib's index.
      treeshake: { moduleSideEffects: [{ test: /[\\/]libs[\\/]\w+[\\/]src[\\/]/, sideEffects: false }] },
    },
  },
});
