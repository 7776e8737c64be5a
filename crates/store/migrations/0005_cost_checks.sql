-- How far the checks of budgets and anomalies have got. Like delivery progress, it is not in the
-- log, and `replay` passes it by.
CREATE TABLE cost_checks (
    -- The account's latest event at its latest check.
    seq       bigint      NOT NULL DEFAULT 0,
    -- It is checked again at `due_at`, or from `rested_at` on if it has had new events.
    due_at    timestamptz NOT NULL DEFAULT now(),
    rested_at timestamptz NOT NULL DEFAULT now(),
    account   text COLLATE "C" PRIMARY KEY,
    -- The alerts that were due when the account was imported, and so are never sent.
    silenced  text[]      NOT NULL DEFAULT '{}'
);
