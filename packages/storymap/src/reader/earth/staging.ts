import { sameEarthPose } from '../../geo/earth.ts';
import { LocalFrame } from '../../geo/frame.ts';
import type { LonLat } from '../../geo/types.ts';
import type { LayerStage, Picked } from '../../layers/stage.ts';
import type { EarthView, NearCity } from '../../scene/world/types.ts';
import type { LoadingJourney } from '../../timeline/journey/load.ts';
import { earthPointAt } from '../../timeline/journey/route.ts';
import { sampleJourney } from '../../timeline/journey/samples.ts';
import type { JourneyFrame } from '../../timeline/journey/types.ts';
import { createLookahead } from '../view/lookahead.ts';
import type { Staging, StagingOptions } from '../view/scenery.ts';

/** A city is asked for a whole flight before the camera lands in it. */
const AHEAD_SCREENS = 6;
const AHEAD_SAMPLES = 72;

export interface EarthStaging extends Staging<JourneyFrame> {
  /** Where the local metres of the present frame count from. */
  origin(): LonLat;
  /** The journey has learnt something. */
  refresh(): void;
}

export function stageOnEarth(
  view: EarthView,
  journey: LoadingJourney,
  hooks: StagingOptions,
  layers?: LayerStage,
): EarthStaging {
  const { itinerary } = journey;
  let { route } = journey;
  const { story } = itinerary;
  const samples = sampleJourney(journey);
  const newLookahead = (): ReturnType<typeof createLookahead<JourneyFrame['pose']>> =>
    createLookahead(story, samples, journey.frameAt, AHEAD_SAMPLES);
  let lookahead = newLookahead();
  let shown: JourneyFrame | undefined;
  let focused: JourneyFrame | undefined;
  const origin = (): LonLat => shown?.origin ?? view.pose.at;

  const near = new Set<NearCity>();
  const focusIn = (city: NearCity): void =>
    city.setFocus(city.id === focused?.city ? focused.focus : undefined);
  const stopWatching = view.onCity((city) => {
    near.add(city);
    city.signal.addEventListener('abort', () => near.delete(city));
    focusIn(city);
  });
  hooks.signal.addEventListener('abort', stopWatching);
  view.setRoute(route.lengthM > 0 ? route : undefined);

  async function pickOnMap(clientX: number, clientY: number): Promise<Picked> {
    const hit = await view.pick(clientX, clientY);
    return {
      hit: hit && { at: hit.at, building: hit.building, point: { east: 0, north: 0, up: hit.heightM } },
    };
  }

  return {
    timeline: { ...journey, frameAt: (progress, options) => (shown = journey.frameAt(progress, options)) },
    layers,
    origin,
    refresh() {
      lookahead = newLookahead();
      if (hooks.signal.aborted) return;
      if (route !== journey.route) view.setRoute((route = journey.route));
      hooks.onChange();
    },
    sameView: (a, b) => sameEarthPose(a.pose, b.pose),
    setView: ({ pose }) => view.setPose(pose),
    flyTo: ({ pose }) => view.flyTo(pose),
    setFocus(frame) {
      focused = frame;
      near.forEach(focusIn);
    },
    projectRoute(distanceM) {
      const { at, liftM } = earthPointAt(route, distanceM);
      return view.project(at, view.groundM(at) + liftM);
    },
    cityNameOf(id) {
      const halt = itinerary.steps.find(({ chapter }) => chapter?.id === id);
      return itinerary.home ? undefined : halt?.inCity?.stretch.city.name;
    },
    load: (progress) => journey.load(progress),
    isLookaheadDue: (progress) => lookahead.isDue(progress),
    lookAhead(progress) {
      void journey.load(progress, AHEAD_SCREENS);
      view.prefetch(lookahead.posesFrom(progress));
    },
    async pick(clientX, clientY) {
      const { hit, ...more } = await (layers?.pick(clientX, clientY) ?? pickOnMap(clientX, clientY));
      const point = hit && { ...new LocalFrame(origin()).toLocal(hit.at), up: hit.point.up };
      return { ...more, hit: hit && { ...hit, point: point! } };
    },
  };
}
