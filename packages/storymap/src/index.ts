import { StoryMapElement } from './reader/element/element.ts';

export { StoryMapElement };
export { StoryView, type StoryViewOptions } from './reader/view/story-view.ts';
export { StorymapError } from './base/errors.ts';
export type { Folder } from './base/files.ts';
export type { CameraPose } from './geo/camera.ts';
export type { LonLat } from './geo/types.ts';
export type { PickDetail, StoryMapEventDetails } from './reader/events.ts';
export type { StoryInput } from './reader/input.ts';
export type { Insets, Quality, Stats } from './scene/types.ts';
export type { Layer } from './story/layer-schema.ts';
export type {
  Chapter,
  ChapterCamera,
  Media,
  Story,
  ThemeName,
  TravelMode,
  Waypoint,
} from './story/schema.ts';
export type { Frame, Stop } from './timeline/types.ts';

declare global {
  interface HTMLElementTagNameMap {
    'story-map': StoryMapElement;
  }
}

// A server has no registry, and a page may load two copies of this script.
if (globalThis.customElements && !customElements.get('story-map')) {
  customElements.define('story-map', StoryMapElement);
}
