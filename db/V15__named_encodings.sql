-- The encoding that a user named for a file, so that it is read the same way again. Empty: detected.
alter table document add column encoding varchar default '' not null;
alter table held_file add column encoding varchar default '' not null;
alter table import_upload add column encoding varchar default '' not null;
