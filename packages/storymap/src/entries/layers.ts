export { HIGHLIGHT_COLOR } from '../layers/paint.ts';
export { PALETTES, categoryColor } from '../layers/palettes.ts';
export { createLayerStage, type LayerStage, type LayerStageOptions } from '../layers/stage.ts';
export {
  draftLayer,
  suggestRules,
  surveyLayer,
  type LayerSurvey,
  type PropertySurvey,
} from '../layers/survey.ts';
export { findBuildings } from '../tiles/find-buildings.ts';
export type { Condition, Join, Layer, LayerOf, Pin, Rule } from '../story/layer-schema.ts';
