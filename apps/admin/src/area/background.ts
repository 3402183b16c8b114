import * as L from 'leaflet';
import 'leaflet/dist/leaflet.css';

const CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank">OpenStreetMap</a> contributors';

/** Gives a flat map its scale, and its tiles if there is an XYZ template. */
export function addBackground(map: L.Map, tiles: string): L.TileLayer | undefined {
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false }).addTo(map);
  return tiles ? L.tileLayer(tiles, { attribution: CREDIT }).addTo(map) : undefined;
}
