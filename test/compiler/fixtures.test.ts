import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const FIXTURES = new URL('./fixtures/', import.meta.url);

// Each folder is a project, with the diagnostics that it must get in expected.txt.
test.each(readdirSync(FIXTURES))('%s', async (name) => {
  const folder = new URL(`${name}/`, FIXTURES);
  const project = new Project(folder);
  const lines = (await project.diagnostics()).map((line) => `${line.replaceAll(project.root, '.')}\n`);
  await expect(lines.join('')).toMatchFileSnapshot(fileURLToPath(new URL('expected.txt', folder)));
});
