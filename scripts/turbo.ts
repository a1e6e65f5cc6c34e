// Runs a task in every package, with Turborepo's and Astro's telemetry off. Turborepo needs pnpm on the PATH, which
// `npm run` does not provide, so pnpm starts it.
import { pnpm } from './shell.js';

pnpm(['exec', 'turbo', 'run', '--output-logs=errors-only', ...process.argv.slice(2)], {
  env: { TURBO_TELEMETRY_DISABLED: '1', ASTRO_TELEMETRY_DISABLED: '1' },
  show: true,
});
