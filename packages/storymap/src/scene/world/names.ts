import { smoothstep } from '../../base/maths.ts';
import { toEcef } from '../../geo/earth.ts';
import { toUnit } from '../../geo/great-circle.ts';
import { RAD, along, dot, rayThrough, toScreen, type Vec3 } from '../../geo/lens.ts';
import type { EarthLabel, EarthLabelKind } from '../../tiles/earth/format.ts';
import type { Host } from '../host/host.ts';
import type { PlacedLabel } from '../labels/labels.ts';
import { touch, type LabelBox } from '../labels/layout.ts';
import type { LabelStyle, Lettering } from '../labels/typeset.ts';
import { lengthOf } from '../meshes/maths.ts';
import type { Source } from './data/earth-data.ts';
import type { Terrain } from './data/terrain.ts';
import { isBehindGlobe, type EarthLens } from './earth-lens.ts';
import { isBehindHill, stepsToLevel } from './rays.ts';
import { sparedZoomOf, zoomAt } from './surface/select.ts';

const MARK = 'position:absolute;left:50%;bottom:0;translate:-50%;background:currentColor;';
const DOT = `${MARK}width:5px;height:5px;border-radius:50%`;
const RINGED = `${DOT};outline:1px solid;outline-offset:1px`;
const SUMMIT = `${MARK}width:8px;height:6px;clip-path:polygon(50% 0,100% 100%,0 100%)`;

/** A name goes at `lastZoom`, or `spanZooms` after it came, once the view is well within what it names. */
const KINDS: Record<EarthLabelKind, LabelStyle & { mark?: string; lastZoom?: number; spanZooms?: number }> = {
  ocean: { font: 'italic 400', sizePx: 14, spacingPx: 2, color: 'water', spanZooms: 5 },
  sea: { font: 'italic 400', sizePx: 12.5, spacingPx: 1, color: 'water', spanZooms: 6 },
  lake: { font: 'italic 400', sizePx: 12, spacingPx: 0.3, color: 'water', spanZooms: 6 },
  country: { font: '600', sizePx: 12.5, spacingPx: 1.4, color: 'street', spanZooms: 4.5 },
  capital: { font: '600', sizePx: 13.5, spacingPx: 0, color: 'text', mark: RINGED, lastZoom: 13.8 },
  city: { font: '500', sizePx: 13, spacingPx: 0, color: 'text', mark: DOT, lastZoom: 13.8 },
  town: { font: '500', sizePx: 12, spacingPx: 0, color: 'text', mark: DOT, lastZoom: 14.5 },
  village: { font: '400', sizePx: 11.5, spacingPx: 0, color: 'street', lastZoom: 15.5 },
  district: { font: '500', sizePx: 11.5, spacingPx: 0.8, color: 'street', lastZoom: 14.5 },
  peak: { font: 'italic 400', sizePx: 11.5, spacingPx: 0, color: 'park', mark: SUMMIT },
};
const FADE_OUT_MS = 220;
/** Beyond the gap that all labels keep: a map from afar is calmer than a street. */
const AIR_PX = 5;
const EDGE_PX = 4;

/** A name and, if it has one, the mark at its place. */
type Parts = PlacedLabel[];

/** The names of countries, seas and towns that suit the distance and fit on the screen. */
export class Names {
  readonly #host: Host;
  readonly #terrain: Terrain;
  /** By key: those that were shown lately, and when they were first left out. */
  readonly #recent = new Map<string, { label: EarthLabel; leftAt?: number }>();

  constructor(host: Host, terrain: Terrain) {
    this.#host = host;
    this.#terrain = terrain;
  }

  /** Also adds them to the host's `taken`, of which the first are `markers`: the head, stops and pins. */
  place(sources: Source[], lens: EarthLens, markers: LabelBox[]): PlacedLabel[] {
    const { insets, taken } = this.#host;
    const { density } = this.#host.labels.typesetter.style;
    const [right, bottom] = [lens.width - insets.right, lens.height - insets.bottom];
    const most = Math.ceil(density * (14 + ((right - insets.left) * (bottom - insets.top)) / 26_000));
    const fits = ({ x, y, halfWidth, halfHeight }: LabelBox): boolean =>
      Math.min(x - insets.left, right - x) > halfWidth + EDGE_PX &&
      Math.min(y - insets.top, bottom - y) > halfHeight + EDGE_PX;
    const isOnGlobe = ({ x, y, halfWidth }: LabelBox): boolean =>
      lens.station.heightM < 1e6 ||
      [x - halfWidth, x + halfWidth].every(
        (end) => stepsToLevel(lens.eye, rayThrough(lens, end, y), -1e5).meets,
      );
    const placed = new Map<string, Parts>();
    // Ranked by nothing that moves with the camera, so that names keep their places as it travels.
    const candidates = sources
      .flatMap(({ labels }) => labels.filter((label) => suits(label, lens, density)))
      .sort((a, b) => a.minZoom - b.minZoom || a.id - b.id);
    for (const label of candidates) {
      if (placed.size >= most) break;
      const point = this.#pointOf(label);
      const parts = this.#partsOf(label, toScreen(lens, ...point), markers);
      if (!parts) continue;
      const [[{ key }, name]] = parts;
      const box = { ...name, y: name.y + 3, halfHeight: name.halfHeight + 3 };
      if (placed.has(key) || !fits(box) || markers.some((marker) => touch(name, marker))) continue;
      if (taken.some((other, i) => other.text === label.text || (i >= markers.length && touch(box, other))))
        continue;
      if (!isOnGlobe(name) || isBehindHill(lens, point, this.#terrain)) continue;
      placed.set(key, parts);
      this.#recent.set(key, { label });
      taken.push({
        ...box,
        halfWidth: box.halfWidth + AIR_PX,
        halfHeight: box.halfHeight + AIR_PX,
        text: label.text,
      });
    }

    const now = performance.now();
    for (const [key, recent] of this.#recent) {
      if (placed.has(key)) continue;
      const opacity = 1 - (now - (recent.leftAt ??= now)) / FADE_OUT_MS;
      const point = this.#pointOf(recent.label);
      const parts =
        opacity > 0 &&
        !isBehindGlobe(lens, point) &&
        this.#partsOf(recent.label, toScreen(lens, ...point), markers);
      if (parts)
        placed.set(
          key,
          parts.map(([typeset, box]) => [typeset, box, opacity]),
        );
      else this.#recent.delete(key);
    }
    return [...placed.values()].flat();
  }

  #pointOf({ at }: EarthLabel): Vec3 {
    return toEcef(at, Math.max(this.#terrain.groundM(at), 1));
  }

  #partsOf(label: EarthLabel, [x, y, depthM]: Vec3, markers: LabelBox[]): Parts | undefined {
    const { typesetter } = this.#host.labels;
    const { width, height } = this.#host.viewport;
    if (!(depthM > 0 && x > 0 && x < width && y > 0 && y < height)) return undefined;
    const name = typesetter.set(label, letteringOf);
    const { mark } = KINDS[label.kind];
    const [halfWidth, halfHeight] = [name.width / 2, name.height / 2];
    // It steps up out of the way of the head or a stop that comes to its place.
    let risePx = 0;
    for (const marker of markers) {
      const clearPx = y - marker.y + marker.halfHeight + 10 + (mark ? -5 : halfHeight);
      const nearness = 1 - smoothstep(10, 24, Math.hypot(marker.x - x, marker.y - y));
      risePx = Math.max(risePx, clearPx * nearness);
    }
    const parts: Parts = [
      [name, { x, y: y - risePx - (mark ? halfHeight + 5 : 0), halfWidth, halfHeight, angle: 0 }],
    ];
    const isCovered = markers.some((marker) => Math.hypot(marker.x - x, marker.y - y) < 10);
    if (mark && !isCovered) {
      const dot = {
        ...name,
        key: `${name.key} mark`,
        kind: 'mark',
        text: '',
        width: 8,
        height: 6,
        stem: true,
        mark,
      };
      parts.push([dot, { x, y, halfWidth: 4, halfHeight: 3.5, angle: 0 }]);
    }
    return parts;
  }
}

function suits({ at, kind, minZoom }: EarthLabel, lens: EarthLens, density: number): boolean {
  if (!KINDS[kind]) return false;
  const { spanZooms = Infinity, lastZoom = minZoom + spanZooms } = KINDS[kind];
  const vertical = toUnit(at);
  // At the target's height, which is near enough to a label's own to judge its distance.
  const offset = along(toEcef(at, Math.min(lens.pose.target.up, 4000)), lens.eye, -1);
  const awayM = lengthOf(offset);
  // Mercator's zooms would thin out the names of the north, where the tiles are smaller.
  const zoom =
    zoomAt(lens, offset, vertical) +
    sparedZoomOf(lens) -
    0.25 * Math.log2(Math.max(1 - vertical[2] ** 2, 0.04));
  const facesEye =
    -dot(offset, vertical) / awayM > Math.cos(lens.pose.pitchDeg * RAD) * (awayM > 50_000 ? 0.5 : 0.1);
  return zoom + density - 0.6 > minZoom && zoom < lastZoom && facesEye && awayM < lens.farM * 0.6;
}

function letteringOf({ text, kind }: EarthLabel): Lettering {
  // Not by position, in which the world and a region differ a little.
  return { key: `${kind} ${text}`, kind, text, style: KINDS[kind], wraps: true, stem: false };
}
