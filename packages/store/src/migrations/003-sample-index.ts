export const sampleIndex = `
  create unique index samples_by_position on samples (project_id, position);

  -- Holds all that the list searches and filters by, so that counting never reads a row with its seed.
  create index samples_listed on samples (project_id, deleted_at, position, annotations, predictions, name_key);

  -- The label ids that a sample's annotations hold. "classifies" is the head, where a person gave the label to the
  -- whole sample. A head marked with no labels stands as its own id. Both tables can be rebuilt from the documents.
  create table sample_labels (
    project_id text not null, position integer not null, label text not null, classifies text,
    primary key (project_id, position, label),
    foreign key (project_id, position) references samples (project_id, position) on delete cascade on update cascade);
  create index samples_by_label on sample_labels (project_id, label, position);
  create index samples_by_head on sample_labels (project_id, classifies, position) where classifies is not null;

  create table sample_questions (
    project_id text not null, position integer not null, question text not null,
    primary key (project_id, position, question),
    foreign key (project_id, position) references samples (project_id, position) on delete cascade on update cascade);
`;
