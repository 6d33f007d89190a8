-- A project's branding, and its logo as Base64.
CREATE TABLE brandings (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  project TEXT NOT NULL UNIQUE REFERENCES projects (id) DEFERRABLE INITIALLY DEFERRED,
  name TEXT, supportEmail TEXT, homePage TEXT, privacyPolicy TEXT, terms TEXT, domains TEXT,
  audience TEXT NOT NULL, publishing TEXT NOT NULL, verification TEXT NOT NULL, slot TEXT
) STRICT;

CREATE TABLE logos (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  project TEXT NOT NULL UNIQUE REFERENCES projects (id) DEFERRABLE INITIALLY DEFERRED, image TEXT NOT NULL
) STRICT;
