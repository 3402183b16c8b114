import {
  GreaterDepth,
  Group,
  Mesh,
  NotEqualStencilFunc,
  ReplaceStencilOp,
  type BufferGeometry,
  type ShaderMaterial,
  type ShaderMaterialParameters,
} from 'three';
import { clamp, floorIndex, smoothstep } from '../../base/maths.ts';
import { toScene, toScreen, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { Theme } from '../../themes/themes.ts';
import { pointAt } from '../../timeline/route.ts';
import type { Route } from '../../timeline/types.ts';
import { fixed, geometryOf, withRange } from '../meshes/geometry.ts';
import { rgb } from '../meshes/maths.ts';
import type { MaterialSet } from '../shading/material-set.ts';
import { ORDER } from '../shading/materials.ts';
import { marker, ribbon } from '../shading/shaders/path.ts';
import { buildRouteGeometry, type RouteGeometry } from './route-geometry.ts';

type Pass = Mesh<BufferGeometry, ShaderMaterial>;

const OVERLAY = { transparent: true, depthWrite: false };
// The line marks its pixels in the stencil, and its translucent passes touch only unmarked ones:
// where segments overlap, they would otherwise blend twice.
const MARKS = { stencilWrite: true, stencilRef: 1, stencilZPass: ReplaceStencilOp };
const ONCE = { ...MARKS, stencilFunc: NotEqualStencilFunc };
const CASING_PX = 1.75;
/** On an overview, the width of the way still to go against that of the way gone. */
const AHEAD_SHARE = 0.65;
const EVERYWHERE_M = 1e9;

/** The route: a cased line up to the head, dimmed where it is hidden, and a dashed thread ahead. */
export class RouteLine {
  readonly group = fixed(new Group());
  headM?: number;
  /** From 0 to 1: how far the whole route stands in front of everything, as an overview needs it. */
  overview = 0;
  /** From 0 to 1: how far its hidden parts are left out, as they would seem to lie across a subject. */
  aside = 0;
  readonly #materials: MaterialSet;
  readonly #passes: Record<'casing' | 'line' | 'hidden' | 'ahead' | 'hiddenAhead', Pass>;
  /** Casing and line ahead of the head, then casing and line behind it. */
  readonly #inFront: Pass[];
  readonly #marker: Pass;
  /** By the exponent of their tolerance. */
  readonly #levels = new Map<number, RouteGeometry>();
  #route?: Route;
  #widthPx = 0;
  #hiddenOpacities = [0, 0];
  #headSegment = 0;

  constructor(materials: MaterialSet) {
    this.#materials = materials;
    const pass = (order: number, parameters: ShaderMaterialParameters, own = {}): Pass => {
      const uniforms = {
        color: null,
        radiusPx: 0,
        stretch: null,
        leastCover: 0,
        dashed: 0,
        ahead: 0,
        ...own,
      };
      const material = materials.create({ ...ribbon, ...OVERLAY, ...parameters }, uniforms);
      return withRange(fixed(new Mesh(undefined, material), order), () =>
        uniforms.ahead ? [this.#headSegment * 6, Infinity] : [0, this.#headSegment * 6 + 6],
      );
    };
    const dashes = { leastCover: 0.15, dashed: 1, ahead: 1 };
    this.#passes = {
      casing: pass(ORDER.path, MARKS),
      line: pass(ORDER.path + 1, {}),
      hidden: pass(ORDER.hiddenPath, { ...ONCE, depthFunc: GreaterDepth }, { leastCover: 0.3 }),
      ahead: pass(ORDER.hiddenPath + 1, ONCE, dashes),
      hiddenAhead: pass(ORDER.hiddenPath + 2, { ...ONCE, depthFunc: GreaterDepth }, dashes),
    };
    this.#inFront = [1, 1, 0, 0].map((ahead, i) =>
      pass(ORDER.hiddenPath + 3 + (i % 2), { depthTest: false }, { ahead }),
    );
    const square = geometryOf(
      { position: [new Float32Array([-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0]), 3] },
      new Uint16Array([0, 1, 2, 2, 1, 3]),
    );
    const material = materials.create(
      { ...marker, ...OVERLAY, depthTest: false },
      { color: null, casing: null, radiusPx: 0 },
    );
    this.#marker = fixed(new Mesh(square, material), ORDER.head);
    this.#marker.name = 'head marker';
    this.group.add(...Object.values(this.#passes), ...this.#inFront, this.#marker);
  }

  setRoute(route: Route | undefined): void {
    for (const { geometry } of this.#levels.values()) geometry.dispose();
    this.#levels.clear();
    this.#route = route?.distancesM.length ? route : undefined;
  }

  setTheme({ path }: Theme): void {
    const [color, casing] = [rgb(path.color), rgb(path.casing)];
    const radiusPx = (this.#widthPx = path.widthPx) / 2;
    const style = ({ material: { uniforms } }: Pass, value: number[], radius: number): void => {
      uniforms.color.value = value;
      uniforms.radiusPx.value = radius;
    };
    style(this.#passes.casing, [...casing, 1], radiusPx + CASING_PX);
    style(this.#passes.line, [...color, 1], radiusPx);
    style(this.#passes.hidden, [...color, 0], radiusPx * 0.8);
    style(this.#passes.ahead, [...color, path.aheadOpacity], Math.max(1, radiusPx * 0.36));
    style(this.#passes.hiddenAhead, [...color, 0], Math.max(1, radiusPx * 0.36));
    this.#inFront.forEach((pass, i) => style(pass, [...(i % 2 ? color : casing), 1], 0));
    this.#hiddenOpacities = [path.hiddenOpacity, path.aheadOpacity * 0.55];
    style(this.#marker, color, radiusPx + 3.5);
    this.#marker.material.uniforms.casing.value = casing;
  }

  /** Readies the line for a frame, and returns the head's x, y and depth if it is before the eye. */
  update(lens: Lens): Vec3 | undefined {
    const route = this.#route;
    this.group.visible = !!route;
    const { shared } = this.#materials;
    shared.set({ head: [0, 0, -1, 0] });
    if (!route) return undefined;
    const scale = Math.log2(lens.pose.distanceM / lens.focalPx / 4);
    const level = Math.max(-3, Math.floor(scale));
    if (!this.#levels.has(level)) this.#levels.set(level, buildRouteGeometry(route, 2 ** level));
    const { geometry, distancesM } = this.#levels.get(level)!;
    const headM = this.headM ?? EVERYWHERE_M;
    this.#headSegment = floorIndex(distancesM.length, (index) => distancesM[index], headM);
    for (const pass of [...Object.values(this.#passes), ...this.#inFront]) {
      const ahead = pass.material.uniforms.ahead.value;
      pass.geometry = geometry;
      pass.visible = distancesM.length > 1 && (ahead ? headM < route.lengthM : headM > distancesM[0]);
      pass.material.uniforms.stretch.value = ahead ? [headM, EVERYWHERE_M] : [-EVERYWHERE_M, headM];
    }
    [this.#passes.hidden, this.#passes.hiddenAhead].forEach((pass, i) => {
      pass.material.uniforms.color.value[3] =
        this.#hiddenOpacities[i] * (1 - this.aside * (1 - this.overview));
    });
    // It grows and does not fade, as its overlapping segments would blend twice.
    this.#inFront.forEach((pass, i) => {
      const radiusPx = (this.#widthPx / 2) * (i < 2 ? AHEAD_SHARE : 1) + (i % 2 ? 0 : CASING_PX);
      pass.material.uniforms.radiusPx.value = radiusPx * this.overview;
      pass.visible &&= this.overview > 0;
    });
    // The line's near edge dips under the ground by its half width, the more so the flatter the view.
    const slant = clamp(lens.up[1] / Math.max(-lens.forward[1], 0.01), 0.5, 8);
    shared.set({
      dash: [2 ** level * 80, smoothstep(0.6, 1, scale - level)],
      lift: 1 - ((this.#widthPx / 2 + CASING_PX + 1) * slant * 1.5) / lens.focalPx,
    });

    const head =
      this.headM === undefined ? undefined : toScreen(lens, ...toScene(pointAt(route, this.headM)));
    this.#marker.visible = !!head && head[2] > 0;
    if (!head || head[2] <= 0) return undefined;
    const metresAPixel = head[2] / lens.focalPx;
    shared.set({
      head: [(head[0] - lens.centreX) * metresAPixel, (lens.centreY - head[1]) * metresAPixel, -head[2], 1],
    });
    return head;
  }

  dispose(): void {
    this.setRoute(undefined);
    this.#marker.geometry.dispose();
  }
}
