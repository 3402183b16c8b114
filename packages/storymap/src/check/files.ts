import { pathInside } from '../article/addresses.ts';
import { renderMarkdown } from '../article/markdown.ts';
import { messageOf } from '../base/errors.ts';
import { isWebAddress, type Folder } from '../base/files.ts';
import { quote } from '../story/mistakes.ts';
import type { Story } from '../story/schema.ts';
import { chapterName } from './chapters.ts';
import type { Problem } from './problem.ts';

interface FileUse extends Pick<Problem, 'field' | 'chapter' | 'severity'> {
  src: string;
  /** Opens the message: `Chapter "Bayterek"`. */
  user: string;
}

/** Whether the media and the map data that the story names are in its folder. */
export async function checkFiles(story: Story, folder: Folder): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const { src, user, ...place } of usesOf(story)) {
    const fault = await faultOf(src, folder);
    if (fault) problems.push({ ...place, message: `${user}: ${fault}` });
  }
  return problems;
}

async function faultOf(src: string, folder: Folder): Promise<string | undefined> {
  if (isWebAddress(src)) return undefined;
  const path = pathInside(src);
  if (!path) {
    return `${quote(src)} is neither a file in the story’s folder, such as "media/a.jpg", nor a web address.`;
  }
  try {
    return (await folder.read(path)).length ? undefined : `${src} is empty.`;
  } catch (error) {
    return messageOf(error);
  }
}

function* usesOf({ chapters, layers = [], map, cities, region }: Story): Generator<FileUse> {
  const severity = 'error';
  for (const [i, chapter] of chapters.entries()) {
    for (const [j, { src }] of (chapter.media ?? []).entries()) {
      const field = `chapters[${i}].media[${j}].src`;
      yield { severity, src, field, chapter: chapter.id, user: chapterName(chapter, i) };
    }
    for (const src of filesIn(chapter.text)) {
      yield {
        severity,
        src,
        field: `chapters[${i}].text`,
        chapter: chapter.id,
        user: chapterName(chapter, i),
      };
    }
  }
  for (const [i, layer] of layers.entries()) {
    if (layer.type !== 'pins') continue;
    const user = `Layer ${quote(layer.title || layer.id)}`;
    for (const [j, { image }] of layer.pins.entries()) {
      if (image) yield { severity, src: image, field: `layers[${i}].pins[${j}].image`, user };
    }
  }
  const sources = [
    ...(cities ?? [{ map }]).map(
      (city, i) => [cities ? `cities[${i}].map` : 'map', 'city', city.map] as const,
    ),
    ['region', 'region', region] as const,
  ];
  for (const [field, what, lists] of sources) {
    for (const list of ['sources', 'dem', 'cuts'] as const) {
      for (const [i, src] of ((lists?.[list] ?? []) as string[]).entries()) {
        const user = `The ${what} could not be baked again`;
        yield { severity: 'warning', src, field: `${field}.${list}[${i}]`, user };
      }
    }
  }
}

function filesIn(markdown: string): string[] {
  const files: string[] = [];
  if (markdown.includes('[')) renderMarkdown(markdown, (src) => void files.push(src));
  return files;
}
