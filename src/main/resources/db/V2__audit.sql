-- What operators did, or tried to do. A row is written before its action.
CREATE TABLE audit (
  id      ${identity},
  at      BIGINT NOT NULL, -- real time, also in a rehearsal
  channel TEXT NOT NULL,
  address TEXT,
  action  TEXT NOT NULL,
  subject TEXT,
  detail  TEXT,
  outcome TEXT NOT NULL,
  message TEXT
);
CREATE INDEX audit_by_subject ON audit (subject, id);

-- For the operator's lists.
CREATE INDEX application_by_status ON application (status, id);
CREATE INDEX application_by_registrar ON application (registrar, id);
