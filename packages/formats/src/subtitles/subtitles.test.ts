import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromOsl, project, throughOsl, toOsl, warnings } from '../hub/trial.fixture.ts';

const VTT = `WEBVTT Derby
Language: fr

STYLE
::cue { color: red }

intro
01:00:05.000 --> 01:00:07.250 align:start
<v Ana>But &amp; <i>tir</i>
deux

NOTE check this

00:00:01.000 --> 00:00:0x.000
broken

00:00:02.000 --> 00:00:03.000
1 &lt; 2

NOTE end
`;

test('cues are segment captions in plain text, and all else comes back too', () => {
  expect(toOsl('derby.vtt', VTT).data[0].dense_captions).toMatchObject([
    { start_ms: 2000, end_ms: 3000, lang: 'fr', text: '1 < 2' },
    { start_ms: 3_605_000, end_ms: 3_607_250, text: 'But & tir\ndeux' },
    { end_ms: '00:00:0x.000', text: 'broken' },
  ]);
  expect(warnings('derby.vtt', VTT)).toEqual([expect.stringContaining('line 14: "00:00:0x.000" is not a time')]);
  expect(throughOsl('vtt', 'derby.vtt', VTT)).toMatchObject({ text: VTT, losses: {} });
});

test('SRT gives what WebVTT gives, even without its blank lines', () => {
  const srt = '1\r\n00:00:01,000 --> 00:00:03,500\r\nOne\r\n2\r\n00:00:05,000-->00:00:07,000\r\nTwo\r\n';
  expect(toOsl('m.srt', srt)).toEqual(
    toOsl('m.vtt', 'WEBVTT\n\n00:01.000 --> 00:03.500\nOne\n\n00:05.000 --> 00:07.000\nTwo'),
  );
  expect(toOsl('m.en.srt', srt).data).toMatchObject([
    { id: 'm', dense_captions: [{ lang: 'en', text: 'One' }, { start_ms: 5000 }] },
  ]);
});

test('each language is a file, and what is not a caption is listed', () => {
  const dense_captions = ['en', 'fr'].map((lang) => ({ position_ms: 1000, lang, text: lang }));
  const { paths, losses } = fromOsl(project({ id: 'm', dense_captions, events: [{}, {}] }), 'vtt');
  expect(paths).toEqual(['m.en.vtt', 'm.fr.vtt']);
  expect(losses).toEqual({ events: 2, 'timed captions without an end, which get one': 2 });
});

test('any text survives as one cue', async () => {
  const piece = fc.constantFrom('\n', ' ', '-->', '<i>', '&amp;', '1', 'NOTE', '00:01.000', 'é');
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      const dense_captions = [{ start_ms: 0, end_ms: 5, text: pieces.join('') }];
      expect(toOsl('m.vtt', fromOsl(project({ id: 'm', dense_captions }), 'vtt').text).data[0].dense_captions).toEqual(
        dense_captions,
      );
    }),
    { seed: 20_261_221, numRuns: 200 },
  );
});

test('a cue before 0 goes out as it came', () => {
  const file = 'WEBVTT\n\n-00:00:01.000 --> 00:00:03.500\nEarly\n';
  expect(throughOsl('vtt', 'm.vtt', file)).toMatchObject({ text: file, losses: {} });
});

test('SRT’s tags stay, and its bare marks are escaped', () => {
  const { text } = throughOsl('vtt', 'm.srt', '1\n00:00:01,000 --> 00:00:02,000\n<i>R&D</i> 1 < 2 &amp; 3\n');
  expect(text).toContain('\n<i>R&amp;D</i> 1 &lt; 2 &amp; 3\n');
});
