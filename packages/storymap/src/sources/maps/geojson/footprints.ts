// Building outlines from cities' portals, Overture and the like, whose properties are not OSM's tags.
import type { Tags } from '../../../base/tags.ts';
import { LocalFrame } from '../../../geo/frame.ts';
import { polygonAreaM2, toPolygon } from '../../../geo/polygon.ts';
import type { Projection } from '../../crs/crs.ts';
import { numberOf, objectOf, textOf } from '../../files/json.ts';
import { coverOf } from '../osm/covers.ts';
import { isClassified, isWater } from '../osm/tags.ts';
import { projectLines, type RawFeature } from './shapes.ts';

/** What publishers call each tag, in small letters and with no punctuation. */
const SPELLINGS = new Map(
  Object.entries({
    height: `height heightm heightmeters heightmetres hgt bldgheight bldheight bldghgt buildingheight measuredheight
      maxheight avgheight renderheight höhe hoehe gebäudehöhe hauteur altura altezza hoogte 高さ 高度`,
    // New York's `height_roof` is in feet.
    feet: 'heightft heightfeet hgtft bldgheightft heightroof',
    min_height: 'minheight baseheight renderminheight',
    'building:levels': `buildinglevels levels floors numfloors nofloors stories storeys numstories nostories
      storeysaboveground geschosse etagen etages étages nbetages plantas pisos piani bouwlagen`,
    'building:min_level': 'minfloor',
    'building:colour': 'facadecolor',
    'building:material': 'facadematerial',
    'roof:shape': 'roofshape',
    'roof:height': 'roofheight',
    'roof:colour': 'roofcolor roofcolour',
    'roof:material': 'roofmaterial',
    'roof:direction': 'roofdirection',
    'roof:orientation': 'rooforientation',
    name: 'name bldgname buildingname nom nombre nome naam',
  }).flatMap(([tag, spellings]) => spellings.split(/\s+/).map((spelling) => [spelling, tag])),
);
const MAX_HOUSE_M2 = 2000;

interface Read {
  raw: RawFeature;
  tags: Tags;
}

export function isOverture({ properties: { type, theme, sources } }: RawFeature): boolean {
  return theme === 'buildings' || (/^building(_part)?$/.test(textOf(type)) && Array.isArray(sources));
}

/** Whether a file that has no OSM ids holds plain footprints. They may well have a `landuse` or an `amenity`. */
export function areFootprints(objects: Read[], project: Projection): boolean {
  if (!objects.some(({ tags }) => isClassified(tags))) return true;
  if (objects.some(({ tags }) => tags.building ?? tags['building:part'] ?? tags.highway)) return false;
  const outlines = objects.filter(({ raw }) => raw.polygons.length > 0);
  const isHouse = ({ raw, tags }: Read): boolean => {
    if (hasHeight(buildingTags(raw, tags))) return true;
    const rings = projectLines(raw.polygons[0], project);
    if (!rings?.[0]?.[0] || coverOf(tags) || isWater(tags) || tags.leisure) return false;
    return Math.abs(polygonAreaM2(toPolygon(rings, new LocalFrame(rings[0][0])))) < MAX_HOUSE_M2;
  };
  return outlines.filter(isHouse).length > outlines.length / 2;
}

export function hasHeight(tags: Tags): boolean {
  return Boolean(tags.height ?? tags['building:levels']);
}

/** A footprint's own properties, and beside them the tags that they mean. */
export function buildingTags({ properties }: RawFeature, own: Tags): Tags {
  const tags = { ...own };
  // Surveys write an unknown height as 0 or -1.
  if (numberOf(tags.height) <= 0) delete tags.height;
  for (const [key, value] of Object.entries(own)) {
    const tag = SPELLINGS.get(key.toLowerCase().replace(/[^\p{L}]/gu, ''));
    if (!tag || numberOf(value) <= 0) continue;
    if (tag === 'feet') tags.height ??= `${value} ft`;
    else tags[tag] ??= value;
  }
  const name = textOf(objectOf(properties.names).primary);
  if (name) tags.name ??= name;
  if (own.is_underground === 'true') tags.location = 'underground';
  if (own.type === 'building_part') tags['building:part'] ??= 'yes';
  else tags.building ??= (own.type === 'building' && own.class) || 'yes';
  return tags;
}
