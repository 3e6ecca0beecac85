import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../support/project.js';
import { apiReport } from './api-report.js';

test('api-report.md is current: if the change is meant, run `npm run api`', async () => {
  await expect(apiReport()).toMatchFileSnapshot(join(ROOT, 'api-report.md'));
});
