-- What a design's board is checked with, as a JSON object. A change of options adds a row.
alter table design_file add column options varchar default '{}' not null;
