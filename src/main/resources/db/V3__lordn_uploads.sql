-- LORDN files, and what the operator and the TMDB have said of each row.

CREATE TABLE lordn_upload (
  id         ${identity},
  zone       TEXT NOT NULL,
  kind       TEXT NOT NULL,
  created_at BIGINT NOT NULL, -- the TMDB knows a file by this
  exported   BOOLEAN NOT NULL, -- handed to the operator, not sent by the gateway
  state      TEXT NOT NULL,
  row_count  INTEGER NOT NULL,
  warnings   INTEGER NOT NULL,
  errors     INTEGER NOT NULL,
  asked_at   BIGINT, -- the last request of its present state
  log_url    TEXT,
  log_id     TEXT,
  note       TEXT,
  row_ids    TEXT NOT NULL, -- in the order of the file's lines
  results    TEXT,
  file       TEXT NOT NULL,
  UNIQUE (zone, kind, created_at)
);
CREATE INDEX lordn_upload_sent ON lordn_upload (zone, kind, created_at) WHERE NOT exported;
CREATE UNIQUE INDEX lordn_upload_one_at_a_time ON lordn_upload (zone, kind) WHERE state IN ('sending', 'awaitingLog');

ALTER TABLE lordn_row ADD COLUMN iana_id INTEGER; -- the operator's, in place of the configured one
ALTER TABLE lordn_row ADD COLUMN withheld TEXT; -- the operator's reason
ALTER TABLE lordn_row ADD COLUMN result_code INTEGER;
ALTER TABLE lordn_row ADD COLUMN judged_line TEXT; -- the line that got that code
