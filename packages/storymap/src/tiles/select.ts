import type { CameraPose } from '../geo/camera.ts';
import { lensOf, type Lens, type Vec3, type Viewport } from '../geo/lens.ts';
import type { TileNode } from './open-city.ts';

/** The least x, y and z in the scene's axes, then the greatest. */
export type Box = ArrayLike<number>;

/** Judges the box that starts at `at`. */
export type BoxTest = (boxes: Box, at?: number) => boolean;

/** The screen-space error above which a tile gives way to its children; Cesium's default too. */
const MAX_ERROR_PX = 16;
/** Detail follows the focal length between these, so that phones keep theirs and large screens their few draw calls. */
const FOCAL_PX = { least: 750, most: 1100 };
/** On no screen does a tile give way to its children from further off than this many times its geometric error. */
export const REFINING_REACH = FOCAL_PX.most / MAX_ERROR_PX;

/** The tiles that a view shows, nearest first. */
export function tilesFor(root: TileNode, pose: CameraPose, viewport: Viewport): TileNode[] {
  const lens = lensOf(pose, viewport);
  return selectTiles(root, lens, frustumTest(lens));
}

/** The tiles whose boxes pass a test, in the detail that the lens calls for, nearest first. */
export function selectTiles(root: TileNode, lens: Lens, passes: BoxTest): TileNode[] {
  const focalPx = Math.min(FOCAL_PX.most, Math.max(FOCAL_PX.least, lens.focalPx));
  const [x, y, z] = lens.eye;
  const found: { node: TileNode; distanceM: number }[] = [];
  function visit(node: TileNode): void {
    const box = boxOf(node);
    if (!passes(box)) return;
    const distanceM = Math.hypot(
      Math.max(0, box[0] - x, x - box[3]),
      Math.max(0, box[1] - y, y - box[4]),
      Math.max(0, box[2] - z, z - box[5]),
    );
    const tooCoarse = !node.content || node.geometricError * focalPx > MAX_ERROR_PX * distanceM;
    if (tooCoarse && node.children?.length) node.children.forEach(visit);
    else if (node.content) found.push({ node, distanceM });
  }
  visit(root);
  return found.sort((a, b) => a.distanceM - b.distanceM).map(({ node }) => node);
}

export function boxOf({ boundingVolume: { box } }: TileNode): Box {
  const [east, north, up] = box;
  return [east - box[3], up - box[11], -north - box[7], east + box[3], up + box[11], -north + box[7]];
}

/** Returns a test for whether a box may be on the screen and nearer than the haze's end. */
export function frustumTest(lens: Lens): BoxTest {
  const { eye, right, up, forward, focalPx, centreX, centreY } = lens;
  const planes = new Float64Array(20);
  function setPlane(index: number, axis: Vec3, sign: number, reachPx: number, offsetM = 0): void {
    planes[index * 4 + 3] = offsetM;
    for (let i = 0; i < 3; i++) {
      planes[index * 4 + i] = axis[i] * sign + (forward[i] * reachPx) / focalPx;
      planes[index * 4 + 3] -= planes[index * 4 + i] * eye[i];
    }
  }
  setPlane(0, right, 1, centreX);
  setPlane(1, right, -1, lens.width - centreX);
  setPlane(2, up, -1, centreY);
  setPlane(3, up, 1, lens.height - centreY);
  setPlane(4, forward, -1, 0, lens.farM);
  return (boxes, at = 0) => reachesInside(planes, boxes, at);
}

function reachesInside(planes: Float64Array, boxes: Box, at: number): boolean {
  for (let i = 0; i < planes.length; i += 4) {
    const x = planes[i],
      y = planes[i + 1],
      z = planes[i + 2];
    const furthest =
      x * boxes[x > 0 ? at + 3 : at] +
      y * boxes[y > 0 ? at + 4 : at + 1] +
      z * boxes[z > 0 ? at + 5 : at + 2];
    if (furthest < -planes[i + 3]) return false;
  }
  return true;
}
