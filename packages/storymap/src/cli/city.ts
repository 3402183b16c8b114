import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { StorymapError } from '../base/errors.ts';
import { elevationFiles } from '../make/make-map.ts';
import { readMapWith } from '../sources/maps/read-map.ts';
import { UsageError, type Args } from './args.ts';
import { describeCity, warnOfSkipped } from './city-summary.ts';
import { realPathOf, writeWhole } from './disk.ts';
import { ifMissing, reasonOf } from './explain.ts';
import { inflateNatively } from './inflate.ts';
import { readDem, readInputs } from './inputs.ts';
import { bakeOnThreads } from './land/bake-on-threads.ts';
import { writeOutput } from './output.ts';
import { sizeOf, type Terminal } from './terminal.ts';
import { tuneEngineForBaking } from './tune-engine.ts';
import { bboxArg, choiceArg, outputArg } from './values.ts';

const FORMATS = ['3dtiles', 'glb', 'geojson'] as const;

export async function run(args: Args, terminal: Terminal): Promise<void> {
  if (!args.positionals.length) throw new UsageError('Name at least one map file, ahead of the options.');
  const named = outputArg(args);
  const format = choiceArg(args, 'format', FORMATS) ?? FORMATS.find((each) => named.endsWith(`.${each}`));
  const options = { bbox: bboxArg(args), format, onProgress: terminal.onProgress };
  const isOneFile = format === 'glb' || format === 'geojson';
  const output = isOneFile ? await outputFile(named, format, args.positionals) : named;

  tuneEngineForBaking();
  const demSources = await readDem(args.all('dem'));
  const data = await readMapWith(inflateNatively, await readInputs(args.positionals), options);
  const dem = await elevationFiles(data, { ...options, ...demSources });
  const elevation = dem.length
    ? await (await import('../sources/elevation/read.ts')).readElevation(dem)
    : undefined;
  const { files, report } = await bakeOnThreads(data, { ...options, elevation });
  if (isOneFile) {
    await writeWhole(output, [...files.values()][0]).catch((error) => {
      throw new StorymapError(`Could not write ${output}: ${reasonOf(error)}.`);
    });
  } else await writeOutput(output, files);

  if (args.has('json')) {
    const { counts, bbox, skipped, warnings } = report;
    return terminal.print(JSON.stringify({ counts, bbox, skipped, warnings }, null, 2));
  }
  warnOfSkipped(report, terminal, '--json lists them all.');
  terminal.print(`Wrote ${output} (${sizeOf(files)}): ${describeCity(report)}.`);
}

async function outputFile(named: string, extension: string, inputs: string[]): Promise<string> {
  const isFolder = /[\\/]$/.test(named) || (await stat(named).catch(ifMissing))?.isDirectory();
  const output = isFolder ? join(named, `city.${extension}`) : named;
  if ((await Promise.all(inputs.map(realPathOf))).includes(await realPathOf(output))) {
    throw new StorymapError(`${output} is one of the map files. Write to another name.`);
  }
  return output;
}
