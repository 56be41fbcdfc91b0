import { expect, test } from 'vitest';
import { toOsl, warnings } from '../hub/trial.fixture.ts';

test('videos with a flat list of labels', () => {
  const annotations = [{ label: 'Goal', position: '1240', team: 'home' }];
  const videos = [{ path_video: 'g\\1.mkv', path_features: 'g/1.npy', annotations }];
  expect(toOsl('f.json', { version: 1, labels: ['Foul', 'Goal'], videos })).toMatchObject({
    version: 1,
    labels: { action: { labels: ['Foul', 'Goal'] } },
    data: [
      {
        id: 'g/1',
        inputs: [
          { type: 'video', path: 'g/1.mkv' },
          { type: 'features', path: 'g/1.npy' },
        ],
        events: [{ head: 'action', label: 'Goal', position_ms: 1240, team: 'home' }],
      },
    ],
  });
});

test('events that count frames are timed by their video’s rate, and have no time without one', () => {
  const events = [{ frame: 2, label: 'PASS', comment: 'away' }];
  const file = [
    { video: 'a', fps: 25 / 12, num_frames: 9, events },
    { video: 'b', events },
  ];
  const [timed, untimed] = toOsl('f.json', file).data;
  expect(timed).toMatchObject({ num_frames: 9, events: [{ position_ms: 960, comment: 'away' }] });
  expect(untimed.events).toEqual([{ head: 'action', ...events[0] }]);
  expect(warnings('f.json', file)).toEqual(['[1].events[0]: counts frames, but its video has no "fps"']);
});
