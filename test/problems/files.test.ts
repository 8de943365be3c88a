import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseGraph, parseMatrix, runStudy, solve, solveProblem } from '../../src/index.js';
import { TableFile } from '../../src/problems/entries/read.js';
import { chromalab, scratchFolder } from '../support/files.js';
import { complete } from '../support/graphs.js';

const EXAMS =
  'from,to,weight\nAlgèbre,Biology,5\nBiology,Chemistry,2\nAlgèbre,Chemistry,3\nChemistry,Drama,4\n';
const exams = parseGraph(EXAMS);
const table = (content: string | Uint8Array) => new TableFile('t.csv', content) as never;

const square = (name: string, x: number, y: number, width = 1) => ({
  type: 'Feature',
  properties: { name },
  geometry: {
    type: 'Polygon',
    coordinates: [
      [
        [x, y],
        [x + width, y],
        [x + width, y + 1],
        [x, y + 1],
        [x, y],
      ],
    ],
  },
});
const mapOf = (...features: object[]) => JSON.stringify({ type: 'FeatureCollection', features });

describe('a table of presets', () => {
  test.each([
    'vertex,colour\nAlgèbre,Monday\nDrama,Tuesday\n',
    'Algèbre,Monday\nDrama,Tuesday',
    '\ufeffExam;Day\r\nAlgèbre;Monday\r\nBiology;\r\nDrama;Tuesday\r\n;\r\n',
    'Fixed exams\n\n# as agreed\nExam\tNote\tSlot\nAlgèbre\tbig\tMonday\nDrama\t\tTuesday\n',
    ',color,node\n0,Monday,Algèbre\n1,Tuesday,Drama\n',
    '"Algèbre"  "Monday"\nDrama  Tuesday\n'.normalize('NFD'),
    '{"Algèbre": "Monday", "Drama": "Tuesday"}',
    Buffer.from('exam,day\nAlgèbre,Monday\nDrama,Tuesday\n', 'latin1'),
    Buffer.from('\ufeffexam\tday\nAlgèbre\tMonday\nDrama\tTuesday\n', 'utf16le'),
  ])('is read in layout %#', async (content) => {
    const { colouring, colourNames } = await solveProblem(exams, { preset: table(content) });
    expect([colourNames[colouring[0]], colourNames[colouring[3]], Object.keys(colourNames).length]).toEqual([
      'Monday',
      'Tuesday',
      2,
    ]);
  });

  test.each([
    'Drama,4\nDrama,7\n',
    'exam,allowed\nDrama,4,7\n',
    'Drama,"4, 7"\n',
    'Drama,4 7\n',
    'Drama\t[4, 7]\n',
  ])('gives a list as %j', async (content) => {
    expect(
      (await solveProblem(exams, { allowed: table(content), preset: { Chemistry: 4 } })).colouring[3],
    ).toBe(7);
  });

  test.each([
    [
      { preset: table('vertex,colour\nDrama,1\nBiolgy,2\n') },
      't.csv: line 3: there is no vertex "Biolgy" (did you mean Biology?)',
    ],
    [{ preset: table('Biolgy,Monday\nDrama,Tuesday\n') }, 'line 1: there is no vertex'],
    [{ preset: table('Drama,1\nDrama,2\n') }, 'line 2: vertex "Drama" is fixed to 2'],
    [{ preset: table('Drama,-1\n') }, 'line 1: a colour is'],
    [
      { preset: { Drama: 'Monday', Chemistry: 'Monday' } },
      '"Chemistry" and vertex "Drama" must differ, and both are fixed to "Monday"',
    ],
    [{ allowed: table('Biology,1,2\nDrama,\n') }, 'line 2: vertex "Drama" has an empty list'],
    [{ equitable: true, weights: table('Biology,1\nDrama,-2\n') }, 'line 2: a weight must not be negative'],
    [{ equitable: true, leastCost: true }, 'do not combine'],
    [{ leastCost: true, weights: 'none' }, 'needs k'],
    [{ leastCost: true, k: 2 }, 'weighted: true'],
    [{ of: 'columns' }, 'those of a matrix'],
    [{ distance: 3 }, 'distance'],
  ] as const)('or an option is refused: %#', async (options, words) => {
    await expect(solveProblem(exams, options)).rejects.toThrow(words);
  });
});

describe('weights', () => {
  const triangle = [
    [1, 2, 5],
    [2, 3, 2.5],
    [1, 3, 3],
  ];
  const each = (write: (a: number, b: number, weight: number) => string) =>
    triangle.map(([a, b, weight]) => write(a, b, weight)).join('');

  test.each([
    each((a, b, w) => `${a} ${b} ${w}\n`),
    each((a, b, w) => `${a} ${b} {'weight': ${w}}\n`),
    `source;target;year;weight\n${each((a, b, w) => `${a};${b};2020;${String(w).replace('.', ',')}\n`)}`,
    `p edge 3 6\n${each((a, b, w) => `e ${a} ${b} ${w}\ne ${b} ${a} ${w}\n`)}`,
    `%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n${each((a, b, w) => `${b} ${a} ${w}\n`)}`,
    ',a,b,c\na,0,5,3\nb,5,0,2.5\nc,3,2.5,0\n',
    JSON.stringify({ links: triangle.map(([source, target, weight]) => ({ source, target, weight })) }),
    JSON.stringify(triangle.map(([source, target, weight]) => ({ source, target, weight }))),
    `graph [ ${each((a, b, w) => `node [ id ${a + b - 2} label "n${a + b}" ] edge [ source ${a} target ${b} weight ${w} ] `)}]`,
    `<graphml><key id="d" attr.name="weight"/><graph>${each((a, b, w) => `<edge source="${a}" target="${b}"><data key="d">${w}</data></edge>`)}</graph></graphml>`,
  ])('come from file %#', async (text) => {
    expect((await solveProblem(parseGraph(text, { weighted: true }), { k: 2, leastCost: true })).cost).toBe(
      2.5,
    );
  });

  test('come from enrolments', async () => {
    const text = 'student,exam\ns1,A\ns1,B\ns2,A\ns2,B\ns3,B\ns4,B\n';
    const reading = parseGraph(text, { groupBy: 'student', weighted: true });
    expect((await solveProblem(reading, { k: 1, leastCost: true })).cost).toBe(2);
    expect((await solveProblem(reading, { k: 1, leastCost: true, leaveOut: true })).colouring).toEqual([
      -1, 0,
    ]);
    expect((await solveProblem(reading, { equitable: true })).balance.spread).toBe(0);
    expect((await solveProblem(reading, { equitable: true, weights: 'own' })).balance.spread).toBe(2);
  });

  test.each([
    ['from,to,weight\na,b,1\nb,c,-2\n', 'line 3: a weight must not be negative'],
    ['p edge 2 1\ne 1 2 -1\n', 'line 2: a weight must not be negative'],
    ['p edge 2 1\ne 1 2\nf 1\n', 'line 3: the list is empty'],
  ])('are refused in %j', (text, words) => {
    expect(() => parseGraph(text, { weighted: true })).toThrow(words);
  });
});

describe('regions', () => {
  test('that meet at a point are not neighbours', () => {
    const { graph } = parseGraph(
      mapOf(square('a', 0, 0), square('b', 1, 0), square('c', 0, 1), square('d', 1, 1)),
    );
    expect([...graph.edges()]).toEqual([
      [0, 1],
      [0, 2],
      [1, 3],
      [2, 3],
    ]);
  });

  test('are neighbours along a border even with no corner in common', () => {
    expect(
      parseGraph(mapOf(square('a', 0, 0), square('b', 0.1 + 0.2, 1), square('c', 1.3, 1))).graph.toJSON()
        .edges,
    ).toEqual([
      [0, 1],
      [1, 2],
    ]);
  });

  test.each([
    [1e-6, 1],
    [-1e-6, 1],
    [1e-3, 0],
  ])('that are %d apart have %d borders, and a warning', (gap, borders) => {
    const { graph, warnings } = parseGraph(mapOf(square('a', 0, 0), square('b', 0.5, 1 + gap)));
    expect(graph.edgeCount).toBe(borders);
    expect(warnings).toEqual([expect.stringContaining(borders ? 'only nearly meet' : 'no two regions')]);
  });

  test('come from TopoJSON', async () => {
    const arcs = [
      [
        [1, 0],
        [1, 1],
      ],
      [
        [1, 1],
        [0, 1],
        [0, 0],
        [1, 0],
      ],
      [
        [1, 0],
        [2, 0],
        [2, 1],
        [1, 1],
      ],
    ];
    const geometries = [
      { type: 'Polygon', id: 'west', arcs: [[0, 1]] },
      { type: 'Polygon', id: 'east', arcs: [[2, -1]] },
    ];
    const objects = {
      land: { type: 'Polygon', arcs: [[1, 2]] },
      parts: { type: 'GeometryCollection', geometries },
    };
    expect(await solve(parseGraph(JSON.stringify({ type: 'Topology', arcs, objects })))).toMatchObject({
      labels: ['west', 'east'],
      colours: 2,
    });
  });
});

describe('the command line', () => {
  const FILES = {
    'exams.csv': EXAMS,
    'fixed.csv': 'exam,day\nDrama,Monday\n',
    'league.csv': 'home,away\nA,B\nB,A\nA,C\nB,C\n',
    'lists.col': 'p edge 2 1\ne 1 2\nf 1 3\nf 2 3 5\n',
    'wide.mtx': '%%MatrixMarket matrix coordinate pattern general\n2 3 4\n1 1\n1 2\n2 2\n2 3\n',
    'map.geojson': mapOf(square('a', 0, 0, 2), square('b', 0, 1), square('c', 1, 1)),
  };

  test.each([
    ['exams.csv --preset fixed.csv --equitable', 'out.csv', 'Drama,Monday'],
    ['exams.csv -k 2 --least-cost', 'out.json', '"cost":2'],
    ['league.csv --of edges', 'out.csv', 'B,A,'],
    ['lists.col', 'out.json', '"colouring":[2,4]'],
    ['wide.mtx --of columns', 'out.json', '"colours":2'],
    ['map.geojson', 'out.geojson', '"fill":"#'],
  ])('solves and verifies %s', (problem, out, words) => {
    const cwd = scratchFolder(FILES);
    expect(chromalab(`solve ${problem} --out ${out}`, { cwd }).stdout).toMatch(/status +optimal/);
    expect(readFileSync(join(cwd, out), 'utf8')).toContain(words);
    expect(chromalab(`verify ${problem.replace(/\S+/, `$& ${out}`)}`, { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^(proper|valid)/),
    });
  });

  test('verifies a result as the problem that it says it answers', () => {
    const cwd = scratchFolder(FILES);
    chromalab('solve exams.csv --of faces --out faces.json', { cwd });
    expect(chromalab('verify exams.csv faces.json', { cwd }).stdout).toContain(
      'confirmed that it is optimal',
    );
    chromalab('solve exams.csv --preset fixed.csv --out fixed.json', { cwd });
    expect(chromalab('verify exams.csv fixed.json', { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--preset'),
    });
  });

  test('has the same options as a study', async () => {
    const base = scratchFolder(FILES);
    const instances = [
      { name: 'K5', graph: complete(5), of: 'edges' },
      { name: join(base, 'wide.mtx'), of: 'rows' },
      { name: join(base, 'exams.csv'), k: 2, leastCost: true, preset: join(base, 'fixed.csv') },
      { generator: 'gnp', n: 6, p: 1, distance: 2, equitable: true },
      join(base, 'lists.col'),
    ] as const;
    const study = await runStudy({ instances, solvers: ['auto'], runs: 1 }, { workers: 0 });
    expect(study.runs.map(({ colours, details }) => [colours, details.cost ?? details.spread])).toEqual([
      [5, undefined],
      [2, undefined],
      [2, 2],
      [6, 0],
      [2, undefined],
    ]);
    expect((await study.replay(study.runs[2])).matches).toBe(true);
  });
});

test('colours that look alike are said to be two', async () => {
  const { notes } = await solveProblem(exams, { preset: { Drama: 'Monday', Biology: 'monday.' } });
  expect(notes).toEqual(['took "Monday" and "monday." for two colours']);
});

test('teachers beside classes are doubted as a graph, but not when the lessons are coloured', () => {
  const input = 'source,target\nRoe,7A\nRoe,7B\nDoe,7A\nDoe,7B\n';
  expect(chromalab('solve -', { input }).stderr).toContain('share no name');
  expect(chromalab('solve - --of edges', { input })).toMatchObject({ status: 0, stderr: '' });
});

describe('a map in another wrapping', () => {
  const features = [square('West', 0, 0), square('East', 1, 0), square('Far', 5, 0)];
  const esri = features.map(({ properties, geometry }) => ({
    attributes: properties,
    geometry: { rings: geometry.coordinates },
  }));

  test.each([
    JSON.stringify(features),
    features.map((each) => JSON.stringify(each)).join('\r\n'),
    `var states = ${mapOf(...features)};\n`,
    JSON.stringify({ geometryType: 'esriGeometryPolygon', features: esri }),
  ])('is the same map: %#', (text) => {
    const { graph, map } = parseGraph(text);
    expect([graph.labels, [...graph.edges()], map?.regions.length]).toEqual([
      ['West', 'East', 'Far'],
      [[0, 1]],
      3,
    ]);
  });

  test.each([
    'name,geometry\nA,"POLYGON ((0 0, 1 0, 1 1, 0 0))"\nB,"POLYGON ((0 0, 1 1, 0 1, 0 0))"\n',
    '<?xml version="1.0"?>\n<kml><Document/></kml>',
    Uint8Array.of(0, 0, 0x27, 0x0a, 0, 0),
  ])('or is told how to become one: %#', (content) => {
    expect(() => parseGraph(content)).toThrow('convert it to GeoJSON');
  });

  test('is written back as GeoJSON, which verify checks', () => {
    const cwd = scratchFolder();
    writeFileSync(
      join(cwd, 'esri.json'),
      JSON.stringify({ geometryType: 'esriGeometryPolygon', features: esri }),
    );
    chromalab('solve esri.json --out done.geojson', { cwd });
    expect(chromalab('verify esri.json done.geojson', { cwd }).stdout).toContain('with 2 colours');
  });

  test('says so where two features have one name', () => {
    expect(parseGraph(mapOf(...features, square('West', 2, 0))).warnings).toEqual([
      expect.stringContaining('several features are named "West"'),
    ]);
  });
});

test.each([
  ['f: 1 2\ng: 2 3\nh: 7 1\n', 4],
  ['f: 1 0 1\ng: 0 1 1\n', 3],
])('numbers after a colon are columns, or else cells: %j', (text, columns) => {
  expect(parseMatrix(text).columns.count).toBe(columns);
});

test.each([
  'heat: t p\nflow: p v\nmass: v\n',
  'equation,variable\nheat,t\nheat,p\nflow,p\nflow,v\nmass,v\n',
  'heat t 0.5\nheat p 2\nflow p -1\nflow v 1\nmass v 3\n',
])('a Jacobian may go by its names: %j', async (text) => {
  const { labels, colouring } = await solve(parseMatrix(text), { of: 'columns' });
  expect(labels).toEqual(['t', 'p', 'v']);
  expect(colouring.map((colour) => colour === colouring[0])).toEqual([true, false, true]);
});
