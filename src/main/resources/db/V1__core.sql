-- One script for SQLite and PostgreSQL. Times are milliseconds since 1970, in UTC.
-- A variant_key is the name with its first label replaced by that label's index in the zone's variant table.

CREATE TABLE setting (
  name  TEXT PRIMARY KEY,
  value TEXT NOT NULL
);

CREATE TABLE application (
  id               ${identity},
  public_id        TEXT NOT NULL UNIQUE,
  name             TEXT NOT NULL,
  zone             TEXT NOT NULL,
  variant_key      TEXT NOT NULL,
  phase_id         TEXT NOT NULL,
  phase_type       TEXT NOT NULL,
  phase_name       TEXT,
  exclusive        BOOLEAN NOT NULL, -- a pending registration
  registrar        TEXT NOT NULL,
  status           TEXT NOT NULL,
  status_name      TEXT,
  reason           TEXT,
  undecided        BOOLEAN NOT NULL,
  created_at       BIGINT NOT NULL,
  updated_at       BIGINT,
  submission       TEXT NOT NULL,
  auth_info        TEXT, -- encrypted; erased at the decision
  allocation_error TEXT
);
CREATE INDEX application_by_name ON application (name);
CREATE INDEX application_by_phase ON application (zone, phase_id, status);
CREATE INDEX application_undecided ON application (variant_key, phase_id) WHERE undecided;
CREATE UNIQUE INDEX application_first_come ON application (name) WHERE undecided AND exclusive;

-- The contacts and hosts that undecided applications name.
CREATE TABLE application_reference (
  application_id TEXT NOT NULL,
  object         TEXT NOT NULL,
  PRIMARY KEY (application_id, object)
);
CREATE INDEX application_reference_by_object ON application_reference (object);

-- What was last seen of the registry's domains.
CREATE TABLE domain (
  name           TEXT PRIMARY KEY,
  zone           TEXT NOT NULL,
  variant_key    TEXT NOT NULL,
  roid           TEXT,
  sponsor        TEXT NOT NULL,
  created_at     BIGINT,
  expires_at     BIGINT,
  transferred_at BIGINT,
  seen_at        BIGINT NOT NULL,
  periods        TEXT NOT NULL
);
CREATE INDEX domain_by_variant ON domain (variant_key);

-- How a domain came to be registered in a launch phase.
CREATE TABLE registration (
  roid   TEXT PRIMARY KEY,
  name   TEXT NOT NULL,
  launch TEXT NOT NULL
);

CREATE TABLE lordn_row (
  id            ${identity},
  zone          TEXT NOT NULL,
  kind          TEXT NOT NULL,
  roid          TEXT NOT NULL,
  name          TEXT NOT NULL,
  proof_id      TEXT NOT NULL,
  registrar     TEXT NOT NULL,
  registered_at BIGINT NOT NULL,
  notice_at     BIGINT,
  applied_at    BIGINT,
  reported_at   BIGINT, -- when the TMDB accepted it
  UNIQUE (roid, kind)
);
CREATE INDEX lordn_row_unreported ON lordn_row (zone, kind, id) WHERE reported_at IS NULL;

-- Deletes that the gateway holds back.
CREATE TABLE redemption (
  id               ${identity},
  roid             TEXT NOT NULL UNIQUE,
  name             TEXT NOT NULL,
  zone             TEXT NOT NULL,
  registrar        TEXT NOT NULL,
  deletion         TEXT NOT NULL,
  expires_at       BIGINT,
  restore_deadline BIGINT,
  reported         BOOLEAN NOT NULL,
  purge_due        BIGINT -- null while a purge or a restore is in the outbox
);
CREATE INDEX redemption_by_name ON redemption (name);
CREATE INDEX redemption_by_zone ON redemption (zone);
CREATE INDEX redemption_due ON redemption (purge_due);

CREATE TABLE restore_report (
  id                ${identity},
  roid              TEXT NOT NULL,
  name              TEXT NOT NULL,
  registrar         TEXT NOT NULL,
  received_at       BIGINT NOT NULL,
  correctable_until BIGINT NOT NULL,
  report            TEXT NOT NULL
);
CREATE INDEX restore_report_by_name ON restore_report (name);

CREATE TABLE ledger (
  id         ${identity},
  at         BIGINT NOT NULL,
  registrar  TEXT NOT NULL,
  name       TEXT NOT NULL,
  roid       TEXT NOT NULL,
  event      TEXT NOT NULL,
  years      INTEGER NOT NULL,
  takes_back TEXT NOT NULL
);
CREATE INDEX ledger_by_name ON ledger (name);

-- Changes at the registry that are intended, or whose outcome is not known yet.
CREATE TABLE outbox (
  id              ${identity},
  kind            TEXT NOT NULL,
  name            TEXT NOT NULL,
  zone            TEXT NOT NULL,
  variant_key     TEXT NOT NULL,
  registrar       TEXT NOT NULL,
  task            TEXT NOT NULL,
  stage           TEXT NOT NULL,
  attempted_at    BIGINT,
  in_flight_until BIGINT, -- real time, like due_at
  due_at          BIGINT, -- null while parked
  tries           INTEGER NOT NULL,
  note            TEXT
);
CREATE INDEX outbox_by_variant ON outbox (variant_key);
CREATE INDEX outbox_due ON outbox (registrar, due_at);
CREATE UNIQUE INDEX outbox_one_winner ON outbox (name) WHERE kind IN ('create', 'allocate');

CREATE TABLE poll_message (
  id        ${identity},
  public_id TEXT NOT NULL UNIQUE,
  registrar TEXT NOT NULL,
  queued_at BIGINT NOT NULL,
  message   TEXT NOT NULL
);
CREATE INDEX poll_message_by_registrar ON poll_message (registrar, id);

-- Kept beside the messages, so that a poll need not count them.
CREATE TABLE poll_queue (
  registrar TEXT PRIMARY KEY,
  size      BIGINT NOT NULL
);
