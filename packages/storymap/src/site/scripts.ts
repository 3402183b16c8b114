// Which of the reader app's scripts a story starts with, and which it can do without.
import { isWebAddress, type FileMap } from '../base/files.ts';
import { usesEarth } from '../story/cities.ts';
import { LayerSchema, type Layer } from '../story/layer-schema.ts';
import type { Story } from '../story/schema.ts';
import { usesLayers } from '../story/uses-layers.ts';

/** The reader app's build writes this list. */
export const SCRIPT_LIST = 'scripts.json';

export interface ListedScript {
  path: string;
  imports: string[];
  lazyImports: string[];
  /** The files of `src/` that an `import()` fetches it for, or that it holds. */
  modules: string[];
}

const ENTRY = 'index.ts';
const CITY = ['scene/city-view.ts'];
const EARTH = ['reader/earth/scenery.ts', 'reader/earth/flat-maps.ts'];
const LAYERS = ['layers/stage.ts', 'layers/earth/stage.ts'];
/** Publishing converts a story's own files, so only data on another host can need these. */
const OTHER_FORMATS = ['sources/features/overlay.ts', 'sources/tables/workbook.ts'];
const LAYER_TYPES = LayerSchema.options.map(({ entries }) => entries.type.literal);

/** The scripts to fetch with the page, and the template's files that the story never loads. */
export function scriptsFor(story: Story, template: FileMap): { wanted: string[]; unwanted: string[] } {
  const listing = template.get(SCRIPT_LIST);
  if (!listing) return { wanted: [], unwanted: [] };
  const scripts = JSON.parse(new TextDecoder().decode(listing)) as ListedScript[];
  const pathsOf = (modules: string[]): string[] =>
    scripts.filter((script) => script.modules.some((each) => modules.includes(each))).map(({ path }) => path);
  const reached = (starts: string[], follows = (_path: string) => false): Set<string> => {
    const paths = new Set(starts);
    for (const path of paths) {
      const { imports = [], lazyImports = [] } = scripts.find((script) => script.path === path) ?? {};
      for (const next of [...imports, ...lazyImports.filter(follows)]) paths.add(next);
    }
    return paths;
  };
  const unusedKinds = LAYER_TYPES.filter((type) => !story.layers?.some((layer) => layer.type === type));
  const closed = pathsOf([
    ...unusedKinds.flatMap((type) => [`layers/kinds/${type}.ts`, `layers/earth/${type}.ts`]),
    ...(usesEarth(story) ? CITY : EARTH),
    ...(usesLayers(story) ? [] : LAYERS),
    ...(story.layers?.some(hasDataOnTheWeb) ? [] : OTHER_FORMATS),
  ]);
  const kept = reached(pathsOf([ENTRY]), (path) => !closed.includes(path));
  return {
    wanted: [...reached(pathsOf(firstModulesOf(story)))],
    unwanted: [SCRIPT_LIST, ...scripts.map(({ path }) => path).filter((path) => !kept.has(path))],
  };
}

/** The map is imported lazily so that text never waits for it, but its download can start with the page. */
function firstModulesOf(story: Story): string[] {
  const types = (story.layers ?? []).map(({ type }) => type);
  const inCity = usesLayers(story)
    ? ['layers/stage.ts', ...types.map((type) => `layers/kinds/${type}.ts`)]
    : [];
  if (!usesEarth(story)) return [...CITY, ...inCity];
  const onEarth = usesLayers(story)
    ? ['layers/earth/stage.ts', ...types.map((type) => `layers/earth/${type}.ts`)]
    : [];
  // A journey's cities come after its cover.
  return [
    'reader/earth/scenery.ts',
    ...onEarth,
    ...(story.cities ? ['timeline/journey/itinerary.ts'] : inCity),
  ];
}

function hasDataOnTheWeb(layer: Layer): boolean {
  return isWebAddress(
    (layer.type === 'overlay' ? layer.src : layer.type === 'buildings' && layer.join?.src) || '',
  );
}
