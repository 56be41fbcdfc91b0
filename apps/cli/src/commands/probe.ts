import { frameCount, indexedFrames } from '@touchline/media';
import { count, formatTime } from '@touchline/model';
import { probeFile } from '@touchline/server';
import { Command } from 'commander';
import { option } from '../options.ts';
import { oneLine, print, say } from '../output.ts';

async function probe(media: string, { json }: { json?: boolean }): Promise<void> {
  const index = await probeFile(media);
  const frames = indexedFrames(index);
  const report = {
    frames: frameCount(index),
    duration_ms: Math.round(frames.end),
    last_frame_ms: frames.timeOf(frames.last),
    fps: Math.round((frameCount(index) / frames.end) * 1e6) / 1000,
    width: index.width,
    height: index.height,
    size: `${index.width}x${index.height}`,
    rotation: index.rotation,
    codec: index.codec,
    audio_codec: index.audio_codec,
    container: index.container,
  };
  if (index.warning) say(`warning: ${media}: ${index.warning}`);
  const facts = [count(report.frames, 'frame'), formatTime(report.duration_ms), `${report.fps} fps`, report.size];
  const line = oneLine(`${media}: ${facts.join(', ')}, ${report.codec} in ${report.container}`);
  await print([json ? JSON.stringify(report, null, 2) : line, '\n']);
}

export function probeCommand(): Command {
  return new Command('probe')
    .description('print a video’s frame count, duration, size and codec, from its own index')
    .argument('<MEDIA>', 'a video file or an HLS playlist')
    .addOption(option('--json', 'print them as JSON'))
    .action(probe);
}
