-- A solder paste's window. "fields" is a JSON object of its limits. Reports keep their own copy.
create table solder_paste (
    name_key   varchar primary key,
    name       varchar not null,
    fields     varchar not null,
    created_by varchar not null,
    created_at timestamp with time zone not null
);

-- What the list of runs shows of a reflow report. No row here is ever updated.
create table oven_run (
    report_id  bigint primary key references saved_report (id),
    oven       varchar not null,
    oven_key   varchar not null,
    design     varchar not null,
    design_key varchar not null,
    file_name  varchar not null,
    peak       double precision not null,
    peak_limit double precision,
    pwi        double precision,
    verdict    varchar not null,
    created_by varchar not null,
    created_at timestamp with time zone not null
);
create index oven_run_by_oven on oven_run (oven_key, report_id);
create index oven_run_by_design on oven_run (design_key, report_id);
