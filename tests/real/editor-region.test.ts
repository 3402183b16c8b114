import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.ts';
import { scratchFolder, startEditor } from '../support/built.ts';
import { button, exportedStory, openEditor } from '../support/editor.ts';
import { serveOsmServices } from '../support/osm-services.ts';
import { dataPath } from '../support/paths.ts';
import { listen } from '../support/serve.ts';

const PERTH = dataPath('data/tiles/perth.pmtiles');

test('when Overpass blocks us the archive gives a plainer city; its surroundings can be cancelled, and taken from a file', async () => {
  const bytes = readFileSync(PERTH);
  let isStalled = false;
  const archive = await listen((request, response) => {
    const cors = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
    const [, from, to] = /(\d+)-(\d+)/.exec(request.headers.range ?? '') ?? [];
    if (!from) response.writeHead(204, cors).end();
    else if (!isStalled) response.writeHead(206, cors).end(bytes.subarray(Number(from), Number(to) + 1));
  });
  const scratch = scratchFolder();
  const [browser, editor, services] = await Promise.all([
    launchBrowser(['--disable-3d-apis']),
    startEditor(scratch.path),
    serveOsmServices(),
  ]);
  onTestFinished(() =>
    Promise.all([browser, editor, services, archive].map((each) => each.close())).then(scratch.remove),
  );
  const { page, faults } = await openEditor(browser, editor.url, {
    ...services,
    region: `${archive.url}perth.pmtiles`,
  });

  await page.getByLabel('Place or coordinates').fill('115.822, -31.95, 115.828, -31.945');
  await page.keyboard.press('Enter');
  await page.getByRole('switch', { name: 'Include hills' }).click();
  await page.getByRole('switch', { name: 'Include the surroundings' }).click();
  services.script.push({ status: 406, body: 'No.' });
  await button(page, 'Fetch and build').click();
  await button(page, 'Use a plainer city').click();
  await page.getByRole('tab', { name: 'Map' }).click();
  await page.getByText(/without terrain/).waitFor();
  expect(services.requests).toHaveLength(1);

  const surroundings = page.getByRole('region', { name: 'Surroundings' });
  isStalled = true;
  await button(surroundings, 'Fetch surroundings').click();
  await button(surroundings, 'Cancel').click();
  expect((await exportedStory(page)).story.region).toBeUndefined();

  await surroundings.getByLabel('A PMTiles archive').setInputFiles(PERTH);
  await surroundings.getByText('The story has coast').waitFor();
  const { story, files } = await exportedStory(page);
  expect(story.region.archive).toBeUndefined();
  expect([...files.keys()]).toEqual(expect.arrayContaining([story.region.tiles, ...story.region.cuts]));
  expect(new TextDecoder().decode(files.get('city/tileset.json'))).toContain('Protomaps');
  expect(faults).toEqual([]);
});
