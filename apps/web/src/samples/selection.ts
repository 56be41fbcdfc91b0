import { MAX_BATCH, type SampleEntry, type SampleFilter } from '@touchline/model';
import { useRef, useState } from 'react';
import { toast } from 'sonner';
import { attempt } from '../ui/index.ts';
import type { OpenProject } from '../workspace/open-project.ts';

/** The samples that are ticked in the list. They stay ticked through a search, so a selection can be gathered. */
export interface Selection {
  samples: ReadonlyMap<string, SampleEntry>;
  /** The list's cut at the first tick. What others edit after it has not been reviewed. */
  cut: number | undefined;
  /** With `extend`, ticks every row from the one ticked last to this one. */
  toggle(sample: SampleEntry, index: number, extend: boolean): void;
  selectAll(): void;
  clear(): void;
}

export function useSelection(project: OpenProject, filter: SampleFilter, listCut: number | undefined): Selection {
  const [cut, setCut] = useState<number>();
  const [samples, setSamples] = useState<Selection['samples']>(new Map());
  const last = useRef<{ index: number; list: string }>(undefined);
  const list = JSON.stringify(filter);

  const add = (entries: readonly SampleEntry[], wanted = entries.length): void => {
    if (wanted > MAX_BATCH || new Set([...samples.keys(), ...entries.map(({ key }) => key)]).size > MAX_BATCH) {
      toast(`At most ${MAX_BATCH.toLocaleString('en')} samples are selected at a time`, { id: 'selection' });
    }
    if (samples.size === 0) setCut(listCut);
    const added = entries.map((entry) => [entry.key, entry] as const);
    setSamples((before) => new Map([...new Map([...before, ...added])].slice(0, MAX_BATCH)));
  };
  // Rows that were scrolled past have never been fetched.
  const addRows = async (offset: number, length: number): Promise<void> => {
    const page = await project.api.samples(project.name, { ...filter, offset, limit: Math.min(length, MAX_BATCH) });
    add(page.samples, Math.min(length, page.total - offset));
  };
  return {
    samples,
    cut,
    toggle(sample, index, extend) {
      const from = extend && last.current?.list === list && samples.size > 0 ? last.current.index : undefined;
      last.current = { index, list };
      if (from !== undefined) attempt(() => addRows(Math.min(from, index), Math.abs(from - index) + 1));
      else if (samples.has(sample.key)) setSamples(new Map([...samples].filter(([key]) => key !== sample.key)));
      else add([sample]);
    },
    selectAll: () => attempt(() => addRows(0, Number.POSITIVE_INFINITY)),
    clear: () => setSamples(new Map()),
  };
}
