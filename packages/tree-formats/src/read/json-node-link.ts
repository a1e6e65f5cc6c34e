import type { Vertex } from '@treemax/core';
import { counted } from '@treemax/core/internal';
import { type Graph, labelled, NamedGraph } from '../graph.ts';
import { errorOnLine, quoted } from '../messages.ts';
import { isNumber } from '../numbers.ts';
import type { Reading } from '../reading.ts';
import { pointsAmong } from '../titles/axes.ts';
import { field, lengthOf, objectsIn, textOf } from './json-fields.ts';
import { isObject, type Json, type JsonArray, lineKey } from './json-parser.ts';

/** A list of nodes and a list of links, as networkx, d3-force and graphology write them. */
export function readNodeLink(nodes: JsonArray, links: JsonArray, reading: Reading): Graph {
  const graph = new NamedGraph();
  const labels: (string | undefined)[] = [];
  let numbered = false;
  nodes.forEach((node, position) => {
    const line = (isObject(node) ? node : nodes)[lineKey];
    const given = idOf(node, line);
    const id = given ?? String(position);
    const label = reading.root !== undefined && isObject(node) ? field(node, 'name', 'label') : undefined;
    labels.push(typeof label === 'string' ? label : undefined);
    numbered ||= given !== undefined && isNumber(given);
    if (graph.vertex(id) !== position) throw errorOnLine(line, `two nodes have the id ${quoted(id)}.`);
  });

  for (const link of objectsIn(links)) {
    const line = link[lineKey];
    const vertex = (key: string, otherKey: string): Vertex => {
      const end = field(link, key, otherKey);
      // Where no id is a number, a number is a position in the list of nodes.
      if (typeof end === 'number' && !numbered && end in nodes) return end;
      const id = idOf(end, line);
      if (id === undefined) throw errorOnLine(line, `this link has no "${key}".`);
      return graph.vertex(id);
    };
    const attributes = field(link, 'attributes');
    const length = lengthOf(isObject(attributes) ? attributes : link, reading);
    graph.edges.add(vertex('source', 'from'), vertex('target', 'to'), length);
  }
  if (graph.size > nodes.length) {
    reading.notes.push(
      `Added ${counted(graph.size - nodes.length, 'vertex', 'vertices')} that edges name but no node declares.`,
    );
  }
  return { ...labelled(graph, labels), ...pointsAmong(reading.survey ? nodes.map(plainValues) : []) };
}

function plainValues(node: Json): Map<string, string> {
  const attributes = isObject(node) ? (field(node, 'attributes') ?? node) : undefined;
  const entries = Object.entries(isObject(attributes) ? attributes : {});
  return new Map(
    entries.flatMap(([key, value]) => (typeof value === 'object' ? [] : [[key, String(value)]])),
  );
}

function idOf(node: Json | undefined, line: number): string | undefined {
  return textOf(isObject(node) ? field(node, 'id', 'key', 'name') : node, line);
}
