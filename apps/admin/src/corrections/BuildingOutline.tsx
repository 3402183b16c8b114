import { useRef, type ReactNode } from 'react';
import type { LonLat } from 'storymap/city';
import type { EarthView } from 'storymap/internal';
import { cityNear } from '../cities/where.ts';
import { useWorkspace } from '../editor/workspace.ts';
import { useOnDraw } from '../map/use-map-view.ts';
import classes from './Corrections.module.css';
import { correctionOf, type Correcting } from './edits.ts';

/** A building with more corners gets upright lines at only some of them. */
const MAX_UPRIGHTS = 12;

/** A wire box around the building. It takes a new height at once, while the city is still being baked. */
export function BuildingOutline({
  view,
  correcting,
}: {
  view: EarthView;
  correcting: Correcting & { list: 'buildings' };
}): ReactNode {
  const { story, cities } = useWorkspace();
  const box = useRef<SVGSVGElement>(null);
  const { facts } = correcting;
  const frame = facts && cityNear(cities, facts.at)?.city?.frame;
  const { height = Number(facts?.properties.height) } = correctionOf(story, correcting);

  useOnDraw(view, () => {
    const rings = frame ? (facts.outline ?? []) : [];
    const outline = rings.map((ring) => {
      const corners: LonLat[] = [];
      for (let i = 0; i < ring.length; i += 2)
        corners.push(frame!.toLonLat({ east: ring[i], north: ring[i + 1] }));
      const baseM = Math.min(...corners.map((at) => view.groundM(at)));
      const [foot, top] = [0, height].map((upM) => corners.map((at) => view.project(at, baseM + upM)));
      if ([...foot, ...top].includes(undefined)) return '';
      const line = (points: typeof foot): string =>
        `M${points.map((point) => `${point!.x} ${point!.y}`).join('L')}`;
      const uprights = foot.map((point, i) =>
        i % Math.ceil(foot.length / MAX_UPRIGHTS) ? '' : line([point, top[i]]),
      );
      return `${line(foot)}Z${line(top)}Z${uprights.join('')}`;
    });
    for (const path of box.current!.children) path.setAttribute('d', outline.join(''));
  });

  return (
    <svg ref={box} className={classes.outline} aria-hidden>
      <path />
      <path />
    </svg>
  );
}
