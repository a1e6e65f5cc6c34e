// For the watchdog: the memory of the child with all the processes below it.
const { existsSync, readdirSync, readFileSync } = process.getBuiltinModule('node:fs');

/** Starting `ps` and counting shared pages are slow, so they are done at most this often. */
const SLOW_MILLISECONDS = 250;

interface Member {
  readonly pid: number | string;
  /** In bytes. A page that several processes share, as after a fork, counts in full for each. */
  readonly resident: number;
}

function bytesIn(file: string, field: RegExp): number {
  return 1024 * Number(field.exec(readFileSync(file, 'latin1'))?.[1] ?? 0);
}

function fromProc(pid: number | string): Member[] {
  try {
    const children = readdirSync(`/proc/${pid}/task`).flatMap(
      (thread) => readFileSync(`/proc/${pid}/task/${thread}/children`, 'latin1').match(/\d+/g) ?? [],
    );
    const resident = bytesIn(`/proc/${pid}/status`, /^VmRSS:\s*(\d+)/m);
    return [{ pid, resident }, ...children.flatMap(fromProc)];
  } catch {
    // A process or a thread has ended meanwhile. The watchdog will measure again shortly.
    return [];
  }
}

function fromPs(group: number): Member[] {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { stdout } = spawnSync('ps', ['-A', '-o', 'pgid=', '-o', 'pid=', '-o', 'rss='], {
    encoding: 'latin1',
  });
  return [...(stdout ?? '').matchAll(/(\d+) +(\d+) +(\d+)/g)]
    .filter(([, pgid]) => Number(pgid) === group)
    .map(([, , pid, rss]) => ({ pid, resident: 1024 * Number(rss) }));
}

const HAS_CHILD_LISTS = existsSync(`/proc/self/task/${process.pid}/children`);
const HAS_PSS = existsSync('/proc/self/smaps_rollup');

/** Linux's proportional set size (Pss), which divides each shared page among the processes that share it. */
function proportional({ pid, resident }: Member): number {
  try {
    return HAS_PSS ? bytesIn(`/proc/${pid}/smaps_rollup`, /^Pss:\s*(\d+)/m) : resident;
  } catch (error) {
    // Either the process hides its pages, or it has ended.
    return Object(error).code === 'EACCES' ? resident : 0;
  }
}

let nextLook = 0;

/** Whether the child and its descendants together use more than `limit` bytes. */
module.exports = (limit: number): boolean => {
  if (performance.now() < nextLook) return false;
  const members = HAS_CHILD_LISTS ? fromProc(process.pid) : fromPs(process.pid);
  const exceeds = (size: (member: Member) => number): boolean =>
    members.reduce((sum, member) => sum + size(member), 0) > limit;
  const mayExceed = exceeds(({ resident }) => resident);
  // If workers end during a count, their shared pages pass to the others and count twice. So two counts must both exceed the limit.
  if (mayExceed && exceeds(proportional) && exceeds(proportional)) return true;
  if (mayExceed || !HAS_CHILD_LISTS) nextLook = performance.now() + SLOW_MILLISECONDS;
  return false;
};
