import {
  Color,
  DirectionalLight,
  Fog,
  Group,
  HemisphereLight,
  Mesh,
  PerspectiveCamera,
  Scene,
  Vector3,
  WebGLRenderer,
  type Object3D,
} from 'three';
import { StorymapError } from '../../base/errors.ts';
import { RAD, rayThrough, type Lens } from '../../geo/lens.ts';
import type { Theme } from '../../themes/themes.ts';
import { fixed, screenGeometry } from '../meshes/geometry.ts';
import { clearToBands, landBands } from '../shading/level-land.ts';
import { ORDER, type Materials } from '../shading/materials.ts';

/** three's side of a view: renderer, camera and sky, and the lights and fog for added objects. */
export class Stage {
  readonly renderer: WebGLRenderer;
  readonly scene = new Scene();
  readonly camera = new PerspectiveCamera();
  readonly #materials: Materials;
  readonly #fog = new Fog(0);
  readonly #sun = new DirectionalLight();
  readonly #skyLight = new HemisphereLight();
  readonly #lights = fixed(new Group().add(this.#sun, this.#skyLight));
  readonly #sky: Mesh;
  #ownCount = 0;
  #size = '';

  constructor(materials: Materials, antialias: boolean, container: HTMLElement, pixelRatio: number) {
    const canvas = document.createElement('canvas');
    // Sized first, or the browser would allocate the buffers twice and make the page wait for both.
    canvas.width = Math.floor(container.clientWidth * pixelRatio);
    canvas.height = Math.floor(container.clientHeight * pixelRatio);
    // Made here because three always asks for an alpha channel, which the page then has to blend.
    const context = canvas.getContext('webgl2', { alpha: false, antialias, stencil: true });
    if (!context) throw new StorymapError('This browser cannot draw the 3D city: WebGL 2 is not available.');
    this.renderer = new WebGLRenderer({ canvas, context, stencil: true });
    this.renderer.info.autoReset = false;
    canvas.style.cssText =
      'position:absolute;inset:0;display:block;width:100%;height:100%;max-width:none;margin:0';
    this.#materials = materials;
    this.#sky = fixed(new Mesh(screenGeometry(), materials.sky), ORDER.sky);
    this.scene.fog = this.#fog;
    this.addOwn(this.#lights, this.#sky);
    this.scene.matrixAutoUpdate = false;
    this.camera.rotation.order = 'YXZ';
  }

  /** Adds parts of the city, which light themselves. */
  addOwn(...objects: Object3D[]): void {
    this.scene.add(...objects);
    this.#ownCount += objects.length;
  }

  setTheme({ sky, light }: Theme): void {
    this.#fog.color.set(sky.horizon);
    const shade = new Color(light.shade);
    this.#skyLight.color.copy(shade);
    this.#skyLight.groundColor.copy(shade).multiplyScalar(0.7);
    this.#skyLight.intensity = Math.PI;
    this.#sun.color.set(light.sun).sub(shade);
    this.#sun.position.copy(new Vector3(...this.#materials.sun));
    this.#sun.intensity = Math.PI / Math.max(this.#materials.sun[1], 0.6);
  }

  aim(lens: Lens): void {
    const { camera } = this;
    const { pose, width, height, centreX, centreY, focalPx } = lens;
    camera.position.set(...lens.eye);
    camera.rotation.set((pose.pitchDeg - 90) * RAD, -pose.headingDeg * RAD, 0);
    camera.near = Math.max(0.3, pose.distanceM / 50);
    camera.far = lens.farM;
    camera.fov = (2 * Math.atan(height / 2 / focalPx)) / RAD;
    camera.setViewOffset(width, height, width / 2 - centreX, height / 2 - centreY, width, height);
    camera.updateMatrixWorld();
    this.#fog.near = lens.hazeStartM;
    this.#fog.far = lens.farM;
    this.#sky.visible = rayThrough(lens, centreX, 0)[1] > 0;
  }

  /** Resizing clears the canvas, so it happens only as part of a frame. */
  begin(lens: Lens, pixelRatio: number): void {
    const size = [lens.width, lens.height, pixelRatio].join();
    if (size !== this.#size) this.renderer.setDrawingBufferSize(lens.width, lens.height, pixelRatio);
    this.#size = size;
    this.renderer.info.reset();
    this.#materials.setLens(lens, this.camera, pixelRatio);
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

  render(lens: Lens): void {
    const { renderer, scene } = this;
    const { levelLand, shared } = this.#materials;
    // Added objects need the lights, and land that hides what lies beneath it. The city needs neither.
    const hasAdded = scene.children.length > this.#ownCount;
    const bands = levelLand && !hasAdded ? landBands(lens, levelLand) : undefined;
    this.#lights.visible = scene.matrixWorldAutoUpdate = hasAdded;
    shared.set({ landCleared: bands ? 1 : 0 });
    if (bands) clearToBands(renderer, bands, lens.height);
    else renderer.setClearColor(this.#fog.color);
    renderer.autoClear = !bands;
    renderer.render(scene, this.camera);
    renderer.autoClear = true;
  }

  dispose(): void {
    this.#sky.geometry.dispose();
    this.scene.clear();
    this.renderer.dispose();
    // Browsers allow few contexts, and would keep this one until it is collected.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }
}
