import { smoothstep } from '../../base/maths.ts';
import { toEcef, toUnit } from '../../geo/earth.ts';
import { along, dot, toScreen, type Vec3 } from '../../geo/lens.ts';
import type { EarthLabel, EarthLabelKind } from '../../tiles/earth/format.ts';
import type { Host } from '../host/host.ts';
import type { PlacedLabel } from '../labels/labels.ts';
import { touch, type LabelBox } from '../labels/layout.ts';
import type { LabelStyle, Lettering } from '../labels/typeset.ts';
import { lengthOf } from '../meshes/maths.ts';
import type { Source } from './data/earth-data.ts';
import type { Terrain } from './data/terrain.ts';
import type { EarthLens } from './earth-lens.ts';
import { isBehindHill } from './rays.ts';
import { zoomAt } from './surface/select.ts';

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
/** Names fade in and out over this part of a zoom. */
const FADE_ZOOMS = 0.25;
/** Beyond the gap that all labels keep: a map from afar is calmer than a street. */
const AIR_PX = 5;
/** How far a name moves up when a marker stands on its place. */
const ASIDE_PX = 24;

/** Stands in for a label in the typesetter while it is set without its mark. */
const unmarked = new WeakMap<EarthLabel, EarthLabel>();

/** The names of these tiles that suit the distance and fit on the screen. They are added to `host.taken`. */
export function placeNames(sources: Source[], lens: EarthLens, terrain: Terrain, host: Host): PlacedLabel[] {
  const { insets, taken } = host;
  const { typesetter } = host.labels;
  const { density } = typesetter.style;
  const [right, bottom] = [lens.width - insets.right, lens.height - insets.bottom];
  const most = Math.ceil(density * (14 + ((right - insets.left) * (bottom - insets.top)) / 26_000));
  const candidates: { label: EarthLabel; point: Vec3; x: number; y: number; opacity: number }[] = [];
  for (const label of sources.flatMap(({ labels }) => labels)) {
    const vertical = toUnit(label.at);
    const atSea = along(toEcef(label.at), lens.eye, -1);
    if (zoomAt(lens, atSea, vertical) + 3 < label.minZoom || !KINDS[label.kind]) continue;
    const point = toEcef(label.at, terrain.groundM(label.at));
    const [x, y, depthM] = toScreen(lens, ...point);
    if (!(depthM > 0 && x > insets.left && x < right && y > insets.top && y < bottom)) continue;
    const offset = along(point, lens.eye, -1);
    // Mercator's zooms would thin out the names of the north, where the tiles are smaller.
    const zoom =
      zoomAt(lens, offset, vertical) - 0.5 * Math.log2(Math.max(Math.hypot(vertical[0], vertical[1]), 0.2));
    const { spanZooms = Infinity, lastZoom = label.minZoom + spanZooms } = KINDS[label.kind];
    const facing = lens.station.heightM > 50_000 ? -dot(offset, vertical) / lengthOf(offset) : 1;
    const opacity =
      smoothstep(0, FADE_ZOOMS, Math.min(zoom + density - 0.5 - label.minZoom, lastZoom - zoom)) *
      smoothstep(0.25, 0.4, facing) *
      (1 - smoothstep(0.5, 0.6, depthM / lens.farM));
    if (opacity > 0) candidates.push({ label, point, x, y, opacity });
  }
  // Ranked by nothing that moves with the camera, so that names keep their places as it travels.
  candidates.sort((a, b) => a.label.minZoom - b.label.minZoom || a.label.id - b.label.id);

  const markers = [...taken];
  const placed = new Map<string, PlacedLabel>();
  for (const { label, point, x, y, opacity } of candidates) {
    if (placed.size >= most) break;
    let typeset = typesetter.set(label, letteringOf);
    const boxAt = (footY: number): LabelBox => {
      const [halfWidth, halfHeight] = [typeset.width / 2, typeset.height / 2];
      return { x, y: footY - halfHeight, halfWidth, halfHeight, angle: 0 };
    };
    let box = boxAt(y + (typeset.stem ? 2.5 : typeset.height / 2));
    if (typeset.stem && markers.some((marker) => Math.hypot(marker.x - x, marker.y - y) < ASIDE_PX)) {
      if (!unmarked.has(label)) unmarked.set(label, { ...label });
      typeset = typesetter.set(unmarked.get(label)!, (same) => letteringOf(same, false));
      box = boxAt(
        Math.min(
          y,
          ...markers.filter((each) => Math.hypot(each.x - x, each.y - y) < ASIDE_PX).map((each) => each.y),
        ) - ASIDE_PX,
      );
    }
    const isCut =
      box.x - box.halfWidth < insets.left + 4 ||
      box.x + box.halfWidth > right - 4 ||
      box.y - box.halfHeight < insets.top + 4 ||
      box.y + box.halfHeight > bottom - 4;
    const roomy = {
      ...box,
      halfWidth: box.halfWidth + AIR_PX,
      halfHeight: box.halfHeight + AIR_PX,
      text: label.text,
    };
    if (
      isCut ||
      placed.has(typeset.key) ||
      taken.some((other) => other.text === label.text || touch(box, other))
    )
      continue;
    if (isBehindHill(lens, point, terrain)) continue;
    placed.set(typeset.key, [typeset, box, opacity]);
    taken.push(roomy);
  }
  return [...placed.values()];
}

function letteringOf({ text, kind }: EarthLabel, isMarked = true): Lettering {
  const style = KINDS[kind];
  const mark = isMarked ? style.mark : undefined;
  // Not by position, in which the world and a region differ a little.
  return { key: [text, kind, isMarked].join(), kind, text, style, wraps: true, stem: !!mark, mark };
}
