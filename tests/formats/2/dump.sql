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
23	2748986698740364444	0	2024-04-01 22:00:00+00	f	metered	fixture	\N	manual	44.84	\\x5f032ddb4ad5451c555219efefd798be4d2ca42284535e92ea806c84f2f24a0e	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","credit_limit":"0.00","balance":"44.84","at":"2024-04-01T01:00:00+03:00","alert":{"threshold":"2.00"},"spend":{"entries":[{"spread":{"days":{"first":"2024-03-31","last":"2024-03-31"},"per_day":"8.16733333"},"close":"2024-04-01","seq":23}]},"timers":1,"running_meters":1,"reference_data":1,"edition":["2024-03-31T00:00:00+02:00",{"versions":2,"rules":2}]}
43	2748986698740364444	0	2024-04-24 00:00:00+00	f	prepaid	fixture	\N	manual	1549.83	\\x1611f000546934773f5a6317676c4184b0f80119b2f8bc2a9353f1b132fca5b4	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","name":"Åland Städ & <Co>","tier":"gold","credit_limit":"10.00","balance":"1549.83","at":"2024-04-04T12:00:00+03:00","spend":{"entries":[{"spread":{"days":{"first":"2024-04-02","last":"2024-04-02"},"per_day":"0.5"},"close":"2024-05-01","seq":40},{"spread":{"days":{"first":"2024-04-05","last":"2025-03-01"},"per_day":"-471345725/191826334"},"close":"2024-05-01","seq":42}],"chunks":1},"coupons":1,"discounts":3,"timers":1,"reference_data":1,"edition":["2024-03-01T10:30:00+02:00",{"versions":2,"rules":2}]}
2	2748986698740364454	0	\N	f	older	older	\N	real	0.00	\\xdf5cc779152e6a2860a44baa0887dbe8e3224dd918e9ca73df2711430097840e	{"catalog":"older","currency":"CAD","zone":"America/Vancouver; 2026-12-24T10:22:18Z -08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","clock":"real","credit_limit":"0.00","balance":"0.00","at":"2026-12-24T03:22:18-07:00","reference_data":2,"edition":["2026-12-24T03:22:18-07:00",{"versions":2,"rules":2}]}
15	2748986698740364450	0	\N	f	member	fixture	parent	manual	0.00	\\xfe5da79f190e6df1e20766c93b3562e1e24160f5ef9e50672416322d484409c3	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","parent":"parent","depth":1,"credit_limit":"0.00","balance":"0.00","at":"2024-02-22T00:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-20","last":"2024-01-20"},"per_day":"20000"},"close":"2024-02-01","seq":2},{"spread":{"days":{"first":"2024-01-20","last":"2024-02-20"},"per_day":"2.8125"},"close":"2024-02-01","seq":3}]},"reference_data":1,"edition":["2024-01-15T08:00:00+02:00",{"versions":2,"rules":2}]}
10	2748986698740364451	0	2024-04-01 00:00:00+00	f	parent	fixture	\N	manual	-3467.67	\\xc81cfc70dae474992a16bb33cb3ce1ca4c32e8e7cc7477504058a4a64f4c6ebf	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"manual","credit_limit":"10000.00","balance":"-3467.67","at":"2024-03-01T03:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-30","last":"2024-01-30"},"per_day":"500"},"close":"2024-03-01","seq":7}]},"support":{"subscription":"support","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2025-01-14"}}],"next_close":"2024-04-01T03:00:00+03:00","charged":{"2024-01-01":"912.14"},"changes":{"period":202402,"count":1},"shares":[{"member":"member","first":"2024-01-15","last":"2024-02-14"}]},"timers":1,"reference_data":1,"edition":["2024-01-15T08:00:00+02:00",{"versions":2,"rules":2}]}
2	2748986698740364452	0	\N	f	live	fixture	\N	real	0.00	\\x0573cf6b0ad183ab38cc26dd0a081e89d09c8adcfe84dc9877ab2af39cd55f1e	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki +02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","clock":"real","credit_limit":"0.00","balance":"0.00","at":"2024-01-01T00:00:00+02:00","reference_data":1,"edition":["2024-01-01T00:00:00+02:00",{"versions":2,"rules":2}]}
25	2748986698740364455	0	2024-04-17 00:00:00+00	f	guarded	guarded	\N	manual	84.00	\\x7da49ba7d9562fb2bcb6e53cda303f23a33e84a32aa75eed9dc786bbb3cd49d9	{"catalog":"guarded","currency":"USD","zone":"UTC +00:00","clock":"manual","credit_limit":"0.00","balance":"84.00","at":"2024-04-02T09:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-04-01"},"per_day":"3.90625"},"close":"2024-03-01","seq":4},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"1"},"close":"2024-03-01","seq":8},{"spread":{"days":{"first":"2024-03-10","last":"2024-04-01"},"per_day":"31605/5704"},"close":"2024-04-01","seq":10},{"spread":{"days":{"first":"2024-04-02","last":"2024-05-01"},"per_day":"5/6"},"close":"2024-05-01","seq":25}]},"timers":2,"running_meters":1,"reference_data":1,"edition":["2024-03-01T00:00:00+00:00",{"versions":3,"rules":2}]}
12	2748986698740364456	0	\N	f	debtor	hosting	\N	manual	0.00	\\x0b6e7ff8dabc9f3bf12ca918bedaa2baa8c306836a638f4a40343fa4e0b00703	{"catalog":"hosting","currency":"USD","zone":"UTC +00:00","clock":"manual","closed":true,"credit_limit":"0.00","balance":"0.00","at":"2024-03-01T03:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"3"},"close":"2024-03-01","seq":9}]},"reference_data":1}
24	2748986698740364457	0	2024-04-01 03:00:00+00	f	mended	hosting	\N	manual	21.00	\\x7106ba30f8a55eeed28b87f76cd35b54a62ec35a436da690f4ee53670b49dc13	{"catalog":"hosting","currency":"USD","zone":"UTC +00:00","clock":"manual","credit_limit":"0.00","balance":"21.00","at":"2024-04-01T00:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-03-20"},"per_day":"18/29"},"close":"2024-03-01","seq":2},{"spread":{"days":{"first":"2024-03-09","last":"2024-04-08"},"per_day":"40/31"},"close":"2024-04-01","seq":8},{"spread":{"days":{"first":"2024-03-21","last":"2024-04-20"},"per_day":"10/31"},"close":"2024-04-01","seq":21}]},"coupons":1,"discounts":1,"timers":3,"reference_data":1}
1	2748986698740364459	0	\N	f	sandbox	hosting	\N	manual	0.00	\\x7c9f3a10720741382038edb8857a033dc5655067cabfbc4ca8af0a307e184282	{"catalog":"hosting","currency":"USD","zone":"UTC +00:00","clock":"manual","test":true,"credit_limit":"0.00","balance":"0.00","at":"2024-03-01T00:00:00+00:00","reference_data":1,"edition":["2024-03-01T00:00:00+00:00",{"versions":2,"rules":2}]}
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.api_keys (name, digest, role, account, created_at, revoked_at) FROM stdin;
fixture	\\x5c6d91bc7d02583c01680c47aa8950f684d85ff037c33faf0d44a24d8ad77442	auditor	\N	2026-12-24 10:22:18+00	\N
\.


--
-- Data for Name: catalog_events; Type: TABLE DATA; Schema: subledger; Owner: -
--

COPY subledger.catalog_events (name, version, hash, payload) FROM stdin;
older	1	\\xb6871f8ede12b20a8f7b0ae80d66984da125e7145f09cca9e5fdb3d2eed69465	{"v":1,"version":1,"at":"2024-03-01T00:00:00-08:00","recorded_at":"2026-12-24T01:46:19-08:00","by":"cli","id":"c59","sent_at":"2024-03-01T00:00:00","catalog":{"name":"older","currency":"CAD","zone":"America/Vancouver","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"10"}}}}}
fixture	1	\\x48f05d7f63419d9cd6b4c1e899d6bdf9a06a81c4bc893c22adfb6c79a01d5679	{"v":2,"version":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","id":"c1","sent_at":"2024-01-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, 1981-03-29T00:00:00Z +03:00, 1981-09-27T00:00:00Z +02:00, 1982-03-28T00:00:00Z +03:00, 1982-09-26T00:00:00Z +02:00, 1983-03-27T01:00:00Z +03:00, 1983-09-25T01:00:00Z +02:00, 1984-03-25T01:00:00Z +03:00, 1984-09-30T01:00:00Z +02:00, 1985-03-31T01:00:00Z +03:00, 1985-09-29T01:00:00Z +02:00, 1986-03-30T01:00:00Z +03:00, 1986-09-28T01:00:00Z +02:00, 1987-03-29T01:00:00Z +03:00, 1987-09-27T01:00:00Z +02:00, 1988-03-27T01:00:00Z +03:00, 1988-09-25T01:00:00Z +02:00, 1989-03-26T01:00:00Z +03:00, 1989-09-24T01:00:00Z +02:00, 1990-03-25T01:00:00Z +03:00, 1990-09-30T01:00:00Z +02:00, 1991-03-31T01:00:00Z +03:00, 1991-09-29T01:00:00Z +02:00, 1992-03-29T01:00:00Z +03:00, 1992-09-27T01:00:00Z +02:00, 1993-03-28T01:00:00Z +03:00, 1993-09-26T01:00:00Z +02:00, 1994-03-27T01:00:00Z +03:00, 1994-09-25T01:00:00Z +02:00, 1995-03-26T01:00:00Z +03:00, 1995-09-24T01:00:00Z +02:00, 1996-03-31T01:00:00Z +03:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2},"catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"90","1y":"900"},"hourly":"0.2"}}}}
fixture	2	\\xa1e4c94157b453b989cdc0037b7a8e3f571ce2800a129b609c992f4c362f15f0	{"v":2,"version":2,"at":"2024-03-08T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","id":"c2","sent_at":"2024-03-08T00:00:00","catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"95","1y":"900"},"hourly":"0.2"}}}}
older	2	\\xbdcb3876bdfd0e063f725f11885721a509a0fd372a53d6c9eececaa96f25d9c4	{"v":2,"version":2,"at":"1970-01-01T00:00:00+00:00","recorded_at":"2026-12-24T02:22:18-08:00","by":"cli","id":"c61","sent_at":"2024-03-01T00:00:00","reference_data":{"version":2,"zone_data":"2026f","offsets":"-08:00, 1970-04-26T10:00:00Z -07:00, 1970-10-25T09:00:00Z -08:00, 1971-04-25T10:00:00Z -07:00, 1971-10-31T09:00:00Z -08:00, 1972-04-30T10:00:00Z -07:00, 1972-10-29T09:00:00Z -08:00, 1973-04-29T10:00:00Z -07:00, 1973-10-28T09:00:00Z -08:00, 1974-04-28T10:00:00Z -07:00, 1974-10-27T09:00:00Z -08:00, 1975-04-27T10:00:00Z -07:00, 1975-10-26T09:00:00Z -08:00, 1976-04-25T10:00:00Z -07:00, 1976-10-31T09:00:00Z -08:00, 1977-04-24T10:00:00Z -07:00, 1977-10-30T09:00:00Z -08:00, 1978-04-30T10:00:00Z -07:00, 1978-10-29T09:00:00Z -08:00, 1979-04-29T10:00:00Z -07:00, 1979-10-28T09:00:00Z -08:00, 1980-04-27T10:00:00Z -07:00, 1980-10-26T09:00:00Z -08:00, 1981-04-26T10:00:00Z -07:00, 1981-10-25T09:00:00Z -08:00, 1982-04-25T10:00:00Z -07:00, 1982-10-31T09:00:00Z -08:00, 1983-04-24T10:00:00Z -07:00, 1983-10-30T09:00:00Z -08:00, 1984-04-29T10:00:00Z -07:00, 1984-10-28T09:00:00Z -08:00, 1985-04-28T10:00:00Z -07:00, 1985-10-27T09:00:00Z -08:00, 1986-04-27T10:00:00Z -07:00, 1986-10-26T09:00:00Z -08:00, 1987-04-05T10:00:00Z -07:00, 1987-10-25T09:00:00Z -08:00, 1988-04-03T10:00:00Z -07:00, 1988-10-30T09:00:00Z -08:00, 1989-04-02T10:00:00Z -07:00, 1989-10-29T09:00:00Z -08:00, 1990-04-01T10:00:00Z -07:00, 1990-10-28T09:00:00Z -08:00, 1991-04-07T10:00:00Z -07:00, 1991-10-27T09:00:00Z -08:00, 1992-04-05T10:00:00Z -07:00, 1992-10-25T09:00:00Z -08:00, 1993-04-04T10:00:00Z -07:00, 1993-10-31T09:00:00Z -08:00, 1994-04-03T10:00:00Z -07:00, 1994-10-30T09:00:00Z -08:00, 1995-04-02T10:00:00Z -07:00, 1995-10-29T09:00:00Z -08:00, 1996-04-07T10:00:00Z -07:00, 1996-10-27T09:00:00Z -08:00, 1997-04-06T10:00:00Z -07:00, 1997-10-26T09:00:00Z -08:00, 1998-04-05T10:00:00Z -07:00, 1998-10-25T09:00:00Z -08:00, 1999-04-04T10:00:00Z -07:00, 1999-10-31T09:00:00Z -08:00, 2000-04-02T10:00:00Z -07:00, 2000-10-29T09:00:00Z -08:00, 2001-04-01T10:00:00Z -07:00, 2001-10-28T09:00:00Z -08:00, 2002-04-07T10:00:00Z -07:00, 2002-10-27T09:00:00Z -08:00, 2003-04-06T10:00:00Z -07:00, 2003-10-26T09:00:00Z -08:00, 2004-04-04T10:00:00Z -07:00, 2004-10-31T09:00:00Z -08:00, 2005-04-03T10:00:00Z -07:00, 2005-10-30T09:00:00Z -08:00, 2006-04-02T10:00:00Z -07:00, 2006-10-29T09:00:00Z -08:00, 2007-03-11T10:00:00Z -07:00, 2007-11-04T09:00:00Z -08:00, 2008-03-09T10:00:00Z -07:00, 2008-11-02T09:00:00Z -08:00, 2009-03-08T10:00:00Z -07:00, 2009-11-01T09:00:00Z -08:00, 2010-03-14T10:00:00Z -07:00, 2010-11-07T09:00:00Z -08:00, 2011-03-13T10:00:00Z -07:00, 2011-11-06T09:00:00Z -08:00, 2012-03-11T10:00:00Z -07:00, 2012-11-04T09:00:00Z -08:00, 2013-03-10T10:00:00Z -07:00, 2013-11-03T09:00:00Z -08:00, 2014-03-09T10:00:00Z -07:00, 2014-11-02T09:00:00Z -08:00, 2015-03-08T10:00:00Z -07:00, 2015-11-01T09:00:00Z -08:00, 2016-03-13T10:00:00Z -07:00, 2016-11-06T09:00:00Z -08:00, 2017-03-12T10:00:00Z -07:00, 2017-11-05T09:00:00Z -08:00, 2018-03-11T10:00:00Z -07:00, 2018-11-04T09:00:00Z -08:00, 2019-03-10T10:00:00Z -07:00, 2019-11-03T09:00:00Z -08:00, 2020-03-08T10:00:00Z -07:00, 2020-11-01T09:00:00Z -08:00, 2021-03-14T10:00:00Z -07:00, 2021-11-07T09:00:00Z -08:00, 2022-03-13T10:00:00Z -07:00, 2022-11-06T09:00:00Z -08:00, 2023-03-12T10:00:00Z -07:00, 2023-11-05T09:00:00Z -08:00, 2024-03-10T10:00:00Z -07:00, 2024-11-03T09:00:00Z -08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","places":2},"catalog":{"name":"older","currency":"CAD","zone":"America/Vancouver","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"10"}}}}}
guarded	1	\\x2429651821df5e03d27fa37c6dea720a394f37a801f57dde47f776afa8caeb91	{"v":2,"version":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","id":"c62","sent_at":"2024-03-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2},"catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"10"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
guarded	2	\\x6e6c923b6e8e75c603e7d1fca0f3d67e970fa989edaa369812146339381c1245	{"v":2,"version":2,"at":"2024-06-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","id":"c63","sent_at":"2024-06-01T00:00:00","catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"15"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
guarded	3	\\x64616448f58bc88472b963ebc656ae5485be75a485f8739d8025fb7bab081540	{"v":2,"version":3,"at":"2024-03-05T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","id":"c64","sent_at":"2024-03-05T00:00:00","catalog":{"name":"guarded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"usage_cover_hours":2,"debt_limit":"5","renew_after_expiry":true,"tiers":{"trusted":{"usage_cover_hours":0,"debt_limit":"500"}}},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"20"},"terms":["1m","1y"],"quantity":{"min":"1","max":"100","step":"1"},"hourly":"1"}}}}
hosting	1	\\x4077eca2e851887f64004d09589778e88a6834402422b65d4b9442a4ec3a29f4	{"v":2,"version":1,"at":"2024-01-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","id":"c75","sent_at":"2024-01-01T00:00:00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2},"catalog":{"name":"hosting","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"cpu":{"hourly":"1"},"m":{"family":"web","prepaid":{"1m":"20"}},"s":{"family":"web","prepaid":{"1m":"10"},"trial_days":7}}}}
hosting	2	\\xde7c35a0e0bd5446d26c95e5d7302844b723d77680ad372008cf9ae7a6d3e75b	{"v":2,"version":2,"at":"1970-01-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","id":"c97","sent_at":"2024-01-01T00:00:00","closing":{"through":"2024-03-31","reason":"ticket 12"},"catalog":{"name":"hosting","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"cpu":{"hourly":"1"},"m":{"family":"web","prepaid":{"1m":"20"}},"s":{"family":"web","prepaid":{"1m":"10"},"trial_days":7}}}}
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
1	2024-03-30 22:00:00+00	2026-12-24 10:22:18+00	metered	account_opened	\N	c36	\\xb223522d9e87883ae46c39c12fec71507dcb867b2b379d4938d83ef4a4198734	{"v":2,"account":"metered","seq":1,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c36","at":"2024-03-31T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-03-30 22:00:00+00	2026-12-24 10:22:18+00	metered	topped_up	\N	c37	\\x7fb6a9ca0f05dee3ec489162f4b8a7d3079cc99ebb52b92b95317bca7c8e06bf	{"v":2,"account":"metered","seq":2,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c37","at":"2024-03-31T00:00:00","command":{"type":"top_up","amount":"3"}},"event":{"type":"topped_up","amount":"3.00"},"balance":"3.00"}
3	2024-03-30 22:00:00+00	2026-12-24 10:22:18+00	metered	balance_alert_set	\N	c38	\\x63a2d8a70125f48a9d9481d23568a7dd25695a34a2afd00a7b5a0058595f8ba0	{"v":2,"account":"metered","seq":3,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c38","at":"2024-03-31T00:00:00","command":{"type":"set_balance_alert","threshold":"2"}},"event":{"type":"balance_alert_set","threshold":"2.00"},"balance":"3.00"}
4	2024-03-30 22:20:00+00	2026-12-24 10:22:18+00	metered	usage_started	gpu	c39	\\x8aaba7b4b8dbcf9da883aadd16dc3c55470b303b159d1ff3774ac81afdc639f5	{"v":2,"account":"metered","seq":4,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c39","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"gpu","plan":"gpu"},"status":"running"},"event":{"type":"usage_started","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1.004"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
5	2024-03-30 22:20:00+00	2026-12-24 10:22:18+00	metered	usage_started	log	c40	\\xe168bf430a61531da0900a9ea3128908a10589a9c4a18dd2075aa510881151da	{"v":2,"account":"metered","seq":5,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c40","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"log","plan":"daily","quantity":"3"},"status":"running"},"event":{"type":"usage_started","subscription":"log","rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
6	2024-03-31 00:00:00+00	2026-12-24 10:22:18+00	metered	usage_settled	gpu	\N	\\x5e684ce28216ced4cb79c381e846d89c79f07247c213f3e7fad3c6e360af045b	{"v":2,"account":"metered","seq":6,"at":"2024-03-31T02:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T01:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T01:00:00+02:00","seconds":2400,"hourly":"1.004","list":"0.66933333","discount":"0.00000000","truncated":"0.00933333","due":"0.66"}],"carry":"0.00933333"}},"balance":"2.34"}
7	2024-03-31 01:00:00+00	2026-12-24 10:22:18+00	metered	usage_settled	gpu	\N	\\x027101bf9037b389f31a79dec37383786ac9dcebc89ff7b0d964e89527c9920d	{"v":2,"account":"metered","seq":7,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T02:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":3600,"hourly":"1.004","list":"1.00400000","discount":"0.00000000","truncated":"-0.00600000","due":"1.01"}],"carry":"0.00333333"}},"balance":"1.33"}
8	2024-03-31 01:00:00+00	2026-12-24 10:22:18+00	metered	balance_low	\N	\N	\\x33a8e99ec251223fc80932b9807172b57fe6a5236e5b35589e774f3380c3c17d	{"v":2,"account":"metered","seq":8,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"balance_low","threshold":"2.00"},"balance":"1.33"}
9	2024-03-31 01:30:00+00	2026-12-24 10:22:18+00	metered	resized	gpu	c41	\\x1b06cdda4a4f2ebf9c8abe8e4cc574339f5c32683419c0dd8c2cf3e0181ca5e0	{"v":2,"account":"metered","seq":9,"at":"2024-03-31T04:30:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c41","at":"2024-03-31T04:30:00","command":{"type":"resize","subscription":"gpu","quantity":"2","occurred_at":"2024-03-31T01:30:00"},"before":3,"status":"running"},"event":{"type":"resized","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"occurred_at":"2024-03-31T01:30:00+02:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":-3600,"hourly":"1.004","list":"-1.00400000","discount":"0.00000000","truncated":"-0.00400000","due":"-1.00"},{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T01:30:00+02:00","seconds":1800,"hourly":"1.004","list":"0.50200000","discount":"0.00000000","truncated":"0.00200000","due":"0.50"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T01:30:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":1800,"hourly":"2.008","list":"1.00400000","discount":"0.00000000","truncated":"0.00400000","due":"1.00"}],"carry":"0.00533333"}},"balance":"0.83"}
10	2024-03-31 02:00:00+00	2026-12-24 10:22:18+00	metered	usage_settled	gpu	\N	\\xb29bdd3d9227ff3246950dc49e6e4d029c0f0a392201f722910054389982a5e1	{"v":2,"account":"metered","seq":10,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T04:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T02:00:00+02:00","until":"2024-03-31T04:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00333333"}},"balance":"-1.18"}
11	2024-03-31 02:00:00+00	2026-12-24 10:22:18+00	metered	arrears_began	\N	\N	\\x6163e236fa2f7d5ad8e7ef5e7503c2bdcf948b0d5e6e7d9d3a757d780084e924	{"v":2,"account":"metered","seq":11,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"arrears_began","deadlines":{"freeze_at":"2024-03-31T05:00:00+03:00","release_at":"2024-04-01T05:00:00+03:00"}},"balance":"-1.18"}
12	2024-03-31 02:00:00+00	2026-12-24 10:22:18+00	metered	overdue	gpu	\N	\\xf256c8987e2a71fc2eb52002b979ea12b8df0f2c2ac1a9b1bba302dd33e837c0	{"v":2,"account":"metered","seq":12,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"overdue","subscription":"gpu"},"balance":"-1.18"}
13	2024-03-31 02:00:00+00	2026-12-24 10:22:18+00	metered	overdue	log	\N	\\x4464fd70426d47258c2f3538f78a33ae5deec3b337a0ac58f89e1a36df5d58a2	{"v":2,"account":"metered","seq":13,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"overdue","subscription":"log"},"balance":"-1.18"}
14	2024-03-31 02:00:00+00	2026-12-24 10:22:18+00	metered	frozen	gpu	\N	\\x5e780db787e7feeb4cadc3529feed4e84aaeb4e8d6a810434219a19d9ff5645a	{"v":2,"account":"metered","seq":14,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"gpu"},"balance":"-1.18"}
15	2024-03-31 02:00:00+00	2026-12-24 10:22:18+00	metered	frozen	log	\N	\\xedca6f6c4b3d18d5d705db3fab0fceb958e4634327cac3681087932f83a0db5d	{"v":2,"account":"metered","seq":15,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"log"},"balance":"-1.18"}
16	2024-03-31 03:00:00+00	2026-12-24 10:22:18+00	metered	usage_settled	gpu	\N	\\x36f375de039c224db83c4683ea525ddb9de7ff47bf2d99398ee48ce7e977b170	{"v":2,"account":"metered","seq":16,"at":"2024-03-31T06:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T05:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T04:00:00+03:00","until":"2024-03-31T05:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00133333"}},"balance":"-3.19"}
17	2024-03-31 09:00:00+00	2026-12-24 10:22:18+00	metered	topped_up	\N	c42	\\x9e5fb055b0449bca4ccdfeab318fbcbe1c3862a794b6f72edcb0827e127133d6	{"v":2,"account":"metered","seq":17,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c42","at":"2024-03-31T12:00:00","command":{"type":"top_up","amount":"50"},"before":7,"after":3},"event":{"type":"topped_up","amount":"50.00"},"balance":"46.81"}
18	2024-03-31 09:00:00+00	2026-12-24 10:22:18+00	metered	arrears_ended	\N	\N	\\x96ed0aeefc2a0b1078e10e7aa9eacc190d59899725ae5e3b5de4e2e55a0942d7	{"v":2,"account":"metered","seq":18,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"arrears_ended"},"balance":"46.81"}
19	2024-03-31 09:00:00+00	2026-12-24 10:22:18+00	metered	resumed	gpu	\N	\\x56282348b52ffa4144f60d487e0c8e73d6221f45254d0333d263fc6c2086f133	{"v":2,"account":"metered","seq":19,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"resumed","subscription":"gpu"},"balance":"46.81"}
20	2024-03-31 09:00:00+00	2026-12-24 10:22:18+00	metered	resumed	log	\N	\\xfd54fdac6734b82f130399f96fb7e88d7d78cc9c757893f3bddd15f51fbdf711	{"v":2,"account":"metered","seq":20,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"resumed","subscription":"log"},"balance":"46.81"}
21	2024-03-31 11:00:00+00	2026-12-24 10:22:18+00	metered	usage_settled	gpu	\N	\\x822bc0678879bc23dff8167344a5dde8ef001699565cf9aa72a82fead64163a2	{"v":2,"account":"metered","seq":21,"at":"2024-03-31T14:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T13:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"0.00800000","due":"2.00"}],"carry":"0.00933333"}},"balance":"44.81"}
22	2024-03-31 11:10:00+00	2026-12-24 10:22:18+00	metered	usage_stopped	gpu	c43	\\xf6a8702e9132971d363ab635c153380e4d0a7a2b1e453f565c198bbb84fa7687	{"v":2,"account":"metered","seq":22,"at":"2024-03-31T14:10:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c43","at":"2024-03-31T14:10:00","command":{"type":"stop_usage","subscription":"gpu","occurred_at":"2024-03-31T12:45:00"},"before":1,"status":"released"},"event":{"type":"usage_stopped","subscription":"gpu","occurred_at":"2024-03-31T12:45:00+03:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":-3600,"hourly":"2.008","list":"-2.00800000","discount":"0.00000000","truncated":"-0.00800000","due":"-2.00"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T12:45:00+03:00","seconds":2700,"hourly":"2.008","list":"1.50600000","discount":"0.00000000","truncated":"0.00600000","due":"1.50"}],"carry":"0.00733333"}},"balance":"45.31"}
23	2024-03-31 22:00:00+00	2026-12-24 10:22:18+00	metered	usage_settled	log	c44	\\x5f032ddb4ad5451c555219efefd798be4d2ca42284535e92ea806c84f2f24a0e	{"v":2,"account":"metered","seq":23,"at":"2024-04-01T01:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c44","at":"2024-04-01T02:00:00","command":{"type":"advance","subscription":"log"},"status":"running","totals":{"charged":"0.47","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"log","until":"2024-04-01T00:00:00+03:00","settlement":{"records":[{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T05:00:00+03:00","seconds":13200,"hourly":"0.03","list":"0.11000000","discount":"0.00000000","truncated":"0.00000000","due":"0.11"},{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-04-01T00:00:00+03:00","seconds":43200,"hourly":"0.03","list":"0.36000000","discount":"0.00000000","truncated":"0.00000000","due":"0.36"}]}},"balance":"44.84"}
1	2024-01-15 06:00:00+00	2026-12-24 10:22:18+00	parent	account_opened	\N	c45	\\xb159e2b61b5ede853a67df366ea57a8ee57f43bf3d786fbeed87e18464982b75	{"v":2,"account":"parent","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c45","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","credit_limit":"10000","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"10000.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
1	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	account_opened	\N	c3	\\x7f758b49f4a64bb59b002d845999531eb0a37020bc836ab3f282798f1c1faa9b	{"v":2,"account":"prepaid","seq":1,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c3","at":"2024-03-01T10:30:00","command":{"type":"open_account","catalog":"fixture","name":"Åland Städ & <Co>","tier":"gold","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","name":"Åland Städ & <Co>","tier":"gold","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	account_updated	\N	c4	\\xf795da99a53a6c3c984ae800d5fe9446b0a316340ea4ecbd4eea8b516aadad78	{"v":2,"account":"prepaid","seq":2,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c4","at":"2024-03-01T10:30:00","command":{"type":"update_account","credit_limit":"10"}},"event":{"type":"account_updated","credit_limit":"10.00"},"balance":"0.00"}
3	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	topped_up	\N	c5	\\x0f35ff9840ad7170909ed3935dd5f4225ef61d9188424153e24c788c03114016	{"v":2,"account":"prepaid","seq":3,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c5","at":"2024-03-01T10:30:00","command":{"type":"top_up","amount":"2000","reference":"wire 1"}},"event":{"type":"topped_up","amount":"2000.00","reference":"wire 1"},"balance":"2000.00"}
4	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	coupon_granted	\N	c6	\\x4d0e5fdadef8f704f08e0f955b92b8befea8b9af61e077bda98c61479485d01e	{"v":2,"account":"prepaid","seq":4,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c6","at":"2024-03-01T10:30:00","command":{"type":"grant_coupon","coupon":"welcome","amount":"25","until":"2025-01-01T00:00:00"}},"event":{"type":"coupon_granted","coupon":"welcome","amount":"25.00","until":"2025-01-01T00:00:00+02:00"},"balance":"2000.00"}
5	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	discount_granted	\N	c7	\\xfede9741d200a89354c1431404b100044b4c967ba408bd88c112961940cb5dfc	{"v":2,"account":"prepaid","seq":5,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c7","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"deal","kind":"commercial","percent_off":"7.5"}},"event":{"type":"discount_granted","discount":"deal","offer":{"kind":"commercial","form":{"percent_off":"7.5"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
6	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	discount_granted	\N	c8	\\x13723bec31ba217442972775f490c27822c9d64f5197e0bddcb91ca366fd8fb5	{"v":2,"account":"prepaid","seq":6,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c8","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"fixed","kind":"promotional","fixed_price":"800","plans":["small"],"terms":["1y"]}},"event":{"type":"discount_granted","discount":"fixed","offer":{"kind":"promotional","form":{"fixed_price":"800"},"plans":["small"],"terms":["1y"],"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
7	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	discount_granted	\N	c9	\\x3515dd38be948999a7537e07f6d36797228a43c1d9ffe88fe7f92380a86447d0	{"v":2,"account":"prepaid","seq":7,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c9","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"once","kind":"partner","amount_off":"1"}},"event":{"type":"discount_granted","discount":"once","offer":{"kind":"partner","form":{"amount_off":"1.00"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
8	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	subscribed	web	c10	\\x7a3aef479c438176e8747a2b58eb5c417466835d03df63177ef2a793d57c6b5c	{"v":2,"account":"prepaid","seq":8,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c10","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"web","plan":"small","term":"1y","discount":"fixed","coupon":"welcome","project":"shop","tags":{"team":"web"}},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"web","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2025-03-02T00:00:00","term":"1y","monthly":"75","months":"12","anchor":{"through":1}},"expires_at":"2025-03-01T23:59:59+02:00","payment":{"list":"900","discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"charged":"800.00","coupon":{"id":"welcome","amount":"25.00"},"pay":"balance"},"labels":{"project":"shop","tags":{"team":"web"}}},"balance":"1225.00"}
9	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	subscribed	disk	c11	\\x30be7db954e07dae6bb0a558d686a5e51140da6fd72d06dc3789a3de0ff0f58d	{"v":2,"account":"prepaid","seq":9,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c11","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"disk","plan":"disk","term":"1m","quantity":"8","auto_renew":true,"pay":"external","order":"o-1"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"disk","billing":"prepaid","spec":{"plan":"disk","quantity":"8","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"7.4","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"7.4","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"6.84","pay":"external","order":"o-1"},"auto_renew":true},"balance":"1225.00"}
10	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	subscribed	lapses	c12	\\x08056d6c8c0fc42a60fad9320e309fa253d983fbe8f5b1a38f9a8218a8fb8ba8	{"v":2,"account":"prepaid","seq":10,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c12","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"lapses","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"lapses","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1141.75"}
11	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	subscribed	hourly	c13	\\xa2b1515accdec53761d6e8e6f0e47f9fb09b4b2aab344cdf97fe4d61fbf24472	{"v":2,"account":"prepaid","seq":11,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c13","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"hourly","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"hourly","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1058.50"}
12	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	renewal_set	hourly	c14	\\x5a5d52de4b83c0658396b9dfe4e49ff092e3fb4523f2d5e3328f5681707f42ca	{"v":2,"account":"prepaid","seq":12,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c14","at":"2024-03-01T10:30:00","command":{"type":"set_renewal","subscription":"hourly","mode":"pay_per_use"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"renewal_set","subscription":"hourly","renewal":{"mode":"pay_per_use"}},"balance":"1058.50"}
13	2024-03-01 08:30:00+00	2026-12-24 10:22:18+00	prepaid	labels_set	disk	c15	\\x4e2f542d87417592d87f48f1ba706ae0822247c42052a9ff628a5adc73ab6eb8	{"v":2,"account":"prepaid","seq":13,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c15","at":"2024-03-01T10:30:00","command":{"type":"set_labels","subscription":"disk","region":"north"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"labels_set","subscription":"disk","labels":{"region":"north"}},"balance":"1058.50"}
38	2024-04-01 23:30:00+00	2026-12-24 10:22:18+00	prepaid	usage_stopped	hourly	c32	\\x4f7811eaf0ae0ed012ef379eae606aab08b859bbeb4b59887b5484962e30560e	{"v":2,"account":"prepaid","seq":38,"at":"2024-04-02T02:30:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c32","at":"2024-04-02T02:30:00","command":{"type":"stop_usage","subscription":"hourly"},"before":7,"status":"released"},"event":{"type":"usage_stopped","subscription":"hourly","occurred_at":"2024-04-02T02:30:00+03:00"},"balance":"1001.70"}
14	2024-03-05 16:40:00+00	2026-12-24 10:22:18+00	prepaid	order_placed	web	c16	\\x3091307855fa89fa722ce232b257419ac4b15e7aa24fa08a2f29095af43984e9	{"v":2,"account":"prepaid","seq":14,"at":"2024-03-05T18:40:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c16","at":"2024-03-05T18:40:00","command":{"type":"upgrade","subscription":"web","plan":"large","discount":"once","pay":"later","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"order_placed","order":"o-2","subscription":"web","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"later","order":"o-2"}}},"balance":"1058.50"}
15	2024-03-05 18:00:00+00	2026-12-24 10:22:18+00	prepaid	upgraded	web	c17	\\xf01a1804ad5ed1722b14a2371199632782ba8673001865004cd34078a703aff3	{"v":2,"account":"prepaid","seq":15,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c17","at":"2024-03-05T20:00:00","command":{"type":"pay_order","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"balance","order":"o-2","reserved":true}},"balance":"465.74"}
16	2024-03-05 18:00:00+00	2026-12-24 10:22:18+00	prepaid	expanded	disk	c18	\\x366da66c77b794abffa43a2bfbef9c590b747ac60b77c4f1cb86904e1e1aaa4e	{"v":2,"account":"prepaid","seq":16,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c18","at":"2024-03-05T20:00:00","command":{"type":"expand","subscription":"disk","quantity":"20"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"expanded","subscription":"disk","change":{"spec":{"plan":"disk","quantity":"20","category":"cloud"},"from":"2024-03-06T00:00:00","until":"2024-04-02T00:00:00","remaining":"0.872","term":"1m","old_price":"7.4","new_price":"17","value_left":"55404/9475"},"payment":{"list":"8.3712","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"7.74","pay":"balance"}},"balance":"458.00"}
17	2024-03-05 18:00:00+00	2026-12-24 10:22:18+00	prepaid	order_placed	lapses	c19	\\x9f28293df7dd71ed40b3f4c8bfaa5a6c5c8a1965db4a510599e3930db75138c8	{"v":2,"account":"prepaid","seq":17,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c19","at":"2024-03-05T20:00:00","command":{"type":"renew","subscription":"lapses","term":"1m","pay":"later"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"order_placed","order":"order-17","subscription":"lapses","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"renewed","subscription":"lapses","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"later","order":"order-17"}}},"balance":"458.00"}
18	2024-03-05 22:00:00+00	2026-12-24 10:22:18+00	prepaid	order_cancelled	lapses	\N	\\xdd926ca18e467b0a30ce61fdf7e35348c2157412b304b545a2e07fb92a97206a	{"v":2,"account":"prepaid","seq":18,"at":"2024-03-06T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"order_cancelled","order":"order-17","subscription":"lapses","lapsed":true},"balance":"458.00"}
19	2024-03-10 07:00:00+00	2026-12-24 10:22:18+00	prepaid	downgraded	web	c20	\\xcab1f769f7f7046ca932bb5c0ac2ea3a25f525e093f4b48e4f386640ef4ab763	{"v":2,"account":"prepaid","seq":19,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c20","at":"2024-03-10T09:00:00","command":{"type":"downgrade","subscription":"web","plan":"small"},"before":1,"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"downgraded","subscription":"web","change":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-10T09:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"2853/2920","term":"1y","old_price":"1500","new_price":"900","value_left":"1162727687060361/866900000000"},"discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"refunded":"559.60"},"balance":"1017.60"}
20	2024-03-10 07:00:00+00	2026-12-24 10:22:18+00	prepaid	renewed	web	c21	\\xe0edd9d0673500b95dda3ed006610e483dc2b60c1edef7f10cce9b967b7ad1b8	{"v":2,"account":"prepaid","seq":20,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c21","at":"2024-03-10T09:00:00","command":{"type":"renew","subscription":"web","term":"2m","until_day":"last"},"status":"running","expires_at":"2025-05-31T23:59:59+03:00"},"event":{"type":"renewed","subscription":"web","period":{"from":"2025-03-02T00:00:00","until":"2025-06-01T00:00:00","term":"2m","monthly":"95","months":"92/31","anchor":{"through":31}},"expires_at":"2025-05-31T23:59:59+03:00","payment":{"list":"8740/31","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"260.79","pay":"balance"}},"balance":"756.81"}
21	2024-03-11 07:00:00+00	2026-12-24 10:22:18+00	prepaid	renewals_returned	web	c22	\\x99e81c57a7213d9860f3e723f1bc1ea9a41d2909e8cd84a6cc39fd19a05845d9	{"v":2,"account":"prepaid","seq":21,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c22","at":"2024-03-11T09:00:00","command":{"type":"unsubscribe","subscription":"web","scope":"renewals"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"renewals_returned","subscription":"web","until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","refunded":"260.79"},"balance":"1017.60"}
22	2024-03-11 07:00:00+00	2026-12-24 10:22:18+00	prepaid	bound	web	c23	\\x0ccd73439122a846ccf6c248b3f97d8cd36c229a2b215e490875a99c48327685	{"v":2,"account":"prepaid","seq":22,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c23","at":"2024-03-11T09:00:00","command":{"type":"bind","subscription":"web","to":"net-1"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"bound","subscription":"web","to":"net-1"},"balance":"1017.60"}
23	2024-03-12 07:00:00+00	2026-12-24 10:22:18+00	prepaid	unbound	web	c24	\\x9e377acc695d4eb10e54e94d3e413703e6c388df1c0ff3e93f8a1a7ceeb14f5c	{"v":2,"account":"prepaid","seq":23,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c24","at":"2024-03-12T09:00:00","command":{"type":"unbind","subscription":"web"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unbound","subscription":"web"},"balance":"1017.60"}
24	2024-04-02 09:00:00+00	2026-12-24 10:22:18+00	guarded	topped_up	\N	c74	\\xbfbfbf73a1f09c849902d80a686fd1b991081d05e1b45bfcaac54d514d9ac5a5	{"v":2,"account":"guarded","seq":24,"at":"2024-04-02T09:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c74","at":"2024-04-02T09:00:00","command":{"type":"top_up","amount":"100"},"before":13,"after":1},"event":{"type":"topped_up","amount":"100.00"},"balance":"109.00"}
24	2024-03-12 07:00:00+00	2026-12-24 10:22:18+00	prepaid	cost_category_set	\N	c25	\\xeb054dbb832ecc106d168db364783d6c86c615a8aa5641c00642bd49c453f333	{"v":2,"account":"prepaid","seq":24,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c25","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"teams","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"teams","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
25	2024-03-12 07:00:00+00	2026-12-24 10:22:18+00	prepaid	budget_set	\N	c26	\\xfcc0f8a2d7da7f34b652d57825772cf684037a830bcaf3779a731c3c95d06987	{"v":2,"account":"prepaid","seq":25,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c26","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"shop","period":"monthly","amount":"2000","filter":{"project":["shop"]},"alert_actual":["80"]}},"event":{"type":"budget_set","budget":"shop","definition":{"period":"monthly","amount":"2000.00","first_day":"2024-03-01","basis":"original","filter":{"project":["shop"]},"alert_actual":["80"],"set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
26	2024-03-12 07:00:00+00	2026-12-24 10:22:18+00	prepaid	budget_set	\N	c27	\\xe469ba1356f8a5736dd4406cfff0a1ef933471505115f0d040fe2e7c42a2ade5	{"v":2,"account":"prepaid","seq":26,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c27","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"old","period":"yearly","amount":"1"}},"event":{"type":"budget_set","budget":"old","definition":{"period":"yearly","amount":"1.00","first_day":"2024-01-01","basis":"original","set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
27	2024-03-12 07:00:00+00	2026-12-24 10:22:18+00	prepaid	budget_deleted	\N	c28	\\x5ff396fd1f586c89af95a5dc508846768b97c708f8d5c6069c7cd837bdbdb3fd	{"v":2,"account":"prepaid","seq":27,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c28","at":"2024-03-12T09:00:00","command":{"type":"delete_budget","budget":"old"}},"event":{"type":"budget_deleted","budget":"old"},"balance":"1017.60"}
28	2024-03-12 07:00:00+00	2026-12-24 10:22:18+00	prepaid	cost_category_set	\N	c29	\\xe1e9e0796657bf7bf13e5ddef6b7f137a64c9c1e90498c05e68ce746ae0e6308	{"v":2,"account":"prepaid","seq":28,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c29","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"old","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"old","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
29	2024-03-12 07:00:00+00	2026-12-24 10:22:18+00	prepaid	cost_category_deleted	\N	c30	\\x8e07914124fb7144916b26a1c43a3166f816cf9282b673f331953b336a717e05	{"v":2,"account":"prepaid","seq":29,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c30","at":"2024-03-12T09:00:00","command":{"type":"delete_cost_category","category":"old"}},"event":{"type":"cost_category_deleted","category":"old"},"balance":"1017.60"}
30	2024-03-12 07:00:00+00	2026-12-24 10:22:18+00	prepaid	anomaly_alerts_set	\N	c31	\\x42a3f05cce003c00c0e7489ae0792c373be128eaca4635fd6052b85fb0a3de4a	{"v":2,"account":"prepaid","seq":30,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c31","at":"2024-03-12T09:00:00","command":{"type":"set_anomaly_alerts","enabled":true}},"event":{"type":"anomaly_alerts_set","enabled":true,"prepaid_percent":"20"},"balance":"1017.60"}
31	2024-03-25 01:00:00+00	2026-12-24 10:22:18+00	prepaid	renewed	disk	\N	\\x4b38307961e3d06d9425e24141e123ada3e32d3503588e83034c714fcd223f55	{"v":2,"account":"prepaid","seq":31,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewed","subscription":"disk","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"17","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"17","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"15.72","pay":"balance"},"automatic":true},"balance":"1001.88"}
32	2024-03-25 01:00:00+00	2026-12-24 10:22:18+00	prepaid	expiry_reminded	hourly	\N	\\xb778d03f94856ec8f404305a60f51a636a4a765feef74174843ab837f464d46f	{"v":2,"account":"prepaid","seq":32,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"hourly","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
33	2024-03-25 01:00:00+00	2026-12-24 10:22:18+00	prepaid	expiry_reminded	lapses	\N	\\x72d7b82c7dea139315d15d47b7f88b022776a1f6af74701cd3707b12c20ae750	{"v":2,"account":"prepaid","seq":33,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"lapses","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
34	2024-04-01 21:00:00+00	2026-12-24 10:22:18+00	prepaid	went_hourly	hourly	\N	\\xa271c006d452d82f703073b4f91968b0fd0d97f05f5a56c6b4443deca756a6f8	{"v":2,"account":"prepaid","seq":34,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"went_hourly","subscription":"hourly","rate":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"hourly":"0.2"}},"balance":"1001.88"}
35	2024-04-01 21:00:00+00	2026-12-24 10:22:18+00	prepaid	expired	lapses	\N	\\x5e58ceef826028901d64040c2158c7e829958c9d351e50de258fad0472b94b19	{"v":2,"account":"prepaid","seq":35,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expired","subscription":"lapses","deadlines":{"freeze_at":"2024-04-02T00:00:00+03:00","release_at":"2024-04-03T00:00:00+03:00"}},"balance":"1001.88"}
36	2024-04-01 21:00:00+00	2026-12-24 10:22:18+00	prepaid	frozen	lapses	\N	\\xc401d379a8ad7c5b2c09fd1969a5aa0cf41923b91f98232d2903911fed3d5452	{"v":2,"account":"prepaid","seq":36,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"lapses"},"balance":"1001.88"}
37	2024-04-01 23:00:00+00	2026-12-24 10:22:18+00	prepaid	usage_settled	hourly	\N	\\x32b0a23d70d11614155768e855742daf0f7dca1593ade87116995d8bd60d07fa	{"v":2,"account":"prepaid","seq":37,"at":"2024-04-02T02:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T01:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T00:00:00+03:00","until":"2024-04-02T01:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"0.00500000","due":"0.18"}],"carry":"0.00500000"}},"balance":"1001.70"}
39	2024-04-02 00:00:00+00	2026-12-24 10:22:18+00	prepaid	usage_settled	hourly	\N	\\xb7fb7b7155b499f999808b2178dcb5b8adc0b9949664aa049ece92b59293d7a4	{"v":2,"account":"prepaid","seq":39,"at":"2024-04-02T03:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T02:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T01:00:00+03:00","until":"2024-04-02T02:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"-0.00500000","due":"0.19"}]}},"balance":"1001.51"}
40	2024-04-02 01:00:00+00	2026-12-24 10:22:18+00	prepaid	usage_settled	hourly	\N	\\xf677244ad96477962b58e28595ab2470a7eac8cf172bedf02fae0e9a61a3b56e	{"v":2,"account":"prepaid","seq":40,"at":"2024-04-02T04:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T03:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T02:00:00+03:00","until":"2024-04-02T02:30:00+03:00","seconds":1800,"hourly":"0.2","list":"0.10000000","discount":"0.00750000","discount_id":"deal","truncated":"0.00250000","due":"0.09"}],"carry":"0.00250000"}},"balance":"1001.42"}
41	2024-04-02 21:00:00+00	2026-12-24 10:22:18+00	prepaid	released	lapses	c33	\\x636753f20a13ba5e8bbc77cc08a61e08b2734c7eb024f200fa299950aae8fa39	{"v":2,"account":"prepaid","seq":41,"at":"2024-04-03T00:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c33","at":"2024-04-04T00:00:00","command":{"type":"advance"},"before":2,"totals":{"charged":"0.28","coupon_used":"0","refunded":"0"}},"event":{"type":"released","subscription":"lapses"},"balance":"1001.42"}
42	2024-04-04 09:00:00+00	2026-12-24 10:22:18+00	prepaid	unsubscribed	web	c34	\\x1ee2bc5012a02da4733a20cfa9734ef7dc6ffc7ef22b08fc6dcabc8ec26fbb67	{"v":2,"account":"prepaid","seq":42,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c34","at":"2024-04-04T12:00:00","command":{"type":"unsubscribe","subscription":"web"},"status":"unsubscribed","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unsubscribed","subscription":"web","running":{"cash":"781.64776451","from":"2024-04-04T12:00:00","ahead":"7956","whole":"8559","fee_percent":"10","unit":"hours"},"returned_whole":"0.00","handling_fee":"78.16","refunded":"648.41"},"balance":"1649.83"}
43	2024-04-04 09:00:00+00	2026-12-24 10:22:18+00	prepaid	withdrawn	\N	c35	\\x1611f000546934773f5a6317676c4184b0f80119b2f8bc2a9353f1b132fca5b4	{"v":2,"account":"prepaid","seq":43,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c35","at":"2024-04-04T12:00:00","command":{"type":"withdraw","amount":"100"}},"event":{"type":"withdrawn","amount":"100.00"},"balance":"1549.83"}
1	2024-01-15 06:00:00+00	2026-12-24 10:22:18+00	member	account_opened	\N	c46	\\x808151f4818b7f0e5b303260b6fde9b3873bbe101b07a1b21730625269b9a1f1	{"v":2,"account":"member","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c46","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","parent":"parent","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","parent":"parent","depth":1,"reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2024-01-20 06:00:00+00	2026-12-24 10:22:18+00	member	spend_recorded	\N	c49	\\xe2cc025bd8e5c66cbb06c1ef4a6777f31b52dcfeb4bfe1adae9bb4206e6a14ae	{"v":2,"account":"member","seq":2,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c49","at":"2024-01-20T08:00:00","command":{"type":"record_spend","amount":"20000"}},"event":{"type":"spend_recorded","amount":"20000.00","date":"2024-01-20","category":"cloud"},"balance":"0.00"}
3	2024-01-20 06:00:00+00	2026-12-24 10:22:18+00	member	subscribed	vm	c50	\\x0b3dd0d0a6ac247e22c3a6ccf847d04dd8f04416e01843b8cc37b8cae52f09f4	{"v":2,"account":"member","seq":3,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c50","at":"2024-01-20T08:00:00","command":{"type":"subscribe","subscription":"vm","plan":"small","term":"1m","auto_renew":true,"pay":"external"},"status":"running","expires_at":"2024-02-20T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"vm","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-01-20T08:00:00","until":"2024-02-21T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":20}},"expires_at":"2024-02-20T23:59:59+02:00","payment":{"list":"90","charged":"90.00","pay":"external"},"auto_renew":true},"balance":"0.00"}
2	2024-01-15 06:00:00+00	2026-12-24 10:22:18+00	parent	subscribed	support	c47	\\xce007c032b24d6615bf714dc2c6a7f6b9620fc63a0be6901f1538753ecfbbb13	{"v":2,"account":"parent","seq":2,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c47","at":"2024-01-15T08:00:00","command":{"type":"subscribe","subscription":"support","plan":"basic","term":"1y"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"support","billing":"support","spec":{"plan":"basic","quantity":"1","category":"support"},"period":{"from":"2024-01-15T00:00:00","until":"2025-01-15T00:00:00","term":"1y","monthly":"90","months":"12","anchor":{"before":15},"quotas":{"check":1}},"expires_at":"2025-01-14T23:59:59+02:00","payment":{"list":"1080","charged":"1080.00","pay":"balance"}},"balance":"-1080.00"}
3	2024-01-15 06:00:00+00	2026-12-24 10:22:18+00	parent	support_shared	\N	c48	\\xc59b6410e3eb818e3c07f9272ccaff7517bb4ede00b95a80ff14bc0cfa7ae685	{"v":2,"account":"parent","seq":3,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c48","at":"2024-01-15T08:00:00","command":{"type":"share_support","member":"member"}},"event":{"type":"support_shared","member":"member"},"balance":"-1080.00"}
4	2024-01-21 06:00:00+00	2026-12-24 10:22:18+00	parent	addon_bought	support	c51	\\xb4d8df59b97fe9c0e7072d5656ac0b778d64164081bdd2e0f833a87d09219396	{"v":2,"account":"parent","seq":4,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c51","at":"2024-01-21T08:00:00","command":{"type":"buy_addon","subscription":"support","addon":"tickets"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"addon_bought","subscription":"support","addon":"tickets","count":1,"price":"250","units":10,"charged":"250.00"},"balance":"-1330.00"}
5	2024-01-21 06:00:00+00	2026-12-24 10:22:18+00	parent	quota_used	support	c52	\\x442b132da93ad588e4da700027d0637036e360ed424d84418b82d0d0e58f88d9	{"v":2,"account":"parent","seq":5,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c52","at":"2024-01-21T08:00:00","command":{"type":"use_quota","subscription":"support","quota":"check"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"quota_used","subscription":"support","quota":"check"},"balance":"-1330.00"}
6	2024-02-01 01:00:00+00	2026-12-24 10:22:18+00	parent	support_month_closed	\N	\N	\\xa48ae01e44a583641e84b72822a6cf3b29d826244dad5004b94b116de7fa835a	{"v":2,"account":"parent","seq":6,"at":"2024-02-01T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"support_month_closed","month":"2024-01-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}}],"parts":[{"account":"parent","seq":0,"spend":["0"]},{"account":"member","seq":3,"spend":["20033.75"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20033.75","tiers":["15300/31","1123311/2480"],"minimum":"90"}],"fee":"897.14","due":"897.14"}]},"balance":"-2227.14"}
7	2024-02-10 06:00:00+00	2026-12-24 10:22:18+00	parent	spend_recorded	\N	c53	\\x5dade94adeeab9e0119d879d97c1c2e97fd658529575be1f746dcfa10e8d8f04	{"v":2,"account":"parent","seq":7,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c53","at":"2024-02-10T08:00:00","command":{"type":"record_spend","amount":"500","date":"2024-01-30"},"before":1},"event":{"type":"spend_recorded","amount":"500.00","date":"2024-01-30","category":"cloud"},"balance":"-2227.14"}
8	2024-02-10 06:00:00+00	2026-12-24 10:22:18+00	parent	upgraded	support	c54	\\x43f5f533f3ec88c62b9fb990eae4fedb90e18dfc7d46928e3355cd20f38ffbd4	{"v":2,"account":"parent","seq":8,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c54","at":"2024-02-10T08:00:00","command":{"type":"upgrade","subscription":"support","plan":"plus"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"support","change":{"spec":{"plan":"plus","quantity":"1","category":"support"},"from":"2024-02-10T00:00:00","until":"2025-01-15T00:00:00","remaining":"10016/899","term":"1y","old_price":"90","new_price":"200","value_left":"901440/899"},"payment":{"list":"1101760/899","charged":"1225.53","pay":"balance"},"quotas":{"check":2}},"balance":"-3452.67"}
9	2024-02-14 06:00:00+00	2026-12-24 10:22:18+00	parent	support_unshared	\N	c55	\\xdddb9be2b6b69c558c9465032d37c729ec6174b405574a4a8f048fcae3362c36	{"v":2,"account":"parent","seq":9,"at":"2024-02-14T08:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c55","at":"2024-02-14T08:00:00","command":{"type":"unshare_support","member":"member"}},"event":{"type":"support_unshared","member":"member"},"balance":"-3452.67"}
4	2024-02-13 01:00:00+00	2026-12-24 10:22:18+00	member	renewal_failed	vm	\N	\\xc5b18775f76df2d39e0771c01181feacdcd2d57762e8f482db03bdb007afce15	{"v":2,"account":"member","seq":4,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
5	2024-02-13 01:00:00+00	2026-12-24 10:22:18+00	member	expiry_reminded	vm	\N	\\xc3798a23e80714ce37053ac7784286d97b6fbd1e914262099ae5d496a1f184e0	{"v":2,"account":"member","seq":5,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expiry_reminded","subscription":"vm","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
6	2024-02-14 01:00:00+00	2026-12-24 10:22:18+00	member	renewal_failed	vm	\N	\\xaee72000733fdd3577d64d73cdd136ec225aa38a453abb7601e9c3648b511f33	{"v":2,"account":"member","seq":6,"at":"2024-02-14T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
7	2024-02-15 01:00:00+00	2026-12-24 10:22:18+00	member	renewal_failed	vm	\N	\\x111a14180a2fb9efd908b108d6fba1b4f8e0307b73e5a710cacb0e7408fa7319	{"v":2,"account":"member","seq":7,"at":"2024-02-15T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
8	2024-02-16 01:00:00+00	2026-12-24 10:22:18+00	member	renewal_failed	vm	\N	\\x3cde4d1673c91eb8fedcbd15c416d431738840737125595bbdce50ac6762d8f3	{"v":2,"account":"member","seq":8,"at":"2024-02-16T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
9	2024-02-17 01:00:00+00	2026-12-24 10:22:18+00	member	renewal_failed	vm	\N	\\xf96d1bf55120ef99614f214a7da0978c46e550d0683420544e8841d99f5a2836	{"v":2,"account":"member","seq":9,"at":"2024-02-17T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
10	2024-02-18 01:00:00+00	2026-12-24 10:22:18+00	member	renewal_failed	vm	\N	\\xb41fa8cdb667dca7bbb48957b0559af074b74faa1c7f1837d5c146a81ef548d8	{"v":2,"account":"member","seq":10,"at":"2024-02-18T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
11	2024-02-19 01:00:00+00	2026-12-24 10:22:18+00	member	renewal_failed	vm	\N	\\xe6112b672cbf5f56825572eb93ecf30591ad9684a951403fb4f80abbca4d6a12	{"v":2,"account":"member","seq":11,"at":"2024-02-19T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00","tries_again":true},"balance":"0.00"}
12	2024-02-20 01:00:00+00	2026-12-24 10:22:18+00	member	renewal_failed	vm	\N	\\x3cf6c99b3515df1a78627826e926bf20e1defdb3c3361e1a642175c07fac7de1	{"v":2,"account":"member","seq":12,"at":"2024-02-20T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
13	2024-02-20 22:00:00+00	2026-12-24 10:22:18+00	member	expired	vm	\N	\\x2b3d2c1d61aceeac6684008452f0bf3660d90661c565c6545c658fe90ae7308f	{"v":2,"account":"member","seq":13,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"expired","subscription":"vm","deadlines":{"freeze_at":"2024-02-21T00:00:00+02:00","release_at":"2024-02-22T00:00:00+02:00"}},"balance":"0.00"}
14	2024-02-20 22:00:00+00	2026-12-24 10:22:18+00	member	frozen	vm	\N	\\x8f3156b225d920accadc9761c0da20602ffaca255b2626110f519ad39aa9f31c	{"v":2,"account":"member","seq":14,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"frozen","subscription":"vm"},"balance":"0.00"}
15	2024-02-21 22:00:00+00	2026-12-24 10:22:18+00	member	released	vm	\N	\\xfe5da79f190e6df1e20766c93b3562e1e24160f5ef9e50672416322d484409c3	{"v":2,"account":"member","seq":15,"at":"2024-02-22T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"event":{"type":"released","subscription":"vm"},"balance":"0.00"}
1	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	sandbox	account_opened	\N	c98	\\x7c9f3a10720741382038edb8857a033dc5655067cabfbc4ca8af0a307e184282	{"v":2,"account":"sandbox","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c98","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"hosting","clock":"manual","test":true}},"event":{"type":"account_opened","catalog":"hosting","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","test":true,"reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"0.00"}
10	2024-03-01 01:00:00+00	2026-12-24 10:22:18+00	parent	support_month_closed	\N	c56	\\xc81cfc70dae474992a16bb33cb3ce1ca4c32e8e7cc7477504058a4a64f4c6ebf	{"v":2,"account":"parent","seq":10,"at":"2024-03-01T03:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c56","at":"2024-03-01T03:00:00","command":{"type":"advance"},"totals":{"charged":"15.00","coupon_used":"0","refunded":"0"}},"event":{"type":"support_month_closed","month":"2024-02-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}}],"parts":[{"account":"parent","seq":7,"spend":["500","0","0"]},{"account":"member","seq":3,"spend":["20033.75","25.3125","14.0625"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20533.75","tiers":["15300/31","1160511/2480"],"minimum":"90"}],"fee":"912.14","due":"15.00"},{"month":"2024-02-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},"share":"9/29","spend":"25.3125","tiers":["2.53125"],"minimum":"90"},{"stretch":{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}},"share":"20/29","spend":"14.0625","tiers":[],"minimum":"200"}],"fee":"0.00","due":"0.00"}]},"balance":"-3467.67"}
1	2023-12-31 22:00:00+00	2026-12-24 10:22:18+00	live	account_opened	\N	c57	\\xb762b6e33faf507de0bf10e53917dc3615b88aa1ec484e0604e09c7479f5caeb	{"v":2,"account":"live","seq":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c57","at":"2024-01-01T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+02:00, M3.5.0+01:00 +03:00, M10.5.0+01:00 +02:00","places":2}},"balance":"0.00"}
2	2023-12-31 22:00:00+00	2026-12-24 10:22:18+00	live	went_live	\N	c58	\\x0573cf6b0ad183ab38cc26dd0a081e89d09c8adcfe84dc9877ab2af39cd55f1e	{"v":2,"account":"live","seq":2,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-24T12:22:18+02:00","by":"cli","rules":2,"catalog":2,"request":{"id":"c58","at":"2024-01-01T00:00:00","command":{"type":"go_live"}},"event":{"type":"went_live"},"balance":"0.00"}
2	2026-12-24 10:22:18+00	2026-12-24 10:22:18+00	older	reference_data_updated	\N	\N	\\xdf5cc779152e6a2860a44baa0887dbe8e3224dd918e9ca73df2711430097840e	{"v":2,"account":"older","seq":2,"at":"2026-12-24T03:22:18-07:00","recorded_at":"2026-12-24T02:22:18-08:00","by":"cli","rules":2,"catalog":2,"event":{"type":"reference_data_updated","reference_data":{"version":2,"zone_data":"2026f","offsets":"-08:00, 2025-03-09T10:00:00Z -07:00, 2025-11-02T09:00:00Z -08:00, 2026-03-08T10:00:00Z -07:00, 2026-11-01T09:00:00Z -07:00","places":2}},"balance":"0.00"}
1	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	guarded	account_opened	\N	c65	\\x71486ef9b1ebae33fbca622558217b69a4d5ab1cda740c9caa5a356dfada69d5	{"v":2,"account":"guarded","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c65","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"guarded","clock":"manual"}},"event":{"type":"account_opened","catalog":"guarded","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	guarded	topped_up	\N	c66	\\xbbd784314175021127741e90c2a8982876e3ccfccb15612aa0c3c29cc830f15d	{"v":2,"account":"guarded","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c66","at":"2024-03-01T00:00:00","command":{"type":"top_up","amount":"10"}},"event":{"type":"topped_up","amount":"10.00"},"balance":"10.00"}
3	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	guarded	subscribed	team	c67	\\x37667618dbb1fa01971e84c4166b10defd5f1468d47e98c4bff5f7517656d792	{"v":2,"account":"guarded","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c67","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"team","plan":"seat","term":"1m","quantity":"10","pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"team","billing":"prepaid","spec":{"plan":"seat","quantity":"10","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"100","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+00:00","payment":{"list":"100","charged":"100.00","pay":"external"}},"balance":"10.00"}
4	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	guarded	subscribed	late	c68	\\x002cd9f3bc7b9b328b69cad9c80055a02d54a515beb8c26e410d23ded23b5cc3	{"v":2,"account":"guarded","seq":4,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c68","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"late","plan":"pro","term":"1m","auto_renew":true,"pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"late","billing":"prepaid","spec":{"plan":"pro","quantity":"1","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"25","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+00:00","payment":{"list":"25","charged":"25.00","pay":"external"},"auto_renew":true},"balance":"10.00"}
5	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_set	team	c69	\\x099a2a1856a6c6961e4bc90a70cc6589f0ec01abde75c9fc4c4a7e26ca6c0046	{"v":2,"account":"guarded","seq":5,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c69","at":"2024-03-01T00:00:00","command":{"type":"set_renewal","subscription":"team","mode":"pay_per_use"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"renewal_set","subscription":"team","renewal":{"mode":"pay_per_use"}},"balance":"10.00"}
6	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	guarded	usage_started	meter	c70	\\xda13f6d89b3c9421ef6eae07e35a6b23e380ad4510ea072ce6ac47eed130c3fd	{"v":2,"account":"guarded","seq":6,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c70","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"meter","plan":"seat"},"status":"running"},"event":{"type":"usage_started","subscription":"meter","rate":{"spec":{"plan":"seat","quantity":"1","category":"cloud"},"hourly":"1"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"10.00"}
7	2024-03-01 01:00:00+00	2026-12-24 10:22:18+00	guarded	resized	meter	c71	\\x570f35f2861e33b4f1dc46c2a6554058196a85706f3d6dad4e3d08bfc9ff1c59	{"v":2,"account":"guarded","seq":7,"at":"2024-03-01T01:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c71","at":"2024-03-01T01:00:00","command":{"type":"resize","subscription":"meter","quantity":"0"},"status":"running"},"event":{"type":"resized","subscription":"meter","rate":{"spec":{"plan":"seat","quantity":"0","category":"cloud"},"hourly":"0"},"occurred_at":"2024-03-01T01:00:00+00:00"},"balance":"10.00"}
25	2024-04-02 09:00:00+00	2026-12-24 10:22:18+00	guarded	renewed	late	\N	\\x7da49ba7d9562fb2bcb6e53cda303f23a33e84a32aa75eed9dc786bbb3cd49d9	{"v":2,"account":"guarded","seq":25,"at":"2024-04-02T09:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewed","subscription":"late","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"25","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+00:00","payment":{"list":"25","charged":"25.00","pay":"balance"},"automatic":true},"balance":"84.00"}
8	2024-03-01 02:00:00+00	2026-12-24 10:22:18+00	guarded	usage_settled	meter	\N	\\xf2edc147341ce52fa8185d8924231a825943b2fc45281a51fdd399c79fca65bc	{"v":2,"account":"guarded","seq":8,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"usage_settled","subscription":"meter","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"seat","quantity":"1","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"9.00"}
9	2024-03-10 10:00:00+00	2026-12-24 10:22:18+00	guarded	expanded	team	c72	\\x6964f524f9fb6483ca2ede818f36d35fac29f53a4f39d2410ad3865a94048824	{"v":2,"account":"guarded","seq":9,"at":"2024-03-10T10:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c72","at":"2024-03-10T10:00:00","command":{"type":"expand","subscription":"team","quantity":"11","pay":"external"},"before":1,"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"expanded","subscription":"team","change":{"spec":{"plan":"seat","quantity":"11","category":"cloud"},"from":"2024-03-10T11:00:00","until":"2024-04-02T00:00:00","remaining":"903/1240","term":"1m","old_price":"200","new_price":"220","value_left":"13525/192","kept_price":"100"},"payment":{"list":"903/62","charged":"14.56","pay":"external"}},"balance":"9.00"}
10	2024-03-10 10:00:00+00	2026-12-24 10:22:18+00	guarded	upgraded	team	c73	\\x7354c8d4fcb20bc2b27d9cfdffaddf8fb32cca2c7d3b23711e8c9d8c4b2bf154	{"v":2,"account":"guarded","seq":10,"at":"2024-03-10T10:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"request":{"id":"c73","at":"2024-03-10T10:00:00","command":{"type":"upgrade","subscription":"team","plan":"pro","pay":"external"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"upgraded","subscription":"team","change":{"spec":{"plan":"pro","quantity":"11","category":"cloud"},"from":"2024-03-10T11:00:00","until":"2024-04-02T00:00:00","remaining":"903/1240","term":"1m","old_price":"120","new_price":"275","value_left":"85.00270833","ends_pay_per_use":true},"payment":{"list":"112.875","charged":"112.87","pay":"external"}},"balance":"9.00"}
11	2024-03-25 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\xa19baf0d0c54d8d1b88a6f47045c1359f87d48e5f109d78c1b3cfb8e140880e2	{"v":2,"account":"guarded","seq":11,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
12	2024-03-25 03:00:00+00	2026-12-24 10:22:18+00	guarded	expiry_reminded	late	\N	\\x1e737bab8f85a464ede40dfd4060bc28200bd3374be524d05602ee25d9c7c6df	{"v":2,"account":"guarded","seq":12,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expiry_reminded","subscription":"late","expires_at":"2024-04-01T23:59:59+00:00"},"balance":"9.00"}
13	2024-03-25 03:00:00+00	2026-12-24 10:22:18+00	guarded	expiry_reminded	team	\N	\\x584ccae891348a15e5901b5cc6b30b1fb0c2678132cd5e8733183955adfc70f6	{"v":2,"account":"guarded","seq":13,"at":"2024-03-25T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expiry_reminded","subscription":"team","expires_at":"2024-04-01T23:59:59+00:00"},"balance":"9.00"}
14	2024-03-26 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\x880469a1f2fbda59a2cc22bc0356818720a0bbab9a2c095d9ee94f2708a99178	{"v":2,"account":"guarded","seq":14,"at":"2024-03-26T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
15	2024-03-27 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\x2fb0164e6af4c33441985f8486e60e17692007bbb5186fa25ddd352cb35a5462	{"v":2,"account":"guarded","seq":15,"at":"2024-03-27T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
16	2024-03-28 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\xb4545a98ca517b7f310b2ad52c13a73538381e27f15cadb2436f2d807ea64c9b	{"v":2,"account":"guarded","seq":16,"at":"2024-03-28T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
17	2024-03-29 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\x460c136b670d80a82e3a51bc0f0b55afe0932b52d1dd3179ec6875957f6dd5bd	{"v":2,"account":"guarded","seq":17,"at":"2024-03-29T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
18	2024-03-30 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\x35982b8fc9c8e88785bcedf930bafd517da668e5dc6e25a6d8b4af3fbfa6c52c	{"v":2,"account":"guarded","seq":18,"at":"2024-03-30T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
19	2024-03-31 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\x390722e37a5193454e618b21d2ab539af0d3d0d08c7e59e7c94b289fff6aed04	{"v":2,"account":"guarded","seq":19,"at":"2024-03-31T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
20	2024-04-01 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\x81e57cf8032688a81c4712fd05e7af3fcb6bc033dc58c62d8383844308967ea5	{"v":2,"account":"guarded","seq":20,"at":"2024-04-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
21	2024-04-02 00:00:00+00	2026-12-24 10:22:18+00	guarded	expired	late	\N	\\xce04d943973160251a41794b6afa089601feb35d5e89c3cdd040a9e1927093f3	{"v":2,"account":"guarded","seq":21,"at":"2024-04-02T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expired","subscription":"late","deadlines":{"freeze_at":"2024-04-17T00:00:00+00:00","release_at":"2024-05-02T00:00:00+00:00"},"still_renews":true},"balance":"9.00"}
22	2024-04-02 00:00:00+00	2026-12-24 10:22:18+00	guarded	expired	team	\N	\\x3ea9be513f4aa9c10fcd9a0d23397f437cfeb5e93541a1232b0d5986aa3332e5	{"v":2,"account":"guarded","seq":22,"at":"2024-04-02T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"expired","subscription":"team","deadlines":{"freeze_at":"2024-04-17T00:00:00+00:00","release_at":"2024-05-02T00:00:00+00:00"}},"balance":"9.00"}
23	2024-04-02 03:00:00+00	2026-12-24 10:22:18+00	guarded	renewal_failed	late	\N	\\x86f24538ffe934a60d1303b3952d95ca33acc48e84b03b81537a15aa3fc92c22	{"v":2,"account":"guarded","seq":23,"at":"2024-04-02T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":3,"event":{"type":"renewal_failed","subscription":"late","reason":"insufficient_funds","expires_at":"2024-04-01T23:59:59+00:00","tries_again":true},"balance":"9.00"}
1	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	debtor	account_opened	\N	c93	\\xf082f68486b5c7042926192caea39115dbb745cc0920b4bb7ed80cb486af36cb	{"v":2,"account":"debtor","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c93","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"hosting","clock":"manual"}},"event":{"type":"account_opened","catalog":"hosting","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	debtor	usage_started	m	c94	\\xee15e6f1ee74b9068aa9df68b26085ed9f83b8486090a0ce6800740657423884	{"v":2,"account":"debtor","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c94","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"m","plan":"cpu"},"status":"running"},"event":{"type":"usage_started","subscription":"m","rate":{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"hourly":"1"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"0.00"}
3	2024-03-01 02:00:00+00	2026-12-24 10:22:18+00	debtor	usage_settled	m	\N	\\xe090802cce42e855be0f3c854cdad67fa7783cf7abacb49a28c9d4fb5e742cd1	{"v":2,"account":"debtor","seq":3,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"usage_settled","subscription":"m","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"-1.00"}
4	2024-03-01 02:00:00+00	2026-12-24 10:22:18+00	debtor	arrears_began	\N	\N	\\x1036c3d76d07103e9124254cee86289651a877a77c079b5f7bc3a31965c82b20	{"v":2,"account":"debtor","seq":4,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"arrears_began","deadlines":{"freeze_at":"2024-03-16T02:00:00+00:00","release_at":"2024-03-31T02:00:00+00:00"}},"balance":"-1.00"}
5	2024-03-01 02:00:00+00	2026-12-24 10:22:18+00	debtor	overdue	m	\N	\\x208995716fc6f6c39a6ffb9f1f06c1934912b70142e9da44017352789298d4cb	{"v":2,"account":"debtor","seq":5,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"overdue","subscription":"m"},"balance":"-1.00"}
6	2024-03-01 03:00:00+00	2026-12-24 10:22:18+00	debtor	usage_settled	m	\N	\\x2e00c0d39cc9a3d013890baf13a0e062e3c3cb037282714f5a59258c9eb8211e	{"v":2,"account":"debtor","seq":6,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"usage_settled","subscription":"m","until":"2024-03-01T02:00:00+00:00","settlement":{"records":[{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"from":"2024-03-01T01:00:00+00:00","until":"2024-03-01T02:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"-2.00"}
7	2024-03-01 03:00:00+00	2026-12-24 10:22:18+00	debtor	write_off_began	\N	c95	\\x40cddb89c0f5c6577a34e0f45c6278d8d955de28cbdb1206719750005d3e2f27	{"v":2,"account":"debtor","seq":7,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c95","at":"2024-03-01T03:00:00","command":{"type":"write_off","reason":"ticket 12"},"before":4,"after":4},"event":{"type":"write_off_began","reason":"ticket 12"},"balance":"-2.00"}
8	2024-03-01 03:00:00+00	2026-12-24 10:22:18+00	debtor	usage_stopped	m	\N	\\x1fe403297f22c3dae1b8bbe11bbf8d10271329cbb855d6d301ee690eaa0a12fd	{"v":2,"account":"debtor","seq":8,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"usage_stopped","subscription":"m","occurred_at":"2024-03-01T03:00:00+00:00"},"balance":"-2.00"}
9	2024-03-01 03:00:00+00	2026-12-24 10:22:18+00	debtor	usage_settled	m	\N	\\x2a5aeb534e7992311bdc39afe99b72db970838e03329017024b41b254af03048	{"v":2,"account":"debtor","seq":9,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"usage_settled","subscription":"m","until":"2024-03-01T03:00:00+00:00","settlement":{"records":[{"spec":{"plan":"cpu","quantity":"1","category":"cloud"},"from":"2024-03-01T02:00:00+00:00","until":"2024-03-01T03:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"-3.00"}
10	2024-03-01 03:00:00+00	2026-12-24 10:22:18+00	debtor	written_off	\N	\N	\\xf206c0a41d04666e7617bcb45a7dbb7b700fd6302d8c125288c47d376d1d669d	{"v":2,"account":"debtor","seq":10,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"written_off","amount":"3.00","reason":"ticket 12"},"balance":"0.00"}
11	2024-03-01 03:00:00+00	2026-12-24 10:22:18+00	debtor	arrears_ended	\N	\N	\\x8e5ed9141840cd35715ee0de2d938a7e3fca5646a826b07f77fc981e801c3506	{"v":2,"account":"debtor","seq":11,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"arrears_ended"},"balance":"0.00"}
12	2024-03-01 03:00:00+00	2026-12-24 10:22:18+00	debtor	account_closed	\N	c96	\\x0b6e7ff8dabc9f3bf12ca918bedaa2baa8c306836a638f4a40343fa4e0b00703	{"v":2,"account":"debtor","seq":12,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c96","at":"2024-03-01T03:00:00","command":{"type":"close_account","reason":"ticket 12"}},"event":{"type":"account_closed","reason":"ticket 12"},"balance":"0.00"}
1	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	mended	account_opened	\N	c76	\\x28fdb535ab14d635ee9234ddd77b1ec96d190e37f2743bf434765fea862e94e1	{"v":2,"account":"mended","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c76","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"hosting","clock":"manual","opening_balance":"50"}},"event":{"type":"account_opened","catalog":"hosting","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","opening_balance":"50.00","reference_data":{"version":1,"zone_data":"2026f","offsets":"+00:00","places":2}},"balance":"50.00"}
2	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	mended	subscription_imported	old	c77	\\xe9ef8713800ba67dc709ee921f05f4406dcccf1dd689bfc2719cb3dfd067898d	{"v":2,"account":"mended","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c77","at":"2024-03-01T00:00:00","command":{"type":"import_subscription","subscription":"old","plan":"m","term":"1m","expires":"2024-03-20","paid":"18","starts":"2024-02-21","renewal_day":20,"auto_renew":true,"price":"18"},"status":"running","expires_at":"2024-03-20T23:59:59+00:00"},"event":{"type":"subscription_imported","subscription":"old","billing":"prepaid","spec":{"plan":"m","quantity":"1","category":"cloud"},"period":{"from":"2024-02-21T00:00:00","until":"2024-03-21T00:00:00","term":"1m","monthly":"18","months":"1","anchor":{"through":20}},"expires_at":"2024-03-20T23:59:59+00:00","paid":"18.00","unearned":"12.41","status":"running","auto_renew":true,"price":"18"},"balance":"50.00"}
19	2024-03-09 00:00:00+00	2026-12-24 10:22:18+00	mended	plan_switched	new	\N	\\x4955fc82de3c1323c2320a999d86bd31dd9ee91f53ae344ad45c5de9b55c46bb	{"v":2,"account":"mended","seq":19,"at":"2024-03-09T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"plan_switched","subscription":"new","spec":{"plan":"m","quantity":"2","category":"cloud"}},"balance":"31.00"}
3	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	mended	subscription_imported	lapsed	c78	\\x4143d039a2d9b83339b49e58206eea1003d837773cc13b0894359ab1a94dd767	{"v":2,"account":"mended","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c78","at":"2024-03-01T00:00:00","command":{"type":"import_subscription","subscription":"lapsed","plan":"s","term":"1m","expires":"2024-02-25","paid":"0"},"status":"expired","expires_at":"2024-02-25T23:59:59+00:00"},"event":{"type":"subscription_imported","subscription":"lapsed","billing":"prepaid","spec":{"plan":"s","quantity":"1","category":"cloud"},"period":{"from":"2024-01-26T00:00:00","until":"2024-02-26T00:00:00","term":"1m","monthly":"10","months":"1","anchor":{"through":25}},"expires_at":"2024-02-25T23:59:59+00:00","paid":"0.00","unearned":"0.00","status":"expired","deadlines":{"freeze_at":"2024-03-12T00:00:00+00:00","release_at":"2024-03-27T00:00:00+00:00"}},"balance":"50.00"}
4	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	mended	subscribed	new	c79	\\x2d1ea30c6444c9e737cffd3c21c3324f90c0e62142994d1c4444523212110ced	{"v":2,"account":"mended","seq":4,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c79","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"new","plan":"s","term":"1m","trial":true},"status":"running","expires_at":"2024-03-08T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"new","billing":"prepaid","spec":{"plan":"s","quantity":"1","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-03-09T00:00:00","term":"1m","monthly":"10","months":"0","anchor":{"through":8}},"expires_at":"2024-03-08T23:59:59+00:00","payment":{"list":"0","charged":"0.00","pay":"balance"},"trial_of":"web"},"balance":"50.00"}
5	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	mended	discount_granted	\N	c80	\\x37904c963752681fbfe600e6ca3f221e433b92065bbb460b384f7457974d1c3e	{"v":2,"account":"mended","seq":5,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c80","at":"2024-03-01T00:00:00","command":{"type":"grant_discount","discount":"d","kind":"commercial","percent_off":"50","subscriptions":["new"],"max_orders":2}},"event":{"type":"discount_granted","discount":"d","offer":{"kind":"commercial","form":{"percent_off":"50"},"subscriptions":["new"],"max_orders":2,"from":"2024-03-01T00:00:00+00:00"}},"balance":"50.00"}
6	2024-03-01 00:00:00+00	2026-12-24 10:22:18+00	mended	coupon_granted	\N	c81	\\x2469783a7dc8c04960107fbf0cef93db57bc02b26644f40a17ec75f02643d90a	{"v":2,"account":"mended","seq":6,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c81","at":"2024-03-01T00:00:00","command":{"type":"grant_coupon","coupon":"c","amount":"5"}},"event":{"type":"coupon_granted","coupon":"c","amount":"5.00"},"balance":"50.00"}
7	2024-03-01 03:00:00+00	2026-12-24 10:22:18+00	mended	expiry_reminded	new	\N	\\x1afa0f99a7bb24471a55653efe97eb4ec30f8bf0a5f1bfdadeeaaa3e9e1b495e	{"v":2,"account":"mended","seq":7,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"expiry_reminded","subscription":"new","expires_at":"2024-03-08T23:59:59+00:00"},"balance":"50.00"}
8	2024-03-02 00:00:00+00	2026-12-24 10:22:18+00	mended	renewed	new	c82	\\xa3136c41db80e1135fbb216a4a98476644e1ebc77927e1c7a04ccd982698e488	{"v":2,"account":"mended","seq":8,"at":"2024-03-02T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c82","at":"2024-03-02T00:00:00","command":{"type":"renew","subscription":"new","term":"1m","plan":"m","quantity":"2"},"before":1,"status":"running","expires_at":"2024-04-08T23:59:59+00:00"},"event":{"type":"renewed","subscription":"new","period":{"from":"2024-03-09T00:00:00","until":"2024-04-09T00:00:00","term":"1m","monthly":"40","months":"1","anchor":{"through":8}},"expires_at":"2024-04-08T23:59:59+00:00","payment":{"list":"40","discount":{"id":"d","kind":"commercial","form":{"percent_off":"50"},"factor":"0.5","counted":true},"charged":"20.00","pay":"balance"},"spec":{"plan":"m","quantity":"2","category":"cloud"}},"balance":"30.00"}
9	2024-03-02 00:00:00+00	2026-12-24 10:22:18+00	mended	discount_ended	\N	c83	\\x86383ffab64233fe4963e674788f5b44f0d42bcd2442d9cb96f794e898571d7c	{"v":2,"account":"mended","seq":9,"at":"2024-03-02T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c83","at":"2024-03-02T00:00:00","command":{"type":"end_discount","discount":"d","reason":"ticket 12"}},"event":{"type":"discount_ended","discount":"d","reason":"ticket 12"},"balance":"30.00"}
10	2024-03-02 00:00:00+00	2026-12-24 10:22:18+00	mended	coupon_ended	\N	c84	\\x5d7910ad7d1f2aac7f0f2f22394c7cad9c50d072fb3a01cef0349c8b231b6a10	{"v":2,"account":"mended","seq":10,"at":"2024-03-02T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c84","at":"2024-03-02T00:00:00","command":{"type":"end_coupon","coupon":"c","reason":"ticket 12"}},"event":{"type":"coupon_ended","coupon":"c","reason":"ticket 12"},"balance":"30.00"}
11	2024-03-02 00:00:00+00	2026-12-24 10:22:18+00	mended	renewal_set	old	c85	\\x0edbf635af4ad01af33c4de7a3546c90c111acf028b67c764889e85659fa780f	{"v":2,"account":"mended","seq":11,"at":"2024-03-02T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c85","at":"2024-03-02T00:00:00","command":{"type":"set_renewal","subscription":"old","mode":"auto","plan":"s"},"status":"running","expires_at":"2024-03-20T23:59:59+00:00"},"event":{"type":"renewal_set","subscription":"old","renewal":{"mode":"auto"},"spec":{"plan":"s","quantity":"1","category":"cloud"}},"balance":"30.00"}
12	2024-03-03 00:00:00+00	2026-12-24 10:22:18+00	mended	extended	lapsed	c86	\\xab2aa5a00c94c6e802373e32348ae8e68310ae0bd13417752b12ac8597a31c33	{"v":2,"account":"mended","seq":12,"at":"2024-03-03T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c86","at":"2024-03-03T00:00:00","command":{"type":"extend","subscription":"lapsed","days":20,"reason":"ticket 12"},"status":"running","expires_at":"2024-03-16T23:59:59+00:00"},"event":{"type":"extended","subscription":"lapsed","days":20,"until":"2024-03-17T00:00:00","expires_at":"2024-03-16T23:59:59+00:00","reason":"ticket 12"},"balance":"30.00"}
13	2024-03-03 00:00:00+00	2026-12-24 10:22:18+00	mended	price_set	lapsed	c87	\\x92d4c87d9b555ee804b03d809dcf43a96a46e4670670587a8c9d3026e83712a9	{"v":2,"account":"mended","seq":13,"at":"2024-03-03T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c87","at":"2024-03-03T00:00:00","command":{"type":"set_price","subscription":"lapsed","term":"1m","price":"8","reason":"ticket 12"},"status":"running","expires_at":"2024-03-16T23:59:59+00:00"},"event":{"type":"price_set","subscription":"lapsed","term":"1m","price":"8","reason":"ticket 12"},"balance":"30.00"}
14	2024-03-04 00:00:00+00	2026-12-24 10:22:18+00	mended	credited	old	c88	\\x9c9ba98e6141394d47ed42fcc92fec98b6d1e2c69f8c0b0fbc8fb1fea574dd0c	{"v":2,"account":"mended","seq":14,"at":"2024-03-04T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c88","at":"2024-03-04T00:00:00","command":{"type":"credit","amount":"6","subscription":"old","reason":"ticket 12"},"status":"running","expires_at":"2024-03-20T23:59:59+00:00"},"event":{"type":"credited","amount":"6.00","subscription":"old","product":{"billing":"prepaid","spec":{"plan":"m","quantity":"1","category":"cloud"}},"reason":"ticket 12"},"balance":"36.00"}
20	2024-03-09 03:00:00+00	2026-12-24 10:22:18+00	mended	expiry_reminded	lapsed	\N	\\x94bd694226d1325a54dd6de6f95a1efa91b231bb0ebe111e67694475dd7f5eb6	{"v":2,"account":"mended","seq":20,"at":"2024-03-09T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"expiry_reminded","subscription":"lapsed","expires_at":"2024-03-16T23:59:59+00:00"},"balance":"31.00"}
15	2024-03-04 00:00:00+00	2026-12-24 10:22:18+00	mended	reversed	old	c89	\\x066e30ddcbbf41d6662799e5cb117890991b7e7ed027f69276cb01479a9c75f3	{"v":2,"account":"mended","seq":15,"at":"2024-03-04T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c89","at":"2024-03-04T00:00:00","command":{"type":"reverse","of":"c88","amount":"2","reason":"ticket 12"},"status":"running","expires_at":"2024-03-20T23:59:59+00:00"},"event":{"type":"reversed","original":{"seq":14,"command_id":"c88","kind":"credit","at":"2024-03-04T00:00:00+00:00","amount":"6.00","subscription":"old","product":{"billing":"prepaid","spec":{"plan":"m","quantity":"1","category":"cloud"}}},"amount":"2.00","subscription":"old","reason":"ticket 12"},"balance":"34.00"}
16	2024-03-04 00:00:00+00	2026-12-24 10:22:18+00	mended	charge_added	\N	c90	\\x4a122586307df21e16e6cb46e252dcd66c30ce1203fbba51564b65a434303347	{"v":2,"account":"mended","seq":16,"at":"2024-03-04T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c90","at":"2024-03-04T00:00:00","command":{"type":"add_charge","amount":"3","reason":"ticket 12"}},"event":{"type":"charge_added","amount":"3.00","reason":"ticket 12"},"balance":"31.00"}
17	2024-03-05 00:00:00+00	2026-12-24 10:22:18+00	mended	account_suspended	\N	c91	\\x42f46e3bd3a63e338fd8ba0ccdae5e6d6afe03a0cf9b4261ac1a2881e516e354	{"v":2,"account":"mended","seq":17,"at":"2024-03-05T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c91","at":"2024-03-05T00:00:00","command":{"type":"suspend_account","reason":"ticket 12"}},"event":{"type":"account_suspended","reason":"ticket 12"},"balance":"31.00"}
18	2024-03-06 00:00:00+00	2026-12-24 10:22:18+00	mended	account_unsuspended	\N	c92	\\xb78b3f3c58986401a5f7e9a7fd68f8b65342c8430121aa1cd0d9fbab82dfb54f	{"v":2,"account":"mended","seq":18,"at":"2024-03-06T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"request":{"id":"c92","at":"2024-03-06T00:00:00","command":{"type":"unsuspend_account","reason":"ticket 12"}},"event":{"type":"account_unsuspended","reason":"ticket 12"},"balance":"31.00"}
21	2024-03-13 03:00:00+00	2026-12-24 10:22:18+00	mended	renewed	old	\N	\\x391b9f9fb071874f76f882a77bdce9d8d05550bb845dc018c7947f558f355d97	{"v":2,"account":"mended","seq":21,"at":"2024-03-13T03:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"renewed","subscription":"old","period":{"from":"2024-03-21T00:00:00","until":"2024-04-21T00:00:00","term":"1m","monthly":"10","months":"1","anchor":{"through":20}},"expires_at":"2024-04-20T23:59:59+00:00","payment":{"list":"10","charged":"10.00","pay":"balance"},"automatic":true,"spec":{"plan":"s","quantity":"1","category":"cloud"}},"balance":"21.00"}
22	2024-03-17 00:00:00+00	2026-12-24 10:22:18+00	mended	expired	lapsed	\N	\\x97aa078dd3ad43146b4e6c30182787f7eec66ffc47194b13021dc3dc4c4ad607	{"v":2,"account":"mended","seq":22,"at":"2024-03-17T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"expired","subscription":"lapsed","deadlines":{"freeze_at":"2024-04-01T00:00:00+00:00","release_at":"2024-04-16T00:00:00+00:00"}},"balance":"21.00"}
23	2024-03-21 00:00:00+00	2026-12-24 10:22:18+00	mended	plan_switched	old	\N	\\x099be4fabbd20cf384fbe723ebcc4fbd4451d8fea7f4b713cf79a99549b1fe28	{"v":2,"account":"mended","seq":23,"at":"2024-03-21T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"plan_switched","subscription":"old","spec":{"plan":"s","quantity":"1","category":"cloud"}},"balance":"21.00"}
24	2024-04-01 00:00:00+00	2026-12-24 10:22:18+00	mended	frozen	lapsed	\N	\\x7106ba30f8a55eeed28b87f76cd35b54a62ec35a436da690f4ee53670b49dc13	{"v":2,"account":"mended","seq":24,"at":"2024-04-01T00:00:00+00:00","recorded_at":"2026-12-24T10:22:18+00:00","by":"cli","rules":2,"catalog":1,"event":{"type":"frozen","subscription":"lapsed"},"balance":"21.00"}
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
1	log	2026-12-24 10:22:17.65609+00	t	\\x03f0cb084e4dd08ba12128523dea9d044d028a26e445288981ce898d42f6c5420c7372b01533c38e0cee24ff305153dd	25322931
2	projections	2026-12-24 10:22:17.65609+00	t	\\xea4af3dddf79a38c111b6fa0da4a5e6c753f3b50075e839b4a2c7185184cee7f97412f3f2af884c05133b627db623d21	61682801
3	keys	2026-12-24 10:22:17.65609+00	t	\\xb7fa18a377398138233a832ca1d3025d6aef02cc74a75ea6b6868c48c8c3de151c084e2106356c8c5f3c6458423c5de3	19682448
4	notifications	2026-12-24 10:22:17.65609+00	t	\\xa71cd970d6a74f5776b2fbc60b8bbae3ba8d86d5a9051837714e63b13b3611740832b4d26612376dc194ab3c74157810	91674254
5	cost checks	2026-12-24 10:22:17.65609+00	t	\\xf4ddcc68327a66a671d73966e7d27bb7a020c8f555edc6a1cea7679ccce5fe647798e1a12b05644cb4bde371c2eb3a9b	15594103
6	sessions	2026-12-24 10:22:17.65609+00	t	\\xb95a6f4dbf3c0d42aac1bda3acce2b257b74f71612da20ce56b4bad17f61057c321a6865c4590f5a8709a9e9e70aa48a	19594855
7	guards	2026-12-24 10:22:17.65609+00	t	\\x8863958c7d426cee5739513f91d7b3def6b66729d3588b6ca509b254945e072746c9961d8928a6a70ba4b00c9c68525d	43532051
8	profiles and feed	2026-12-24 10:22:17.65609+00	t	\\x79e03d70e45d9ab9417e880971af7bfa128dd29e1fd1e83cb8f36181baa448dc43c5143e52b221c949572fc212fff1b9	56090147
9	test webhooks	2026-12-24 10:22:17.65609+00	t	\\x9677be6ed275b27950052cf1226c61baaeb1ef8e0bbdc0215fccfb977454bf3eec79bde65b943b2d22824d38af8dceb5	1084961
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


