import type { CameraPose } from '../../geo/camera.ts';
import type { Local3, Rect } from '../../geo/types.ts';
import type { Label } from '../../tiles/format.ts';

/** A building as a tile can recognise it without its facts: by where it stands and how tall it is. */
export interface Body extends Rect {
  heightM: number;
}

/** What a chapter is about, in local metres. It is plain data, which a built site stores. */
export interface Subject {
  /** An `area` lies on the ground, and a `spot` is a place with no shape. */
  form: 'solid' | 'area' | 'spot';
  labels: Label[];
  /** Its outermost points. A view that holds them holds all of it. */
  hull: Local3[];
  /** Points spread evenly over it, which tell how much of it is hidden. */
  samples: Local3[];
  /** Its buildings, which are never faded. */
  bodies: Body[];
}

export interface Shot {
  subject: Subject;
  /** Absent where the chapter's camera leaves nothing open, and in an overview. */
  pose?: CameraPose;
}

/** A subject seen from one place. It keeps its identity, so that what hides it is found only once. */
export interface Sight {
  subject: Subject;
  /** Absent where nothing has to give way. */
  eye?: Local3;
  /** The `upright` of a pose that still shows all of it. */
  upright: number;
}

/** How far, from 0 to 1, the picture is given over to a sight. */
export interface Focus {
  sight: Sight;
  weight: number;
}
