/** GeoJSON and TopoJSON. Each region is a vertex, and those that share a border are joined. */
import type { FeatureCollection } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { InputError, messageOf, quote } from '../input/errors.js';
import { bordersOf } from './borders.js';
import type { Outline } from './borders.js';
import { fillOf } from './fill.js';
import { fieldsOf } from './json.js';
import { NamedGraphBuilder } from './named-builder.js';
import type { Reading, Readings } from './reading.js';

type Fields = Record<string, unknown>;

export interface Region {
  rings: Outline;
  properties: Fields;
  /** Among the features of the file, of which some may be no regions. */
  place: number;
}

export interface RegionMap {
  /** One for each vertex. */
  regions: Region[];
  /** As GeoJSON, whichever it was read from. */
  collection: Fields & { features: Fields[] };
  /** For TopoJSON: the whole file, and the name of the object that holds the regions. */
  topology?: { file: Fields; layer: string };
}

export const CONVERT_MAP = 'convert it to GeoJSON, as ogr2ogr and GeoPandas do';

/** The map that parsed JSON holds, if any. A bare list of features and Esri's JSON become GeoJSON. */
export function mapIn(data: unknown): Fields | undefined {
  const file = fieldsOf(data);
  if (['FeatureCollection', 'Feature', 'GeometryCollection', 'Topology'].includes(file.type as string))
    return file;
  const listed = Array.isArray(data) ? data : file.features;
  if (!Array.isArray(listed)) return undefined;
  if (fieldsOf(listed[0]).type === 'Feature') return { type: 'FeatureCollection', features: listed };
  if (file.geometryType !== 'esriGeometryPolygon') return undefined;
  const features = listed.map(fieldsOf).map(({ attributes, geometry }) => ({
    type: 'Feature',
    properties: attributes,
    geometry: geometry ? esriPolygons(fieldsOf(geometry).rings) : null,
  }));
  return { type: 'FeatureCollection', features };
}

/** Each clockwise ring starts a polygon, and the others are its holes. */
function esriPolygons(rings: unknown): Fields {
  const polygons: Outline[] = [];
  for (const ring of ringsOf({ type: 'Polygon', coordinates: rings }, 0)) {
    const turn = ring
      .slice(1)
      .reduce((sum, [x, y], index) => sum + (x - ring[index][0]) * (y + ring[index][1]), 0);
    if (turn > 0 || polygons.length === 0) polygons.push([]);
    polygons[polygons.length - 1].push(ring);
  }
  return { type: 'MultiPolygon', coordinates: polygons };
}

function ringsOf(geometry: unknown, place: number): Outline {
  const { type, coordinates, geometries } = fieldsOf(geometry);
  if (type === 'GeometryCollection' && Array.isArray(geometries))
    return geometries.flatMap((part) => ringsOf(part, place));
  if (type !== 'Polygon' && type !== 'MultiPolygon') return [];
  const rings: unknown =
    type === 'MultiPolygon' && Array.isArray(coordinates) ? coordinates.flat() : coordinates;
  const isPoint = (point: unknown): boolean =>
    Array.isArray(point) && Number.isFinite(point[0]) && Number.isFinite(point[1]);
  if (Array.isArray(rings) && rings.every((ring) => Array.isArray(ring) && ring.every(isPoint)))
    return rings as Outline;
  throw new InputError(`the coordinates of feature ${place} are not rings of points: ${quote(coordinates)}`);
}

/** A name if all have one of their own, or else an id, or else any text that tells them apart, or else their places. */
function labelsOf(regions: Region[], features: Fields[]): string[] {
  const keys = Object.keys(regions[0].properties).filter((key) => key !== 'colour' && key !== 'fill');
  const column = (key: string): unknown[] => regions.map(({ properties }) => properties[key]);
  const matching = (pattern: RegExp): unknown[][] => keys.filter((key) => pattern.test(key)).map(column);
  const candidates = [
    ...[/^name$/i, /name|^nom|^label$/i].flatMap(matching),
    regions.map(({ place }) => features[place].id),
    ...matching(/id$|code/i),
    ...keys.map(column).filter((values) => typeof values[0] === 'string'),
  ];
  const isUsable = (values: unknown[]): boolean =>
    values.every((value) => value !== '' && ['string', 'number'].includes(typeof value)) &&
    new Set(values.map(String)).size === values.length;
  return (candidates.find(isUsable) ?? regions.map(({ place }) => place)).map(String);
}

function readRegions(collection: RegionMap['collection'], topology?: RegionMap['topology']): Reading {
  const { features } = collection;
  const regions = features
    .map(({ geometry, properties }, place) => ({
      rings: ringsOf(geometry, place),
      properties: fieldsOf(properties),
      place,
    }))
    .filter(({ rings }) => rings.length > 0);
  if (regions.length === 0) throw new InputError('this map has no polygons, so no regions to colour');
  const builder = new NamedGraphBuilder();
  for (const label of labelsOf(regions, features)) builder.addVertex(label);
  const borders = bordersOf(regions.map(({ rings }) => rings));
  for (const border of borders) builder.edges.add(...border.regions);
  const reading = builder.finish();
  const inexact = borders.filter(({ isExact }) => !isExact);
  if (inexact.length > 0) {
    const [one, other] = inexact[0].regions.map((region) => quote(builder.nameOf(region)));
    reading.warnings.push(
      `took ${one} and ${other} for neighbours, though their outlines only nearly meet${inexact.length > 1 ? `; so with ${inexact.length} pairs in all` : ''}`,
    );
  }
  const names = regions.flatMap(({ properties }) =>
    [properties.name ?? properties.NAME].filter((name) => typeof name === 'string'),
  );
  const met = new Set<string>();
  const repeated = names.find((name) => met.size === met.add(name).size);
  if (repeated !== undefined)
    reading.warnings.push(
      `several features are named ${quote(repeated)}; each is a region of its own, and the first region goes by ${quote(builder.nameOf(0))}`,
    );
  if (regions.length < features.length)
    reading.warnings.push(
      `left out ${features.length - regions.length} of the features, which are no polygons`,
    );
  if (regions.length > 1 && reading.graph.edgeCount === 0)
    reading.warnings.push(
      'no two regions share a border; gaps and overlaps between outlines are not borders',
    );
  return {
    ...reading,
    layout: topology ? `a map, from the object ${quote(topology.layer)}` : 'a map',
    map: { regions, collection, topology },
  };
}

/** Each object with several regions is a graph. A lone outline, such as the land, is one only if there is no other. */
function readTopology(file: Fields): Readings {
  const layers = Object.entries(fieldsOf(file.objects)).map(([layer, object]) => {
    const { geometries = [object] } = fieldsOf(object);
    const parts = Array.isArray(geometries) ? (geometries as unknown[]) : [];
    return {
      layer,
      parts,
      polygons: parts.filter((part) => /Polygon$/.test(String(fieldsOf(part).type))).length,
    };
  });
  const divided = layers.filter(({ polygons }) => polygons > 1);
  return (divided.length > 0 ? divided : layers.slice(0, 1)).map(({ layer, parts }) => () => {
    let collection: FeatureCollection;
    try {
      collection = feature(
        file as unknown as Topology,
        { type: 'GeometryCollection', geometries: parts } as GeometryCollection,
      );
    } catch (error) {
      throw new InputError(`the arcs of ${quote(layer)} are not valid TopoJSON: ${messageOf(error)}`);
    }
    return readRegions(collection as unknown as RegionMap['collection'], { file, layer });
  });
}

export function readMaps(file: Fields): Readings {
  if (file.type === 'Topology') return readTopology(file);
  const listed = file.type === 'Feature' ? [file] : (file.features ?? file.geometries);
  if (!Array.isArray(listed)) throw new InputError('this map has no list of features');
  const features = listed.map((each: unknown) =>
    file.type === 'GeometryCollection' ? { type: 'Feature', geometry: each } : fieldsOf(each),
  );
  return [
    () =>
      readRegions(
        file.type === 'FeatureCollection' ? { ...file, features } : { type: 'FeatureCollection', features },
      ),
  ];
}

/** The map as it was, with each region's `colour` among its properties, and a `fill` that many viewers show. */
export function writeMap(
  { regions, collection, topology }: RegionMap,
  colouring: ArrayLike<number>,
  names: Record<number, string>,
  asTopology: boolean,
): string {
  const colours = new Map(regions.map(({ place }, region) => [place, colouring[region]]));
  const coloured = (item: Fields, place: number): Fields => {
    const colour = colours.get(place);
    if (colour === undefined) return item;
    const own = colour < 0 ? { colour: null } : { colour: names[colour] ?? colour, fill: fillOf(colour) };
    return { ...item, properties: { ...fieldsOf(item.properties), ...own } };
  };
  if (!asTopology)
    return `${JSON.stringify({ ...collection, features: collection.features.map(coloured) })}\n`;
  if (!topology) throw new InputError('a map that was read from GeoJSON is written as .geojson');
  const objects = fieldsOf(topology.file.objects);
  const object = fieldsOf(objects[topology.layer]);
  const layer = Array.isArray(object.geometries)
    ? { ...object, geometries: (object.geometries as Fields[]).map(coloured) }
    : coloured(object, 0);
  return `${JSON.stringify({ ...topology.file, objects: { ...objects, [topology.layer]: layer } })}\n`;
}
