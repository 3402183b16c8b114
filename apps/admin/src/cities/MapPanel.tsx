import type { ReactNode } from 'react';
import { CorrectionList } from '../corrections/CorrectionList.tsx';
import { RegionSection } from '../region/RegionSection.tsx';
import { Roofs } from '../settings/Roofs.tsx';
import { CityList } from './CityList.tsx';

export function MapPanel(): ReactNode {
  // The first section's rule would double that of the tabs.
  return (
    <div style={{ marginTop: -1 }}>
      <CityList />
      <CorrectionList />
      <RegionSection />
      <Roofs />
    </div>
  );
}
