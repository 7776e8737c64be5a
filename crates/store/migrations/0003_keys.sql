-- API keys. They are secrets, so they stay out of the log, and `replay` and `export` pass them by.
-- A revoked key keeps its row: events name it, so its name must never mean another key.
CREATE TABLE api_keys (
    name       text COLLATE "C" PRIMARY KEY,
    -- SHA-256 of the secret, which is shown once and never stored.
    digest     bytea NOT NULL UNIQUE,
    role       text  NOT NULL,
    -- The account that the key is limited to, with its members.
    account    text COLLATE "C",
    created_at timestamptz NOT NULL DEFAULT date_trunc('second', now()),
    revoked_at timestamptz
);
