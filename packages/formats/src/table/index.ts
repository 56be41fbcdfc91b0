import type { Format } from '../format.ts';
import { fileReader } from '../hub/draft.ts';
import { outletWriter } from '../hub/outlet.ts';
import { looksLikeCsv, readCsvGrid } from './csv.ts';
import { keeper } from './layout.ts';
import { readTable } from './read.ts';
import { readSettings } from './settings.ts';
import { writeCsv } from './write.ts';
import { isWorkbook, readSheet } from './xlsx.ts';

/** Either name reads either kind of table. */
const read = fileReader((source, draft) => {
  const settings = readSettings(draft.options.map ?? []);
  const wanted = Object.values(settings);
  const grid = source.archive ? readSheet(source, wanted, settings.sheet) : readCsvGrid(source, wanted);
  readTable(grid, settings, source, draft);
});

export const csv: Format = {
  name: 'csv',
  takesVideos: true,
  extension: '.csv',
  mediaType: 'text/csv',
  detect: (source) => isWorkbook(source) || looksLikeCsv(source),
  read,
  writer: outletWriter(keeper, writeCsv),
};

export const xlsx: Format = {
  name: 'xlsx',
  takesVideos: true,
  writtenAs: 'csv',
  extension: '.xlsx',
  mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  detect: isWorkbook,
  read,
};
