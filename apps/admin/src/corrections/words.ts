import type { BuildingCorrection, LabelCorrection } from 'storymap/internal';

export const ROOFS: Record<NonNullable<BuildingCorrection['roof']>, string> = {
  flat: 'Flat',
  gabled: 'Gabled',
  hipped: 'Hipped',
  mansard: 'Mansard',
  skillion: 'Lean-to',
  round: 'Barrel',
  pyramidal: 'Pyramid',
  cone: 'Cone',
  dome: 'Dome',
  onion: 'Onion',
};

export function describeBuilding({ hide, height, roof, color, roofColor }: BuildingCorrection): string {
  const changes = [
    height && `${height} m high`,
    roof && `${ROOFS[roof]} roof`,
    (color || roofColor) && 'Recoloured',
  ];
  return hide ? 'Hidden building' : changes.filter(Boolean).join(' · ');
}

export function describeLabel({ hide, name }: LabelCorrection): string {
  return hide ? 'Hidden label' : name ? `Was “${name}”` : 'Your label';
}
