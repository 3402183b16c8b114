import { clamp } from '../../../../base/maths.ts';
import { parseLengthM } from '../../buildings/measures.ts';
import type { Works } from './frameworks.ts';
import type { Point } from './sections.ts';

const SIDES = [1, -1];
/** A mapped tower is this bridge's if it stands this near its deck. */
const PYLON_REACH_M = 15;
/** Shorter suspension bridges have their towers at their ends, and shorter stayed ones a single tower. */
const MIN_THREE_SPANS_M = 180;

interface Tower {
  alongM: number;
  topM: number;
  isMapped?: boolean;
}

/** The towers and cables of a suspension or a cable-stayed bridge. */
export function addCables(works: Works): void {
  const { site, sections } = works;
  // The outline tells how far the bridge runs on beyond the city's edge.
  const ring = site.outline?.[0] ?? [];
  const cornersM = ring.flatMap((east, i) => (i % 2 ? [] : [sections.alongM({ east, north: ring[i + 1] })]));
  const endOf = (ownM: number, outlinedM: number): number =>
    Math.abs(outlinedM - ownM) > 50 ? outlinedM : ownM;
  const fromM = endOf(sections.fromM, Math.min(sections.fromM, ...cornersM));
  const toM = endOf(sections.toM, Math.max(sections.toM, ...cornersM));
  const towers = placeTowers(works, fromM, toM);
  const cableM = clamp((toM - fromM) / 500, 0.3, 1.6);
  for (const tower of towers) if (!tower.isMapped) addTower(works, tower);

  const end = (alongM: number): Tower => ({ alongM, topM: sections.at(alongM).upM });
  const stops = [end(fromM), ...towers, end(toM)];
  stops.slice(1).forEach((to, i) => {
    const isMain = i > 0 && i < towers.length;
    if (site.structure === 'suspension') return hang(works, stops[i], to, isMain, cableM);
    const reachM = (to.alongM - stops[i].alongM) * (isMain ? 0.47 : 0.95);
    if (i > 0) fan(works, stops[i], reachM, cableM);
    if (i < towers.length) fan(works, to, -reachM, cableM);
  });
}

function placeTowers({ site, sections, pylons }: Works, fromM: number, toM: number): Tower[] {
  const lengthM = toM - fromM;
  const mapped = pylons
    .flatMap((pylon): Tower[] => {
      const [alongM, acrossM] = [sections.alongM(pylon), sections.acrossM(pylon)];
      const { leftM, rightM } = sections.at(alongM);
      const isNear =
        Math.max(fromM - alongM, alongM - toM, acrossM - leftM, rightM - acrossM) < PYLON_REACH_M;
      return isNear ? [{ alongM, topM: sections.groundM(alongM) + pylon.heightM - 1, isMapped: true }] : [];
    })
    .sort((a, b) => a.alongM - b.alongM)
    // Each leg may be mapped by itself.
    .filter((tower, i, all) => i === 0 || tower.alongM - all[i - 1].alongM > PYLON_REACH_M);
  if (mapped.length > 1) {
    // An extract may lack those beyond its edge.
    const spanM = mapped[1].alongM - mapped[0].alongM;
    const beyond = ({ alongM, topM }: Tower, byM: number): Tower => ({ alongM: alongM + byM, topM });
    while (spanM > 150 && toM - mapped.at(-1)!.alongM > spanM * 1.2)
      mapped.push(beyond(mapped.at(-1)!, spanM));
    while (spanM > 150 && mapped[0].alongM - fromM > spanM * 1.2) mapped.unshift(beyond(mapped[0], -spanM));
  }
  if (mapped.length > 0) return mapped;

  const isStayed = site.structure === 'stayed';
  const shares = lengthM >= MIN_THREE_SPANS_M ? [0.21, 0.79] : isStayed ? [0.4] : [0.06, 0.94];
  const spanM = lengthM * (shares.length > 1 ? shares[1] - shares[0] : 1.1);
  const toldM = parseLengthM(String(site.tags.height ?? ''));
  return shares.map((share) => {
    const alongM = fromM + share * lengthM;
    const deckM = sections.at(alongM).upM;
    const taggedM = sections.groundM(alongM) + toldM;
    const usualM = deckM + Math.min(190, 2 + spanM / (isStayed ? 4.2 : 8));
    return { alongM, topM: taggedM > deckM + 4 && toldM < 400 ? taggedM : usualM };
  });
}

/** A leg on each side of the deck, with beams between them. */
function addTower({ sections, members }: Works, { alongM, topM }: Tower): void {
  const groundM = sections.groundM(alongM);
  const deckM = sections.at(alongM).upM;
  const widthM = clamp((topM - groundM) / 20, 0.7, 8);
  const at = (side: number, upM: number): Point => sections.point(alongM, side, upM, widthM * 0.3);
  for (const side of SIDES)
    members.push({
      from: at(side, groundM && groundM - 4),
      to: at(side, topM + widthM / 3),
      widthM,
      role: 'tower',
    });
  const beamsM = [
    deckM - 1.3 - widthM / 2,
    topM - widthM / 2,
    ...(topM - deckM > 40 ? [(topM + deckM) / 2] : []),
  ];
  for (const upM of beamsM)
    members.push({ from: at(1, upM), to: at(-1, upM), widthM: widthM * 0.8, role: 'tower' });
}

/** A cable that sags from one stop to the next, nearly to the deck in a main span, and its hangers. */
function hang({ sections, members }: Works, from: Tower, to: Tower, isMain: boolean, widthM: number): void {
  const lengthM = to.alongM - from.alongM;
  const steps = clamp(Math.round(lengthM / 10), isMain ? 10 : 1, isMain ? 32 : 14);
  const overDeckM = (from.topM + to.topM) / 2 - sections.at(from.alongM + lengthM / 2).upM;
  const sagM = isMain ? overDeckM - 1 - widthM * 2 : overDeckM * 0.3;
  for (const side of SIDES) {
    let before = sections.point(from.alongM, side, from.topM);
    for (let step = 1; step <= steps; step++) {
      const share = step / steps;
      const alongM = from.alongM + lengthM * share;
      const point = sections.point(
        alongM,
        side,
        from.topM + (to.topM - from.topM) * share - 4 * sagM * share * (1 - share),
      );
      members.push({ from: before, to: point, widthM, role: 'main' });
      const foot = sections.point(alongM, side, sections.at(alongM).upM);
      if (step < steps && point[2] > foot[2] + 1)
        members.push({ from: foot, to: point, widthM: widthM * 0.45, role: 'thin' });
      before = point;
    }
  }
}

/** Straight stays from the top of a tower to the deck, as far as `reachM` ahead. */
function fan({ sections, members }: Works, { alongM, topM }: Tower, reachM: number, widthM: number): void {
  const count = clamp(Math.round(Math.abs(reachM) / 14), 3, 10);
  const overDeckM = topM - sections.at(alongM).upM;
  for (let stay = 1; stay <= count; stay++) {
    const footM = alongM + (reachM * stay) / count;
    for (const side of SIDES) {
      members.push({
        from: sections.point(footM, side, sections.at(footM).upM),
        to: sections.point(alongM, side, topM - overDeckM * 0.3 * (1 - stay / count)),
        widthM: widthM * 0.7,
        role: (count - stay) % 3 === 0 ? 'main' : 'thin',
      });
    }
  }
}
