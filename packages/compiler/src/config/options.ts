import { z } from 'zod';
import type { Config } from '../../../runtime/src/config/define-config.js';
import { scaffoldOptions } from './scaffold-options.js';

export const DEFAULT_MAPPERS = ['**/*.mapper.{ts,mts,cts}'];

const SCHEMA_SOURCES = ['schema', 'migrations', 'url'] as const;

const text = z.string().min(1);

const database = z
  .strictObject({
    dialect: z.enum(['sqlite', 'postgres', 'mysql']).describe('The kind of database.'),
    schema: z.array(text).min(1).optional().describe('SQL files, loaded in order into an embedded database.'),
    migrations: text.optional().describe('A folder of Knex migrations, run in an embedded database.'),
    url: text.optional().describe('A live database, which is only ever read. "env:NAME" takes it from a variable.'),
  })
  .superRefine((given, context) => {
    const [first, ...others] = SCHEMA_SOURCES.filter((source) => given[source] !== undefined);
    for (const other of others) {
      const message = `'${first}' is set too, and the schema comes from only one of ${SCHEMA_SOURCES.join(', ')}`;
      context.addIssue({ code: 'custom', path: [other], message });
    }
  });

export const configOptions = z.strictObject({
  $schema: z.string().optional(),
  mappers: z
    .array(text)
    .min(1)
    .optional()
    .describe('Globs of the files that hold @Mapper interfaces. One that starts with ! excludes.'),
  xml: z.array(text).optional().describe('Globs of the XML files that mappers may refer to.'),
  tsconfig: text.optional().describe("The tsconfig that resolves the mappers' imports."),
  database: database.optional().describe('The database that statements are checked against.'),
  scaffold: scaffoldOptions.optional().describe('Options for `tybatis scaffold` and `tybatis migration`.'),
}) satisfies z.ZodType<Config>;

/** The config as JSON Schema, for completion in `tybatis.config.json`. */
export function configJsonSchema(): z.core.JSONSchema.BaseSchema {
  return {
    ...z.toJSONSchema(configOptions, { target: 'draft-7', io: 'input', unrepresentable: 'any' }),
    title: 'tybatis config',
  };
}
