-- Work in progress, which any server must be able to show. These four tables' rows expire.

-- A background import. The server that runs it keeps renewing alive_at.
create table import_job (
    id         varchar primary key,
    created_by varchar not null,
    alive_at   timestamp with time zone not null
);

-- "outcome" is a JSON object, and empty while the file waits.
create table import_job_file (
    job_id  varchar not null references import_job (id) on delete cascade,
    ordinal integer not null,
    path    varchar not null,
    outcome varchar not null,
    primary key (job_id, ordinal)
);

-- An upload that waits for a form to be sent again, or for its part number.
create table held_file (
    id         varchar primary key,
    created_by varchar not null,
    token      varchar not null,
    file_name  varchar not null,
    byte_count bigint not null,
    held_at    timestamp with time zone not null,
    unique (created_by, token)
);

create table held_chunk (
    file_id varchar not null references held_file (id) on delete cascade,
    ordinal integer not null,
    content bytea not null,
    primary key (file_id, ordinal)
);

-- Drawn anew whenever a revision of the part changes, so that a server can keep what it has parsed.
alter table part add column change_mark bigint default 0 not null;
