import type { InputFile } from '../../base/files.ts';
import { LIMITS } from '../../base/limits.ts';
import { formatOf, isOsmFile } from '../files/identify.ts';
import { parseJsonValues } from '../files/json.ts';
import { unpack } from '../files/unpack.ts';
import { inflateInScript } from '../maps/osm/inflate.ts';
import { readOsmJson } from '../maps/osm/json.ts';
import { readPbf } from '../maps/osm/pbf.ts';
import { OsmStore } from '../maps/osm/store.ts';
import { readOsmXml } from '../maps/osm/xml.ts';

/** Every object of an OSM file or an Overpass reply, packed or not. Nothing for a file of another kind. */
export function readOsmObjects(file: InputFile): OsmStore | undefined {
  if (!isOsmFile(file)) return undefined;
  const store = new OsmStore(undefined, { keepsAll: true });
  const allowance = { bytes: LIMITS.inputBytes };
  for (const part of unpack(file, allowance)) {
    const format = formatOf(part);
    // These two readers work as they are iterated.
    if (format === 'osmPbf') Array.from(readPbf(part, store, allowance, inflateInScript));
    else if (format === 'osmXml') Array.from(readOsmXml(part, store));
    else if (format === 'overpassJson')
      for (const reply of parseJsonValues(part)) readOsmJson(part.name, reply, store);
  }
  return store;
}
