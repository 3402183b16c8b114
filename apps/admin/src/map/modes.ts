import {
  IconBike,
  IconCar,
  IconLine,
  IconPlane,
  IconShip,
  IconTrain,
  IconVectorSpline,
  IconWalk,
  type Icon,
} from '@tabler/icons-react';
import type { TravelMode } from 'storymap/path';

/** `phrase` follows a verb: "goes by bike". */
export const MODES: Record<TravelMode, { label: string; phrase: string; icon: Icon }> = {
  foot: { label: 'On foot', phrase: 'on foot', icon: IconWalk },
  bike: { label: 'By bike', phrase: 'by bike', icon: IconBike },
  car: { label: 'By car', phrase: 'by car', icon: IconCar },
  straight: { label: 'Straight line', phrase: 'in a straight line', icon: IconLine },
  arc: { label: 'Arc through the air', phrase: 'through the air', icon: IconVectorSpline },
  air: { label: 'By air', phrase: 'by air', icon: IconPlane },
  sea: { label: 'By sea', phrase: 'by sea', icon: IconShip },
  rail: { label: 'By rail', phrase: 'by rail', icon: IconTrain },
};

export function formatDuration(durationS: number): string {
  const minutes = Math.max(1, Math.round(durationS / 60));
  if (minutes < 60) return `${minutes} min`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`;
}
