// Each bundler gets a plugin on its own hooks. Those that the unplugin library shares start too late in webpack, and
// can neither report several errors nor watch files in esbuild.
import { esbuildPlugin } from './esbuild.js';
import { rollupPlugin } from './rollup.js';
import { vitePlugin } from './vite.js';
import { webpackPlugin } from './webpack.js';

const esbuild = esbuildPlugin;
const rollup = rollupPlugin;
const vite = vitePlugin;
const webpack = webpackPlugin;

// The one form that serves default and named imports under every loader. Node finds the names only among constants.
export = { esbuild, rollup, vite, webpack };
