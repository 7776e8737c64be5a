-- The log: the only truth. Keys compare bytewise ("C"), as the domain compares them, and every
-- per-account key starts with the account, so that the tables can be sharded by it.

-- `payload` is text because `hash` covers its exact bytes. The other columns repeat parts of it.
CREATE TABLE events (
    seq          bigint      NOT NULL,
    at           timestamptz NOT NULL,
    recorded_at  timestamptz NOT NULL,
    account      text COLLATE "C" NOT NULL,
    kind         text COLLATE "C" NOT NULL,
    subscription text COLLATE "C",
    command_id   text COLLATE "C",
    hash         bytea       NOT NULL,
    payload      text        NOT NULL,
    PRIMARY KEY (account, seq)
);

CREATE UNIQUE INDEX events_by_command ON events (account, command_id) WHERE command_id IS NOT NULL;

CREATE TABLE catalog_events (
    name    text COLLATE "C" NOT NULL,
    version integer NOT NULL,
    hash    bytea   NOT NULL,
    payload text    NOT NULL,
    PRIMARY KEY (name, version)
);

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP
        USING ERRCODE = 'restrict_violation', HINT = 'Put a mistake right with a new command.';
END
$$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON events
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON catalog_events
    FOR EACH STATEMENT EXECUTE FUNCTION refuse_change();
