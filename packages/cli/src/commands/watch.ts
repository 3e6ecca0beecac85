import { once } from 'node:events';
import { LiveProject } from '../../../compiler/src/watch/live-project.js';
import { Watcher } from '../../../compiler/src/watch/watcher.js';
import { EXIT, type ExitStatus } from '../command.js';
import { printFailure } from '../report.js';
import { interruption, paint, print } from '../terminal.js';
import { type GenerateCall, printResult, showProgress } from './generate.js';

// Editors match these two lines to know when a run starts and ends.
const STARTED = 'Generating...';
const ENDED = 'Watching for changes.';

export async function runWatch(call: GenerateCall): Promise<ExitStatus> {
  const interrupted = once(interruption(), 'abort');
  const announce = (line: string): void => {
    if (!call.json) print(paint('gray', line));
  };
  let startedAt = 0;
  const watcher = new Watcher(new LiveProject({ ...call, onProgress: showProgress }), {
    onStart() {
      startedAt = performance.now();
      announce(STARTED);
    },
    onResult(result) {
      printResult(result, call, startedAt);
      announce(ENDED);
    },
    onFailure(error) {
      printFailure(error, call.json);
      announce(ENDED);
    },
  });
  await interrupted;
  await watcher.close();
  return EXIT.ok;
}
