import {
  Color,
  DirectionalLight,
  Fog,
  Group,
  HemisphereLight,
  Matrix4,
  PerspectiveCamera,
  Scene,
  type Mesh,
  type Object3D,
  type WebGLRenderer,
} from 'three';
import { RAD, type Lens } from '../../geo/lens.ts';
import type { Theme } from '../../themes/themes.ts';
import { fixed } from '../meshes/geometry.ts';
import { sunOf } from '../shading/uniform-values.ts';

/** three's scene and camera for one frame of reference, with the lights and fog for added objects. */
export class Stage {
  readonly scene = new Scene();
  readonly camera = new PerspectiveCamera();
  readonly #fog = new Fog(0);
  readonly #sun = new DirectionalLight();
  readonly #skyLight = new HemisphereLight();
  readonly #lights = fixed(new Group().add(this.#sun, this.#skyLight));
  #ownCount = 0;

  constructor() {
    this.scene.fog = this.#fog;
    this.addOwn(this.#lights);
    this.scene.matrixAutoUpdate = false;
  }

  get hasAdded(): boolean {
    return this.scene.children.length > this.#ownCount;
  }

  /** Adds parts of the map, which light themselves. */
  addOwn(...objects: Object3D[]): void {
    this.scene.add(...objects);
    this.#ownCount += objects.length;
  }

  setTheme(theme: Theme): void {
    const { sky, light } = theme;
    const sun = sunOf(theme);
    this.#fog.color.set(sky.horizon);
    const shade = new Color(light.shade);
    this.#skyLight.color.copy(shade);
    this.#skyLight.groundColor.copy(shade).multiplyScalar(0.7);
    this.#skyLight.intensity = Math.PI;
    this.#sun.color.set(light.sun).sub(shade);
    this.#sun.position.set(...sun);
    this.#sun.intensity = Math.PI / Math.max(sun[1], 0.6);
  }

  aim(lens: Lens): void {
    aimCamera(this.camera, lens);
    this.#fog.near = lens.hazeStartM;
    this.#fog.far = lens.farM;
  }

  /** The visible meshes among the added objects that ask to cast a shadow. */
  shadowCasters(): Object3D[] {
    const meshes: Object3D[] = [];
    this.scene.traverseVisible((object) => {
      if (!object.castShadow || !(object as Mesh).isMesh) return;
      object.updateWorldMatrix(true, true);
      meshes.push(object);
    });
    return meshes;
  }

  render(renderer: WebGLRenderer): void {
    this.#lights.visible = this.scene.matrixWorldAutoUpdate = this.hasAdded;
    renderer.render(this.scene, this.camera);
  }
}

export function aimCamera(camera: PerspectiveCamera, lens: Lens): void {
  const { pose, right, up, forward, width, height, centreX, centreY, focalPx } = lens;
  camera.position.set(...lens.eye);
  const axes = [right, up, forward.map((value) => -value)].flatMap((axis) => [...axis, 0]);
  camera.quaternion.setFromRotationMatrix(new Matrix4().fromArray(axes));
  camera.near = Math.max(0.3, pose.distanceM / 50);
  camera.far = lens.farM;
  camera.fov = (2 * Math.atan(height / 2 / focalPx)) / RAD;
  camera.setViewOffset(width, height, width / 2 - centreX, height / 2 - centreY, width, height);
  camera.updateMatrixWorld();
}
