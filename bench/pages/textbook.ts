// The way that three.js tutorials build a city: GeoJSON in the browser, an ExtrudeGeometry a building, merged.
import * as THREE from 'three';
import { mergeGeometries } from 'three/addons/utils/BufferGeometryUtils.js';
import { LocalFrame } from '../../packages/storymap/src/geo/frame.ts';
import type { PlainFeature } from '../plain-city.ts';
import { COLORS, type View } from './types.ts';

const frame = new LocalFrame(setup.origin);
const renderer = new THREE.WebGLRenderer({ antialias: setup.antialias });
const camera = new THREE.PerspectiveCamera();
const scene = new THREE.Scene();
renderer.setSize(innerWidth, innerHeight);
document.body.append(renderer.domElement);
scene.background = new THREE.Color(COLORS.land);
const sun = new THREE.DirectionalLight('white', 1.4);
sun.position.set(-1, 1.5, 1);
scene.add(sun, new THREE.AmbientLight('white', 1.7));

function pointsOf(line: number[][]): THREE.Vector2[] {
  return line.map((at) => frame.toLocal(at)).map(({ east, north }) => new THREE.Vector2(east, north));
}

function shapesOf({ geometry }: PlainFeature): THREE.Shape[] {
  if (geometry.type !== 'MultiPolygon') return [];
  return geometry.coordinates.map(([outer, ...holes]) => {
    const shape = new THREE.Shape(pointsOf(outer));
    shape.holes = holes.map((hole) => new THREE.Path(pointsOf(hole)));
    return shape;
  });
}

/** Flat layers are painted in the order that they are added, under the buildings. */
function addFlat(
  object:
    | THREE.Mesh<THREE.BufferGeometry, THREE.Material>
    | THREE.LineSegments<THREE.BufferGeometry, THREE.Material>,
): void {
  object.geometry.rotateX(-Math.PI / 2);
  object.material.depthWrite = false;
  object.renderOrder = scene.children.length - 100;
  scene.add(object);
}

function addLines(lines: number[][][], color: string): void {
  const ends = lines
    .map(pointsOf)
    .flatMap((points) => points.slice(1).flatMap((point, i) => [points[i], point]));
  addFlat(
    new THREE.LineSegments(
      new THREE.BufferGeometry().setFromPoints(ends),
      new THREE.LineBasicMaterial({ color }),
    ),
  );
}

async function load(): Promise<void> {
  const { features } = (await (await fetch('city.geojson')).json()) as { features: PlainFeature[] };
  const layer = (name: string): PlainFeature[] =>
    features.filter(({ properties }) => properties.layer === name);
  for (const name of ['green', 'water'] as const) {
    addFlat(
      new THREE.Mesh(
        new THREE.ShapeGeometry(layer(name).flatMap(shapesOf)),
        new THREE.MeshBasicMaterial({ color: COLORS[name] }),
      ),
    );
  }
  for (const [name, color] of [
    ['stream', COLORS.water],
    ['road', COLORS.road],
    ['rail', COLORS.rail],
  ]) {
    addLines(
      layer(name).flatMap(({ geometry }) =>
        geometry.type === 'MultiLineString' ? geometry.coordinates : [],
      ),
      color,
    );
  }
  addLines([setup.route], COLORS.route);
  const blocks = layer('building').map((feature) => {
    const { height = 0, base = 0 } = feature.properties;
    return new THREE.ExtrudeGeometry(shapesOf(feature), {
      depth: height - base,
      bevelEnabled: false,
    }).translate(0, 0, base);
  });
  scene.add(
    new THREE.Mesh(
      mergeGeometries(blocks).rotateX(-Math.PI / 2),
      new THREE.MeshLambertMaterial({ color: COLORS.building }),
    ),
  );
}

function show({ lens }: View): Promise<void> {
  const { pose, eye, width, height, centreX, centreY, focalPx, farM } = lens;
  const { degToRad, radToDeg } = THREE.MathUtils;
  camera.position.set(...eye);
  camera.rotation.set(degToRad(pose.pitchDeg - 90), degToRad(-pose.headingDeg), 0, 'YXZ');
  Object.assign(camera, {
    near: pose.distanceM / 50,
    far: farM,
    fov: radToDeg(2 * Math.atan(height / 2 / focalPx)),
  });
  camera.setViewOffset(width, height, width / 2 - centreX, height / 2 - centreY, width, height);
  return new Promise((resolve) => requestAnimationFrame(() => resolve(renderer.render(scene, camera))));
}

let drawn = load().then(() => show(setup.cover));
enter({ ready: drawn, show: (view) => (drawn = show(view)), settled: () => drawn });
