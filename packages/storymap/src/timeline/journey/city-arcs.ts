import { pointAt } from '../route.ts';
import type { Route } from '../types.ts';
import { earthPointAt, isAirborne } from './route.ts';
import type { EarthRoute } from './types.ts';

/** The route with its arcs as high as a city has raised them to clear its roofs. That city's route starts at waypoint `first`. */
export function withCityArcs(route: EarthRoute, inCity: Route, first: number): EarthRoute {
  let raised = route;
  for (let leg = 1; leg < inCity.waypointsM.length; leg++) {
    if (!isAirborne(route.modes[first + leg])) continue;
    const [startM, endM] = inCity.waypointsM.slice(leg - 1, leg + 1);
    const [start, top, end] = [startM, (startM + endM) / 2, endM].map((each) => pointAt(inCity, each).up);
    const [fromM, toM] = route.waypointsM.slice(first + leg - 1, first + leg + 1);
    const times = (top - (start + end) / 2) / earthPointAt(route, (fromM + toM) / 2).liftM;
    if (!(Math.abs(times - 1) > 0.001 && times < Infinity)) continue;
    const scaled = (value: number, i: number): number => {
      const alongM = route.distancesM[Math.floor(i / 3)];
      return i % 3 === 2 && alongM > fromM && alongM < toM ? value * times : value;
    };
    raised = { ...raised, points: raised.points.map(scaled) };
  }
  return raised;
}
