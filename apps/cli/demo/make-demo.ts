// Makes match.mp4 and match.json beside this file. Run it with Node 24: node apps/cli/demo/make-demo.ts
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { encode } from './encode.ts';
import { FPS, FRAMES, TOUCHES } from './play.ts';
import { drawScene, HEIGHT, WIDTH } from './scene.ts';

/** The rest of the match is left for the newcomer to tag. */
const TAGGED_UNTIL = 25 * FPS;

const dataset = {
  version: '2.0',
  date: '2026-12-21',
  dataset_name: 'Demo match',
  description: 'A synthetic minute of football, drawn and labelled by a script. Play after the first goal is untagged.',
  modalities: ['video'],
  metadata: { source: 'synthetic' },
  labels: { action: { type: 'single_label', labels: ['Pass', 'Shot', 'Goal', 'Foul', 'Corner', 'Save', 'Kick-off'] } },
  data: [
    {
      id: 'demo-match',
      inputs: [{ type: 'video', path: 'match.mp4', fps: FPS }],
      events: TOUCHES.filter(({ label, frame }) => label && frame < TAGGED_UNTIL).map(({ label, frame }) => ({
        head: 'action',
        label,
        position_ms: (frame * 1000) / FPS,
      })),
    },
  ],
};

await writeFile(join(import.meta.dirname, 'match.json'), `${JSON.stringify(dataset, null, 2)}\n`);
await encode({ width: WIDTH, height: HEIGHT, rate: String(FPS), frames: FRAMES, draw: drawScene }, [
  ...'-c:v libx264 -preset medium -tune animation -crf 27 -g 100 -pix_fmt yuv420p -movflags +faststart'.split(' '),
  join(import.meta.dirname, 'match.mp4'),
]);
