import { ts } from 'ts-morph';
import type { Problem } from '../model/problem.js';
import type { Location } from '../model/source-text.js';
import { hideSecrets } from './secrets.js';

type Evaluated = { value: unknown } | { problem: Problem };

/** Parses a JSON config, or runs one that is code and takes its default export. */
export async function evaluateConfig(file: string, text: string): Promise<Evaluated> {
  return file.endsWith('.json') ? parseJson(file, text) : runModule(file, text);
}

function parseJson(file: string, text: string): Evaluated {
  try {
    return { value: JSON.parse(text) };
  } catch (error) {
    // JSON.parse quotes the text in its messages, and often gives no position.
    const [, reason = 'it has a comment, a trailing comma or no value', position] =
      /^([^"]*?)(?: in| after)? JSON at position (\d+)/.exec(String((error as Error).message)) ?? [];
    const found = syntaxError(file, text) ?? {
      reason,
      at: { file, offset: Number(position ?? Math.max(0, text.search(/,\s*[\]}]|^\s*\/[/*]/m))), length: 1 },
    };
    return broken(`The config is not valid JSON: ${found.reason}`, found.at);
  }
}

async function runModule(file: string, text: string): Promise<Evaluated> {
  const invalid = syntaxError(file, text);
  if (invalid) return broken(`The config has a syntax error: ${invalid.reason}`, invalid.at);
  const { createJiti } = await import('jiti');
  // Nothing is cached: a watcher must see each edit, and a copy on disk could hold a password.
  const jiti = createJiti(file, { moduleCache: false, fsCache: false, interopDefault: false });
  try {
    const exports = Object(await jiti.evalModule(text, { filename: file, async: true, forceTranspile: true }));
    if ('default' in exports) return { value: await exports.default };
    if (!exports.__esModule && Object.keys(exports).length > 0) return { value: exports };
    return broken(
      'The config has no default export',
      { file, offset: 0, length: 0 },
      'Write `export default { ... }`.',
    );
  } catch (error) {
    const reason = (error instanceof Error ? error.message : String(error)).split('\n', 1)[0];
    return broken(`The config failed to load: ${reason}`, thrownAt(error, file, text));
  }
}

function broken(message: string, at: Location, suggestion?: string): Evaluated {
  return { problem: { code: 'TB1802', at, message: hideSecrets(message).replace(/\.?$/, '.'), suggestion } };
}

function syntaxError(file: string, text: string): { reason: string; at: Location } | undefined {
  try {
    const first = file.endsWith('.json')
      ? ts.parseConfigFileTextToJson(file, text).error
      : ts.transpileModule(text, { fileName: file, reportDiagnostics: true }).diagnostics?.[0];
    if (!first) return undefined;
    const at = { file, offset: first.start ?? 0, length: first.length ?? 0 };
    return { reason: ts.flattenDiagnosticMessageText(first.messageText, ' '), at };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { reason: 'it is nested too deeply', at: { file, offset: 0, length: 0 } };
  }
}

/** The line of the config that threw. Transpiling keeps lines, but not columns. */
function thrownAt(error: unknown, file: string, text: string): Location {
  const frame = (error instanceof Error && error.stack?.split(`${file}:`)[1]) || '';
  const lines = text.split('\n').slice(0, Number.parseInt(frame, 10) || 1);
  const code = lines.at(-1)?.trimStart() ?? '';
  return { file, offset: lines.join('\n').length - code.length, length: code.length };
}
