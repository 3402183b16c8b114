import type { Local } from '../geo/types.ts';
import { gapM } from './line.ts';
import type { Network, Spot } from './network.ts';

/** A node, or a spot between nodes. */
export type Passed = number | Spot;

/** Going out and back by less than this is noise that reached into a side street. */
const SPUR_M = 40;

/** A way along the network, without its short excursions and its jitter. A real turning back stays. */
export function withoutSpurs(way: Passed[], network: Network): Passed[] {
  const pointOf = (each: Passed): Local =>
    typeof each === 'number' ? { east: network.east[each], north: network.north[each] } : each;
  const apartM = (a: Passed, b: Passed): number => gapM(pointOf(a), pointOf(b));
  const plain = withoutJitter(way, apartM);

  const kept: Passed[] = [];
  for (let i = 0; i < plain.length; i++) {
    kept.push(plain[i]);
    let [steps, depthM] = [0, 0];
    while (depthM < SPUR_M && i + steps + 1 < plain.length && kept.at(-2 - steps) === plain[i + steps + 1]) {
      depthM += apartM(plain[i + steps], plain[i + steps + 1]);
      steps++;
    }
    if (depthM >= SPUR_M) continue;
    kept.length -= steps;
    i += steps;
  }
  return kept;
}

/** Spots that follow each other lie on one straight segment: only the turning points among them matter. */
function withoutJitter(way: Passed[], apartM: (a: Passed, b: Passed) => number): Passed[] {
  const kept = way.slice(0, 1);
  let furthest = way[0];
  way.forEach((each, i) => {
    if (i === 0) return;
    const from = kept.at(-1)!;
    const isEnd = typeof each === 'number' || i === way.length - 1;
    const backM = (apartM(from, furthest) + apartM(furthest, each) - apartM(from, each)) / 2;
    if (backM > SPUR_M || (each === from && furthest !== from)) {
      kept.push(furthest);
      furthest = each;
    } else if (apartM(from, each) > apartM(from, furthest)) furthest = each;
    if (!isEnd) return;
    if (each !== kept.at(-1)) kept.push(each);
    furthest = each;
  });
  return kept;
}
