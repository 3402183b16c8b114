// The entry point of the thread that bakes the land. A throw ends it, and reaches `LandThread` as an error.
import { parentPort, type MessagePort } from 'node:worker_threads';
import { Land } from '../../bake/city/land.ts';
import { compressorReady } from '../../bake/writers/glb.ts';
import type { LandMessage } from './messages.ts';
import { unpackFeatures, unpackFootprints } from './packing.ts';

await compressorReady();
serve(parentPort!);

function serve(port: MessagePort): void {
  let land: Land;
  port.on('message', (message: LandMessage) => {
    switch (message.step) {
      case 'start':
        land = new Land({ ...message.order, features: unpackFeatures(message.features) });
        return;
      case 'terrain':
        return port.postMessage(land.terrain());
      case 'writePlaces':
        return land.writePlaces();
      case 'planTiles':
        return port.postMessage(land.planTiles(unpackFootprints(message.footprints), message.volumeCounts));
      case 'useFootprints':
        return land.useFootprints();
      case 'addTile':
        return land.addTile(message.buildings);
      case 'finish': {
        const baked = land.finish(message.rest);
        return port.postMessage(
          baked,
          Array.from(baked.files.values(), ({ buffer }) => buffer as ArrayBuffer),
        );
      }
    }
  });
}
