import {
  addLink,
  addOslEvent,
  addOslObject,
  drawOslShape,
  removeAnnotations,
  sampleRecords,
  taxonomyOfTable,
  type UndoResult,
  updateOslEvent,
  updateOslObject,
} from '@touchline/document';
import { sampleAsOslValue } from '@touchline/formats';
import { type Taxonomy, UserError } from '@touchline/model';
import type { DocumentHandle } from '../session.ts';
import { ScriptPlayhead } from './playhead.ts';
import type { LiveSample, OslSample } from './public.d.mts';

function tookEffect(result: UndoResult | undefined): boolean {
  return result !== undefined && result.overwritten.length === 0;
}

export function liveSample(
  name: string,
  project: DocumentHandle,
  sample: DocumentHandle,
  isClosed: () => boolean,
): Omit<LiveSample, 'afterRestore'> {
  const { table, editor } = sample.document;
  const taxonomy = (): Taxonomy => taxonomyOfTable(project.document.table);
  const listeners = new Set<() => void>();
  let left = false;
  const open = (): typeof editor => {
    if (left || isClosed()) throw new UserError('invalid', `${name} has been closed; open it again to edit it`);
    if (sample.document.restoredAs !== undefined)
      throw new UserError(
        'conflict',
        `${name} was restored from a backup; go on with afterRestore('apply') or 'discard'`,
      );
    return editor;
  };
  const untilClosed = (...stops: (() => void)[]): (() => void) => {
    const stop = (): void => {
      for (const one of stops) one();
      listeners.delete(stop);
    };
    listeners.add(stop);
    return stop;
  };
  const playhead = new ScriptPlayhead(sample.document.peers);
  untilClosed(() => playhead.close());
  return {
    toOsl: (options) =>
      sampleAsOslValue({ name, records: sampleRecords(table) }, taxonomy(), { ids: options?.ids }) as OslSample,
    onChange: (listener) =>
      untilClosed(
        table.onChange(() => listener()),
        project.document.table.onChange(() => listener()),
      ),
    onWarning: (listener) => untilClosed(sample.document.warned.on(listener)),
    onRestore(listener) {
      const stop = untilClosed(
        sample.document.changed.on(() => {
          if (sample.document.restoredAs === undefined) return;
          stop();
          listener();
        }),
      );
      return stop;
    },
    addEvent: (event) => addOslEvent(open(), taxonomy(), event),
    updateEvent: (id, patch) => updateOslEvent(open(), taxonomy(), id, patch),
    addObject: (category, shape) => addOslObject(open(), taxonomy().categories, category, shape),
    drawShape: (id, shape) => drawOslShape(open(), taxonomy().categories, id, shape),
    updateObject: (id, patch) => updateOslObject(open(), taxonomy().categories, id, patch),
    addLink: (from, to) => addLink(open(), taxonomy().categories, from, to),
    remove: (id) => removeAnnotations(open(), [id]),
    undo: () => tookEffect(open().undo()),
    redo: () => tookEffect(open().redo()),
    setPlayhead(position_ms, rate) {
      open();
      playhead.set(position_ms, rate);
    },
    saved: () => sample.document.saved(),
    close() {
      left = true;
      for (const stop of listeners) stop();
      sample.release();
      project.release();
    },
  };
}
