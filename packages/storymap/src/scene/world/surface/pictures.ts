import { LinearFilter, Texture, type WebGLRenderer } from 'three';
import { ancestorOf, type TileId } from '../../../tiles/earth/format.ts';
import { numberOf } from '../data/earth-data.ts';

/** Painters work in units of which a tile's side has this many. */
export const SHEET_UNITS = 512;
/** Beyond those in use. */
const MAX_SPARE_PICTURES = 14;

export interface Painter {
  /** Changes when a tile must be painted again. Nothing while it cannot be painted yet. */
  stampOf(id: TileId): string | undefined;
  paint(pen: CanvasRenderingContext2D, id: TileId): void;
}

export interface Picture extends TileId {
  texture: Texture;
  stamp: string;
  /** When it was painted, if its ancestor had been standing in for it. */
  lateAt?: number;
}

/** One canvas, on which every picture is painted and from which it is uploaded at once. */
export class Easel {
  readonly #renderer: WebGLRenderer;
  // Kept off the GPU, where thousands of small paths are slow and would hold up the frame.
  readonly #pen = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  sidePx = SHEET_UNITS;
  /** With mipmaps, which a software renderer pays for at every pixel. */
  isSharp = false;

  constructor(renderer: WebGLRenderer) {
    this.#renderer = renderer;
  }

  paint(painter: Painter, id: TileId): Texture {
    const pen = this.#pen;
    const { sidePx, isSharp } = this;
    // Setting the size also clears the canvas and resets the pen.
    pen.canvas.width = pen.canvas.height = sidePx;
    pen.scale(sidePx / SHEET_UNITS, sidePx / SHEET_UNITS);
    painter.paint(pen, id);
    const texture = new Texture(pen.canvas);
    Object.assign(texture, {
      flipY: false,
      premultiplyAlpha: true,
      generateMipmaps: isSharp,
      needsUpdate: true,
    });
    if (isSharp) texture.anisotropy = 4;
    else texture.minFilter = LinearFilter;
    this.#renderer.initTexture(texture);
    return texture;
  }
}

/** The painted tiles of one layer: the map itself, or something draped over it. */
export class Pictures {
  opacity = 1;
  readonly #painter: Painter;
  readonly #easel: Easel;
  /** The least recently used first. */
  readonly #pictures = new Map<number, Picture>();
  /** Those that were missing from a frame. */
  readonly #missed = new Set<number>();

  constructor(painter: Painter, easel: Easel) {
    this.#painter = painter;
    this.#easel = easel;
  }

  /** Paints what is missing, in order, while `mayPaint`. Returns how many could be painted but are not yet. */
  paint(wanted: TileId[], mayPaint: () => boolean): number {
    let left = 0;
    for (const id of wanted) {
      const key = numberOf(id);
      const old = this.#pictures.get(key);
      const content = this.#painter.stampOf(id);
      const stamp = [content, this.#easel.sidePx, this.#easel.isSharp].join();
      if (old && this.#pictures.delete(key)) this.#pictures.set(key, old);
      if (content === undefined || old?.stamp === stamp) continue;
      if (!mayPaint()) left++;
      else {
        old?.texture.dispose();
        const texture = this.#easel.paint(this.#painter, id);
        const lateAt = this.#missed.delete(key) ? performance.now() : undefined;
        this.#pictures.set(key, { ...id, texture, stamp, lateAt });
      }
    }
    return left;
  }

  /** Drops the pictures that have lain unused for longest. */
  trim(usedCount: number): void {
    const excess = this.#pictures.size - usedCount - MAX_SPARE_PICTURES;
    for (const key of [...this.#pictures.keys()].slice(0, Math.max(excess, 0))) {
      this.#pictures.get(key)!.texture.dispose();
      this.#pictures.delete(key);
    }
  }

  /** The finest picture of a tile at or above a zoom. */
  best(id: TileId, from = id.zoom): Picture | undefined {
    for (let zoom = from; zoom >= 0; zoom--) {
      const key = numberOf(ancestorOf(id, zoom));
      const picture = this.#pictures.get(key);
      if (picture) return picture;
      if (zoom !== id.zoom) continue;
      if (this.#missed.size > 200) this.#missed.clear();
      this.#missed.add(key);
    }
    return undefined;
  }

  clear(): void {
    for (const { texture } of this.#pictures.values()) texture.dispose();
    this.#pictures.clear();
    this.#missed.clear();
  }
}
