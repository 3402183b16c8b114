import * as L from 'leaflet';
import { useEffect, useRef, type ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import frame from '../area/AreaMap.module.css';
import { addBackground } from '../area/background.ts';
import { useServices } from '../settings/preferences.ts';
import type { RouteOutline } from '../start/inputs.ts';
import classes from './Import.module.css';

export default function StopsMap({ route }: { route: RouteOutline }): ReactNode {
  const { tiles } = useServices();
  const container = useRef<HTMLDivElement>(null);
  const { bbox, lines, stops, hasLine } = route;

  useEffect(() => {
    if (!bbox) return;
    const map = L.map(container.current!, { zoomSnap: 0.25, maxZoom: 18, zoomAnimation: false });
    // Counted from the box's west, so that a route across the date line stays in one piece.
    const placeOf = ([lon, lat]: LonLat): L.LatLng => L.latLng(lat, lon < bbox[0] ? lon + 360 : lon);
    const bounds = L.latLngBounds(placeOf([bbox[0], bbox[1]]), placeOf([bbox[2], bbox[3]]));
    const fit = (): unknown =>
      map.invalidateSize().fitBounds(bounds, { padding: [40, 40], maxZoom: 17, animate: false });
    fit();
    addBackground(map, tiles);
    for (const line of lines)
      L.polyline(line.map(placeOf), {
        className: hasLine ? frame.line : frame.present,
        interactive: false,
      }).addTo(map);
    for (const [index, { at, title }] of stops.filter((stop) => stop.at).entries()) {
      const icon = L.divIcon({ className: classes.number, html: `${index + 1}`, iconSize: [22, 22] });
      L.marker(placeOf(at!), { icon, title, keyboard: false }).addTo(map);
    }
    const resizing = new ResizeObserver(fit);
    resizing.observe(container.current!);
    return () => {
      resizing.disconnect();
      map.remove();
    };
  }, [bbox, lines, stops, hasLine, tiles]);

  return (
    <div className={frame.frame}>
      <div ref={container} className={frame.map} role="application" aria-label="Map of the stops" />
      {!bbox && <p className={frame.hint}>No stop has a position yet</p>}
    </div>
  );
}
