-- Links: the app order, how apps stand to each other, and the team's table of links.
ALTER TABLE apps ADD COLUMN preferredOver TEXT;
ALTER TABLE apps ADD COLUMN forwardsTo TEXT;

CREATE TABLE link_orders (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  project TEXT NOT NULL REFERENCES projects (id) DEFERRABLE INITIALLY DEFERRED, platform TEXT NOT NULL, apps TEXT
) STRICT;
CREATE INDEX link_orders_by_project ON link_orders (project);

CREATE TABLE saved_links (
  ref TEXT PRIMARY KEY, sourceKind TEXT NOT NULL, sourceName TEXT NOT NULL, sourceDate INTEGER NOT NULL,
  project TEXT NOT NULL REFERENCES projects (id) DEFERRABLE INITIALLY DEFERRED,
  platform TEXT NOT NULL, id TEXT NOT NULL, app TEXT
) STRICT;
CREATE INDEX saved_links_by_project ON saved_links (project);
