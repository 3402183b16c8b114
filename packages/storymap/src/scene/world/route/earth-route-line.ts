import type { Mesh, PerspectiveCamera, ShaderMaterial } from 'three';
import { floorIndex, smoothstep } from '../../../base/maths.ts';
import { along, toScene, toScreen, type Lens, type Vec3 } from '../../../geo/lens.ts';
import type { Theme } from '../../../themes/themes.ts';
import type { EarthRoute } from '../../../timeline/journey/types.ts';
import { pointAt } from '../../../timeline/route.ts';
import type { Route } from '../../../timeline/types.ts';
import { aimCamera } from '../../host/stage.ts';
import { lengthOf } from '../../meshes/maths.ts';
import { RouteLine } from '../../path/route-line.ts';
import { MaterialSet } from '../../shading/material-set.ts';
import { cameraUniforms } from '../../shading/uniform-values.ts';
import {
  RADII_M,
  fromPlaced,
  isBehindGlobe,
  lensIn,
  placementAt,
  toPlaced,
  type EarthLens,
  type Placement,
} from '../earth-lens.ts';
import { extendShaders } from '../extend-shaders.ts';
import { Badge } from './badge.ts';
import { flightGapsM } from './flight-gaps.ts';
import { layRoute, type PathHeight } from './lay-route.ts';

/** The line shows through what hides it, but not through the globe: `core` is its centre from the eye, and its radius. */
const BEHIND_GLOBE = {
  declarations: /* glsl */ `uniform vec4 core;
bool isBehind(vec3 point) {
  vec3 run = (point - cameraPosition) / core.w, centre = core.xyz / core.w;
  float share = dot(centre, run) / dot(run, run);
  return share > 0. && share < 1. && length(run * share - centre) < 1.;
}`,
  vertex: 'if (isBehind(position) && isBehind(end)) gl_Position = NOWHERE;',
};
/** Leaves out two stretches of the line, each from one distance along it to another. */
const GAPS = {
  declarations: 'uniform vec4 gaps;',
  fragment: 'if (vAlongM > gaps.x && vAlongM < gaps.y || vAlongM > gaps.z && vAlongM < gaps.w) discard;',
};
/** The badge shrinks to the head's dot within this distance of a stop, on the screen. */
const BADGE_GROWS_PX = 26;

/** A story's route over the whole Earth. It is laid anew around the camera as that moves, so that it never trembles. */
export class EarthRouteLine {
  readonly materials = new MaterialSet();
  readonly line = new RouteLine(this.materials);
  readonly badge = new Badge();
  headM?: number;
  readonly #heightOf: PathHeight;
  readonly #core = { value: [0, 0, 0, 1] };
  readonly #gaps = { value: [0, 0, 0, 0] };
  #theme!: Theme;
  #widthPx = 0;
  #route?: EarthRoute;
  #laid?: {
    route: Route;
    placement: Placement;
    target: Vec3;
    distanceM: number;
    fromM: number;
    ground: string;
  };

  constructor(heightOf: PathHeight) {
    this.#heightOf = heightOf;
    for (const { material } of this.line.group.children as Mesh<never, ShaderMaterial>[]) {
      if (!material.uniforms.stretch) continue;
      extendShaders(material, {
        ...BEHIND_GLOBE,
        ...GAPS,
        declarations: BEHIND_GLOBE.declarations + GAPS.declarations,
      });
      material.uniforms.gaps = this.#gaps;
      material.uniforms.core = this.#core;
    }
  }

  setRoute(route: EarthRoute | undefined): void {
    this.#route = route?.distancesM.length ? route : undefined;
    this.#laid = undefined;
    this.line.setRoute(undefined);
  }

  setTheme(theme: Theme): void {
    this.#theme = theme;
    this.#widthPx = 0;
    this.badge.setTheme(theme);
  }

  /** `ground` changes whenever the heights under the route may have. */
  lay(lens: EarthLens, ground: string): void {
    const { distanceM } = lens.pose;
    const laid = this.#laid;
    const headM = this.headM ?? 0;
    const suits =
      laid?.ground === ground &&
      Math.abs(Math.log2(distanceM / laid.distanceM)) < 0.8 &&
      lengthOf(along(lens.target, laid.target, -1)) < distanceM &&
      Math.abs(headM - laid.fromM) < distanceM * 500;
    if (suits || !this.#route) return;
    // A whole number of dashes at any scale near this one, so that they stay where they are.
    const dashesM = 80 * 2 ** Math.ceil(Math.log2(distanceM));
    const around = {
      placement: placementAt(lens.at),
      distanceM,
      fromM: Math.round(headM / dashesM) * dashesM,
    };
    this.#laid = {
      ...around,
      route: layRoute(this.#route, around, this.#heightOf),
      target: lens.target,
      ground,
    };
    this.line.setRoute(this.#laid.route);
  }

  /** Readies the line for a frame, and returns the head's x, y and depth if it is in sight. */
  update(lens: EarthLens, camera: PerspectiveCamera, pixelRatio: number): Vec3 | undefined {
    const laid = this.#laid;
    const own = laid ? lensIn(lens, laid.placement) : lens;
    this.#thin(lens.pose.distanceM);
    aimCamera(camera, own);
    this.materials.shared.set(cameraUniforms(own, camera, pixelRatio));
    this.line.headM = this.headM === undefined ? undefined : this.headM - (laid?.fromM ?? 0);
    const head = this.line.update(own);
    if (laid) {
      this.#gaps.value = flightGapsM(this.#route!, this.headM, lens.pose.distanceM).map(
        (each) => each - laid.fromM,
      );
      const radiusM =
        RADII_M[2] - 500 + (RADII_M[0] - RADII_M[2]) * (1 - (lens.eye[2] / lengthOf(lens.eye)) ** 2) * 0.98;
      this.#core.value = [...along(toPlaced(laid.placement, [0, 0, 0]), own.eye, -1), radiusM];
    }
    if (head) {
      const point = toScene(pointAt(laid!.route, this.line.headM!));
      point[1] += 500;
      if (!isBehindGlobe(lens, fromPlaced(laid!.placement, point))) {
        this.#showBadge(own, head);
        return head;
      }
      // A dot behind the eye is not drawn.
      this.materials.shared.set({ head: [0, 0, 1, 0] });
    }
    this.badge.show();
    return undefined;
  }

  dispose(): void {
    this.line.dispose();
    this.materials.dispose();
  }

  /** A line as bold as a street would hide whole countries. */
  #thin(distanceM: number): void {
    const { path } = this.#theme;
    const widthPx = path.widthPx * (1 - 0.45 * smoothstep(3.5, 7, Math.log10(distanceM)));
    if (widthPx !== this.#widthPx) this.line.setTheme({ ...this.#theme, path: { ...path, widthPx } });
    this.#widthPx = widthPx;
  }

  #showBadge(lens: Lens, [x, y, depthM]: Vec3): void {
    const { waypointsM, modes } = this.#route!;
    const headM = this.headM!;
    const pixelM = depthM / lens.focalPx;
    const before = floorIndex(waypointsM.length - 1, (i) => waypointsM[i], headM);
    const mode = modes[before + 1];
    // Waypoints that only steer a walk or a drive are no stops.
    const goesOn = mode === 'foot' || mode === 'bike' || mode === 'car';
    let [first, last] = [before, before + 1];
    while (goesOn && first > 0 && modes[first] === mode) first--;
    while (goesOn && modes[last + 1] === mode) last++;
    const fromStopM = Math.min(headM - waypointsM[first], waypointsM[last] - headM);
    const [behind, ahead] = [-8, 8].map((px) =>
      toScreen(lens, ...toScene(pointAt(this.#laid!.route, this.line.headM! + px * pixelM))),
    );
    const course = Math.atan2(ahead[0] - behind[0], behind[1] - ahead[1]);
    this.badge.show({ mode, x, y, course, size: smoothstep(0, BADGE_GROWS_PX, fromStopM / pixelM) });
  }
}
