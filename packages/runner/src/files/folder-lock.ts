// Each process first creates its own lock file and only then looks for others, so two can never both proceed.
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@treemax/core';
import { attempt, makeFolder } from './files.ts';

const LOCK_NAME = /^\.treemax-lock-(\d+)-[\da-f]{8}-(.*)$/;
const HOST = encodeURIComponent(hostname());
/** We cannot see whether a process on another machine is alive, so locks are renewed, and an old one counts as stale. */
const RENEW_MILLISECONDS = 10_000;
const STALE_MILLISECONDS = 120_000;
/** Two processes that start together both withdraw. After a random wait, one of them wins a later try. */
const TRIES = 4;

const ownLocks = new Set<string>();

/** Runs `work` as the only writer of the folder, which is created if needed. The lock of a dead process is ignored. */
export async function holdingFolder<T>(folder: string, work: () => T | Promise<T>): Promise<T> {
  makeFolder(folder);
  const name = `.treemax-lock-${process.pid}-${randomUUID().slice(0, 8)}-${HOST}`;
  const lock = join(folder, name);
  const renewal = setInterval(() => utimes(lock, new Date(), new Date(), () => {}), RENEW_MILLISECONDS);
  ownLocks.add(name);
  try {
    for (let tries = 1; ; tries++) {
      attempt('write', folder, () => writeFileSync(lock, ''));
      const rival = readdirSync(folder).find((other) => other !== name && standsInTheWay(folder, other));
      if (rival === undefined) return await work();
      rmSync(lock);
      if (tries === TRIES)
        throw new InputError(
          `Another treemax is writing to ${folder}; wait for it, or choose another folder with --out. If none is running, delete ${join(folder, rival)}.`,
        );
      await sleep(50 * Math.random());
    }
  } finally {
    clearInterval(renewal);
    ownLocks.delete(name);
    rmSync(lock, { force: true });
  }
}

/** Whether the file is the lock of a live process. The lock of a dead process is deleted. */
function standsInTheWay(folder: string, name: string): boolean {
  const [, pid, host] = LOCK_NAME.exec(name) ?? [];
  if (pid === undefined) return false;
  const path = join(folder, name);
  const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
  const held = host === HOST ? isHeldHere(name, Number(pid)) : age < STALE_MILLISECONDS;
  if (!held) rmSync(path, { force: true });
  return held;
}

function isHeldHere(name: string, pid: number): boolean {
  // In a container, each new process may get the same id.
  if (pid === process.pid) return ownLocks.has(name);
  try {
    process.kill(pid, 0);
    // A killed process stays a zombie that accepts signals until it is reaped, which in a container may never happen.
    return !existsSync('/proc/self') || !readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
