import { InputError, type Vertex } from '@treemax/core';
import { type Graph, labelled, NamedGraph } from '../graph.ts';
import { checkEdgeCount } from '../limits.ts';
import { quoted } from '../messages.ts';
import { NameIndex } from '../name-index.ts';
import { lengthOn } from '../numbers.ts';
import { pickIndex, type Reading } from '../reading.ts';
import { lengthAttribute, lengthColumn } from '../table/columns.ts';
import { DotTokens } from './dot-tokens.ts';

export function readDot(text: string, reading: Reading): Graph {
  const tokens = new DotTokens(text);
  let picked: Graph = new NamedGraph();
  let count = 0;
  while (tokens.next !== '') {
    const graph = new DotParser(tokens, reading).parse();
    if (++count === (reading.pick ?? 1)) picked = graph;
    tokens.symbol(';');
  }
  pickIndex(count, reading);
  return picked;
}

/** A pair of braces. The parser keeps its own stack of them, so they may nest to any depth. */
interface Block {
  /** Where its vertices begin in the parser's `mentions`. */
  readonly start: number;
  /** The groups of vertices read so far in the current edge statement, such as `a -> {b c} -> d`. */
  chain: (readonly Vertex[])[];
  /** The length attributes that `edge [...]` has set in this block and in the blocks around it. */
  defaults: Attributes;
  /** The ones set in this block alone. A named subgraph still has them when it is opened again. */
  readonly ownDefaults: Map<string, string>;
  /** The subgraph's name, if an earlier subgraph had the same name. */
  readonly reopens?: string;
}

type Attributes = ReadonlyMap<string, string>;

const noAttributes: Attributes = new Map();

class DotParser {
  readonly #tokens: DotTokens;
  readonly #reading: Reading;
  readonly #graph = new NamedGraph();
  readonly #blocks: Block[] = [];
  /** The vertices named inside the open subgraphs. */
  readonly #mentions: Vertex[] = [];
  /** The `ownDefaults` of each named subgraph. */
  readonly #subgraphs = new Map<string, Map<string, string>>();
  readonly #labels: (string | undefined)[] = [];
  /** In a strict graph, the ends of each edge, and the attributes that give its length. */
  #strict?: { readonly pairs: NameIndex; readonly lengths: Attributes[] };
  #directed = false;
  #attributesLine = 0;
  #rootName?: string;
  #namedByLabel = false;

  constructor(tokens: DotTokens, reading: Reading) {
    this.#tokens = tokens;
    this.#reading = reading;
  }

  get #block(): Block {
    return this.#blocks[this.#blocks.length - 1];
  }

  parse(): Graph {
    const tokens = this.#tokens;
    if (tokens.keyword('strict')) this.#strict = { pairs: new NameIndex(), lengths: [] };
    const kind = tokens.keyword('graph', 'digraph');
    if (kind === undefined) throw tokens.unexpected('"graph" or "digraph"');
    this.#directed = kind === 'digraph';
    this.#openBlock();
    while (this.#blocks.length > 0) {
      const inStatement = this.#block.chain.length > 0;
      if (!inStatement && tokens.symbol(';')) continue;
      if (!inStatement && tokens.symbol('}')) this.#closeBlock();
      else if (tokens.next === '{') this.#openBlock();
      else this.#startWithWord(inStatement);
    }
    return this.#finish();
  }

  #finish(): Graph {
    const graph = this.#graph;
    if (this.#rootName && this.#reading.root === undefined) {
      graph.root = graph.find(this.#rootName);
      if (graph.root === undefined) {
        throw new InputError(
          `The graph's root attribute, ${quoted(this.#rootName)}, names no vertex. Correct it, or give --root.`,
        );
      }
    }
    if (!this.#namedByLabel) return labelled(graph, this.#labels);
    const { size, edges, root } = graph;
    return { size, edges, root, nameOf: (v) => this.#labels[v] ?? graph.nameOf(v) };
  }

  #startWithWord(inStatement: boolean): void {
    const tokens = this.#tokens;
    const start = tokens.offset;
    const keyword = tokens.keyword('subgraph', 'graph', 'node', 'edge');
    if (keyword === undefined) {
      const id = tokens.id(inStatement ? 'a vertex' : 'a statement or "}"');
      if (!inStatement && tokens.symbol('=')) this.#setGraphAttribute(id, tokens.id('a value'));
      else this.#continueChain(this.#vertexList(id));
    } else if (keyword === 'subgraph') {
      this.#openBlock();
    } else if (inStatement || tokens.next !== '[') {
      throw tokens.error(
        `"${keyword}" is a keyword of DOT. As a vertex's name it needs double quotes.`,
        start,
      );
    } else {
      const attributes = this.#attributes();
      if (keyword === 'graph') for (const [key, value] of attributes) this.#setGraphAttribute(key, value);
      if (keyword === 'edge') {
        for (const [key, value] of this.#withLengths(noAttributes, attributes))
          this.#block.ownDefaults.set(key, value);
        this.#block.defaults = this.#withLengths(this.#block.defaults, attributes);
      }
    }
  }

  #openBlock(): void {
    const tokens = this.#tokens;
    const name = tokens.next === '{' ? undefined : tokens.id('"{"');
    if (!tokens.symbol('{')) throw tokens.unexpected('"{"');
    const earlier = name === undefined ? undefined : this.#subgraphs.get(name);
    const ownDefaults = earlier ?? new Map<string, string>();
    if (name !== undefined && this.#blocks.length > 0) this.#subgraphs.set(name, ownDefaults);
    this.#blocks.push({
      start: this.#mentions.length,
      chain: [],
      defaults: this.#withLengths(this.#blocks.at(-1)?.defaults ?? noAttributes, ownDefaults),
      ownDefaults,
      reopens: earlier && name,
    });
  }

  #closeBlock(): void {
    const { start, reopens } = this.#block;
    this.#blocks.pop();
    if (this.#blocks.length === 0) return;
    if (this.#block.chain.length === 0 && this.#tokens.next !== '-') {
      this.#attributes();
      if (this.#blocks.length === 1) this.#mentions.length = 0;
      return;
    }
    if (reopens !== undefined) {
      throw this.#tokens.error(
        `the subgraph ${quoted(reopens)} ends an edge, so it must be written in one piece.`,
      );
    }
    // Remove repeats from `mentions` too, so that the enclosing subgraphs need not go through them again.
    const group = distinct(this.#mentions.splice(start));
    this.#mention(group);
    this.#continueChain(group);
  }

  /** `a`, `a:port:compass`, or several such with commas between them. */
  #vertexList(first: string): Vertex[] {
    const tokens = this.#tokens;
    const list = [this.#graph.vertex(first)];
    for (;;) {
      while (tokens.symbol(':')) tokens.id('a port');
      if (!tokens.symbol(',')) break;
      list.push(this.#graph.vertex(tokens.id('a vertex')));
    }
    this.#mention(list);
    return list;
  }

  #mention(vertices: readonly Vertex[]): void {
    if (this.#blocks.length > 1) for (const v of vertices) this.#mentions.push(v);
  }

  #continueChain(group: readonly Vertex[]): void {
    const { chain } = this.#block;
    chain.push(group);
    if (this.#tokens.symbol('->') || this.#tokens.symbol('--')) return;
    this.#block.chain = [];
    const attributes = this.#attributes();
    if (chain.length === 1) {
      for (const v of group) this.#setVertexAttributes(v, attributes);
      return;
    }
    const { edges } = this.#graph;
    for (let i = 1; i < chain.length; i++) {
      checkEdgeCount(edges.count + chain[i - 1].length * chain[i].length);
      for (const from of chain[i - 1]) for (const to of chain[i]) this.#addEdge(from, to, attributes);
    }
  }

  /** In a strict graph, an edge that is named again is the same edge, and takes the new attributes. */
  #addEdge(from: Vertex, to: Vertex, attributes: Attributes): void {
    const { edges } = this.#graph;
    const strict = this.#strict;
    const edge =
      strict?.pairs.add(this.#directed || from < to ? `${from} ${to}` : `${to} ${from}`) ?? edges.count;
    if (edge === edges.count) edges.add(from, to);
    const lengths = this.#withLengths(strict?.lengths[edge] ?? this.#block.defaults, attributes);
    if (strict) strict.lengths[edge] = lengths;
    if (lengths.size === 0) return;
    const keys = [...lengths.keys()].filter((key) => lengths.get(key) !== '');
    const key = lengthAttribute(keys, this.#reading);
    edges.setLength(edge, lengthOn(this.#attributesLine, key && lengths.get(key), this.#reading));
  }

  #attributes(): Attributes {
    const tokens = this.#tokens;
    if (tokens.next !== '[') return noAttributes;
    this.#attributesLine = tokens.line;
    const attributes = new Map<string, string>();
    while (tokens.symbol('[')) {
      while (!tokens.symbol(']')) {
        const key = tokens.id('an attribute or "]"');
        attributes.set(key, tokens.symbol('=') ? tokens.id('a value') : 'true');
        if (!tokens.symbol(',')) tokens.symbol(';');
      }
    }
    return attributes;
  }

  /** `earlier`, overridden by those of the attributes that may be a length. */
  #withLengths(earlier: Attributes, attributes: Attributes): Attributes {
    if (!this.#reading.measured || attributes.size === 0) return earlier;
    const mayBeLength = (key: string): boolean => !!this.#reading.survey || lengthColumn([key]) !== undefined;
    return new Map([...earlier, ...[...attributes].filter(([key]) => mayBeLength(key))]);
  }

  #setGraphAttribute(key: string, value: string): void {
    if (this.#blocks.length > 1) return;
    if (key === 'root') this.#rootName = value;
    if (key === 'treemax_names') this.#namedByLabel = value === 'label';
  }

  #setVertexAttributes(v: Vertex, attributes: Attributes): void {
    if (/^(true|yes|0*[1-9]\d*)$/i.test(attributes.get('root') ?? ''))
      this.#rootName ||= this.#graph.nameOf(v);
    const label = attributes.get('label') ?? attributes.get('name');
    if (label !== undefined) {
      this.#labels[v] = label.replace(/\\([\\nr])/g, (_, code) =>
        code === 'n' ? '\n' : code === 'r' ? '\r' : code,
      );
    }
  }
}

/** Removes repeats and keeps the order. A `Set` can hold only 2^24 members. */
function distinct(vertices: readonly Vertex[]): Vertex[] {
  const seen = new NameIndex();
  return vertices.filter((v) => seen.names.length === seen.add(String(v)));
}
