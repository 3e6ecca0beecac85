import { z } from 'zod';
import { didYouMean, type Problem, type Report } from '../model/problem.js';
import type { SourceFiles } from '../read/source-files.js';
import { locateSetting } from './locate.js';
import { configJsonSchema, configOptions } from './options.js';

type Path = readonly PropertyKey[];

const MAX_PROBLEMS = 50;

/** Gives the settings, or reports everything that is wrong with them. */
export function validateConfig(
  value: unknown,
  file: string,
  files: SourceFiles,
  report: Report,
): z.infer<typeof configOptions> | undefined {
  const parsed = configOptions.safeParse(value, { reportInput: true });
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.flatMap((issue) =>
    issue.code === 'unrecognized_keys' ? issue.keys.map((key) => unknownKey(issue.path, key)) : [wrongValue(issue)],
  );
  for (const { path, part, ...problem } of faults.slice(0, MAX_PROBLEMS))
    report({ ...problem, at: locateSetting(file, files, path, part) });
  return undefined;
}

interface Fault extends Omit<Problem, 'at'> {
  path: Path;
  part: 'key' | 'value';
}

function unknownKey(parent: Path, key: string): Fault {
  const path = [...parent, key];
  const home = keysAt(parent).find((sibling) => keysAt([...parent, sibling]).includes(key));
  return {
    code: 'TB1803',
    path,
    part: 'key',
    message: `There is no setting ${nameOf(path)}.`,
    suggestion: home ? `Move it into ${nameOf([...parent, home])}.` : didYouMean(key, keysAt(parent)),
  };
}

function keysAt(path: Path): string[] {
  let schema: z.core.JSONSchema._JSONSchema | undefined = configJsonSchema();
  for (const step of path) {
    if (typeof schema !== 'object') break;
    schema = schema.properties?.[String(step)] ?? schema.additionalProperties;
  }
  return Object.keys((typeof schema === 'object' && schema.properties) || {}).filter((key) => key !== '$schema');
}

/** A value is never quoted, since it may be a password in the wrong place. */
function wrongValue(issue: z.core.$ZodIssue): Fault {
  const { path, input } = issue;
  const fault = (complaint: string, suggestion?: string): Fault => ({
    code: 'TB1804',
    path,
    part: 'value',
    message: `${path.length > 0 ? nameOf(path) : 'The config'} ${complaint}.`,
    suggestion,
  });
  switch (issue.code) {
    case 'invalid_value': {
      const choices = issue.values.map(String);
      if (input === undefined) return fault('is missing', didYouMean('', choices));
      return fault(`must be one of ${choices.join(', ')}`, suggestChoice(input, choices));
    }
    case 'invalid_type': {
      if (input === undefined) return fault('is missing');
      const wrap = issue.expected === 'array' && typeof input === 'string' ? 'Put it in square brackets.' : undefined;
      return fault(`must be ${withArticle(issue.expected)}, not ${kindOf(input)}`, wrap);
    }
    case 'too_small':
      return fault('must not be empty');
    default:
      return fault(`is not valid: ${issue.message.replace(/^./, (first) => first.toLowerCase())}`);
  }
}

const OTHER_NAMES = new Map([
  ['pg', 'postgres'],
  ['mariadb', 'mysql'],
  ['better-sqlite3', 'sqlite'],
]);

function suggestChoice(input: unknown, choices: string[]): string | undefined {
  return typeof input === 'string' ? didYouMean(OTHER_NAMES.get(input.toLowerCase()) ?? input, choices) : undefined;
}

function nameOf(path: Path): string {
  return `'${z.core.toDotPath(path)}'`;
}

function kindOf(value: unknown): string {
  return value === null ? 'null' : withArticle(Array.isArray(value) ? 'array' : typeof value);
}

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
