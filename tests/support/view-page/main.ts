import * as storymap from 'storymap/view';
import { BoxGeometry, Mesh, MeshLambertMaterial } from 'three';

/** A route through points given as east, north in metres. */
async function routeThrough(city: storymap.City, points: number[][]) {
  const waypoints = points.map(([east, north], i) => ({
    id: `w${i}`,
    at: city.frame.toLonLat({ east, north }),
  }));
  return storymap.buildRoute(waypoints, city.frame, await storymap.loadRelief(city, [city.index.extent]));
}

async function mount(
  path: string,
  options: Partial<storymap.CityViewOptions> = {},
  container = document.body,
) {
  const city = await storymap.openCity(storymap.webFolder(location.href), `${path}/tileset.json`);
  return storymap.createCityView(container, { city, ...options });
}

function poseOf([east, north, headingDeg, pitchDeg, distanceM, up = 0]: number[]) {
  return { target: { east, north, up }, headingDeg, pitchDeg, distanceM };
}

/** The canvas as it is next drawn, read before the browser discards it. */
async function pixelsOf(view: storymap.CityView) {
  view.invalidate();
  await view.settled();
  const { width, height } = view.canvas;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(view.canvas, 0, 0);
  return context.getImageData(0, 0, width, height);
}

async function colorsAt(view: storymap.CityView, points: number[][]) {
  const { data, width } = await pixelsOf(view);
  return points.map(([east, north, up = 0]) => {
    const { x, y } = view.project({ east, north, up })!;
    const at = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [...data.subarray(at, at + 3)];
  });
}

function cube(sideM: number, color: string) {
  return new Mesh(new BoxGeometry(sideM, sideM, sideM), new MeshLambertMaterial({ color }));
}

const loadEarth = () => import('./earth.ts');

document.body.style.cssText = 'margin:0;height:100vh';
Object.assign(window, {
  kit: { ...storymap, mount, routeThrough, poseOf, pixelsOf, colorsAt, cube, loadEarth },
});
