-- The bundle IDs and API targets that an API key is restricted to.
CREATE TABLE api_key_limits (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  id TEXT NOT NULL, project TEXT NOT NULL REFERENCES projects (id) DEFERRABLE INITIALLY DEFERRED,
  bundleIds TEXT, apiTargets TEXT
) STRICT;
CREATE INDEX api_key_limits_by_project ON api_key_limits (project);
