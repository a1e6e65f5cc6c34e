import { csv } from '@treemax/core/internal';
import type { Plan } from '../plan-routes.ts';

/** One row for each waypoint. The columns after `offset` are there only if some waypoint fills them, and `unit` only if it is not metres. */
export function waypointsCsv({ routes, unit = 'm' }: Plan): string {
  const optional = (['passage', 'x', 'y', 'z'] as const).filter((column) =>
    routes.some(({ waypoints }) => waypoints.some((waypoint) => waypoint[column] !== undefined)),
  );
  const columns = ['at', 'toward', 'offset', ...optional] as const;
  const units = unit === 'm' ? [] : [unit];
  const rows = routes.flatMap(({ waypoints, distances }, robot) =>
    waypoints.map((waypoint, i) => [
      robot,
      distances[i],
      ...columns.map((column) => waypoint[column]),
      ...units,
    ]),
  );
  return csv(['robot', 'distance', ...columns, ...units.map(() => 'unit')].join(','), rows);
}
