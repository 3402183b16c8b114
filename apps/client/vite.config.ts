import { defineConfig, type Plugin, type Rolldown } from 'vite';
import { licenceNotices } from '../../scripts/licence-notices.ts';
import { worldAt } from '../../scripts/world/bundling.ts';
import { BROWSER_TARGETS, entryPointAliases, threeInParts } from '../../vite.shared.ts';

type Chunk = Rolldown.OutputChunk;

export default defineConfig({
  base: './',
  resolve: { alias: entryPointAliases },
  plugins: [licenceNotices(), threeInParts(), worldAt('../world/'), preloadScene(), listLayerScripts()],
  build: {
    target: BROWSER_TARGETS,
    // A strict Content-Security-Policy refuses data: addresses.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 800,
  },
});

/** The scene is imported lazily so that text never waits for it, but its download can start with the page. */
function preloadScene(): Plugin {
  return {
    name: 'preload-scene',
    apply: 'build',
    transformIndexHtml(page, { bundle = {} }) {
      const chunks = chunksOf(bundle);
      return reachedFrom(holding('/scene/city-view.ts', chunks), chunks)
        .filter((name) => !page.includes(name))
        .map((name) => ({
          tag: 'link',
          attrs: { rel: 'modulepreload', crossorigin: true, href: `./${name}` },
          injectTo: 'head',
        }));
    },
  };
}

/** Tells `buildSite` which scripts a story without layers can do without, and which to preload for one with. */
function listLayerScripts(): Plugin {
  return {
    name: 'list-layer-scripts',
    generateBundle(_, bundle) {
      const chunks = chunksOf(bundle);
      const stage = holding('/layers/stage.ts', chunks);
      const entry = chunks.find(({ isEntry }) => isEntry)!;
      const plain = reachedFrom(entry, chunks, (name) => name !== stage.fileName);
      const kinds = ['buildings', 'overlay', 'pins', 'arcs', 'model', 'tileset'];
      const scripts = {
        all: chunks.map(({ fileName }) => fileName).filter((name) => !plain.includes(name)),
        stage: reachedFrom(stage, chunks),
        kinds: Object.fromEntries(
          kinds.map((kind) => [kind, reachedFrom(holding(`/layers/kinds/${kind}.ts`, chunks), chunks)]),
        ),
      };
      this.emitFile({ type: 'asset', fileName: 'layer-scripts.json', source: JSON.stringify(scripts) });
    },
  };
}

function chunksOf(bundle: Rolldown.OutputBundle): Chunk[] {
  return Object.values(bundle).filter((each) => each.type === 'chunk');
}

function holding(path: string, chunks: Chunk[]): Chunk {
  const chunk = chunks.find(({ moduleIds }) => moduleIds.some((id) => id.endsWith(path)));
  if (!chunk) throw new Error(`No chunk holds ${path}.`);
  return chunk;
}

/** A chunk and all that it imports, with those lazy imports that `follows` accepts. */
function reachedFrom(start: Chunk, chunks: Chunk[], follows = (_name: string) => false): string[] {
  const names = new Set([start.fileName]);
  for (const name of names) {
    const { imports = [], dynamicImports = [] } = chunks.find(({ fileName }) => fileName === name) ?? {};
    for (const next of [...imports, ...dynamicImports.filter(follows)]) names.add(next);
  }
  return [...names];
}
