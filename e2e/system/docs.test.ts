import { execFileSync } from 'node:child_process';
import { existsSync, globSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { newSite } from '../support/match.ts';
import { ROOT } from '../support/server.ts';

const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');
const blocks = (page: string, language: string) =>
  Array.from(read(page).matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm')), ([, code]) => code);

test('the examples for scripts work as they are written, with the built SDK, on the Node that npm runs on', async () => {
  const site = await newSite().serve();
  const node = process.env.npm_node_execpath ?? process.execPath;
  const env = { ...process.env, ...(await site.variables()), URL: site.url };
  const shell = (script: string) =>
    execFileSync('sh', ['-ec', script], { cwd: ROOT, env, encoding: 'utf8', stdio: 'pipe' });
  const [makeToken, post, batch] = blocks('docs/api.md', 'sh');
  env.TOKEN = shell(makeToken).trim();

  mkdirSync(join(site.folder, 'node_modules'));
  symlinkSync(ROOT, join(site.folder, 'node_modules/touchline'));
  const script = site.file('example.mjs', blocks('docs/api.md', 'js')[0]);
  expect(execFileSync(node, [script], { env, encoding: 'utf8', timeout: 60_000 })).toMatch(/^\d+ events/);
  expect(JSON.parse(shell(post))).toEqual({ id: expect.any(String) });
  expect(JSON.parse(shell(batch))).toEqual({ ids: [expect.any(String), expect.any(String)], warnings: [] });
  expect((await site.export('demo')).data[0].events).toEqual(
    expect.arrayContaining([
      { head: 'action', label: 'Shot', position_ms: 4400, confidence_score: 0.8 },
      { head: 'action', label: 'Pass', position_ms: 1240, team: 'home' },
    ]),
  );
});

test('the README’s commands work on the OSL page’s example', async () => {
  const site = newSite();
  site.file('dataset.json', blocks('docs/osl.md', 'json')[0]);
  const commands = Array.from(read('README.md').matchAll(/^node bin\/touchline\.mjs ([^#\n]+)/gm), ([, args]) =>
    args.trim().split(' '),
  );
  expect(commands.length).toBeGreaterThan(2);
  for (const args of commands)
    expect(await site.run(...args)).toMatchObject({
      code: 0,
      stderr: expect.not.stringMatching(/warning: (?!not kept in this format)/),
    });
});

test('links between pages lead somewhere', () => {
  const links = globSync(['*.md', 'docs/*.md'], { cwd: ROOT }).flatMap((page) =>
    Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]+)/g), ([, target]) => join(dirname(page), target)),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
});
