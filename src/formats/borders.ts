/** Which regions share a stretch of border. A point is not enough, and the two need not have the same corners along it. */
import Flatbush from 'flatbush';

/** Rings of points. */
export type Outline = number[][][];

/** Of the map's size: lines this near count as one, and a shared stretch must be many times as long. */
const NEARNESS = 1e-9;
const LEAST_STRETCH = 100;

/** Rounded coordinates leave slivers along a border. One is at most this wide, against the map's size and its own length. */
const SLIVER = { ofMap: 5e-5, ofLength: 1e-3 };

type Segment = [x: number, y: number, toX: number, toY: number, region: number];

const lengthOf = ([x, y, toX, toY]: Segment): number => Math.hypot(toX - x, toY - y);

/** How far the two run side by side, and how far apart. */
function contactOf(long: Segment, short: Segment): { stretch: number; gap: number } {
  const [x, y, toX, toY] = long;
  const length = lengthOf(long);
  const [unitX, unitY] = [(toX - x) / length, (toY - y) / length];
  const along: number[] = [];
  let gap = 0;
  for (const end of [0, 2]) {
    const [right, up] = [short[end] - x, short[end + 1] - y];
    gap = Math.max(gap, Math.abs(right * unitY - up * unitX));
    along.push(right * unitX + up * unitY);
  }
  return { stretch: Math.min(length, Math.max(...along)) - Math.max(0, Math.min(...along)), gap };
}

export interface Border {
  regions: [number, number];
  /** False where a sliver lies between the two all along. */
  isExact: boolean;
}

export function bordersOf(outlines: Outline[]): Border[] {
  const segments = outlines
    .flatMap((rings, region) =>
      rings.flatMap((ring) =>
        ring.map(([x, y], place): Segment => [
          x,
          y,
          ring[(place + 1) % ring.length][0],
          ring[(place + 1) % ring.length][1],
          region,
        ]),
      ),
    )
    .filter((segment) => lengthOf(segment) > 0);
  if (segments.length === 0) return [];
  const boxOf = ([x, y, toX, toY]: Segment, margin: number): [number, number, number, number] => [
    Math.min(x, toX) - margin,
    Math.min(y, toY) - margin,
    Math.max(x, toX) + margin,
    Math.max(y, toY) + margin,
  ];
  const index = new Flatbush(segments.length);
  for (const segment of segments) index.add(...boxOf(segment, 0));
  index.finish();
  const size = Math.max(index.maxX - index.minX, index.maxY - index.minY);
  const tolerance = NEARNESS * size;
  const widestSliver = (length: number): number =>
    Math.max(tolerance, Math.min(SLIVER.ofMap * size, SLIVER.ofLength * length));
  const borders = new Map<number, Border>();
  for (const segment of segments) {
    for (const found of index.search(...boxOf(segment, widestSliver(lengthOf(segment))))) {
      const other = segments[found];
      const pair = segment[4] * outlines.length + other[4];
      if (other[4] <= segment[4] || borders.get(pair)?.isExact) continue;
      const [long, short] = lengthOf(segment) < lengthOf(other) ? [other, segment] : [segment, other];
      const { stretch, gap } = contactOf(long, short);
      if (stretch >= LEAST_STRETCH * tolerance && gap <= widestSliver(stretch))
        borders.set(pair, { regions: [segment[4], other[4]], isExact: gap <= tolerance });
    }
  }
  return [...borders.values()];
}
