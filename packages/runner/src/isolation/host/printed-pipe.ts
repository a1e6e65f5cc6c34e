import { closeSync, constants, readSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { realPipes } from '../protocol/real-pipes.ts';

/** At least what a pipe holds, so that one read empties it. */
const BUFFER_BYTES = 2 ** 20;
const QUIET_MILLISECONDS = 20;

export interface PrintedPipe {
  /** The descriptor for the child's standard output. */
  readonly write: number;
  /** Passes on all that has been printed so far. */
  drain(): void;
  close(): void;
}

/**
 * A real pipe for what a foreign strategy prints, if one can be made. It is polled: a stream would close its
 * descriptor behind the back of a worker thread, which would then close that number again as it ends.
 */
export function printedPipe(onText: (text: string) => void): PrintedPipe | undefined {
  const [pipe] = realPipes(1, constants.O_NONBLOCK) ?? [];
  if (!pipe) return undefined;
  const buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  const decoder = new StringDecoder();
  let timer: NodeJS.Timeout | undefined = setTimeout(drain, QUIET_MILLISECONDS).unref();

  function drain(): void {
    if (!timer) return;
    let length = 0;
    try {
      length = readSync(pipe.read, buffer);
    } catch (error) {
      if (Object(error).code !== 'EAGAIN') throw error;
    }
    clearTimeout(timer);
    timer = setTimeout(drain, length > 0 ? 1 : QUIET_MILLISECONDS).unref();
    if (length > 0) onText(decoder.write(buffer.subarray(0, length)));
  }

  function close(): void {
    drain();
    clearTimeout(timer);
    timer = undefined;
    closeSync(pipe.read);
    closeSync(pipe.write);
  }

  return { write: pipe.write, drain, close };
}
