export const workflow = `
  -- A sample without a row is still to do. Like "sample_labels" it goes by position, which the list's index holds.
  -- "changed_seq" is the "seq" of its last change of stage; "approver" is whoever approved it last.
  create table stages (
    project_id text not null, position integer not null, stage text not null, changed_seq bigint not null,
    approver text references "user", primary key (project_id, position),
    foreign key (project_id, position) references samples (project_id, position) on delete cascade on update cascade);
  create index samples_by_stage on stages (project_id, stage, position);
  create index reopened_samples on stages (project_id, changed_seq) where stage = 'in_review' and approver is not null;

  -- "seq" is a value of the project's head, so these sort among the updates. "note" is JSON.
  create table stage_changes (
    sample_id text not null references samples on delete cascade, seq bigint not null,
    project_id text not null references projects on delete cascade, previous text not null, stage text not null,
    cause text not null, author text references "user", note text, created_at text not null,
    primary key (sample_id, seq));
  create index stage_changes_in_time on stage_changes (project_id, created_at);

  -- Who has edited a sample's main layer, how often and how lately. "author" is empty for the operator.
  create table sample_edits (
    project_id text not null, position integer not null, author text not null, edits integer not null,
    last_seq bigint not null, primary key (project_id, position, author),
    foreign key (project_id, position) references samples (project_id, position) on delete cascade on update cascade);
  create index samples_by_editor on sample_edits (project_id, author, position, edits);

  -- One person's part of a sample. "time" is JSON, like an annotation's; "head" is a head's id; "place" orders them.
  create table shares (
    id text primary key, project_id text not null, position integer not null, place integer not null,
    user_id text not null references "user", time text, head text, done_at text,
    foreign key (project_id, position) references samples (project_id, position) on delete cascade on update cascade);
  create index shares_of_sample on shares (project_id, position, place);
  create index shares_of_person on shares (project_id, user_id, position);

  -- "seen" is the annotation's fingerprint when it was judged.
  create table verdicts (
    sample_id text not null references samples on delete cascade, annotation text not null, verdict text not null,
    seen text not null, author text not null references "user", created_at text not null,
    primary key (sample_id, annotation));

  -- How many of the sample's annotations hold the label. Null in older rows, until they are counted.
  alter table sample_labels add column uses integer;

  insert into sample_edits (project_id, position, author, edits, last_seq)
    select samples.project_id, samples.position, coalesce(updates.author, ''), count(*), max(updates.seq)
    from updates join documents on documents.name = updates.document join samples on samples.id = documents.sample_id
    where documents.name like '%/main/%'
    group by samples.project_id, samples.position, coalesce(updates.author, '');

  insert into stage_changes (sample_id, seq, project_id, previous, stage, cause, author, created_at)
    select firsts.sample_id, updates.seq, updates.project_id, 'todo', 'in_progress', 'edit', updates.author,
      updates.created_at
    from (
      select documents.sample_id, documents.project_id, min(updates.seq) as seq
      from updates join documents on documents.name = updates.document
      where updates.author is not null and documents.sample_id is not null and documents.name like '%/main/%'
      group by documents.sample_id, documents.project_id) as firsts
    join updates on updates.project_id = firsts.project_id and updates.seq = firsts.seq;

  insert into stages (project_id, position, stage, changed_seq)
    select samples.project_id, samples.position, 'in_progress', stage_changes.seq
    from stage_changes join samples on samples.id = stage_changes.sample_id;
`;
