/** Which Yjs document. Built from internal ids, so that renaming a project or a sample changes nothing. */
export interface DocumentAddress {
  project: string;
  /** Absent for the project's own document, which holds the header and the taxonomy. */
  sample?: string;
  /** `main`, or one person's blind pass. */
  layer: string;
  /** 0, or a range of frames whose bulky data lives apart. */
  part: number;
  /** Changes when a backup is restored, so that returning clients do not undo the restore. */
  generation: number;
}

export const MAIN_LAYER = 'main';

export function mainAddress(project: { id: string; generation: number }, sample?: string): DocumentAddress {
  return { project: project.id, sample, layer: MAIN_LAYER, part: 0, generation: project.generation };
}

/** The sample whose entry in the list a document stands behind. A pass stands behind none. */
export function listedSample({ sample, layer }: DocumentAddress): string | undefined {
  return layer === MAIN_LAYER ? sample : undefined;
}

export function documentName({ project, sample, layer, part, generation }: DocumentAddress): string {
  return `${project}/${sample ?? '-'}/${layer}/${part}/${generation}`;
}

export function parseDocumentName(name: string): DocumentAddress | undefined {
  const match = /^(\w+)\/(\w+|-)\/(\w+)\/(0|[1-9]\d{0,8})\/([1-9]\d{0,8})$/.exec(name);
  const [, project, sample, layer, part, generation] = match ?? [];
  if (project === undefined || layer === undefined) return undefined;
  return {
    project,
    sample: sample === '-' ? undefined : sample,
    layer,
    part: Number(part),
    generation: Number(generation),
  };
}
