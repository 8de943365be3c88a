import { GraphBuilder } from '../src/graph/graph.js';
import { integer } from '../src/input/parameters.js';
import { defineGenerator, runGenerator } from './generator.js';
import type { Generated } from './generator.js';
import { checkSize } from './size.js';

/** Half of a queen's eight directions, so that each edge is met once. */
const DIRECTIONS = [
  { down: 0, right: 1 },
  { down: 1, right: -1 },
  { down: 1, right: 0 },
  { down: 1, right: 1 },
];

export const queenGenerator = defineGenerator({
  name: 'queen',
  summary: "queen<rows>_<columns>: the squares of a board, joined where a queen's move joins them",
  params: {
    rows: integer('rows of the board', { min: 1 }),
    columns: integer('columns of the board', { min: 1 }),
  },
  check({ rows, columns }) {
    checkSize(rows * columns, (rows * columns * (rows + columns + 2 * Math.min(rows, columns) - 4)) / 2);
  },
  make({ rows, columns }) {
    const builder = new GraphBuilder(rows * columns);
    for (let square = 0; square < rows * columns; square++) {
      for (const { down, right } of DIRECTIONS) {
        let row = Math.floor(square / columns) + down;
        let column = (square % columns) + right;
        for (; row < rows && column >= 0 && column < columns; row += down, column += right) {
          builder.addEdge(square, row * columns + column);
        }
      }
    }
    return { graph: builder.build(), hidden: null };
  },
});

/** The graph `queen<rows>_<columns>`. The board is square unless `columns` is given. */
export function queen({ rows, columns = rows }: { rows: number; columns?: number }): Generated {
  return runGenerator(queenGenerator, { rows, columns });
}
