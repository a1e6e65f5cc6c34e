import { counted } from '@treemax/core/internal';
import { SaxesParser } from 'saxes';
import { type Graph, labelled, NamedGraph } from '../graph.ts';
import { errorOnLine, lastLine, quoted, repeatedId } from '../messages.ts';
import { lengthOn } from '../numbers.ts';
import { pickIndex, type Reading } from '../reading.ts';
import { lengthAttribute, plainTitle } from '../table/columns.ts';
import { pointsAmong } from '../titles/axes.ts';

type Attributes = Readonly<Record<string, string | undefined>>;

interface Key {
  readonly id?: string;
  readonly domain: string;
  readonly title: string;
  fallback?: string;
}

/** A graph inside a node counts as part of the graph around it. */
export function readGraphml(text: string, reading: Reading): Graph {
  // An XML declaration must come first, but people leave blank lines above it.
  const start = text.search(/\S/);
  const parser = new SaxesParser();
  const linesAbove = text.slice(0, start).split(/\r\n?|\n/).length - 1;
  const document = new GraphmlDocument(reading, () => linesAbove + parser.line);
  parser.on('opentag', ({ name, attributes }) =>
    document.open(name.slice(name.indexOf(':') + 1), attributes),
  );
  parser.on('closetag', () => document.close());
  parser.on('text', (content) => document.addText(content));
  parser.on('cdata', (content) => document.addText(content));
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: |\.$/g, '');
    throw errorOnLine(linesAbove + parser.line, `the XML is broken: ${quoted(cause).slice(1, -1)}.`);
  });
  parser.write(text.slice(start));
  const unclosed = document.path.at(-1);
  if (unclosed !== undefined) {
    throw errorOnLine(
      lastLine(text),
      `the file ends inside the element ${quoted(unclosed)}. It may be cut short.`,
    );
  }
  parser.close();
  return document.finish();
}

class GraphmlDocument {
  /** The open elements, outermost first. */
  readonly path: string[] = [];
  readonly #reading: Reading;
  readonly #line: () => number;
  readonly #graph = new NamedGraph();
  readonly #keys: Key[] = [];
  readonly #labels: (string | undefined)[] = [];
  /** For each vertex, its values by title. They are collected only for a survey. */
  readonly #attributes: Map<string, string>[] = [];
  /** For each depth in the XML, the vertex of the last node element that opened there. */
  readonly #nodeAt: number[] = [];
  /** For each vertex, the line of its node element, or 0 while only edges have named it. */
  readonly #declaredOn: number[] = [];
  #graphCount = 0;
  /** There may be several, because networkx writes one key for each type among an attribute's values. */
  #lengthKeys: Key[] = [];
  #labelKeys: Key[] = [];
  /** The depth of the open `data`, `default` or `desc` element. Elements inside it are content, not GraphML. */
  #valueDepth = Number.POSITIVE_INFINITY;
  /** Receives the text of the current element when that closes. */
  #onText?: (text: string) => void;
  #text = '';

  constructor(reading: Reading, line: () => number) {
    this.#reading = reading;
    this.#line = line;
  }

  open(element: string, attributes: Attributes): void {
    const parent = this.path.at(-1);
    this.path.push(element);
    if (this.path.length > this.#valueDepth) return;
    if (['data', 'default', 'desc'].includes(element)) this.#valueDepth = this.path.length;
    this.#text = '';
    if (parent === undefined && element !== 'graphml') {
      throw errorOnLine(
        this.#line(),
        `the outer element is ${quoted(element)}, and the only XML that treemax reads is GraphML. Export the graph as GraphML, or a phylogeny as Newick.`,
      );
    }
    if (parent === 'graphml' && (element === 'node' || element === 'edge')) {
      throw errorOnLine(this.#line(), `this ${element} is outside every graph.`);
    }
    if (element === 'key') {
      const { id, for: domain = 'all' } = attributes;
      this.#keys.push({ id, domain, title: attributes['attr.name'] ?? id ?? '' });
    } else if (element === 'default' && parent === 'key') {
      this.#onText = (text) => Object.assign(this.#keys[this.#keys.length - 1], { fallback: text });
    } else if (element === 'graph' && parent === 'graphml') {
      if (this.#graphCount++ === 0) this.#chooseKeys();
    } else if (this.#graphCount === (this.#reading.pick ?? 1)) {
      this.#openInGraph(element, parent, attributes);
    }
  }

  addText(text: string): void {
    if (this.#onText !== undefined) this.#text += text;
  }

  close(): void {
    this.path.pop();
    if (this.path.length >= this.#valueDepth) return;
    this.#valueDepth = Number.POSITIVE_INFINITY;
    this.#onText?.(this.#text.trim());
    this.#onText = undefined;
  }

  finish(): Graph {
    pickIndex(this.#graphCount, this.#reading);
    const undeclared = this.#graph.size - this.#declaredOn.filter((line) => line > 0).length;
    if (undeclared > 0) {
      this.#reading.notes.push(
        `Added ${counted(undeclared, 'vertex', 'vertices')} that edges name but no node declares.`,
      );
    }
    // igraph makes up the ids n0, n1 and so on, and keeps the user's names in a key.
    const graph = this.#graph;
    const madeUp = this.#labels.length > 0 && this.#declaredOn.every((_, v) => graph.nameOf(v) === `n${v}`);
    const named = labelled(graph, this.#labels, madeUp && this.#labelKeys[0].title === 'name');
    return { ...named, ...pointsAmong(this.#attributes) };
  }

  #chooseKeys(): void {
    const keysFor = (domain: string): Key[] =>
      this.#keys.filter((key) => key.domain === domain || key.domain === 'all');
    const edgeKeys = keysFor('edge');
    const length = lengthAttribute(
      edgeKeys.map(({ title }) => title),
      this.#reading,
    );
    this.#lengthKeys = edgeKeys.filter(({ title }) => title === length);
    const titled = (name: string): Key[] => keysFor('node').filter(({ title }) => plainTitle(title) === name);
    this.#labelKeys = titled('name').length > 0 ? titled('name') : titled('label');
  }

  #openInGraph(element: string, parent: string | undefined, attributes: Attributes): void {
    const { edges } = this.#graph;
    const line = this.#line();
    const vertex = (attribute: string): number => {
      const name = attributes[attribute];
      if (name === undefined) throw errorOnLine(line, `this ${element} has no ${attribute}.`);
      const v = this.#graph.vertex(name);
      this.#declaredOn[v] ??= 0;
      return v;
    };
    if (element === 'hyperedge')
      throw errorOnLine(line, 'a hyperedge has no place in a tree. Replace it with edges.');
    if (element === 'node' && parent === 'graph') {
      const v = vertex('id');
      if (this.#declaredOn[v] > 0) throw repeatedId(line, this.#graph.nameOf(v), this.#declaredOn[v]);
      this.#declaredOn[v] = line;
      this.#nodeAt[this.path.length] = v;
    } else if (element === 'edge' && parent === 'graph') {
      const fallback = this.#lengthKeys.find((key) => key.fallback !== undefined)?.fallback;
      edges.add(vertex('source'), vertex('target'), lengthOn(line, fallback, this.#reading));
    } else if (element === 'data') {
      const isOf = (keys: readonly Key[]): boolean => keys.some(({ id }) => id === attributes.key);
      const v: number | undefined = this.#nodeAt[this.path.length - 1];
      if (parent === 'edge' && edges.count > 0 && isOf(this.#lengthKeys)) {
        this.#onText = (text) => edges.setLength(edges.count - 1, lengthOn(line, text, this.#reading));
      } else if (parent === 'node' && v !== undefined && isOf(this.#labelKeys)) {
        this.#onText = (text) => {
          this.#labels[v] = text;
        };
      } else if (parent === 'node' && v !== undefined && this.#reading.survey) {
        const title = this.#keys.find(({ id }) => id === attributes.key)?.title ?? '';
        this.#attributes[v] ??= new Map();
        this.#onText = (text) => this.#attributes[v].set(title, text);
      }
    }
  }
}
