import { delimiter } from 'node:path';
import { EXPORT_NAMES, FORMAT_NAMES } from '@touchline/formats';
import { DEFAULT_LIMITS, LIMIT_OPTIONS, type Limits, MAX_JSON_DEPTH } from '@touchline/model';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** An option that can also be given as a `TOUCHLINE_…` variable, as every option can. */
export function option(flags: string, description: string): Option {
  const created = new Option(flags, description);
  const variable = `TOUCHLINE_${created.name().toUpperCase().replaceAll('-', '_')}`;
  // Commander takes any value at all as "on", and an empty one as a value.
  const unset = created.isBoolean() ? /^(|0|false|no|off)$/i : /^$/;
  if (unset.test(process.env[variable] ?? '')) delete process.env[variable];
  return created.env(variable);
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

/** Without a slash at the end. Its path goes into pages and cookies, so it is kept to plain characters. */
export function parsePublicUrl(text: string): string {
  const url = URL.parse(text);
  const plain = url && url.href === url.origin + url.pathname && /^(\/[\w.~-]+)*\/?$/.test(url.pathname);
  if (plain && /^https?:$/.test(url.protocol)) return url.href.replace(/\/$/, '');
  throw new InvalidArgumentError(
    'Give an address such as https://example.org/touchline, with no query and a path of letters, digits and -._~',
  );
}

export function parseOrigin(text: string): string {
  const url = URL.parse(text);
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new InvalidArgumentError('Give an address without a path, such as https://touchline.example.org.');
}

export const fromOption = (): Option =>
  option('--from <FORMAT>', 'the format of FILE, if not detected from its content').choices(FORMAT_NAMES);
export const toOption = (): Option =>
  option('--to <FORMAT>', 'the format to write').choices(EXPORT_NAMES).default('osl');
export const outputOption = (): Option =>
  option('-o, --output <PATH>', 'write to this file, zip or folder, with media paths relative to it');
export const predictionsOption = (): Option =>
  option('--predictions', 'FILE is a model’s output: "confidence" marks a prediction');
export const mediaOption = (
  description = 'a further folder to find videos in, for formats that number frames',
): Option =>
  option('--media <DIR>', `${description}; can be repeated`).argParser((text: string, earlier: string[] = []) => [
    ...earlier,
    ...text.split(delimiter),
  ]);
export const mapOption = (): Option =>
  option('--map <FIELD=COLUMN>', 'which column of a table holds a field, or labelset=NAME; may be repeated').argParser(
    (text: string, earlier: string[] = []) => {
      if (!text.includes('=')) throw new InvalidArgumentError('Give FIELD=COLUMN, such as label=Type.');
      // A variable has to hold them all, so commas part them too.
      return [...earlier, ...text.split(/,(?=\s*\w+=)/)];
    },
  );

const FILE_LIMITS = ['fileBytes', 'nesting', 'annotations', 'textBytes'] as const;

function limitOption(limit: keyof Limits): Option {
  const { option: name, counts } = LIMIT_OPTIONS[limit];
  const most = limit === 'nesting' ? MAX_JSON_DEPTH : 2 ** 31 - 1;
  return option(`--${name} <N>`, `the most ${counts}`)
    .default(DEFAULT_LIMITS[limit])
    .argParser(wholeNumber(1, most))
    .helpGroup('Limits:');
}

/** Adds the limits on reading a file, and any others named, as options. */
export function withLimits(command: Command, ...others: (keyof Limits)[]): Command {
  for (const limit of [...FILE_LIMITS, ...others]) command.addOption(limitOption(limit));
  return command;
}

export function limitsOf(command: Command): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const limit of [...FILE_LIMITS, 'messageBytes', 'signInAttempts', 'messagesPerSecond'] as const) {
    limits[limit] = command.getOptionValue(limitOption(limit).attributeName()) ?? limits[limit];
  }
  return limits;
}
