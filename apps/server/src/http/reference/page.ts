import { html, raw } from 'hono/html';
import * as z from 'zod';
import { API_PREFIX, type OpenApiDocument } from '../openapi.ts';
import { remarkOf, Schema, schemaText } from './schema-text.ts';
import { STYLE } from './style.ts';

type Markup = ReturnType<typeof html>;

const Content = z.object({ content: z.record(z.string(), z.object({ schema: Schema.optional() })).default({}) });
const Parameter = z.object({ name: z.string(), in: z.string(), required: z.boolean().optional(), schema: Schema });
const Operation = z.object({
  operationId: z.string(),
  summary: z.string(),
  description: z.string(),
  tags: z.tuple([z.string()]),
  parameters: z.array(Parameter).default([]),
  requestBody: Content.optional(),
  responses: z.record(z.string(), Content),
});
type Operation = z.infer<typeof Operation> & { method: string; path: string };

function contentSection(title: string, { content }: z.infer<typeof Content>): Markup {
  const [type, { schema } = { schema: undefined }] = Object.entries(content)[0] ?? [];
  return html`<h3>${title}${type ? `, ${type}` : ', empty'}</h3>${schema && html`<pre>${schemaText(schema)}</pre>`}`;
}

function parameterRow({ name, in: place, required, schema }: z.infer<typeof Parameter>): Markup {
  return html`<tr><th scope="row"><code>${name}${required ? '' : '?'}</code></th><td>${place}</td>
    <td><code>${schemaText(schema)}</code></td><td>${remarkOf(schema)}</td></tr>`;
}

function operationSection(operation: Operation): Markup {
  const { operationId, method, path, summary, description, requestBody, responses } = operation;
  const parameters = operation.parameters.filter((parameter) => parameter.in !== 'path');
  const replies = Object.entries(responses).filter(([status]) => status !== 'default');
  return html`<details id="${operationId}">
    <summary><code><b>${method.toUpperCase()}</b> ${path}</code> <span>${summary}</span></summary>
    <p>${description}</p>
    ${parameters.length > 0 && html`<h3>Parameters</h3><table>${parameters.map(parameterRow)}</table>`}
    ${requestBody && contentSection('Body', requestBody)}
    ${replies.map(([status, reply]) => contentSection(`Reply ${status}`, reply))}
  </details>`;
}

/** The OpenAPI document as a page to read. It has no script, and loads nothing. */
export async function referencePage({ info, paths }: OpenApiDocument): Promise<string> {
  const operations = Object.entries(z.record(z.string(), z.record(z.string(), Operation)).parse(paths)).flatMap(
    ([path, methods]) =>
      Object.entries(methods).map(([method, one]) => ({ ...one, method, path: path.slice(API_PREFIX.length) })),
  );
  const topics = [...Map.groupBy(operations, ({ tags }) => tags[0])].sort(([a], [b]) => a.localeCompare(b, 'en'));
  const page = await html`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta name="viewport" content="width=device-width"><title>Touchline REST reference</title>
    <style>${raw(STYLE)}</style></head><body>
    <nav aria-label="Topics">${topics.map(([topic]) => html`<a href="#${topic}">${topic}</a>`)}</nav>
    <main><h1>Touchline ${info.version}: REST reference</h1>
    <p>Paths are under <code>${API_PREFIX}</code>. Send <code>Authorization: Bearer TOKEN</code>. Errors are
    <code>application/problem+json</code>, with the cause in <code>detail</code>. A <code>?</code> marks what may be left
    out. This page is made from <a href="openapi.json">openapi.json</a>.</p>
    ${topics.map(([topic, own]) => html`<h2 id="${topic}">${topic}</h2>${own.map(operationSection)}`)}
    </main></body></html>`;
  return page.toString();
}
