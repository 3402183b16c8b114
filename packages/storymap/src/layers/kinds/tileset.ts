import { TilesRenderer } from '3d-tiles-renderer/three';
import { GLTFExtensionsPlugin } from '3d-tiles-renderer/three/plugins';
import { Box3, Matrix4, Sphere, Vector3 } from 'three';
import { addressOf } from '../../article/addresses.ts';
import { StorymapError } from '../../base/errors.ts';
import { LIMITS } from '../../base/limits.ts';
import { LocalFrame } from '../../geo/frame.ts';
import { fromScene, type Vec3 } from '../../geo/lens.ts';
import type { LonLat } from '../../geo/types.ts';
import { listOf, objectOf } from '../../sources/files/json.ts';
import type { LayerOf } from '../../story/layer-schema.ts';
import { describe3d } from '../data/files.ts';
import { readSource } from '../data/source.ts';
import { Elsewhere } from '../elsewhere.ts';
import type { LayerContext, LiveLayer } from '../types.ts';
import { explainGltfError, lazyMeshoptDecoder, tameMetal } from './gltf.ts';
import { reliefAt } from './ground.ts';
import { fade, rayAt } from './objects.ts';
import { featureAt, styleTile } from './tileset-features.ts';

/** A larger tileset's bounds say too little about its ground to set it down by them. */
const SEATED_RADIUS_M = 3000;
/** Nothing on the Earth's surface is this near its centre. */
const UNPLACED_WITHIN_M = 1_000_000;

export async function loadTileset(layer: LayerOf<'tileset'>, context: LayerContext): Promise<LiveLayer> {
  const { view, signal, onCredit } = context;
  const tiles = await openTileset(layer.src, context);
  await place(tiles, layer, context);
  signal.throwIfAborted();

  let opacity = 0;
  let waiting: (() => void)[] = [];
  const wake = (): void => {
    for (const resolve of waiting) resolve();
    waiting = [];
  };
  let told = false;
  tiles.addEventListener('load-error', ({ error }) => {
    if (!told) context.onError(explainGltfError(error));
    told = true;
    view.invalidate();
  });
  tiles.addEventListener('load-model', ({ scene }) => {
    tameMetal(scene);
    scene.traverse((object) => (object.castShadow = true));
    if (layer.rules?.length) styleTile(scene, layer.rules);
    fade(scene, opacity);
  });
  tiles.addEventListener('needs-update', () => view.invalidate());
  tiles.registerPlugin({
    processTileModel(
      _: unknown,
      { engineData }: { engineData: { metadata?: { asset?: { copyright?: string } } } },
    ) {
      for (const line of engineData.metadata?.asset?.copyright?.split(';') ?? []) onCredit(line.trim());
    },
  });

  const { camera, renderer } = view.three;
  tiles.setCamera(camera);
  tiles.group.visible = false;
  const remove = view.add(tiles.group);
  const stopUpdating = view.onDraw(() => {
    if (opacity > 0) {
      tiles.setResolutionFromRenderer(camera, renderer);
      tiles.update();
    }
    if (opacity === 0 || tiles.loadProgress === 1) wake();
  });
  signal.addEventListener('abort', () => {
    stopUpdating();
    remove();
    wake();
  });

  return {
    show(next) {
      if (next === opacity) return;
      opacity = next;
      tiles.group.visible = opacity > 0;
      tiles.forEachLoadedModel((scene) => fade(scene, opacity));
      view.invalidate();
    },
    pick(clientX, clientY) {
      const [hit] = rayAt(view, clientX, clientY).intersectObject(tiles.group);
      return hit && { ...featureAt(hit), point: fromScene(hit.point.toArray() as Vec3) };
    },
    async settled() {
      if (opacity > 0 && tiles.loadProgress < 1) await new Promise<void>((resolve) => waiting.push(resolve));
    },
  };
}

/** A renderer whose root has loaded. */
async function openTileset(src: string, { folder, signal, onCredit }: LayerContext): Promise<TilesRenderer> {
  const file = await readSource(folder, src, signal);
  const json = describe3d(file);
  if (!json.root) throw new StorymapError(`${src} is not a 3D Tiles tileset.`);
  creditsOf(objectOf(json.asset)).forEach(onCredit);
  const address = addressOf(src, (path) => folder.url?.(path));
  if (!address || address.startsWith('blob:')) throw new StorymapError('Here a tileset needs a web address.');
  signal.throwIfAborted();

  const url = new URL(address, document.baseURI).href;
  const tiles = new TilesRenderer(url);
  signal.addEventListener('abort', () => tiles.dispose());
  tiles.registerPlugin(
    new GLTFExtensionsPlugin({ meshoptDecoder: lazyMeshoptDecoder(), autoDispose: false }),
  );
  tiles.registerPlugin({
    fetchData: (wanted: string) =>
      wanted === url ? Promise.resolve(new Response(JSON.stringify(json))) : null,
  });
  await new Promise((resolve, reject) => {
    tiles.addEventListener('load-root-tileset', resolve);
    tiles.addEventListener('load-error', ({ error }) => reject(error));
    tiles.update();
  });
  return tiles;
}

function creditsOf({ copyright, attribution, extras }: Record<string, unknown>): string[] {
  const { cesium, copyright: extraCopyright, attribution: extraAttribution } = objectOf(extras);
  const marked = listOf(objectOf(cesium).credits).map((credit) => objectOf(credit).html);
  return [copyright, attribution, extraCopyright, extraAttribution, ...marked]
    .filter((line) => typeof line === 'string')
    .map((line) =>
      line
        .replace(/<[^>]*>/g, '')
        .replaceAll('&copy;', '©')
        .trim(),
    )
    .filter(Boolean);
}

/** From Earth-centred coordinates into the scene. */
async function place(
  tiles: TilesRenderer,
  { at, heightOffset }: LayerOf<'tileset'>,
  context: LayerContext,
): Promise<void> {
  const { frame } = context.view.city;
  const bounds = new Sphere();
  tiles.getBoundingSphere(bounds);
  const fromEarth = (origin: LonLat): Matrix4 =>
    new Matrix4().fromArray(new LocalFrame(origin).toEcefMatrix()).invert();
  const { lon, lat } = tiles.ellipsoid.getPositionToCartographic(bounds.center, {
    lon: 0,
    lat: 0,
    height: 0,
  });
  const centre: LonLat = [(lon * 180) / Math.PI, (lat * 180) / Math.PI];
  const unplaced = bounds.center.length() < UNPLACED_WITHIN_M && bounds.radius < UNPLACED_WITHIN_M;

  let toLocal = fromEarth(frame.origin);
  if (at) {
    const { east, north } = frame.toLocal(at);
    toLocal = (unplaced ? new Matrix4() : fromEarth(centre)).premultiply(
      new Matrix4().makeTranslation(east, north, 0),
    );
  } else if (unplaced) {
    throw new StorymapError('It is not georeferenced. Give it a position.');
  }
  const middle = bounds.center.clone().applyMatrix4(toLocal);
  if (middle.length() - bounds.radius > LIMITS.cityWidthM) {
    throw new Elsewhere(`It lies at ${centre.map((deg) => deg.toFixed(4)).join(', ')}, far from this city.`);
  }

  let liftM = heightOffset ?? 0;
  if (heightOffset === undefined && bounds.radius < SEATED_RADIUS_M) {
    const [box, boxToEarth] = [new Box3(), new Matrix4()];
    tiles.getOrientedBoundingBox(box, boxToEarth);
    const { groundM } = await reliefAt([{ east: middle.x, north: middle.y }], context);
    liftM = groundM(middle.x, middle.y) - box.applyMatrix4(boxToEarth.premultiply(toLocal)).min.z;
  }
  const { group } = tiles;
  group.matrixAutoUpdate = false;
  group.matrix
    .makeRotationX(-Math.PI / 2)
    .setPosition(new Vector3(0, liftM, 0))
    .multiply(toLocal);
  group.updateMatrixWorld(true);
}
