// `node scripts/node.js FILE...` is `node FILE...` on a Node that is new enough, as is every `node` that FILE starts.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { ensureNewNode } from './toolchain.js';

ensureNewNode();
const child = spawn('node', process.argv.slice(2), { stdio: 'inherit' });
process.on('SIGTERM', () => child.kill('SIGTERM'));
// A terminal sends Ctrl-C to the child as well, and a second one would cut short the child's orderly stop.
process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
child.on('exit', (status, signal) => {
  process.exitCode = signal ? 128 + constants.signals[signal] : (status ?? 1);
});
