import type { Tags } from '../../../base/tags.ts';
import { parseCount, parseDirectionDeg } from './measures.ts';
import { ROOF_SHAPES, type Roof, type RoofShape } from './types.ts';

const ALIASES: [RoofShape, string][] = [
  ['flat', 'none no terrace many mixed complex multi sawtooth butterfly'],
  ['gabled', 'gable pitched saddle saddleback gabled-row crosspitched cross-gabled gabled-height-moved'],
  ['hipped', 'hip side-hipped hip-and-valley complex-regular equal-hipped'],
  ['half-hipped', 'halfhipped half-hip side-half-hipped hipped-and-gabled jerkinhead'],
  ['skillion', 'lean-to shed monopitch mono-pitched pent sloped slope'],
  ['pyramidal', 'pyramid spire pavilion'],
  ['cone', 'conical conic'],
  ['dome', 'domed cupola hemisphere half-dome'],
  ['round', 'rounded barrel arched arch vault half-round round-gabled'],
  ['gambrel', 'double-saltbox bellcast-gable'],
  ['mansard', 'flat-mansard quadruple-saltbox triple-saltbox'],
  ['sphere', 'sphere spherical ball orb globe'],
  ['tent', 'tent'],
];

const SHAPES: ReadonlyMap<string, RoofShape> = new Map([
  ...ROOF_SHAPES.map((shape) => [shape, shape] as const),
  ...ALIASES.flatMap(([shape, names]) => names.split(' ').map((name) => [name, shape] as const)),
]);

/** Values of `building:shape`, `building`, `building:part` and the like that tell the shape of the whole. */
const BODIES: ReadonlySet<RoofShape | undefined> = new Set(['sphere', 'dome', 'pyramidal', 'cone', 'tent']);

export function readRoof(tags: Tags, warn: (reason: string) => void): Roof {
  const tagged = taggedRoofShape(tags);
  let shape = bodyOf(tags) ?? shapeNamed(tagged);
  if (!shape && tagged) warn(`roof:shape "${tagged}" is unknown, so the roof is flat`);
  // Levels inside a roof mean that it is pitched.
  shape ??= !tagged && tags['roof:levels'] && parseCount(tags['roof:levels']) > 0 ? 'gabled' : 'flat';
  if (shape === 'flat') return { shape };
  const directionDeg = parseDirectionDeg(tags['roof:direction'] ?? tags['roof:slope:direction'] ?? '');
  return {
    shape,
    directionDeg: Number.isFinite(directionDeg) ? directionDeg : undefined,
    across: tags['roof:orientation'] === 'across',
  };
}

export function taggedRoofShape(tags: Tags): string | undefined {
  return tags['roof:shape'] ?? tags['building:roof:shape'];
}

/** The shape of something that is all roof, such as a sphere or a pyramid. */
export function bodyOf(tags: Tags): RoofShape | undefined {
  const body = shapeNamed(tags['building:shape'] ?? tags['building:part:shape'] ?? tags.shape);
  if (BODIES.has(body)) return body;
  if (tags['roof:shape']) return undefined;
  const type = tags['building:part'] ?? tags.building;
  return ['dome', 'pyramid', 'spire', 'sphere', 'tent'].includes(type) ? shapeNamed(type) : undefined;
}

function shapeNamed(name: string | undefined): RoofShape | undefined {
  if (!name) return undefined;
  return SHAPES.get(name) ?? SHAPES.get(name.split(';')[0].trim().toLowerCase().replace(/[\s_]/g, '-'));
}
