--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: subledger; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA subledger;


--
-- Name: refuse_change(); Type: FUNCTION; Schema: subledger; Owner: -
--

CREATE FUNCTION subledger.refuse_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
BEGIN
    RAISE EXCEPTION '% is append-only: % is refused', TG_TABLE_NAME, TG_OP
        USING ERRCODE = 'restrict_violation', HINT = 'Put a mistake right with a new command.';
END
$$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: accounts; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.accounts (
    seq bigint NOT NULL,
    revision bigint NOT NULL,
    expected bigint DEFAULT 0 NOT NULL,
    due_at timestamp with time zone,
    in_arrears boolean NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    catalog text NOT NULL COLLATE pg_catalog."C",
    parent text COLLATE pg_catalog."C",
    clock text NOT NULL COLLATE pg_catalog."C",
    balance numeric NOT NULL,
    hash bytea NOT NULL,
    head text NOT NULL
)
WITH (fillfactor='45');


--
-- Name: api_keys; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.api_keys (
    name text NOT NULL COLLATE pg_catalog."C",
    digest bytea NOT NULL,
    role text NOT NULL,
    account text COLLATE pg_catalog."C",
    created_at timestamp with time zone DEFAULT date_trunc('second'::text, now()) NOT NULL,
    revoked_at timestamp with time zone
);


--
-- Name: catalog_events; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.catalog_events (
    name text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    hash bytea NOT NULL,
    payload text NOT NULL
);


--
-- Name: console_sessions; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.console_sessions (
    digest bytea NOT NULL,
    key_digest bytea NOT NULL,
    is_link boolean NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: contacts; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.contacts (
    account text NOT NULL COLLATE pg_catalog."C",
    budget text NOT NULL COLLATE pg_catalog."C",
    address text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: cost_checks; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.cost_checks (
    seq bigint DEFAULT 0 NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    rested_at timestamp with time zone DEFAULT now() NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    silenced text[] DEFAULT '{}'::text[] NOT NULL
);


--
-- Name: customer_contacts; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.customer_contacts (
    requested_at timestamp with time zone DEFAULT now() NOT NULL,
    is_from_parent boolean NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    address text NOT NULL COLLATE pg_catalog."C",
    code text
);


--
-- Name: dead_letters; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.dead_letters (
    seq bigint NOT NULL,
    failed_at timestamp with time zone NOT NULL,
    attempts integer NOT NULL,
    is_queued boolean DEFAULT false NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    channel text NOT NULL COLLATE pg_catalog."C",
    recipient text NOT NULL COLLATE pg_catalog."C",
    stream text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    error text NOT NULL
);


--
-- Name: disabled_webhooks; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.disabled_webhooks (
    disabled_at timestamp with time zone NOT NULL,
    webhook text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: events; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.events (
    seq bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    subscription text COLLATE pg_catalog."C",
    command_id text COLLATE pg_catalog."C",
    hash bytea NOT NULL,
    payload text NOT NULL
);


--
-- Name: items; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.items (
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    state text NOT NULL
)
WITH (fillfactor='80');


--
-- Name: mail_counts; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.mail_counts (
    day date NOT NULL,
    sent integer NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    purpose text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: messages; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.messages (
    seq bigint NOT NULL,
    at timestamp with time zone NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    budget text COLLATE pg_catalog."C",
    hash bytea NOT NULL,
    payload text NOT NULL
);


--
-- Name: outbox; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.outbox (
    next_seq bigint NOT NULL,
    last_seq bigint NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    waiting_since timestamp with time zone DEFAULT now() NOT NULL,
    lease bigint,
    attempts integer DEFAULT 0 NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    channel text NOT NULL COLLATE pg_catalog."C",
    recipient text NOT NULL COLLATE pg_catalog."C",
    stream text NOT NULL COLLATE pg_catalog."C",
    error text
)
WITH (fillfactor='70', autovacuum_vacuum_scale_factor='0.01');


--
-- Name: retired_secrets; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.retired_secrets (
    expires_at timestamp with time zone NOT NULL,
    webhook text NOT NULL COLLATE pg_catalog."C",
    secret text NOT NULL
);


--
-- Name: subledger_migrations; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.subledger_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);


--
-- Name: subscriptions; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.subscriptions (
    expires_at timestamp with time zone,
    timer_at timestamp with time zone,
    timer_rank smallint,
    is_live_meter boolean NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    plan text NOT NULL COLLATE pg_catalog."C",
    billing text NOT NULL COLLATE pg_catalog."C",
    status text NOT NULL COLLATE pg_catalog."C",
    renewal_mode text COLLATE pg_catalog."C",
    state text NOT NULL
)
WITH (fillfactor='80');


--
-- Name: webhooks; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.webhooks (
    id text NOT NULL COLLATE pg_catalog."C",
    url text NOT NULL,
    secret text NOT NULL,
    types text[],
    created_at timestamp with time zone NOT NULL
);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.accounts (seq, revision, expected, due_at, in_arrears, account, catalog, parent, clock, balance, hash, head) FROM stdin;
23	1833470737341604095	0	2024-04-01 22:00:00+00	f	metered	fixture	\N	manual	44.84	\\x371e32e53b63f53d360dbe11e22b9d9b47976dffaedc8abe2d9fb4a1a406316c	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","credit_limit":"0.00","balance":"44.84","at":"2024-04-01T01:00:00+03:00","alert":{"threshold":"2.00"},"spend":{"entries":[{"spread":{"days":{"first":"2024-03-31","last":"2024-03-31"},"per_day":"8.16733333"},"close":"2024-04-01","seq":23}]},"timers":1,"running_meters":1,"reference_data":1,"edition":["2024-03-31T00:00:00+02:00",{"versions":2,"rules":2}]}
43	1833470737341604095	0	2024-04-24 00:00:00+00	f	prepaid	fixture	\N	manual	1549.83	\\x73ec72cfd3a78eb209ee7200ad3bebbdaf85e3c182b1e5a01b713b5fb0294323	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","name":"Åland Städ & <Co>","tier":"gold","credit_limit":"10.00","balance":"1549.83","at":"2024-04-04T12:00:00+03:00","spend":{"entries":[{"spread":{"days":{"first":"2024-04-02","last":"2024-04-02"},"per_day":"0.5"},"close":"2024-05-01","seq":40},{"spread":{"days":{"first":"2024-04-05","last":"2025-03-01"},"per_day":"-471345725/191826334"},"close":"2024-05-01","seq":42}],"chunks":1},"coupons":1,"discounts":3,"timers":1,"reference_data":1,"edition":["2024-03-01T10:30:00+02:00",{"versions":2,"rules":2}]}
2	1833470737341604105	0	\N	f	older	older	\N	real	0.00	\\xdfb7d8d5666afd9efc8d4ead1e8d3413d26748e12fa546fb2f56abdf5cbbe58f	{"catalog":"older","currency":"CAD","zone":"America/Vancouver; 2026-12-24T09:53:44Z -08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","clock":"real","credit_limit":"0.00","balance":"0.00","at":"2026-12-24T02:53:44-07:00","reference_data":2,"edition":["2026-12-24T02:53:44-07:00",{"versions":2,"rules":2}]}
15	1833470737341604101	0	\N	f	member	fixture	parent	manual	0.00	\\x8c0e8a350376feb54af64b9e9866622b1c6f7eee235839506c973bcb6890c30b	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","parent":"parent","depth":1,"credit_limit":"0.00","balance":"0.00","at":"2024-02-22T00:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-20","last":"2024-01-20"},"per_day":"20000"},"close":"2024-02-01","seq":2},{"spread":{"days":{"first":"2024-01-20","last":"2024-02-20"},"per_day":"2.8125"},"close":"2024-02-01","seq":3}]},"reference_data":1,"edition":["2024-01-15T08:00:00+02:00",{"versions":2,"rules":2}]}
10	1833470737341604102	0	2024-04-01 00:00:00+00	f	parent	fixture	\N	manual	-3467.67	\\x885fe0bc30f03e2eb5a5b8d8de8659d299b916b0a36eec3fa4ca02ba3d518998	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","credit_limit":"10000.00","balance":"-3467.67","at":"2024-03-01T03:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-30","last":"2024-01-30"},"per_day":"500"},"close":"2024-03-01","seq":7}]},"support":{"subscription":"support","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2025-01-14"}}],"next_close":"2024-04-01T03:00:00+03:00","charged":{"2024-01-01":"912.14"},"changes":{"period":202402,"count":1},"shares":[{"member":"member","first":"2024-01-15","last":"2024-02-14"}]},"timers":1,"reference_data":1,"edition":["2024-01-15T08:00:00+02:00",{"versions":2,"rules":2}]}
2	1833470737341604103	0	\N	f	live	fixture	\N	real	0.00	\\x081b38af98ebe6c5d887046022acb5364e50efd38fe803363180dfd2b9631303	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"real","credit_limit":"0.00","balance":"0.00","at":"2024-01-01T00:00:00+02:00","reference_data":1,"edition":["2024-01-01T00:00:00+02:00",{"versions":2,"rules":2}]}
25	1833470737341604106	0	2024-04-17 00:00:00+00	f	guarded	guarded	\N	manual	84.00	\\xafc4af556fcf0e12a5ad79c3c95ee7b7c6b562f6c6da9efc25dc00eb78a92fa3	{"catalog":"guarded","currency":"USD","zone":"UTC +00:00","clock":"manual","credit_limit":"0.00","balance":"84.00","at":"2024-04-02T09:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-04-01"},"per_day":"3.90625"},"close":"2024-03-01","seq":4},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"1"},"close":"2024-03-01","seq":8},{"spread":{"days":{"first":"2024-03-10","last":"2024-04-01"},"per_day":"31605/5704"},"close":"2024-04-01","seq":10},{"spread":{"days":{"first":"2024-04-02","last":"2024-05-01"},"per_day":"5/6"},"close":"2024-05-01","seq":25}]},"timers":2,"running_meters":1,"reference_data":1,"edition":["2024-03-01T00:00:00+00:00",{"versions":3,"rules":2}]}
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.api_keys (name, digest, role, account, created_at, revoked_at) FROM stdin;
fixture	\\x59bde25a509bade1db1474656ca2c6dd69addd651ad8d49e510e54f298d38ddf	auditor	\N	2026-12-24 09:53:44+00	\N
\.


--
-- Data for Name: catalog_events; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.catalog_events (name, version, hash, payload) FROM stdin;
older	1	\\xb6871f8ede12b20a8f7b0ae80d66984da125e7145f09cca9e5fdb3d2eed69465	{"v":1,"version":1,"at":"2024-03-01T00:00:00-08:00","recorded_at":"2026-12-24T01:46:19-08:00","by":"cli","id":"c59","sent_at":"2024-03-01T00:00:00","catalog":{"name":"older","currency":"CAD","zone":"America/Vancouver","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"10"}}}}}
fixture	1	\\x93630f8e4e6e27dc48298ce59fa8d9992b07520e8d3316847ed67e3a8af78510	{"v":2,"version":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","id":"c1","sent_at":"2024-01-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, 1981-03-29T00:00:00Z +03:00, 1981-09-27T00:00:00Z +02:00, 1982-03-28T00:00:00Z +03:00, 1982-09-26T00:00:00Z +02:00, 1983-03-27T01:00:00Z +03:00, 1983-09-25T01:00:00Z +02:00, 1984-03-25T01:00:00Z +03:00, 1984-09-30T01:00:00Z +02:00, 1985-03-31T01:00:00Z +03:00, 1985-09-29T01:00:00Z +02:00, 1986-03-30T01:00:00Z +03:00, 1986-09-28T01:00:00Z +02:00, 1987-03-29T01:00:00Z +03:00, 1987-09-27T01:00:00Z +02:00, 1988-03-27T01:00:00Z +03:00, 1988-09-25T01:00:00Z +02:00, 1989-03-26T01:00:00Z +03:00, 1989-09-24T01:00:00Z +02:00, 1990-03-25T01:00:00Z +03:00, 1990-09-30T01:00:00Z +02:00, 1991-03-31T01:00:00Z +03:00, 1991-09-29T01:00:00Z +02:00, 1992-03-29T01:00:00Z +03:00, 1992-09-27T01:00:00Z +02:00, 1993-03-28T01:00:00Z +03:00, 1993-09-26T01:00:00Z +02:00, 1994-03-27T01:00:00Z +03:00, 1994-09-25T01:00:00Z +02:00, 1995-03-26T01:00:00Z +03:00, 1995-09-24T01:00:00Z +02:00, 1996-03-31T01:00:00Z +03:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2},"catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"90","1y":"900"},"hourly":"0.2"}}}}
fixture	2	\\x951d0db90c159010f8e4b57039d4801d3bcbbc4ab39cc43147b0dfec66f072d8	{"v":2,"version":2,"at":"2024-03-08T00:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","id":"c2","sent_at":"2024-03-08T00:00:00","catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"95","1y":"900"},"hourly":"0.2"}}}}
older	2	\\xafc4d1d97f7f01f0d8f6cc766065fa2d85c16826cb977b4f6d25c468c9029df5	{"v":2,"version":2,"at":"1970-01-01T00:00:00+00:00","recorded_at":"2026-12-24T01:53:44-08:00","by":"cli","id":"c61","sent_at":"2024-03-01T00:00:00","reference_data":{"version":2,"zone_data":"2026f","offsets":"-08:00, 1970-04-26T10:00:00Z -07:00, 1970-10-25T09:00:00Z -08:00, 1971-04-25T10:00:00Z -07:00, 1971-10-31T09:00:00Z -08:00, 1972-04-30T10:00:00Z -07:00, 1972-10-29T09:00:00Z -08:00, 1973-04-29T10:00:00Z -07:00, 1973-10-28T09:00:00Z -08:00, 1974-04-28T10:00:00Z -07:00, 1974-10-27T09:00:00Z -08:00, 1975-04-27T10:00:00Z -07:00, 1975-10-26T09:00:00Z -08:00, 1976-04-25T10:00:00Z -07:00, 1976-10-31T09:00:00Z -08:00, 1977-04-24T10:00:00Z -07:00, 1977-10-30T09:00:00Z -08:00, 1978-04-30T10:00:00Z -07:00, 1978-10-29T09:00:00Z -08:00, 1979-04-29T10:00:00Z -07:00, 1979-10-28T09:00:00Z -08:00, 1980-04-27T10:00:00Z -07:00, 1980-10-26T09:00:00Z -08:00, 1981-04-26T10:00:00Z -07:00, 1981-10-25T09:00:00Z -08:00, 1982-04-25T10:00:00Z -07:00, 1982-10-31T09:00:00Z -08:00, 1983-04-24T10:00:00Z -07:00, 1983-10-30T09:00:00Z -08:00, 1984-04-29T10:00:00Z -07:00, 1984-10-28T09:00:00Z -08:00, 1985-04-28T10:00:00Z -07:00, 1985-10-27T09:00:00Z -08:00, 1986-04-27T10:00:00Z -07:00, 1986-10-26T09:00:00Z -08:00, 1987-04-05T10:00:00Z -07:00, 1987-10-25T09:00:00Z -08:00, 1988-04-03T10:00:00Z -07:00, 1988-10-30T09:00:00Z -08:00, 1989-04-02T10:00:00Z -07:00, 1989-10-29T09:00:00Z -08:00, 1990-04-01T10:00:00Z -07:00, 1990-10-28T09:00:00Z -08:00, 1991-04-07T10:00:00Z -07:00, 1991-10-27T09:00:00Z -08:00, 1992-04-05T10:00:00Z -07:00, 1992-10-25T09:00:00Z -08:00, 1993-04-04T10:00:00Z -07:00, 1993-10-31T09:00:00Z -08:00, 1994-04-03T10:00:00Z -07:00, 1994-10-30T09:00:00Z -08:00, 1995-04-02T10:00:00Z -07:00, 1995-10-29T09:00:00Z -08:00, 1996-04-07T10:00:00Z -07:00, 1996-10-27T09:00:00Z -08:00, 1997-04-06T10:00:00Z -07:00, 1997-10-26T09:00:00Z -08:00, 1998-04-05T10:00:00Z -07:00, 1998-10-25T09:00:00Z -08:00, 1999-04-04T10:00:00Z -07:00, 1999-10-31T09:00:00Z -08:00, 2000-04-02T10:00:00Z -07:00, 2000-10-29T09:00:00Z -08:00, 2001-04-01T10:00:00Z -07:00, 2001-10-28T09:00:00Z -08:00, 2002-04-07T10:00:00Z -07:00, 2002-10-27T09:00:00Z -08:00, 2003-04-06T10:00:00Z -07:00, 2003-10-26T09:00:00Z -08:00, 2004-04-04T10:00:00Z -07:00, 2004-10-31T09:00:00Z -08:00, 2005-04-03T10:00:00Z -07:00, 2005-10-30T09:00:00Z -08:00, 2006-04-02T10:00:00Z -07:00, 2006-10-29T09:00:00Z -08:00, 2007-03-11T10:00:00Z -07:00, 2007-11-04T09:00:00Z -08:00, 2008-03-09T10:00:00Z -07:00, 2008-11-02T09:00:00Z -08:00, 2009-03-08T10:00:00Z -07:00, 2009-11-01T09:00:00Z -08:00, 2010-03-14T10:00:00Z -07:00, 2010-11-07T09:00:00Z -08:00, 2011-03-13T10:00:00Z -07:00, 2011-11-06T09:00:00Z -08:00, 2012-03-11T10:00:00Z -07:00, 2012-11-04T09:00:00Z -08:00, 2013-03-10T10:00:00Z -07:00, 2013-11-03T09:00:00Z -08:00, 2014-03-09T10:00:00Z -07:00, 2014-11-02T09:00:00Z -08:00, 2015-03-08T10:00:00Z -07:00, 2015-11-01T09:00:00Z -08:00, 2016-03-13T10:00:00Z -07:00, 2016-11-06T09:00:00Z -08:00, 2017-03-12T10:00:00Z -07:00, 2017-11-05T09:00:00Z -08:00, 2018-03-11T10:00:00Z -07:00, 2018-11-04T09:00:00Z -08:00, 2019-03-10T10:00:00Z -07:00, 2019-11-03T09:00:00Z -08:00, 2020-03-08T10:00:00Z -07:00, 2020-11-01T09:00:00Z -08:00, 2021-03-14T10:00:00Z -07:00, 2021-11-07T09:00:00Z -08:00, 2022-03-13T10:00:00Z -07:00, 2022-11-06T09:00:00Z -08:00, 2023-03-12T10:00:00Z -07:00, 2023-11-05T09:00:00Z -08:00, 2024-03-10T10:00:00Z -07:00, 2024-11-03T09:00:00Z -08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","places":2},"catalog":{"name":"older","currency":"CAD","zone":"America/Vancouver","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"10"}}}}}
guarded	1	\\x54e7b2e831349413b7825e8539c175d4d0bd1617e940b008ceb4fe6f7458fa41	{"v":2,"version":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","id":"c62","sent_at":"2024-03-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2},"catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"10"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
guarded	2	\\xb0f9f86314d33efb9fd887477b306301b65466f48b8d7e89f9465a047a557557	{"v":2,"version":2,"at":"2024-06-01T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","id":"c63","sent_at":"2024-06-01T00:00:00","catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"15"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
guarded	3	\\x8a320e38b07574394ed509d2971d2c246056e0fa3e5cc3d8c0e16894235677f2	{"v":2,"version":3,"at":"2024-03-05T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","id":"c64","sent_at":"2024-03-05T00:00:00","catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"20"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.console_sessions (digest, key_digest, is_link, expires_at) FROM stdin;
\.


--
-- Data for Name: contacts; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.contacts (account, budget, address) FROM stdin;
prepaid		billing@example.com
\.


--
-- Data for Name: cost_checks; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.cost_checks (seq, due_at, rested_at, account, silenced) FROM stdin;
\.


--
-- Data for Name: customer_contacts; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.customer_contacts (requested_at, is_from_parent, account, address, code) FROM stdin;
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.dead_letters (seq, failed_at, attempts, is_queued, account, channel, recipient, stream, id, kind, error) FROM stdin;
\.


--
-- Data for Name: disabled_webhooks; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.disabled_webhooks (disabled_at, webhook) FROM stdin;
\.


--
-- Data for Name: events; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.events (seq, at, recorded_at, account, kind, subscription, command_id, hash, payload) FROM stdin;
1	2024-03-01 08:00:00+00	2026-12-24 09:46:19+00	older	account_opened	\N	c60	\\xc11fcab9d44407c5a3d6d8e996b77123327372448ed594c87317e4c7f3551ba6	{"v":1,"account":"older","seq":1,"at":"2024-03-01T00:00:00-08:00","recorded_at":"2026-12-24T01:46:19-08:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c60","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"older","clock":"real"}},"event":{"type":"account_opened","catalog":"older","currency":"CAD","zone":"America/Vancouver","clock":"real","credit_limit":"0.00"},"balance":"0.00"}
1	2024-03-30 22:00:00+00	2026-12-24 09:53:43+00	metered	account_opened	\N	c36	\\x4688e6ad19b57972b3de5aec2071acd22f6874da4b4a53994077b03d2fe019e5	{"v":2,"account":"metered","seq":1,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c36","at":"2024-03-31T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-03-30 22:00:00+00	2026-12-24 09:53:43+00	metered	topped_up	\N	c37	\\x6be258b9f453fecb5e37dbb5e8c4d6849db069a7148e3a8a3ff0cc0a5aeed305	{"v":2,"account":"metered","seq":2,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c37","at":"2024-03-31T00:00:00","command":{"type":"top_up","amount":"3"}},"event":{"type":"topped_up","amount":"3.00"},"balance":"3.00"}
3	2024-03-30 22:00:00+00	2026-12-24 09:53:43+00	metered	balance_alert_set	\N	c38	\\x79db6ca7b8c0c2098f7e00ced40986aa2e83e4ae99a33a8d356a9f4dea9d654b	{"v":2,"account":"metered","seq":3,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c38","at":"2024-03-31T00:00:00","command":{"type":"set_balance_alert","threshold":"2"}},"event":{"type":"balance_alert_set","threshold":"2.00"},"balance":"3.00"}
4	2024-03-30 22:20:00+00	2026-12-24 09:53:43+00	metered	usage_started	gpu	c39	\\x70c9a6706a8cb803f04f7f7263d0e81aa97ac66b6dfe6b4544b8ba571177d2b1	{"v":2,"account":"metered","seq":4,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c39","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"gpu","plan":"gpu"},"status":"running"},"event":{"type":"usage_started","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1.004"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
5	2024-03-30 22:20:00+00	2026-12-24 09:53:43+00	metered	usage_started	log	c40	\\x45317ff9ad61e61bf715461bd26c7ebbd963d59cf9321f1e7b1542629f8bca69	{"v":2,"account":"metered","seq":5,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c40","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"log","plan":"daily","quantity":"3"},"status":"running"},"event":{"type":"usage_started","subscription":"log","rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
6	2024-03-31 00:00:00+00	2026-12-24 09:53:43+00	metered	usage_settled	gpu	\N	\\x4be4a8065c399c02367900a447e58bd9cf8e514958fca0ed8db8c8963c831faf	{"v":2,"account":"metered","seq":6,"at":"2024-03-31T02:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T01:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T01:00:00+02:00","seconds":2400,"hourly":"1.004","list":"0.66933333","discount":"0.00000000","truncated":"0.00933333","due":"0.66"}],"carry":"0.00933333"}},"balance":"2.34"}
7	2024-03-31 01:00:00+00	2026-12-24 09:53:43+00	metered	usage_settled	gpu	\N	\\xd7f6befae1f390f78c1db13d6825da97f4a82a8020f2b95937c2e47cabd501a8	{"v":2,"account":"metered","seq":7,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T02:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":3600,"hourly":"1.004","list":"1.00400000","discount":"0.00000000","truncated":"-0.00600000","due":"1.01"}],"carry":"0.00333333"}},"balance":"1.33"}
8	2024-03-31 01:00:00+00	2026-12-24 09:53:43+00	metered	balance_low	\N	\N	\\x3b9fed6803ee017a0ca1a6f0efb0e676fe81a9f648618612fe2ba864eca05436	{"v":2,"account":"metered","seq":8,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"balance_low","threshold":"2.00"},"balance":"1.33"}
9	2024-03-31 01:30:00+00	2026-12-24 09:53:43+00	metered	resized	gpu	c41	\\x9ead64625e71d8b5a2a6396906b439b5a20baff7fa8eafa7baf4111ca513bab6	{"v":2,"account":"metered","seq":9,"at":"2024-03-31T04:30:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c41","at":"2024-03-31T04:30:00","command":{"type":"resize","subscription":"gpu","quantity":"2","occurred_at":"2024-03-31T01:30:00"},"before":3,"status":"running"},"event":{"type":"resized","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"occurred_at":"2024-03-31T01:30:00+02:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":-3600,"hourly":"1.004","list":"-1.00400000","discount":"0.00000000","truncated":"-0.00400000","due":"-1.00"},{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T01:30:00+02:00","seconds":1800,"hourly":"1.004","list":"0.50200000","discount":"0.00000000","truncated":"0.00200000","due":"0.50"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T01:30:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":1800,"hourly":"2.008","list":"1.00400000","discount":"0.00000000","truncated":"0.00400000","due":"1.00"}],"carry":"0.00533333"}},"balance":"0.83"}
10	2024-03-31 02:00:00+00	2026-12-24 09:53:43+00	metered	usage_settled	gpu	\N	\\x74274f8dd4e112bbdc1d6502bd67a36785fe3f735f3dbbbdad9144b8f196a7c9	{"v":2,"account":"metered","seq":10,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T04:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T02:00:00+02:00","until":"2024-03-31T04:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00333333"}},"balance":"-1.18"}
11	2024-03-31 02:00:00+00	2026-12-24 09:53:43+00	metered	arrears_began	\N	\N	\\x5464d21577d84438e8780da13db003588f3733227d489e3457b5a45fc9b3e9fa	{"v":2,"account":"metered","seq":11,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"arrears_began","deadlines":{"freeze_at":"2024-03-31T05:00:00+03:00","release_at":"2024-04-01T05:00:00+03:00"}},"balance":"-1.18"}
12	2024-03-31 02:00:00+00	2026-12-24 09:53:43+00	metered	overdue	gpu	\N	\\x8b608bad24bcd5f91d772a7f39e0797e3ab771ef087a231991e54c904e314e8d	{"v":2,"account":"metered","seq":12,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"overdue","subscription":"gpu"},"balance":"-1.18"}
13	2024-03-31 02:00:00+00	2026-12-24 09:53:43+00	metered	overdue	log	\N	\\xf88f9a6e7021768e77ced4c8290be62fafdbc643eb14a612ee57c4be46f1a850	{"v":2,"account":"metered","seq":13,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"overdue","subscription":"log"},"balance":"-1.18"}
14	2024-03-31 02:00:00+00	2026-12-24 09:53:43+00	metered	frozen	gpu	\N	\\xcb143177983be2e733b3749bddab1ec0020a794ddcbfcd9b9ea2fad2400913a0	{"v":2,"account":"metered","seq":14,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"gpu"},"balance":"-1.18"}
15	2024-03-31 02:00:00+00	2026-12-24 09:53:43+00	metered	frozen	log	\N	\\x256eec838a7d51f7c751d314ada28bbed0ce0f9268eb2cc07f86487b9c06d6c8	{"v":2,"account":"metered","seq":15,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"log"},"balance":"-1.18"}
16	2024-03-31 03:00:00+00	2026-12-24 09:53:43+00	metered	usage_settled	gpu	\N	\\x4cd1240af1ec0b1b1707d2e147740bf9dfd1cef1c38b264e27a35d43199e3628	{"v":2,"account":"metered","seq":16,"at":"2024-03-31T06:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T05:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T04:00:00+03:00","until":"2024-03-31T05:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00133333"}},"balance":"-3.19"}
17	2024-03-31 09:00:00+00	2026-12-24 09:53:43+00	metered	topped_up	\N	c42	\\xab110ca758afda60c81217cfa14858948024d9ce4215b0c5fe0429f8edfcd3d6	{"v":2,"account":"metered","seq":17,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c42","at":"2024-03-31T12:00:00","command":{"type":"top_up","amount":"50"},"before":7,"after":3},"event":{"type":"topped_up","amount":"50.00"},"balance":"46.81"}
18	2024-03-31 09:00:00+00	2026-12-24 09:53:43+00	metered	arrears_ended	\N	\N	\\xfa002d568eb19a71d8af8598ddd06e0d6758018a941c95bca64ec25cba4342ab	{"v":2,"account":"metered","seq":18,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"arrears_ended"},"balance":"46.81"}
19	2024-03-31 09:00:00+00	2026-12-24 09:53:43+00	metered	resumed	gpu	\N	\\x4b8febf55c166865b0538e9e680633eb635f4428f9d77bb6bb59038ea15e2c5a	{"v":2,"account":"metered","seq":19,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"resumed","subscription":"gpu"},"balance":"46.81"}
20	2024-03-31 09:00:00+00	2026-12-24 09:53:43+00	metered	resumed	log	\N	\\x4d9126a81b799198a5b05780cf5762826f4a2d5069ee2fcd61344ef2de7c577a	{"v":2,"account":"metered","seq":20,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"resumed","subscription":"log"},"balance":"46.81"}
21	2024-03-31 11:00:00+00	2026-12-24 09:53:43+00	metered	usage_settled	gpu	\N	\\xc55d764e6572645847f59fb41c381832a0ef5759481e120d5e00ceb2ae32f74d	{"v":2,"account":"metered","seq":21,"at":"2024-03-31T14:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T13:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"0.00800000","due":"2.00"}],"carry":"0.00933333"}},"balance":"44.81"}
22	2024-03-31 11:10:00+00	2026-12-24 09:53:43+00	metered	usage_stopped	gpu	c43	\\x166b0326168c0305ed563209c613c9500731240edf62f13d500c704d80d6cb45	{"v":2,"account":"metered","seq":22,"at":"2024-03-31T14:10:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c43","at":"2024-03-31T14:10:00","command":{"type":"stop_usage","subscription":"gpu","occurred_at":"2024-03-31T12:45:00"},"before":1,"status":"released"},"event":{"type":"usage_stopped","subscription":"gpu","occurred_at":"2024-03-31T12:45:00+03:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":-3600,"hourly":"2.008","list":"-2.00800000","discount":"0.00000000","truncated":"-0.00800000","due":"-2.00"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T12:45:00+03:00","seconds":2700,"hourly":"2.008","list":"1.50600000","discount":"0.00000000","truncated":"0.00600000","due":"1.50"}],"carry":"0.00733333"}},"balance":"45.31"}
23	2024-03-31 22:00:00+00	2026-12-24 09:53:43+00	metered	usage_settled	log	c44	\\x371e32e53b63f53d360dbe11e22b9d9b47976dffaedc8abe2d9fb4a1a406316c	{"v":2,"account":"metered","seq":23,"at":"2024-04-01T01:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c44","at":"2024-04-01T02:00:00","command":{"type":"advance","subscription":"log"},"status":"running","totals":{"charged":"0.47","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"log","until":"2024-04-01T00:00:00+03:00","settlement":{"records":[{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T05:00:00+03:00","seconds":13200,"hourly":"0.03","list":"0.11000000","discount":"0.00000000","truncated":"0.00000000","due":"0.11"},{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-04-01T00:00:00+03:00","seconds":43200,"hourly":"0.03","list":"0.36000000","discount":"0.00000000","truncated":"0.00000000","due":"0.36"}]}},"balance":"44.84"}
1	2024-01-15 06:00:00+00	2026-12-24 09:53:43+00	parent	account_opened	\N	c45	\\xd653ec246d55fc49434e2f99af3b075178d9b04ea2968964c4163cd26fa5d291	{"v":2,"account":"parent","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c45","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","credit_limit":"10000","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"10000.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
1	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	account_opened	\N	c3	\\xf29c5f1d47986c42b66f6919a48280a3cbad1fb2392ef746c504c3bc3d21cd32	{"v":2,"account":"prepaid","seq":1,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c3","at":"2024-03-01T10:30:00","command":{"type":"open_account","catalog":"fixture","name":"Åland Städ & <Co>","tier":"gold","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","name":"Åland Städ & <Co>","tier":"gold","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	account_updated	\N	c4	\\x999fad1ecd947e40d192ca597df5341fbe7fed3c8fad16c733df8808c2c73e9b	{"v":2,"account":"prepaid","seq":2,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c4","at":"2024-03-01T10:30:00","command":{"type":"update_account","credit_limit":"10"}},"event":{"type":"account_updated","credit_limit":"10.00"},"balance":"0.00"}
3	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	topped_up	\N	c5	\\x472981ee53ef518d4b5fb21c2fe1184d6923a17b5564c9b4dff7ffffa871d160	{"v":2,"account":"prepaid","seq":3,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c5","at":"2024-03-01T10:30:00","command":{"type":"top_up","amount":"2000","reference":"wire 1"}},"event":{"type":"topped_up","amount":"2000.00","reference":"wire 1"},"balance":"2000.00"}
4	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	coupon_granted	\N	c6	\\xec112d7b908edf79c8f0d18136d88bf9a5f73138f297b835a64a668338e5d3e0	{"v":2,"account":"prepaid","seq":4,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c6","at":"2024-03-01T10:30:00","command":{"type":"grant_coupon","coupon":"welcome","amount":"25","until":"2025-01-01T00:00:00"}},"event":{"type":"coupon_granted","coupon":"welcome","amount":"25.00","until":"2025-01-01T00:00:00+02:00"},"balance":"2000.00"}
5	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	discount_granted	\N	c7	\\xf804bb03b452b092ce89b9d4c3194c419016c272ea9efe7b4851c92e2e5afef8	{"v":2,"account":"prepaid","seq":5,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c7","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"deal","kind":"commercial","percent_off":"7.5"}},"event":{"type":"discount_granted","discount":"deal","offer":{"kind":"commercial","form":{"percent_off":"7.5"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
6	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	discount_granted	\N	c8	\\xcc2a253cd4e7de5c953e67ad6c09a3e522bfe32040cbdd1a8117fc7a71426861	{"v":2,"account":"prepaid","seq":6,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c8","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"fixed","kind":"promotional","fixed_price":"800","plans":["small"],"terms":["1y"]}},"event":{"type":"discount_granted","discount":"fixed","offer":{"kind":"promotional","form":{"fixed_price":"800"},"plans":["small"],"terms":["1y"],"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
7	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	discount_granted	\N	c9	\\xb70e8eaeba1ece55db5a540b9de5bda20e853dd1038890fdfc2267beecc3dd0a	{"v":2,"account":"prepaid","seq":7,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c9","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"once","kind":"partner","amount_off":"1"}},"event":{"type":"discount_granted","discount":"once","offer":{"kind":"partner","form":{"amount_off":"1.00"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
8	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	subscribed	web	c10	\\x96b1b62d0727a107a9c2dcfdb18e880c8c858707afdd76e2ba0052724e762ea5	{"v":2,"account":"prepaid","seq":8,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c10","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"web","plan":"small","term":"1y","discount":"fixed","coupon":"welcome","project":"shop","tags":{"team":"web"}},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"web","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2025-03-02T00:00:00","term":"1y","monthly":"75","months":"12","anchor":{"through":1}},"expires_at":"2025-03-01T23:59:59+02:00","payment":{"list":"900","discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"charged":"800.00","coupon":{"id":"welcome","amount":"25.00"},"pay":"balance"},"labels":{"project":"shop","tags":{"team":"web"}}},"balance":"1225.00"}
9	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	subscribed	disk	c11	\\xbbf0ac7aadc6f01a33f295183045e0ff225f98304fdb842dead9ee6c2800b17c	{"v":2,"account":"prepaid","seq":9,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c11","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"disk","plan":"disk","term":"1m","quantity":"8","auto_renew":true,"pay":"external","order":"o-1"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"disk","billing":"prepaid","spec":{"plan":"disk","quantity":"8","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"7.4","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"7.4","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"6.84","pay":"external","order":"o-1"},"auto_renew":true},"balance":"1225.00"}
10	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	subscribed	lapses	c12	\\xa83c36939f9848055c052500822233aebae4c81896de9b3d99bb7fa9df600b44	{"v":2,"account":"prepaid","seq":10,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c12","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"lapses","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"lapses","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1141.75"}
11	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	subscribed	hourly	c13	\\x5e7ca8bc95e8c1064ae83ef9067a5a6b1eaf84721d48f969c090c6366f0fe337	{"v":2,"account":"prepaid","seq":11,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c13","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"hourly","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"hourly","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1058.50"}
12	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	renewal_set	hourly	c14	\\xc23ef5889409c270bc314a163d227f43520c6f521c9ef4dba7a25719ac08ddfb	{"v":2,"account":"prepaid","seq":12,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c14","at":"2024-03-01T10:30:00","command":{"type":"set_renewal","subscription":"hourly","mode":"pay_per_use"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"renewal_set","subscription":"hourly","renewal":{"mode":"pay_per_use"}},"balance":"1058.50"}
13	2024-03-01 08:30:00+00	2026-12-24 09:53:43+00	prepaid	labels_set	disk	c15	\\x8cf7947126497c1467ff8cb20d6c877664ad33d7fa8e30f69bd219329dc74c2f	{"v":2,"account":"prepaid","seq":13,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c15","at":"2024-03-01T10:30:00","command":{"type":"set_labels","subscription":"disk","region":"north"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"labels_set","subscription":"disk","labels":{"region":"north"}},"balance":"1058.50"}
38	2024-04-01 23:30:00+00	2026-12-24 09:53:43+00	prepaid	usage_stopped	hourly	c32	\\x9eb6cf5cccb681e842d09f0f520bb3d330364f841e75819a4eddb04dfa7c4bde	{"v":2,"account":"prepaid","seq":38,"at":"2024-04-02T02:30:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c32","at":"2024-04-02T02:30:00","command":{"type":"stop_usage","subscription":"hourly"},"before":7,"status":"released"},"event":{"type":"usage_stopped","subscription":"hourly","occurred_at":"2024-04-02T02:30:00+03:00"},"balance":"1001.70"}
14	2024-03-05 16:40:00+00	2026-12-24 09:53:43+00	prepaid	order_placed	web	c16	\\x0cb929b82c5ead5a5adb0e127100b76c63f847f610232727df83134b0a3a8f1b	{"v":2,"account":"prepaid","seq":14,"at":"2024-03-05T18:40:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c16","at":"2024-03-05T18:40:00","command":{"type":"upgrade","subscription":"web","plan":"large","discount":"once","pay":"later","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"order_placed","order":"o-2","subscription":"web","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"later","order":"o-2"}}},"balance":"1058.50"}
15	2024-03-05 18:00:00+00	2026-12-24 09:53:43+00	prepaid	upgraded	web	c17	\\x72f6963bd11726f4f9116dc15e74fa73de2ab45e62c55b23dd421d8c54966371	{"v":2,"account":"prepaid","seq":15,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c17","at":"2024-03-05T20:00:00","command":{"type":"pay_order","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"balance","order":"o-2","reserved":true}},"balance":"465.74"}
16	2024-03-05 18:00:00+00	2026-12-24 09:53:43+00	prepaid	expanded	disk	c18	\\x764cc356feffe9fc95a5e7fd1e4e1f5ab78c9325f4c89bbcbb164fe465f77016	{"v":2,"account":"prepaid","seq":16,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c18","at":"2024-03-05T20:00:00","command":{"type":"expand","subscription":"disk","quantity":"20"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"expanded","subscription":"disk","change":{"spec":{"plan":"disk","quantity":"20","category":"cloud"},"from":"2024-03-06T00:00:00","until":"2024-04-02T00:00:00","remaining":"0.872","term":"1m","old_price":"7.4","new_price":"17","value_left":"55404/9475"},"payment":{"list":"8.3712","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"7.74","pay":"balance"}},"balance":"458.00"}
17	2024-03-05 18:00:00+00	2026-12-24 09:53:43+00	prepaid	order_placed	lapses	c19	\\xd4e9939b59ee6a9cc3d63bb6d518bcfeffce23813c588910fba650f0cd4638c4	{"v":2,"account":"prepaid","seq":17,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c19","at":"2024-03-05T20:00:00","command":{"type":"renew","subscription":"lapses","term":"1m","pay":"later"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"order_placed","order":"order-17","subscription":"lapses","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"renewed","subscription":"lapses","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"later","order":"order-17"}}},"balance":"458.00"}
18	2024-03-05 22:00:00+00	2026-12-24 09:53:43+00	prepaid	order_cancelled	lapses	\N	\\x67cbece311620a82c7af093a71a199a67b0e4e837232381b3eeb4cdc70c5aea2	{"v":2,"account":"prepaid","seq":18,"at":"2024-03-06T00:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"order_cancelled","order":"order-17","subscription":"lapses","lapsed":true},"balance":"458.00"}
19	2024-03-10 07:00:00+00	2026-12-24 09:53:43+00	prepaid	downgraded	web	c20	\\xa8864a8865d83e6a848e8eb3af97cc845af067ec896313e6cb723082e10d851d	{"v":2,"account":"prepaid","seq":19,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c20","at":"2024-03-10T09:00:00","command":{"type":"downgrade","subscription":"web","plan":"small"},"before":1,"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"downgraded","subscription":"web","change":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-10T09:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"2853/2920","term":"1y","old_price":"1500","new_price":"900","value_left":"1162727687060361/866900000000"},"discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"refunded":"559.60"},"balance":"1017.60"}
20	2024-03-10 07:00:00+00	2026-12-24 09:53:43+00	prepaid	renewed	web	c21	\\x518d3d02c48f26e9dc925d99910f51e5e47c6d5e304d7ebc184c87631bb1ce3d	{"v":2,"account":"prepaid","seq":20,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c21","at":"2024-03-10T09:00:00","command":{"type":"renew","subscription":"web","term":"2m","until_day":"last"},"status":"running","expires_at":"2025-05-31T23:59:59+03:00"},"event":{"type":"renewed","subscription":"web","period":{"from":"2025-03-02T00:00:00","until":"2025-06-01T00:00:00","term":"2m","monthly":"95","months":"92/31","anchor":{"through":31}},"expires_at":"2025-05-31T23:59:59+03:00","payment":{"list":"8740/31","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"260.79","pay":"balance"}},"balance":"756.81"}
21	2024-03-11 07:00:00+00	2026-12-24 09:53:43+00	prepaid	renewals_returned	web	c22	\\xff1806c9d7fbc782e00e1473d02d9b56a3fc9f1240e3e2b508cc05c67edd0820	{"v":2,"account":"prepaid","seq":21,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c22","at":"2024-03-11T09:00:00","command":{"type":"unsubscribe","subscription":"web","scope":"renewals"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"renewals_returned","subscription":"web","until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","refunded":"260.79"},"balance":"1017.60"}
22	2024-03-11 07:00:00+00	2026-12-24 09:53:43+00	prepaid	bound	web	c23	\\xdb7768c71018f31ac6369a54fc37160c3547d72f9ada315d48fd4f290c7c13a6	{"v":2,"account":"prepaid","seq":22,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c23","at":"2024-03-11T09:00:00","command":{"type":"bind","subscription":"web","to":"net-1"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"bound","subscription":"web","to":"net-1"},"balance":"1017.60"}
23	2024-03-12 07:00:00+00	2026-12-24 09:53:43+00	prepaid	unbound	web	c24	\\x27931a181d973cf9d94e2e82e2ea7149892b9332733f60001750fa9cc7900302	{"v":2,"account":"prepaid","seq":23,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c24","at":"2024-03-12T09:00:00","command":{"type":"unbind","subscription":"web"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unbound","subscription":"web"},"balance":"1017.60"}
2	2023-12-31 22:00:00+00	2026-12-24 09:53:44+00	live	went_live	\N	c58	\\x081b38af98ebe6c5d887046022acb5364e50efd38fe803363180dfd2b9631303	{"v":2,"account":"live","seq":2,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c58","at":"2024-01-01T00:00:00","command":{"type":"go_live"}},"event":{"type":"went_live"},"balance":"0.00"}
24	2024-03-12 07:00:00+00	2026-12-24 09:53:43+00	prepaid	cost_category_set	\N	c25	\\xf5352c184f4dc1c5b25ecd8edf5548c586fd5f6136656a0e7270904a84bdb4ca	{"v":2,"account":"prepaid","seq":24,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c25","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"teams","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"teams","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
25	2024-03-12 07:00:00+00	2026-12-24 09:53:43+00	prepaid	budget_set	\N	c26	\\x6ebe0e0aefe5e79e20eb744de0f852e3a7ccd75c8ce6862375e070f771ca7abc	{"v":2,"account":"prepaid","seq":25,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c26","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"shop","period":"monthly","amount":"2000","filter":{"project":["shop"]},"alert_actual":["80"]}},"event":{"type":"budget_set","budget":"shop","definition":{"period":"monthly","amount":"2000.00","first_day":"2024-03-01","basis":"original","filter":{"project":["shop"]},"alert_actual":["80"],"set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
26	2024-03-12 07:00:00+00	2026-12-24 09:53:43+00	prepaid	budget_set	\N	c27	\\x79cb3bc0eccd754b5a6d733d7d76c949f932bb7a26dcdbb66eab04ab5ca428c4	{"v":2,"account":"prepaid","seq":26,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c27","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"old","period":"yearly","amount":"1"}},"event":{"type":"budget_set","budget":"old","definition":{"period":"yearly","amount":"1.00","first_day":"2024-01-01","basis":"original","set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
27	2024-03-12 07:00:00+00	2026-12-24 09:53:43+00	prepaid	budget_deleted	\N	c28	\\x15c63052a4aac4670982a84f8b09dfaac2442df34bf446f32f9e435a17a1d6d3	{"v":2,"account":"prepaid","seq":27,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c28","at":"2024-03-12T09:00:00","command":{"type":"delete_budget","budget":"old"}},"event":{"type":"budget_deleted","budget":"old"},"balance":"1017.60"}
28	2024-03-12 07:00:00+00	2026-12-24 09:53:43+00	prepaid	cost_category_set	\N	c29	\\xe236d00dae0c8ea394c67251c97494b26847a0072efbf00f9536d0b5a416ea15	{"v":2,"account":"prepaid","seq":28,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c29","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"old","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"old","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
29	2024-03-12 07:00:00+00	2026-12-24 09:53:43+00	prepaid	cost_category_deleted	\N	c30	\\xc00578da195e22d22d1e6896ed0dae7a9d80620ca09827d3a0567cb3a2eb5e8a	{"v":2,"account":"prepaid","seq":29,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c30","at":"2024-03-12T09:00:00","command":{"type":"delete_cost_category","category":"old"}},"event":{"type":"cost_category_deleted","category":"old"},"balance":"1017.60"}
30	2024-03-12 07:00:00+00	2026-12-24 09:53:43+00	prepaid	anomaly_alerts_set	\N	c31	\\xe1c2db2c2c020e2f9efa334016ea38c49379ad1f807357edc7da74c65d86f96f	{"v":2,"account":"prepaid","seq":30,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c31","at":"2024-03-12T09:00:00","command":{"type":"set_anomaly_alerts","enabled":true}},"event":{"type":"anomaly_alerts_set","enabled":true,"prepaid_percent":"20"},"balance":"1017.60"}
31	2024-03-25 01:00:00+00	2026-12-24 09:53:43+00	prepaid	renewed	disk	\N	\\xcc6a260c383eb9c9d76bdfaf1022b9e837700bc958447c2fcda629088074a3dc	{"v":2,"account":"prepaid","seq":31,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewed","subscription":"disk","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"17","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"17","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"15.72","pay":"balance"},"automatic":true},"balance":"1001.88"}
32	2024-03-25 01:00:00+00	2026-12-24 09:53:43+00	prepaid	expiry_reminded	hourly	\N	\\x3ee1c9d248e08efa44fd7efa8688aae4b71368fd033502ca42ec86d8ddf21ae1	{"v":2,"account":"prepaid","seq":32,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"hourly","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
33	2024-03-25 01:00:00+00	2026-12-24 09:53:43+00	prepaid	expiry_reminded	lapses	\N	\\xbe77f3bdfab32b73154f9c4e6202db106ff0dcc3795640265a6abc20dc02c9c8	{"v":2,"account":"prepaid","seq":33,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"lapses","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
34	2024-04-01 21:00:00+00	2026-12-24 09:53:43+00	prepaid	went_hourly	hourly	\N	\\xf0a0e124a19f7018d6feb05e26268f39c53aeb83309115ffc92b2cfdafc36f2c	{"v":2,"account":"prepaid","seq":34,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"went_hourly","subscription":"hourly","rate":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"hourly":"0.2"}},"balance":"1001.88"}
35	2024-04-01 21:00:00+00	2026-12-24 09:53:43+00	prepaid	expired	lapses	\N	\\x8020baebb13b5efdf6446e391931fa3a650343c0979f45b52b505c752abf3e09	{"v":2,"account":"prepaid","seq":35,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expired","subscription":"lapses","deadlines":{"freeze_at":"2024-04-02T00:00:00+03:00","release_at":"2024-04-03T00:00:00+03:00"}},"balance":"1001.88"}
36	2024-04-01 21:00:00+00	2026-12-24 09:53:43+00	prepaid	frozen	lapses	\N	\\x476344e092e77b42b31983bed595c2135e898a929aad11bdfc63c263cfaa69de	{"v":2,"account":"prepaid","seq":36,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"lapses"},"balance":"1001.88"}
37	2024-04-01 23:00:00+00	2026-12-24 09:53:43+00	prepaid	usage_settled	hourly	\N	\\xdb3255b3250022315bd6f5575efdfe67758bb469fbcd2317bf7fdf7327a28465	{"v":2,"account":"prepaid","seq":37,"at":"2024-04-02T02:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T01:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T00:00:00+03:00","until":"2024-04-02T01:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"0.00500000","due":"0.18"}],"carry":"0.00500000"}},"balance":"1001.70"}
14	2024-03-26 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\x55b61a93acbcde6b7c6fcb70c9978f0a99c2c0e7036e3e1208597971f48776d2	{"v":2,"account":"guarded","seq":14,"at":"2024-03-26T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
39	2024-04-02 00:00:00+00	2026-12-24 09:53:43+00	prepaid	usage_settled	hourly	\N	\\xd32f3a943b9e0733eeb64b48a577b396bf7fa1ec3864e73f16715fd876e38df2	{"v":2,"account":"prepaid","seq":39,"at":"2024-04-02T03:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T02:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T01:00:00+03:00","until":"2024-04-02T02:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"-0.00500000","due":"0.19"}]}},"balance":"1001.51"}
40	2024-04-02 01:00:00+00	2026-12-24 09:53:43+00	prepaid	usage_settled	hourly	\N	\\x8a8298d3385e0b1ca0ff98336fa40aec22a93fd45dba077c53850fe1f5e92616	{"v":2,"account":"prepaid","seq":40,"at":"2024-04-02T04:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T03:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T02:00:00+03:00","until":"2024-04-02T02:30:00+03:00","seconds":1800,"hourly":"0.2","list":"0.10000000","discount":"0.00750000","discount_id":"deal","truncated":"0.00250000","due":"0.09"}],"carry":"0.00250000"}},"balance":"1001.42"}
41	2024-04-02 21:00:00+00	2026-12-24 09:53:43+00	prepaid	released	lapses	c33	\\xd2daf10a06d56c18e360b3322e830889811d849b2c726fda13d319b17cd2a221	{"v":2,"account":"prepaid","seq":41,"at":"2024-04-03T00:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c33","at":"2024-04-04T00:00:00","command":{"type":"advance"},"before":2,"totals":{"charged":"0.28","coupon_used":"0","refunded":"0"}},"event":{"type":"released","subscription":"lapses"},"balance":"1001.42"}
42	2024-04-04 09:00:00+00	2026-12-24 09:53:43+00	prepaid	unsubscribed	web	c34	\\x2e7c69f395238ef2f3df2141eb5e69ae9c8acf45fd665a06f725b0758688e0ec	{"v":2,"account":"prepaid","seq":42,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c34","at":"2024-04-04T12:00:00","command":{"type":"unsubscribe","subscription":"web"},"status":"unsubscribed","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unsubscribed","subscription":"web","running":{"cash":"781.64776451","from":"2024-04-04T12:00:00","ahead":"7956","whole":"8559","fee_percent":"10","unit":"hours"},"returned_whole":"0.00","handling_fee":"78.16","refunded":"648.41"},"balance":"1649.83"}
43	2024-04-04 09:00:00+00	2026-12-24 09:53:43+00	prepaid	withdrawn	\N	c35	\\x73ec72cfd3a78eb209ee7200ad3bebbdaf85e3c182b1e5a01b713b5fb0294323	{"v":2,"account":"prepaid","seq":43,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c35","at":"2024-04-04T12:00:00","command":{"type":"withdraw","amount":"100"}},"event":{"type":"withdrawn","amount":"100.00"},"balance":"1549.83"}
1	2024-01-15 06:00:00+00	2026-12-24 09:53:43+00	member	account_opened	\N	c46	\\x515394702f44c40219b82fe17baec281f9ccd3990f56db930edec8893c4491b4	{"v":2,"account":"member","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T11:53:43+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c46","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","parent":"parent","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","parent":"parent","depth":1,"reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-01-20 06:00:00+00	2026-12-24 09:53:44+00	member	spend_recorded	\N	c49	\\xf117e45559f57c49e48ba69e7e7e2d24ec99ecdc8bb71d4d03905c19eb8a8ae1	{"v":2,"account":"member","seq":2,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c49","at":"2024-01-20T08:00:00","command":{"type":"record_spend","amount":"20000"}},"event":{"type":"spend_recorded","amount":"20000.00","date":"2024-01-20","category":"cloud"},"balance":"0.00"}
3	2024-01-20 06:00:00+00	2026-12-24 09:53:44+00	member	subscribed	vm	c50	\\x65d6343cfec5238747a260c1b3d6b6cf3f8ccdb48128d950718ddec1e9a8581b	{"v":2,"account":"member","seq":3,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c50","at":"2024-01-20T08:00:00","command":{"type":"subscribe","subscription":"vm","plan":"small","term":"1m","auto_renew":true,"pay":"external"},"status":"running","expires_at":"2024-02-20T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"vm","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-01-20T08:00:00","until":"2024-02-21T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":20}},"expires_at":"2024-02-20T23:59:59+02:00","payment":{"list":"90","charged":"90.00","pay":"external"},"auto_renew":true},"balance":"0.00"}
2	2024-01-15 06:00:00+00	2026-12-24 09:53:44+00	parent	subscribed	support	c47	\\x8df437e49c37fec732d5f5c8735709c207de3ee012efbdbbe47acd639c9d1563	{"v":2,"account":"parent","seq":2,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c47","at":"2024-01-15T08:00:00","command":{"type":"subscribe","subscription":"support","plan":"basic","term":"1y"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"support","billing":"support","spec":{"plan":"basic","quantity":"1","category":"support"},"period":{"from":"2024-01-15T00:00:00","until":"2025-01-15T00:00:00","term":"1y","monthly":"90","months":"12","anchor":{"before":15},"quotas":{"check":1}},"expires_at":"2025-01-14T23:59:59+02:00","payment":{"list":"1080","charged":"1080.00","pay":"balance"}},"balance":"-1080.00"}
3	2024-01-15 06:00:00+00	2026-12-24 09:53:44+00	parent	support_shared	\N	c48	\\x4e5bb3f239815aa2cbbc6e8544091ad2fcbe2473ccdead4b2d7d0b5ad4e9f2e2	{"v":2,"account":"parent","seq":3,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c48","at":"2024-01-15T08:00:00","command":{"type":"share_support","member":"member"}},"event":{"type":"support_shared","member":"member"},"balance":"-1080.00"}
4	2024-01-21 06:00:00+00	2026-12-24 09:53:44+00	parent	addon_bought	support	c51	\\xa275761e31f84aec193a2956d9f7bff7069ae82ebb888ab940a2e42c3497b3e2	{"v":2,"account":"parent","seq":4,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c51","at":"2024-01-21T08:00:00","command":{"type":"buy_addon","subscription":"support","addon":"tickets"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"addon_bought","subscription":"support","addon":"tickets","count":1,"price":"250","units":10,"charged":"250.00"},"balance":"-1330.00"}
5	2024-01-21 06:00:00+00	2026-12-24 09:53:44+00	parent	quota_used	support	c52	\\x8498796f9171dbc93e571a09d9106b8d1c0556bd57f40085e3135724fd8d8eac	{"v":2,"account":"parent","seq":5,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c52","at":"2024-01-21T08:00:00","command":{"type":"use_quota","subscription":"support","quota":"check"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"quota_used","subscription":"support","quota":"check"},"balance":"-1330.00"}
2	2026-12-24 09:53:44+00	2026-12-24 09:53:44+00	older	reference_data_updated	\N	\N	\\xdfb7d8d5666afd9efc8d4ead1e8d3413d26748e12fa546fb2f56abdf5cbbe58f	{"v":2,"account":"older","seq":2,"at":"2026-12-24T02:53:44-07:00","recorded_at":"2026-12-24T01:53:44-08:00","by":"cli","rules":2,"catalog":2,"event":{"type":"reference_data_updated","reference_data":{"version":2,"zone_data":"2026f","offsets":"-08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","places":2}},"balance":"0.00"}
6	2024-02-01 01:00:00+00	2026-12-24 09:53:44+00	parent	support_month_closed	\N	\N	\\x39066d75832113501f706169d45e7b9ee0c5ad3813a63d6cdab38b6cdde6bd3a	{"v":2,"account":"parent","seq":6,"at":"2024-02-01T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"support_month_closed","month":"2024-01-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}}],"parts":[{"account":"parent","seq":0,"spend":["0"]},{"account":"member","seq":3,"spend":["20033.75"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20033.75","tiers":["15300/31","1123311/2480"],"minimum":"90"}],"fee":"897.14","due":"897.14"}]},"balance":"-2227.14"}
7	2024-02-10 06:00:00+00	2026-12-24 09:53:44+00	parent	spend_recorded	\N	c53	\\xa19b678e7b1cb90baff3d17135dee6eb3dd812782f3610590b92b686f1c0db25	{"v":2,"account":"parent","seq":7,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c53","at":"2024-02-10T08:00:00","command":{"type":"record_spend","amount":"500","date":"2024-01-30"},"before":1},"event":{"type":"spend_recorded","amount":"500.00","date":"2024-01-30","category":"cloud"},"balance":"-2227.14"}
8	2024-02-10 06:00:00+00	2026-12-24 09:53:44+00	parent	upgraded	support	c54	\\x50bb8cdfd7427167d3b796c4f3df2287a657b769c3048fbc2fd8a45f4a6b9416	{"v":2,"account":"parent","seq":8,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c54","at":"2024-02-10T08:00:00","command":{"type":"upgrade","subscription":"support","plan":"plus"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"support","change":{"spec":{"plan":"plus","quantity":"1","category":"support"},"from":"2024-02-10T00:00:00","until":"2025-01-15T00:00:00","remaining":"10016/899","term":"1y","old_price":"90","new_price":"200","value_left":"901440/899"},"payment":{"list":"1101760/899","charged":"1225.53","pay":"balance"},"quotas":{"check":2}},"balance":"-3452.67"}
9	2024-02-14 06:00:00+00	2026-12-24 09:53:44+00	parent	support_unshared	\N	c55	\\x42b0ef41ba4f36ea0941e59a17ccd790492b0cb4a401f3e8add41c5bc6ee8800	{"v":2,"account":"parent","seq":9,"at":"2024-02-14T08:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c55","at":"2024-02-14T08:00:00","command":{"type":"unshare_support","member":"member"}},"event":{"type":"support_unshared","member":"member"},"balance":"-3452.67"}
4	2024-02-13 01:00:00+00	2026-12-24 09:53:44+00	member	renewal_failed	vm	\N	\\xf33d2b28dfb56387f180945b1753149234dbe619b48c599a0205163ecc359cdf	{"v":2,"account":"member","seq":4,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
5	2024-02-13 01:00:00+00	2026-12-24 09:53:44+00	member	expiry_reminded	vm	\N	\\x75a09ac3f81d6e33ba48c9e918bed16201616bb420c4bbee39783874ce2b0061	{"v":2,"account":"member","seq":5,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"vm","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
6	2024-02-14 01:00:00+00	2026-12-24 09:53:44+00	member	renewal_failed	vm	\N	\\x4330bd9928e869d6de01c5fa6c4104c57c537dcccdeeade661ff84160694fb9d	{"v":2,"account":"member","seq":6,"at":"2024-02-14T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
7	2024-02-15 01:00:00+00	2026-12-24 09:53:44+00	member	renewal_failed	vm	\N	\\x38172b137ff172c80cd0cce60bb63ab121c2bc3cba36f5377d49dc2f67400c15	{"v":2,"account":"member","seq":7,"at":"2024-02-15T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
8	2024-02-16 01:00:00+00	2026-12-24 09:53:44+00	member	renewal_failed	vm	\N	\\xa169f9b7f2d28f96d5053e07220dcca79bb0e67396b34da3d50742c765b875ea	{"v":2,"account":"member","seq":8,"at":"2024-02-16T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
9	2024-02-17 01:00:00+00	2026-12-24 09:53:44+00	member	renewal_failed	vm	\N	\\x70f8cb14dfcca078304a966645f0961fcb4b0bd22cf78bdb64e4478a4d972087	{"v":2,"account":"member","seq":9,"at":"2024-02-17T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
10	2024-02-18 01:00:00+00	2026-12-24 09:53:44+00	member	renewal_failed	vm	\N	\\xb7da315830fc3ba62ee02258d0ac99910e071ab0eb07e55ff1c4309ef13e1c00	{"v":2,"account":"member","seq":10,"at":"2024-02-18T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
11	2024-02-19 01:00:00+00	2026-12-24 09:53:44+00	member	renewal_failed	vm	\N	\\xd0d4cfb5189b8d8d844c06e0ee875910341ee97e06dca22b978baa08b3439792	{"v":2,"account":"member","seq":11,"at":"2024-02-19T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
12	2024-02-20 01:00:00+00	2026-12-24 09:53:44+00	member	renewal_failed	vm	\N	\\xcbc88cfec0c5dbb2a6c08dad6a589af79fa93d6be2f0c03cb761a9206d99ebaa	{"v":2,"account":"member","seq":12,"at":"2024-02-20T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
13	2024-02-20 22:00:00+00	2026-12-24 09:53:44+00	member	expired	vm	\N	\\x1b794ea929057f7f159759f662fe43531a9d739a9a7b4d9b619757e0e61badb1	{"v":2,"account":"member","seq":13,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expired","subscription":"vm","deadlines":{"freeze_at":"2024-02-21T00:00:00+02:00","release_at":"2024-02-22T00:00:00+02:00"}},"balance":"0.00"}
14	2024-02-20 22:00:00+00	2026-12-24 09:53:44+00	member	frozen	vm	\N	\\x8585588b80a35495138335c65c2bedb9e34b8155e13b6fd45ab6b241cd9d29f9	{"v":2,"account":"member","seq":14,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"vm"},"balance":"0.00"}
15	2024-02-21 22:00:00+00	2026-12-24 09:53:44+00	member	released	vm	\N	\\x8c0e8a350376feb54af64b9e9866622b1c6f7eee235839506c973bcb6890c30b	{"v":2,"account":"member","seq":15,"at":"2024-02-22T00:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"released","subscription":"vm"},"balance":"0.00"}
1	2023-12-31 22:00:00+00	2026-12-24 09:53:44+00	live	account_opened	\N	c57	\\xbae3fb17d5c84f1854d00358b493e5548d7e002815d4b25020873987f92ce95b	{"v":2,"account":"live","seq":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c57","at":"2024-01-01T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
10	2024-03-01 01:00:00+00	2026-12-24 09:53:44+00	parent	support_month_closed	\N	c56	\\x885fe0bc30f03e2eb5a5b8d8de8659d299b916b0a36eec3fa4ca02ba3d518998	{"v":2,"account":"parent","seq":10,"at":"2024-03-01T03:00:00+02:00","recorded_at":"2026-12-24T11:53:44+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c56","at":"2024-03-01T03:00:00","command":{"type":"advance"},"totals":{"charged":"15.00","coupon_used":"0","refunded":"0"}},"event":{"type":"support_month_closed","month":"2024-02-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}}],"parts":[{"account":"parent","seq":7,"spend":["500","0","0"]},{"account":"member","seq":3,"spend":["20033.75","25.3125","14.0625"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20533.75","tiers":["15300/31","1160511/2480"],"minimum":"90"}],"fee":"912.14","due":"15.00"},{"month":"2024-02-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},"share":"9/29","spend":"25.3125","tiers":["2.53125"],"minimum":"90"},{"stretch":{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}},"share":"20/29","spend":"14.0625","tiers":[],"minimum":"200"}],"fee":"0.00","due":"0.00"}]},"balance":"-3467.67"}
1	2024-03-01 00:00:00+00	2026-12-24 09:53:44+00	guarded	account_opened	\N	c65	\\x9a2c5a3eb4bb2ab66e158f9128a98d79378fc04275f124aba8859a362dff8fcf	{"v":2,"account":"guarded","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c65","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"guarded","clock":"manual"}},"event":{"type":"account_opened","catalog":"guarded","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 09:53:44+00	guarded	topped_up	\N	c66	\\x7d5d04360d644161e7e08800dbcafcba68b7374e22581ecbc3643b2186af5edc	{"v":2,"account":"guarded","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c66","at":"2024-03-01T00:00:00","command":{"type":"top_up","amount":"10"}},"event":{"type":"topped_up","amount":"10.00"},"balance":"10.00"}
3	2024-03-01 00:00:00+00	2026-12-24 09:53:44+00	guarded	subscribed	team	c67	\\xdcd1def8fdaee1d8b8d106e0ceb2f6a9e47b37d9c1d5b60062fbe5fbe5644df7	{"v":2,"account":"guarded","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c67","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"team","plan":"seat","term":"1m","quantity":"10","pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"team","billing":"prepaid","spec":{"plan":"seat","quantity":"10","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"100","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+00:00","payment":{"list":"100","charged":"100.00","pay":"external"}},"balance":"10.00"}
4	2024-03-01 00:00:00+00	2026-12-24 09:53:44+00	guarded	subscribed	late	c68	\\x6021d3361af54527c846a73925413f79c2649f33637d1d581ec0be8c6af29f68	{"v":2,"account":"guarded","seq":4,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c68","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"late","plan":"pro","term":"1m","auto_renew":true,"pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"late","billing":"prepaid","spec":{"plan":"pro","quantity":"1","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"25","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+00:00","payment":{"list":"25","charged":"25.00","pay":"external"},"auto_renew":true},"balance":"10.00"}
5	2024-03-01 00:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_set	team	c69	\\x5dbef07f7ff2767816543361f4d63fb698db0e26501bc474973174d70dfe0925	{"v":2,"account":"guarded","seq":5,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c69","at":"2024-03-01T00:00:00","command":{"type":"set_renewal","subscription":"team","mode":"pay_per_use"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"renewal_set","subscription":"team","renewal":{"mode":"pay_per_use"}},"balance":"10.00"}
6	2024-03-01 00:00:00+00	2026-12-24 09:53:44+00	guarded	usage_started	meter	c70	\\x9cd2851a8ca842453cbd58ede3251b9c2288cb64004f3b3ee02b307703344ed0	{"v":2,"account":"guarded","seq":6,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c70","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"meter","plan":"seat"},"status":"running"},"event":{"type":"usage_started","subscription":"meter","rate":{"spec":{"plan":"seat","quantity":"1","category":"cloud"},"hourly":"1"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"10.00"}
7	2024-03-01 01:00:00+00	2026-12-24 09:53:44+00	guarded	resized	meter	c71	\\xc8e17fab232725b77b78407c4b85c8afc7904f9a09401f98b8bb8b1719cb215f	{"v":2,"account":"guarded","seq":7,"at":"2024-03-01T01:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c71","at":"2024-03-01T01:00:00","command":{"type":"resize","subscription":"meter","quantity":"0"},"status":"running"},"event":{"type":"resized","subscription":"meter","rate":{"spec":{"plan":"seat","quantity":"0","category":"cloud"},"hourly":"0"},"occurred_at":"2024-03-01T01:00:00+00:00"},"balance":"10.00"}
8	2024-03-01 02:00:00+00	2026-12-24 09:53:44+00	guarded	usage_settled	meter	\N	\\x706e84e103b966370b7619e40b3385ce62d3a615fe8897ca997ca0cfa62d9ce5	{"v":2,"account":"guarded","seq":8,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"usage_settled","subscription":"meter","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"seat","quantity":"1","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"9.00"}
9	2024-03-10 10:00:00+00	2026-12-24 09:53:44+00	guarded	expanded	team	c72	\\x66334b01b74e6137d2622e2569d21c6a306a08812929f00f3b044a614fbf7ee2	{"v":2,"account":"guarded","seq":9,"at":"2024-03-10T10:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c72","at":"2024-03-10T10:00:00","command":{"type":"expand","subscription":"team","quantity":"11","pay":"external"},"before":1,"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"expanded","subscription":"team","change":{"spec":{"plan":"seat","quantity":"11","category":"cloud"},"from":"2024-03-10T11:00:00","until":"2024-04-02T00:00:00","remaining":"903/1240","term":"1m","old_price":"200","new_price":"220","value_left":"13525/192","kept_price":"100"},"payment":{"list":"903/62","charged":"14.56","pay":"external"}},"balance":"9.00"}
10	2024-03-10 10:00:00+00	2026-12-24 09:53:44+00	guarded	upgraded	team	c73	\\xb8f48d3dee9ec4e992182ccad562b85b9ac77f0f1820e417a9c56e621f988e52	{"v":2,"account":"guarded","seq":10,"at":"2024-03-10T10:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c73","at":"2024-03-10T10:00:00","command":{"type":"upgrade","subscription":"team","plan":"pro","pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"upgraded","subscription":"team","change":{"spec":{"plan":"pro","quantity":"11","category":"cloud"},"from":"2024-03-10T11:00:00","until":"2024-04-02T00:00:00","remaining":"903/1240","term":"1m","old_price":"120","new_price":"275","value_left":"85.00270833","ends_pay_per_use":true},"payment":{"list":"112.875","charged":"112.87","pay":"external"}},"balance":"9.00"}
11	2024-03-25 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\xef2844bca06b681fa407f44f5b2086cc427931a61bf32bc935afbd96544241bc	{"v":2,"account":"guarded","seq":11,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
12	2024-03-25 03:00:00+00	2026-12-24 09:53:44+00	guarded	expiry_reminded	late	\N	\\x24f5d96fca1eb03b52a73f3a0ae5b31f13d9a2013885e290e00c2dd7f28cfa42	{"v":2,"account":"guarded","seq":12,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expiry_reminded","subscription":"late","expires_at":"2024-04-01T23:59:59+00:00"},"balance":"9.00"}
13	2024-03-25 03:00:00+00	2026-12-24 09:53:44+00	guarded	expiry_reminded	team	\N	\\x83f346c2e929e5f115e957487f9398d0463ac58421e9a7615aed47e4b88684f7	{"v":2,"account":"guarded","seq":13,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expiry_reminded","subscription":"team","expires_at":"2024-04-01T23:59:59+00:00"},"balance":"9.00"}
15	2024-03-27 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\x251e864cf6bebd944cb35683085d740b76a0d4703d33ba2e6ff7ecf27c400a61	{"v":2,"account":"guarded","seq":15,"at":"2024-03-27T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
16	2024-03-28 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\x97dbfec31d53460ab7d232c7dbc4b69709b86abb466f8a6e97222f3377957eac	{"v":2,"account":"guarded","seq":16,"at":"2024-03-28T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
17	2024-03-29 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\x16defce4ea558c40823b108de2b1748c6dca5e8a64ffcc7be5325442b9bd42fa	{"v":2,"account":"guarded","seq":17,"at":"2024-03-29T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
18	2024-03-30 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\x31016903f101c2aa432030ad506df9044df077c47ef001905132dc7d7bf81964	{"v":2,"account":"guarded","seq":18,"at":"2024-03-30T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
19	2024-03-31 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\x17679ddc7b1a64dc0515adb3d9acdcda7c0453e15d9f67f597dfc71725d93cdb	{"v":2,"account":"guarded","seq":19,"at":"2024-03-31T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
20	2024-04-01 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\x94f4065f397ee1dba3a286336bd628f966a3693c72bb8bc250f6f3be899a2917	{"v":2,"account":"guarded","seq":20,"at":"2024-04-01T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
21	2024-04-02 00:00:00+00	2026-12-24 09:53:44+00	guarded	expired	late	\N	\\x09968991aa31becef690de980ff49413f52034b3dacf9a289801e1f6a0a11f4d	{"v":2,"account":"guarded","seq":21,"at":"2024-04-02T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expired","subscription":"late","deadlines":{"freeze_at":"2024-04-17T00:00:00+00:00","release_at":"2024-05-02T00:00:00+00:00"},"still_renews":true},"balance":"9.00"}
22	2024-04-02 00:00:00+00	2026-12-24 09:53:44+00	guarded	expired	team	\N	\\x0ae487641c0febac322b836fcb33f76086df92ab542d9216ed5dc43412f9c830	{"v":2,"account":"guarded","seq":22,"at":"2024-04-02T00:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expired","subscription":"team","deadlines":{"freeze_at":"2024-04-17T00:00:00+00:00","release_at":"2024-05-02T00:00:00+00:00"}},"balance":"9.00"}
23	2024-04-02 03:00:00+00	2026-12-24 09:53:44+00	guarded	renewal_failed	late	\N	\\x1d068800a4d176ab5494e14bfb1a87ffaead5e1c20b08255291943df2b7545c4	{"v":2,"account":"guarded","seq":23,"at":"2024-04-02T03:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
24	2024-04-02 09:00:00+00	2026-12-24 09:53:44+00	guarded	topped_up	\N	c74	\\x2db8e61e4032f72edae65bd279e4ee5820076cc12889b4a6f2ee046f67c96a1b	{"v":2,"account":"guarded","seq":24,"at":"2024-04-02T09:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c74","at":"2024-04-02T09:00:00","command":{"type":"top_up","amount":"100"},"before":13,"after":1},"event":{"type":"topped_up","amount":"100.00"},"balance":"109.00"}
25	2024-04-02 09:00:00+00	2026-12-24 09:53:44+00	guarded	renewed	late	\N	\\xafc4af556fcf0e12a5ad79c3c95ee7b7c6b562f6c6da9efc25dc00eb78a92fa3	{"v":2,"account":"guarded","seq":25,"at":"2024-04-02T09:00:00+00:00","recorded_at":"2026-12-24T09:53:44+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewed","subscription":"late","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"25","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+00:00","payment":{"list":"25","charged":"25.00","pay":"balance"},"automatic":true},"balance":"84.00"}
\.


--
-- Data for Name: items; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.items (account, kind, id, state) FROM stdin;
prepaid	order	o-1	{"subscription":"disk","status":"paid","charged":"6.84","placed_at":"2024-03-01T10:30:00+02:00"}
prepaid	order	o-2	{"subscription":"web","status":"paid","charged":"592.76","placed_at":"2024-03-05T18:40:00+02:00"}
prepaid	order	order-17	{"subscription":"lapses","status":"lapsed","charged":"83.25","placed_at":"2024-03-05T20:00:00+02:00"}
prepaid	coupon	welcome	{"amount":"25.00","left":"0.00","until":"2025-01-01T00:00:00+02:00"}
prepaid	discount	deal	{"offer":{"kind":"commercial","form":{"percent_off":"7.5"},"from":"2024-03-01T10:30:00+02:00"},"granted_at":"2024-03-01T10:30:00+02:00"}
prepaid	discount	fixed	{"offer":{"kind":"promotional","form":{"fixed_price":"800"},"plans":["small"],"terms":["1y"],"from":"2024-03-01T10:30:00+02:00"},"granted_at":"2024-03-01T10:30:00+02:00"}
prepaid	discount	once	{"offer":{"kind":"partner","form":{"amount_off":"1.00"},"from":"2024-03-01T10:30:00+02:00"},"granted_at":"2024-03-01T10:30:00+02:00","used":true}
prepaid	spend	2025-05-31/31	[{"spread":{"days":{"first":"2024-03-01","last":"2025-03-01"},"per_day":"150/61"},"close":"2024-04-01","seq":8},{"spread":{"days":{"first":"2024-03-01","last":"2024-04-01"},"per_day":"5.85625"},"close":"2024-04-01","seq":11},{"spread":{"days":{"first":"2024-03-05","last":"2025-03-01"},"per_day":"43345/26426"},"close":"2024-04-01","seq":15},{"spread":{"days":{"first":"2024-03-06","last":"2024-04-01"},"per_day":"1744/5625"},"close":"2024-04-01","seq":16},{"spread":{"days":{"first":"2024-03-10","last":"2025-03-01"},"per_day":"-14265/8687"},"close":"2024-04-01","seq":19},{"spread":{"days":{"first":"2025-03-02","last":"2025-05-31"},"per_day":"0"},"close":"2024-04-01","seq":21},{"spread":{"days":{"first":"2024-04-02","last":"2024-05-01"},"per_day":"17/30"},"close":"2024-04-01","seq":31}]
prepaid	cost_category	old	{"rules":[]}
prepaid	cost_category	teams	{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}
prepaid	budget	old	null
prepaid	budget	shop	{"period":"monthly","amount":"2000.00","first_day":"2024-03-01","basis":"original","filter":{"project":["shop"]},"alert_actual":["80"],"set_at":"2024-03-12T09:00:00+02:00"}
prepaid	anomaly_alerts	settings	{"enabled":true,"prepaid_percent":"20"}
\.


--
-- Data for Name: mail_counts; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.mail_counts (day, sent, account, purpose) FROM stdin;
\.


--
-- Data for Name: messages; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.messages (seq, at, recorded_at, account, kind, budget, hash, payload) FROM stdin;
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.outbox (next_seq, last_seq, due_at, waiting_since, lease, attempts, account, channel, recipient, stream, error) FROM stdin;
\.


--
-- Data for Name: retired_secrets; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.retired_secrets (expires_at, webhook, secret) FROM stdin;
\.


--
-- Data for Name: subledger_migrations; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.subledger_migrations (version, description, installed_on, success, checksum, execution_time) FROM stdin;
1	log	2026-12-24 09:53:42.272098+00	t	\\x03f0cb084e4dd08ba12128523dea9d044d028a26e445288981ce898d42f6c5420c7372b01533c38e0cee24ff305153dd	56981897
2	projections	2026-12-24 09:53:42.272098+00	t	\\xea4af3dddf79a38c111b6fa0da4a5e6c753f3b50075e839b4a2c7185184cee7f97412f3f2af884c05133b627db623d21	406665866
3	keys	2026-12-24 09:53:42.272098+00	t	\\xb7fa18a377398138233a832ca1d3025d6aef02cc74a75ea6b6868c48c8c3de151c084e2106356c8c5f3c6458423c5de3	74465678
4	notifications	2026-12-24 09:53:42.272098+00	t	\\xa71cd970d6a74f5776b2fbc60b8bbae3ba8d86d5a9051837714e63b13b3611740832b4d26612376dc194ab3c74157810	230358733
5	cost checks	2026-12-24 09:53:42.272098+00	t	\\xf4ddcc68327a66a671d73966e7d27bb7a020c8f555edc6a1cea7679ccce5fe647798e1a12b05644cb4bde371c2eb3a9b	39591210
6	sessions	2026-12-24 09:53:42.272098+00	t	\\xb95a6f4dbf3c0d42aac1bda3acce2b257b74f71612da20ce56b4bad17f61057c321a6865c4590f5a8709a9e9e70aa48a	31632427
7	guards	2026-12-24 09:53:42.272098+00	t	\\x8863958c7d426cee5739513f91d7b3def6b66729d3588b6ca509b254945e072746c9961d8928a6a70ba4b00c9c68525d	66933504
\.


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.subscriptions (expires_at, timer_at, timer_rank, is_live_meter, account, id, plan, billing, status, renewal_mode, state) FROM stdin;
\N	\N	\N	f	metered	gpu	gpu	usage	released	\N	{"id":"gpu","billing":"usage","status":"released","spec":{"plan":"gpu","quantity":"2","category":"cloud"},"started_at":"2024-03-31T00:20:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1.004"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T01:30:00+02:00"},{"rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"from":"2024-03-31T01:30:00+02:00","until":"2024-03-31T05:00:00+03:00"},{"rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T12:45:00+03:00"}],"settled_to":"2024-03-31T13:00:00+03:00","changed_at":"2024-03-31T01:30:00+02:00","carry":"0.00733333"}}
\N	2024-04-01 22:00:00+00	1	t	metered	log	daily	usage	running	\N	{"id":"log","billing":"usage","status":"running","spec":{"plan":"daily","quantity":"3","category":"cloud"},"started_at":"2024-03-31T00:20:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T05:00:00+03:00"},{"rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"from":"2024-03-31T12:00:00+03:00"}],"settled_to":"2024-04-01T00:00:00+03:00","settle_at":"2024-04-02T01:00:00+03:00","changed_at":"2024-03-31T00:20:00+02:00"}}
2024-05-01 20:59:59+00	2024-04-24 00:00:00+00	6	f	prepaid	disk	disk	prepaid	running	auto	{"id":"disk","billing":"prepaid","status":"running","spec":{"plan":"disk","quantity":"20","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","labels":{"region":"north"},"tenure":{"until":"2024-05-02T00:00:00","expires_at":"2024-05-01T23:59:59+03:00","anchor":{"through":1},"term":"1m","blocks":[{"from":"2024-03-06T00:00:00","until":"2024-04-02T00:00:00","cash":"13.58738786","monthly":"17","term":"1m","merged":{"since":"2024-03-01","by_the_year":false}},{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","cash":"15.72","monthly":"17","term":"1m"}],"refundable":"30.30","altered":true,"raised_from":"2024-03-06T00:00:00","renewal":{"mode":"auto"},"attempt_at":"2024-04-24T03:00:00+03:00","remind_at":"2024-04-24T03:00:00+03:00","spreads":[{"days":{"first":"2024-03-25","last":"2024-04-01"},"per_day":"97433/180000"},{"days":{"first":"2024-04-02","last":"2024-05-01"},"per_day":"17/30"}]}}
\N	\N	\N	f	prepaid	hourly	small	usage	released	\N	{"id":"hourly","billing":"usage","status":"released","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"hourly":"0.2"},"from":"2024-04-02T00:00:00+03:00","until":"2024-04-02T02:30:00+03:00"}],"settled_to":"2024-04-02T03:00:00+03:00","changed_at":"2024-04-02T00:00:00+03:00","carry":"0.00250000"}}
2024-04-01 20:59:59+00	\N	\N	f	prepaid	lapses	small	prepaid	released	manual	{"id":"lapses","billing":"prepaid","status":"released","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","tenure":{"until":"2024-04-02T00:00:00","expires_at":"2024-04-01T23:59:59+03:00","anchor":{"through":1},"term":"1m","refundable":"83.25"}}
2025-03-01 21:59:59+00	\N	\N	f	prepaid	web	small	prepaid	unsubscribed	manual	{"id":"web","billing":"prepaid","status":"unsubscribed","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","labels":{"project":"shop","tags":{"team":"web"}},"tenure":{"until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","anchor":{"through":1},"term":"1y","refundable":"159.75","altered":true,"raised_from":"2024-03-05T19:00:00","promotions":["fixed"]}}
2025-01-14 21:59:59+00	2025-01-07 01:00:00+00	7	f	parent	support	plus	support	running	manual	{"id":"support","billing":"support","status":"running","spec":{"plan":"plus","quantity":"1","category":"support"},"started_at":"2024-01-15T08:00:00+02:00","tenure":{"until":"2025-01-15T00:00:00","expires_at":"2025-01-14T23:59:59+02:00","anchor":{"before":15},"term":"1y","blocks":[{"from":"2024-02-10T00:00:00","until":"2025-01-15T00:00:00","cash":"2228.24412680","monthly":"200","term":"1y","merged":{"since":"2024-01-15","by_the_year":false}}],"refundable":"2305.53","altered":true,"raised_from":"2024-02-10T00:00:00","remind_at":"2025-01-07T03:00:00+02:00","quotas":{"granted":{"check":2},"used":{"check":1},"addons_left":{"tickets":10}}}}
2024-02-20 21:59:59+00	\N	\N	f	member	vm	small	prepaid	released	auto	{"id":"vm","billing":"prepaid","status":"released","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-01-20T08:00:00+02:00","tenure":{"until":"2024-02-21T00:00:00","expires_at":"2024-02-20T23:59:59+02:00","anchor":{"through":20},"term":"1m","refundable":"90.00","renewal":{"mode":"auto"}}}
2024-05-01 23:59:59+00	2024-04-24 03:00:00+00	6	f	guarded	late	pro	prepaid	running	auto	{"id":"late","billing":"prepaid","status":"running","spec":{"plan":"pro","quantity":"1","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","tenure":{"until":"2024-05-02T00:00:00","expires_at":"2024-05-01T23:59:59+00:00","anchor":{"through":1},"term":"1m","blocks":[{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","cash":"25.00","monthly":"25","term":"1m"}],"refundable":"50.00","altered":true,"renewal":{"mode":"auto"},"attempt_at":"2024-04-24T03:00:00+00:00","remind_at":"2024-04-24T03:00:00+00:00","spreads":[{"days":{"first":"2024-04-02","last":"2024-05-01"},"per_day":"5/6"}]}}
\N	\N	\N	t	guarded	meter	seat	usage	running	\N	{"id":"meter","billing":"usage","status":"running","spec":{"plan":"seat","quantity":"0","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","meter":{"segments":[{"rate":{"spec":{"plan":"seat","quantity":"0","category":"cloud"},"hourly":"0"},"from":"2024-03-01T01:00:00+00:00"}],"settled_to":"2024-03-01T01:00:00+00:00","changed_at":"2024-03-01T01:00:00+00:00"}}
2024-04-01 23:59:59+00	2024-04-17 00:00:00+00	5	f	guarded	team	pro	prepaid	expired	manual	{"id":"team","billing":"prepaid","status":"expired","spec":{"plan":"pro","quantity":"11","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","deadlines":{"freeze_at":"2024-04-17T00:00:00+00:00","release_at":"2024-05-02T00:00:00+00:00"},"tenure":{"until":"2024-04-02T00:00:00","expires_at":"2024-04-01T23:59:59+00:00","anchor":{"through":1},"term":"1m","blocks":[{"from":"2024-03-10T11:00:00","until":"2024-04-02T00:00:00","cash":"197.87270833","monthly":"275","term":"1m","merged":{"since":"2024-03-01","by_the_year":false}}],"refundable":"227.43","altered":true,"raised_from":"2024-03-10T11:00:00","spreads":[{"days":{"first":"2024-03-10","last":"2024-04-01"},"per_day":"24715/2852"}]}}
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.webhooks (id, url, secret, types, created_at) FROM stdin;
\.


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (account);


--
-- Name: api_keys api_keys_digest_key; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.api_keys
    ADD CONSTRAINT api_keys_digest_key UNIQUE (digest);


--
-- Name: api_keys api_keys_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (name);


--
-- Name: catalog_events catalog_events_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.catalog_events
    ADD CONSTRAINT catalog_events_pkey PRIMARY KEY (name, version);


--
-- Name: console_sessions console_sessions_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.console_sessions
    ADD CONSTRAINT console_sessions_pkey PRIMARY KEY (digest);


--
-- Name: contacts contacts_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.contacts
    ADD CONSTRAINT contacts_pkey PRIMARY KEY (account, budget, address);


--
-- Name: cost_checks cost_checks_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.cost_checks
    ADD CONSTRAINT cost_checks_pkey PRIMARY KEY (account);


--
-- Name: customer_contacts customer_contacts_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.customer_contacts
    ADD CONSTRAINT customer_contacts_pkey PRIMARY KEY (account, address);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (account, channel, recipient, stream, seq);


--
-- Name: disabled_webhooks disabled_webhooks_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.disabled_webhooks
    ADD CONSTRAINT disabled_webhooks_pkey PRIMARY KEY (webhook);


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (account, seq);


--
-- Name: items items_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.items
    ADD CONSTRAINT items_pkey PRIMARY KEY (account, kind, id);


--
-- Name: mail_counts mail_counts_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.mail_counts
    ADD CONSTRAINT mail_counts_pkey PRIMARY KEY (account, purpose);


--
-- Name: messages messages_account_hash_key; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.messages
    ADD CONSTRAINT messages_account_hash_key UNIQUE (account, hash);


--
-- Name: messages messages_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (account, seq);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (account, channel, recipient, stream);


--
-- Name: retired_secrets retired_secrets_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.retired_secrets
    ADD CONSTRAINT retired_secrets_pkey PRIMARY KEY (webhook);


--
-- Name: subledger_migrations subledger_migrations_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.subledger_migrations
    ADD CONSTRAINT subledger_migrations_pkey PRIMARY KEY (version);


--
-- Name: subscriptions subscriptions_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (account, id);


--
-- Name: webhooks webhooks_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);


--
-- Name: accounts_by_parent; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX accounts_by_parent ON subledger.accounts USING btree (parent, account) WHERE (parent IS NOT NULL);


--
-- Name: accounts_due; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX accounts_due ON subledger.accounts USING btree (due_at) WHERE ((due_at IS NOT NULL) AND (clock = 'real'::text));


--
-- Name: accounts_in_arrears; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX accounts_in_arrears ON subledger.accounts USING btree (account) WHERE in_arrears;


--
-- Name: console_sessions_by_key; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX console_sessions_by_key ON subledger.console_sessions USING btree (key_digest, expires_at);


--
-- Name: events_by_command; Type: INDEX; Schema: subledger; Owner: -
--

CREATE UNIQUE INDEX events_by_command ON subledger.events USING btree (account, command_id) WHERE (command_id IS NOT NULL);


--
-- Name: items_watched; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX items_watched ON subledger.items USING btree (account) WHERE ((kind = ANY (ARRAY['budget'::text, 'anomaly_alerts'::text])) AND (state <> 'null'::text));


--
-- Name: messages_by_account; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX messages_by_account ON subledger.messages USING btree (account, at, seq);


--
-- Name: messages_by_time; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX messages_by_time ON subledger.messages USING btree (at, account, seq);


--
-- Name: notices_by_account; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX notices_by_account ON subledger.events USING btree (account, at, seq) WHERE (kind = ANY (ARRAY['expiry_reminded'::text, 'renewal_failed'::text, 'arrears_began'::text, 'balance_low'::text, 'frozen'::text, 'released'::text]));


--
-- Name: notices_by_time; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX notices_by_time ON subledger.events USING btree (at, account, seq) WHERE (kind = ANY (ARRAY['expiry_reminded'::text, 'renewal_failed'::text, 'arrears_began'::text, 'balance_low'::text, 'frozen'::text, 'released'::text]));


--
-- Name: outbox_due; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX outbox_due ON subledger.outbox USING btree (channel, due_at);


--
-- Name: subscriptions_by_expiry; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX subscriptions_by_expiry ON subledger.subscriptions USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: subscriptions_by_timer; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX subscriptions_by_timer ON subledger.subscriptions USING btree (account, timer_at, timer_rank, id) WHERE (timer_at IS NOT NULL);


--
-- Name: subscriptions_live_meters; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX subscriptions_live_meters ON subledger.subscriptions USING btree (account) WHERE is_live_meter;


--
-- Name: catalog_events append_only; Type: TRIGGER; Schema: subledger; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON subledger.catalog_events FOR EACH STATEMENT EXECUTE FUNCTION subledger.refuse_change();


--
-- Name: events append_only; Type: TRIGGER; Schema: subledger; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON subledger.events FOR EACH STATEMENT EXECUTE FUNCTION subledger.refuse_change();


--
-- PostgreSQL database dump complete
--


