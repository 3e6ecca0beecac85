// One of the processes that share a Redis store in model.test.ts.
import createKnex from 'knex';
import { createClient } from 'redis';
import { createSession } from 'tybatis';
import { redisStore } from 'tybatis/redis';
import { runModel } from './model.js';

const { config, redis, prefix, module, seed, steps } = JSON.parse(process.argv[2]!);
const client = await createClient({ url: redis }).connect();
const knex = createKnex(config);
const cached = createSession({ knex, cache: { store: redisStore(client, { prefix, timeoutMs: 30_000 }) } });
const result = await runModel(await import(module), cached, createSession({ knex, cache: false }), seed, steps);
console.log(JSON.stringify(result));
await Promise.all([knex.destroy(), client.close()]);
