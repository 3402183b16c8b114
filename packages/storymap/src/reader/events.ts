import type { Hit } from '../scene/types.ts';

export interface PickDetail extends Hit {
  /** A part of an overlay, a model or a tileset. */
  feature?: { layer: string; id: string; properties: Record<string, unknown> };
  /** What the story's tables say of the building. */
  joined?: Record<string, unknown>;
}

/** The `detail` of each event that `<story-map>` sends. */
export interface StoryMapEventDetails {
  progress: { progress: number };
  /** Both are absent on the cover and the closing overview. */
  chapterchange: { chapter?: string; previous?: string };
  pick: PickDetail;
  error: { error: Error };
}

export type StoryMapEventMap = Omit<HTMLElementEventMap, keyof StoryMapEventDetails> & {
  [Type in keyof StoryMapEventDetails]: CustomEvent<StoryMapEventDetails[Type]>;
};

export type Emit = <Type extends keyof StoryMapEventDetails>(
  type: Type,
  detail: StoryMapEventDetails[Type],
) => void;

type Listener<Type extends keyof StoryMapEventMap> = (event: StoryMapEventMap[Type]) => unknown;

interface TypedEvents {
  addEventListener<Type extends keyof StoryMapEventMap>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof StoryMapEventMap>(
    type: Type,
    listener: Listener<Type>,
    options?: boolean | EventListenerOptions,
  ): void;
}

/** `HTMLElement` with typed events. A server has none, and there the element is only ever imported. */
export const ElementBase = (globalThis.HTMLElement ?? Object) as new () => TypedEvents & HTMLElement;
