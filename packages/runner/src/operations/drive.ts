import { checkResources, type Resources, routesOf } from '@treemax/core';
import { checkPlaysByRule, counted, resourcesOf } from '@treemax/core/internal';
import { Journal } from '../drive/journal.ts';
import type { Sensor } from '../drive/messages.ts';
import { openWorld } from '../drive/world.ts';
import { limitsFor } from '../isolation/host/run-limits.ts';
import { resolveOptions } from '../options/resolve.ts';
import type { Given } from '../options/table.ts';
import { DRIVE } from '../options/tables.ts';
import { withStrategy } from '../plugins/strategies.ts';
import type { Watchers } from '../watchers.ts';

export interface DriveOptions extends Given<typeof DRIVE>, Watchers {
  readonly sensor: Sensor;
}

/** The counts and routes include the moves of a resumed journal. */
export interface DriveResult extends Resources {
  /** The strategy's id. */
  readonly strategy: string;
  readonly visited: number;
  readonly moves: number;
  readonly routes: Int32Array[];
}

export async function drive(given: DriveOptions): Promise<DriveResult> {
  const options = await resolveOptions(DRIVE, given);
  const { agents, budget, sensor, seed, return: roundTrip = false, signal, onNote } = options;
  const resources = resourcesOf({ agents, budget, roundTrip });
  checkResources(resources);
  return withStrategy(options.strategy, options, async (isolate, strategy) => {
    // The referee checks this too, but only after the world has been started.
    checkPlaysByRule(strategy, resources);
    const { id } = strategy;
    const setting = { strategy: id, agents, budget, roundTrip, seed };
    const journal = options.journal === undefined ? undefined : new Journal(options.journal, setting);
    if (journal?.start) onNote?.(`Resuming ${journal.path} after ${counted(journal.moves.length, 'move')}.`);

    const world = await unlessAborted(openWorld({ ...resources, sensor, journal }), signal);
    const input = { id, seed, resources, rootChildCount: world.map.rootChildren };
    const played = await isolate.drive(input, limitsFor(options, resources), world.answer);
    await unlessAborted(world.close(), signal);
    const { visited, moves } = world.map;
    return { strategy: id, ...resources, visited, moves, routes: routesOf(played) };
  });
}

/** Rejects as soon as the signal aborts, since a sensor may never answer. */
function unlessAborted<T>(work: Promise<T>, signal?: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    if (signal?.aborted) abort();
    work.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abort));
  });
}
