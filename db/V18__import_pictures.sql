-- Whether a background import reads the sheets' pictures, for the server that takes it over.
alter table import_job add column pictures boolean default true not null;
