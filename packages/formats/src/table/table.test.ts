import { DEFAULT_LIMITS, flawsOf, Taxonomy } from '@touchline/model';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromOsl, project, read, throughOsl, toOsl, warnings } from '../hub/trial.fixture.ts';
import { zipFiles } from '../intake/zip.ts';

const CLEAN = 'Event,Start [s],Player,X\nPass,1.24,"Roy, Zoé",0.45\nShot,1276.376,Ben,-1\n';
const timesOf = (content: string | Uint8Array, ...map: string[]) =>
  toOsl('m.csv', content, { map }).data[0].events.map(({ position_ms }: { position_ms: unknown }) => position_ms);

function workbook(rows: string, more: Record<string, string> = {}): Uint8Array {
  const parts = {
    'xl/workbook.xml':
      '<workbook xmlns:r="r"><sheets><sheet name="Notes" r:id="a"/><sheet name="Tags" r:id="b"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels':
      '<R><Relationship Id="a" Target="a.xml"/><Relationship Id="b" Target="/xl/b.xml"/></R>',
    'xl/a.xml': `<worksheet><sheetData><row>${text('Read me')}</row></sheetData></worksheet>`,
    'xl/b.xml': `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    ...more,
  };
  return zipFiles(Object.entries(parts).map(([path, xml]) => ({ path, pieces: [xml] })));
}
const text = (...cells: string[]) => cells.map((cell) => `<c t="inlineStr"><is><t>${cell}</t></is></c>`).join('');

test('rows are events, and other columns their attributes', () => {
  expect(toOsl('m.csv', CLEAN).data[0].events).toEqual([
    { head: 'action', label: 'Pass', position_ms: 1240, Player: 'Roy, Zoé', X: 0.45 },
    { head: 'action', label: 'Shot', position_ms: 1_276_376, Player: 'Ben', X: -1 },
  ]);
});

test.each<[string, string | Uint8Array]>([
  ['semicolons and decimal commas', 'Event;Start [s];Player;X\r\nPass;1,24;Roy, Zoé;0,45\r\nShot;1.276,376;Ben;-1\r\n'],
  ['tabs in UTF-16', Buffer.from(`\uFEFF${CLEAN.replace(/,(?! )/g, '\t')}`, 'utf16le')],
  ['Windows-1252 with CR', Buffer.from(CLEAN.replaceAll('\n', '\r'), 'latin1')],
  ['a title and empty rows', `sep=,\nDerby, 2026,,\nName:,Ana\n\n${CLEAN.replace('\nShot', '\n,,,\nShot')}\n`],
  [
    'a Markdown table',
    '| Event | Start [s] | Player | X |\n|---|--:|:-:|-|\n| Pass | 1.24 | Roy, Zoé | 0.45 |\n| Shot | 1276.376 | Ben | -1 |',
  ],
  ['stray spaces', CLEAN.replace(/,(?! )/g, ' , ')],
  ['a row of units and a total', `${CLEAN.replace(' [s]', '').replace('\n', '\n,s,,\n')}Total,1277.616,,\n`],
  [
    'a sheet',
    workbook(
      `<row>${text('Event', 'Start [s]', 'Player', 'X')}</row>
      <row><c t="s"><v>0</v></c><c><v>1.2400000000000002</v></c>${text('Roy, Zoé')}<c><v>0.45</v></c></row>
      <row r="9">${text('Shot')}<c><v>1276.376</v></c>${text('Ben')}<c r="D9"><v>-1</v></c></row>`,
      { 'xl/sharedStrings.xml': '<sst><si><r><t>Pa</t></r><r><t>ss</t></r></si></sst>' },
    ),
  ],
])('%s: the same as the clean file', (_name, content) => {
  expect(toOsl('m.csv', content)).toEqual(toOsl('m.csv', CLEAN));
});

test.each<[string, string, number, ...string[]]>([
  [' POSITION_MS ', '1240', 1240],
  ['timeMs', '"1,240"', 1240],
  ['Time', '1.0005', 1001],
  ['Time', '12:04.36', 724_360],
  ['Time', '"1:02:04,5"', 3_724_500],
  ['Time', '1m 30s', 90_000],
  ['Time (min)', '1.5', 90_000],
  ['Frame (25 fps)', '31', 1240],
  ['Frame', '30', 1001, 'fps=30000/1001'],
  ['Timecode', '00:00:01:06', 1240, 'fps=25'],
  ['Timecode', '00:01:00;02', 60_060, 'fps=30000/1001'],
  ['When', '90', 90, 'position_ms=when'],
  ['When', '90', 90_000, 'time=#2', 'unit=seconds'],
])('%s of %s', (header, cell, ms, ...map) => {
  expect(timesOf(`label,${header}\nPass,${cell}`, ...map)).toEqual([ms]);
});

test.each<[string, object, ...string[]]>([
  ['label,minute,second\nPass,1,5', { position_ms: 65_000, minute: 1, second: 5 }],
  ['label;h;min;sec\nPass;1;0;2,5', { position_ms: 3_602_500 }],
  ['label,Start min,Start sec,End min,End sec\nPass,1,59,2,3', { position_ms: 119_000, end_ms: 123_000 }],
  ['label,minute,seconds\nPass,2,65', { position_ms: 65_000 }],
  ['label,minutes,seconds\nPass,0.5,30', { position_ms: 30_000 }],
  ['label,timestamp,minute,second\nPass,0:03,45,3', { position_ms: 3000 }],
  ['label,minute,second\nPass,1,5', { position_ms: 5000 }, 'time=second'],
])('minutes and seconds in columns of their own (%#)', (table, event, ...map) => {
  const { events } = toOsl('m.csv', table, { map }).data[0];
  expect(events).toMatchObject([event]);
  expect(toOsl('m.csv', throughOsl('csv', 'm.csv', table, { map }).text, { map }).data[0].events).toMatchObject([
    event,
  ]);
});

test.each(['1.276,376', '1 276,376', '1,276.376'])('%s, typed as text in a sheet, is one number', (cell) => {
  expect(timesOf(workbook(`<row>${text('label', 'seconds')}</row><row>${text('Pass', cell)}</row>`))).toEqual([
    1_276_376,
  ]);
});

test('Excel’s own times are read as they were typed', () => {
  const styles = '<s><cellXfs><xf numFmtId="0"/><xf numFmtId="47"/><xf numFmtId="20"/></cellXfs></s>';
  const row = (style: number, seconds: number) =>
    `<row>${text('Pass')}<c s="${style}"><v>${seconds / 86_400}</v></c></row>`;
  const book = workbook(`<row>${text('label', 'time')}</row>${row(1, 62.5)}${row(2, 45_000)}`, {
    'xl/styles.xml': styles,
  });
  expect(timesOf(book)).toEqual([62_500, 750_000]);
  expect(warnings('m.xlsx', book)).toEqual([expect.stringContaining('sheet "Notes": is not read')]);
});

test.each([
  ['label,time\nPass,90', 'could be seconds, milliseconds or frames; add --map unit=s or --map unit=ms'],
  ['label,frame\nPass,90', 'add --map fps=25'],
  [
    'event,action,ms\na,b,1',
    '"event" and "action" could each be the label; add --map label=event or --map label=action',
  ],
  ['what,ms\nPass,1', '(the columns are "what", "ms"); add --map label=COLUMN'],
  ['Pass,1.5\nShot,2.5', '(the columns are "#1", "#2")'],
  ['label,seconds\nPass,"1,240"', 'add --map decimal=point or --map decimal=comma'],
  ['label,ms\nPass,1\n"Shot,2\nFoul,3', 'line 3: a quoted cell is not closed'],
])('what is ambiguous is asked (%#)', (content, message) => {
  expect(() => read('m.csv', content)).toThrow(message);
});

test('a workbook that unpacks beyond the limit is refused', () => {
  const limits = { ...DEFAULT_LIMITS, fileBytes: 50_000 };
  expect(() => read('m.xlsx', workbook(' '.repeat(1_000_000)), { limits })).toThrow('unpacked: over the limit');
  expect(() => read('m.xlsx', workbook('').slice(0, 300))).toThrow('a damaged or encrypted zip');
});

test('flawed rows and lookalike labels are warned about', () => {
  expect(warnings('m.csv', 'label,start_s,end_s\nPass,soon,\nPASS,2,1\n,3,')).toEqual([
    expect.stringContaining('line 2: "soon" is not a time'),
    'line 3: ends at 1, before its start at 2',
    'line 4: has no label',
    expect.stringContaining('"Pass" and "PASS" are two labels'),
  ]);
});

test('an event that ends before it starts is flagged', () => {
  const { project: records, samples } = read('m.csv', 'label,start_s,end_s\nPass,2,1\nPass,2,2');
  expect(samples[0].records.flatMap((record) => flawsOf(record, new Taxonomy(records)))).toEqual([
    { message: 'Its end, 1000, is unreadable or before its start' },
  ]);
});

describe('export', () => {
  test.each([
    CLEAN,
    'label,start_s,end_s\nPass,soon,\nShot,2.00049,1\n,3,NaN\nFoul,,4\n',
    'Clip id,Code,Time,Duration,,n,n\nb,Pass,00:00:09,1.50,x,007,1.0\na,Shot,00:02.000,,,,\nb,Pass,00:01.000,2,,,\n',
    'label,start_s,duration_s\nPass,1.50,2s\nShot,0:33,1\n',
    'video,start_ms,end_ms,Caption\na.mp4,0,900,"two\nlines"\n',
  ])('a table comes back from OSL cell for cell (%#)', (table) => {
    const { text: written, losses } = throughOsl('csv', 'm.csv', table);
    expect([written.replaceAll('\r\n', '\n').replace('\uFEFF', ''), losses]).toEqual([table, {}]);
  });

  test('a project’s events, classifications and captions come back from a table', () => {
    const sample = {
      id: 'a',
      inputs: [{ type: 'video', path: 'v/a.mp4' }],
      labels: { foul: { label: 'yes' }, tags: { labels: ['x', 'y'] } },
      events: [{ head: 'play', label: 'pass', position_ms: 5, end_ms: 9, confidence_score: 0.5, team: 'home' }],
      captions: [{ lang: 'en', text: 'Whole' }],
      dense_captions: [{ position_ms: 7, lang: 'en', text: '- Now' }],
    };
    const { text: table, losses } = fromOsl(
      project({ ...sample, answers: [{ question: 'Q', answers: ['A'] }] }),
      'csv',
    );
    expect(toOsl('any.csv', table).data).toEqual([sample]);
    expect(losses).toEqual({ 'questions with their answers': 1 });
  });

  test('a time from another table is written in its column’s unit', () => {
    const { data } = toOsl('m.csv', 'label,start,end\nShot,0:33,0:35');
    expect(fromOsl({ data }, 'csv').text).toContain(',Shot,33000,35000\r\n');
    expect(fromOsl({ ...toOsl('m.csv', 'label,start_s,end_s\nShot,1,2'), data }, 'csv').text).toContain(
      'Shot,33,35\r\n',
    );
  });

  test('no cell starts a formula, and every label survives', async () => {
    const labels = (names: string[]) =>
      project({ id: '@m', events: names.map((label) => ({ head: 'h', label, position_ms: -5 })) });
    expect(
      fromOsl(labels(['=1+1', "'tis", "'=x"]), 'csv')
        .text.split('\r\n')
        .slice(1, 4),
    ).toEqual(["'@m,,h,'=1+1,-5", "'@m,,h,'tis,-5", "'@m,,h,''=x,-5"]);
    const piece = fc.constantFrom("'", '=', '+', '-', '@', '"', ',', ';', '\t', ' ', '\n', '1', 'a');
    const name = fc.array(piece, { maxLength: 5 }).map((pieces) => `${pieces.join('')}z`);
    await fc.assert(
      fc.property(fc.array(name, { minLength: 1, maxLength: 4 }), (names) => {
        const table = fromOsl(labels(names), 'csv').text;
        expect(table).not.toMatch(/,h,"?[=+\-@\s]/);
        expect(toOsl('m.csv', table).data[0].events).toEqual(labels(names).data[0].events);
      }),
      { seed: 20_261_221, numRuns: 200 },
    );
  });
});
