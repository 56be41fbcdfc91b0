import type { Command } from 'commander';
import { expect, test } from 'vitest';
import { createProgram } from './program.ts';

const INTRO = `# The touchline command

<!-- Generated from the code. To update it: vitest run apps/cli -u -->

After \`npm start\`, \`npm run build\` or \`npm test\`, \`node bin/touchline.mjs\` is \`touchline\`. Every option is also a variable:
\`--snapshot-every\` is \`TOUCHLINE_SNAPSHOT_EVERY\`. Commands that read a dataset also take the [limits](running.md#limits).
Those with \`--data\` also take the [options for PostgreSQL and S3-compatible storage](cluster.md#options).

Results go to standard output; progress, warnings and errors to standard error. The exit code is 0 for success, 1 for a bad
input or a failed job, and 2 for a wrong call.
`;

const sentence = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

function sections(command: Command, prefix: string): string[] {
  if (command.commands.length > 0)
    return command.commands.flatMap((child) => sections(child, `${prefix}${command.name()} `));
  const rows = [
    ...command.registeredArguments.map(
      (one) => `| \`${one.name()}\` | ${sentence(one.description)} | ${one.required ? 'required' : ''} |`,
    ),
    ...command.options
      .filter(({ helpGroupHeading }) => !helpGroupHeading)
      .map((one) => {
        const choices = one.argChoices ? `: ${one.argChoices.join(', ')}` : '';
        return `| \`${one.flags}\` | ${sentence(one.description)}${choices} | ${one.mandatory ? 'required' : (one.defaultValueDescription ?? one.defaultValue ?? '')} |`;
      }),
  ];
  return [
    `## ${prefix}${command.name()}\n\n${sentence(command.description())}.\n\n| | Meaning | Default |\n|---|---|---|\n${rows.join('\n')}\n`,
  ];
}

test('docs/cli.md describes the commands as they are', async () => {
  await expect([INTRO, ...sections(createProgram(), '')].join('\n')).toMatchFileSnapshot('../../../docs/cli.md');
});
