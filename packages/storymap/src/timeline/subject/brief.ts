import type { LonLat } from '../../geo/types.ts';
import type { Chapter, ChapterCamera, Story } from '../../story/schema.ts';
import { resolveTheme } from '../../themes/themes.ts';

/** All that a chapter's shot depends on. As text, it is the key under which a built site keeps the shot. */
export interface Brief {
  title: string;
  lang: string;
  /** The stop's own position. An overview has none. */
  at?: LonLat;
  /** Where the head rests. */
  waypoint?: LonLat;
  chosen?: string;
  highlight: string[];
  camera: ChapterCamera;
  sunDeg: number;
}

/** By chapter id, for the chapters that can have a subject. */
export function briefsOf(story: Story): Map<string, Brief> {
  const positions = new Map(story.path.waypoints.map(({ id, at }) => [id, at]));
  const sunDeg = resolveTheme(story.theme).light.azimuthDeg;
  const briefs = new Map<string, Brief>();
  for (const chapter of story.chapters) {
    const { title, subject, highlight = [] } = chapter;
    const waypoint = positions.get(chapter.waypoint ?? '');
    const at = waypoint && (ownPosition(chapter) ?? waypoint);
    if (subject === false || !(at || subject || highlight.length)) continue;
    const { heading, pitch, distance, target, targetHeight, orbit, fit } = chapter.camera ?? {};
    const camera = { heading, pitch, distance, target, targetHeight, orbit, fit };
    briefs.set(chapter.id, {
      title,
      lang: story.lang,
      at,
      waypoint,
      chosen: subject,
      highlight,
      camera,
      sunDeg,
    });
  }
  return briefs;
}

/** An editor has set the view, or a writer all of its angles and its distance. */
export function isCaptured({ heading, pitch, distance, fit }: ChapterCamera): boolean {
  return !fit && ![heading, pitch, distance].includes(undefined);
}

/** Earlier stories kept an imported stop's position as its camera's target. */
function ownPosition({ at, camera = {} }: Chapter): LonLat | undefined {
  const isAimedAtStop = !isCaptured(camera) || camera.targetHeight === undefined;
  return at ?? (isAimedAtStop ? camera.target : undefined);
}
