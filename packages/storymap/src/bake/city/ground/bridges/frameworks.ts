// What carries a large bridge: piers, arches, trusses, towers and cables.
import { clamp } from '../../../../base/maths.ts';
import { padRect } from '../../../../geo/clip.ts';
import { rectOf } from '../../../../geo/polygon.ts';
import type { Rect } from '../../../../geo/types.ts';
import type { Face } from '../surface-builder.ts';
import { addCables } from './cables.ts';
import { GIRDER_M } from './graph.ts';
import type { Point, Sections } from './sections.ts';
import type { Pylon, Site } from './sites.ts';

/** A bar between two points. The `thin` ones are left out far away, where they would only flicker. */
export interface Member {
  from: Point;
  to: Point;
  widthM: number;
  role: 'tower' | 'main' | 'thin';
}

export interface Framework {
  rect: Rect;
  lengthM: number;
  masonry: Face[];
  members: Member[];
}

/** What a framework is built from, and into. */
export interface Works extends Pick<Framework, 'masonry' | 'members'> {
  site: Site;
  sections: Sections;
  pylons: Pylon[];
  /** Whether a road or a railway passes within `reachM`. */
  isOnRoad(east: number, north: number, reachM: number): boolean;
  isWet(east: number, north: number): boolean;
}

const SIDES = [1, -1];
const ARCH_STEPS = 10;
/** Feet reach this far under the ground, which may slope away. */
const FOOTING_M = 4;

export function buildFramework(given: Omit<Works, 'masonry' | 'members'>): Framework {
  const works: Works = { ...given, masonry: [], members: [] };
  const { site, sections, masonry, members } = works;
  const lengthM = sections.toM - sections.fromM;
  const middleM = sections.fromM + lengthM / 2;
  const [east, north] = sections.point(middleM, 0, 0);
  const isWet = works.isWet(east, north);
  const heightM = sections.at(middleM).upM - sections.groundM(middleM);
  if (site.structure === 'suspension' || site.structure === 'stayed') addCables(works);
  else {
    const spanM = {
      beam: clamp(heightM * 3, isWet ? 52 : 36, 90),
      arch: clamp(isWet ? heightM * 5.5 : heightM * 1.6 + 6, 10, 90),
      truss: 90,
      bowstring: 220,
    }[site.structure];
    const stopsM = stopsAlong(works, spanM);
    const pierM = clamp(Math.min(spanM, lengthM) * (site.structure === 'arch' ? 0.1 : 0.05), 1.5, 5);
    for (const alongM of stopsM.slice(1, -1)) addPier(works, alongM, pierM);
    stopsM.slice(1).forEach((toM, i) => {
      const fromM = stopsM[i];
      if (site.structure === 'arch')
        addArch(works, fromM + (i > 0 ? pierM / 2 : 0), toM - (i < stopsM.length - 2 ? pierM / 2 : 0));
      else if (site.structure !== 'beam') addTruss(works, fromM, toM);
    });
  }
  const points = [
    ...masonry.flatMap((face) => [face.slice(0, 2), face.slice(6, 8)]),
    ...members.flatMap(({ from, to }) => [from.slice(0, 2), to.slice(0, 2)]),
  ];
  return { rect: padRect(rectOf([[east, north], ...points]), 10), lengthM, masonry, members };
}

/** The two ends, and piers at about even spans between them, moved off any road below. */
function stopsAlong({ sections, isOnRoad }: Works, spanM: number): number[] {
  const { fromM, toM } = sections;
  const count = Math.max(1, Math.round((toM - fromM) / spanM));
  const isFree = (alongM: number): boolean =>
    [-0.9, 0, 0.9].every((side) => {
      const [east, north] = sections.point(alongM, side, 0);
      return !isOnRoad(east, north, 3);
    });
  const stopsM = [fromM];
  for (let i = 1; i < count; i++) {
    const tries = [0, 0.1, -0.1, 0.2, -0.2, 0.3, -0.3].map(
      (shift) => fromM + ((i + shift) * (toM - fromM)) / count,
    );
    stopsM.push(...tries.filter(isFree).slice(0, 1));
  }
  return [...stopsM, toM];
}

/** As wide as the deck, with a pointed end on each side to part the water. */
function addPier({ sections, masonry, site }: Works, alongM: number, thicknessM: number): void {
  const groundM = sections.groundM(alongM);
  const headM = sections.at(alongM).upM - (site.structure === 'arch' ? 0.3 : GIRDER_M);
  if (headM - groundM < 1) return;
  const halfM = thicknessM / 2;
  const plan = SIDES.flatMap((side) => [
    sections.point(alongM + side * halfM, side, headM),
    sections.point(alongM, side, headM, halfM * 1.2),
    sections.point(alongM - side * halfM, side, headM),
  ]);
  const footM = groundM && groundM - FOOTING_M;
  plan.forEach((from, i) => {
    const to = plan[(i + 1) % plan.length];
    masonry.push([from[0], from[1], footM, to[0], to[1], footM, ...to, ...from]);
  });
  masonry.push(plan.flat());
}

/** A vault under the deck, with a wall above it on each side. */
function addArch({ sections, masonry }: Works, fromM: number, toM: number): void {
  const [middleM, halfM] = [(fromM + toM) / 2, (toM - fromM) / 2];
  const underM = (alongM: number): number => sections.at(alongM).upM - GIRDER_M;
  const crownM = underM(middleM);
  const riseM = Math.min(halfM, crownM - sections.groundM(middleM));
  if (riseM < 0.8) return;
  const curve = Array.from({ length: ARCH_STEPS + 1 }, (_, step) => {
    const angle = (step / ARCH_STEPS) * Math.PI;
    const alongM = middleM - Math.cos(angle) * halfM;
    return {
      alongM,
      topM: underM(alongM),
      vaultM: Math.min(underM(alongM), crownM - riseM * (1 - Math.sin(angle))),
    };
  });
  curve.slice(1).forEach((b, i) => {
    const a = curve[i];
    const at = ({ alongM }: typeof a, side: number, upM: number): Point => sections.point(alongM, side, upM);
    masonry.push(
      [at(a, -1, a.vaultM), at(b, -1, b.vaultM), at(b, -1, b.topM), at(a, -1, a.topM)].flat(),
      [at(b, 1, b.vaultM), at(a, 1, a.vaultM), at(a, 1, a.topM), at(b, 1, b.topM)].flat(),
      [at(a, 1, a.vaultM), at(b, 1, b.vaultM), at(b, -1, b.vaultM), at(a, -1, a.vaultM)].flat(),
    );
  });
}

/** A girder on each side: of triangles, or a bow with hangers. Where there is headroom, struts tie the two. */
function addTruss({ sections, members, site }: Works, fromM: number, toM: number): void {
  const lengthM = toM - fromM;
  const isBow = site.structure === 'bowstring';
  const { leftM, rightM } = sections.at(fromM + lengthM / 2);
  const heightM = isBow ? lengthM / 5.5 : clamp(lengthM / 6, 2.5, leftM - rightM > 6 ? 12 : 4);
  const panels = isBow ? 14 : Math.max(3, Math.round(lengthM / heightM));
  const widthM = clamp(heightM / 11, 0.35, 1.8);
  const on = (panel: number, side: number, riseM: number): Point => {
    const alongM = fromM + (panel / panels) * lengthM;
    return sections.point(alongM, side, sections.at(alongM).upM + riseM);
  };
  const bowM = (panel: number): number => heightM * (1 - ((2 * panel) / panels - 1) ** 2);
  const topOf = (panel: number, side: number): Point =>
    isBow ? on(panel, side, bowM(panel)) : on(panel + 0.5, side, heightM);
  for (let panel = 0; panel < panels; panel++) {
    for (const side of SIDES) {
      const top = topOf(panel, side);
      if (isBow || panel < panels - 1)
        members.push({ from: top, to: topOf(panel + 1, side), widthM, role: 'main' });
      for (const foot of isBow ? (panel > 0 ? [panel] : []) : [panel, panel + 1])
        members.push({
          from: on(foot, side, 0),
          to: top,
          widthM: widthM * (isBow ? 0.3 : 0.75),
          role: isBow ? 'thin' : 'main',
        });
    }
    if ((isBow ? bowM(panel) : heightM) > 6)
      members.push({ from: topOf(panel, 1), to: topOf(panel, -1), widthM: widthM * 0.6, role: 'thin' });
  }
}
