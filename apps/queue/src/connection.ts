import { InputError } from '@treemax/core';
import { Redis } from 'ioredis';
import { parseAddress } from './address.ts';

/** Redis is lost after this many unanswered pings in a row. A clock would blame Redis when this process is busy. */
const SILENT_BEATS = 10;
const BEAT_MILLISECONDS = 500;
/** Catches a main connection that dies while the heartbeat's still works. It leaves time to send a large tree. */
const COMMAND_MILLISECONDS = 60_000;

export interface Connection {
  readonly redis: Redis;
  /** Rejects once Redis is lost for good, or has refused a command. */
  readonly lost: Promise<never>;
  /** Takes the errors that no caller awaits. A lasting one, such as a refusal, ends the connection. */
  onError(error: Error): void;
}

/** Lends `work` a connection. Every fault of Redis, and five seconds of silence, end in an `InputError`. */
export async function withConnection(
  url: string,
  work: (connection: Connection) => Promise<void>,
): Promise<void> {
  const { host, database } = parseAddress(url);
  let connected = false;
  let over = false;
  let reason = '';
  let fail: (error: Error) => void = () => {};
  const lost = new Promise<never>((_, reject) => {
    fail = reject;
  });
  const gone = (why = reason || 'no answer'): InputError =>
    new InputError(
      connected
        ? `Lost Redis at ${host} (${why}). Finished runs are kept, so the same command resumes.`
        : `Cannot reach Redis at ${host} (${why}).`,
    );
  const explained = (error: Error): Error | undefined => {
    if (error.message === 'Command timed out') return gone();
    // A Redis that has just restarted answers LOADING.
    if (error.name !== 'ReplyError' || error.message.startsWith('LOADING')) return undefined;
    return new InputError(`Redis at ${host} refuses: ${error.message.replace(/\.? script: .*|\.$/, '')}.`);
  };
  const onError = (error: Error): void => {
    const fatal = explained(error);
    if (fatal) fail(fatal);
  };

  const redis = new Redis(url, {
    lazyConnect: true,
    // That check prints a warning of its own.
    enableReadyCheck: false,
    maxRetriesPerRequest: null,
    commandTimeout: COMMAND_MILLISECONDS,
    disconnectTimeout: 0,
    // BullMQ's own copy of the connection follows this too.
    retryStrategy: () => (connected && !over ? BEAT_MILLISECONDS : null),
  });
  const heart = redis.duplicate();
  for (const client of [redis, heart]) client.on('error', onError).on('end', () => fail(gone()));
  // Only a fault of the connection says why Redis is lost, and only until the connection is back.
  redis.on('error', (error: NodeJS.ErrnoException) => {
    reason = error.code ?? error.message;
  });
  redis.on('ready', () => {
    reason = '';
  });
  const beats = watchHeartbeat(heart, () => fail(gone()));
  try {
    // BullMQ needs INFO, and ioredis would go on in database 0 if it could not select another.
    const opening = [redis.info('server'), database > 0 && redis.select(database)];
    await Promise.race([lost, Promise.all(opening)]);
    connected = true;
    await Promise.race([lost, work({ redis, lost, onError })]);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw explained(Object(error)) ?? (redis.status === 'end' ? gone() : error);
  } finally {
    over = true;
    clearInterval(beats);
    for (const client of [redis, heart]) client.disconnect();
  }
}

function watchHeartbeat(heart: Redis, onSilence: () => void): NodeJS.Timeout {
  let silent = 0;
  const heard = (): void => {
    silent = 0;
  };
  return setInterval(() => {
    if (++silent > SILENT_BEATS) onSilence();
    else heart.ping().then(heard, (error) => error.name === 'ReplyError' && heard());
  }, BEAT_MILLISECONDS);
}
