import { StorymapError } from '../../base/errors.ts';
import type { LonLat } from '../../geo/types.ts';

export type Projection = (position: number[]) => LonLat;

export interface Converter {
  toLonLat: Projection;
  fromLonLat(at: LonLat): number[];
}

/** WGS 84, and the frames that differ from it by less than a map shows. */
const DEGREES: ReadonlySet<string> = new Set(['4326', '4979', '4258', '4937', '4269', '7844']);

const FOOT_M = 0.3048;
const SURVEY_FOOT_M = 1200 / 3937;
/** The unit's own code, then those of the vertical systems that count in it. */
const IN_FEET = [9002, 5754, 6130, 6131, 6132, 8050, 8228];
const IN_SURVEY_FEET = [9003, 5702, 6360, 8052];

/**
 * What turns x, y in a named system into longitude and latitude. Takes `EPSG:28992`, its URN and
 * URL forms, a PROJ string or WKT. The projection code loads only for systems that need it.
 */
export async function projectionFor(crsName: string): Promise<Projection> {
  return (await converterFor(crsName)).toLonLat;
}

export async function converterFor(crsName: string): Promise<Converter> {
  const name = crsName.trim();
  const spelledOut = /^\+|^[A-Z]+\[/.test(name);
  // In a compound name the horizontal system comes first.
  const [code] = spelledOut ? [] : codesIn(name);
  if (/CRS:?84h?$|^WGS ?84$/i.test(name) || DEGREES.has(code ?? '')) {
    return { toLonLat: ([lon, lat]) => [lon, lat], fromLonLat: (at) => at };
  }
  const { default: proj4 } = await import('proj4');
  const definition = spelledOut ? name : code && (await definitionOf(`EPSG:${code}`, proj4.defs));
  try {
    if (definition) {
      const converter = proj4(definition, 'WGS84');
      return { toLonLat: orNowhere(converter.forward), fromLonLat: orNowhere(converter.inverse) };
    }
  } catch {
    // proj4 throws bare strings; the message below says more.
  }
  throw new StorymapError(
    `The coordinate system "${name.slice(0, 120)}" is not known. Export the data in WGS 84 (EPSG:4326).`,
  );
}

/** Metres in a unit of height: the vertical system's, or failing one, the unit of x and y. */
export async function heightUnitM(crsName: string): Promise<number> {
  const [code, vertical] = codesIn(crsName.trim());
  if (vertical) return verticalUnitM(Number(vertical));
  if (DEGREES.has(code)) return 1;
  const definition = (code && (await definitionOf(`EPSG:${code}`, () => false))) || crsName;
  const unit = (/\+vunits=(\S+)/.exec(definition) ?? /\+units=(\S+)/.exec(definition))?.[1];
  return unit === 'us-ft' ? SURVEY_FOOT_M : unit === 'ft' ? FOOT_M : 1;
}

/** Metres in the unit that an EPSG code names, or in that of the vertical system that it names. */
export function verticalUnitM(code: number): number {
  return IN_SURVEY_FEET.includes(code) ? SURVEY_FOOT_M : IN_FEET.includes(code) ? FOOT_M : 1;
}

function codesIn(name: string): string[] {
  return [...name.matchAll(/(?:^|(?<=\d)\+|EPSG[:/ ]+(?:[\d.]*[:/])?)(\d{4,6})(?![\d.])/gi)].map(
    (found) => found[1],
  );
}

/** proj4 throws, or returns null, for a position that a projection cannot hold. */
function orNowhere(convert: (position: number[]) => number[]): Projection {
  return ([x, y]) => {
    try {
      const [first, second] = convert([x, y]);
      return [first, second];
    } catch {
      return [NaN, NaN];
    }
  };
}

async function definitionOf(code: string, builtIn: (code: string) => unknown): Promise<string | undefined> {
  if (builtIn(code)) return code;
  const { default: recent } = await import('proj4js-definitions');
  const found = recent.find(([each]) => each === code);
  if (found) return found[1];
  // Only this older table has the compound systems, such as EPSG:7415, that CityJSON files name.
  const { default: older } = await import('proj4-list');
  return older[code]?.[1];
}
