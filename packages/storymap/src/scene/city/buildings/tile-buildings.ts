import { DataTexture, LineSegments, Mesh, type BufferGeometry, type ShaderMaterial } from 'three';
import type { Vec3 } from '../../../geo/lens.ts';
import type { Theme } from '../../../themes/themes.ts';
import type { TileFacts } from '../../../tiles/format.ts';
import type { Box, BoxTest } from '../../../tiles/select.ts';
import { fixed, withRange } from '../../meshes/geometry.ts';
import { PartialGeometry, SectoredGeometry } from '../../meshes/partial-geometry.ts';
import { visibleSectors } from '../../meshes/sectors.ts';
import { ORDER, type Materials } from '../../shading/materials.ts';
import type { BuildingPaint } from '../../types.ts';
import { BYTE, FEATURE_BYTES, paintColors, themeColors } from './colors.ts';
import { edgeFinder } from './edges.ts';
import type { BuildingGeometry } from './geometry.ts';

/** Replaced, never changed, so that a tile can tell by identity whether it is up to date. */
export interface Coloring {
  theme: Theme;
  from?: BuildingPaint;
  to?: BuildingPaint;
  mix: number;
}

const FEATURES_A_ROW = 256;

/** A tile's buildings on the GPU: one mesh, whose features look up their colours in a texture. */
export class TileBuildings {
  readonly shape: BuildingGeometry;
  /** Whether a paint hides any of them. */
  hasGaps = false;
  /** Whether any have given way to a subject. */
  hasGhosts = false;
  /** Counts the changes to which buildings stand, and so to their shadows. */
  outline = 0;
  readonly #materials: Materials;
  readonly #bytes: Uint8Array;
  readonly #texture: DataTexture;
  readonly #geometries: BufferGeometry[];
  readonly #faces: { part: SectoredGeometry; object: Mesh };
  #edges?: { part: PartialGeometry; object: LineSegments };
  #veil?: { part: PartialGeometry; objects: Mesh[] };
  #veiled: number[] = [];
  #themed?: Uint8ClampedArray;
  #painted = new WeakMap<BuildingPaint, Uint8ClampedArray>();
  #applied: { coloring?: Coloring; facts?: TileFacts; only?: string } = {};

  constructor(shape: BuildingGeometry, materials: Materials) {
    this.shape = shape;
    this.#materials = materials;
    const rows = Math.ceil(shape.count / FEATURES_A_ROW) || 1;
    this.#bytes = new Uint8Array(rows * FEATURES_A_ROW * FEATURE_BYTES);
    this.#texture = new DataTexture(this.#bytes, (FEATURES_A_ROW * FEATURE_BYTES) / 4, rows);
    const part = new SectoredGeometry(shape.geometry, shape.indices, shape.sectors);
    this.#geometries = [shape.geometry, part.geometry];
    this.#faces = { part, object: this.#meshOf(part.geometry, materials.buildings, ORDER.buildings) };
  }

  /** The mesh of the buildings in boxes that pass a test, if there are any. */
  faces(forward: Vec3, passes: BoxTest): Mesh | undefined {
    const { part, object } = this.#faces;
    return part.cull(forward, passes) ? object : undefined;
  }

  /** The same for their outlines. */
  edges(forward: Vec3, passes: BoxTest): LineSegments | undefined {
    const visible = visibleSectors(this.shape.sectors, forward, passes);
    if (!visible.length) return undefined;
    if (!this.#edges) {
      const part = this.#partOf(this.shape.indices.length * 2, edgeFinder(this.shape));
      this.#edges = {
        part,
        object: this.#bind(new LineSegments(part.geometry, this.#materials.edges), ORDER.edges),
      };
    }
    return this.#edges.part.show(visible) ? this.#edges.object : undefined;
  }

  caster(of: 'whole' | 'roofs'): Mesh {
    const { geometry, roofs } = this.shape;
    const mesh = this.#meshOf(geometry, this.#materials.casters.buildings, 0);
    return withRange(mesh, () => [0, of === 'roofs' ? roofs.length : Infinity]);
  }

  /** With `only`, the tile stands in for others, and shows just the buildings in their boxes. */
  setColors(coloring: Coloring, facts: TileFacts | undefined, only: Box[] | undefined): void {
    const applied = this.#applied;
    if (applied.coloring === coloring && applied.facts === facts && applied.only === only?.join()) return;
    this.#applied = { coloring, facts, only: only?.join() };
    const { theme, mix } = coloring;
    if (applied.coloring?.theme !== theme) {
      this.#themed = themeColors(this.shape, theme);
      this.#painted = new WeakMap();
    }
    const colorsOf = (paint: BuildingPaint | undefined): Uint8ClampedArray => {
      if (!paint || !facts) return this.#themed!;
      if (!this.#painted.has(paint))
        this.#painted.set(paint, paintColors(this.#themed!, facts, paint, theme));
      return this.#painted.get(paint)!;
    };
    const [from, to] = [colorsOf(coloring.from), colorsOf(coloring.to)];
    const { boxes, count } = this.shape;
    const bytes = this.#bytes;
    let reshaped = false;
    this.hasGaps = false;
    for (let id = 0, at = 0; id < count; id++, at += FEATURE_BYTES) {
      const wasShown = bytes[at + BYTE.shown];
      for (let i = at; i < at + FEATURE_BYTES; i++) bytes[i] = from[i] + (to[i] - from[i]) * mix + 0.5;
      this.hasGaps ||= bytes[at + BYTE.shown] < 255;
      if (only) {
        const x = (boxes[id * 6] + boxes[id * 6 + 3]) / 2,
          z = (boxes[id * 6 + 2] + boxes[id * 6 + 5]) / 2;
        if (!only.some((box) => x >= box[0] && x <= box[3] && z >= box[2] && z <= box[5]))
          bytes[at + BYTE.shown] = 0;
      }
      reshaped ||= wasShown !== bytes[at + BYTE.shown];
    }
    if (reshaped) this.outline++;
    this.#texture.needsUpdate = true;
  }

  isShown(id: number): boolean {
    return this.#bytes[id * FEATURE_BYTES + BYTE.shown] > 127;
  }

  veilOf(id: number): number {
    return this.#bytes[id * FEATURE_BYTES + BYTE.veil] / 255;
  }

  ghostOf(id: number): number {
    return this.#bytes[id * FEATURE_BYTES + BYTE.ghost] / 255;
  }

  /**
   * Takes features out of the main mesh, and returns the meshes that draw them see-through:
   * with a window for the head, or as ghosts throughout.
   */
  setVeil(windows?: Map<number, number>, ghosts?: Map<number, number>): Mesh[] | undefined {
    const veiled = new Set([...(windows?.keys() ?? []), ...(ghosts?.keys() ?? [])]);
    for (const id of [...this.#veiled, ...veiled]) {
      // The shader knows a veiled feature by its window, so a ghost has one too small to see.
      this.#setByte(id, BYTE.veil, windows?.get(id) ?? (veiled.has(id) ? 1e-6 : 0));
      const before = this.ghostOf(id);
      this.#setByte(id, BYTE.ghost, ghosts?.get(id) ?? 0);
      if (this.ghostOf(id) !== before) this.outline++;
    }
    this.#veiled = [...veiled];
    this.hasGhosts = !!ghosts?.size;
    if (!veiled.size) return undefined;

    if (!this.#veil) {
      const { indices, starts, ends } = this.shape;
      const part = this.#partOf(indices.length, (id) => indices.subarray(starts[id], ends[id]));
      const solid = this.#meshOf(part.geometry, this.#materials.veilSolid, ORDER.buildings);
      const glass = this.#meshOf(part.geometry, this.#materials.veilGlass, ORDER.glass);
      this.#materials.confineToVeil(glass, () => !this.hasGhosts);
      this.#veil = { part, objects: [solid, glass] };
    }
    this.#veil.part.show(this.#veiled);
    return this.#veil.objects;
  }

  dispose(): void {
    this.#texture.dispose();
    for (const geometry of this.#geometries) geometry.dispose();
  }

  #setByte(id: number, byte: number, strength: number): void {
    const at = id * FEATURE_BYTES + byte;
    if (this.#bytes[at] === Math.ceil(strength * 255)) return;
    this.#bytes[at] = Math.ceil(strength * 255);
    this.#texture.needsUpdate = true;
  }

  #meshOf(geometry: BufferGeometry, material: ShaderMaterial, order: number): Mesh {
    return this.#bind(new Mesh(geometry, material), order);
  }

  #partOf(capacity: number, runAt: (run: number) => Uint32Array): PartialGeometry {
    const part = new PartialGeometry(this.shape.geometry, capacity, runAt);
    this.#geometries.push(part.geometry);
    return part;
  }

  #bind<T extends Mesh | LineSegments>(object: T, order: number): T {
    object.onBeforeRender = () => {
      this.#materials.textures.features.value = this.#texture;
      (object.material as ShaderMaterial).uniformsNeedUpdate = true;
    };
    fixed(object as Mesh, order);
    return object;
  }
}
