import type { Story } from 'storymap';
import type { LonLat } from 'storymap/city';
import { greatCircleM, polygonContains, type LabelCorrection } from 'storymap/internal';
import { findBuildings } from 'storymap/layers';
import type { Place } from 'storymap/path';
import type { BuildingFacts, City } from 'storymap/view';
import { cityNear } from '../cities/where.ts';
import type { Workspace } from '../editor/workspace.ts';
import type { Point } from '../map/tools/types.ts';
import { placeName } from '../places/place-name.ts';
import type { Correcting } from './edits.ts';

/** A label that was clicked again may stand a little off where it was corrected. */
const SAME_LABEL_M = 200;

/** The label at a point of the screen, or else the building. */
export async function correctableAt(
  { story, view, cities }: Workspace,
  { x, y }: Point,
): Promise<Correcting | undefined> {
  const text = labelAt(view!.canvas, x, y);
  const hit = await view!.pick(x, y);
  const { city, places = [] } = (hit && cityNear(cities, hit.at, SAME_LABEL_M)) ?? {};
  if (!hit || !city) return undefined;
  const [place] = places
    .filter((each) => plain(placeName(each, story.lang)) === text)
    .toSorted((a, b) => greatCircleM(a.at, hit.at) - greatCircleM(b.at, hit.at));
  if (place) return labelOf(story, place);
  if (!hit.building) return undefined;
  // Only the finest tiles know a building's outline.
  const [facts = hit.building] = await findBuildings(city, [hit.building.id], [city.frame.toLocal(hit.at)]);
  return buildingOf(story, facts, city);
}

/** Labels let the pointer through, and many are turned, so the browser is asked with that switched off. */
function labelAt(canvas: HTMLElement, x: number, y: number): string | undefined {
  const labels = [...canvas.parentElement!.querySelectorAll<HTMLElement>('[data-label]')];
  for (const { style } of labels) style.pointerEvents = 'auto';
  const found = document.elementsFromPoint(x, y).find((each) => each.matches('[data-label]'));
  for (const { style } of labels) style.pointerEvents = '';
  return found && plain(found.textContent);
}

function plain(text: string): string {
  return text.replaceAll(/\s+/g, ' ').trim();
}

function labelOf({ corrections, lang }: Story, place: Place): Correcting {
  const isNear = (at?: LonLat): boolean =>
    !at || place.kind === 'street' || greatCircleM(at, place.at) < SAME_LABEL_M;
  const known = corrections?.labels?.find(({ text, at }) => text?.trim() === place.name && isNear(at));
  if (known) return { list: 'labels', blank: blankLabel(known) };
  return { list: 'labels', blank: { name: place.name, at: place.at }, shownAs: placeName(place, lang) };
}

export function blankLabel({ name, at }: LabelCorrection): LabelCorrection {
  return { name, at };
}

function buildingOf({ corrections, lang }: Story, facts: BuildingFacts, { frame }: City): Correcting {
  const holds = (at: LonLat): boolean => {
    const { east, north } = frame.toLocal(at);
    return !!facts.outline?.some((ring) => polygonContains([ring], east, north));
  };
  // Newer map data may have given it another id.
  const known = corrections?.buildings?.find(({ id, at }) => id === facts.id || (at && holds(at)));
  const { name, 'addr:street': street, 'addr:housenumber': number } = facts.properties;
  const note =
    String(
      facts.properties[`name:${lang.split('-')[0]}`] ?? name ?? [street, number].filter(Boolean).join(' '),
    ) || undefined;
  return { list: 'buildings', blank: { id: known?.id ?? facts.id, at: facts.at, note }, facts };
}
