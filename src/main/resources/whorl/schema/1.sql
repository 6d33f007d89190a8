-- Every fact has a ref (its identity) and a source. Columns are named as the fields of an export.
CREATE TABLE projects (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  id TEXT NOT NULL UNIQUE, number TEXT, name TEXT, webInstallPackage TEXT
) STRICT;

CREATE TABLE apps (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  project TEXT NOT NULL REFERENCES projects (id) DEFERRABLE INITIALLY DEFERRED,
  platform TEXT NOT NULL, id TEXT NOT NULL, name TEXT, teamId TEXT, scopes TEXT, hosts TEXT, handles TEXT,
  UNIQUE (project, platform, id)
) STRICT;

CREATE TABLE keys (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  project TEXT NOT NULL, platform TEXT NOT NULL DEFAULT 'android', app TEXT NOT NULL,
  role TEXT NOT NULL, sha1 TEXT, sha256 TEXT, name TEXT, subject TEXT, expires TEXT,
  CHECK (sha1 IS NOT NULL OR sha256 IS NOT NULL),
  FOREIGN KEY (project, platform, app) REFERENCES apps (project, platform, id) DEFERRABLE INITIALLY DEFERRED
) STRICT;
CREATE INDEX keys_by_app ON keys (project, platform, app);

-- The type of a client that has an app is that app's platform.
CREATE TABLE clients (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  id TEXT NOT NULL, project TEXT NOT NULL REFERENCES projects (id) DEFERRABLE INITIALLY DEFERRED,
  type TEXT NOT NULL, app TEXT, sha1 TEXT, name TEXT, origins TEXT, redirects TEXT,
  FOREIGN KEY (project, type, app) REFERENCES apps (project, platform, id) DEFERRABLE INITIALLY DEFERRED
) STRICT;
CREATE INDEX clients_by_app ON clients (project, type, app);

CREATE TABLE registrations (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  project TEXT NOT NULL, platform TEXT NOT NULL DEFAULT 'android', app TEXT NOT NULL, sha1 TEXT NOT NULL,
  FOREIGN KEY (project, platform, app) REFERENCES apps (project, platform, id) DEFERRABLE INITIALLY DEFERRED
) STRICT;
CREATE INDEX registrations_by_app ON registrations (project, platform, app);

CREATE TABLE operations (
  id INTEGER PRIMARY KEY, time INTEGER NOT NULL, summary TEXT NOT NULL, size INTEGER NOT NULL,
  undone INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE changes (
  operation INTEGER NOT NULL REFERENCES operations (id), kind TEXT NOT NULL, before TEXT, after TEXT
) STRICT;
CREATE INDEX changes_by_operation ON changes (operation);

CREATE TABLE checks (id INTEGER PRIMARY KEY, report TEXT NOT NULL) STRICT;

-- The revision changes with every change of a fact, which tells other processes to read again.
CREATE TABLE state (revision INTEGER NOT NULL) STRICT;
INSERT INTO state VALUES (0);
