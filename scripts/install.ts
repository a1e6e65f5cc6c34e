// The first step of `npm start` and `npm test`, which must work in a fresh clone.
import { pnpm } from './shell.js';

pnpm(['install', '--frozen-lockfile'], { show: true });
