import { fileNameOf } from '@touchline/model';
import type { ReadOptions, ReadResult } from '../format.ts';
import { Draft } from '../hub/draft.ts';
import { objectOf, textIn, without } from '../hub/values.ts';
import { withoutExtension } from '../intake/folder.ts';
import type { FolderSource } from '../intake/source.ts';
import type { JsonObject } from '../json/value.ts';
import { freeName } from '../objects/drafting.ts';
import { putObjects } from '../osl/objects/block.ts';
import { definitionsFor, severalValued } from './attributes.ts';
import { findTables, rootOf } from './find-tables.ts';
import { takeTracks } from './read-annotations.ts';
import { inputOf, type Scene, sensorsOf } from './read-sensors.ts';
import { TableFiles } from './read-tables.ts';
import { Lookup, timelineOf } from './rows.ts';
import { keeper, rowsOf, SCHEMA } from './schema.ts';
import { splitScenes } from './split-scenes.ts';

type Numbers = ReadonlyMap<JsonObject | undefined, number>;

/** Adds a dataset's categories to those of the datasets before it, and returns the number of each of its rows. */
function readCategories(lookup: Lookup, several: ReadonlySet<string>, byName: Map<string, JsonObject>): Numbers {
  const [definitions, seen] = [definitionsFor(lookup, several), new Set<string>()];
  const usedIn = (table: string): Set<unknown> =>
    new Set(rowsOf(lookup.tables, table).map((row) => lookup.follow(row, 'category')));
  const [surfaces, things] = [usedIn('surface_ann'), usedIn('instance')];
  const columns = Object.keys(SCHEMA.get('category') ?? {});
  return new Map(
    Array.from(lookup.index('category'), ([token, row]) => {
      const name = textIn(row, 'name') ?? token;
      const stuff = surfaces.has(row) && !things.has(row);
      // Two of one name in one dataset stay two.
      const key = seen.has(name) ? `${name}\0${token}` : name;
      seen.add(name);
      const category =
        byName.get(key) ??
        new Map([
          ...objectOf({ id: byName.size + 1, name }),
          ...[...without(row, ['name'])].filter(([key]) => columns.includes(key)),
          ...objectOf({ has_instances: stuff ? false : undefined, attributes: definitions(row) }),
        ]);
      byName.set(key, category);
      return [row, Number(category.get('id'))];
    }),
  );
}

function readScene(scene: Scene, categories: Numbers, draft: Draft): JsonObject {
  const { lookup, root, files } = scene;
  const [row] = rowsOf(lookup.tables, 'scene');
  const given = textIn(row, 'name')?.trim() || fileNameOf(root) || withoutExtension(fileNameOf(files.source.name));
  const name = freeName(draft, given);
  const [sample, sensors] = [draft.add(name), sensorsOf(scene)];
  sample.set(
    'inputs',
    sensors.map((sensor, index) => inputOf(sensor, index === 0, scene)),
  );
  const description = textIn(row, 'description');
  if (description) sample.set('metadata', objectOf({ description }));
  const tracks = takeTracks(scene, sensors, categories);
  putObjects(sample, { tracks }, true);
  const tracked = tracks.flatMap((track) => textIn(keeper.of(track), 'instance') ?? []);
  keeper.on(sample).set('named', name).set('tracked', tracked).set('tables', lookup.tables);
  return sample;
}

export function readT4(source: FolderSource, options: ReadOptions): ReadResult {
  const [draft, categories] = [new Draft(options), new Map<string, JsonObject>()];
  for (const path of findTables(source.folder)) {
    const files = new TableFiles(source, path);
    const several = severalValued(files.lookup);
    const [broken, numbers] = [files.checkTokens(), readCategories(files.lookup, several, categories)];
    for (const [index, tables] of splitScenes(files.lookup).entries()) {
      const lookup = new Lookup(tables);
      const scene = { files, lookup, root: rootOf(path), timeline: timelineOf(lookup), several, options };
      const sample = readScene(scene, numbers, draft);
      if (index === 0 && broken > 0) keeper.on(sample).set('broken_links', broken);
    }
    files.finish();
  }
  putObjects(draft.root, { categories: [...categories.values()] });
  return draft.finish(source);
}
