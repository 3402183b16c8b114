import type { Story } from '../story/schema.ts';

/** Every word of the reader's interface. A story replaces any of them in its `strings`. */
const DEFAULT_STRINGS = {
  scroll: 'Scroll to begin',
  chapters: 'Chapters',
  chapterLink: 'Link to this chapter',
  start: 'Start',
  closing: 'The whole route',
  length: 'Length',
  walkingTime: 'Walking time',
  cyclingTime: 'Cycling time',
  drivingTime: 'Driving time',
  travelTime: 'Travel time',
  climb: 'Climb',
  stops: 'Stops',
  credits: 'Credits',
  mapData: 'Map data',
  backToStart: 'Back to the start',
  downloadGpx: 'Download the route (GPX)',
  explore: 'Explore',
  continue: 'Continue',
  exploreHint: 'Drag to move. Select a building to learn about it.',
  exploreKeys: 'Arrow keys move, + and − zoom, Enter selects the middle, Escape continues.',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  close: 'Close',
  building: 'Building',
  kind: 'Type',
  address: 'Address',
  height: 'Height',
  estimated: 'about {value}',
  levels: 'Floors',
  built: 'Built',
  architect: 'Architect',
  openInOsm: 'See on OpenStreetMap',
  map: 'Map',
  legend: 'Legend',
  viewOfRoute: 'Map of the whole route, {length} long.',
  viewOfArea: 'Map of the area.',
  viewAtStart: 'Map at the start of the route.',
  viewAlong: 'Map at {distance} along the route.',
  viewSpan: 'It shows about {width} across.',
  viewNear: 'Nearby: {names}.',
  storyFailed: 'This story could not be loaded.',
  mapFailed: 'Part of the map could not be loaded.',
};

export type Strings = typeof DEFAULT_STRINGS;

export function stringsOf(story?: Pick<Story, 'strings'>): Strings {
  const replacements = Object.entries(story?.strings ?? {}).filter(([, text]) => text.trim());
  return { ...DEFAULT_STRINGS, ...Object.fromEntries(replacements) };
}

/** Fills in `{name}` placeholders. */
export function fill(template: string, values: Record<string, string>): string {
  return template.replace(/\{(\w+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? values[name] : whole,
  );
}
