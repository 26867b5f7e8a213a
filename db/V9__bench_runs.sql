-- A bench run, under its report's id. "measurement" is the raw data as JSON. No row here is ever updated.
create table bench_run (
    report_id     bigint primary key references saved_report (id),
    mpn           varchar not null,
    mpn_key       varchar not null,
    label         varchar not null,
    rig           varchar not null,
    simulated     boolean not null,
    lot           varchar not null,
    operator_name varchar not null,
    verdict       varchar not null,
    measurement   varchar not null,
    created_by    varchar not null,
    created_at    timestamp with time zone not null
);
create index bench_run_by_part on bench_run (mpn_key, report_id);
