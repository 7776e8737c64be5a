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
-- Name: feed_marks; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.feed_marks (
    seq bigint NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C"
)
WITH (fillfactor='80');


--
-- Name: feed_pending; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.feed_pending (
    seq bigint NOT NULL,
    noted_at timestamp with time zone DEFAULT now() NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C"
)
WITH (autovacuum_vacuum_scale_factor='0.01');


--
-- Name: feed_runs; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.feed_runs (
    "position" bigint NOT NULL,
    token bigint NOT NULL,
    first_seq bigint NOT NULL,
    last_seq bigint NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: feed_state; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.feed_state (
    is_only boolean DEFAULT true NOT NULL,
    has_history boolean DEFAULT false NOT NULL,
    swept_to text DEFAULT ''::text NOT NULL COLLATE pg_catalog."C",
    CONSTRAINT feed_state_is_only_check CHECK (is_only)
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
-- Name: profile_versions; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.profile_versions (
    set_at timestamp with time zone NOT NULL,
    version integer NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    set_by text NOT NULL COLLATE pg_catalog."C",
    details text NOT NULL
);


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
-- Name: usage_reports; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.usage_reports (
    occurred_at timestamp with time zone NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    key bytea NOT NULL
)
WITH (autovacuum_vacuum_scale_factor='0.05');


--
-- Name: webhooks; Type: TABLE; Schema: subledger; Owner: -
--

CREATE TABLE subledger.webhooks (
    id text NOT NULL COLLATE pg_catalog."C",
    url text NOT NULL,
    secret text NOT NULL,
    types text[],
    created_at timestamp with time zone NOT NULL,
    test_accounts boolean DEFAULT false NOT NULL
);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.accounts (seq, revision, expected, due_at, in_arrears, account, catalog, parent, clock, balance, hash, head) FROM stdin;
23	3031734784918410543	0	2024-04-01 22:00:00+00	f	metered	fixture	\N	manual	44.84	\\x08fab16aa8c8924dfa523ca4a889152a4b2f889bdcef33280520041cc2547a93	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","credit_limit":"0.00","balance":"44.84","at":"2024-04-01T01:00:00+03:00","alert":{"threshold":"2.00"},"spend":{"entries":[{"spread":{"days":{"first":"2024-03-31","last":"2024-03-31"},"per_day":"8.16733333"},"close":"2024-04-01","seq":23}]},"timers":1,"running_meters":1,"reference_data":1,"edition":["2024-03-31T00:00:00+02:00",{"versions":2,"rules":2}]}
43	3031734784918410543	0	2024-04-24 00:00:00+00	f	prepaid	fixture	\N	manual	1549.83	\\x5b3a8700eae1427982277eba15613cf0bc87f1bcf8590e462f5085708a66a86b	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","name":"Åland Städ & <Co>","tier":"gold","credit_limit":"10.00","balance":"1549.83","at":"2024-04-04T12:00:00+03:00","spend":{"entries":[{"spread":{"days":{"first":"2024-04-02","last":"2024-04-02"},"per_day":"0.5"},"close":"2024-05-01","seq":40},{"spread":{"days":{"first":"2024-04-05","last":"2025-03-01"},"per_day":"-471345725/191826334"},"close":"2024-05-01","seq":42}],"chunks":1},"coupons":1,"discounts":3,"timers":1,"reference_data":1,"edition":["2024-03-01T10:30:00+02:00",{"versions":2,"rules":2}]}
2	3031734784918410553	0	\N	f	older	older	\N	real	0.00	\\x707cb91af8068771a2237680796278b7974650c52472c4c4b85549e7d59db2be	{"catalog":"older","currency":"CAD","zone":"America/Vancouver; 2026-12-24T10:38:12Z -08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","clock":"real","credit_limit":"0.00","balance":"0.00","at":"2026-12-24T03:38:12-07:00","reference_data":2,"edition":["2026-12-24T03:38:12-07:00",{"versions":2,"rules":2}]}
15	3031734784918410549	0	\N	f	member	fixture	parent	manual	0.00	\\x78ac3b8e840646ee75d6fed0079f5ab8a2362a8bac0ac4646d6904a2323e92a7	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","parent":"parent","depth":1,"credit_limit":"0.00","balance":"0.00","at":"2024-02-22T00:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-20","last":"2024-01-20"},"per_day":"20000"},"close":"2024-02-01","seq":2},{"spread":{"days":{"first":"2024-01-20","last":"2024-02-20"},"per_day":"2.8125"},"close":"2024-02-01","seq":3}]},"reference_data":1,"edition":["2024-01-15T08:00:00+02:00",{"versions":2,"rules":2}]}
10	3031734784918410550	0	2024-04-01 00:00:00+00	f	parent	fixture	\N	manual	-3467.67	\\x2bb1141f1fd098787d0c8a4b135f3f963883e510602c10e250b587f9544c0791	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","credit_limit":"10000.00","balance":"-3467.67","at":"2024-03-01T03:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-30","last":"2024-01-30"},"per_day":"500"},"close":"2024-03-01","seq":7}]},"support":{"subscription":"support","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2025-01-14"}}],"next_close":"2024-04-01T03:00:00+03:00","charged":{"2024-01-01":"912.14"},"changes":{"period":202402,"count":1},"shares":[{"member":"member","first":"2024-01-15","last":"2024-02-14"}]},"timers":1,"reference_data":1,"edition":["2024-01-15T08:00:00+02:00",{"versions":2,"rules":2}]}
2	3031734784918410551	0	\N	f	live	fixture	\N	real	0.00	\\x3c595a23564c8e1808844f226e6618ca9a839fb6cfe5d1457ec84d08b4f49f4c	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"real","credit_limit":"0.00","balance":"0.00","at":"2024-01-01T00:00:00+02:00","reference_data":1,"edition":["2024-01-01T00:00:00+02:00",{"versions":2,"rules":2}]}
1	3031734784918410558	0	\N	f	sandbox	hosting	\N	manual	0.00	\\xf7c1acbc7af5ea4040df2f60f37011f55b4a45f16b742faa1546a77aecffa684	{"catalog":"hosting","currency":"USD","zone":"UTC +00:00","clock":"manual","test":true,"credit_limit":"0.00","balance":"0.00","at":"2024-03-01T00:00:00+00:00","reference_data":1,"edition":["2024-03-01T00:00:00+00:00",{"versions":2,"rules":2}]}
14	3031734784918410559	0	2024-03-01 10:00:00+00	f	counter	counted	\N	manual	79.75	\\x250f1d4d3a099882a0f95b775b850e5cfbbec17a1ea42a69accb7c0ef9dd3188	{"catalog":"counted","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","credit_limit":"0.00","balance":"79.75","at":"2024-03-01T10:30:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-04-01"},"per_day":"0.0625"},"close":"2024-03-01","seq":4},{"spread":{"days":{"first":"2024-03-01","last":"2025-03-01"},"per_day":"3/122"},"close":"2024-03-01","seq":5},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"11.51"},"close":"2024-04-01","seq":11}]},"counting":{"pending":[{"hour":"2024-03-01T10:00:00+02:00","due":"2024-03-01T12:00:00+02:00","first_seq":14,"by_plan":{"traffic":"1"}}],"ids":{"since":"2024-02-27T08:00:00+00:00","hours":72}},"discounts":1,"timers":2,"reference_data":1}
25	3031734784918410554	0	2024-04-17 00:00:00+00	f	guarded	guarded	\N	manual	84.00	\\xfcd683ed52c3e7612e310ded20ac663e570ed3b6ea1b5e2e24504efb227d5a25	{"catalog":"guarded","currency":"USD","zone":"UTC +00:00","clock":"manual","credit_limit":"0.00","balance":"84.00","at":"2024-04-02T09:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-04-01"},"per_day":"3.90625"},"close":"2024-03-01","seq":4},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"1"},"close":"2024-03-01","seq":8},{"spread":{"days":{"first":"2024-03-10","last":"2024-04-01"},"per_day":"31605/5704"},"close":"2024-04-01","seq":10},{"spread":{"days":{"first":"2024-04-02","last":"2024-05-01"},"per_day":"5/6"},"close":"2024-05-01","seq":25}]},"timers":2,"running_meters":1,"reference_data":1,"edition":["2024-03-01T00:00:00+00:00",{"versions":3,"rules":2}]}
12	3031734784918410555	0	\N	f	debtor	hosting	\N	manual	0.00	\\xaf717a8497eb5c9e5a7c9b86806fa8d5010576143cd2951ca46dd5da2079ca32	{"catalog":"hosting","currency":"USD","zone":"UTC +00:00","clock":"manual","closed":true,"credit_limit":"0.00","balance":"0.00","at":"2024-03-01T03:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"3"},"close":"2024-03-01","seq":9}]},"reference_data":1}
24	3031734784918410556	0	2024-04-01 03:00:00+00	f	mended	hosting	\N	manual	21.00	\\xa52e7082c1095c6780737a1a3b52f105ccf9205b5175c9c0e2ba1bf2b8609f1a	{"catalog":"hosting","currency":"USD","zone":"UTC +00:00","clock":"manual","credit_limit":"0.00","balance":"21.00","at":"2024-04-01T00:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-03-20"},"per_day":"18/29"},"close":"2024-03-01","seq":2},{"spread":{"days":{"first":"2024-03-09","last":"2024-04-08"},"per_day":"40/31"},"close":"2024-04-01","seq":8},{"spread":{"days":{"first":"2024-03-21","last":"2024-04-20"},"per_day":"10/31"},"close":"2024-04-01","seq":21}]},"coupons":1,"discounts":1,"timers":3,"reference_data":1}
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.api_keys (name, digest, role, account, created_at, revoked_at) FROM stdin;
fixture	\\x731e1dcb73578eb939bc9a9093314dcb2ec3f0a0acbf91c56d01ac690124ad61	auditor	\N	2026-12-24 10:38:12+00	\N
\.


--
-- Data for Name: catalog_events; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.catalog_events (name, version, hash, payload) FROM stdin;
older	1	\\xb6871f8ede12b20a8f7b0ae80d66984da125e7145f09cca9e5fdb3d2eed69465	{"v":1,"version":1,"at":"2024-03-01T00:00:00-08:00","recorded_at":"2026-12-24T01:46:19-08:00","by":"cli","id":"c59","sent_at":"2024-03-01T00:00:00","catalog":{"name":"older","currency":"CAD","zone":"America/Vancouver","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"10"}}}}}
fixture	1	\\x6867a475bc78c000dfbb103f6876f8e439f39d332681157c1f4b18f797ea9cfb	{"v":2,"version":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:11+02:00","by":"cli","id":"c1","sent_at":"2024-01-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, 1981-03-29T00:00:00Z +03:00, 1981-09-27T00:00:00Z +02:00, 1982-03-28T00:00:00Z +03:00, 1982-09-26T00:00:00Z +02:00, 1983-03-27T01:00:00Z +03:00, 1983-09-25T01:00:00Z +02:00, 1984-03-25T01:00:00Z +03:00, 1984-09-30T01:00:00Z +02:00, 1985-03-31T01:00:00Z +03:00, 1985-09-29T01:00:00Z +02:00, 1986-03-30T01:00:00Z +03:00, 1986-09-28T01:00:00Z +02:00, 1987-03-29T01:00:00Z +03:00, 1987-09-27T01:00:00Z +02:00, 1988-03-27T01:00:00Z +03:00, 1988-09-25T01:00:00Z +02:00, 1989-03-26T01:00:00Z +03:00, 1989-09-24T01:00:00Z +02:00, 1990-03-25T01:00:00Z +03:00, 1990-09-30T01:00:00Z +02:00, 1991-03-31T01:00:00Z +03:00, 1991-09-29T01:00:00Z +02:00, 1992-03-29T01:00:00Z +03:00, 1992-09-27T01:00:00Z +02:00, 1993-03-28T01:00:00Z +03:00, 1993-09-26T01:00:00Z +02:00, 1994-03-27T01:00:00Z +03:00, 1994-09-25T01:00:00Z +02:00, 1995-03-26T01:00:00Z +03:00, 1995-09-24T01:00:00Z +02:00, 1996-03-31T01:00:00Z +03:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2},"catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"90","1y":"900"},"hourly":"0.2"}}}}
fixture	2	\\xdc70c94b8633ef8bf5c42c13a153441a8cc3a73ece026e72e5947bdcc6a09808	{"v":2,"version":2,"at":"2024-03-08T00:00:00+02:00","recorded_at":"2026-12-24T12:38:11+02:00","by":"cli","id":"c2","sent_at":"2024-03-08T00:00:00","catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"95","1y":"900"},"hourly":"0.2"}}}}
older	2	\\x2522ef3ccb3bac0a287f11e297a637570988b9430d57e24ded091f5eb45ef84e	{"v":2,"version":2,"at":"1970-01-01T00:00:00+00:00","recorded_at":"2026-12-24T02:38:12-08:00","by":"cli","id":"c61","sent_at":"2024-03-01T00:00:00","reference_data":{"version":2,"zone_data":"2026f","offsets":"-08:00, 1970-04-26T10:00:00Z -07:00, 1970-10-25T09:00:00Z -08:00, 1971-04-25T10:00:00Z -07:00, 1971-10-31T09:00:00Z -08:00, 1972-04-30T10:00:00Z -07:00, 1972-10-29T09:00:00Z -08:00, 1973-04-29T10:00:00Z -07:00, 1973-10-28T09:00:00Z -08:00, 1974-04-28T10:00:00Z -07:00, 1974-10-27T09:00:00Z -08:00, 1975-04-27T10:00:00Z -07:00, 1975-10-26T09:00:00Z -08:00, 1976-04-25T10:00:00Z -07:00, 1976-10-31T09:00:00Z -08:00, 1977-04-24T10:00:00Z -07:00, 1977-10-30T09:00:00Z -08:00, 1978-04-30T10:00:00Z -07:00, 1978-10-29T09:00:00Z -08:00, 1979-04-29T10:00:00Z -07:00, 1979-10-28T09:00:00Z -08:00, 1980-04-27T10:00:00Z -07:00, 1980-10-26T09:00:00Z -08:00, 1981-04-26T10:00:00Z -07:00, 1981-10-25T09:00:00Z -08:00, 1982-04-25T10:00:00Z -07:00, 1982-10-31T09:00:00Z -08:00, 1983-04-24T10:00:00Z -07:00, 1983-10-30T09:00:00Z -08:00, 1984-04-29T10:00:00Z -07:00, 1984-10-28T09:00:00Z -08:00, 1985-04-28T10:00:00Z -07:00, 1985-10-27T09:00:00Z -08:00, 1986-04-27T10:00:00Z -07:00, 1986-10-26T09:00:00Z -08:00, 1987-04-05T10:00:00Z -07:00, 1987-10-25T09:00:00Z -08:00, 1988-04-03T10:00:00Z -07:00, 1988-10-30T09:00:00Z -08:00, 1989-04-02T10:00:00Z -07:00, 1989-10-29T09:00:00Z -08:00, 1990-04-01T10:00:00Z -07:00, 1990-10-28T09:00:00Z -08:00, 1991-04-07T10:00:00Z -07:00, 1991-10-27T09:00:00Z -08:00, 1992-04-05T10:00:00Z -07:00, 1992-10-25T09:00:00Z -08:00, 1993-04-04T10:00:00Z -07:00, 1993-10-31T09:00:00Z -08:00, 1994-04-03T10:00:00Z -07:00, 1994-10-30T09:00:00Z -08:00, 1995-04-02T10:00:00Z -07:00, 1995-10-29T09:00:00Z -08:00, 1996-04-07T10:00:00Z -07:00, 1996-10-27T09:00:00Z -08:00, 1997-04-06T10:00:00Z -07:00, 1997-10-26T09:00:00Z -08:00, 1998-04-05T10:00:00Z -07:00, 1998-10-25T09:00:00Z -08:00, 1999-04-04T10:00:00Z -07:00, 1999-10-31T09:00:00Z -08:00, 2000-04-02T10:00:00Z -07:00, 2000-10-29T09:00:00Z -08:00, 2001-04-01T10:00:00Z -07:00, 2001-10-28T09:00:00Z -08:00, 2002-04-07T10:00:00Z -07:00, 2002-10-27T09:00:00Z -08:00, 2003-04-06T10:00:00Z -07:00, 2003-10-26T09:00:00Z -08:00, 2004-04-04T10:00:00Z -07:00, 2004-10-31T09:00:00Z -08:00, 2005-04-03T10:00:00Z -07:00, 2005-10-30T09:00:00Z -08:00, 2006-04-02T10:00:00Z -07:00, 2006-10-29T09:00:00Z -08:00, 2007-03-11T10:00:00Z -07:00, 2007-11-04T09:00:00Z -08:00, 2008-03-09T10:00:00Z -07:00, 2008-11-02T09:00:00Z -08:00, 2009-03-08T10:00:00Z -07:00, 2009-11-01T09:00:00Z -08:00, 2010-03-14T10:00:00Z -07:00, 2010-11-07T09:00:00Z -08:00, 2011-03-13T10:00:00Z -07:00, 2011-11-06T09:00:00Z -08:00, 2012-03-11T10:00:00Z -07:00, 2012-11-04T09:00:00Z -08:00, 2013-03-10T10:00:00Z -07:00, 2013-11-03T09:00:00Z -08:00, 2014-03-09T10:00:00Z -07:00, 2014-11-02T09:00:00Z -08:00, 2015-03-08T10:00:00Z -07:00, 2015-11-01T09:00:00Z -08:00, 2016-03-13T10:00:00Z -07:00, 2016-11-06T09:00:00Z -08:00, 2017-03-12T10:00:00Z -07:00, 2017-11-05T09:00:00Z -08:00, 2018-03-11T10:00:00Z -07:00, 2018-11-04T09:00:00Z -08:00, 2019-03-10T10:00:00Z -07:00, 2019-11-03T09:00:00Z -08:00, 2020-03-08T10:00:00Z -07:00, 2020-11-01T09:00:00Z -08:00, 2021-03-14T10:00:00Z -07:00, 2021-11-07T09:00:00Z -08:00, 2022-03-13T10:00:00Z -07:00, 2022-11-06T09:00:00Z -08:00, 2023-03-12T10:00:00Z -07:00, 2023-11-05T09:00:00Z -08:00, 2024-03-10T10:00:00Z -07:00, 2024-11-03T09:00:00Z -08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","places":2},"catalog":{"name":"older","currency":"CAD","zone":"America/Vancouver","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"10"}}}}}
guarded	1	\\xa6879d4dd7c4f17caf7625b18f5c6ca651e58e82785720263fa287519556825b	{"v":2,"version":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","id":"c62","sent_at":"2024-03-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2},"catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"10"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
guarded	2	\\xe8dfde07e0b6e3210cea48e9e640c83a95af6931353371b887ebab3007f33855	{"v":2,"version":2,"at":"2024-06-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","id":"c63","sent_at":"2024-06-01T00:00:00","catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"15"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
guarded	3	\\x7b4048374d4714d4784a6bd8aea71f3eac3287fbd2ebd35b61374d0c61e5bf8f	{"v":2,"version":3,"at":"2024-03-05T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","id":"c64","sent_at":"2024-03-05T00:00:00","catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"20"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
hosting	1	\\x461e63fa33a73f9e8c2b8f9844095abd15f0296a797587e1b19dcc3ae7e2af59	{"v":2,"version":1,"at":"2024-01-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","id":"c75","sent_at":"2024-01-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2},"catalog":{"name":"hosting","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"cpu":{"hourly":"1"},"m":{"family":"web","prepaid":{"1m":"20"}},"s":{"family":"web","prepaid":{"1m":"10"},"trial_days":7}}}}
hosting	2	\\x7ff7a414b48e99670b79f648d2d2a270c85786455c567d302f1c989dc13f6d0a	{"v":2,"version":2,"at":"1970-01-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","id":"c97","sent_at":"2024-01-01T00:00:00","closing":{"through":"2024-03-31","reason":"ticket 12"},"catalog":{"name":"hosting","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"cpu":{"hourly":"1"},"m":{"family":"web","prepaid":{"1m":"20"}},"s":{"family":"web","prepaid":{"1m":"10"},"trial_days":7}}}}
counted	1	\\x70e4997c35d6955970bc4415f241c76716163ca009b894ac3ad543bcb45c8c7c	{"v":2,"version":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","id":"u1","sent_at":"2024-01-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, 1981-03-29T00:00:00Z +03:00, 1981-09-27T00:00:00Z +02:00, 1982-03-28T00:00:00Z +03:00, 1982-09-26T00:00:00Z +02:00, 1983-03-27T01:00:00Z +03:00, 1983-09-25T01:00:00Z +02:00, 1984-03-25T01:00:00Z +03:00, 1984-09-30T01:00:00Z +02:00, 1985-03-31T01:00:00Z +03:00, 1985-09-29T01:00:00Z +02:00, 1986-03-30T01:00:00Z +03:00, 1986-09-28T01:00:00Z +02:00, 1987-03-29T01:00:00Z +03:00, 1987-09-27T01:00:00Z +02:00, 1988-03-27T01:00:00Z +03:00, 1988-09-25T01:00:00Z +02:00, 1989-03-26T01:00:00Z +03:00, 1989-09-24T01:00:00Z +02:00, 1990-03-25T01:00:00Z +03:00, 1990-09-30T01:00:00Z +02:00, 1991-03-31T01:00:00Z +03:00, 1991-09-29T01:00:00Z +02:00, 1992-03-29T01:00:00Z +03:00, 1992-09-27T01:00:00Z +02:00, 1993-03-28T01:00:00Z +03:00, 1993-09-26T01:00:00Z +02:00, 1994-03-27T01:00:00Z +03:00, 1994-09-25T01:00:00Z +02:00, 1995-03-26T01:00:00Z +03:00, 1995-09-24T01:00:00Z +02:00, 1996-03-31T01:00:00Z +03:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2},"catalog":{"name":"counted","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"pack":{"prepaid":{"1m":"2"},"package":{"plan":"traffic","units":"50"}},"pool":{"prepaid":{"1y":"9"},"package":{"plan":"traffic","units":"20","reset":false}},"ports":{"counted":{"price":"5","per":"2","aggregate":"max"}},"traffic":{"counted":{"price":[{"up_to":"100","unit":"0.031"},{"unit":"0.02"}],"free":"10","unit":"GB","event":{"type":"traffic","value":"gb","where":{"direction":"out"}}}}}}}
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
1	2024-03-30 22:00:00+00	2026-12-24 10:38:12+00	metered	account_opened	\N	c36	\\x42ac80f7d2501c74fe00c6be1d888ce29ac16079a8d0f8a09054fd484fb60194	{"v":2,"account":"metered","seq":1,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c36","at":"2024-03-31T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-03-30 22:00:00+00	2026-12-24 10:38:12+00	metered	topped_up	\N	c37	\\x5692ab14c4acee2bd18abe1d57c801e3035a4cef6c7a717b7d7561f479afbcc9	{"v":2,"account":"metered","seq":2,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c37","at":"2024-03-31T00:00:00","command":{"type":"top_up","amount":"3"}},"event":{"type":"topped_up","amount":"3.00"},"balance":"3.00"}
3	2024-03-30 22:00:00+00	2026-12-24 10:38:12+00	metered	balance_alert_set	\N	c38	\\x3f3ed800d2c7bb26c2f2a6a0a280535db90af02515e77d4cbd78a31dcf5dfe31	{"v":2,"account":"metered","seq":3,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c38","at":"2024-03-31T00:00:00","command":{"type":"set_balance_alert","threshold":"2"}},"event":{"type":"balance_alert_set","threshold":"2.00"},"balance":"3.00"}
4	2024-03-30 22:20:00+00	2026-12-24 10:38:12+00	metered	usage_started	gpu	c39	\\xa70e0ff643718f412000f238c929e4c44c9a46098ba6c028dcb0d07eefc21fab	{"v":2,"account":"metered","seq":4,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c39","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"gpu","plan":"gpu"},"status":"running"},"event":{"type":"usage_started","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1.004"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
5	2024-03-30 22:20:00+00	2026-12-24 10:38:12+00	metered	usage_started	log	c40	\\x472fe1e33c9a7bbe60fba1b6a623792a570b24dfb76c8f2b96662470205488a9	{"v":2,"account":"metered","seq":5,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c40","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"log","plan":"daily","quantity":"3"},"status":"running"},"event":{"type":"usage_started","subscription":"log","rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
6	2024-03-31 00:00:00+00	2026-12-24 10:38:12+00	metered	usage_settled	gpu	\N	\\x2a0c83c28e9a45d28a8423194b5632369b081f4086f7ebbb8982e1444fa2ca2f	{"v":2,"account":"metered","seq":6,"at":"2024-03-31T02:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T01:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T01:00:00+02:00","seconds":2400,"hourly":"1.004","list":"0.66933333","discount":"0.00000000","truncated":"0.00933333","due":"0.66"}],"carry":"0.00933333"}},"balance":"2.34"}
7	2024-03-31 01:00:00+00	2026-12-24 10:38:12+00	metered	usage_settled	gpu	\N	\\xd31b14ba15ab2e5f8ceadd6ed9977aff0a0ae96f2422708b167b581ef580a268	{"v":2,"account":"metered","seq":7,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T02:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":3600,"hourly":"1.004","list":"1.00400000","discount":"0.00000000","truncated":"-0.00600000","due":"1.01"}],"carry":"0.00333333"}},"balance":"1.33"}
8	2024-03-31 01:00:00+00	2026-12-24 10:38:12+00	metered	balance_low	\N	\N	\\x1792798c5850ad95b3e8f8fe28135ad78b979d7ab775a1094083e1fd89868a0d	{"v":2,"account":"metered","seq":8,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"balance_low","threshold":"2.00"},"balance":"1.33"}
9	2024-03-31 01:30:00+00	2026-12-24 10:38:12+00	metered	resized	gpu	c41	\\xedc377051d65cdc3055b41928ff61365acc966f67dcd99c5660e41833c327f99	{"v":2,"account":"metered","seq":9,"at":"2024-03-31T04:30:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c41","at":"2024-03-31T04:30:00","command":{"type":"resize","subscription":"gpu","quantity":"2","occurred_at":"2024-03-31T01:30:00"},"before":3,"status":"running"},"event":{"type":"resized","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"occurred_at":"2024-03-31T01:30:00+02:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":-3600,"hourly":"1.004","list":"-1.00400000","discount":"0.00000000","truncated":"-0.00400000","due":"-1.00"},{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T01:30:00+02:00","seconds":1800,"hourly":"1.004","list":"0.50200000","discount":"0.00000000","truncated":"0.00200000","due":"0.50"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T01:30:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":1800,"hourly":"2.008","list":"1.00400000","discount":"0.00000000","truncated":"0.00400000","due":"1.00"}],"carry":"0.00533333"}},"balance":"0.83"}
10	2024-03-31 02:00:00+00	2026-12-24 10:38:12+00	metered	usage_settled	gpu	\N	\\x15f66855e275dc647c607d9f601c84624e0f041e940d78c91a6b8855dce4a381	{"v":2,"account":"metered","seq":10,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T04:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T02:00:00+02:00","until":"2024-03-31T04:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00333333"}},"balance":"-1.18"}
11	2024-03-31 02:00:00+00	2026-12-24 10:38:12+00	metered	arrears_began	\N	\N	\\x1ef6ba4379f312d3562ebaf343b1dbc7e5034666d088476435c2db76ef9e40e6	{"v":2,"account":"metered","seq":11,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"arrears_began","deadlines":{"freeze_at":"2024-03-31T05:00:00+03:00","release_at":"2024-04-01T05:00:00+03:00"}},"balance":"-1.18"}
12	2024-03-31 02:00:00+00	2026-12-24 10:38:12+00	metered	overdue	gpu	\N	\\x7060a07793f50efc4bcc6e620c01823498d03349ac0e2c81d24946b879705152	{"v":2,"account":"metered","seq":12,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"overdue","subscription":"gpu"},"balance":"-1.18"}
13	2024-03-31 02:00:00+00	2026-12-24 10:38:12+00	metered	overdue	log	\N	\\xa51043372ebf1c7f6d8f5af22337e2c498bb9834876be55e3034a1a334f9b516	{"v":2,"account":"metered","seq":13,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"overdue","subscription":"log"},"balance":"-1.18"}
14	2024-03-31 02:00:00+00	2026-12-24 10:38:12+00	metered	frozen	gpu	\N	\\xe5b3797ad1e93917d37b859058734c228e5593a264ddb9abd0e25a7af9567594	{"v":2,"account":"metered","seq":14,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"gpu"},"balance":"-1.18"}
15	2024-03-31 02:00:00+00	2026-12-24 10:38:12+00	metered	frozen	log	\N	\\xf3d02fcd9f8268e6d2058e3b93ecff4a89b1eb150334a955ef2787ea6acbf112	{"v":2,"account":"metered","seq":15,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"log"},"balance":"-1.18"}
16	2024-03-31 03:00:00+00	2026-12-24 10:38:12+00	metered	usage_settled	gpu	\N	\\x01b6792cc4bb755abf51c509dcbfefc2daa067c07f27c364714bf52b177f8bb5	{"v":2,"account":"metered","seq":16,"at":"2024-03-31T06:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T05:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T04:00:00+03:00","until":"2024-03-31T05:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00133333"}},"balance":"-3.19"}
17	2024-03-31 09:00:00+00	2026-12-24 10:38:12+00	metered	topped_up	\N	c42	\\x76f1d91da394df52c070dca87c9b104d13fab95e9533675249fdba159ac9f10c	{"v":2,"account":"metered","seq":17,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c42","at":"2024-03-31T12:00:00","command":{"type":"top_up","amount":"50"},"before":7,"after":3},"event":{"type":"topped_up","amount":"50.00"},"balance":"46.81"}
18	2024-03-31 09:00:00+00	2026-12-24 10:38:12+00	metered	arrears_ended	\N	\N	\\x2a74f92ce990c3fb63aaeef27512b6818d286297b821336409c20f980c640f07	{"v":2,"account":"metered","seq":18,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"arrears_ended"},"balance":"46.81"}
19	2024-03-31 09:00:00+00	2026-12-24 10:38:12+00	metered	resumed	gpu	\N	\\x27983251fdc5d9b5af9985f6f33f8e38cd8c24e5639e6f6cd1941f17750b504d	{"v":2,"account":"metered","seq":19,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"resumed","subscription":"gpu"},"balance":"46.81"}
20	2024-03-31 09:00:00+00	2026-12-24 10:38:12+00	metered	resumed	log	\N	\\xbe5a9f7846906a167f75c45525fde0c0352823e986b6cf23a9343b07e1f5296c	{"v":2,"account":"metered","seq":20,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"resumed","subscription":"log"},"balance":"46.81"}
21	2024-03-31 11:00:00+00	2026-12-24 10:38:12+00	metered	usage_settled	gpu	\N	\\x39fcc0f788d83132195f5f35b85e8066904fa51a8c303216a46546810077f8ff	{"v":2,"account":"metered","seq":21,"at":"2024-03-31T14:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T13:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"0.00800000","due":"2.00"}],"carry":"0.00933333"}},"balance":"44.81"}
22	2024-03-31 11:10:00+00	2026-12-24 10:38:12+00	metered	usage_stopped	gpu	c43	\\x5c27bcc6d7a4f6e72d20c844d89f524ea7a8525a82785c6a7192770752266b2d	{"v":2,"account":"metered","seq":22,"at":"2024-03-31T14:10:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c43","at":"2024-03-31T14:10:00","command":{"type":"stop_usage","subscription":"gpu","occurred_at":"2024-03-31T12:45:00"},"before":1,"status":"released"},"event":{"type":"usage_stopped","subscription":"gpu","occurred_at":"2024-03-31T12:45:00+03:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":-3600,"hourly":"2.008","list":"-2.00800000","discount":"0.00000000","truncated":"-0.00800000","due":"-2.00"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T12:45:00+03:00","seconds":2700,"hourly":"2.008","list":"1.50600000","discount":"0.00000000","truncated":"0.00600000","due":"1.50"}],"carry":"0.00733333"}},"balance":"45.31"}
23	2024-03-31 22:00:00+00	2026-12-24 10:38:12+00	metered	usage_settled	log	c44	\\x08fab16aa8c8924dfa523ca4a889152a4b2f889bdcef33280520041cc2547a93	{"v":2,"account":"metered","seq":23,"at":"2024-04-01T01:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c44","at":"2024-04-01T02:00:00","command":{"type":"advance","subscription":"log"},"status":"running","totals":{"charged":"0.47","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"log","until":"2024-04-01T00:00:00+03:00","settlement":{"records":[{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T05:00:00+03:00","seconds":13200,"hourly":"0.03","list":"0.11000000","discount":"0.00000000","truncated":"0.00000000","due":"0.11"},{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-04-01T00:00:00+03:00","seconds":43200,"hourly":"0.03","list":"0.36000000","discount":"0.00000000","truncated":"0.00000000","due":"0.36"}]}},"balance":"44.84"}
1	2024-01-15 06:00:00+00	2026-12-24 10:38:12+00	parent	account_opened	\N	c45	\\x985eadfe5e64b11d21fd3578cb8fffcba01056296278402d92c542491df4ed01	{"v":2,"account":"parent","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c45","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","credit_limit":"10000","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"10000.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
1	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	account_opened	\N	c3	\\x1b8f43f0b93cca3d23c366658884c63f1ab3baa5098ae2afd46f4784fecce7a3	{"v":2,"account":"prepaid","seq":1,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c3","at":"2024-03-01T10:30:00","command":{"type":"open_account","catalog":"fixture","name":"Åland Städ & <Co>","tier":"gold","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","name":"Åland Städ & <Co>","tier":"gold","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	account_updated	\N	c4	\\xfb246e615abebd1728d6d268f2adb953e7e1f9885c4ab53fd54e94272b8bd430	{"v":2,"account":"prepaid","seq":2,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c4","at":"2024-03-01T10:30:00","command":{"type":"update_account","credit_limit":"10"}},"event":{"type":"account_updated","credit_limit":"10.00"},"balance":"0.00"}
3	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	topped_up	\N	c5	\\xb61e43f57a1f9fbc55169827fb7cf2a6a3e3a2ff674136199ec5604da7138b48	{"v":2,"account":"prepaid","seq":3,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c5","at":"2024-03-01T10:30:00","command":{"type":"top_up","amount":"2000","reference":"wire 1"}},"event":{"type":"topped_up","amount":"2000.00","reference":"wire 1"},"balance":"2000.00"}
4	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	coupon_granted	\N	c6	\\x030a843391751b0021ec35a6b1268b628b72d7f33b3a329437bbfd54918c0a4b	{"v":2,"account":"prepaid","seq":4,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c6","at":"2024-03-01T10:30:00","command":{"type":"grant_coupon","coupon":"welcome","amount":"25","until":"2025-01-01T00:00:00"}},"event":{"type":"coupon_granted","coupon":"welcome","amount":"25.00","until":"2025-01-01T00:00:00+02:00"},"balance":"2000.00"}
5	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	discount_granted	\N	c7	\\xa51e9114955852c5b0e713f5966eb4ef51a3c6b7611d41aa7c1941703fb3df7b	{"v":2,"account":"prepaid","seq":5,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c7","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"deal","kind":"commercial","percent_off":"7.5"}},"event":{"type":"discount_granted","discount":"deal","offer":{"kind":"commercial","form":{"percent_off":"7.5"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
6	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	discount_granted	\N	c8	\\xdd241858d35513f42f3cef5ff2ad56c06038e0c99992ed222cf422a3905f1ce2	{"v":2,"account":"prepaid","seq":6,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c8","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"fixed","kind":"promotional","fixed_price":"800","plans":["small"],"terms":["1y"]}},"event":{"type":"discount_granted","discount":"fixed","offer":{"kind":"promotional","form":{"fixed_price":"800"},"plans":["small"],"terms":["1y"],"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
7	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	discount_granted	\N	c9	\\x6150af5755ba1d1e6b3a58e58950fe2299815950db00698ff9fea20544b95ff4	{"v":2,"account":"prepaid","seq":7,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c9","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"once","kind":"partner","amount_off":"1"}},"event":{"type":"discount_granted","discount":"once","offer":{"kind":"partner","form":{"amount_off":"1.00"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
8	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	subscribed	web	c10	\\xd4bf620974111005c9effc8c279e73dedf823a80a1928ced382fb68671ca76d0	{"v":2,"account":"prepaid","seq":8,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c10","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"web","plan":"small","term":"1y","discount":"fixed","coupon":"welcome","project":"shop","tags":{"team":"web"}},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"web","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2025-03-02T00:00:00","term":"1y","monthly":"75","months":"12","anchor":{"through":1}},"expires_at":"2025-03-01T23:59:59+02:00","payment":{"list":"900","discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"charged":"800.00","coupon":{"id":"welcome","amount":"25.00"},"pay":"balance"},"labels":{"project":"shop","tags":{"team":"web"}}},"balance":"1225.00"}
9	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	subscribed	disk	c11	\\x1b4a53fea421c2c2f1caf6ddef2031f0dc91711fb210003f2fff45c542faebba	{"v":2,"account":"prepaid","seq":9,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c11","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"disk","plan":"disk","term":"1m","quantity":"8","auto_renew":true,"pay":"external","order":"o-1"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"disk","billing":"prepaid","spec":{"plan":"disk","quantity":"8","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"7.4","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"7.4","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"6.84","pay":"external","order":"o-1"},"auto_renew":true},"balance":"1225.00"}
10	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	subscribed	lapses	c12	\\x990edada809fd1155071a94baba4df10bfd81a453b994c3a3221991e0ee4e73a	{"v":2,"account":"prepaid","seq":10,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c12","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"lapses","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"lapses","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1141.75"}
11	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	subscribed	hourly	c13	\\x84e3553b9346dd1e38314a4b9adc2e0d4a76be8ade263c27b47ca2d132959bb6	{"v":2,"account":"prepaid","seq":11,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c13","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"hourly","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"hourly","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1058.50"}
12	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	renewal_set	hourly	c14	\\x30f3fc8f2f0165c022462951fceb1ee002a559affa3eca4ab497848dbbd5ea8f	{"v":2,"account":"prepaid","seq":12,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c14","at":"2024-03-01T10:30:00","command":{"type":"set_renewal","subscription":"hourly","mode":"pay_per_use"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"renewal_set","subscription":"hourly","renewal":{"mode":"pay_per_use"}},"balance":"1058.50"}
13	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	prepaid	labels_set	disk	c15	\\x92c01a27e5cf695c942b4f3a2a0f84db4dbc60c996d7b092daaedc169a6d7d94	{"v":2,"account":"prepaid","seq":13,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c15","at":"2024-03-01T10:30:00","command":{"type":"set_labels","subscription":"disk","region":"north"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"labels_set","subscription":"disk","labels":{"region":"north"}},"balance":"1058.50"}
38	2024-04-01 23:30:00+00	2026-12-24 10:38:12+00	prepaid	usage_stopped	hourly	c32	\\x17220a804635ef0e17ecf3a29cd388e116457338489d62d7b84f2a116bb21ce6	{"v":2,"account":"prepaid","seq":38,"at":"2024-04-02T02:30:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c32","at":"2024-04-02T02:30:00","command":{"type":"stop_usage","subscription":"hourly"},"before":7,"status":"released"},"event":{"type":"usage_stopped","subscription":"hourly","occurred_at":"2024-04-02T02:30:00+03:00"},"balance":"1001.70"}
14	2024-03-05 16:40:00+00	2026-12-24 10:38:12+00	prepaid	order_placed	web	c16	\\xd3af34e46500b8a13f68425b2c7d2ec3536309f8f2456f452bf19bf7e8caa93a	{"v":2,"account":"prepaid","seq":14,"at":"2024-03-05T18:40:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c16","at":"2024-03-05T18:40:00","command":{"type":"upgrade","subscription":"web","plan":"large","discount":"once","pay":"later","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"order_placed","order":"o-2","subscription":"web","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"later","order":"o-2"}}},"balance":"1058.50"}
15	2024-03-05 18:00:00+00	2026-12-24 10:38:12+00	prepaid	upgraded	web	c17	\\x1ce4c37f64a9426bbe882f191bd838fbab97066a2204cf5a5857e4bf8ada7da2	{"v":2,"account":"prepaid","seq":15,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c17","at":"2024-03-05T20:00:00","command":{"type":"pay_order","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"balance","order":"o-2","reserved":true}},"balance":"465.74"}
16	2024-03-05 18:00:00+00	2026-12-24 10:38:12+00	prepaid	expanded	disk	c18	\\xafcc7bbfd5505f7029c0dc0bb81ae3bc47293408cfb18b91d157ee13e980865c	{"v":2,"account":"prepaid","seq":16,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c18","at":"2024-03-05T20:00:00","command":{"type":"expand","subscription":"disk","quantity":"20"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"expanded","subscription":"disk","change":{"spec":{"plan":"disk","quantity":"20","category":"cloud"},"from":"2024-03-06T00:00:00","until":"2024-04-02T00:00:00","remaining":"0.872","term":"1m","old_price":"7.4","new_price":"17","value_left":"55404/9475"},"payment":{"list":"8.3712","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"7.74","pay":"balance"}},"balance":"458.00"}
17	2024-03-05 18:00:00+00	2026-12-24 10:38:12+00	prepaid	order_placed	lapses	c19	\\x7231b2b10cc016941bdb1f9b77d9a5a2482552c7d732d097f561d70c0e2faf70	{"v":2,"account":"prepaid","seq":17,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c19","at":"2024-03-05T20:00:00","command":{"type":"renew","subscription":"lapses","term":"1m","pay":"later"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"order_placed","order":"order-17","subscription":"lapses","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"renewed","subscription":"lapses","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"later","order":"order-17"}}},"balance":"458.00"}
18	2024-03-05 22:00:00+00	2026-12-24 10:38:12+00	prepaid	order_cancelled	lapses	\N	\\x9a498dad177d5c8b991cc3ed394419fd8142b4ac778febc4a5dd4f2e43dce9dc	{"v":2,"account":"prepaid","seq":18,"at":"2024-03-06T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"order_cancelled","order":"order-17","subscription":"lapses","lapsed":true},"balance":"458.00"}
19	2024-03-10 07:00:00+00	2026-12-24 10:38:12+00	prepaid	downgraded	web	c20	\\x3552942e7510dcf773ab051ffc30c9d66923778425eff31609c0b07c326b95f4	{"v":2,"account":"prepaid","seq":19,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c20","at":"2024-03-10T09:00:00","command":{"type":"downgrade","subscription":"web","plan":"small"},"before":1,"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"downgraded","subscription":"web","change":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-10T09:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"2853/2920","term":"1y","old_price":"1500","new_price":"900","value_left":"1162727687060361/866900000000"},"discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"refunded":"559.60"},"balance":"1017.60"}
20	2024-03-10 07:00:00+00	2026-12-24 10:38:12+00	prepaid	renewed	web	c21	\\x5ae85021f4b6459e87a8eeb34c94730cf9d0d89d57c1363e915a68feae3b55ed	{"v":2,"account":"prepaid","seq":20,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c21","at":"2024-03-10T09:00:00","command":{"type":"renew","subscription":"web","term":"2m","until_day":"last"},"status":"running","expires_at":"2025-05-31T23:59:59+03:00"},"event":{"type":"renewed","subscription":"web","period":{"from":"2025-03-02T00:00:00","until":"2025-06-01T00:00:00","term":"2m","monthly":"95","months":"92/31","anchor":{"through":31}},"expires_at":"2025-05-31T23:59:59+03:00","payment":{"list":"8740/31","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"260.79","pay":"balance"}},"balance":"756.81"}
21	2024-03-11 07:00:00+00	2026-12-24 10:38:12+00	prepaid	renewals_returned	web	c22	\\xdca15f9a5fc4ec750f5bd2165c5b5599dfc9d1b6ef8dfad80bc7bae91b0b42f1	{"v":2,"account":"prepaid","seq":21,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c22","at":"2024-03-11T09:00:00","command":{"type":"unsubscribe","subscription":"web","scope":"renewals"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"renewals_returned","subscription":"web","until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","refunded":"260.79"},"balance":"1017.60"}
22	2024-03-11 07:00:00+00	2026-12-24 10:38:12+00	prepaid	bound	web	c23	\\xb8370cdffa20d12ded38869697f3cb54a275ee2d3c3772d3ec0d9b480decd08a	{"v":2,"account":"prepaid","seq":22,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c23","at":"2024-03-11T09:00:00","command":{"type":"bind","subscription":"web","to":"net-1"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"bound","subscription":"web","to":"net-1"},"balance":"1017.60"}
23	2024-03-12 07:00:00+00	2026-12-24 10:38:12+00	prepaid	unbound	web	c24	\\xb58e9716a05c9f0680d0b37b2dbf48641ddeafd33157e26a5e70453543e7ed15	{"v":2,"account":"prepaid","seq":23,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c24","at":"2024-03-12T09:00:00","command":{"type":"unbind","subscription":"web"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unbound","subscription":"web"},"balance":"1017.60"}
14	2024-03-26 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\x415f01f3096da5ab5793785d1fc4148be70ce6bb5ba7b7c293fe3a650f568e15	{"v":2,"account":"guarded","seq":14,"at":"2024-03-26T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
24	2024-03-12 07:00:00+00	2026-12-24 10:38:12+00	prepaid	cost_category_set	\N	c25	\\x94b30490e22fb133488f489a05bc2bb118551df7bef2252e7add77273cfc5a89	{"v":2,"account":"prepaid","seq":24,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c25","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"teams","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"teams","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
25	2024-03-12 07:00:00+00	2026-12-24 10:38:12+00	prepaid	budget_set	\N	c26	\\xd0a3c20a9afb1b49ac94e9c6a86bdbde3a0f737691c407ca176fb7995d1fd753	{"v":2,"account":"prepaid","seq":25,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c26","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"shop","period":"monthly","amount":"2000","filter":{"project":["shop"]},"alert_actual":["80"]}},"event":{"type":"budget_set","budget":"shop","definition":{"period":"monthly","amount":"2000.00","first_day":"2024-03-01","basis":"original","filter":{"project":["shop"]},"alert_actual":["80"],"set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
26	2024-03-12 07:00:00+00	2026-12-24 10:38:12+00	prepaid	budget_set	\N	c27	\\x6947c2130350a8d2e701d2d1ef45928e35b85a83a2c601461453c3653684a407	{"v":2,"account":"prepaid","seq":26,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c27","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"old","period":"yearly","amount":"1"}},"event":{"type":"budget_set","budget":"old","definition":{"period":"yearly","amount":"1.00","first_day":"2024-01-01","basis":"original","set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
27	2024-03-12 07:00:00+00	2026-12-24 10:38:12+00	prepaid	budget_deleted	\N	c28	\\xd21074d9711ee1fcf53d609737301f63878d03ca7b48935e01583a83f012403b	{"v":2,"account":"prepaid","seq":27,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c28","at":"2024-03-12T09:00:00","command":{"type":"delete_budget","budget":"old"}},"event":{"type":"budget_deleted","budget":"old"},"balance":"1017.60"}
28	2024-03-12 07:00:00+00	2026-12-24 10:38:12+00	prepaid	cost_category_set	\N	c29	\\x9b113e524dd0627649464567108ff2e1f2b5558c975ae31e8d8f52338db763c4	{"v":2,"account":"prepaid","seq":28,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c29","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"old","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"old","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
29	2024-03-12 07:00:00+00	2026-12-24 10:38:12+00	prepaid	cost_category_deleted	\N	c30	\\x8a60e7ec019f19e8dabb955c2e6dda073bfe1818fd3a568a512a09f7d120f79e	{"v":2,"account":"prepaid","seq":29,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c30","at":"2024-03-12T09:00:00","command":{"type":"delete_cost_category","category":"old"}},"event":{"type":"cost_category_deleted","category":"old"},"balance":"1017.60"}
30	2024-03-12 07:00:00+00	2026-12-24 10:38:12+00	prepaid	anomaly_alerts_set	\N	c31	\\xd3341fc8c0a7869aae9abc6fab9829a072f41527efdf4563f4f0f450e80f26ea	{"v":2,"account":"prepaid","seq":30,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c31","at":"2024-03-12T09:00:00","command":{"type":"set_anomaly_alerts","enabled":true}},"event":{"type":"anomaly_alerts_set","enabled":true,"prepaid_percent":"20"},"balance":"1017.60"}
31	2024-03-25 01:00:00+00	2026-12-24 10:38:12+00	prepaid	renewed	disk	\N	\\xf9c987ad63229b5de8e6093db977d56ed4817e49c0b1d7d43be3c08bc8c829d4	{"v":2,"account":"prepaid","seq":31,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewed","subscription":"disk","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"17","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"17","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"15.72","pay":"balance"},"automatic":true},"balance":"1001.88"}
32	2024-03-25 01:00:00+00	2026-12-24 10:38:12+00	prepaid	expiry_reminded	hourly	\N	\\x311bb162697f5e653f7990465845b0d3ac723ef9fdec3595f7ba62f10c48c267	{"v":2,"account":"prepaid","seq":32,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"hourly","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
33	2024-03-25 01:00:00+00	2026-12-24 10:38:12+00	prepaid	expiry_reminded	lapses	\N	\\xdd492a2c61fbcfdbcc2a6cd58dd80836647cb47dd9b4edcbf37bc8def05a7b93	{"v":2,"account":"prepaid","seq":33,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"lapses","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
34	2024-04-01 21:00:00+00	2026-12-24 10:38:12+00	prepaid	went_hourly	hourly	\N	\\x42c1abbf276f41ce6103967e6dfe7db730536ec4f4b73cc6562e7678393c0bca	{"v":2,"account":"prepaid","seq":34,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"went_hourly","subscription":"hourly","rate":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"hourly":"0.2"}},"balance":"1001.88"}
35	2024-04-01 21:00:00+00	2026-12-24 10:38:12+00	prepaid	expired	lapses	\N	\\xa51362eafc0ae4acb8a31b5731464bda3667f3fc386e9567a6ac04851d04f4fa	{"v":2,"account":"prepaid","seq":35,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expired","subscription":"lapses","deadlines":{"freeze_at":"2024-04-02T00:00:00+03:00","release_at":"2024-04-03T00:00:00+03:00"}},"balance":"1001.88"}
36	2024-04-01 21:00:00+00	2026-12-24 10:38:12+00	prepaid	frozen	lapses	\N	\\x3cda0083a774b09b38675bb2e9b0ab0c9ad1a2c614e711f989d565915821bc5d	{"v":2,"account":"prepaid","seq":36,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"lapses"},"balance":"1001.88"}
37	2024-04-01 23:00:00+00	2026-12-24 10:38:12+00	prepaid	usage_settled	hourly	\N	\\x9c7b7f101a7794a974bea51f9884d5d8feca773cb41cf5c055ae69f2c9eeb76e	{"v":2,"account":"prepaid","seq":37,"at":"2024-04-02T02:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T01:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T00:00:00+03:00","until":"2024-04-02T01:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"0.00500000","due":"0.18"}],"carry":"0.00500000"}},"balance":"1001.70"}
15	2024-03-27 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\x8209fa9edabd7c9c4ca850a73ef3ee6408d006aea32843bd3c938aed9fbfd583	{"v":2,"account":"guarded","seq":15,"at":"2024-03-27T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
39	2024-04-02 00:00:00+00	2026-12-24 10:38:12+00	prepaid	usage_settled	hourly	\N	\\x907e29a3820e3b5f16db855b8b2633d33fab1273e52d4b3e415cdf1cf90ab2c5	{"v":2,"account":"prepaid","seq":39,"at":"2024-04-02T03:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T02:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T01:00:00+03:00","until":"2024-04-02T02:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"-0.00500000","due":"0.19"}]}},"balance":"1001.51"}
40	2024-04-02 01:00:00+00	2026-12-24 10:38:12+00	prepaid	usage_settled	hourly	\N	\\x6723f24d358bb5895f1600967c1a71dd1aab8ec308bd53cac9607bfc97b590e6	{"v":2,"account":"prepaid","seq":40,"at":"2024-04-02T04:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T03:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T02:00:00+03:00","until":"2024-04-02T02:30:00+03:00","seconds":1800,"hourly":"0.2","list":"0.10000000","discount":"0.00750000","discount_id":"deal","truncated":"0.00250000","due":"0.09"}],"carry":"0.00250000"}},"balance":"1001.42"}
41	2024-04-02 21:00:00+00	2026-12-24 10:38:12+00	prepaid	released	lapses	c33	\\x4247225ce9cba0e96a206b46f9a250d82c1a864039495f6af7cc8beb234cc32f	{"v":2,"account":"prepaid","seq":41,"at":"2024-04-03T00:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c33","at":"2024-04-04T00:00:00","command":{"type":"advance"},"before":2,"totals":{"charged":"0.28","coupon_used":"0","refunded":"0"}},"event":{"type":"released","subscription":"lapses"},"balance":"1001.42"}
42	2024-04-04 09:00:00+00	2026-12-24 10:38:12+00	prepaid	unsubscribed	web	c34	\\x101d1b43ffc64c3a0ade8cb8cf8387719b4495ac0f76066ff6fb29187c5d0bae	{"v":2,"account":"prepaid","seq":42,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c34","at":"2024-04-04T12:00:00","command":{"type":"unsubscribe","subscription":"web"},"status":"unsubscribed","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unsubscribed","subscription":"web","running":{"cash":"781.64776451","from":"2024-04-04T12:00:00","ahead":"7956","whole":"8559","fee_percent":"10","unit":"hours"},"returned_whole":"0.00","handling_fee":"78.16","refunded":"648.41"},"balance":"1649.83"}
43	2024-04-04 09:00:00+00	2026-12-24 10:38:12+00	prepaid	withdrawn	\N	c35	\\x5b3a8700eae1427982277eba15613cf0bc87f1bcf8590e462f5085708a66a86b	{"v":2,"account":"prepaid","seq":43,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c35","at":"2024-04-04T12:00:00","command":{"type":"withdraw","amount":"100"}},"event":{"type":"withdrawn","amount":"100.00"},"balance":"1549.83"}
1	2024-01-15 06:00:00+00	2026-12-24 10:38:12+00	member	account_opened	\N	c46	\\xb9775e8339a9bcaea817ace38b343b698f1481f9bfdf3bc577899ac9f370c0ff	{"v":2,"account":"member","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c46","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","parent":"parent","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","parent":"parent","depth":1,"reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-01-20 06:00:00+00	2026-12-24 10:38:12+00	member	spend_recorded	\N	c49	\\xfbeef383b6a7dc23f17d37f570cffe19170cbf6a54b326750191bb3b179b12f3	{"v":2,"account":"member","seq":2,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c49","at":"2024-01-20T08:00:00","command":{"type":"record_spend","amount":"20000"}},"event":{"type":"spend_recorded","amount":"20000.00","date":"2024-01-20","category":"cloud"},"balance":"0.00"}
3	2024-01-20 06:00:00+00	2026-12-24 10:38:12+00	member	subscribed	vm	c50	\\x82d2551af6e0eb823a2b92ca7b2c575133b5ba771ae9bf143a60df7f64f0f2cf	{"v":2,"account":"member","seq":3,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c50","at":"2024-01-20T08:00:00","command":{"type":"subscribe","subscription":"vm","plan":"small","term":"1m","auto_renew":true,"pay":"external"},"status":"running","expires_at":"2024-02-20T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"vm","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-01-20T08:00:00","until":"2024-02-21T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":20}},"expires_at":"2024-02-20T23:59:59+02:00","payment":{"list":"90","charged":"90.00","pay":"external"},"auto_renew":true},"balance":"0.00"}
2	2024-01-15 06:00:00+00	2026-12-24 10:38:12+00	parent	subscribed	support	c47	\\x7ef7349a83f7645c2b780fe6707eb207beddeb3d27f268e70c760632ba9f87ba	{"v":2,"account":"parent","seq":2,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c47","at":"2024-01-15T08:00:00","command":{"type":"subscribe","subscription":"support","plan":"basic","term":"1y"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"support","billing":"support","spec":{"plan":"basic","quantity":"1","category":"support"},"period":{"from":"2024-01-15T00:00:00","until":"2025-01-15T00:00:00","term":"1y","monthly":"90","months":"12","anchor":{"before":15},"quotas":{"check":1}},"expires_at":"2025-01-14T23:59:59+02:00","payment":{"list":"1080","charged":"1080.00","pay":"balance"}},"balance":"-1080.00"}
3	2024-01-15 06:00:00+00	2026-12-24 10:38:12+00	parent	support_shared	\N	c48	\\x70f0e82e15d6157fb8caba1776b536ad8aebf8c356246dd22d75f3317272a7e4	{"v":2,"account":"parent","seq":3,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c48","at":"2024-01-15T08:00:00","command":{"type":"share_support","member":"member"}},"event":{"type":"support_shared","member":"member"},"balance":"-1080.00"}
4	2024-01-21 06:00:00+00	2026-12-24 10:38:12+00	parent	addon_bought	support	c51	\\x778b2f49f8def5e2a6481f6bd76ddd75b9da608932162be0f81c713c3b0a1896	{"v":2,"account":"parent","seq":4,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c51","at":"2024-01-21T08:00:00","command":{"type":"buy_addon","subscription":"support","addon":"tickets"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"addon_bought","subscription":"support","addon":"tickets","count":1,"price":"250","units":10,"charged":"250.00"},"balance":"-1330.00"}
5	2024-01-21 06:00:00+00	2026-12-24 10:38:12+00	parent	quota_used	support	c52	\\xf281971a832d916a1205ba07c0ab36a79aa9c90a91dc26f4e3fdf7e0a38151bc	{"v":2,"account":"parent","seq":5,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c52","at":"2024-01-21T08:00:00","command":{"type":"use_quota","subscription":"support","quota":"check"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"quota_used","subscription":"support","quota":"check"},"balance":"-1330.00"}
16	2024-03-28 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\xd1e150fae7301887ff8403509d6b93531a798245f7f4d6392cf29c442b1b0c31	{"v":2,"account":"guarded","seq":16,"at":"2024-03-28T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
6	2024-02-01 01:00:00+00	2026-12-24 10:38:12+00	parent	support_month_closed	\N	\N	\\xb1ef46b6f947766d71af1c1444239b025796297a727bf0c2f40291a1e6c29eee	{"v":2,"account":"parent","seq":6,"at":"2024-02-01T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"support_month_closed","month":"2024-01-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}}],"parts":[{"account":"parent","seq":0,"spend":["0"]},{"account":"member","seq":3,"spend":["20033.75"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20033.75","tiers":["15300/31","1123311/2480"],"minimum":"90"}],"fee":"897.14","due":"897.14"}]},"balance":"-2227.14"}
7	2024-02-10 06:00:00+00	2026-12-24 10:38:12+00	parent	spend_recorded	\N	c53	\\xb58bac8fb57b005e319d48e229f8a6dacbf41b42b7b7c4cd7221c0d8c29221e5	{"v":2,"account":"parent","seq":7,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c53","at":"2024-02-10T08:00:00","command":{"type":"record_spend","amount":"500","date":"2024-01-30"},"before":1},"event":{"type":"spend_recorded","amount":"500.00","date":"2024-01-30","category":"cloud"},"balance":"-2227.14"}
1	2023-12-31 22:00:00+00	2026-12-24 10:38:12+00	live	account_opened	\N	c57	\\x2b1501a1be29ebdb0364420aa830b9014ba1ec0445d3d3fbba87f0fee6f6ee3c	{"v":2,"account":"live","seq":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c57","at":"2024-01-01T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2023-12-31 22:00:00+00	2026-12-24 10:38:12+00	live	went_live	\N	c58	\\x3c595a23564c8e1808844f226e6618ca9a839fb6cfe5d1457ec84d08b4f49f4c	{"v":2,"account":"live","seq":2,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c58","at":"2024-01-01T00:00:00","command":{"type":"go_live"}},"event":{"type":"went_live"},"balance":"0.00"}
2	2026-12-24 10:38:12+00	2026-12-24 10:38:12+00	older	reference_data_updated	\N	\N	\\x707cb91af8068771a2237680796278b7974650c52472c4c4b85549e7d59db2be	{"v":2,"account":"older","seq":2,"at":"2026-12-24T03:38:12-07:00","recorded_at":"2026-12-24T02:38:12-08:00","by":"cli","rules":2,"catalog":2,"event":{"type":"reference_data_updated","reference_data":{"version":2,"zone_data":"2026f","offsets":"-08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","places":2}},"balance":"0.00"}
1	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	sandbox	account_opened	\N	c98	\\xf7c1acbc7af5ea4040df2f60f37011f55b4a45f16b742faa1546a77aecffa684	{"v":2,"account":"sandbox","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c98","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"hosting","clock":"manual","test":true}},"event":{"type":"account_opened","catalog":"hosting","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","test":true,"reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"0.00"}
1	2024-02-29 22:00:00+00	2026-12-24 10:38:12+00	counter	account_opened	\N	u2	\\xc25093fe4e3fd91c6783919517dbbeb3e78af18c4960c93b5ecdbad29e7a0e45	{"v":2,"account":"counter","seq":1,"at":"2024-03-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"request":{"id":"u2","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"counted","clock":"manual"}},"event":{"type":"account_opened","catalog":"counted","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-02-29 22:00:00+00	2026-12-24 10:38:12+00	counter	topped_up	\N	u3	\\x47f0c2c928e15949bd5ebe9eb2f52b1eab2066eb07f2b66f169beb8afd7a68d5	{"v":2,"account":"counter","seq":2,"at":"2024-03-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"request":{"id":"u3","at":"2024-03-01T00:00:00","command":{"type":"top_up","amount":"100"}},"event":{"type":"topped_up","amount":"100.00"},"balance":"100.00"}
3	2024-02-29 22:00:00+00	2026-12-24 10:38:12+00	counter	discount_granted	\N	u4	\\x11e5a54570a5ba61485a154fb87f6c09a7673c6a26a7ff40530e2ba5c554086b	{"v":2,"account":"counter","seq":3,"at":"2024-03-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"request":{"id":"u4","at":"2024-03-01T00:00:00","command":{"type":"grant_discount","discount":"d","kind":"commercial","percent_off":"10"}},"event":{"type":"discount_granted","discount":"d","offer":{"kind":"commercial","form":{"percent_off":"10"},"from":"2024-03-01T00:00:00+02:00"}},"balance":"100.00"}
4	2024-02-29 22:00:00+00	2026-12-24 10:38:12+00	counter	subscribed	pack	u5	\\x9a777d13eb1b7e9693f207913489bb0176e332072cf4ed89bda87ae1864359f0	{"v":2,"account":"counter","seq":4,"at":"2024-03-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"request":{"id":"u5","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"pack","plan":"pack","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"pack","billing":"prepaid","spec":{"plan":"pack","quantity":"1","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"2","months":"1","anchor":{"through":1},"package":{"plan":"traffic","units":"50"}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"2","discount":{"id":"d","kind":"commercial","form":{"percent_off":"10"},"factor":"0.9"},"charged":"1.80","pay":"balance"}},"balance":"98.20"}
5	2024-02-29 22:00:00+00	2026-12-24 10:38:12+00	counter	subscribed	pool	u6	\\xe043e40755895bc77536a7ee6a7b9f7b996856281c9b5367e010077215bd4e75	{"v":2,"account":"counter","seq":5,"at":"2024-03-01T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"request":{"id":"u6","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"pool","plan":"pool","term":"1y"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"pool","billing":"prepaid","spec":{"plan":"pool","quantity":"1","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2025-03-02T00:00:00","term":"1y","monthly":"0.75","months":"12","anchor":{"through":1},"package":{"plan":"traffic","units":"20","once":true}},"expires_at":"2025-03-01T23:59:59+02:00","payment":{"list":"9","discount":{"id":"d","kind":"commercial","form":{"percent_off":"10"},"factor":"0.9"},"charged":"8.10","pay":"balance"}},"balance":"90.10"}
6	2024-03-01 06:10:00+00	2026-12-24 10:38:12+00	counter	usage_recorded	\N	u7	\\x5d30e09470f25a71bddf92859121e568e15dfaf5d111d01f858fb58908e5dd72	{"v":2,"account":"counter","seq":6,"at":"2024-03-01T08:10:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"request":{"id":"u7","at":"2024-03-01T08:10:00","command":{"type":"record_usage","plan":"ports","quantity":"3"}},"event":{"type":"usage_recorded","counted":1,"totals":[{"hour":"2024-03-01T08:00:00+02:00","plan":"ports","quantity":"3","aggregate":"max"}],"ids":{"since":"2024-02-27T06:00:00+00:00","hours":72}},"balance":"90.10"}
8	2024-02-10 06:00:00+00	2026-12-24 10:38:12+00	parent	upgraded	support	c54	\\x336079b65001c3a384f5545ba865f918de5c61ed7fb7333674c4468aa47c7471	{"v":2,"account":"parent","seq":8,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c54","at":"2024-02-10T08:00:00","command":{"type":"upgrade","subscription":"support","plan":"plus"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"support","change":{"spec":{"plan":"plus","quantity":"1","category":"support"},"from":"2024-02-10T00:00:00","until":"2025-01-15T00:00:00","remaining":"10016/899","term":"1y","old_price":"90","new_price":"200","value_left":"901440/899"},"payment":{"list":"1101760/899","charged":"1225.53","pay":"balance"},"quotas":{"check":2}},"balance":"-3452.67"}
9	2024-02-14 06:00:00+00	2026-12-24 10:38:12+00	parent	support_unshared	\N	c55	\\x31bb4af45f56a2cb7de2c5c7c3f08468822cdf076ba922ef45046aa6c55506a1	{"v":2,"account":"parent","seq":9,"at":"2024-02-14T08:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c55","at":"2024-02-14T08:00:00","command":{"type":"unshare_support","member":"member"}},"event":{"type":"support_unshared","member":"member"},"balance":"-3452.67"}
4	2024-02-13 01:00:00+00	2026-12-24 10:38:12+00	member	renewal_failed	vm	\N	\\x635c3a59040c11333855b44917e1404dbbe27b713d49f1a0ccb6dcbc8d9b454f	{"v":2,"account":"member","seq":4,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
5	2024-02-13 01:00:00+00	2026-12-24 10:38:12+00	member	expiry_reminded	vm	\N	\\xba23ff7f5efcb250a47ab07e661ffa52b070ac4a68622b152c7bf9cca7d62b07	{"v":2,"account":"member","seq":5,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"vm","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
6	2024-02-14 01:00:00+00	2026-12-24 10:38:12+00	member	renewal_failed	vm	\N	\\xed2e6c5f5eebb9f993792a095ee65b7e7376ef882db26183f4bb91453340a630	{"v":2,"account":"member","seq":6,"at":"2024-02-14T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
7	2024-02-15 01:00:00+00	2026-12-24 10:38:12+00	member	renewal_failed	vm	\N	\\x05aa422dc7806f491a9e798e4d32362b3276f945e8b028d58f8223f15961dc88	{"v":2,"account":"member","seq":7,"at":"2024-02-15T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
8	2024-02-16 01:00:00+00	2026-12-24 10:38:12+00	member	renewal_failed	vm	\N	\\x322f135bf212942807eabc95590dd8bffb50c9aa40993bc49d04bca199965f14	{"v":2,"account":"member","seq":8,"at":"2024-02-16T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
9	2024-02-17 01:00:00+00	2026-12-24 10:38:12+00	member	renewal_failed	vm	\N	\\xd343fd50b192d3c25437db3274ac82ff1d85bd3ef925e6c9a7f9d49e16a04fb1	{"v":2,"account":"member","seq":9,"at":"2024-02-17T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
10	2024-02-18 01:00:00+00	2026-12-24 10:38:12+00	member	renewal_failed	vm	\N	\\x4cabfd4225e5eb2ed9670cd0839e53560cece6efe252d9c2a304e4a33f6e75ae	{"v":2,"account":"member","seq":10,"at":"2024-02-18T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
11	2024-02-19 01:00:00+00	2026-12-24 10:38:12+00	member	renewal_failed	vm	\N	\\xc7b5a5ecf99e24994b177931de5a596e39df7668e3a3354a0b73ec28d9dd8a01	{"v":2,"account":"member","seq":11,"at":"2024-02-19T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
12	2024-02-20 01:00:00+00	2026-12-24 10:38:12+00	member	renewal_failed	vm	\N	\\x64c1c15e41e0a6eab434290b9034a7f186031afb801eae4748cc98133ec45104	{"v":2,"account":"member","seq":12,"at":"2024-02-20T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
13	2024-02-20 22:00:00+00	2026-12-24 10:38:12+00	member	expired	vm	\N	\\x9bbe736b0e7a1dfc5db79c6ab08dedcc158f72bc11855afa16f4ad76fbead19f	{"v":2,"account":"member","seq":13,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expired","subscription":"vm","deadlines":{"freeze_at":"2024-02-21T00:00:00+02:00","release_at":"2024-02-22T00:00:00+02:00"}},"balance":"0.00"}
14	2024-02-20 22:00:00+00	2026-12-24 10:38:12+00	member	frozen	vm	\N	\\xce810da923cd6473aedec5ddbeaafe520cceba2833bd5cc8995e4033808f3eb4	{"v":2,"account":"member","seq":14,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"vm"},"balance":"0.00"}
15	2024-02-21 22:00:00+00	2026-12-24 10:38:12+00	member	released	vm	\N	\\x78ac3b8e840646ee75d6fed0079f5ab8a2362a8bac0ac4646d6904a2323e92a7	{"v":2,"account":"member","seq":15,"at":"2024-02-22T00:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"released","subscription":"vm"},"balance":"0.00"}
10	2024-03-01 01:00:00+00	2026-12-24 10:38:12+00	parent	support_month_closed	\N	c56	\\x2bb1141f1fd098787d0c8a4b135f3f963883e510602c10e250b587f9544c0791	{"v":2,"account":"parent","seq":10,"at":"2024-03-01T03:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c56","at":"2024-03-01T03:00:00","command":{"type":"advance"},"totals":{"charged":"15.00","coupon_used":"0","refunded":"0"}},"event":{"type":"support_month_closed","month":"2024-02-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}}],"parts":[{"account":"parent","seq":7,"spend":["500","0","0"]},{"account":"member","seq":3,"spend":["20033.75","25.3125","14.0625"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20533.75","tiers":["15300/31","1160511/2480"],"minimum":"90"}],"fee":"912.14","due":"15.00"},{"month":"2024-02-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},"share":"9/29","spend":"25.3125","tiers":["2.53125"],"minimum":"90"},{"stretch":{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}},"share":"20/29","spend":"14.0625","tiers":[],"minimum":"200"}],"fee":"0.00","due":"0.00"}]},"balance":"-3467.67"}
17	2024-03-29 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\x701104cb86be6f31179a7ce1bb26a52e0f5e126689507bc77ead72331dedbada	{"v":2,"account":"guarded","seq":17,"at":"2024-03-29T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
1	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	guarded	account_opened	\N	c65	\\x873e2da07bee47c9914de03e9b7a4631dc02073bf9d528cec2077dc9fb09ad8d	{"v":2,"account":"guarded","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c65","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"guarded","clock":"manual"}},"event":{"type":"account_opened","catalog":"guarded","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	guarded	topped_up	\N	c66	\\x59fb7c75c783240ec257c1e48958e6e7320b36c3cac382d86a4168369e463c9c	{"v":2,"account":"guarded","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c66","at":"2024-03-01T00:00:00","command":{"type":"top_up","amount":"10"}},"event":{"type":"topped_up","amount":"10.00"},"balance":"10.00"}
3	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	guarded	subscribed	team	c67	\\x795ad2f0f908e0707e184ac92d1dbfb0801a7ece7298129572063a698bc042ce	{"v":2,"account":"guarded","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c67","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"team","plan":"seat","term":"1m","quantity":"10","pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"team","billing":"prepaid","spec":{"plan":"seat","quantity":"10","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"100","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+00:00","payment":{"list":"100","charged":"100.00","pay":"external"}},"balance":"10.00"}
4	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	guarded	subscribed	late	c68	\\xac2d20832680e0278139035d3c21f38dc4371622d236edf8fed2fee3100f056f	{"v":2,"account":"guarded","seq":4,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c68","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"late","plan":"pro","term":"1m","auto_renew":true,"pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"late","billing":"prepaid","spec":{"plan":"pro","quantity":"1","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"25","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+00:00","payment":{"list":"25","charged":"25.00","pay":"external"},"auto_renew":true},"balance":"10.00"}
5	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_set	team	c69	\\xd57cd2e1936619989fe3d54a710abc16f613be47c40250f1403127bae8efeff5	{"v":2,"account":"guarded","seq":5,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c69","at":"2024-03-01T00:00:00","command":{"type":"set_renewal","subscription":"team","mode":"pay_per_use"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"renewal_set","subscription":"team","renewal":{"mode":"pay_per_use"}},"balance":"10.00"}
6	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	guarded	usage_started	meter	c70	\\x26ec2ef707d30294f14acb33a3dd74a08284db8588b7594a76d2e5a75d1b1b13	{"v":2,"account":"guarded","seq":6,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c70","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"meter","plan":"seat"},"status":"running"},"event":{"type":"usage_started","subscription":"meter","rate":{"spec":{"plan":"seat","quantity":"1","category":"cloud"},"hourly":"1"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"10.00"}
7	2024-03-01 01:00:00+00	2026-12-24 10:38:12+00	guarded	resized	meter	c71	\\xdf683dbf707e2cf5c8259671607daff475f03bc30fbb833d41bb36060f566962	{"v":2,"account":"guarded","seq":7,"at":"2024-03-01T01:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c71","at":"2024-03-01T01:00:00","command":{"type":"resize","subscription":"meter","quantity":"0"},"status":"running"},"event":{"type":"resized","subscription":"meter","rate":{"spec":{"plan":"seat","quantity":"0","category":"cloud"},"hourly":"0"},"occurred_at":"2024-03-01T01:00:00+00:00"},"balance":"10.00"}
8	2024-03-01 02:00:00+00	2026-12-24 10:38:12+00	guarded	usage_settled	meter	\N	\\xe22f2438244f68016dc6780d17b645054483319f6249ea8e2d351dc06b5b3917	{"v":2,"account":"guarded","seq":8,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"usage_settled","subscription":"meter","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"seat","quantity":"1","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"9.00"}
9	2024-03-10 10:00:00+00	2026-12-24 10:38:12+00	guarded	expanded	team	c72	\\x48c0a31ea5a8ff2232ad748d9782dad5dc093f3c3d3ace317320b629493c965f	{"v":2,"account":"guarded","seq":9,"at":"2024-03-10T10:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c72","at":"2024-03-10T10:00:00","command":{"type":"expand","subscription":"team","quantity":"11","pay":"external"},"before":1,"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"expanded","subscription":"team","change":{"spec":{"plan":"seat","quantity":"11","category":"cloud"},"from":"2024-03-10T11:00:00","until":"2024-04-02T00:00:00","remaining":"903/1240","term":"1m","old_price":"200","new_price":"220","value_left":"13525/192","kept_price":"100"},"payment":{"list":"903/62","charged":"14.56","pay":"external"}},"balance":"9.00"}
10	2024-03-10 10:00:00+00	2026-12-24 10:38:12+00	guarded	upgraded	team	c73	\\xe048dcc479ad8059aad1c8d46ad09581978bb09a8e6f5b5714f4ead4d866cce5	{"v":2,"account":"guarded","seq":10,"at":"2024-03-10T10:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c73","at":"2024-03-10T10:00:00","command":{"type":"upgrade","subscription":"team","plan":"pro","pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"upgraded","subscription":"team","change":{"spec":{"plan":"pro","quantity":"11","category":"cloud"},"from":"2024-03-10T11:00:00","until":"2024-04-02T00:00:00","remaining":"903/1240","term":"1m","old_price":"120","new_price":"275","value_left":"85.00270833","ends_pay_per_use":true},"payment":{"list":"112.875","charged":"112.87","pay":"external"}},"balance":"9.00"}
11	2024-03-25 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\x98a77bd2c504df09823a7e5b8ecf5821b889293f5ef04a2d003e72aab8c70b97	{"v":2,"account":"guarded","seq":11,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
12	2024-03-25 03:00:00+00	2026-12-24 10:38:12+00	guarded	expiry_reminded	late	\N	\\xf660a88877faa927dd15603e12eaecab1201d38093dc901ed3666e638b743b52	{"v":2,"account":"guarded","seq":12,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expiry_reminded","subscription":"late","expires_at":"2024-04-01T23:59:59+00:00"},"balance":"9.00"}
13	2024-03-25 03:00:00+00	2026-12-24 10:38:12+00	guarded	expiry_reminded	team	\N	\\x86fe693264c4411f9807e88a177b8163d27e3705d54f2dac04946823f0fd5b2a	{"v":2,"account":"guarded","seq":13,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expiry_reminded","subscription":"team","expires_at":"2024-04-01T23:59:59+00:00"},"balance":"9.00"}
18	2024-03-30 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\xcabc69938da2b6e4a9f434e907a8ce4031d1367b7832beeb7545b72bd802a33a	{"v":2,"account":"guarded","seq":18,"at":"2024-03-30T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
19	2024-03-31 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\x65c9cfaaf8f0cbe76eedab1785330ae8ee8b5ad275936b14ca5175ca8334cc99	{"v":2,"account":"guarded","seq":19,"at":"2024-03-31T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
20	2024-04-01 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\x10565e66604d476c1cb073b4cab90b6c10d86ce0f7578e465ebc9431c388a321	{"v":2,"account":"guarded","seq":20,"at":"2024-04-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
21	2024-04-02 00:00:00+00	2026-12-24 10:38:12+00	guarded	expired	late	\N	\\x15c80c3fc60e3518bf5592d5d8cf6ee4335bd64923227788419914aaf18d7ac4	{"v":2,"account":"guarded","seq":21,"at":"2024-04-02T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expired","subscription":"late","deadlines":{"freeze_at":"2024-04-17T00:00:00+00:00","release_at":"2024-05-02T00:00:00+00:00"},"still_renews":true},"balance":"9.00"}
22	2024-04-02 00:00:00+00	2026-12-24 10:38:12+00	guarded	expired	team	\N	\\x444c6f6636b9519c772ce8cce04bb84ed23ab562d9265973e0a9981ed1dc216e	{"v":2,"account":"guarded","seq":22,"at":"2024-04-02T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expired","subscription":"team","deadlines":{"freeze_at":"2024-04-17T00:00:00+00:00","release_at":"2024-05-02T00:00:00+00:00"}},"balance":"9.00"}
23	2024-04-02 03:00:00+00	2026-12-24 10:38:12+00	guarded	renewal_failed	late	\N	\\x2816e1695a4489603ccba223ac5d43dc98f45cac2edda6e86e05e06791299fa4	{"v":2,"account":"guarded","seq":23,"at":"2024-04-02T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
24	2024-04-02 09:00:00+00	2026-12-24 10:38:12+00	guarded	topped_up	\N	c74	\\x45e3221a7f25577fd7688f3e3dde42ed0ee31bdfb4e55e1d7119447a523c3f29	{"v":2,"account":"guarded","seq":24,"at":"2024-04-02T09:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c74","at":"2024-04-02T09:00:00","command":{"type":"top_up","amount":"100"},"before":13,"after":1},"event":{"type":"topped_up","amount":"100.00"},"balance":"109.00"}
25	2024-04-02 09:00:00+00	2026-12-24 10:38:12+00	guarded	renewed	late	\N	\\xfcd683ed52c3e7612e310ded20ac663e570ed3b6ea1b5e2e24504efb227d5a25	{"v":2,"account":"guarded","seq":25,"at":"2024-04-02T09:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewed","subscription":"late","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"25","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+00:00","payment":{"list":"25","charged":"25.00","pay":"balance"},"automatic":true},"balance":"84.00"}
1	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	debtor	account_opened	\N	c93	\\x91819b1b6ade594bde74b195216010f864547e6ddc2894da682629f9de0e01e3	{"v":2,"account":"debtor","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c93","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"hosting","clock":"manual"}},"event":{"type":"account_opened","catalog":"hosting","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	debtor	usage_started	m	c94	\\x7cc679a9ba6010ff88bd458b789d5cf4a4d781c5861a9c7faa9f9513c9db1dbb	{"v":2,"account":"debtor","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c94","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"m","plan":"cpu"},"status":"running"},"event":{"type":"usage_started","subscription":"m","rate":{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"hourly":"1"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"0.00"}
3	2024-03-01 02:00:00+00	2026-12-24 10:38:12+00	debtor	usage_settled	m	\N	\\xbf05cd16982026415e047d136812261c3d8efaf42aba2532041177d1d1ce08cf	{"v":2,"account":"debtor","seq":3,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"usage_settled","subscription":"m","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"-1.00"}
4	2024-03-01 02:00:00+00	2026-12-24 10:38:12+00	debtor	arrears_began	\N	\N	\\x02db9567511689507807929c84e455e0bebc2a8d347deb558bf50b1f5c065f48	{"v":2,"account":"debtor","seq":4,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"arrears_began","deadlines":{"freeze_at":"2024-03-16T02:00:00+00:00","release_at":"2024-03-31T02:00:00+00:00"}},"balance":"-1.00"}
5	2024-03-01 02:00:00+00	2026-12-24 10:38:12+00	debtor	overdue	m	\N	\\xc8c98a7b1e9ef06980034ae043b3cb773ace5e3c232782944bb53080b18e3205	{"v":2,"account":"debtor","seq":5,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"overdue","subscription":"m"},"balance":"-1.00"}
6	2024-03-01 03:00:00+00	2026-12-24 10:38:12+00	debtor	usage_settled	m	\N	\\x190e3cb34b9ea14a196c34c7f5354692533da62156856ccc85ce9742548156a8	{"v":2,"account":"debtor","seq":6,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"usage_settled","subscription":"m","until":"2024-03-01T02:00:00+00:00","settlement":{"records":[{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"from":"2024-03-01T01:00:00+00:00","until":"2024-03-01T02:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"-2.00"}
7	2024-03-01 03:00:00+00	2026-12-24 10:38:12+00	debtor	write_off_began	\N	c95	\\xe7505fb3cde82074baba37aab112a3f71a05904c4c501b57f5821b6a7ccd77d8	{"v":2,"account":"debtor","seq":7,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c95","at":"2024-03-01T03:00:00","command":{"type":"write_off","reason":"ticket 12"},"before":4,"after":4},"event":{"type":"write_off_began","reason":"ticket 12"},"balance":"-2.00"}
8	2024-03-01 03:00:00+00	2026-12-24 10:38:12+00	debtor	usage_stopped	m	\N	\\x256ee2681757459259a45db9004da34c34cd0c896c65767870472459433e2197	{"v":2,"account":"debtor","seq":8,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"usage_stopped","subscription":"m","occurred_at":"2024-03-01T03:00:00+00:00"},"balance":"-2.00"}
19	2024-03-09 00:00:00+00	2026-12-24 10:38:12+00	mended	plan_switched	new	\N	\\xfa79b92229dbe394984a92077124520841b49fde4dd9b1e9bf70524c9d359e37	{"v":2,"account":"mended","seq":19,"at":"2024-03-09T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"plan_switched","subscription":"new","spec":{"plan":"m","quantity":"2","category":"cloud"}},"balance":"31.00"}
9	2024-03-01 03:00:00+00	2026-12-24 10:38:12+00	debtor	usage_settled	m	\N	\\x66a1916bae03a5672de1b7f45053890f09564627b3dd77b1cb7ab002ff5ddbe3	{"v":2,"account":"debtor","seq":9,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"usage_settled","subscription":"m","until":"2024-03-01T03:00:00+00:00","settlement":{"records":[{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"from":"2024-03-01T02:00:00+00:00","until":"2024-03-01T03:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"-3.00"}
10	2024-03-01 03:00:00+00	2026-12-24 10:38:12+00	debtor	written_off	\N	\N	\\xb6410e671da95b65f302cb875f79e5df5608909ad1b040e7dbbb7523dcc262d9	{"v":2,"account":"debtor","seq":10,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"written_off","amount":"3.00","reason":"ticket 12"},"balance":"0.00"}
11	2024-03-01 03:00:00+00	2026-12-24 10:38:12+00	debtor	arrears_ended	\N	\N	\\xc279eb1933c3601bb5f0a8129910eb6c02bd01912268c0451b1b88f86b765cd3	{"v":2,"account":"debtor","seq":11,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"arrears_ended"},"balance":"0.00"}
12	2024-03-01 03:00:00+00	2026-12-24 10:38:12+00	debtor	account_closed	\N	c96	\\xaf717a8497eb5c9e5a7c9b86806fa8d5010576143cd2951ca46dd5da2079ca32	{"v":2,"account":"debtor","seq":12,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c96","at":"2024-03-01T03:00:00","command":{"type":"close_account","reason":"ticket 12"}},"event":{"type":"account_closed","reason":"ticket 12"},"balance":"0.00"}
1	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	mended	account_opened	\N	c76	\\x5a3fa414bed3eddb46e8af2bd22147235c0170999b05bbc2ac0b109d9ca56af3	{"v":2,"account":"mended","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c76","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"hosting","clock":"manual","opening_balance":"50"}},"event":{"type":"account_opened","catalog":"hosting","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","opening_balance":"50.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"50.00"}
2	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	mended	subscription_imported	old	c77	\\xfa81c01576f4ed432999465946e533831d48fbc95ab3cf607074f3110bb200b7	{"v":2,"account":"mended","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c77","at":"2024-03-01T00:00:00","command":{"type":"import_subscription","subscription":"old","plan":"m","term":"1m","expires":"2024-03-20","paid":"18","starts":"2024-02-21","renewal_day":20,"auto_renew":true,"price":"18"},"status":"running","expires_at":"2024-03-20T23:59:59+00:00"},"event":{"type":"subscription_imported","subscription":"old","billing":"prepaid","spec":{"plan":"m","quantity":"1","category":"cloud"},"period":{"from":"2024-02-21T00:00:00","until":"2024-03-21T00:00:00","term":"1m","monthly":"18","months":"1","anchor":{"through":20}},"expires_at":"2024-03-20T23:59:59+00:00","paid":"18.00","unearned":"12.41","status":"running","auto_renew":true,"price":"18"},"balance":"50.00"}
3	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	mended	subscription_imported	lapsed	c78	\\xc04d94e8526c7e867f1fb42174a4b11bac57124701c6a2c812a7b1e0f7aca3ad	{"v":2,"account":"mended","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c78","at":"2024-03-01T00:00:00","command":{"type":"import_subscription","subscription":"lapsed","plan":"s","term":"1m","expires":"2024-02-25","paid":"0"},"status":"expired","expires_at":"2024-02-25T23:59:59+00:00"},"event":{"type":"subscription_imported","subscription":"lapsed","billing":"prepaid","spec":{"plan":"s","quantity":"1","category":"cloud"},"period":{"from":"2024-01-26T00:00:00","until":"2024-02-26T00:00:00","term":"1m","monthly":"10","months":"1","anchor":{"through":25}},"expires_at":"2024-02-25T23:59:59+00:00","paid":"0.00","unearned":"0.00","status":"expired","deadlines":{"freeze_at":"2024-03-12T00:00:00+00:00","release_at":"2024-03-27T00:00:00+00:00"}},"balance":"50.00"}
4	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	mended	subscribed	new	c79	\\x1999b7ce987587fc31ae08c7fc00a524b513761f66ae663405c71eddc5f3a50e	{"v":2,"account":"mended","seq":4,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c79","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"new","plan":"s","term":"1m","trial":true},"status":"running","expires_at":"2024-03-08T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"new","billing":"prepaid","spec":{"plan":"s","quantity":"1","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-03-09T00:00:00","term":"1m","monthly":"10","months":"0","anchor":{"through":8}},"expires_at":"2024-03-08T23:59:59+00:00","payment":{"list":"0","charged":"0.00","pay":"balance"},"trial_of":"web"},"balance":"50.00"}
5	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	mended	discount_granted	\N	c80	\\x7a83a7b3061bf544a6aa3120fb4e514c0586730f2e555936bc3b65a32207d12b	{"v":2,"account":"mended","seq":5,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c80","at":"2024-03-01T00:00:00","command":{"type":"grant_discount","discount":"d","kind":"commercial","percent_off":"50","subscriptions":["new"],"max_orders":2}},"event":{"type":"discount_granted","discount":"d","offer":{"kind":"commercial","form":{"percent_off":"50"},"subscriptions":["new"],"max_orders":2,"from":"2024-03-01T00:00:00+00:00"}},"balance":"50.00"}
6	2024-03-01 00:00:00+00	2026-12-24 10:38:12+00	mended	coupon_granted	\N	c81	\\xc503e9caa02076d50a1ad42ea951d5610688b619f41c0c3f083c307ee5d6c93d	{"v":2,"account":"mended","seq":6,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c81","at":"2024-03-01T00:00:00","command":{"type":"grant_coupon","coupon":"c","amount":"5"}},"event":{"type":"coupon_granted","coupon":"c","amount":"5.00"},"balance":"50.00"}
7	2024-03-01 03:00:00+00	2026-12-24 10:38:12+00	mended	expiry_reminded	new	\N	\\x80dac372a0270ac6a81c2792e4f611fd96fc635c77946fdc611129d029986bac	{"v":2,"account":"mended","seq":7,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"expiry_reminded","subscription":"new","expires_at":"2024-03-08T23:59:59+00:00"},"balance":"50.00"}
8	2024-03-02 00:00:00+00	2026-12-24 10:38:12+00	mended	renewed	new	c82	\\x3bdb4be06963787ab39f901ab2136eef8a200ba759660718267695b4d98ec0fc	{"v":2,"account":"mended","seq":8,"at":"2024-03-02T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c82","at":"2024-03-02T00:00:00","command":{"type":"renew","subscription":"new","term":"1m","plan":"m","quantity":"2"},"before":1,"status":"running","expires_at":"2024-04-08T23:59:59+00:00"},"event":{"type":"renewed","subscription":"new","period":{"from":"2024-03-09T00:00:00","until":"2024-04-09T00:00:00","term":"1m","monthly":"40","months":"1","anchor":{"through":8}},"expires_at":"2024-04-08T23:59:59+00:00","payment":{"list":"40","discount":{"id":"d","kind":"commercial","form":{"percent_off":"50"},"factor":"0.5","counted":true},"charged":"20.00","pay":"balance"},"spec":{"plan":"m","quantity":"2","category":"cloud"}},"balance":"30.00"}
9	2024-03-02 00:00:00+00	2026-12-24 10:38:12+00	mended	discount_ended	\N	c83	\\x9ec240155757baeafa45a5b9e7f6083aec83850e72c037875c9c8c11561a7234	{"v":2,"account":"mended","seq":9,"at":"2024-03-02T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c83","at":"2024-03-02T00:00:00","command":{"type":"end_discount","discount":"d","reason":"ticket 12"}},"event":{"type":"discount_ended","discount":"d","reason":"ticket 12"},"balance":"30.00"}
10	2024-03-02 00:00:00+00	2026-12-24 10:38:12+00	mended	coupon_ended	\N	c84	\\x5ca1c137cc435abbf183bf15e97992ecc1d010c33583d29d8e47572988b1eecf	{"v":2,"account":"mended","seq":10,"at":"2024-03-02T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c84","at":"2024-03-02T00:00:00","command":{"type":"end_coupon","coupon":"c","reason":"ticket 12"}},"event":{"type":"coupon_ended","coupon":"c","reason":"ticket 12"},"balance":"30.00"}
11	2024-03-02 00:00:00+00	2026-12-24 10:38:12+00	mended	renewal_set	old	c85	\\x67a3c2f0039f774820621140298a2a45a20dbc441ded38ff595e375220744a17	{"v":2,"account":"mended","seq":11,"at":"2024-03-02T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c85","at":"2024-03-02T00:00:00","command":{"type":"set_renewal","subscription":"old","mode":"auto","plan":"s"},"status":"running","expires_at":"2024-03-20T23:59:59+00:00"},"event":{"type":"renewal_set","subscription":"old","renewal":{"mode":"auto"},"spec":{"plan":"s","quantity":"1","category":"cloud"}},"balance":"30.00"}
12	2024-03-03 00:00:00+00	2026-12-24 10:38:12+00	mended	extended	lapsed	c86	\\x06b6c9ccc983a60e6302312b0464a166f7508b970265be63510d4fad686a46ae	{"v":2,"account":"mended","seq":12,"at":"2024-03-03T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c86","at":"2024-03-03T00:00:00","command":{"type":"extend","subscription":"lapsed","days":20,"reason":"ticket 12"},"status":"running","expires_at":"2024-03-16T23:59:59+00:00"},"event":{"type":"extended","subscription":"lapsed","days":20,"until":"2024-03-17T00:00:00","expires_at":"2024-03-16T23:59:59+00:00","reason":"ticket 12"},"balance":"30.00"}
13	2024-03-03 00:00:00+00	2026-12-24 10:38:12+00	mended	price_set	lapsed	c87	\\x17a88a5403643974b85c0a99e810900e5d6ed6c490c710ecc87b5e6d1fc65bba	{"v":2,"account":"mended","seq":13,"at":"2024-03-03T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c87","at":"2024-03-03T00:00:00","command":{"type":"set_price","subscription":"lapsed","term":"1m","price":"8","reason":"ticket 12"},"status":"running","expires_at":"2024-03-16T23:59:59+00:00"},"event":{"type":"price_set","subscription":"lapsed","term":"1m","price":"8","reason":"ticket 12"},"balance":"30.00"}
14	2024-03-04 00:00:00+00	2026-12-24 10:38:12+00	mended	credited	old	c88	\\x9303669d514923039334da5f24bf3ed25bf3d0e7c3dc0297f1b60cd524c6b68b	{"v":2,"account":"mended","seq":14,"at":"2024-03-04T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c88","at":"2024-03-04T00:00:00","command":{"type":"credit","amount":"6","subscription":"old","reason":"ticket 12"},"status":"running","expires_at":"2024-03-20T23:59:59+00:00"},"event":{"type":"credited","amount":"6.00","subscription":"old","product":{"billing":"prepaid","spec":{"plan":"m","quantity":"1","category":"cloud"}},"reason":"ticket 12"},"balance":"36.00"}
15	2024-03-04 00:00:00+00	2026-12-24 10:38:12+00	mended	reversed	old	c89	\\xe5f96cff932b9ce845fc076a4ef598d2e79e07a85c1910f941b4bd85fd01771c	{"v":2,"account":"mended","seq":15,"at":"2024-03-04T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c89","at":"2024-03-04T00:00:00","command":{"type":"reverse","of":"c88","amount":"2","reason":"ticket 12"},"status":"running","expires_at":"2024-03-20T23:59:59+00:00"},"event":{"type":"reversed","original":{"seq":14,"command_id":"c88","kind":"credit","at":"2024-03-04T00:00:00+00:00","amount":"6.00","subscription":"old","product":{"billing":"prepaid","spec":{"plan":"m","quantity":"1","category":"cloud"}}},"amount":"2.00","subscription":"old","reason":"ticket 12"},"balance":"34.00"}
16	2024-03-04 00:00:00+00	2026-12-24 10:38:12+00	mended	charge_added	\N	c90	\\xf727469d515801112cdf23dce73418e90c215ef854f3b5c90eebc1b663174c63	{"v":2,"account":"mended","seq":16,"at":"2024-03-04T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c90","at":"2024-03-04T00:00:00","command":{"type":"add_charge","amount":"3","reason":"ticket 12"}},"event":{"type":"charge_added","amount":"3.00","reason":"ticket 12"},"balance":"31.00"}
17	2024-03-05 00:00:00+00	2026-12-24 10:38:12+00	mended	account_suspended	\N	c91	\\x90a7bc3dda6e2063d8401c4a6879b9484e3f42875cbf425f87577ef34223fe5d	{"v":2,"account":"mended","seq":17,"at":"2024-03-05T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c91","at":"2024-03-05T00:00:00","command":{"type":"suspend_account","reason":"ticket 12"}},"event":{"type":"account_suspended","reason":"ticket 12"},"balance":"31.00"}
18	2024-03-06 00:00:00+00	2026-12-24 10:38:12+00	mended	account_unsuspended	\N	c92	\\x808251c3316fdfb8f8b02d0cb4fbbbfedc56e21aa4a36ed5f88a00732f1aff94	{"v":2,"account":"mended","seq":18,"at":"2024-03-06T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c92","at":"2024-03-06T00:00:00","command":{"type":"unsuspend_account","reason":"ticket 12"}},"event":{"type":"account_unsuspended","reason":"ticket 12"},"balance":"31.00"}
20	2024-03-09 03:00:00+00	2026-12-24 10:38:12+00	mended	expiry_reminded	lapsed	\N	\\xdaa3293c4296a7376db26e5bd48c802b5b17c63f3f7c7822c579c947eb585f99	{"v":2,"account":"mended","seq":20,"at":"2024-03-09T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"expiry_reminded","subscription":"lapsed","expires_at":"2024-03-16T23:59:59+00:00"},"balance":"31.00"}
21	2024-03-13 03:00:00+00	2026-12-24 10:38:12+00	mended	renewed	old	\N	\\x5d1947f7dd22926519cfad3c39969fed5252805b33c1df59f4c1cea28f693725	{"v":2,"account":"mended","seq":21,"at":"2024-03-13T03:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"renewed","subscription":"old","period":{"from":"2024-03-21T00:00:00","until":"2024-04-21T00:00:00","term":"1m","monthly":"10","months":"1","anchor":{"through":20}},"expires_at":"2024-04-20T23:59:59+00:00","payment":{"list":"10","charged":"10.00","pay":"balance"},"automatic":true,"spec":{"plan":"s","quantity":"1","category":"cloud"}},"balance":"21.00"}
22	2024-03-17 00:00:00+00	2026-12-24 10:38:12+00	mended	expired	lapsed	\N	\\x26e152207bb356300348bf4da972b4322f5e66c3f245fefaecdc48c8a5d09bcf	{"v":2,"account":"mended","seq":22,"at":"2024-03-17T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"expired","subscription":"lapsed","deadlines":{"freeze_at":"2024-04-01T00:00:00+00:00","release_at":"2024-04-16T00:00:00+00:00"}},"balance":"21.00"}
23	2024-03-21 00:00:00+00	2026-12-24 10:38:12+00	mended	plan_switched	old	\N	\\x8bb4533d180d8a528a98186e7110da54bbfc98c2c8c3f9ad9f9466b5da23a900	{"v":2,"account":"mended","seq":23,"at":"2024-03-21T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"plan_switched","subscription":"old","spec":{"plan":"s","quantity":"1","category":"cloud"}},"balance":"21.00"}
24	2024-04-01 00:00:00+00	2026-12-24 10:38:12+00	mended	frozen	lapsed	\N	\\xa52e7082c1095c6780737a1a3b52f105ccf9205b5175c9c0e2ba1bf2b8609f1a	{"v":2,"account":"mended","seq":24,"at":"2024-04-01T00:00:00+00:00","recorded_at":"2026-12-24T10:38:12+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"frozen","subscription":"lapsed"},"balance":"21.00"}
7	2024-03-01 06:20:00+00	2026-12-24 10:38:12+00	counter	usage_recorded	\N	u8	\\x8543745b0e41b87076e99855ce7c5584de09215ac3ee053904d98d0d5afee04b	{"v":2,"account":"counter","seq":7,"at":"2024-03-01T08:20:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"request":{"id":"u8","at":"2024-03-01T08:20:00","command":{"type":"record_usage","items":[{"id":"a","plan":"traffic","quantity":"55","occurred_at":"2024-03-01T07:59:00"},{"id":"b","plan":"traffic","quantity":"170.5"},{"id":"b","plan":"traffic","quantity":"170.5"}]}},"event":{"type":"usage_recorded","counted":2,"repeats":[2],"totals":[{"hour":"2024-03-01T07:00:00+02:00","plan":"traffic","quantity":"55"},{"hour":"2024-03-01T08:00:00+02:00","plan":"traffic","quantity":"170.5"}]},"balance":"90.10"}
8	2024-03-01 07:00:00+00	2026-12-24 10:38:12+00	counter	units_charged	\N	\N	\\x2cbfb7591d3326b6ce3e3e9b09297df0f8a310cf126a153ed95bb9fad7a30154	{"v":2,"account":"counter","seq":8,"at":"2024-03-01T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"event":{"type":"units_charged","spec":{"plan":"traffic","quantity":"55","category":"cloud"},"unit":"GB","from":"2024-03-01T07:00:00+02:00","until":"2024-03-01T08:00:00+02:00","first_seq":7,"free":"10","packages":[{"subscription":"pack","until":"2024-04-02T00:00:00","units":"45"}],"paid":"0","list":"0.00000000","discount":"0.00000000","discount_id":"d","truncated":"0.00000000","due":"0.00"},"balance":"90.10"}
9	2024-03-01 07:00:00+00	2026-12-24 10:38:12+00	counter	package_low	pack	\N	\\x7e103e7f7eddb9c9f2725d0f54fc0f2a61fc23287b9f2b22f4589761f855d333	{"v":2,"account":"counter","seq":9,"at":"2024-03-01T09:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"event":{"type":"package_low","subscription":"pack","plan":"traffic","percent":80,"used":"45","units":"50","until":"2024-04-02T00:00:00"},"balance":"90.10"}
10	2024-03-01 08:00:00+00	2026-12-24 10:38:12+00	counter	units_charged	\N	\N	\\xb0b9bceec3eaae1b343f9f43675a7a97bcd04a515c76f49dc53284a36288dd40	{"v":2,"account":"counter","seq":10,"at":"2024-03-01T10:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"event":{"type":"units_charged","spec":{"plan":"ports","quantity":"3","category":"cloud"},"from":"2024-03-01T08:00:00+02:00","until":"2024-03-01T09:00:00+02:00","first_seq":6,"paid":"3","list":"7.50000000","discount":"0.75000000","discount_id":"d","truncated":"0.00000000","due":"6.75"},"balance":"83.35"}
11	2024-03-01 08:00:00+00	2026-12-24 10:38:12+00	counter	units_charged	\N	\N	\\x1f5fd2266eccb0849264657c957d56f297449a40d24ebc578d4f9471e7aced4f	{"v":2,"account":"counter","seq":11,"at":"2024-03-01T10:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"event":{"type":"units_charged","spec":{"plan":"traffic","quantity":"170.5","category":"cloud"},"unit":"GB","from":"2024-03-01T08:00:00+02:00","until":"2024-03-01T09:00:00+02:00","first_seq":6,"packages":[{"subscription":"pack","until":"2024-04-02T00:00:00","units":"5"},{"subscription":"pool","until":"2025-03-02T00:00:00","units":"20"}],"paid":"145.5","list":"4.01000000","discount":"0.40100000","discount_id":"d","truncated":"0.00900000","due":"3.60"},"balance":"79.75"}
12	2024-03-01 08:00:00+00	2026-12-24 10:38:12+00	counter	package_low	pack	\N	\\xa3c83977bb0bcfd3fce8b1af460b2a8fd9bebf50c3f42f604c9c9f1cdd114a22	{"v":2,"account":"counter","seq":12,"at":"2024-03-01T10:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"event":{"type":"package_low","subscription":"pack","plan":"traffic","percent":100,"used":"50","units":"50","until":"2024-04-02T00:00:00"},"balance":"79.75"}
13	2024-03-01 08:00:00+00	2026-12-24 10:38:12+00	counter	package_low	pool	\N	\\x4b2250715ca193a0deb82d23187a33273b944af145c7444fdc0bc4449d337ae8	{"v":2,"account":"counter","seq":13,"at":"2024-03-01T10:00:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"event":{"type":"package_low","subscription":"pool","plan":"traffic","percent":100,"used":"20","units":"20","until":"2025-03-02T00:00:00"},"balance":"79.75"}
14	2024-03-01 08:30:00+00	2026-12-24 10:38:12+00	counter	usage_recorded	\N	u9	\\x250f1d4d3a099882a0f95b775b850e5cfbbec17a1ea42a69accb7c0ef9dd3188	{"v":2,"account":"counter","seq":14,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:38:12+02:00","by":"cli","rules":2,"catalog":1,"request":{"id":"u9","at":"2024-03-01T10:30:00","command":{"type":"record_usage","items":[{"id":"c","plan":"traffic","quantity":"1"}]},"before":6},"event":{"type":"usage_recorded","counted":1,"totals":[{"hour":"2024-03-01T10:00:00+02:00","plan":"traffic","quantity":"1"}],"ids":{"since":"2024-02-27T08:00:00+00:00","hours":72}},"balance":"79.75"}
\.


--
-- Data for Name: feed_marks; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.feed_marks (seq, account) FROM stdin;
\.


--
-- Data for Name: feed_pending; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.feed_pending (seq, noted_at, account) FROM stdin;
\.


--
-- Data for Name: feed_runs; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.feed_runs ("position", token, first_seq, last_seq, account) FROM stdin;
\.


--
-- Data for Name: feed_state; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.feed_state (is_only, has_history, swept_to) FROM stdin;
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
mended	coupon	c	{"amount":"5.00","left":"5.00","until":"2024-03-02T00:00:00+00:00"}
mended	discount	d	{"offer":{"kind":"commercial","form":{"percent_off":"50"},"subscriptions":["new"],"max_orders":2,"from":"2024-03-01T00:00:00+00:00","until":"2024-03-02T00:00:00+00:00"},"granted_at":"2024-03-01T00:00:00+00:00","orders":1}
mended	reversals	14	{"amount":"2.00","by":[15]}
mended	trial	web	"new"
counter	discount	d	{"offer":{"kind":"commercial","form":{"percent_off":"10"},"from":"2024-03-01T00:00:00+02:00"},"granted_at":"2024-03-01T00:00:00+02:00"}
counter	month_count	2024-03/ports	{"quantity":"3","paid":"3","net":"6.75000000","charged":"6.75"}
counter	month_count	2024-03/traffic	{"quantity":"225.5","free":"10","paid":"145.5","net":"3.60900000","charged":"3.60"}
counter	allowances	traffic	[{"subscription":"pack","from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","block_until":"2024-04-02T00:00:00","units":"50","used":"50"},{"subscription":"pool","from":"2024-03-01T00:00:00","until":"2025-03-02T00:00:00","block_until":"2025-03-02T00:00:00","units":"20","used":"20"}]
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
-- Data for Name: profile_versions; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.profile_versions (set_at, version, account, set_by, details) FROM stdin;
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
1	log	2026-12-24 10:38:11.36213+00	t	\\x03f0cb084e4dd08ba12128523dea9d044d028a26e445288981ce898d42f6c5420c7372b01533c38e0cee24ff305153dd	24959801
2	projections	2026-12-24 10:38:11.36213+00	t	\\xea4af3dddf79a38c111b6fa0da4a5e6c753f3b50075e839b4a2c7185184cee7f97412f3f2af884c05133b627db623d21	67022380
3	keys	2026-12-24 10:38:11.36213+00	t	\\xb7fa18a377398138233a832ca1d3025d6aef02cc74a75ea6b6868c48c8c3de151c084e2106356c8c5f3c6458423c5de3	14964574
4	notifications	2026-12-24 10:38:11.36213+00	t	\\xa71cd970d6a74f5776b2fbc60b8bbae3ba8d86d5a9051837714e63b13b3611740832b4d26612376dc194ab3c74157810	90817971
5	cost checks	2026-12-24 10:38:11.36213+00	t	\\xf4ddcc68327a66a671d73966e7d27bb7a020c8f555edc6a1cea7679ccce5fe647798e1a12b05644cb4bde371c2eb3a9b	18369089
6	sessions	2026-12-24 10:38:11.36213+00	t	\\xb95a6f4dbf3c0d42aac1bda3acce2b257b74f71612da20ce56b4bad17f61057c321a6865c4590f5a8709a9e9e70aa48a	11247282
7	guards	2026-12-24 10:38:11.36213+00	t	\\x8863958c7d426cee5739513f91d7b3def6b66729d3588b6ca509b254945e072746c9961d8928a6a70ba4b00c9c68525d	47651896
8	profiles and feed	2026-12-24 10:38:11.36213+00	t	\\x79e03d70e45d9ab9417e880971af7bfa128dd29e1fd1e83cb8f36181baa448dc43c5143e52b221c949572fc212fff1b9	72693180
9	test webhooks	2026-12-24 10:38:11.36213+00	t	\\x9677be6ed275b27950052cf1226c61baaeb1ef8e0bbdc0215fccfb977454bf3eec79bde65b943b2d22824d38af8dceb5	653454
10	usage reports	2026-12-24 10:38:11.36213+00	t	\\xc9ac8bda82e914d9a9581931273891edd893c4e1549bc012fa33e9aa0309e48ee87101d5190832181f5ddd97e55fc45c	20731733
11	package notices	2026-12-24 10:38:11.36213+00	t	\\xcb00eb34edf4cf6b10835df3db7cbd56be94980e31259a947d271f2fbdf15f6848aba75817159b85c9678ad1407bdd0b	17099341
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
\N	\N	\N	f	debtor	m	cpu	usage	released	\N	{"id":"m","billing":"usage","status":"released","spec":{"plan":"cpu","quantity":"1","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","meter":{"segments":[{"rate":{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"hourly":"1"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T03:00:00+00:00"}],"settled_to":"2024-03-01T03:00:00+00:00","changed_at":"2024-03-01T00:00:00+00:00"}}
2024-03-16 23:59:59+00	2024-04-16 00:00:00+00	5	f	mended	lapsed	s	prepaid	frozen	manual	{"id":"lapsed","billing":"prepaid","status":"frozen","spec":{"plan":"s","quantity":"1","category":"cloud"},"started_at":"2024-01-26T00:00:00+00:00","deadlines":{"freeze_at":"2024-04-01T00:00:00+00:00","release_at":"2024-04-16T00:00:00+00:00"},"tenure":{"until":"2024-03-17T00:00:00","expires_at":"2024-03-16T23:59:59+00:00","anchor":{"through":16},"term":"1m","blocks":[{"from":"2024-02-26T00:00:00","until":"2024-03-17T00:00:00","cash":"0","monthly":"10","term":"1m","anchor_before":{"through":25}}],"refundable":"0.00","altered":true,"own_prices":{"1m":"8"},"renews_as_bought":true}}
2024-04-08 23:59:59+00	2024-04-01 03:00:00+00	7	f	mended	new	m	prepaid	running	manual	{"id":"new","billing":"prepaid","status":"running","spec":{"plan":"m","quantity":"2","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","tenure":{"until":"2024-04-09T00:00:00","expires_at":"2024-04-08T23:59:59+00:00","anchor":{"through":8},"term":"1m","blocks":[{"from":"2024-03-01T00:00:00","until":"2024-03-09T00:00:00","cash":"0","monthly":"10","term":"1m"},{"from":"2024-03-09T00:00:00","until":"2024-04-09T00:00:00","cash":"20.00","monthly":"40","term":"1m"}],"refundable":"20.00","altered":true,"remind_at":"2024-04-01T03:00:00+00:00","spreads":[{"days":{"first":"2024-03-02","last":"2024-03-08"},"per_day":"0"},{"days":{"first":"2024-03-09","last":"2024-04-08"},"per_day":"40/31"}],"trial_until":"2024-03-09T00:00:00"}}
2024-04-20 23:59:59+00	2024-04-13 03:00:00+00	6	f	mended	old	s	prepaid	running	auto	{"id":"old","billing":"prepaid","status":"running","spec":{"plan":"s","quantity":"1","category":"cloud"},"started_at":"2024-02-21T00:00:00+00:00","tenure":{"until":"2024-04-21T00:00:00","expires_at":"2024-04-20T23:59:59+00:00","anchor":{"through":20},"term":"1m","blocks":[{"from":"2024-02-21T00:00:00","until":"2024-03-21T00:00:00","cash":"18.00","monthly":"18","term":"1m"},{"from":"2024-03-21T00:00:00","until":"2024-04-21T00:00:00","cash":"10.00","monthly":"10","term":"1m"}],"refundable":"28.00","altered":true,"renewal":{"mode":"auto"},"attempt_at":"2024-04-13T03:00:00+00:00","remind_at":"2024-04-13T03:00:00+00:00","spreads":[{"days":{"first":"2024-03-13","last":"2024-03-20"},"per_day":"18/29"},{"days":{"first":"2024-03-21","last":"2024-04-20"},"per_day":"10/31"}],"renews_as_bought":true}}
2024-04-01 20:59:59+00	2024-03-25 01:00:00+00	7	f	counter	pack	pack	prepaid	running	manual	{"id":"pack","billing":"prepaid","status":"running","spec":{"plan":"pack","quantity":"1","category":"cloud"},"started_at":"2024-03-01T00:00:00+02:00","tenure":{"until":"2024-04-02T00:00:00","expires_at":"2024-04-01T23:59:59+03:00","anchor":{"through":1},"term":"1m","blocks":[{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","cash":"1.80","monthly":"2","term":"1m"}],"refundable":"1.80","remind_at":"2024-03-25T03:00:00+02:00","spreads":[{"days":{"first":"2024-03-01","last":"2024-04-01"},"per_day":"0.0625"}],"renews_as_bought":true,"package_of":"traffic"}}
2025-03-01 21:59:59+00	2025-02-22 01:00:00+00	7	f	counter	pool	pool	prepaid	running	manual	{"id":"pool","billing":"prepaid","status":"running","spec":{"plan":"pool","quantity":"1","category":"cloud"},"started_at":"2024-03-01T00:00:00+02:00","tenure":{"until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","anchor":{"through":1},"term":"1y","blocks":[{"from":"2024-03-01T00:00:00","until":"2025-03-02T00:00:00","cash":"8.10","monthly":"0.75","term":"1y"}],"refundable":"8.10","remind_at":"2025-02-22T03:00:00+02:00","spreads":[{"days":{"first":"2024-03-01","last":"2025-03-01"},"per_day":"3/122"}],"renews_as_bought":true,"package_of":"traffic"}}
\.


--
-- Data for Name: usage_reports; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.usage_reports (occurred_at, account, key) FROM stdin;
2024-03-01 08:30:00+00	counter	\\x1652d8565e3b8fde5809251baa589e17
2024-03-01 06:20:00+00	counter	\\x6f0985f9c2c40e418ee3a492e8b51de3
2024-03-01 05:59:00+00	counter	\\xf4c254809043fca0f536f932d1fe6e9d
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.webhooks (id, url, secret, types, created_at, test_accounts) FROM stdin;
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
-- Name: feed_marks feed_marks_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.feed_marks
    ADD CONSTRAINT feed_marks_pkey PRIMARY KEY (account);


--
-- Name: feed_pending feed_pending_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.feed_pending
    ADD CONSTRAINT feed_pending_pkey PRIMARY KEY (account, seq);


--
-- Name: feed_runs feed_runs_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.feed_runs
    ADD CONSTRAINT feed_runs_pkey PRIMARY KEY ("position");


--
-- Name: feed_state feed_state_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.feed_state
    ADD CONSTRAINT feed_state_pkey PRIMARY KEY (is_only);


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
-- Name: profile_versions profile_versions_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.profile_versions
    ADD CONSTRAINT profile_versions_pkey PRIMARY KEY (account, version);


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
-- Name: usage_reports usage_reports_pkey; Type: CONSTRAINT; Schema: subledger; Owner: -
--

ALTER TABLE ONLY subledger.usage_reports
    ADD CONSTRAINT usage_reports_pkey PRIMARY KEY (account, key);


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
-- Name: events_by_reference; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX events_by_reference ON subledger.events USING btree (split_part(replace(replace(split_part(split_part(payload, '"event":{'::text, 2), '"reference":"'::text, 2), '\\'::text, '\b'::text), '\"'::text, '\q'::text), '"'::text, 1) COLLATE "C", account, seq) WHERE (strpos(payload, '"reference":"'::text) > 0);


--
-- Name: feed_pending_by_time; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX feed_pending_by_time ON subledger.feed_pending USING btree (noted_at, account, seq);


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

CREATE INDEX notices_by_account ON subledger.events USING btree (account, at, seq) WHERE (kind = ANY (ARRAY['expiry_reminded'::text, 'renewal_failed'::text, 'arrears_began'::text, 'balance_low'::text, 'frozen'::text, 'released'::text, 'package_low'::text]));


--
-- Name: notices_by_time; Type: INDEX; Schema: subledger; Owner: -
--

CREATE INDEX notices_by_time ON subledger.events USING btree (at, account, seq) WHERE (kind = ANY (ARRAY['expiry_reminded'::text, 'renewal_failed'::text, 'arrears_began'::text, 'balance_low'::text, 'frozen'::text, 'released'::text, 'package_low'::text]));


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


