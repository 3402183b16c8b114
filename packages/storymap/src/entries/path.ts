export type { StreetMode } from '../path/access.ts';
export { addBend, deleteBend, moveBend } from '../path/bends.ts';
export {
  addStop,
  appendWaypoint,
  clearPath,
  closeLoop,
  deleteWaypoint,
  insertChapter,
  insertWaypoint,
  isLoop,
  moveWaypoint,
  reroutePath,
  reversePath,
  setLegMode,
  setPathMode,
  type EditOptions,
} from '../path/edit.ts';
export { StreetGraph, loadStreetGraph, type Snap } from '../path/graph.ts';
export { joinGraphs } from '../path/joined-graph.ts';
export { routeOnServer, type ServerOptions } from '../path/route-on-server.ts';
export { legLine } from '../story/leg-line.ts';
export { createHistory, record, redo, undo, type History } from '../path/history.ts';
export { measurePath, type Measure } from '../path/measure.ts';
export { loadPlaces, placesNearPath, searchPlacesByName, type NearbyPlace } from '../path/places.ts';
export { pathToGeoJson, pathToGpx } from '../path/export.ts';
export { routeToStory, type ImportOptions, type ImportedStory } from '../path/import.ts';
export { checkRouteOnMap, routeBbox } from '../sources/routes/bounds.ts';
export { readRoute, type ReadRouteOptions } from '../sources/routes/read-route.ts';
export type { ColumnRole } from '../sources/tables/roles.ts';
export type { ImportAccount, ImportedRoute, RouteStop } from '../sources/routes/types.ts';
export type { Place } from '../tiles/format.ts';
export type { TravelMode, Waypoint } from '../story/schema.ts';
