// Plays along with a match, and adds each prediction as its moment comes. Those who have the sample open see the
// script's name, its playhead and its predictions.
//
//   URL=http://127.0.0.1:4680 TOKEN=... node examples/stream-predictions.mjs demo demo-match [RATE]

import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from 'touchline/client';

const [project, sample, speed = '1'] = process.argv.slice(2);
const rate = Number(speed);
if (!project || !sample || !(rate > 0 && rate <= 16)) {
  console.error('Give PROJECT SAMPLE, and a RATE above 0 and up to 16');
  process.exit(2);
}
const START_MS = 40_000;

/** Stands in for a model that watches the match: these events are synthetic. */
async function* detections() {
  for (const [n, label] of ['Pass', 'Pass', 'Shot', 'Save'].entries()) {
    await sleep(4000 / rate);
    yield { head: 'action', label, position_ms: START_MS + 4000 * (n + 1), confidence_score: (9 - n) / 10 };
  }
}

const touchline = await connect({ url: process.env.URL, token: process.env.TOKEN });
try {
  const match = await touchline.open(project, sample);
  match.onWarning(console.warn);
  match.setPlayhead(START_MS, rate);
  for await (const event of detections()) {
    match.addEvent(event);
    match.setPlayhead(event.position_ms, rate);
    console.log(`${event.label} at ${event.position_ms} ms`);
  }
  await match.saved();
} finally {
  await touchline.close();
}
