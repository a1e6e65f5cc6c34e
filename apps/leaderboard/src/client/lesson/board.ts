import { childCount, type Vertex } from '@treemax/core';
import { plural } from '../../format.ts';
import { type Choice, type Game, type Port, type Position, positionAfter } from '../../lesson/by-hand.ts';
import { create, find } from '../dom.ts';
import { drawOn } from './field.ts';

/** A game that the visitor plays by hand. Its markup is in Game.astro. */
export class Board {
  readonly #element: HTMLElement;
  readonly #game: Game;
  readonly #agentChoices: HTMLInputElement[];
  #choices: readonly Choice[] = [];

  constructor(element: HTMLElement, game: Game) {
    this.#element = element;
    this.#game = game;
    this.#agentChoices = [...element.querySelectorAll('input')];
    for (const [agent, input] of this.#agentChoices.entries()) {
      input.addEventListener('change', () => this.#show(this.#choices, agent));
    }
    find('.undo', element).addEventListener('click', () =>
      this.#show(this.#choices.slice(0, -1), this.#choices.at(-1)?.agent ?? 0),
    );
    find('.restart', element).addEventListener('click', () => this.#show([], 0));
    const ports = find('.ports', element);
    ports.addEventListener('keydown', ({ key }) => {
      const enabled = [...ports.querySelectorAll<HTMLElement>(':enabled')];
      const shift = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
      enabled[enabled.indexOf(document.activeElement as HTMLElement) + shift]?.focus();
    });
    this.#show([], 0);
  }

  /** The turn goes to the agent `wanted`, unless only another can still reach a port. */
  #show(choices: readonly Choice[], wanted: number): void {
    const element = this.#element;
    const position = positionAfter(this.#game, choices);
    const { own, best, ports, energy, able } = position;
    const isOver = able.length === 0;
    const agent = able.includes(wanted) ? wanted : (able[0] ?? wanted);
    const hasMoved = choices.length > this.#choices.length;
    this.#choices = choices;

    const { placeOf, positions } = drawOn(find('.yours', element), own, !isOver);
    drawOn(find('.best', element), best, false);
    element.classList.toggle('over', isOver);
    this.#agentChoices.forEach((input, index) => {
      input.checked = index === agent;
      input.disabled = !able.includes(index);
      find('.left', input.parentElement as Element).textContent = `${plural(energy[index], 'move')} left`;
    });
    const buttons = (isOver ? [] : ports)
      .map((port) => ({ port, place: placeOf(port.to) }))
      .sort((a, b) => Number.parseFloat(a.place.left) - Number.parseFloat(b.place.left))
      .map(({ port, place }) => {
        const button = this.#buttonFor(port, agent, position);
        Object.assign(button.style, place);
        return { button, cost: port.costs[agent] };
      });
    find('.ports', element).replaceChildren(...buttons.map(({ button }) => button));

    const status = find('[role=status]', element);
    const last = choices.at(-1);
    const news = last ? arrival(position, last.agent, positions[last.agent]) : 'Your agents are at the root.';
    const turn = `Agent ${agent} has ${plural(energy[agent], 'move')} left. Choose a port.`;
    status.textContent = isOver ? this.#verdict(position) : `${news} ${turn}`;
    // The button that was pressed is gone, so the focus moves to the nearest port, or at the end to the verdict.
    const nearest = buttons.toSorted((a, b) => a.cost - b.cost).at(0)?.button;
    if (hasMoved) (nearest ?? status).focus({ preventScroll: !isOver });
  }

  #buttonFor({ from, port, to, costs }: Port, agent: number, { own, energy }: Position): HTMLButtonElement {
    const title = `Port ${port} at depth ${own.tree.depths[to] - 1}, ${plural(costs[agent], 'move')} away`;
    const onclick = (): void => this.#show([...this.#choices, { agent, from, port }], agent);
    return create(
      'button',
      { title, ariaLabel: title, disabled: costs[agent] > energy[agent], onclick },
      '?',
    );
  }

  #verdict({ own, best }: Position): string {
    const { won, lost } = this.#element.dataset;
    const counts = `You visited ${own.visited} vertices, and agents with a map visit ${best.visited}.`;
    return `${counts} ${own.visited < best.visited ? lost : won}`;
  }
}

function arrival({ own }: Position, agent: number, v: Vertex): string {
  const ports = childCount(own.tree, v);
  const found = ports === 0 ? 'a dead end' : plural(ports, 'new port');
  return `Agent ${agent} found ${found} at depth ${own.tree.depths[v]}.`;
}
