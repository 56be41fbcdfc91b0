import type { Format } from '../format.ts';
import type { Source } from '../intake/source.ts';
import { isObject } from '../json/value.ts';
import { objectWriter } from '../objects/outlet.ts';
import { findTables, rootOf } from './find-tables.ts';
import { readT4 } from './read.ts';
import { keeper } from './schema.ts';
import { t4Writer } from './write.ts';

function isOneTable(source: Source): boolean {
  const rows = source.looksLikeJson ? source.outline().root : undefined;
  return Array.isArray(rows) && isObject(rows[0]) && rows[0].has('token');
}

export const t4: Format = {
  name: 't4',
  extension: '.zip',
  mediaType: 'application/zip',
  countsFrames: true,
  detect: isOneTable,
  read: (source) => {
    throw source.refusal('a T4 dataset is many tables, and this is one file; give the folder that holds annotation/');
  },
  folder: {
    detect: ({ folder }) => findTables(folder).length > 0,
    outranks: (folder) => findTables(folder, 1).some((path) => rootOf(path) === ''),
    read: readT4,
  },
  writer: objectWriter(keeper, t4Writer),
};
