// `storymap/internal`: what the editor needs beyond the public entry points. It promises nothing:
// any name here may change or go in any release.
export { messageOf } from '../base/errors.ts';
export { isWebAddress } from '../base/files.ts';
export { mediaTypeOf } from '../base/media-types.ts';
export { freePath } from '../base/paths.ts';
export { slug } from '../base/slug.ts';
export { wait } from '../base/wait.ts';
export { bboxCentre, bboxContains, longestSideM, padBbox } from '../geo/bbox.ts';
export { toEarthPose, type EarthPose } from '../geo/earth.ts';
export { greatCircleM } from '../geo/great-circle.ts';
export { wrapDeg } from '../geo/frame.ts';
export { polygonContains } from '../geo/polygon.ts';
export { rounded } from '../geo/rounded.ts';
export { createEarthLayerStage } from '../layers/earth/stage.ts';
export { HIGHLIGHT_COLOR } from '../layers/style/paint.ts';
export { categoryColor } from '../layers/style/palettes.ts';
export { unzipFiles } from '../make/archive.ts';
export { planCities, planCityAt, stopsOf, type PlannedCity } from '../make/journey/clusters.ts';
export { makeCity, type FailedCity, type MadeCity } from '../make/journey/make-city.ts';
export { namedAfterTowns } from '../make/journey/town-names.ts';
export { updateRegion } from '../make/region/update-region.ts';
export { bakeIfStale } from '../make/stale-city.ts';
export { canBend, modeForLeg } from '../path/modes.ts';
export { createEarthView } from '../scene/world/earth-view.ts';
export type { EarthHit, EarthView, NearCity } from '../scene/world/types.ts';
export { cutCity } from '../sources/archive/city.ts';
export { DEFAULT_ARCHIVE, DEFAULT_ELEVATION } from '../sources/archive/defaults.ts';
export { isLoneRoute } from '../sources/routes/osm-route.ts';
export { DEFAULT_ROUTER } from '../sources/services/osrm.ts';
export { bakeSettingsOf, type BakeSettings } from '../story/bake-settings.ts';
export { bakedFolderOf, bakedFoldersOf } from '../story/baked-folders.ts';
export { ONLY_CITY_ID, citiesOf, usesEarth, type AnyCity } from '../story/cities.ts';
export {
  MAX_BUILDING_HEIGHT_M,
  MAX_LABEL_LENGTH,
  correctionKey,
  type BuildingCorrection,
  type LabelCorrection,
} from '../story/correction-schema.ts';
export { asJourney, withCity, withoutCity } from '../story/edit-cities.ts';
export { MAX_VERSIONS, outlineOf } from '../story/outline.ts';
export { stopNumbers } from '../story/stop-numbers.ts';
export { worldFolder } from '../tiles/earth/world-folder.ts';
export { openCity } from '../tiles/open-city.ts';
export { createJourney } from '../timeline/journey/journey.ts';
export { loadJourney } from '../timeline/journey/load.ts';
export { frameOnEarth } from '../timeline/journey/overview.ts';
export { buildEarthRoute, earthPointAt, outlineOf as outlineOfRoute } from '../timeline/journey/route.ts';
export { naturalPitchDeg } from '../timeline/journey/tilt.ts';
export type { EarthRoute } from '../timeline/journey/types.ts';
export { SubjectFinder, type SubjectOption, type SubjectReport } from '../timeline/subject/finder.ts';
export { MAX_REGION_TILES } from '../bake/region/packs.ts';
export { graphOfMap } from '../make/cover-route.ts';
export { readRegionMap } from '../sources/maps/read-map.ts';
export { isArchive } from '../make/options.ts';
export { bboxOf, bboxSizeM } from '../geo/bbox.ts';
export { MAX_LOOK_UPS, previewRoute } from '../sources/routes/read-route.ts';
export { formatOf } from '../sources/files/identify.ts';
export { withStopsNamed } from '../make/name-stops.ts';
export { isHeic, playableFile } from '../sources/media/playable.ts';
export { withoutPosition } from '../sources/media/strip-position.ts';
