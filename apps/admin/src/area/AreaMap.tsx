import * as L from 'leaflet';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import classes from './AreaMap.module.css';
import { addBackground } from './background.ts';
import { clampSideM, reachDeg, type Area, type AreaChoice } from './box.ts';

const CORNERS = [
  [-1, -1],
  [-1, 1],
  [1, 1],
  [1, -1],
];

type Props = AreaChoice & {
  /** An XYZ template, or empty for no background. */
  tiles: string;
};

/** The box stays in the middle while the map moves under it, which works by touch and keys too. */
export default function AreaMap({ area, tiles, present, lines, onChange }: Props): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const show = useRef<(area: Area) => void>(undefined);
  const [blank, setBlank] = useState(!tiles);
  const current = useEffectEvent(() => ({ area, present, lines }));
  const change = useEffectEvent((part: Partial<Area>) => onChange({ ...area, ...part }));

  useEffect(() => {
    const start = current();
    const map = L.map(container.current!, {
      zoomSnap: 0.25,
      minZoom: 3,
      maxZoom: 18,
      zoomAnimation: false,
      inertia: false,
      boxZoom: false,
      scrollWheelZoom: 'center',
      doubleClickZoom: 'center',
      touchZoom: 'center',
    });
    const frame = (shown: Area): unknown =>
      map.fitBounds(boundsOf(shown), { padding: [56, 56], animate: false });
    frame(start.area);
    addBackground(map, tiles)
      ?.once('tileerror', () => setBlank(true))
      .on('tileload', () => setBlank(false));
    if (start.present)
      L.rectangle(boundsOf(start.present), { className: classes.present, interactive: false }).addTo(map);
    for (const line of start.lines ?? []) {
      const points = line.map(([lon, lat]) =>
        L.latLng(lat, lon + 360 * Math.round((start.area.centre[0] - lon) / 360)),
      );
      const style = { className: classes.line, interactive: false };
      (points.length === 1
        ? L.circleMarker(points[0], { ...style, radius: 5 })
        : L.polyline(points, style)
      ).addTo(map);
    }

    const box = L.rectangle(boundsOf(start.area), { className: classes.box, interactive: false }).addTo(map);
    const icon = L.divIcon({ className: classes.handle, iconSize: [18, 18] });
    const handles = CORNERS.map(() =>
      L.marker([0, 0], { icon, draggable: true, keyboard: false }).addTo(map),
    );
    let dragging = false;
    for (const handle of handles) {
      handle.on('dragstart dragend', ({ type }) => (dragging = type === 'dragstart'));
      handle.on('drag', () => {
        const [centre, corner] = [map.getCenter(), handle.getLatLng()];
        change({
          widthM: clampSideM(2 * centre.distanceTo([centre.lat, corner.lng])),
          heightM: clampSideM(2 * centre.distanceTo([corner.lat, centre.lng])),
        });
      });
    }

    let [shown, framing] = [start.area, false];
    let reported = shown.centre;
    map.on('move', () => {
      const { lng, lat } = map.getCenter();
      // Zooming and resizing move the middle by less than a pixel, which is nobody's wish.
      const driftPx = map.project([lat, lng]).distanceTo(map.project([shown.centre[1], shown.centre[0]]));
      if (framing || driftPx < 2) return;
      reported = [lng, Math.max(-85, Math.min(85, lat))];
      change({ centre: reported });
    });
    show.current = (next) => {
      const resized = next.widthM !== shown.widthM || next.heightM !== shown.heightM;
      shown = next;
      if (next.centre !== reported || (resized && !dragging && !map.getBounds().contains(boundsOf(next)))) {
        [reported, framing] = [next.centre, true];
        frame(next);
        framing = false;
      }
      box.setBounds(boundsOf(next));
      const [lonDeg, latDeg] = reachDeg(next);
      CORNERS.forEach(([x, y], index) =>
        handles[index].setLatLng([next.centre[1] + y * latDeg, next.centre[0] + x * lonDeg]),
      );
    };
    show.current(shown);
    const resizing = new ResizeObserver(() => map.invalidateSize());
    resizing.observe(container.current!);
    return () => {
      resizing.disconnect();
      map.remove();
    };
  }, [tiles, lines]);

  useEffect(() => show.current?.(area), [area]);

  return (
    <div className={classes.frame}>
      <div
        ref={container}
        className={classes.map}
        role="application"
        aria-label="Area to fetch. Arrow keys move it."
      />
      <p className={classes.hint}>
        {blank
          ? 'No background map here, but the box still works'
          : 'Drag the map to move the box, or a corner to resize it'}
      </p>
    </div>
  );
}

function boundsOf(area: Area): L.LatLngBounds {
  const [lon, lat] = area.centre;
  const [lonDeg, latDeg] = reachDeg(area);
  return L.latLngBounds([lat - latDeg, lon - lonDeg], [lat + latDeg, lon + lonDeg]);
}
