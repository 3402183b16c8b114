// The features in a foreign tile: a 1.0 batch table, or 1.1 feature ids with a property table.
import {
  Color,
  Float32BufferAttribute,
  Matrix4,
  type InstancedMesh,
  type Intersection,
  type Mesh,
  type MeshStandardMaterial,
  type Object3D,
} from 'three';
import type { Rule } from '../../story/layer-schema.ts';
import { HIDE, applyRules, type Properties } from '../style/rules.ts';

interface Features {
  /** The feature of a vertex, or in an instanced mesh of an instance. */
  idOf(index: number): number;
  propertiesOf(id: number): Properties;
}

interface Extended {
  batchTable?: { count: number; getDataFromId(id: number): Properties };
}

export function featureAt({ object, instanceId, face }: Intersection): {
  id: string;
  properties: Properties;
} {
  const features = featuresOf(object as Mesh);
  const id = features.idOf(instanceId ?? face?.a ?? 0);
  return { id: String(id), properties: features.propertiesOf(id) };
}

/** Colours through the vertices, so that a tile keeps its draw calls. */
export function styleTile(tile: Object3D, rules: Rule[]): void {
  tile.traverse((object) => {
    const mesh = object as Mesh;
    if (!mesh.isMesh) return;
    const { idOf, propertiesOf } = featuresOf(mesh);
    const styles = new Map<number, string | undefined>();
    const styleAt = (index: number): string | undefined => {
      const id = idOf(index);
      if (!styles.has(id)) styles.set(id, applyRules(rules, propertiesOf(id)));
      return styles.get(id);
    };
    // The material's colour moves to the features that no rule matches.
    const material = (mesh.material = (mesh.material as MeshStandardMaterial).clone());
    const own = material.color.clone();
    material.color.set('#fff');
    if ('isInstancedMesh' in mesh) styleInstances(mesh as InstancedMesh, styleAt, own);
    else styleVertices(mesh, styleAt, own);
  });
}

function styleInstances(
  mesh: InstancedMesh,
  styleAt: (index: number) => string | undefined,
  own: Color,
): void {
  for (let index = 0; index < mesh.count; index++) {
    const style = styleAt(index);
    if (style === HIDE) mesh.setMatrixAt(index, new Matrix4().makeScale(0, 0, 0));
    mesh.setColorAt(index, style && style !== HIDE ? new Color(style) : own);
  }
}

function styleVertices(mesh: Mesh, styleAt: (index: number) => string | undefined, own: Color): void {
  const geometry = (mesh.geometry = mesh.geometry.clone());
  const { position, color: tint } = geometry.attributes;
  const colors = new Float32Array(position.count * 3);
  const color = new Color();
  for (let vertex = 0; vertex < position.count; vertex++) {
    const style = styleAt(vertex);
    if (style === HIDE) position.setXYZ(vertex, 0, 0, 0);
    else if (style) color.set(style);
    else if (tint) color.fromBufferAttribute(tint, vertex).multiply(own);
    else color.copy(own);
    color.toArray(colors, vertex * 3);
  }
  geometry.setAttribute('color', new Float32BufferAttribute(colors, 3));
  (mesh.material as MeshStandardMaterial).vertexColors = true;
}

function featuresOf(mesh: Mesh): Features {
  const { meshFeatures, structuralMetadata } = mesh.userData;
  const set = meshFeatures
    ?.getFeatureInfo()
    .find((each: { propertyTable: unknown }) => each.propertyTable !== null);
  const ids = mesh.geometry.getAttribute(set ? `_feature_id_${set.attribute}` : '_batchid');
  const instanced = 'isInstancedMesh' in mesh;
  const idOf = (index: number): number => (instanced ? index : (ids?.getX(index) ?? 0));
  if (set && structuralMetadata && ids && !instanced) {
    return {
      idOf,
      propertiesOf: (id) =>
        id === set.nullFeatureId
          ? {}
          : spread(structuralMetadata.getPropertyTableData(set.propertyTable, id)),
    };
  }
  let holder: (Object3D & Extended) | null = mesh;
  while (holder && !holder.batchTable) holder = holder.parent;
  const table = holder?.batchTable;
  return { idOf, propertiesOf: (id) => (table && id < table.count ? spread(table.getDataFromId(id)) : {}) };
}

/** Vectors become `name.x`, `name.y` and so on, so that a rule can test them. */
function spread(properties: Properties): Properties {
  return Object.fromEntries(
    Object.entries(properties).flatMap(([name, value]) => {
      if (typeof value === 'bigint') return [[name, String(value)]];
      if (!value || typeof value !== 'object') return [[name, value]];
      return Object.entries(value).map(([part, inner]) => [`${name}.${part}`, inner]);
    }),
  );
}
