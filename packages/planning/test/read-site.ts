// Reads a survey and its coordinates as `plan` does, from texts.
import { InputError } from '@treemax/core';
import { addCoordinates, measureByCoordinates, readNetwork } from '@treemax/tree-formats/internal';
import { siteOf } from '../src/index.ts';
import { describeSite } from '../src/internal.ts';

/** Gives `total`, `survey` and all that the user is `told`, or else a `refusal`. */
export async function readSite(text: string, points?: string, options = {}) {
  try {
    const read = await readNetwork(text, options);
    const placed = points ? await addCoordinates(read, points, options) : read;
    const survey = measureByCoordinates(placed);
    const site = siteOf(survey);
    const told = [read, placed, survey, site].flatMap(({ notes }) => notes).concat(describeSite(site));
    return { total: site.ticks.toLength(site.total), survey, told: told.join('\n') };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { refusal: error.message };
  }
}

/** The first option with a value that a refusal advises. */
export function advisedBy(refusal: string) {
  const [, flag, value] =
    /--(columns|coordinate-columns) "?([\p{L}\w]+(?:,[\p{L}\w]+)+)/u.exec(refusal) ?? [];
  return { [flag === 'columns' ? 'columns' : 'coordinateColumns']: value };
}
