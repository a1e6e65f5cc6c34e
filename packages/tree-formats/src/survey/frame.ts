// Relates a survey's coordinates to its lengths, by the units in the titles and by the passages that have both.
import { InputError } from '@treemax/core';
import type { Axes, Point } from '../graph.ts';
import { quoted } from '../messages.ts';
import { conversion, type Unit } from '../units.ts';
import {
  hasFineDigits,
  LENGTHS_IN_DEGREES,
  LONGEST_IN_DEGREES,
  type Network,
  type NetworkFile,
} from './network.ts';

export interface Frame extends Pick<Network, 'unit' | 'scale'> {
  /** Why the coordinates cannot measure a passage, and what to do about it. */
  readonly fault?: string;
  /** The coordinates are treated as metres, but could also be the degrees of a network that spans a continent. */
  readonly mayBeDegrees?: boolean;
}

type Scale = Required<Point>;

export const SAME_SCALE: Scale = { x: 1, y: 1, z: 1 };

/** The median passage should be this many times as long as the straight line. Mixed feet and metres give 0.3 or 3.3. */
const [LEAST_RATIO, MOST_RATIO] = [0.8, 2.5];
/** With fewer passages than this, a high ratio may only mean that they all wind a lot. */
const ENOUGH_PASSAGES = 3;

const POINTS_IN_DEGREES =
  'x and y look like degrees, and degrees are no lengths. Give each passage its length, or project the points to metres, as to UTM. If they are lengths already, put their unit in the titles, as in x_m and y_m.';
const NAME_UNITS = 'Put the unit in each title, as in length_ft, x_m, y_m and z_m.';

/** The straight line between two points, in the survey's unit. It is level if either has no height. */
export function straightLine(a: Point, b: Point, { x, y, z }: Scale): number {
  const rise = a.z === undefined || b.z === undefined ? 0 : a.z - b.z;
  return Math.hypot(x * (a.x - b.x), y * (a.y - b.y), z * rise);
}

export function frameOf(network: NetworkFile, { units, drawnOnly }: Axes): Frame {
  const points = (network.coordinates ?? []).filter((point) => point !== undefined);
  const { span, middle, fitsGlobe, isLikeDegrees } = outlineOf(points);
  const level = lengthRatio(network, { ...SAME_SCALE, z: 0 });
  const fitsLengths = level.agrees && (network.unit !== undefined || span >= 1);
  if (units.includes('deg') || (!units[0] && !units[1] && isLikeDegrees && !fitsLengths)) {
    if (level.agrees && network.unit === undefined)
      throw new InputError(
        `The lengths match coordinates in degrees, so they are degrees. ${LENGTHS_IN_DEGREES}`,
      );
    const unit = network.unit ?? 'm';
    const y = conversion('deg', unit);
    const scale = { x: y * Math.cos((middle * Math.PI) / 180), y, z: conversion(units[2] ?? 'm', unit) };
    return {
      unit: network.unit,
      scale: lengthRatio(network, scale).agrees ? scale : null,
      fault: POINTS_IN_DEGREES,
    };
  }

  // An axis without a unit is in metres if the other axes are. If they are in feet, its unit is unclear.
  const named = units.find((unit) => unit !== undefined);
  if (units.includes(undefined) && units.some((unit) => unit !== undefined && unit !== 'm'))
    return { unit: network.unit, scale: null, fault: `Only some of the axes have a unit. ${NAME_UNITS}` };
  const unit = network.unit ?? named;
  const factor = (axis: Unit | undefined = named): number => (axis && unit ? conversion(axis, unit) : 1);
  const scale = { x: factor(units[0]), y: factor(units[1]), z: factor(units[2]) };
  const { ratio, count, agrees } = lengthRatio(network, scale);
  const areNamed = network.unit !== undefined && units[0] !== undefined;
  const areAlike = (network.unit ?? 'm') === (named ?? 'm') || (!network.unit && count === 0);
  const isShort = count > 0 && ratio < LEAST_RATIO;
  if (agrees || (!isShort && (areNamed || (areAlike && count < ENOUGH_PASSAGES))))
    return { unit, scale, mayBeDegrees: fitsGlobe && !units[0] && !agrees };

  const found =
    count === 0
      ? `The lengths are in ${unit}, and x and y have no unit.`
      : `A typical passage is ${Number(ratio.toPrecision(2))} times as long as the straight line between its ends, so lengths and coordinates seem to differ in unit.`;
  if (network.weight !== undefined && !drawnOnly) {
    throw new InputError(
      `The lengths were read from ${quoted(network.weight)}, and do not fit the coordinates. Remove it to have the passages measured, or title it "length" if it holds lengths.`,
    );
  }
  // The titles give the coordinates a unit, so they are real, and no passage can be shorter than a straight line.
  if (isShort && units[0] !== undefined) throw new InputError(`${found} ${NAME_UNITS}`);
  return { unit: network.unit, scale: null, fault: `${found} ${NAME_UNITS}` };
}

/** The median of length over straight line, among the passages that have both. */
function lengthRatio(
  { passages, coordinates = [] }: Network,
  scale: Scale,
): { ratio: number; count: number; agrees: boolean } {
  const ratios = passages
    .map(({ from, to, length = 0 }) => {
      const [a, b] = [coordinates[from], coordinates[to]];
      return a && b ? length / straightLine(a, b, scale) : 0;
    })
    .filter((ratio) => ratio > 0 && Number.isFinite(ratio))
    .sort((a, b) => a - b);
  const ratio = ratios[(ratios.length - 1) >> 1];
  return { ratio, count: ratios.length, agrees: ratio >= LEAST_RATIO && ratio <= MOST_RATIO };
}

/**
 * Coordinates look like degrees if their extent is tiny, or if they lie far from the origin and have more decimals than
 * metres would. `middle` is then the latitude.
 */
function outlineOf(points: readonly Point[]): {
  span: number;
  middle: number;
  fitsGlobe: boolean;
  isLikeDegrees: boolean;
} {
  const [[west, east], [south, north]] = (['x', 'y'] as const).map((axis) =>
    [Math.min, Math.max].map((most) => points.reduce((a, point) => most(a, point[axis]), points[0][axis])),
  );
  const span = Math.max(east - west, north - south);
  const [near, far] = [Math.max(-west, east), Math.max(-south, north)].sort((a, b) => a - b);
  const fromOrigin = Math.hypot(Math.max(0, west, -east), Math.max(0, south, -north));
  const values = points.flatMap(({ x, y }) => [x, y]);
  const hasOrigin = points.some(({ x, y }) => x === 0 && y === 0);
  const isInRange = span > 0 && near <= 90 && far <= 360 && !values.every(Number.isInteger);
  const isSpeck = span < LONGEST_IN_DEGREES || (span < 2 && fromOrigin > 10 * span);
  const isLikeDegrees = isInRange && (isSpeck || (values.some(hasFineDigits) && 2 * fromOrigin > span));
  return { span, middle: (south + north) / 2, fitsGlobe: isInRange && !hasOrigin, isLikeDegrees };
}
