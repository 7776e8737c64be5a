-- One statement, because it indexes a table that Citus may have sharded.
DO $$ BEGIN

-- A customer's legal name, address and tax id. They must be erasable, so they are not in the log,
-- and `replay`, `export` and `import` pass them by.
CREATE TABLE profile_versions (
    set_at  timestamptz NOT NULL,
    version integer     NOT NULL,
    account text COLLATE "C" NOT NULL,
    set_by  text COLLATE "C" NOT NULL,
    -- JSON.
    details text NOT NULL,
    PRIMARY KEY (account, version)
);

-- It has its one row from the first time that the feed is read.
CREATE TABLE feed_state (
    is_only     boolean PRIMARY KEY DEFAULT true CHECK (is_only),
    -- Whether the sweep has been through all accounts once.
    has_history boolean NOT NULL DEFAULT false,
    swept_to    text COLLATE "C" NOT NULL DEFAULT ''
);

-- Writers add an account's newest event here. They never change a row, so they wait for no reader.
CREATE TABLE feed_pending (
    seq      bigint      NOT NULL,
    noted_at timestamptz NOT NULL DEFAULT now(),
    account  text COLLATE "C" NOT NULL,
    PRIMARY KEY (account, seq)
) WITH (autovacuum_vacuum_scale_factor = 0.01);

CREATE INDEX feed_pending_by_time ON feed_pending (noted_at, account, seq);

-- The feed: stretches of accounts' events, numbered without a gap after they were committed.
CREATE TABLE feed_runs (
    -- That of its last event.
    position  bigint PRIMARY KEY,
    -- Random. A cursor repeats it, which shows when a restore has given its position away.
    token     bigint NOT NULL,
    first_seq bigint NOT NULL,
    last_seq  bigint NOT NULL,
    account   text COLLATE "C" NOT NULL
);

-- Each account's last event that is in the feed.
CREATE TABLE feed_marks (
    seq     bigint NOT NULL,
    account text COLLATE "C" PRIMARY KEY
) WITH (fillfactor = 80);

-- `store/src/references.rs` explains the expression.
CREATE INDEX events_by_reference ON events (
    (split_part(replace(replace(
        split_part(split_part(payload, '"event":{', 2), '"reference":"', 2),
        E'\\\\', E'\\b'), E'\\"', E'\\q'), '"', 1)) COLLATE "C",
    account, seq
) WHERE strpos(payload, '"reference":"') > 0;

END $$;
