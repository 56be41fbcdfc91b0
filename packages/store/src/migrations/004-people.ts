export const people = `
  -- A thread is a comment whose "reply_to" is null, and is open while its "resolved_at" is null.
  -- "spot" is JSON: an input, and a point in its picture.
  alter table comments add column resolved_at text;
  alter table comments add column resolved_by text references "user";
  alter table comments add column edited_at text;
  alter table comments add column spot text;
  create index comments_by_thread on comments (reply_to, seq);

  -- "name" is the one that the text calls them by, which stays when they take another.
  create table comment_mentions (
    comment_id text not null references comments on delete cascade, user_id text not null references "user",
    name text not null, primary key (comment_id, user_id));

  -- A row for each member when a comment is written, until they read it. So counting never walks all comments.
  create table unread_comments (
    user_id text not null references "user", comment_id text not null references comments on delete cascade,
    primary key (user_id, comment_id));
  create index unread_by_comment on unread_comments (comment_id);

  alter table tokens add column name text;
  alter table tokens add column last_used_at text;

  -- An invite works once for each person, so that it does not undo a later demotion or removal.
  create table invite_uses (
    invite text not null references invites on delete cascade, user_id text not null references "user",
    primary key (invite, user_id));

  -- Stored as SHA-256 hashes, one at most for a person. "created_by" is null for the operator's command.
  create table password_resets (
    hash text primary key, user_id text not null unique references "user", created_by text references "user",
    expires_at text not null);
`;
