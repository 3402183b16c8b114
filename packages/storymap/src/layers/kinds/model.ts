import { InstancedMesh, LoadingManager, Matrix4, Vector3, type Mesh, type Object3D } from 'three';
import { GLTFLoader, type GLTF } from 'three/addons/loaders/GLTFLoader.js';
import { addressOf } from '../../article/addresses.ts';
import { StorymapError } from '../../base/errors.ts';
import { RAD, fromScene, type Vec3 } from '../../geo/lens.ts';
import type { Local } from '../../geo/types.ts';
import type { LayerOf } from '../../story/layer-schema.ts';
import { describe3d } from '../data/files.ts';
import { readSource, resolveLink } from '../data/source.ts';
import { Elsewhere } from '../elsewhere.ts';
import { HIDE, numberIn, type Properties } from '../style/rules.ts';
import type { LayerContext, LiveLayer } from '../types.ts';
import { explainGltfError, lazyMeshoptDecoder, tameMetal } from './gltf.ts';
import { reliefAt } from './ground.ts';
import { mount, rayAt } from './objects.ts';

interface Spot extends Local {
  id: string;
  properties: Properties;
}

export async function loadModel(layer: LayerOf<'model'>, context: LayerContext): Promise<LiveLayer> {
  const [{ scene, asset }, spots] = await Promise.all([
    readModel(layer.src, context),
    spotsOf(layer, context),
  ]);
  const { groundM } = await reliefAt(spots, context);
  if (asset.copyright) context.onCredit(String(asset.copyright));
  tameMetal(scene);

  const placings = spots.map(({ east, north, properties }) =>
    new Matrix4()
      .makeRotationY(-(numberIn(properties.heading) ?? layer.heading ?? 0) * RAD)
      .scale(new Vector3().setScalar((numberIn(properties.scale) ?? 1) * (layer.scale ?? 1)))
      .setPosition(east, groundM(east, north), -north),
  );
  const meshes = repeat(scene, placings);
  const replaced = new Set(layer.replaces);
  return {
    show: mount(meshes, context),
    paint: replaced.size > 0 ? ({ id }) => (replaced.has(id) ? HIDE : undefined) : undefined,
    pick(clientX, clientY) {
      const [hit] = rayAt(context.view, clientX, clientY).intersectObjects(meshes);
      if (!hit) return undefined;
      const { id, properties } = spots[hit.instanceId! % spots.length];
      return { id, properties, point: fromScene(hit.point.toArray() as Vec3) };
    },
  };
}

async function readModel(src: string, { folder, signal }: LayerContext): Promise<GLTF> {
  const file = await readSource(folder, src, signal);
  if (describe3d(file).root) throw new StorymapError(`${src} is a tileset, not a glTF model.`);
  const manager = new LoadingManager().setURLModifier((link) =>
    /^(data|blob):/.test(link)
      ? link
      : (addressOf(resolveLink(src, link), (path) => folder.url?.(path)) ?? 'data:,'),
  );
  const loader = new GLTFLoader(manager).setMeshoptDecoder(lazyMeshoptDecoder());
  return loader.parseAsync(file.bytes.slice().buffer, '').catch((error: unknown) => {
    throw explainGltfError(error);
  });
}

async function spotsOf(
  { id, at, on }: LayerOf<'model'>,
  { story, folder, view, signal }: LayerContext,
): Promise<Spot[]> {
  if (!on && at) return [{ ...view.city.frame.toLocal(at), id, properties: {} }];
  const overlay = story.layers?.find((layer) => layer.id === on);
  if (overlay?.type !== 'overlay')
    throw new StorymapError('It has neither a position nor an overlay to stand on.');
  const [{ readOverlay }, file] = await Promise.all([
    import('../data/overlay-data.ts'),
    readSource(folder, overlay.src, signal),
  ]);
  const features = await readOverlay(file, view.city);
  const spots = features.flatMap(({ id, properties, points }) =>
    points.map((point) => ({ ...point, id, properties })),
  );
  if (spots.length === 0) throw new Elsewhere(`${overlay.src} has no points to stand on.`);
  return spots;
}

/** One draw call for each mesh of the model, however often it stands. */
function repeat(model: Object3D, placings: Matrix4[]): InstancedMesh[] {
  const repeated: InstancedMesh[] = [];
  model.updateMatrixWorld(true);
  model.traverse((part) => {
    if (!(part as Mesh).isMesh) return;
    const { geometry, material, count, isInstancedMesh } = part as InstancedMesh;
    const own = isInstancedMesh
      ? Array.from({ length: count }, (_, index) => (part as InstancedMesh).getMatrixAt(index, new Matrix4()))
      : [new Matrix4()];
    const matrices = own.flatMap((inner) =>
      placings.map((placing) => placing.clone().multiply(part.matrixWorld).multiply(inner)),
    );
    geometry.morphAttributes = {};
    const mesh = new InstancedMesh(geometry, material, matrices.length);
    // Instances cannot mirror, as their faces would point inwards: the mesh does it for them.
    mesh.scale.x = Math.sign(part.matrixWorld.determinant());
    const unmirror = new Matrix4().makeScale(mesh.scale.x, 1, 1);
    for (const [index, matrix] of matrices.entries()) mesh.setMatrixAt(index, matrix.premultiply(unmirror));
    mesh.castShadow = true;
    repeated.push(mesh);
  });
  return repeated;
}
