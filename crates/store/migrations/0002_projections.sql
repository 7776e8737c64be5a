-- Current state, folded from the log. `replay` runs this file again if a table has been dropped.
-- `head` and `state` are the domain's JSON; the other columns repeat parts of it for filters.
-- Pages keep free space, and `balance` has no index, so that most updates touch no index.

CREATE TABLE IF NOT EXISTS accounts (
    seq        bigint NOT NULL,
    -- A token that changes with every write. Writers compare and swap it.
    revision   bigint NOT NULL,
    -- Carries the revision that a writer expects into its upsert. Always 0 once committed.
    expected   bigint NOT NULL DEFAULT 0,
    -- The earliest timer.
    due_at     timestamptz,
    in_arrears boolean NOT NULL,
    account    text COLLATE "C" PRIMARY KEY,
    catalog    text COLLATE "C" NOT NULL,
    parent     text COLLATE "C",
    -- 'real' or 'manual'.
    clock      text COLLATE "C" NOT NULL,
    balance    numeric NOT NULL,
    hash       bytea   NOT NULL,
    head       text    NOT NULL
) WITH (fillfactor = 45);

CREATE INDEX IF NOT EXISTS accounts_due ON accounts (due_at)
    WHERE due_at IS NOT NULL AND clock = 'real';
CREATE INDEX IF NOT EXISTS accounts_by_parent ON accounts (parent, account)
    WHERE parent IS NOT NULL;
CREATE INDEX IF NOT EXISTS accounts_in_arrears ON accounts (account) WHERE in_arrears;

CREATE TABLE IF NOT EXISTS subscriptions (
    expires_at    timestamptz,
    -- The next timer, and its place among those of one instant.
    timer_at      timestamptz,
    timer_rank    smallint,
    is_live_meter boolean NOT NULL,
    account       text COLLATE "C" NOT NULL,
    id            text COLLATE "C" NOT NULL,
    plan          text COLLATE "C" NOT NULL,
    -- 'prepaid', 'support' or 'usage'.
    billing       text COLLATE "C" NOT NULL,
    status        text COLLATE "C" NOT NULL,
    renewal_mode  text COLLATE "C",
    state         text NOT NULL,
    PRIMARY KEY (account, id)
) WITH (fillfactor = 80);

CREATE INDEX IF NOT EXISTS subscriptions_by_timer
    ON subscriptions (account, timer_at, timer_rank, id) WHERE timer_at IS NOT NULL;
CREATE INDEX IF NOT EXISTS subscriptions_live_meters ON subscriptions (account) WHERE is_live_meter;
-- No index holds the plan or the status: each would slow every write, to serve a rare list.
CREATE INDEX IF NOT EXISTS subscriptions_by_expiry ON subscriptions (expires_at)
    WHERE expires_at IS NOT NULL;

-- The rest of an account's state: orders, coupons, discounts, spend by day.
CREATE TABLE IF NOT EXISTS items (
    account text COLLATE "C" NOT NULL,
    kind    text COLLATE "C" NOT NULL,
    id      text COLLATE "C" NOT NULL,
    state   text NOT NULL,
    PRIMARY KEY (account, kind, id)
) WITH (fillfactor = 80);

-- The accounts whose costs are checked. A deleted budget's state is null.
CREATE INDEX IF NOT EXISTS items_watched ON items (account)
    WHERE kind IN ('budget', 'anomaly_alerts') AND state <> 'null';
