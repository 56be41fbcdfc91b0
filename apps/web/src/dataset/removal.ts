import type { SampleEntry } from '@touchline/model';
import { toast } from 'sonner';
import { attempt, count } from '../ui/index.ts';
import type { Workspace } from '../workspace/context.ts';
import type { OpenProject } from '../workspace/open-project.ts';

const UNDO_FOR_MS = 10_000;

function describe(samples: readonly SampleEntry[]): string {
  return samples[0] && samples.length === 1 ? samples[0].id : count(samples.length, 'sample');
}

export async function restoreSamples(project: OpenProject, samples: readonly SampleEntry[]): Promise<void> {
  toast.success(`Restored ${describe(await project.dataset.restore(samples))}`);
}

/** Or the last, if the list is shorter. */
export async function openSampleAt(project: OpenProject, index: number): Promise<void> {
  const { total, samples } = await project.api.samples(project.name, { offset: index, limit: 1 });
  if (samples.length === 0 && total > 0) await openSampleAt(project, total - 1);
  else project.goTo(samples[0]?.id);
}

/** If the open sample goes, the one that takes its place in the list is opened. */
export async function removeSamples({ project, entry }: Workspace, samples: readonly SampleEntry[]): Promise<void> {
  const removed = await project.dataset.remove(samples);
  toast(`Removed ${describe(removed)}`, {
    duration: UNDO_FOR_MS,
    action: { label: 'Undo', onClick: () => attempt(() => restoreSamples(project, removed)) },
  });
  if (entry && removed.some(({ key }) => key === entry.key)) await openSampleAt(project, entry.index);
}
