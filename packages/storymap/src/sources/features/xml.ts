import { gpx, kml, tcx } from '@tmcw/togeojson';
import { DOMParser as XmlParser, onErrorStopParsing } from '@xmldom/xmldom';
import type { InputFile } from '../../base/files.ts';
import { decodeText } from '../../base/text.ts';
import type { JsonObject } from '../files/json.ts';
import { walkXml } from '../routes/xml.ts';

/** With their colours and areas, which a route has no use for. A device's readings along a line are left behind. */
export function xmlFeatures(file: InputFile, format: 'kml' | 'gpx' | 'tcx'): JsonObject {
  const points: object[] = [];
  let point: Record<string, string> = {};
  // This pass also names what is wrong with a damaged file. The library reads no course points.
  walkXml(file, ({ name, text }) => {
    if (name === 'coursepoint') {
      const geometry = {
        type: 'Point',
        coordinates: [point.longitudedegrees, point.latitudedegrees].map(Number),
      };
      points.push({ type: 'Feature', properties: { name: point.name, notes: point.notes }, geometry });
    }
    if (name === 'coursepoint' || name === 'track') point = {};
    else point[name] = text;
  });
  const tree = new XmlParser({ onError: onErrorStopParsing }).parseFromString(
    decodeText(file.bytes, file.name).trimStart(),
    'text/xml',
  );
  const { features } = { gpx, kml, tcx }[format](tree);
  for (const { properties } of features) delete properties?.coordinateProperties;
  return { features: [...features, ...points] };
}
