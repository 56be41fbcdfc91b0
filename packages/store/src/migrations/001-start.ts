export const start = `
  -- The schema version, the instance's secret, and the owner's id.
  create table settings (key text primary key, value text not null);

  -- "head" counts a project's changes. It is raised inside each writing transaction, so unlike a database sequence it
  -- commits in order and without gaps: a reader that has seen n has seen everything up to n.
  -- "folder" is what relative media paths start from.
  create table projects (
    id text primary key, name text not null, name_key text not null unique, folder text,
    generation integer not null, head bigint not null, created_at text not null);

  -- Folders that the operator named by importing from them.
  create table media_roots (
    project_id text not null references projects on delete cascade, path text not null, primary key (project_id, path));

  create table imports (
    project_id text not null references projects on delete cascade, path text not null, sha256 text not null,
    created_at text not null);

  -- "name" is the OSL id. "seed" holds the imported records, as JSON, until the sample gets its document.
  create table samples (
    id text primary key, project_id text not null references projects on delete cascade,
    name text not null, name_key text not null, position integer not null, layout integer not null,
    annotations integer not null, predictions integer not null, deleted_at text, seed text);
  create unique index samples_by_name on samples (project_id, name) where deleted_at is null;

  -- "origin" is a document's first state. "checkpoint" stands for it and for all updates up to "checkpoint_seq".
  create table documents (
    name text primary key, project_id text not null references projects on delete cascade,
    sample_id text references samples on delete cascade, layout integer not null,
    checkpoint_seq bigint not null default 0, checkpoint blob, origin blob not null);

  -- The log. "author" is null for the operator's commands; "writer" is the process that appended the row.
  create table updates (
    project_id text not null references projects on delete cascade, seq bigint not null,
    document text not null references documents on delete cascade, author text, writer text not null,
    created_at text not null, data blob not null, primary key (project_id, seq));
  create index updates_by_document on updates (document, seq);

  -- These four are better-auth's.
  create table "user" (
    id text primary key, name text not null, username text not null unique,
    email text not null unique, "emailVerified" boolean not null, image text,
    "createdAt" timestamp not null, "updatedAt" timestamp not null);
  create table session (
    id text primary key, "userId" text not null references "user" on delete cascade, token text not null unique,
    "expiresAt" timestamp not null, "ipAddress" text, "userAgent" text,
    "createdAt" timestamp not null, "updatedAt" timestamp not null);
  create table account (
    id text primary key, "userId" text not null references "user" on delete cascade,
    "accountId" text not null, "providerId" text not null, password text, scope text,
    "accessToken" text, "refreshToken" text, "idToken" text,
    "accessTokenExpiresAt" timestamp, "refreshTokenExpiresAt" timestamp,
    "createdAt" timestamp not null, "updatedAt" timestamp not null);
  create table verification (
    id text primary key, identifier text not null, value text not null, "expiresAt" timestamp not null,
    "createdAt" timestamp not null, "updatedAt" timestamp not null);

  create table members (
    project_id text not null references projects on delete cascade, user_id text not null references "user",
    role text not null, primary key (project_id, user_id));

  -- Tokens and invites are stored as SHA-256 hashes.
  create table tokens (
    hash text primary key, user_id text not null references "user",
    project_id text not null references projects on delete cascade, role text not null, created_at text not null);
  create table invites (
    hash text primary key, project_id text not null references projects on delete cascade, role text not null,
    created_by text not null references "user", expires_at text not null);

  -- "time" is JSON, in the time of an input, like an annotation's. "seq" orders a sample's comments.
  create table comments (
    id text primary key, sample_id text not null references samples on delete cascade, seq integer not null,
    author text not null references "user", text text not null, time text, annotation text,
    reply_to text references comments, created_at text not null);
  create index comments_in_order on comments (sample_id, seq);

  -- "cut" is the project's head that the snapshot was read at.
  create table snapshots (
    project_id text not null references projects on delete cascade, id text not null, cut bigint not null,
    created_at text not null, bytes bigint not null, samples integer not null, annotations integer not null,
    sha256 text not null, primary key (project_id, id));
`;
