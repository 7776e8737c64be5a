-- What keeps mail and webhooks within bounds. Like all of delivery, it is not in the log. These are
-- tables of their own because Citus cannot alter a sharded table among other statements.

-- The contacts that a key limited to an account has set. A row goes when its address does.
CREATE TABLE customer_contacts (
    requested_at   timestamptz NOT NULL DEFAULT now(),
    -- Whether the key was that of the account's parent, which does not reach the account's members.
    is_from_parent boolean NOT NULL,
    account        text COLLATE "C" NOT NULL,
    address        text COLLATE "C" NOT NULL,
    -- What the address is mailed, and must give back. Null once it is confirmed.
    code           text,
    PRIMARY KEY (account, address)
);

-- How much mail an account has caused on the latest day, in UTC, that it caused any.
CREATE TABLE mail_counts (
    day     date    NOT NULL,
    sent    integer NOT NULL,
    account text COLLATE "C" NOT NULL,
    -- 'notices' or 'confirmations'.
    purpose text COLLATE "C" NOT NULL,
    PRIMARY KEY (account, purpose)
);

-- The secret before a webhook's last rotation, which goes on signing for a while.
CREATE TABLE retired_secrets (
    expires_at timestamptz NOT NULL,
    webhook    text COLLATE "C" PRIMARY KEY,
    secret     text NOT NULL
);

-- The webhooks that have answered 410 Gone. Their lanes wait.
CREATE TABLE disabled_webhooks (
    disabled_at timestamptz NOT NULL,
    webhook     text COLLATE "C" PRIMARY KEY
);
