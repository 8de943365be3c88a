import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verifyColouring, withoutGaps } from '../../src/graph/colouring.js';
import { Graph } from '../../src/graph/graph.js';
import { ABSENT, VertexQueue } from '../../src/graph/vertex-queue.js';
import { complete, path, upTo } from '../support/graphs.js';

test('a graph holds each distinct edge once, whatever the direction and the order', () => {
  const pairs = fc.array(fc.tuple(fc.nat(44), fc.nat(44)), { maxLength: 1500, size: 'max' });
  fc.assert(
    fc.property(pairs, (edges) => {
      const graph = Graph.fromEdges(45, edges, { dropLoops: true });
      const given = new Set(
        edges.flatMap(([from, to]) => (from === to ? [] : [`${from} ${to}`, `${to} ${from}`])),
      );
      expect(graph.edgeCount).toBe(given.size / 2);
      for (const from of upTo(45)) {
        const neighbours = upTo(45).filter((to) => given.has(`${from} ${to}`));
        expect(graph.neighbours(from)).toEqual(neighbours);
        expect(upTo(45).filter((to) => graph.hasEdge(from, to))).toEqual(neighbours);
      }
    }),
    { numRuns: 30 },
  );
});

test.each([
  [[1, 1], 'loop'],
  [[0, 3], 'does not fit 3 vertices'],
  [[-1, 0], 'does not fit'],
  [[0.5, 1], 'does not fit'],
])('the edge %j is an error', (edge, message) => {
  expect(() => Graph.fromEdges(3, [edge])).toThrow(message);
});

test('an induced subgraph keeps labels and edges', () => {
  const part = Graph.fromEdges(4, path(4).edges(), { labels: [...'abcd'] }).induced([3, 2, 0]);
  expect([part.labels, [...part.edges()]]).toEqual([['d', 'c', 'a'], [[0, 1]]]);
  expect(() => path(4).induced([1, 1])).toThrow('repeated');
});

test('verification names the first fault, and counts all', () => {
  expect(verifyColouring(path(3), [7, 2, 7])).toMatchObject({ proper: true, colours: 2, fault: null });
  expect(verifyColouring(complete(3), [0, 0, 0])).toMatchObject({ proper: false, conflicts: 3 });
  expect(verifyColouring(complete(5), [0, 1, 2, 3])).toMatchObject({
    uncoloured: 1,
    fault: 'vertex 4 has no colour',
  });
  expect(verifyColouring(path(3), [0, -1, NaN]).uncoloured).toBe(2);
  expect(verifyColouring(path(2), [0, 1, 0]).proper).toBe(false);
  expect(withoutGaps([7, 2, 7])).toEqual([1, 0, 1]);
});

test('the queue pops the highest priority, and the lowest index among equals', () => {
  const actions = fc.array(fc.option(fc.tuple(fc.nat(149), fc.nat(5)), { freq: 3 }), {
    maxLength: 600,
    size: 'max',
  });
  // Priorities on both sides of each point where the queue widens its keys.
  const ladders = fc.constantFrom(
    [0, 1, 2, 3, 253, 254],
    [0, 1, 2, 254, 255, 256],
    [0, 254, 255, 65534, 65535, 65536],
    [0, 1, 2, 3, 2 ** 40, 2 ** 40 + 1],
  );
  fc.assert(
    fc.property(actions, ladders, (list, ladder) => {
      const queue = new VertexQueue(150);
      const model = upTo(150).fill(ABSENT);
      for (const action of list) {
        if (action) {
          queue.set(action[0], (model[action[0]] = ladder[action[1]]));
          continue;
        }
        const highest = Math.max(...model);
        const expected = highest === ABSENT ? ABSENT : model.indexOf(highest);
        expect(queue.pop()).toBe(expected);
        if (expected !== ABSENT) model[expected] = ABSENT;
      }
    }),
  );
});
