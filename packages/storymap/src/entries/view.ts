export { createCityView } from '../scene/city-view.ts';
export { THEMES, resolveTheme, type Theme } from '../themes/themes.ts';
export type {
  BuildingPaint,
  CityView,
  CityViewOptions,
  Hit,
  Insets,
  MapControls,
  Quality,
  Stats,
} from '../scene/types.ts';
export { openCity, type City } from '../tiles/open-city.ts';
export { loadRelief } from '../tiles/relief.ts';
export type { BuildingFacts, Relief } from '../tiles/format.ts';
export { buildRoute, pointAt } from '../timeline/route.ts';
export type { Frame, Route, Timeline } from '../timeline/types.ts';
export { webFolder, type Folder } from '../base/files.ts';
export { FIELD_OF_VIEW_DEG, type CameraPose } from '../geo/camera.ts';
export type { Local3, LonLat } from '../geo/types.ts';
export { loadTimeline } from '../timeline/load.ts';
