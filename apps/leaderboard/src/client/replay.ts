import { treeFromParents } from '@treemax/core';
import { formatResources } from '../format.ts';
import type { Packed, StageFile, StoredStage } from '../stage-file.ts';
import { choose, find, showProblem } from './dom.ts';
import { loadJson, showLatest } from './load.ts';
import { Player } from './player/player.ts';
import { readQuery, writeQuery } from './url.ts';

const choice = find<HTMLSelectElement>('#stage-choice');
const player = new Player(find('#player'), ({ runs: [run, beside], step, knownOnly }) =>
  writeQuery({
    instance: choice.value,
    run,
    beside,
    step: step?.toString(),
    show: knownOnly ? 'known' : undefined,
  }),
);

function unpack<Value>(packed: Packed<Value>): Promise<Value> {
  const bytes = Uint8Array.from(atob(packed), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))).json();
}

async function loadStage({
  value,
  dataset,
}: HTMLOptionElement): Promise<StoredStage & { parents: number[] }> {
  const stage = (await loadJson<StageFile>(dataset.file as string))[value];
  return { ...stage, parents: (await unpack(stage.parentGaps)).map((gap, vertex) => vertex - gap) };
}

/** `exactly` is for a permalink, whose runs must not be replaced by others in silence. */
function showStage(exactly: boolean): void {
  showLatest(loadStage(choice.selectedOptions[0]), async (stage) => {
    const { description, page, parents, agents, budget, roundTrip, runs } = stage;
    find('#about').textContent = `${formatResources(stage)}. ${description}`;
    find<HTMLAnchorElement>('#more').href = page;
    const asked = [readQuery('run'), readQuery('beside')];
    const [first, second] = asked.map((name) => runs.find((run) => run.name === name));
    const run = first ?? runs.find(({ offline }) => !offline) ?? runs.at(0);
    if (run === undefined) {
      player.hide();
      return showProblem('No run on this instance was completed.');
    }
    const beside =
      second ??
      runs.find(({ offline }) => offline !== run.offline) ??
      runs.find((other) => other !== run) ??
      run;
    const step = exactly ? Number.parseInt(readQuery('step') ?? '', 10) : Number.NaN;
    await player.open(
      {
        tree: treeFromParents(parents),
        agents,
        budget,
        roundTrip,
        runs: runs.map((entry) => ({ ...entry, load: () => unpack(entry.moves) })),
      },
      {
        runs: [run.name, beside.name],
        step: step >= 0 ? step : undefined,
        knownOnly: readQuery('show') === 'known',
      },
    );
    if (exactly && ((asked[0] && !first) || (asked[1] && !second))) {
      showProblem('The link names a run that is not in these results, so another is shown.');
    }
  });
}

choice.addEventListener('change', () => showStage(false));
const instance = readQuery('instance');
if (instance !== undefined && !choose(choice, instance)) {
  choice.selectedIndex = -1;
  showProblem(`These results have no instance “${instance}”. Choose one from the list.`);
} else if (choice.length > 0) {
  showStage(true);
}
