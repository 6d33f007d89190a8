-- A certificate's owner, notes and retirement, whatever it signs.
CREATE TABLE key_notes (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  sha1 TEXT, sha256 TEXT, owner TEXT, notes TEXT, retired TEXT
) STRICT;

CREATE TABLE releases (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  platform TEXT NOT NULL, app TEXT NOT NULL, channel TEXT NOT NULL, fileHash TEXT NOT NULL, version TEXT,
  time TEXT NOT NULL, outcome TEXT NOT NULL, releasedBy TEXT, note TEXT, report TEXT NOT NULL
) STRICT;

-- Who made a change, by the name in the settings.
ALTER TABLE operations ADD COLUMN author TEXT;

-- What belongs to this computer and is never exported, such as the state at the last merge.
CREATE TABLE local_values (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
