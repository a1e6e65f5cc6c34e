// For the watchdog: the resident memory of the isolate with all the processes below it.
const { existsSync, readdirSync, readFileSync } = process.getBuiltinModule('node:fs');

/** `ps` is slow to start, so its answer is kept for this long. */
const PS_MILLISECONDS = 250;

function fromProc(pid: number | string): number {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, 'latin1').match(/\d+/g) ?? [],
    );
    const own = /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1] ?? 0;
    return children.reduce((sum, child) => sum + fromProc(child), 1024 * Number(own));
  } catch {
    // A process or a thread has ended meanwhile. The next look will do.
    return 0;
  }
}

let latest = { time: 0, bytes: 0 };

function fromPs(group: number): number {
  if (performance.now() - latest.time < PS_MILLISECONDS) return latest.bytes;
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pgid=', '-o', 'rss='], { encoding: 'latin1' });
  const members = [...(stdout ?? '').matchAll(/(\d+) +(\d+)/g)].filter(([, pgid]) => Number(pgid) === group);
  latest = {
    time: performance.now(),
    bytes: members.reduce((sum, [, , rss]) => sum + 1024 * Number(rss), 0),
  };
  return latest.bytes;
}

const measure = existsSync(`/proc/self/task/${process.pid}/children`) ? fromProc : fromPs;

/** In bytes. */
module.exports = (): number => measure(process.pid);
