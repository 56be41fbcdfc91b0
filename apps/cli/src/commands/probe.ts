import { frameCount, indexedFrames } from '@touchline/media';
import { count, formatTime, isCloudFile } from '@touchline/model';
import { probeCloud, probeFile } from '@touchline/server/probe';
import { Command } from 'commander';
import { option } from '../options.ts';
import { oneLine, print, say } from '../output.ts';

async function describeCloud(media: string, json: boolean | undefined): Promise<void> {
  const { format, count: points, positions, intensity, warning } = await probeCloud(media);
  const ends = (pick: (a: number, b: number) => number, from: number): number[] => {
    const found = [from, from, from];
    for (const [at, value] of positions.entries())
      if (Number.isFinite(value)) found[at % 3] = pick(found[at % 3] ?? from, value);
    return found;
  };
  const [min, max] = [ends(Math.min, Infinity), ends(Math.max, -Infinity)];
  const bounds = min.every(Number.isFinite) ? { min, max } : undefined;
  if (warning) say(`warning: ${media}: ${warning}`);
  const extent = bounds && `${max.map((end, axis) => (end - (min[axis] ?? 0)).toFixed(1)).join(' × ')} m`;
  const facts = [count(points, 'point'), extent, intensity && 'with intensity', format].filter(Boolean);
  const report = { points, ...bounds, intensity: intensity !== undefined, format };
  await print([json ? JSON.stringify(report, null, 2) : oneLine(`${media}: ${facts.join(', ')}`), '\n']);
}

async function probe(media: string, { json }: { json?: boolean }): Promise<void> {
  if (isCloudFile(media)) return describeCloud(media, json);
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
    .description(
      'print a video’s frame count, duration, size and codec, from its own index, or a cloud’s points and extent',
    )
    .argument('<MEDIA>', 'a video file, an HLS playlist or a point cloud')
    .addOption(option('--json', 'print them as JSON'))
    .action(probe);
}
