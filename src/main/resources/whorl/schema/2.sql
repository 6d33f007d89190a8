-- API keys, accepted findings, and clients that a newer config file no longer lists.
ALTER TABLE clients ADD COLUMN gone TEXT;

CREATE TABLE api_keys (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  id TEXT NOT NULL, project TEXT NOT NULL REFERENCES projects (id) DEFERRABLE INITIALLY DEFERRED,
  name TEXT, restriction TEXT, allowed TEXT
) STRICT;
CREATE INDEX api_keys_by_project ON api_keys (project);

CREATE TABLE acceptances (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  rule TEXT NOT NULL, subject TEXT NOT NULL, reason TEXT NOT NULL
) STRICT;
