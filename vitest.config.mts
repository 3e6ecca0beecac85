import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import manifest from './package.json' with { type: 'json' };

// Tests import `tybatis` by its public names, which resolve to the source that each export is built from. The compiler
// and the scaffolder come from dist/, because loading their source again for each test file takes minutes in all.
const alias = Object.entries(manifest.exports)
  .filter(([, target]) => /^\.\/dist\/(?!compiler|scaffold)/.test(target))
  .map(([subpath, target]) => ({
    find: new RegExp(`^tybatis${subpath.slice(1)}$`),
    replacement: fileURLToPath(new URL(target.replace('dist', 'packages').replace(/\.js$/, '.ts'), import.meta.url)),
  }));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', '**/.tmp/**'],
    testTimeout: 120_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    server: { deps: { external: [/\/dist\/(?:compiler|scaffold)\//] } },
  },
});
