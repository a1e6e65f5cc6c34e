import { IntTable } from './int-table.ts';
import { PortScores } from './port-scores.ts';
import type { KnownTree } from './strategy.ts';
import type { Vertex } from './tree.ts';

/** The distance to nothing: more than any budget, and still a 32-bit integer. */
export const FAR = 2 ** 31 - 1;

const oneMore = (distance: number): number => (distance < FAR ? distance + 1 : FAR);

/**
 * Follows an agent, and knows how far the closest unexplored vertex is from it and which port leads there. Use one
 * for the whole run: `carryTo` an agent's position when its turn begins, which also takes in what other agents have
 * found, and then call `stepDown` or `stepUp` after each of that agent's moves.
 */
export class Compass {
  readonly #map: KnownTree;
  #at: Vertex;
  #childCount = 0;
  #depth = 0;
  #portDown = 0;
  #distanceBelow = FAR;
  #distanceAbove = FAR;
  /**
   * For each vertex that the compass has left: minus its first unexplored port, or else `distanceBelow` there. The
   * port that leads towards the compass is ignored, until the compass comes back through it.
   */
  readonly #waysDown = new IntTable();
  /** For each depth on the way from the root to the compass, `distanceAbove` there. */
  readonly #above = new IntTable();
  /**
   * For each explored port of a vertex with several, `distanceBelow` at its lower end, less FAR. So a port that leads
   * to nothing keeps its first score, 0, and a hub of leaves costs nothing. The port towards the compass scores 0 too.
   */
  readonly #scores: PortScores;
  /** The tables take account of the vertices below this number. */
  #known = 1;
  /** A bit for each vertex, set while `#catchUp` has it on its list of ancestors. */
  readonly #listed = new IntTable();

  constructor(map: KnownTree) {
    this.#map = map;
    this.#at = map.root;
    this.#scores = new PortScores(map);
    this.#enterNew(map.root);
  }

  get depth(): number {
    return this.#depth;
  }

  /** How far the closest unexplored vertex is, going down only. */
  get distanceBelow(): number {
    return this.#distanceBelow;
  }

  /** How far the closest unexplored vertex is through the parent. */
  get distanceAbove(): number {
    return this.#distanceAbove;
  }

  /** The first port of the way down to the closest unexplored vertex, if there is one below. */
  get portDown(): number {
    return this.#portDown;
  }

  /** The first port of the way to the closest unexplored vertex, unless that is farther than `range`. */
  portWithin(range: number): number | undefined {
    const down = this.#distanceBelow;
    const up = this.#distanceAbove;
    if (Math.min(down, up) > range) return undefined;
    return down <= up ? this.#portDown : 0;
  }

  /**
   * The first port of the way to the closest vertex that takes at most `descents` moves down, or else of the way
   * home. If what lies below is affordable, so is anything closer above; if it is not, both ways lead up.
   */
  portOnRoundTrip(descents: number): number | undefined {
    if (this.#distanceBelow <= Math.min(descents, this.#distanceAbove)) return this.#portDown;
    return this.#depth > 0 ? 0 : undefined;
  }

  /** Call it after the agent has moved through port 0. */
  stepUp(): void {
    const child = this.#at;
    const distance = this.#distanceBelow;
    this.#leave();
    this.#enter(this.#map.parent(child) as Vertex);
    this.#distanceAbove = this.#above.get(--this.#depth);
    if (distance < FAR) this.#offer(child, distance);
  }

  /**
   * Call it after the agent has moved through `port` to `child`. Returns how far the closest unexplored vertex is
   * from the vertex left behind, down its other ports.
   */
  stepDown(port: number, child: Vertex): number {
    const isNew = child >= this.#known;
    if (this.#childCount === 1) {
      this.#distanceBelow = FAR;
    } else {
      if (!isNew) this.#scores.set(this.#at, port, 0);
      if (port === this.#portDown) this.#lookDown();
    }
    const aside = this.#distanceBelow;
    this.#leave();
    this.#above.set(this.#depth++, this.#distanceAbove);
    this.#distanceAbove = oneMore(Math.min(this.#distanceAbove, aside));
    if (child === this.#known) this.#known++;
    if (isNew) this.#enterNew(child);
    else this.#enter(child);
    return aside;
  }

  /** Moves the compass to another vertex by way of the root. That takes no more steps than the two agents have walked. */
  carryTo(target: Vertex): void {
    const map = this.#map;
    while (this.#depth > 0) this.stepUp();
    if (this.#known < map.size) this.#catchUp();
    const way: Vertex[] = [];
    for (let v = target; v !== map.root; v = map.parent(v) as Vertex) way.push(v);
    for (const v of way.reverse()) this.stepDown(map.portFromParent(v) as number, v);
  }

  /** Finds the ways down from the vertices that other agents have found, and from their ancestors, children first. */
  #catchUp(): void {
    const map = this.#map;
    const { size } = map;
    const known = this.#known;
    const listed = this.#listed;
    const ancestors: Vertex[] = [];
    this.#leave();
    for (let fresh = size - 1; fresh >= known; fresh--) {
      this.#enterNew(fresh);
      let v = this.#refresh();
      for (; v > 0 && v < known && !(listed.get(v >> 5) & (1 << (v & 31))); v = map.parent(v) as Vertex) {
        listed.add(v >> 5, 1 << (v & 31));
        ancestors.push(v);
      }
    }
    for (const v of Int32Array.from(ancestors).sort().reverse()) {
      listed.set(v >> 5, 0);
      this.#enter(v);
      this.#refresh();
    }
    this.#known = size;
    this.#enter(map.root);
    this.#lookDown();
  }

  /** Brings the way down up to date, and the score of the port above. Returns the parent. */
  #refresh(): Vertex {
    const map = this.#map;
    const parent = map.parent(this.#at) as Vertex;
    this.#lookDown();
    this.#leave();
    if (map.childCount(parent) > 1)
      this.#scores.set(parent, map.portFromParent(this.#at) as number, this.#distanceBelow - FAR);
    return parent;
  }

  #leave(): void {
    this.#waysDown.set(this.#at, this.#distanceBelow === 1 ? -this.#portDown : this.#distanceBelow);
  }

  #enter(v: Vertex): void {
    this.#at = v;
    this.#childCount = this.#map.childCount(v);
    const way = this.#waysDown.get(v);
    this.#distanceBelow = Math.max(way, 1);
    if (way < 0) this.#portDown = -way;
    else this.#portDown = this.#childCount > 1 ? (this.#scores.lowest(v) as number) : 1;
  }

  #enterNew(v: Vertex): void {
    this.#at = v;
    this.#childCount = this.#map.childCount(v);
    this.#distanceBelow = this.#childCount > 0 ? 1 : FAR;
    this.#portDown = 1;
  }

  /** Records that the closest unexplored vertex lies `distance` below `child`. */
  #offer(child: Vertex, distance: number): void {
    const port = this.#map.portFromParent(child) as number;
    if (this.#childCount > 1) this.#scores.set(this.#at, port, distance - FAR);
    const excess = distance + 1 - this.#distanceBelow;
    if (excess > 0 || (excess === 0 && port > this.#portDown)) return;
    this.#distanceBelow = distance + 1;
    this.#portDown = port;
  }

  /** Finds the way down again: the first unexplored port, or else the port with the lowest score. */
  #lookDown(): void {
    const v = this.#at;
    const count = this.#childCount;
    if (count === 0) return;
    // Only an unexplored port is at a distance of 1, and all ports before `portDown` were explored.
    for (; this.#distanceBelow === 1 && this.#portDown <= count; this.#portDown++)
      if (this.#map.child(v, this.#portDown) === undefined) return;
    this.#portDown = count === 1 ? 1 : (this.#scores.lowest(v) as number);
    this.#distanceBelow = oneMore(
      count === 1
        ? Math.max(this.#waysDown.get(this.#map.child(v, 1) as Vertex), 1)
        : this.#scores.get(v, this.#portDown) + FAR,
    );
  }
}
