import { z } from 'zod';
import {
  SCAFFOLD_METHODS,
  type ScaffoldOptions,
  type ScaffoldPlugin,
} from '../../../runtime/src/config/scaffold-types.js';

export type { ScaffoldOptions } from '../../../runtime/src/config/scaffold-types.js';

const name = z.string().min(1);
const identifier = z.string().regex(/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u, 'Expected a TypeScript identifier');
const exported = z.string().regex(/^.+#[\p{ID_Start}_$][\p{ID_Continue}$]*$/u, "Expected 'module#name'");
const isFunction = (value: unknown): boolean => typeof value === 'function';

const column = z.strictObject({
  name: identifier.optional().describe("The property's name."),
  type: name.optional().describe("The property's type, without `| null`: TypeScript, or 'module#name' to import one."),
  handler: exported.optional().describe("A type handler, as 'module#name'."),
});

const shared = {
  columns: z.record(name, column).optional().describe('Overrides, by column name.'),
  ignoreColumns: z.array(name).optional().describe('Columns to leave out. `*` matches any characters.'),
  methods: z.partialRecord(z.enum(SCAFFOLD_METHODS), z.boolean()).optional().describe('False switches a method off.'),
  methodNames: z.enum(['plain', 'extended']).optional().describe("`extended` puts the model's name in each method's."),
  rootInterface: exported.optional().describe("An interface that mappers extend, as 'module#name'."),
  rootModel: exported.optional().describe("An interface that models extend, as 'module#name'."),
  separateBlobs: z.boolean().optional().describe('False keeps large-object columns in lists.'),
  trimStrings: z.boolean().optional().describe('Trim white space from text, as it is read and written.'),
  zod: z.boolean().optional().describe('Write a zod schema for each model.'),
};

const plugin = z.strictObject({
  model: z.custom<NonNullable<ScaffoldPlugin['model']>>(isFunction, 'Expected a function').optional(),
  source: z.custom<NonNullable<ScaffoldPlugin['source']>>(isFunction, 'Expected a function').optional(),
});

export const scaffoldOptions: z.ZodType<ScaffoldOptions> = z.strictObject({
  ...shared,
  include: z.array(name).optional().describe('Tables to scaffold. `*` matches any characters.'),
  exclude: z.array(name).optional().describe('Tables to leave out. `*` matches any characters.'),
  schemas: z.record(name, z.string()).optional().describe('The schemas to scaffold, each with its sub-folder.'),
  tables: z
    .record(name, z.strictObject({ ...shared, model: identifier.optional().describe("The model's name.") }))
    .optional()
    .describe('Options for single tables, by name.'),
  plugins: z.array(plugin).optional().describe('Hooks that change a model or its source before it is written.'),
  models: z.array(name).optional().describe('Globs of the files in which `tybatis migration` looks for @Table models.'),
  migrations: name.optional().describe('The Knex folder for `tybatis migration`, when the database is given by url.'),
});
