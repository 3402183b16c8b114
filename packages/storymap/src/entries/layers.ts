export {
  /** @deprecated A helper of the editor, kept for programs that use it. */
  HIGHLIGHT_COLOR,
} from '../layers/style/paint.ts';
export {
  PALETTES,
  /** @deprecated A helper of the editor, kept for programs that use it. */
  categoryColor,
} from '../layers/style/palettes.ts';
export { createLayerStage, type LayerStage, type LayerStageOptions } from '../layers/stage.ts';
export {
  draftLayer,
  suggestRules,
  surveyLayer,
  type LayerSurvey,
  type PropertySurvey,
} from '../layers/data/survey.ts';
export { findBuildings } from '../tiles/find-buildings.ts';
export type { Condition, Join, Layer, LayerOf, Pin, Rule } from '../story/layer-schema.ts';
