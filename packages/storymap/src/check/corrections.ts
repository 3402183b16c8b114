import { correctionKey } from '../story/correction-schema.ts';
import { quote } from '../story/mistakes.ts';
import type { Story } from '../story/schema.ts';
import type { CityIndex } from '../tiles/format.ts';
import type { Problem } from './problem.ts';

/** Corrections that change nothing in any of the story's cities. */
export function* checkCorrections({ corrections }: Story, cities: CityIndex[]): Generator<Problem> {
  const { buildings = [], labels = [] } = corrections ?? {};
  if (buildings.length + labels.length === 0) return;
  const warning = (field: string, message: string): Problem => ({ severity: 'warning', field, message });
  if (!cities.some(({ corrected }) => corrected)) {
    const message =
      'The corrections have no effect: no city of this story was baked with them. Refresh the map data.';
    return yield warning('corrections', message);
  }
  const applied = new Set(cities.flatMap(({ corrected = [] }) => corrected));
  for (const [i, building] of buildings.entries()) {
    if (applied.has(correctionKey(building))) continue;
    const name = building.note ? `${quote(building.note)} (${building.id})` : building.id;
    yield warning(
      `corrections.buildings[${i}]`,
      `The building ${name} is not in the map data, so its correction has no effect.`,
    );
  }
  for (const [i, label] of labels.entries()) {
    if (applied.has(correctionKey(label))) continue;
    const { name, text, at } = label;
    let message = `The new label ${quote(text ?? '')} lies outside the 3D map, so it is not shown.`;
    if (name)
      message = `Nothing there is named ${quote(name)} in the map data, so its correction has no effect.`;
    else if (!text?.trim() || !at)
      message = 'A new label needs a text and a position, so this one is not shown.';
    yield warning(`corrections.labels[${i}]`, message);
  }
}
