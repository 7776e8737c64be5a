-- Who is signed in to the console. A session has no rights of its own: every request looks up its key.
CREATE TABLE console_sessions (
    -- SHA-256 of the token in the cookie or the link.
    digest     bytea PRIMARY KEY,
    key_digest bytea NOT NULL,
    -- A link starts sessions, and is not one itself.
    is_link    boolean NOT NULL,
    expires_at timestamptz NOT NULL
);

CREATE INDEX console_sessions_by_key ON console_sessions (key_digest, expires_at);
