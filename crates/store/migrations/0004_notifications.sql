-- Where events and notices go, and how far they have got. Secrets and addresses must be erasable,
-- so none of this is in the log, and `replay`, `export` and `import` pass it by.

CREATE TABLE webhooks (
    id         text COLLATE "C" PRIMARY KEY,
    url        text NOT NULL,
    secret     text NOT NULL,
    -- The types that it is sent. Null for all.
    types      text[],
    created_at timestamptz NOT NULL
);

CREATE TABLE contacts (
    account text COLLATE "C" NOT NULL,
    -- Empty for the account's own contacts.
    budget  text COLLATE "C" NOT NULL,
    address text COLLATE "C" NOT NULL,
    PRIMARY KEY (account, budget, address)
);

-- Notices that are not events, such as a budget's alerts. Each account numbers its own.
CREATE TABLE messages (
    seq         bigint      NOT NULL,
    at          timestamptz NOT NULL,
    recorded_at timestamptz NOT NULL,
    account     text COLLATE "C" NOT NULL,
    kind        text COLLATE "C" NOT NULL,
    budget      text COLLATE "C",
    -- Of the account and the key that makes the message happen once.
    hash        bytea NOT NULL,
    payload     text  NOT NULL,
    PRIMARY KEY (account, seq),
    UNIQUE (account, hash)
);

CREATE INDEX messages_by_account ON messages (account, at, seq);
CREATE INDEX messages_by_time ON messages (at, account, seq);

-- All other notices are read straight from the log.
CREATE INDEX notices_by_account ON events (account, at, seq) WHERE kind IN
    ('expiry_reminded', 'renewal_failed', 'arrears_began', 'balance_low', 'frozen', 'released');
CREATE INDEX notices_by_time ON events (at, account, seq) WHERE kind IN
    ('expiry_reminded', 'renewal_failed', 'arrears_began', 'balance_low', 'frozen', 'released');

-- A row is a lane: the part of one account's stream that one receiver is still owed. It is deleted
-- once it is sent, so an outage takes a row an account, however many events wait.
CREATE TABLE outbox (
    next_seq      bigint NOT NULL,
    last_seq      bigint NOT NULL,
    -- When to try next. While the lane is leased, when the lease ends.
    due_at        timestamptz NOT NULL DEFAULT now(),
    waiting_since timestamptz NOT NULL DEFAULT now(),
    lease         bigint,
    -- Failed attempts at the first delivery.
    attempts      integer NOT NULL DEFAULT 0,
    account       text COLLATE "C" NOT NULL,
    -- A webhook's id, or 'mail'.
    channel       text COLLATE "C" NOT NULL,
    -- The address, for mail; else empty.
    recipient     text COLLATE "C" NOT NULL,
    -- 'events', 'messages', or 'dead_letters' for those that are to be sent again.
    stream        text COLLATE "C" NOT NULL,
    error         text,
    PRIMARY KEY (account, channel, recipient, stream)
) WITH (fillfactor = 70, autovacuum_vacuum_scale_factor = 0.01);

CREATE INDEX outbox_due ON outbox (channel, due_at);

CREATE TABLE dead_letters (
    seq       bigint      NOT NULL,
    failed_at timestamptz NOT NULL,
    attempts  integer     NOT NULL,
    -- Whether it is waiting to be sent again.
    is_queued boolean     NOT NULL DEFAULT false,
    account   text COLLATE "C" NOT NULL,
    channel   text COLLATE "C" NOT NULL,
    recipient text COLLATE "C" NOT NULL,
    stream    text COLLATE "C" NOT NULL,
    id        text COLLATE "C" NOT NULL,
    kind      text COLLATE "C" NOT NULL,
    error     text NOT NULL,
    PRIMARY KEY (account, channel, recipient, stream, seq)
);
