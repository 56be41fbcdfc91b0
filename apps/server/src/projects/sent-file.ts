import type { SentFile } from '@touchline/datasets';
import { limitError } from '@touchline/model';
import * as z from 'zod';
import type { Call } from '../http/route.ts';

export const FileQuery = z.object({
  file: z.string().max(255).default('The file').describe('Its name, for messages and for a sample that has no other'),
  from: z.string().optional().describe('Its format, if not detected from its content'),
  map: z.string().optional().describe('FIELD=COLUMN, for a table. May be repeated'),
});

/** The dataset file, or zip of a dataset's folder, that is the body of a request. */
export async function sentFile({ c, services, query }: Call<z.infer<typeof FileQuery>, unknown>): Promise<SentFile> {
  const { limits } = services.config;
  if (Number(c.req.header('content-length')) > limits.fileBytes) throw limitError(query.file, 'fileBytes', limits);
  const chunks: Blob[] = [];
  let bytes = 0;
  for await (const chunk of c.req.raw.body ?? []) {
    bytes += chunk.length;
    if (bytes > limits.fileBytes) throw limitError(query.file, 'fileBytes', limits);
    chunks.push(new Blob([chunk]));
  }
  return { name: query.file, content: new Blob(chunks), limits, from: query.from, map: c.req.queries('map') };
}
