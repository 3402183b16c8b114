// Measures the estimates of heights and roofs, by hiding tags and comparing with them.
import { frameCity } from '../../packages/storymap/src/bake/city/bake-extent.ts';
import { taggedRoofShape } from '../../packages/storymap/src/bake/city/buildings/roof-tags.ts';
import { settleHeights } from '../../packages/storymap/src/bake/city/buildings/settle-heights.ts';
import { readShapes } from '../../packages/storymap/src/bake/city/buildings/shapes.ts';
import type { Shape } from '../../packages/storymap/src/bake/city/buildings/types.ts';
import type { Tags } from '../../packages/storymap/src/base/tags.ts';
import type { MapData } from '../../packages/storymap/src/sources/types.ts';

const TALLEST_SHARE = 0.02;
const BARE = { building: 'yes' };

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;
const shareOf = <Item>(items: Item[], passes: (item: Item) => boolean) =>
  mean(items.map((item) => +passes(item)));
const isPitched = ({ roof }: Shape) => roof.shape !== 'flat';

export function measureEstimates(map: MapData) {
  const { features, ...framed } = frameCity(map, undefined, []);
  const context = { ...framed, skipped: [], warnings: [] };
  const read = readShapes(features, context).filter(({ layer }) => layer === 'building');
  function settled(hide: (index: number) => Tags | undefined, settings?: object) {
    const outlines = read.map((shape, index): Shape => {
      const tags = hide(index);
      return tags ? { ...shape, feature: { ...shape.feature, tags }, roof: { shape: 'flat' } } : { ...shape };
    });
    settleHeights(
      outlines.map((outline) => ({ outline, parts: [] })),
      { ...context, settings },
    );
    return outlines;
  }
  const truth = settled(() => undefined, { roofs: { shape: 'flat' } });
  const indicesOf = (passes: (shape: Shape, index: number) => unknown) =>
    truth.flatMap((shape, index) => (passes(shape, index) ? [index] : []));

  const measured = indicesOf(({ estimated, minHeightM }) => !estimated && minHeightM === 0);
  const tallM = measured.map((i) => truth[i].heightM).sort((a, b) => b - a)[
    Math.ceil(measured.length * TALLEST_SHARE)
  ];
  const isKept = (i: number) =>
    truth[i].feature.tags.name || (!truth[i].estimated && truth[i].heightM > tallM);
  const thin = settled((i) => (isKept(i) ? undefined : BARE));
  const errorsM = measured.filter((i) => !isKept(i)).map((i) => thin[i].heightM - truth[i].heightM);

  const roofless = settled((i) =>
    Object.fromEntries(Object.entries(truth[i].feature.tags).filter(([key]) => !key.includes('roof:'))),
  );
  const roofed = indicesOf(({ feature }) => /^(?!many$)[a-z]/.test(taggedRoofShape(feature.tags) ?? ''));
  const isHit = (i: number) => isPitched(roofless[i]) === isPitched(truth[i]);
  return {
    heights: {
      hidden: errorsM.length,
      meanM: mean(errorsM.map(Math.abs)),
      worstHighM: Math.max(...errorsM),
      worstLowM: Math.min(...errorsM),
      twentyTooHigh: errorsM.filter((errorM) => errorM > 20).length,
    },
    roofs: {
      tagged: roofed.length,
      taggedPitched: shareOf(roofed, (i) => isPitched(truth[i])),
      hits: shareOf(roofed, isHit),
      pitchedHits: shareOf(
        roofed.filter((i) => isPitched(truth[i])),
        isHit,
      ),
      flatHits: shareOf(
        roofed.filter((i) => !isPitched(truth[i])),
        isHit,
      ),
      pitchedOfAll: shareOf(roofless, isPitched),
      pitchedOfAllWhenThin: shareOf(thin, isPitched),
    },
  };
}
