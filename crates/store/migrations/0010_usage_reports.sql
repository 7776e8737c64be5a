-- What recognises a repeated report of usage. It is a projection, and `replay` runs this again if it
-- has been dropped.
CREATE TABLE IF NOT EXISTS usage_reports (
    occurred_at timestamptz NOT NULL,
    account     text COLLATE "C" NOT NULL,
    -- 16 bytes of the hash of its plan and its id.
    key         bytea NOT NULL,
    PRIMARY KEY (account, key)
) WITH (autovacuum_vacuum_scale_factor = 0.05);
