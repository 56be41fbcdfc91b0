import { expect, test } from 'vitest';
import { groupFiles, inputsOf, mediaAmong, samplesOfUrls } from './grouping.ts';

const files = (...names: string[]): { name: string }[] => names.map((name) => ({ name }));

test('files become a sample each, or a sample a folder, in natural order', () => {
  const given = files('a10/cam.mp4', 'a2/cam10.mp4', 'a2/cam2.mp4', 'loose.v2.mkv');
  expect(groupFiles(given, false).map(({ id }) => id)).toEqual(['a2/cam2', 'a2/cam10', 'a10/cam', 'loose.v2']);
  expect(groupFiles(given, true, 'day')).toEqual([
    { id: 'a2', files: files('a2/cam2.mp4', 'a2/cam10.mp4') },
    { id: 'a10', files: files('a10/cam.mp4') },
    { id: 'day', files: files('loose.v2.mkv') },
  ]);
});

test('hidden files and other files are passed over, and a stream is not cut into samples', () => {
  expect(mediaAmong(files('a/._1.mp4', 'a/1.mp4', 'a/notes.txt'))).toEqual(files('a/1.mp4'));
  expect(() => mediaAmong(files('notes.txt'))).toThrow('None of these');
  expect(() => mediaAmong(files('0.ts', 'index.m3u8'))).toThrow('is a stream');
});

test('addresses are kept as typed and named by their files; a bad line is named', () => {
  const [first, second] = ['https://media.invalid/1st%20half+%.mp4?key=a.b', 'http://media.invalid/'];
  expect(samplesOfUrls(` ${first}\r\n\n${second}`, false)).toEqual([
    { id: '1st half+%', inputs: [{ path: first }] },
    { id: 'media.invalid', inputs: [{ path: second }] },
  ]);
  expect(samplesOfUrls(`${first}\n${second}`, true)[0]?.inputs).toHaveLength(2);
  expect(() => samplesOfUrls(`${first}\nmatch.mp4`, false)).toThrow('Line 2');
});

test('only the pictures of one folder become a sequence', () => {
  expect(inputsOf(['a/1.jpg', 'a/2.jpg'], true)).toEqual([{ path: 'a', frames: ['1.jpg', '2.jpg'] }]);
  expect(inputsOf(['1.jpg', '2.jpg'], true)).toEqual([{ path: '.', frames: ['1.jpg', '2.jpg'] }]);
  expect(inputsOf(['a/1.jpg', 'a/2.mp4'], true)).toEqual([{ path: 'a/1.jpg' }, { path: 'a/2.mp4' }]);
  expect(inputsOf(['a/1.jpg', 'a/2.jpg'], false)).toHaveLength(2);
});
