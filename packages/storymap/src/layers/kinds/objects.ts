// What the layers made of three.js objects share.
import { Group, Raycaster, Texture, Vector2, type Material, type Mesh, type Object3D } from 'three';
import type { LayerContext, LayerView } from '../types.ts';

/** Adds objects to the view until the layers are taken down, and returns what fades them. */
export function mount(objects: Object3D[], { view, signal }: LayerContext): (opacity: number) => void {
  signal.throwIfAborted();
  const group = new Group();
  for (const object of objects) group.add(object);
  group.visible = false;
  const remove = view.add(group);
  signal.addEventListener('abort', () => {
    remove();
    disposeOf(group);
  });
  let shown = 0;
  return (opacity) => {
    if (opacity === shown) return;
    shown = opacity;
    group.visible = opacity > 0;
    fade(group, opacity);
    view.invalidate();
  };
}

export function fade(root: Object3D, opacity: number): void {
  for (const material of materialsOf(root)) {
    const own = (material.userData.own ??= { opacity: material.opacity, transparent: material.transparent });
    const transparent = own.transparent || opacity < 1;
    material.opacity = own.opacity * opacity;
    if (transparent !== material.transparent) Object.assign(material, { transparent, needsUpdate: true });
  }
}

/**
 * A group for what lies on the ground. Shrunk a little towards the eye, it looks the same but is
 * nearer, and so never flickers with the ground, whatever the level of detail there.
 */
export function aboveGround(objects: Object3D[], levelShare: number, { view, signal }: LayerContext): Group {
  const group = new Group();
  for (const object of objects) group.add(object);
  const share = levelShare + (view.city.index.terrain ? 0.004 : 0);
  group.scale.setScalar(1 - share);
  const stop = view.onDraw(() => group.position.copy(view.three.camera.position).multiplyScalar(share));
  signal.addEventListener('abort', stop);
  return group;
}

export function rayAt({ canvas, three }: LayerView, clientX: number, clientY: number): Raycaster {
  const { left, top, width, height } = canvas.getBoundingClientRect();
  const raycaster = new Raycaster();
  raycaster.setFromCamera(
    new Vector2((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height),
    three.camera,
  );
  return raycaster;
}

export function materialsOf(root: Object3D): Set<Material> {
  const materials = new Set<Material>();
  root.traverse((object) => {
    for (const material of [(object as Mesh).material ?? []].flat()) materials.add(material);
  });
  return materials;
}

function disposeOf(root: Object3D): void {
  for (const material of materialsOf(root)) {
    for (const value of Object.values(material)) if (value instanceof Texture) value.dispose();
    material.dispose();
  }
  root.traverse((object) => {
    (object as Mesh).geometry?.dispose();
    if ('isInstancedMesh' in object) (object as unknown as { dispose(): void }).dispose();
  });
}
