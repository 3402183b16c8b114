import {
  IconBike,
  IconCar,
  IconEaseInOut,
  IconLine,
  IconPlane,
  IconShip,
  IconTrain,
  IconWalk,
  type Icon,
} from '@tabler/icons-react';
import type { StreetMode, TravelMode } from 'storymap/path';

/** `phrase` follows a verb: "goes by bike". */
export const MODES: Record<TravelMode, { label: string; phrase: string; icon: Icon }> = {
  foot: { label: 'On foot', phrase: 'on foot', icon: IconWalk },
  bike: { label: 'By bike', phrase: 'by bike', icon: IconBike },
  car: { label: 'By car', phrase: 'by car', icon: IconCar },
  rail: { label: 'By rail', phrase: 'by rail', icon: IconTrain },
  sea: { label: 'By sea', phrase: 'by sea', icon: IconShip },
  air: { label: 'By air', phrase: 'by air', icon: IconPlane },
  straight: { label: 'Straight line', phrase: 'in a straight line', icon: IconLine },
  arc: { label: 'Arc through the air', phrase: 'in an arc', icon: IconEaseInOut },
};

export function isStreetMode(by: TravelMode | undefined): by is StreetMode {
  return by === 'foot' || by === 'bike' || by === 'car';
}

export function formatDuration(durationS: number): string {
  const minutes = Math.max(1, Math.round(durationS / 60));
  if (minutes < 60) return `${minutes} min`;
  if (minutes >= 600) return `${Math.round(minutes / 60)} h`;
  return `${Math.floor(minutes / 60)} h${minutes % 60 ? ` ${minutes % 60} min` : ''}`;
}
