// The entry point of the child, the process that holds one strategy module. It answers each task with one `Reply`.
import { Worker } from 'node:worker_threads';
import { InputError, RuleError, VerificationError } from '@treemax/core';
import { UnexplainedFailure } from '../protocol/failure.ts';
import { languageOf } from '../protocol/languages.ts';
import { groupOf, OUT_OF_MEMORY, type Reply, type Request, type Startup } from '../protocol/messages.ts';
import { type LoadedModule, loadStrategies } from './load-strategies.ts';
import { handlerOf } from './tasks.ts';
import { thrownFailure } from './thrown.ts';

const LARGE_BYTES = 2 ** 29;
/** How long pending writes get at the end, if a timer or a program that ignores its input keeps this process alive. */
const LINGER_MILLISECONDS = 500;

const startup: Startup = JSON.parse(process.argv[2]);
const parent = Number(process.argv[3]);
const language = languageOf(startup.entry);
const isForeign = language !== 'javascript';
const killGroup = (): void => void process.kill(groupOf(process.pid), 'SIGKILL');
// A strategy must not be able to send messages, so that every message to the host is a reply.
const send = process.send?.bind(process) as (reply: Reply) => void;
process.send = undefined;

// The real standard error is reserved for Node, whose last message says why the process died.
const { stdout } = process;
// A strategy never yields, so queued output would pile up in its memory and be lost when it is stopped.
Reflect.get(stdout, '_handle')?.setBlocking(true);
process.stderr.write = stdout.write.bind(stdout);
process.on('disconnect', killGroup);
// Slurm and systemd send this to every process of a job. It is for the command, which then ends this one.
process.on('SIGTERM', () => {});
// What a strategy leaves running after `explore` has returned can make no move, and must not fail the next run.
process.on('uncaughtException', () => {});

const memoryLimit = new Float64Array(new SharedArrayBuffer(8)).fill(Number.POSITIVE_INFINITY);
const watchdog = new Worker(new URL('./watchdog.cjs', import.meta.url), {
  workerData: { memoryLimit, lastWords: OUT_OF_MEMORY, parent, group: groupOf(process.pid), isForeign },
});

let loading: Promise<LoadedModule> | undefined;

process.on('message', async (request: Request) => {
  if (request === 'end') return end();
  const { task, input, memory } = request;
  memoryLimit[0] = memory;
  try {
    const handle = await handlerOf(task);
    loading ??= loadStrategies(startup);
    const output = await handle(await loading, input as never);
    if (process.memoryUsage.rss() > LARGE_BYTES) collectGarbage();
    send({ output });
  } catch (error) {
    send(replyTo(error instanceof UnexplainedFailure ? await error.explained : error));
  }
});

/** Lets the strategy end as it would on its own: its files are flushed, and its exit handlers run. */
async function end(): Promise<void> {
  // This handler is the last, and ends whatever the strategy has left running.
  process.on('exit', killGroup);
  if (isForeign) (await import('./foreign/load.ts')).hangUp();
  watchdog.unref();
  process.channel?.unref();
  // The Python client is known to exit, and so gets all the time that the host allows.
  if (language !== 'python') setTimeout(process.exit, LINGER_MILLISECONDS).unref();
}

/** Sending copies the output twice. After a large game, freeing the game's own memory first makes room for that. */
function collectGarbage(): void {
  process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
  const collect = process.getBuiltinModule('node:vm').runInNewContext('gc');
  // Array buffers are freed in the background, and a second collection waits for that.
  collect();
  collect();
}

function replyTo(error: unknown): Reply {
  if (error instanceof InputError) return { error: 'InputError', message: error.message };
  if (error instanceof VerificationError) return { error: 'VerificationError', message: error.message };
  if (error instanceof RuleError) return { failure: { kind: error.rule, message: error.message } };
  const failure = thrownFailure(error);
  if (/ENXIO.*\/dev\/std(out|err)/.test(failure.message))
    failure.message +=
      '. treemax gives it a socket for its output, which cannot be opened by name. Use console.error.';
  return { failure: failure.entry, trace: failure.trace };
}
