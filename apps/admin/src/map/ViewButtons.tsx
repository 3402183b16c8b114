import {
  IconFocusCentered,
  IconMinus,
  IconNavigation,
  IconPlus,
  IconBadge3d,
  IconWorld,
} from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { frameOnEarth, type EarthRoute, type EarthView } from 'storymap/internal';
import type { MapControls } from 'storymap/view';
import { useWorkspace } from '../editor/workspace.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { TILTED_DEG, framePath } from './framing.ts';
import classes from './Panels.module.css';
import { useOnDraw } from './use-map-view.ts';

interface Props {
  view: EarthView;
  controls: MapControls;
  route: EarthRoute;
}

export function ViewButtons({ view, controls, route }: Props): ReactNode {
  const { cities = [] } = useWorkspace();
  const compass = useRef<HTMLDivElement>(null);
  const [tilted, setTilted] = useState(true);
  useOnDraw(view, () => {
    compass.current!.style.setProperty('--heading', `${-view.pose.headingDeg}deg`);
    setTilted(view.pose.pitchDeg > 10);
  });
  const turn = (angles: { headingDeg: number } | { pitchDeg: number }): void =>
    void view.flyTo({ ...view.pose, ...angles });
  return (
    <div role="group" aria-label="View" className={classes.viewButtons}>
      <div className={classes.panel}>
        <IconButton
          icon={IconFocusCentered}
          label="Show the whole path"
          onClick={() => void view.flyTo(framePath(route, cities))}
        />
        <IconButton
          icon={IconWorld}
          label="Show the globe"
          onClick={() => void view.flyTo({ ...frameOnEarth([], { leastM: 0 }), at: view.pose.at })}
        />
        <IconButton
          icon={IconBadge3d}
          label="Tilt the map"
          hint={tilted ? 'Look straight down' : 'Tilt the map'}
          pressed={tilted}
          onClick={() => turn({ pitchDeg: tilted ? 0 : TILTED_DEG })}
        />
        <div ref={compass} className={classes.compass}>
          <IconButton
            icon={IconNavigation}
            label="Face north"
            hint="Face north. To turn the map, drag with the right button or two fingers"
            onClick={() => turn({ headingDeg: 0 })}
          />
        </div>
      </div>
      <div className={classes.panel}>
        <IconButton icon={IconPlus} label="Zoom in" onClick={() => controls.zoomBy(1.7)} />
        <IconButton icon={IconMinus} label="Zoom out" onClick={() => controls.zoomBy(1 / 1.7)} />
      </div>
    </div>
  );
}
