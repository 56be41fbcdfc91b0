/* Migrations are written for SQLite. This is what makes them mean the same in PostgreSQL. */

const TYPES: Record<string, string> = {
  // Sorted by code point, whatever the database's locale.
  text: 'text collate "C"',
  integer: 'bigint',
  blob: 'bytea',
  timestamp: 'timestamptz',
};

/** Changes the types of columns. A type follows its column's name, which may be `text` too. */
export function inPostgres(statement: string): string {
  if (!/^\s*(create|alter) table/.test(statement)) return statement;
  return statement.replace(/(?<=[\w"] )(text|integer|blob|timestamp)\b(?! text\b)/g, (type) => TYPES[type] ?? type);
}

/** What PostgreSQL needs besides, by the version that it follows. Like a migration, an entry never changes. */
export const POSTGRES_ONLY: Readonly<Record<number, string>> = {
  9: `
create function instr(text, text) returns integer language sql immutable parallel safe as 'select strpos($1, $2)';

-- An entry of a B-tree holds 2,700 bytes at most, so people's text is indexed by its hash.
drop index samples_by_name;
create unique index samples_by_name on samples (project_id, md5(name)) where deleted_at is null;
create index samples_named on samples using hash (name);
drop index samples_listed;
create index samples_listed on samples (project_id, deleted_at, position, annotations, predictions);
alter table sample_labels drop constraint sample_labels_pkey;
create unique index labels_of_sample on sample_labels (project_id, position, md5(label));
drop index samples_by_label;
drop index samples_by_head;
alter table sample_questions drop constraint sample_questions_pkey;
create unique index questions_of_sample on sample_questions (project_id, position, md5(question));
alter table anchors drop constraint anchors_pkey;
create unique index anchors_of_stream on anchors (sample_id, input, md5(path), place);
alter table media_roots drop constraint media_roots_pkey;
create unique index roots_of_project on media_roots (project_id, md5(path));
alter table verdicts drop constraint verdicts_pkey;
create unique index verdicts_of_sample on verdicts (sample_id, md5(annotation));
alter table pass_dismissals drop constraint pass_dismissals_pkey;
create unique index dismissals_of_sample on pass_dismissals (sample_id, md5(annotation));

-- Attempts to sign in, which all servers count together. One server on SQLite counts them in memory.
create table attempts (key text primary key, count integer not null, ends_at text not null);
create index attempts_by_end on attempts (ends_at);
`,
};
