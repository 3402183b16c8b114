import { Mesh } from 'three';
import { clamp } from '../../base/maths.ts';
import { along, fromScene, rayThrough, toScene, toScreen, type Lens, type Vec3 } from '../../geo/lens.ts';
import type { City } from '../../tiles/open-city.ts';
import type { Focus, Subject } from '../../timeline/subject/types.ts';
import type { Host } from '../host/host.ts';
import { Stage } from '../host/stage.ts';
import type { PlacedLabel } from '../labels/labels.ts';
import { fixed, screenGeometry } from '../meshes/geometry.ts';
import { clearToBands, landBands } from '../shading/level-land.ts';
import { Materials, ORDER } from '../shading/materials.ts';
import type { CityContent } from '../types.ts';
import { screenBoxOf } from './buildings/giving-way.ts';
import { veilRadiusPx } from './buildings/veil.ts';
import { groundDepthM, pickAt } from './picking.ts';
import { placeLabels } from './place-labels.ts';
import { CityTiles } from './tiles/city-tiles.ts';

/** One city in its own frame, as a host shows it. */
export class CityScene {
  readonly city: City;
  readonly materials: Materials;
  readonly tiles: CityTiles;
  readonly stage = new Stage();
  lens!: Lens;
  readonly #host: Host;
  readonly #sky: Mesh;
  /** The head's x, y and depth in the last frame. */
  #head?: Vec3;

  constructor(host: Host, city: City, onError: (error: Error) => void = () => {}) {
    this.#host = host;
    this.city = city;
    this.materials = new Materials(city.index);
    const onTile = (): void => host.loop.tileArrived(host.stats.tilesPending);
    this.tiles = new CityTiles(city, this.materials, onTile, onError);
    this.#sky = fixed(new Mesh(screenGeometry(), this.materials.sky), ORDER.sky);
    this.stage.addOwn(this.#sky, this.tiles.group);
  }

  /** The route's `aside`. Before something flat, a trace of its hidden parts does no harm. */
  get routeAside(): number {
    const shares = this.tiles.focus.map(
      ({ sight, weight }) => weight * (sight.subject.form === 'solid' ? 1 : 0.7),
    );
    return shares.reduce((sum, share) => sum + share, 0);
  }

  restyle(): void {
    const { tiles } = this;
    const { theme, quality } = this.#host;
    tiles.coloring = { ...tiles.coloring, mix: tiles.coloring?.mix ?? 0, theme };
    tiles.detailed = quality !== 'low';
    this.materials.setLook(theme, tiles.detailed);
    this.stage.setTheme(theme);
  }

  aim(lens: Lens): void {
    this.lens = lens;
    this.stage.aim(lens);
  }

  /** Readies a frame for the lens last requested. `head` is the head's x, y and depth on the screen. */
  arrange(pixelRatio: number, head: Vec3 | undefined): void {
    const { lens, materials } = this;
    this.#head = head;
    materials.setLens(lens, this.stage.camera, pixelRatio);
    if (head) {
      const [x, y, depthM] = head;
      const radius = veilRadiusPx(lens) * pixelRatio;
      materials.shared.set({ veil: [x * pixelRatio, (lens.height - y) * pixelRatio, 1 / radius, depthM] });
    }
    const subject = this.#subject;
    if (subject) {
      const [x, y, ...halves] = screenBoxOf(subject, lens).map((px) => px * pixelRatio);
      materials.shared.set({
        subject: [x, lens.height * pixelRatio - y, ...halves.map((px) => 1 / (px + 1))],
      });
    }
    this.tiles.arrange(lens, head);
  }

  castShadows(): void {
    if (this.tiles.detailed)
      this.tiles.castShadows(this.#host.renderer, this.lens, this.stage.shadowCasters());
  }

  placeLabels(): PlacedLabel[] {
    const { labels, insets, taken } = this.#host;
    return placeLabels(
      this.tiles.drawn,
      labels.typesetter,
      { lens: this.lens, insets, taken },
      this.#subject,
    );
  }

  /** Clears the canvas, and draws the city with nothing but haze and sky around it. */
  renderAlone(): void {
    const { lens, stage } = this;
    const { renderer, theme } = this.#host;
    const { levelLand, shared } = this.materials;
    // Added objects need land that hides what lies beneath it.
    const bands = levelLand && !stage.hasAdded ? landBands(lens, levelLand) : undefined;
    shared.set({ landCleared: bands ? 1 : 0 });
    if (bands) clearToBands(renderer, bands, lens.height);
    else renderer.setClearColor(theme.sky.horizon);
    this.#sky.visible = rayThrough(lens, lens.centreX, 0)[1] > 0;
    renderer.autoClear = !bands;
    stage.render(renderer);
    renderer.autoClear = true;
  }

  /** The drawn ground's height at a point of the scene; -Infinity where none is drawn. */
  groundM(x: number, z: number): number {
    const { maxUpM } = this.city.index;
    return maxUpM - groundDepthM(this.tiles.drawn, [x, maxUpM, z], [0, -1, 0]);
  }

  /** The part of a view's interface that is about the city. */
  content(): CityContent {
    const { city, tiles } = this;
    const { scene, camera } = this.stage;
    const host = this.#host;
    return {
      city,
      three: { scene, camera, renderer: host.renderer },
      setPaint(from, to, share) {
        // A paint that does not show is left out, so that nothing is fetched or redrawn for it.
        const mix = from === to ? 0 : clamp(share, 0, 1);
        const next = { from: mix < 1 ? from : to, to: mix > 0 && mix < 1 ? to : undefined, mix: mix % 1 };
        const { coloring } = tiles;
        if (coloring.from === next.from && coloring.to === next.to && coloring.mix === next.mix) return;
        tiles.coloring = { ...coloring, ...next };
        host.loop.invalidate(true);
      },
      setFocus(focus = []) {
        const isSame = ({ sight, weight }: Focus, index: number): boolean =>
          sight === tiles.focus[index].sight && weight === tiles.focus[index].weight;
        if (focus.length === tiles.focus.length && focus.every(isSame)) return;
        tiles.focus = focus;
        host.loop.invalidate(true);
      },
      pick: async (clientX, clientY) => {
        const { lens } = this;
        const [x, y] = host.toCanvas(clientX, clientY);
        const { depthM, tile, id } = pickAt(tiles.drawn, lens, x, y, this.#head);
        if (!(depthM < lens.farM)) return undefined;
        const point = fromScene(along(lens.eye, rayThrough(lens, x, y), depthM));
        const facts = tile && (await tiles.store.factsOf(tile));
        return { point, at: city.frame.toLonLat(point), building: facts?.buildings[facts.rows[id!]] };
      },
      groundAt: (clientX, clientY) => {
        const { lens } = this;
        const ray = rayThrough(lens, ...host.toCanvas(clientX, clientY));
        let depthM = groundDepthM(tiles.drawn, lens.eye, ray);
        // Beyond the city, or before its tiles have come, the ground is taken to be level.
        if (depthM === Infinity)
          depthM = ((city.index.terrain ? lens.pose.target.up : 0) - lens.eye[1]) / ray[1];
        return depthM > 0 && depthM < lens.farM ? fromScene(along(lens.eye, ray, depthM)) : undefined;
      },
      project: (point) => {
        const [x, y, depthM] = toScreen(this.lens, ...toScene(point));
        return depthM > 0 ? { x, y } : undefined;
      },
      isHidden: (point) => {
        const [x, y, depthM] = toScreen(this.lens, ...toScene(point));
        // The margin keeps a point from being hidden by the roof or the ground that it stands on.
        const reachM = depthM * 0.995 - 1;
        return depthM <= 0 || pickAt(tiles.drawn, this.lens, x, y, this.#head, reachM).depthM < reachM;
      },
      add(object, at) {
        if (at) object.position.set(...toScene(at));
        scene.add(object);
        host.loop.invalidate();
        return () => {
          scene.remove(object);
          host.loop.invalidate();
        };
      },
    };
  }

  dispose(): void {
    for (const part of [this.tiles, this.materials, this.#sky.geometry]) part.dispose();
    this.stage.scene.clear();
  }

  get #subject(): Subject | undefined {
    return this.tiles.focus[0]?.sight.subject;
  }
}
