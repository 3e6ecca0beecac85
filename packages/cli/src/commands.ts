import { type Command, defineCommand, UsageError } from './command.js';

// Each command loads its code when it runs, so that none waits for another's, and help waits for none.

const config = { value: 'FILE', short: 'c', summary: 'Use this config instead of the nearest tybatis.config.*' };
const json = { summary: 'Print only the diagnostics, as a JSON array' };
const out = { value: 'DIR', short: 'o', required: true, summary: 'The folder to write the mappers to' } as const;

const generate = defineCommand({
  name: 'generate',
  summary: 'Check each x.mapper.ts and write x.mapper.gen.ts',
  description: `Checks each mapper's signatures against its SQL, and the SQL against the schema when the config names one.
A file with errors keeps its previous output.`,
  options: {
    watch: { short: 'w', summary: 'Keep running, and generate again after each change' },
    check: { summary: 'Write nothing, and fail when the output is stale' },
    json,
    'no-database': { summary: 'Skip the schema check; the output is the same' },
    config,
  },
  examples: [
    ['generate', 'Generate once'],
    ['generate --watch', 'Follow mappers, types, XML, the schema and the config'],
    ['generate --check --json', 'In CI, with diagnostics for a program to read'],
  ],
  async run({ watch, check, json, config, ...values }) {
    if (watch && check) throw new UsageError('--watch and --check cannot be combined.');
    const options = { check, json, config, database: !values['no-database'] };
    return watch
      ? (await import('./commands/watch.js')).runWatch(options)
      : (await import('./commands/generate.js')).runGenerate(options);
  },
});

const init = defineCommand({
  name: 'init',
  summary: 'Add a config, an example mapper and a script to this project',
  description: `Writes tybatis.config.json and an example mapper, and adds a script to package.json.
Whatever is there already is left as it is.`,
  options: {},
  examples: [['init', 'Set up the project in this folder']],
  run: async () => (await import('./commands/init.js')).runInit(),
});

const importXml = defineCommand({
  name: 'import',
  summary: 'Write a typed mapper for each MyBatis 3 or iBATIS 2 XML file',
  description: `Writes a *.mapper.ts for each XML file, bound to it by @Xml. Each FILE is a file, a folder or a glob.
The XML, and any mapper that exists already, are left as they are.`,
  operand: { name: 'FILE', many: true },
  options: { out, 'no-database': { summary: 'Infer types from the XML alone' }, json, config },
  examples: [
    ['import UserMapper.xml --out src/mappers', 'Import one file'],
    ['import resources/mappers --out src/mappers', 'Import a folder'],
  ],
  async run({ out, json, config, ...values }, files) {
    const { runImport } = await import('./commands/import.js');
    return runImport({ files, out, config, database: !values['no-database'] }, json);
  },
});

const scaffold = defineCommand({
  name: 'scaffold',
  summary: "Write a model and a mapper for each of the database's tables",
  description: `Writes a *.mapper.ts for each table of the database that the config names.
Running it again replaces what it generated and keeps what you added.`,
  options: {
    out,
    tables: { value: 'a,b', short: 't', summary: 'Only these tables' },
    'dry-run': { summary: 'Say what would change, and write nothing' },
    json,
    config,
  },
  examples: [
    ['scaffold --out src/mappers', 'Every table'],
    ['scaffold --out src/mappers --tables film,actor --dry-run', 'Preview two tables'],
  ],
  async run({ out, json, config, ...values }) {
    const tables = values.tables?.split(',').flatMap((table) => table.trim() || []);
    if (tables?.length === 0) throw new UsageError('--tables names no table.');
    const { runScaffold } = await import('./commands/scaffold.js');
    return runScaffold({ out, tables, config, dryRun: values['dry-run'] }, json);
  },
});

const migration = defineCommand({
  name: 'migration',
  summary: 'Write the next Knex migration from the @Table models',
  description: `Compares the @Table models with the schema that the migrations build, and writes the difference.
Drops and narrowing changes are listed, never written.`,
  operand: { name: 'NAME' },
  options: { json, config },
  examples: [['migration add_user_email', 'Write a migration whose name ends in add_user_email']],
  run: async ({ json, config }, [name]) =>
    (await import('./commands/migration.js')).runMigration({ name, config }, json),
});

export const COMMANDS: readonly Command[] = [generate, init, importXml, scaffold, migration];
