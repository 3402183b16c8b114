import { strToU8, zipSync } from 'fflate';

export const file = (content: string | Uint8Array, name = 'input') => ({
  name,
  bytes: typeof content === 'string' ? strToU8(content) : content,
});

export const zip = (entries: Record<string, string | Uint8Array>) =>
  zipSync(Object.fromEntries(Object.entries(entries).map(([path, content]) => [path, file(content).bytes])));

export const PNG = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10);

/** Every sample tells the same walk: these stops and, where the format has lines, the line between them. */
export const STOPS = [
  { at: [3.2243, 51.2089], title: 'Café Vlissinghe', text: 'Old, and **still** open.', media: [] },
  { at: [3.2275, 51.2102], title: 'Brücke', text: 'A bridge; it’s “new”.', media: [] },
];
export const LINE = [
  [3.2243, 51.2089],
  [3.226, 51.2091],
  [3.2275, 51.2102],
];

export const GPX = `<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" xmlns="http://www.topografix.com/GPX/1/1" xmlns:t="urn:t">
  <metadata><name>A walk</name><author><name>Someone</name></author><time>2024-05-01T08:00:00Z</time></metadata>
  <wpt lat="51.2089" lon="3.2243"><name>Café Vlissinghe</name><desc>Old, and &lt;b&gt;still&lt;/b&gt; open.</desc></wpt>
  <wpt lon="3.2275" lat="51.2102"><name>Brücke</name><cmt>01-MAY-24 8:10:00</cmt><desc>A bridge; it’s “new”.</desc></wpt>
  <trk><name>Morning</name><trkseg>
    <trkpt lat="51.2089" lon="3.2243"><time>2024-05-01T08:00:00Z</time><extensions><t:hr>171</t:hr></extensions></trkpt>
    <trkpt lat="51.2091" lon="3.226"/>
    <trkpt lat="51.2102" lon="3.2275"><ele>4</ele></trkpt>
  </trkseg></trk>
</gpx>`;

export const KML = `<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2"><Document><name>A walk</name>
  <Folder><name>Stops</name><Folder>
    <Placemark><name>Café Vlissinghe</name><description><![CDATA[<p>Old, and <strong>still </strong>open.</p>]]></description>
      <Point><coordinates> 3.2243, 51.2089, 0 </coordinates></Point></Placemark>
    <Placemark><name>Brücke</name><ExtendedData><Data name="Description"><value>A bridge; it’s “new”.</value></Data></ExtendedData>
      <Point><coordinates>3.2275,51.2102</coordinates></Point></Placemark>
  </Folder></Folder>
  <Placemark><gx:Track><when>2024-05-01T08:00:00Z</when>
    <gx:coord>3.2243 51.2089 4</gx:coord><gx:coord/><gx:coord>3.226 51.2091 4</gx:coord><gx:coord>3.2275 51.2102 4</gx:coord>
  </gx:Track></Placemark>
</Document></kml>`;

export const GEOJSON = JSON.stringify(
  {
    type: 'FeatureCollection',
    features: [
      ...STOPS.map(({ at, title, text }) => ({
        type: 'Feature',
        properties: { Name: title, description: text },
        geometry: { type: 'Point', coordinates: at },
      })),
      {
        type: 'Feature',
        properties: { name: 'A walk', heartRates: [171], coordTimes: ['2024-05-01T08:00:00Z'] },
        geometry: { type: 'LineString', coordinates: LINE.map(([lon, lat]) => [String(lon), lat, 4]) },
      },
    ],
  },
  null,
  1,
);

export const CSV = `title,text,lat,lon
Café Vlissinghe,"Old, and **still** open.",51.2089,3.2243
Brücke,A bridge; it’s “new”.,51.2102,3.2275
`;

export const XLSX_PARTS = {
  'xl/workbook.xml':
    '<workbook xmlns:r="urn:r"><sheets><sheet name="Notes" r:id="a"/><sheet name="Stops" r:id="b"/></sheets></workbook>',
  'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/>
    <Relationship Id="b" Target="/xl/worksheets/sheet2.xml"/>
    <Relationship Id="c" Type="x/sharedStrings" Target="sharedStrings.xml"/></Relationships>`,
  'xl/sharedStrings.xml': `<sst><si><t>Title</t></si><si><t>Text</t></si>
    <si><r><t xml:space="preserve">Café </t></r><r><t>Vlissinghe</t></r><rPh><t>kafe</t></rPh></si></sst>`,
  'xl/worksheets/sheet1.xml':
    '<worksheet><sheetData><row><c t="str"><v>Read me</v></c></row></sheetData></worksheet>',
  'xl/worksheets/sheet2.xml': `<worksheet><sheetData>
    <row r="1"><c r="B1" t="str"><v>Our walk</v></c></row>
    <row r="3"><c r="B3" t="s"><v>0</v></c><c r="C3" t="s"><v>1</v></c>
      <c r="E3" t="inlineStr"><is><t>Latitude</t></is></c><c r="F3" t="inlineStr"><is><t>Longitude</t></is></c></row>
    <row r="4"><c r="B4" t="s"><v>2</v></c><c r="C4" t="str"><f>A1</f><v>Old, and **still** open.</v></c>
      <c r="E4"><v>51.208900000000000</v></c><c r="F4"><v>3.2242999999999999</v></c></row>
    <row r="5"><c r="B5" s="1"/></row>
    <row r="6"><c r="B6" t="str"><v>Br_x00FC_cke</v></c><c t="str"><v>A bridge; it’s “new”.</v></c>
      <c r="E6" t="str"><v>51,2102</v></c><c r="F6"><v>3.2275</v></c></row>
  </sheetData></worksheet>`,
};
