import type { CameraPose } from '../geo/camera.ts';
import { along, dot, lensOf, type Lens, type Vec3, type Viewport } from '../geo/lens.ts';
import type { TileNode } from './open-city.ts';

/** The least x, y and z in the scene's axes, then the greatest. */
export type Box = ArrayLike<number>;

/** The screen-space error above which a tile gives way to its children; Cesium's default too. */
const MOST_ERROR_PX = 16;

/** The tiles that a view shows, nearest first. */
export function tilesFor(root: TileNode, pose: CameraPose, viewport: Viewport): TileNode[] {
  const lens = lensOf(pose, viewport);
  return selectTiles(root, lens, frustumTest(lens));
}

/** The tiles whose boxes pass a test, in the detail that the lens calls for, nearest first. */
export function selectTiles(root: TileNode, lens: Lens, passes: (box: Box) => boolean): TileNode[] {
  // Bounded, so that phones keep their detail and large screens their few draw calls.
  const focalPx = Math.min(1100, Math.max(750, lens.focalPx));
  const found: { node: TileNode; distanceM: number }[] = [];
  function visit(node: TileNode): void {
    const box = boxOf(node);
    if (!passes(box)) return;
    const gap = (axis: number): number =>
      Math.max(0, box[axis] - lens.eye[axis], lens.eye[axis] - box[axis + 3]);
    const distanceM = Math.hypot(gap(0), gap(1), gap(2));
    const tooCoarse = !node.content || node.geometricError * focalPx > MOST_ERROR_PX * distanceM;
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
export function frustumTest(lens: Lens): (box: Box) => boolean {
  const { eye, right, up, forward, focalPx, centreX, centreY } = lens;
  const side = (axis: Vec3, reachPx: number, sign: number): Vec3 =>
    along(along([0, 0, 0], axis, sign), forward, reachPx / focalPx);
  const planes = [
    side(right, centreX, 1),
    side(right, lens.width - centreX, -1),
    side(up, centreY, -1),
    side(up, lens.height - centreY, 1),
    along([0, 0, 0], forward, -1),
  ].map((normal, i) => [...normal, (i === 4 ? lens.farM : 0) - dot(normal, eye)]);
  const terms = new Float64Array(planes.flat());
  return (box) => {
    for (let i = 0; i < terms.length; i += 4) {
      const x = terms[i],
        y = terms[i + 1],
        z = terms[i + 2];
      if (x * box[x > 0 ? 3 : 0] + y * box[y > 0 ? 4 : 1] + z * box[z > 0 ? 5 : 2] < -terms[i + 3])
        return false;
    }
    return true;
  };
}
