import { useMemo, useRef, type ReactNode } from 'react';
import { buildEarthRoute, type EarthRoute, type EarthView } from 'storymap/internal';
import classes from './Marks.module.css';
import { screenLine, screenPoint } from './screen-line.ts';
import type { Preview } from './tools/types.ts';
import { useOnDraw } from './use-map-view.ts';

interface Props {
  view: EarthView;
  route: EarthRoute;
  preview: Preview;
}

/** The marker and the rubber band. They lie over the canvas, so following the pointer draws no frame. */
export function Sketch({ view, route, preview }: Props): ReactNode {
  const { stretches = [], marker, onLineM, label, aiming } = preview;
  const band = useRef<SVGSVGElement>(null);
  const dot = useRef<HTMLDivElement>(null);
  const routes = useMemo(() => stretches.map((stretch) => buildEarthRoute(stretch)), [preview]);

  useOnDraw(view, () => {
    routes.forEach((each, i) => {
      const runs = screenLine(view, each).filter((run) => run.length > 1);
      const outline = runs
        .map((run) => `M${run.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`)
        .join('');
      for (const path of band.current!.children[i].children) path.setAttribute('d', outline);
    });
    if (!dot.current) return;
    const onScreen = marker ? view.project(marker) : screenPoint(view, route, onLineM ?? 0);
    dot.current.hidden = !onScreen;
    if (!onScreen) return;
    dot.current.style.translate = `${onScreen.x}px ${onScreen.y}px`;
    dot.current.toggleAttribute('data-flipped', onScreen.x > view.canvas.clientWidth - 320);
  });

  return (
    <div className={classes.layer} aria-hidden>
      <svg ref={band} className={classes.band} data-part="rubber-band">
        {stretches.map((stretch, i) => (
          <g key={i} data-unrouted={stretch.at(-1)!.unrouted || undefined}>
            <path />
            <path />
          </g>
        ))}
      </svg>
      {aiming && <div className={classes.cross} />}
      {(marker || onLineM !== undefined) && (
        <div ref={dot} className={classes.marker} data-part="marker" data-on-line={!marker || undefined}>
          {label && <span dir="auto">{label}</span>}
        </div>
      )}
    </div>
  );
}
