import type { Clock, Millis, SampleRecord, Taxonomy, Time } from '@touchline/model';

/** One sample, as the checks see it. */
export interface CheckSubject {
  /** Those that are not deleted, nor part of one that is. */
  records: readonly SampleRecord[];
  taxonomy: Taxonomy;
  clock: Clock;
  /** Where there is something to see, on the sample's clock. The end is infinite while it is not known. */
  media: { start: Millis; end: Millis };
}

export interface Finding {
  record: SampleRecord;
  message: string;
  /** Where it shows, if that is not at the record's own time, as between two keyframes. */
  time?: Time;
}

/** Long work, which yields wherever a page may see to other things. */
export type Steps<T> = Generator<undefined, T>;

export interface Check {
  /** Stays the same, since scripts read it from `touchline check --json`. */
  id: string;
  title: string;
  /** A format's reader reports these itself, at their exact place in the file. */
  foundByReaders?: boolean;
  /** What it finds may well be right, as two quick passes are. It fails no `touchline check --strict`. */
  hint?: boolean;
  find(subject: CheckSubject): Finding[] | Steps<Finding[]>;
}

export interface Problem extends Finding {
  check: Check;
  position: Millis | undefined;
}

const RECORDS_IN_A_STEP = 1000;

/** A check that looks at one record at a time. */
export function eachRecord(look: (record: SampleRecord, subject: CheckSubject) => string | undefined): Check['find'] {
  return function* (subject) {
    const findings: Finding[] = [];
    let looked = 0;
    for (const record of subject.records) {
      if (++looked % RECORDS_IN_A_STEP === 0) yield;
      const message = look(record, subject);
      if (message !== undefined) findings.push({ record, message });
    }
    return findings;
  };
}
