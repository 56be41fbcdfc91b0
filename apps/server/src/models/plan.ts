import { oslLabels, readProject, readSample } from '@touchline/datasets';
import {
  clockOf,
  type Input,
  isUrl,
  liveRecords,
  type ModelInfo,
  quote,
  type RunRequest,
  Taxonomy,
  UserError,
} from '@touchline/model';
import type { ProjectRow } from '@touchline/store';
import { type FoundFile, locate, type Places } from '../media/locate.ts';
import { placesOf } from '../media/places.ts';
import type { Services } from '../services.ts';
import type { Line } from './line.ts';
import { modelsFor } from './protocol.ts';

/** What a run sends. */
export interface Plan {
  sampleName: string;
  schema: ReturnType<typeof oslLabels>;
  /** With times in the first file's own time: the service knows nothing of trims and other views. */
  parameters: RunRequest['parameters'];
  /** Where that file's time 0 stands on the sample's clock. */
  offset: number;
  inputs: { type: string; file: FoundFile }[];
}

function invalid(message: string): UserError {
  return new UserError('invalid', message);
}

async function modelOf(line: Line, { model_id, task }: RunRequest): Promise<ModelInfo> {
  const model = (await modelsFor(line, task)).find(({ id }) => id === model_id);
  if (!model) throw invalid(`model_id: the service has no model ${quote(model_id)} for ${task}`);
  if (!model.available)
    throw new UserError('conflict', `${quote(model.display_name)} is not available now; choose another`);
  return model;
}

function checkParameters({ task, parameters }: RunRequest, model: ModelInfo, schema: Plan['schema']): void {
  const { head, start_ms, end_ms, question } = parameters;
  if (head !== undefined && !Object.hasOwn(schema, head))
    throw invalid(`head: the taxonomy has no head ${quote(head)}`);
  if (task === 'question_answer' && question === undefined) throw invalid('question: is missing; type what to ask');
  if ((start_ms ?? end_ms) !== undefined && !model.supports_time_range) {
    throw invalid(`${quote(model.display_name)} takes no time range; run it on the whole sample`);
  }
  if (end_ms !== undefined && end_ms <= (start_ms ?? 0)) throw invalid('The range must end after it starts');
}

async function fileOf(places: Places, { path = '' }: Input): Promise<FoundFile> {
  if (isUrl(path) || /\.m3u8$/i.test(path)) {
    throw invalid(`${quote(path)} is a URL or a stream; only a file on the server can be sent to a model`);
  }
  const found = await locate(places, path);
  if (found.file) return found.file;
  throw new UserError('not-found', `${quote(path)} cannot be sent. ${found.message}`);
}

/** Checks that a run can be made, and works out what it sends. */
export async function planRun(
  needs: Pick<Services, 'store' | 'config'>,
  line: Line,
  project: ProjectRow,
  sampleId: string,
  request: RunRequest,
): Promise<Plan> {
  const model = await modelOf(line, request);
  const { sample, schema } = await needs.store.read(async (db) => ({
    sample: await readSample(db, project, sampleId),
    schema: oslLabels(new Taxonomy(await readProject(db, project))),
  }));
  checkParameters(request, model, schema);
  const types = model.accepted_input_types;
  const inputs = liveRecords(sample.records, 'input').filter(
    ({ type = '' }) => types.length === 0 || types.includes(type),
  );
  const [first] = inputs;
  if (!first)
    throw invalid(`The sample has no input that ${quote(model.display_name)} takes (${types.join(', ') || 'any'})`);

  const offset = clockOf(sample.records).offset(first.id);
  const inFile = (position: number | undefined, trim: number | undefined): number | undefined => {
    if (!model.supports_time_range) return undefined;
    return position === undefined ? trim : Math.max(0, Math.round(position - offset));
  };
  const { head, labels, start_ms, end_ms } = request.parameters;
  const parameters = {
    ...request.parameters,
    labels: labels ?? (head === undefined ? undefined : schema[head]?.labels),
    start_ms: inFile(start_ms, first.trimStart),
    end_ms: inFile(end_ms, first.trimEnd),
  };
  const places = await placesOf(needs, project);
  const files = await Promise.all(
    inputs.map(async (input) => ({ type: input.type ?? 'video', file: await fileOf(places, input) })),
  );
  return { sampleName: sample.name, schema, parameters, offset, inputs: files };
}
