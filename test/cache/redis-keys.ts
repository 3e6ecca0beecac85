import { randomBytes } from 'node:crypto';
import { createClient } from 'redis';
import { afterAll } from 'vitest';
import { serverUrl } from '../support/databases.js';

export const REDIS = serverUrl('redis');

const OWN = `tybatis-test-${randomBytes(6).toString('hex')}`;
let count = 0;

/** A key prefix that nothing else uses. Its keys are removed when the test file ends. */
export const freshPrefix = () => `${OWN}:${count++}:`;

afterAll(async () => {
  if (!REDIS) return;
  const client = await createClient({ url: REDIS }).connect();
  for await (const keys of client.scanIterator({ MATCH: `${OWN}:*` })) if (keys.length > 0) await client.del(keys);
  await client.close();
});
