import { CLOUD_TYPE, liveRecords, quote, SEQUENCE_TYPE, UserError } from '@touchline/model';
import { numberIn, objectIn, textIn, without } from '../hub/values.ts';
import { printIndented } from '../json/print.ts';
import { isObject, type Json } from '../json/value.ts';
import type { ObjectOutlet, Rig, TakeWriter } from '../objects/outlet.ts';
import { isStill } from '../objects/reel.ts';
import { chainInstances, chainRecording } from './chains.ts';
import { fillDistortions, mendTokens } from './mend.ts';
import { mergeScene } from './merge-scenes.ts';
import { Lookup } from './rows.ts';
import { MANDATORY_TABLES, rowsOf, SCHEMA, type Tables } from './schema.ts';
import { strictRow } from './strict.ts';
import { addAnnotations } from './write-annotations.ts';
import { CategoryTable } from './write-categories.ts';
import type { Stage } from './write-frames.ts';

const BROKEN_CHAINS = 'broken links and wrong counts in chains, which are rebuilt';

function keptTables({ kept }: Rig): Tables {
  return new Map(
    [...(objectIn(kept, 'tables') ?? [])].flatMap(([name, rows]) => (Array.isArray(rows) ? [[name, rows]] : [])),
  );
}

/** Each takes three rows or more, which are all in memory at once. */
const MOST_VIDEO_FRAMES = 100_000;

/** Of a video, whose pictures are not written, only the frames that have an object. */
function withLabelledFrames(rig: Rig): Rig {
  const reels = rig.reels.flatMap((reel) => {
    if (isStill(reel.input) || [CLOUD_TYPE, SEQUENCE_TYPE].includes(reel.input.type ?? '')) return reel;
    const frames = reel.frames.filter(({ appearances }) => appearances.length > 0);
    if (frames.length <= MOST_VIDEO_FRAMES) return frames.length > 0 ? { ...reel, frames } : [];
    const cause = `has objects on over ${MOST_VIDEO_FRAMES} frames of a video`;
    throw new UserError('limit', `${quote(rig.name)}: ${cause}; end them earlier, or export as OSL`);
  });
  return { ...rig, reels };
}

function describeScene({ rig, lookup, outlet }: Stage): void {
  const [[scene], metadata] = [rowsOf(lookup.tables, 'scene'), objectIn(rig.json, 'metadata') ?? new Map()];
  if (textIn(rig.kept, 'named') !== rig.name) scene?.set('name', rig.name);
  const description = textIn(metadata, 'description');
  if (description !== undefined || textIn(scene, 'description')) scene?.set('description', description ?? '');
  outlet.lose('fields of sample metadata', without(metadata, description === undefined ? [] : ['description']).size);
  outlet.lose('links between objects', rig.objects.links.length);
  outlet.lose('notes on which categories are labelled', liveRecords(rig.sample.records, 'coverage').length);
}

/** A table can be longer than a string. */
function pieces(rows: readonly Json[]): string[] {
  if (rows.length === 0) return ['[]\n'];
  return ['[', ...rows.map((row, index) => `${index > 0 ? ',' : ''}\n  ${printIndented(row, 1)}`), '\n]\n'];
}

export function t4Writer(outlet: ObjectOutlet): TakeWriter {
  const [all, categories] = [
    new Lookup(new Map(MANDATORY_TABLES.map((name) => [name, []]))),
    new CategoryTable(outlet),
  ];
  return {
    writes: ['metadata'],
    addRig(whole: Rig): void {
      const rig = withLabelledFrames(whole);
      if (!rig.kept && rig.reels.length === 0) {
        outlet.lose('samples with neither clouds, pictures nor objects');
        return;
      }
      const stage = { rig, outlet, lookup: new Lookup(keptTables(rig)) };
      addAnnotations(stage, categories);
      describeScene(stage);
      outlet.lose(BROKEN_CHAINS, chainRecording(stage.lookup.tables) + (numberIn(rig.kept, 'broken_links') ?? 0));
      mergeScene(all, stage.lookup.tables);
    },
    finish(): void {
      outlet.lose('settings of the categories’ configuration', without(outlet.configuration, ['format_version']).size);
      all.tables.set('category', categories.rows);
      mendTokens(all, outlet);
      chainInstances(all.tables);
      fillDistortions(all, outlet);
      const report = (repair: string): void => outlet.lose(repair);
      for (const [table, rows] of all.tables) {
        const columns = SCHEMA.get(table);
        const strict = rows.map((row) => (columns && isObject(row) ? strictRow(row, columns, table, report) : row));
        outlet.file(`annotation/${table}`, '.json', () => pieces(strict));
      }
    },
  };
}
