import type { Story } from 'storymap';
import { correctionKey, type BuildingCorrection, type LabelCorrection } from 'storymap/internal';
import type { BuildingFacts } from 'storymap/view';
import { patched } from '../chapters/edits.ts';

/** What is being corrected. `blank` names the object, and asks for no change. */
export type Correcting =
  | { list: 'buildings'; blank: BuildingCorrection; facts?: BuildingFacts }
  | { list: 'labels'; blank: LabelCorrection; shownAs?: string };

type Correction = BuildingCorrection | LabelCorrection;

const CHANGES = ['height', 'roof', 'color', 'roofColor', 'hide', 'text'];

/** The story's correction of an object, or the blank one. */
export function correctionOf<Own extends Correcting>(
  { corrections }: Story,
  { list, blank }: Own,
): Own['blank'] {
  const all: Correction[] = corrections?.[list] ?? [];
  return all.find((each) => correctionKey(each) === correctionKey(blank)) ?? blank;
}

export function changesAnything(correction: Correction): boolean {
  return CHANGES.some((field) => correction[field] !== undefined);
}

/** A correction that no longer changes anything is dropped. Without `fields`, so is any. */
export function corrected(story: Story, correcting: Correcting, fields?: Partial<Correction>): Story {
  const { list } = correcting;
  const old = correctionOf(story, correcting);
  const next = fields && patched<Correction>(old, fields);
  const all: Correction[] = story.corrections?.[list] ?? [];
  const kept = (all.includes(old) ? all : [...all, old]).flatMap((each) =>
    each !== old ? [each] : next && changesAnything(next) ? [next] : [],
  );
  const corrections = patched(story.corrections ?? {}, { [list]: kept.length > 0 ? kept : undefined });
  return patched(story, { corrections: Object.keys(corrections).length > 0 ? corrections : undefined });
}

export function nameOfCorrected(correcting: Correcting): string {
  if (correcting.list === 'buildings') return correcting.blank.note ?? 'Building';
  return correcting.shownAs ?? correcting.blank.name ?? 'Your label';
}
