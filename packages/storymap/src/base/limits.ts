export const LIMITS = {
  cityWidthM: 50_000,
  cities: 100,
  cameraDistanceM: 40_000_000,
  inputBytes: 1_000_000_000,
  storyBytes: 64_000_000,
  chapters: 2_000,
  pathPoints: 500_000,
} as const;
