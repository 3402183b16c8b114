import {
  IconBox,
  IconBuildingSkyscraper,
  IconMapPin,
  IconPolygon,
  IconRainbow,
  IconWorld,
  type Icon,
} from '@tabler/icons-react';
import type { Layer } from 'storymap/layers';

export const KINDS: Record<Layer['type'], { name: string; icon: Icon }> = {
  buildings: { name: 'Colours', icon: IconBuildingSkyscraper },
  overlay: { name: 'Overlay', icon: IconPolygon },
  pins: { name: 'Pins', icon: IconMapPin },
  arcs: { name: 'Arcs', icon: IconRainbow },
  model: { name: '3D model', icon: IconBox },
  tileset: { name: '3D Tiles', icon: IconWorld },
};

export function layerName(layer: Layer): string {
  return layer.title?.trim() || KINDS[layer.type].name;
}
