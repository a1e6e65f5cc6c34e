// The pages are built once, into a renderer that `writeSite` later calls with the results at hand.
import { defineConfig } from 'astro/config';
import { bundleAsText } from './scripts/bundle-as-text.ts';
import { noteBundledPackages } from './scripts/licences.ts';
import { quickSuite } from './scripts/quick-suite.ts';
import { renderer } from './scripts/renderer-adapter.ts';

export default defineConfig({
  output: 'server',
  adapter: renderer(),
  // Astro's own rule drops the space between a line of text and a link on the next line.
  compressHTML: true,
  build: { assets: 'assets', serverEntry: 'index.js', inlineStylesheets: 'never' },
  image: { service: { entrypoint: 'astro/assets/services/noop' } },
  vite: {
    build: { assetsInlineLimit: 0 },
    plugins: [noteBundledPackages, bundleAsText],
    worker: { format: 'es', plugins: () => [noteBundledPackages, quickSuite] },
    // The scores are those of the installed packages. Everything else is bundled.
    ssr: { noExternal: true, external: ['@treemax/core', '@treemax/results'] },
    // In the browser, scripts find each other relative to themselves, under whatever path they are served.
    experimental: { renderBuiltUrl: (_file, { ssr }) => (ssr ? undefined : { relative: true }) },
  },
});
