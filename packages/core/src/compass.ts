import { IntTable } from './int-table.ts';
import { PortScores } from './port-scores.ts';
import type { KnownTree } from './strategy.ts';
import type { Vertex } from './tree.ts';

/** The distance to nothing: more than any budget, and still a 32-bit integer. */
export const FAR = 2 ** 31 - 1;

const oneMore = (distance: number): number => Math.min(distance + 1, FAR);

/**
 * Knows, for the vertex that it is on, how far the closest unexplored vertex is and which port leads there. Use one
 * for the whole run: `carryTo` an agent's position when its turn begins, which also takes in what other agents have
 * found, and then call `stepDown` or `stepUp` after each of that agent's moves.
 */
export class Compass {
  readonly #map: KnownTree;
  #at: Vertex;
  /**
   * For each explored port, how far the closest unexplored vertex lies below its lower end, less FAR. So a port
   * that leads to nothing keeps its first score, 0, and a hub of leaves costs nothing. The ports on the way from
   * the root to the compass count as FAR, and get their true score on the way back.
   */
  readonly #below: PortScores;
  /** For each vertex, how many of its first ports are known to be explored. */
  readonly #explored = new IntTable();
  /** For each depth on that way, how far the closest unexplored vertex is through the parent. */
  readonly #above = new IntTable();
  #depth = 0;
  #portDown = 0;
  #distanceBelow = FAR;
  /** The scores take account of the vertices below this number. */
  #known = 1;
  /** For each vertex, the size of the map when its port was last found out of date. */
  readonly #staleAt = new IntTable();

  constructor(map: KnownTree) {
    this.#map = map;
    this.#at = map.root;
    this.#below = new PortScores(map);
    this.#above.set(0, FAR);
    this.#lookDownFrom(map.root);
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
    return this.#above.get(this.#depth);
  }

  /** The first port of the way down, if there is one. */
  get portDown(): number {
    return this.#portDown;
  }

  /** The first port of the way, unless the way is longer than `range`. */
  portWithin(range: number): number | undefined {
    const down = this.#distanceBelow;
    const up = this.distanceAbove;
    if (Math.min(down, up) > range) return undefined;
    return down <= up ? this.#portDown : 0;
  }

  /**
   * The first port of the way to the closest vertex that takes at most `descents` moves down, or else of the way
   * home. If what lies below is affordable, so is anything closer above; if it is not, both ways lead up.
   */
  portOnRoundTrip(descents: number): number | undefined {
    if (this.#distanceBelow <= Math.min(descents, this.distanceAbove)) return this.#portDown;
    return this.#depth > 0 ? 0 : undefined;
  }

  /** Call it after the agent has moved through port 0. */
  stepUp(): void {
    this.#lookDownFrom(this.#scorePortAbove());
    this.#depth--;
  }

  /**
   * Call it after the agent has moved through `port` to `child`. Returns how far the closest unexplored vertex is
   * from the vertex left behind, down its other ports.
   */
  stepDown(port: number, child: Vertex): number {
    this.#below.set(this.#at, port, 0);
    this.#lookDownFrom(this.#at);
    const aside = this.#distanceBelow;
    const above = oneMore(Math.min(this.distanceAbove, aside));
    this.#above.set(++this.#depth, above);
    this.#lookDownFrom(child);
    if (child === this.#known) this.#known++;
    return aside;
  }

  /** Goes by way of the root, which costs no more than the agents at both ends have walked. */
  carryTo(target: Vertex): void {
    const map = this.#map;
    this.#lookDownFrom(this.#at);
    while (this.#at !== map.root) this.stepUp();
    if (this.#known < map.size) this.#catchUp();
    const way: Vertex[] = [];
    for (let v = target; v !== map.root; v = map.parent(v) as Vertex) way.push(v);
    for (const v of way.reverse()) this.stepDown(map.portFromParent(v) as number, v);
  }

  /** Scores the ports above the vertices that others have found, and above their ancestors, children first. */
  #catchUp(): void {
    const map = this.#map;
    const { size } = map;
    const ancestors: Vertex[] = [];
    for (let fresh = size - 1; fresh >= this.#known; fresh--) {
      this.#lookDownFrom(fresh);
      let v = this.#scorePortAbove();
      for (; v > 0 && v < this.#known && this.#staleAt.get(v) < size; v = map.parent(v) as Vertex) {
        this.#staleAt.set(v, size);
        ancestors.push(v);
      }
    }
    for (const v of ancestors.sort((a, b) => b - a)) {
      this.#lookDownFrom(v);
      this.#scorePortAbove();
    }
    this.#known = size;
    this.#lookDownFrom(map.root);
  }

  /** Puts the compass on v, and finds the way down from there. */
  #lookDownFrom(v: Vertex): void {
    const count = this.#map.childCount(v);
    let explored = this.#explored.get(v);
    while (explored < count && this.#map.child(v, explored + 1) !== undefined)
      explored = this.#explored.add(v, 1);
    this.#at = v;
    if (explored < count) {
      this.#portDown = explored + 1;
      this.#distanceBelow = 1;
    } else if (count === 0) {
      this.#distanceBelow = FAR;
    } else {
      this.#portDown = this.#below.lowest(v) as number;
      this.#distanceBelow = oneMore(this.#below.get(v, this.#portDown) + FAR);
    }
  }

  /** Returns the parent. */
  #scorePortAbove(): Vertex {
    const parent = this.#map.parent(this.#at) as Vertex;
    this.#below.set(parent, this.#map.portFromParent(this.#at) as number, this.#distanceBelow - FAR);
    return parent;
  }
}
