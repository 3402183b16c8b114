/** A box with a flat roof, as CityJSON faces over the eight vertices from `first`. */
function boxFaces(first: number) {
  const faces = [
    [3, 2, 1, 0],
    [4, 5, 6, 7],
    [0, 1, 5, 4],
    [1, 2, 6, 5],
    [2, 3, 7, 6],
    [3, 0, 4, 7],
  ];
  return faces.map((face) => [face.map((index) => index + first)]);
}

/** A hall of 20 × 10 m whose south-west corner is the Dutch grid's origin in Amersfoort, on ground 3 m up. */
export function cityJson() {
  const box = (topMm: number) =>
    [0, topMm].flatMap((z) => [
      [0, 0, z],
      [20_000, 0, z],
      [20_000, 10_000, z],
      [0, 10_000, z],
    ]);
  return {
    type: 'CityJSON',
    version: '2.0',
    metadata: { referenceSystem: 'https://www.opengis.net/def/crs/EPSG/0/7415' },
    transform: { scale: [0.001, 0.001, 0.001], translate: [155_000, 463_000, 3] },
    CityObjects: {
      hall: {
        type: 'Building',
        attributes: { built: 1901, listed: true, unknown: null },
        children: ['hall-0'],
      },
      'hall-0': {
        type: 'BuildingPart',
        parents: ['hall'],
        geometry: [
          { type: 'Solid', lod: '1.2', boundaries: [boxFaces(0)] },
          { type: 'MultiSurface', lod: '2.2', boundaries: boxFaces(8) },
        ],
      },
    },
    vertices: [...box(9000), ...box(12_500)],
  };
}

/** Two blocks, a lane and a camera around 8.5, 47.4. `place` turns metres into the file's coordinates. */
export function scenario(place = (east: number, north: number) => [east, north]) {
  const block = (east: number) => ({
    type: 'Polygon',
    coordinates: [
      [
        [0, 0],
        [10, 0],
        [10, 20],
        [0, 20],
        [0, 0],
      ].map(([x, y]) => place(east + x, y)),
    ],
  });
  const feature = (geometry: object, properties: object) => ({ type: 'Feature', geometry, properties });
  return {
    lon: 8.5,
    lat: 47.4,
    properties: { defaultObjectHeight: 7 },
    geometry: {
      type: 'FeatureCollection',
      features: [
        feature(block(0), { geomID: 11, height: 21, viewColor: '#FF8800CC' }),
        feature(block(30), {}),
        feature({ type: 'LineString', coordinates: [place(0, -5), place(40, -5)] }, {}),
        feature(
          {
            type: 'MultiPoint',
            coordinates: [
              [...place(0, -100), 80],
              [...place(0, 0), 0],
            ],
          },
          { special: 'camera' },
        ),
        feature(block(-500), { special: 'forcedArea' }),
      ],
    },
  };
}
