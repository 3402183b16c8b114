import { clickAt } from './actions.ts';
import { hasStrayed, pointOf } from './aim.ts';
import type { ToolState } from './types.ts';

/** The map is pressed: a click, unless the pointer strays or a second finger joins it. */
export function pressing(press: PointerEvent): ToolState {
  return {
    down: () => 'rest',
    move: (_, event) => (hasStrayed(press, event) ? 'rest' : undefined),
    up(desk, event) {
      if (!hasStrayed(press, event)) clickAt(desk, pointOf(press));
      return 'rest';
    },
  };
}
