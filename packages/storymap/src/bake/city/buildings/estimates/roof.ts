import { clamp } from '../../../../base/maths.ts';
import type { Tags } from '../../../../base/tags.ts';
import { polygonAreaM2, type Polygon } from '../../../../geo/polygon.ts';
import type { BakeContext } from '../../../types.ts';
import { LEVEL_M, LOWEST_WALL_M, type TaggedHeights } from '../heights.ts';
import { isSlender, typeOf, type BuildingType } from '../kinds.ts';
import { neighboursOf } from '../neighbours.ts';
import { isConvex, lengthOf, simplifyPlan, tightestBox, type Span } from '../plan.ts';
import { taggedRoofShape } from '../roof-tags.ts';
import { isBoxy, roofRunM } from '../roofs/roof.ts';
import type { Building, Roof, Shape } from '../types.ts';
import { customsAt, type Customs } from './customs.ts';
import type { Surroundings } from './surroundings.ts';
import { cutWings, PARTY_GAP_M, terraceBody } from './terrace.ts';

/** On more corners, a guessed roof is a crumple of small faces. */
const MAX_CORNERS = 48;
const TERRACE_EAVES_M = 5.5;
const MAX_DETACHED_M2 = 160;
const MAX_HOUSE_RISE_M = 5.5;
/** A quarter with more of its ground built on is dense. */
const DENSE_COVER = 0.33;
/** Types with these odds are so surely pitched that their levels are taken to end at the eaves. */
const SURE_ODDS = 2;
const MIN_ROOFED_WING_M2 = 20;
const PITCHED_MATERIAL = /tile|slate|thatch|shingle/;
const FLAT_MATERIAL = /concrete|tar_paper|gravel|grass|plants|bitumen/;

/** Gives the outline of building number `index` a pitched roof, if it is untagged and probably has one. */
type RoofGuesser = (index: number, tagged: TaggedHeights, around: Surroundings) => void;

export function roofGuesser(buildings: Building[], { frame, settings }: BakeContext): RoofGuesser {
  const wanted = settings?.roofs?.shape;
  if (wanted === 'flat') return () => {};
  const customs = customsAt(frame.origin);
  const outlines = buildings.map(({ outline }) => outline);
  const { first, next, other } = neighboursOf(outlines, PARTY_GAP_M);

  return (index, tagged, around) => {
    const { outline } = buildings[index];
    const type = typeOf(outline.feature.tags);
    if (type.roofOdds === -Infinity || !isOpen(buildings[index])) return;
    const ownOdds = wanted ? Infinity : oddsOf(outline, type, tagged, around);
    // The best case, which spares most flat roofs the work below.
    if (ownOdds + customs.openOdds <= 0) return;

    const neighbours: Shape[] = [];
    for (let link = first[index]; link >= 0; link = next[link]) {
      const neighbour = outlines[other[link]];
      if (typeOf(neighbour.feature.tags).walls !== 'blank' && neighbour.areaM2 > 20)
        neighbours.push(neighbour);
    }
    const plan = outline.polygons.reduce((a, b) => (polygonAreaM2(b) > polygonAreaM2(a) ? b : a));
    const isPlain = outline.polygons.length === 1 && plan.length === 1 && buildings[index].parts.length === 0;
    const body = isPlain && type.kind !== 'landmark' ? terraceBody(plan[0], neighbours) : undefined;
    const isDetached =
      neighbours.length === 0 && (type.roofOdds >= SURE_ODDS || outline.areaM2 < MAX_DETACHED_M2);
    const isDense =
      type.walls !== 'church' && !isDetached && (body !== undefined || around.cover > DENSE_COVER);
    const roof: Roof = body
      ? { shape: 'gabled', directionDeg: bearingOf(body), estimated: true, body }
      : freeRoof(plan, outline, type, neighbours.length > 0, customs);
    const runM = body ? lengthOf(body) / 2 : roofRunM(plan, roof);
    const odds = ownOdds + (isDense ? customs.denseOdds : customs.openOdds);
    if (!wanted && odds + planOdds(plan, runM, type) <= 0) return;
    const riseM = usualRiseM(runM, roof, type, customs);
    // However small its plot, a house in a terrace has an upper floor, unless its neighbours say otherwise.
    if (
      body &&
      outline.estimated &&
      around.measured < 3 &&
      type.neighbourWeight >= 0.5 &&
      outline.areaM2 > 30
    )
      outline.heightM = Math.max(outline.heightM, TERRACE_EAVES_M + halves(Math.min(riseM, 3.5)));
    raise(outline, roof, riseM, tagged, type);
  };
}

/** What is drawn of a house whose main roof covers only its front: that, and lower wings. */
export function withWings(shape: Shape): Shape[] {
  const { body } = shape.roof;
  if (!body) return [shape];
  const { main, wings } = cutWings(shape.polygons[0], body);
  if (main.length === 0 || wings.length === 0) return [shape];
  const mainEavesM = shape.heightM - shape.roofHeightM;
  const eavesM = Math.min(mainEavesM, Math.max(3, mainEavesM - (shape.estimated ? 3 : 0)));
  const pitch = shape.roofHeightM / (lengthOf(body) / 2);
  const wingOf = (polygon: Polygon): Shape => {
    const gabled: Roof = { shape: 'gabled', estimated: true };
    const riseM = roofRunM(polygon, gabled) * pitch;
    const isRoofed = riseM < shape.roofHeightM && polygonAreaM2(polygon) > MIN_ROOFED_WING_M2;
    const roofHeightM = isRoofed ? riseM : 0;
    const roof: Roof = isRoofed ? gabled : { shape: 'flat' };
    return { ...shape, polygons: [polygon], roof, roofHeightM, heightM: eavesM + roofHeightM };
  };
  return [{ ...shape, polygons: main }, ...wings.map(wingOf)];
}

/** Neither tags nor a model nor parts tell its roof. */
function isOpen({ outline, parts }: Building): boolean {
  const { feature, roof, minHeightM, areaM2 } = outline;
  if (roof.shape !== 'flat' || taggedRoofShape(feature.tags) || feature.solid || minHeightM > 0) return false;
  return parts.reduce((sum, part) => sum + part.areaM2, 0) < areaM2 / 3;
}

/** The logarithm of the odds that the roof is pitched, before the region's customs. */
function oddsOf(shape: Shape, type: BuildingType, tagged: TaggedHeights, around: Surroundings): number {
  const { areaM2, heightM, feature } = shape;
  const isInTown = around.cover > DENSE_COVER;
  // In the middle of a town, small shops and offices are in houses like any other.
  const typeOdds =
    isInTown && type.kind === 'work' && areaM2 < 600 ? Math.max(type.roofOdds, -0.2) : type.roofOdds;
  let odds = typeOdds + hintOdds(feature.tags, tagged);
  if (type.kind === 'landmark') return odds - (isSlender(shape) && heightM > 110 ? 9 : 0);
  // Whoever measures a pitched building mostly tags its roof too.
  if (tagged.totalM) odds -= 1;
  if (type.neighbourWeight > 0) odds -= clamp((45 - areaM2) / 10, 0, 3);
  odds -= 0.5 * Math.max(0, heightM - (isInTown || shape.estimated ? 21 : 17.5));
  // One storey of no known use is mostly a shop or a workshop.
  if (tagged.wallsM === LEVEL_M && type.kind === 'other') odds -= 1.5;
  odds -= 8 * (around.highRises / (around.buildings + 10));
  // Neighbours tell of houses, and not of the garages between them.
  const vote = clamp(Math.log((around.pitched + 3) / (around.flat + 3)), -3, 1);
  return odds + (type.roofOdds < -1 ? Math.min(0, vote) : vote);
}

/** A large building is mostly flat, but less so if it is all narrow wings. */
function planOdds(plan: Polygon, runM: number, { kind }: BuildingType): number {
  const corners = simplifyPlan(plan, 0.3).reduce((sum, ring) => sum + ring.length / 2, 0);
  if (corners > MAX_CORNERS * (kind === 'landmark' ? 3 : 1)) return -Infinity;
  if (kind === 'landmark') return 0;
  const areaM2 = polygonAreaM2(plan);
  const largeOdds = Math.max(0, Math.log(areaM2 / 450)) * clamp((runM - 4) / 6, 0.3, 1);
  return -largeOdds - Math.min(0.3 * Math.max(0, runM - 8), areaM2 / 2000);
}

function hintOdds(tags: Tags, { roofM, roofAngleDeg }: TaggedHeights): number {
  const material = tags['roof:material'];
  if (roofM === 0 || (material && FLAT_MATERIAL.test(material))) return -5;
  if (roofM || roofAngleDeg || (material && PITCHED_MATERIAL.test(material))) return 4;
  return tags['roof:levels'] === '0' ? -1 : 0;
}

function bearingOf({ east, north }: Span): number {
  return (Math.atan2(east, north) * 180) / Math.PI;
}

function freeRoof(
  plan: Polygon,
  shape: Shape,
  type: BuildingType,
  isAttached: boolean,
  { pitch }: Customs,
): Roof {
  const [long, short] = tightestBox(plan[0]);
  const isSquare = lengthOf(long) < lengthOf(short) * 1.25;
  if ((type.walls === 'tower' || isSlender(shape)) && isSquare && isBoxy(plan, 0.7))
    return { shape: 'pyramidal', estimated: true };
  if (type.walls === 'church') {
    // Buttresses would each get a gable of their own.
    const directionDeg = plan[0].length > 48 ? bearingOf(short) : undefined;
    return { shape: 'gabled', directionDeg, estimated: true };
  }
  const isRound = plan[0].length > 16 && isConvex(plan);
  const isVilla =
    !isAttached && type.kind !== 'utility' && shape.areaM2 > (isSquare || pitch < 0.5 ? 110 : 300);
  return { shape: isRound || isVilla ? 'hipped' : 'gabled', estimated: true };
}

function usualRiseM(runM: number, { shape }: Roof, { walls }: BuildingType, { pitch }: Customs): number {
  if (shape === 'pyramidal') return runM * pitch * 2.2;
  if (walls === 'church') return Math.min(14, runM * pitch * 1.35);
  return Math.min(MAX_HOUSE_RISE_M, runM * (walls === 'hall' ? Math.min(pitch, 0.35) : pitch));
}

/** A guess never changes a tagged `height`, and only a sure one adds to the height of tagged levels. */
function raise(shape: Shape, roof: Roof, usualM: number, tagged: TaggedHeights, type: BuildingType): void {
  const riseM = tagged.roofM || halves(usualM);
  if (!shape.estimated && !tagged.totalM && !tagged.roofM && type.roofOdds >= SURE_ODDS)
    shape.heightM += Math.min(riseM, halves(shape.heightM * 0.8));
  const share = tagged.roofM ? 1 : roof.shape === 'pyramidal' ? 0.3 : 0.45;
  const roofHeightM = Math.min(riseM, halves(shape.heightM * share), shape.heightM - LOWEST_WALL_M);
  if (roofHeightM < 0.25) return;
  shape.roof = roof;
  shape.roofHeightM = roofHeightM;
}

/** So that neighbours' eaves mostly meet. */
function halves(metres: number): number {
  return Math.round(metres * 2) / 2;
}
