import { type ExportFilter, plainFilter } from '@touchline/model';
import type { Command } from 'commander';
import { option } from './options.ts';

export interface FilterFlags {
  approved?: boolean;
  withoutPredictions?: boolean;
  split?: string;
}

export function withFilters(command: Command): Command {
  return command
    .addOption(option('--approved', 'only the approved samples'))
    .addOption(option('--without-predictions', 'leave out what nobody has confirmed'))
    .addOption(option('--split <NAME>', 'only samples whose "split", or "metadata.split", is this'));
}

/** Undefined when none was asked for. */
export function filterOf({ approved, withoutPredictions, split }: FilterFlags): ExportFilter | undefined {
  const filter = plainFilter({ approved, without_predictions: withoutPredictions, split });
  return Object.keys(filter).length > 0 ? filter : undefined;
}
