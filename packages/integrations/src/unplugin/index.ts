// Each bundler gets a plugin on its own hooks. Those that the unplugin library shares start too late in webpack, and
// can neither report several errors nor watch files in esbuild.
import { esbuild } from './esbuild.js';
import { rollup } from './rollup.js';
import { vite } from './vite.js';
import { webpack } from './webpack.js';

export type { PluginOptions } from './options.js';
export { esbuild, rollup, vite, webpack };

export default { esbuild, rollup, vite, webpack };
