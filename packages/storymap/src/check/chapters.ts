import { quote } from '../story/mistakes.ts';
import type { Chapter, Story } from '../story/schema.ts';
import type { Problem } from './problem.ts';

/** What a reader would stumble over, and references that lead nowhere. */
export function* checkChapters(story: Story): Generator<Problem> {
  if (!story.title.trim()) yield { severity: 'warning', field: 'title', message: 'The story has no title.' };
  if (!isLanguage(story.lang)) {
    const message = `The language ${quote(story.lang)} is not a code such as "en" or "pt-BR".`;
    yield { severity: 'warning', field: 'lang', message };
  }
  if (!story.chapters.length && story.path.waypoints.length < 2) {
    yield { severity: 'warning', message: 'The story has no path and no chapters yet.' };
  }
  const layerIds = new Set(story.layers?.map(({ id }) => id));
  const placeOf = new Map(story.path.waypoints.map(({ id }, i) => [id, i]));
  let reached = 0;
  for (const [i, chapter] of story.chapters.entries()) {
    const problem = (severity: Problem['severity'], field: string, text: string): Problem => ({
      severity,
      field: `chapters[${i}].${field}`,
      chapter: chapter.id,
      message: `${chapterName(chapter, i)} ${text}`,
    });
    if (!chapter.title.trim() && !chapter.text.trim() && !chapter.media?.length) {
      yield problem('warning', 'text', 'is empty.');
    }
    for (const [j, { type, alt, src }] of (chapter.media ?? []).entries()) {
      if (type !== 'image' || alt?.trim()) continue;
      const text = `has an image with no alt text, which readers who cannot see it need: ${src.slice(0, 80)}`;
      yield problem('warning', `media[${j}].alt`, text);
    }
    for (const [j, id] of (chapter.layers ?? []).entries()) {
      if (!layerIds.has(id))
        yield problem('error', `layers[${j}]`, `shows a layer ${quote(id)} that is not there.`);
    }
    const place = placeOf.get(chapter.waypoint ?? '') ?? reached;
    if (place < reached)
      yield problem('warning', 'waypoint', 'lies earlier on the path than the one before it.');
    reached = place;
  }
  yield* checkLayerReferences(story);
}

export function chapterName({ title }: Chapter, index: number): string {
  return title.trim() ? `Chapter ${quote(title)}` : `Chapter ${index + 1}`;
}

function* checkLayerReferences({ layers = [], chapters }: Story): Generator<Problem> {
  const chapterIds = new Set(chapters.map(({ id }) => id));
  for (const [i, layer] of layers.entries()) {
    const problem = (field: string, text: string): Problem => ({
      severity: 'error',
      field: `layers[${i}].${field}`,
      message: `Layer ${quote(layer.title || layer.id)} ${text}`,
    });
    if (layer.type === 'pins') {
      for (const [j, { chapter }] of layer.pins.entries()) {
        if (chapter === undefined || chapterIds.has(chapter)) continue;
        yield problem(
          `pins[${j}].chapter`,
          `has a pin that leads to a chapter ${quote(chapter)} that is not there.`,
        );
      }
    }
    if (layer.type !== 'model') continue;
    if (!layer.at && !layer.on) yield problem('at', 'has no position.');
    if (layer.on && !layers.some(({ id, type }) => id === layer.on && type === 'overlay')) {
      yield problem('on', `stands on an overlay ${quote(layer.on)} that is not there.`);
    }
  }
}

function isLanguage(tag: string): boolean {
  try {
    return new Intl.Locale(tag).language.length <= 3;
  } catch {
    return false;
  }
}
