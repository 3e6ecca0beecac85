#!/usr/bin/env node
import nodeModule from 'node:module';
import { main } from './main.js';

// From Node 22, this saves compiling TypeScript itself on every run.
(nodeModule as { enableCompileCache?(): unknown }).enableCompileCache?.();

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void main(process.argv.slice(2)).then((status) => {
  // Exiting outright, once the output is out, because a config or a migration may have left a connection open.
  process.stdout.write('', () => process.stderr.write('', () => process.exit(status)));
});
