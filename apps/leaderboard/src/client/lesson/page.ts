import { GAMES } from '../../lesson/by-hand.ts';
import { buildTraps } from '../../lesson/traps.ts';
import { find } from '../dom.ts';
import { Player } from '../player/player.ts';
import { Board } from './board.ts';

for (const [name, game] of Object.entries(GAMES)) new Board(find(`#${name}-game`), game);

const traps = buildTraps();
for (const scene of document.querySelectorAll<HTMLElement>('[data-trap]')) {
  const { trap, runs = '' } = scene.dataset;
  const stage = traps[trap as keyof typeof traps];
  const choices = Object.entries(stage.runs).map(([name, run]) => ({
    name,
    label: run.label,
    load: async () => run,
  }));
  // A player that is still loading gives way to the next one, so they open in turn.
  await new Player(find('section', scene)).open(
    { ...stage, runs: choices },
    { runs: runs.split(' '), step: 0 },
  );
}
