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
-- Name: refuse_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_change() RETURNS trigger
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
-- Name: accounts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.accounts (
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
-- Name: api_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_keys (
    name text NOT NULL COLLATE pg_catalog."C",
    digest bytea NOT NULL,
    role text NOT NULL,
    account text COLLATE pg_catalog."C",
    created_at timestamp with time zone DEFAULT date_trunc('second'::text, now()) NOT NULL,
    revoked_at timestamp with time zone
);


--
-- Name: catalog_events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.catalog_events (
    name text NOT NULL COLLATE pg_catalog."C",
    version integer NOT NULL,
    hash bytea NOT NULL,
    payload text NOT NULL
);


--
-- Name: console_sessions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.console_sessions (
    digest bytea NOT NULL,
    key_digest bytea NOT NULL,
    is_link boolean NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: contacts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.contacts (
    account text NOT NULL COLLATE pg_catalog."C",
    budget text NOT NULL COLLATE pg_catalog."C",
    address text NOT NULL COLLATE pg_catalog."C"
);


--
-- Name: cost_checks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.cost_checks (
    seq bigint DEFAULT 0 NOT NULL,
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    rested_at timestamp with time zone DEFAULT now() NOT NULL,
    account text NOT NULL COLLATE pg_catalog."C",
    silenced text[] DEFAULT '{}'::text[] NOT NULL
);


--
-- Name: dead_letters; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.dead_letters (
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
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.events (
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
-- Name: items; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.items (
    account text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    state text NOT NULL
)
WITH (fillfactor='80');


--
-- Name: messages; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.messages (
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
-- Name: outbox; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.outbox (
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
-- Name: subledger_migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.subledger_migrations (
    version bigint NOT NULL,
    description text NOT NULL,
    installed_on timestamp with time zone DEFAULT now() NOT NULL,
    success boolean NOT NULL,
    checksum bytea NOT NULL,
    execution_time bigint NOT NULL
);


--
-- Name: subscriptions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.subscriptions (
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
-- Name: webhooks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.webhooks (
    id text NOT NULL COLLATE pg_catalog."C",
    url text NOT NULL,
    secret text NOT NULL,
    types text[],
    created_at timestamp with time zone NOT NULL
);


--
-- Data for Name: accounts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.accounts (seq, revision, expected, due_at, in_arrears, account, catalog, parent, clock, balance, hash, head) FROM stdin;
14	4273876590103723208	0	\N	f	late-stop	repriced	\N	manual	130.00	\\x05e52aa3422d5b61ecfa12d2883f2b045fdee325b75325fc0409ab21ff4cf7ad	{"catalog":"repriced","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","balance":"130.00","at":"2024-03-01T11:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"2"},"close":"2024-03-01","seq":5},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"-32"},"close":"2024-04-01","seq":14}]}}
15	4273876590103723208	0	2024-03-01 14:00:00+00	f	still-running	repriced	\N	manual	80.00	\\x52fc486c1303f90e7c7401d96f3eb417b71832b19b78dd00f551da376c8dfd34	{"catalog":"repriced","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","balance":"80.00","at":"2024-03-01T13:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"2"},"close":"2024-03-01","seq":5},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"18"},"close":"2024-04-01","seq":15}]},"timers":1,"running_meters":1}
5	4273876590103723209	0	2024-04-23 03:00:00+00	f	relabelled	seats	\N	manual	862.50	\\x09c98e32d5a78f17ce63b37c69cf2eb6205b4bd1b663cc6029838bafd59a293f	{"catalog":"seats","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","balance":"862.50","at":"2024-04-15T23:30:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-31","last":"2024-04-30"},"per_day":"100/31"},"close":"2024-04-01","seq":3},{"spread":{"days":{"first":"2024-04-16","last":"2024-04-30"},"per_day":"2.5"},"close":"2024-05-01","seq":5}]},"timers":1}
4	4273876590103723209	0	2024-04-16 00:00:00+00	f	unpaid	seats	\N	manual	900.00	\\x149176af128a2b99a7144c6ee6ae72a247e28c183ade855aca3988010cf55589	{"catalog":"seats","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","balance":"900.00","at":"2024-04-15T23:30:00+00:00","unpaid_orders":[{"order":"o","subscription":"s","lapses_at":"2024-04-16T00:00:00+00:00"}],"spend":{"entries":[{"spread":{"days":{"first":"2024-03-31","last":"2024-04-30"},"per_day":"100/31"},"close":"2024-04-01","seq":3}]},"timers":1}
3	4273876590103723210	0	2131-08-25 03:00:00+00	f	cancelled	scheduled	\N	manual	89.00	\\x459d053da278b8fc9778cbdbdf22188e676966d30ff1e823218ed23bb616fc0c	{"catalog":"scheduled","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","balance":"89.00","at":"2131-08-01T00:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2131-08-01","last":"2131-09-01"},"per_day":"0.34375"},"close":"2131-08-01","seq":3}]},"timers":1}
6	4273876590103723211	0	2098-12-03 09:00:00+00	f	pacific	pacific	\N	manual	85.02	\\xf64657b701145846674321ec1f8d800fdc0bbd055dab50b7b5fb5a0b9575a2c6	{"catalog":"pacific","currency":"CAD","zone":"America/Vancouver","clock":"manual","credit_limit":"0.00","balance":"85.02","at":"2098-12-02T01:00:00-08:00","spend":{"entries":[{"spread":{"days":{"first":"2098-11-20","last":"2098-12-20"},"per_day":"10/31"},"close":"2098-12-01","seq":3},{"spread":{"days":{"first":"2098-11-30","last":"2098-11-30"},"per_day":"2.496"},"close":"2098-12-01","seq":5},{"spread":{"days":{"first":"2098-12-01","last":"2098-12-01"},"per_day":"2.496"},"close":"2099-01-01","seq":6}]},"timers":2,"running_meters":1}
2	4273876590103723211	0	\N	f	pacific-live	pacific	\N	real	100.00	\\xd61675b621c0218e7a16f25fa34f572f0272ded6151a8267a526ba9b0e1de2cb	{"catalog":"pacific","currency":"CAD","zone":"America/Vancouver","clock":"real","credit_limit":"0.00","balance":"100.00","at":"2022-07-01T00:30:00-07:00"}
8	4273876590103723213	0	2024-03-01 06:00:00+00	t	debtor	unbounded	\N	manual	-760.00	\\x416732050e6b7c33e35b1063b542956b9a18a9b36257f9ed6e06fb55a825ab78	{"catalog":"unbounded","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","balance":"-760.00","at":"2024-03-01T05:00:00+00:00","arrears":{"freeze_at":"2024-03-16T02:00:00+00:00","release_at":"2024-03-31T02:00:00+00:00"},"spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"380"},"close":"2024-03-01","seq":6},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"380"},"close":"2024-04-01","seq":8}]},"timers":1,"held_meters":1}
7	4273876590103723213	0	2024-03-01 04:00:00+00	f	tiny	unbounded	\N	manual	0.00	\\xcb2fc1d617497502615865c9869da108bac2c1fa6ce71d8726b58766eb39e42b	{"catalog":"unbounded","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","balance":"0.00","at":"2024-03-01T03:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-04-01"},"per_day":"0.00021875"},"close":"2024-03-01","seq":2},{"spread":{"days":{"first":"2024-03-02","last":"2024-04-01"},"per_day":"6517/14415000"},"close":"2024-03-01","seq":4},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"0.019"},"close":"2024-03-01","seq":7}]},"timers":2,"running_meters":1}
9	4273876590103723212	0	2024-03-01 08:00:00+00	f	unlisted	unlisted	\N	manual	92.00	\\x9d5529991e6f6345edd3f222dfa7e0c1dc849d2a22516b5e7d287902b78ab11b	{"catalog":"unlisted","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00","balance":"92.00","at":"2024-03-01T07:00:00+00:00","spend":{"entries":[{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"2"},"close":"2024-03-01","seq":5},{"spread":{"days":{"first":"2024-03-01","last":"2024-03-01"},"per_day":"6"},"close":"2024-04-01","seq":9}]},"timers":1,"running_meters":1}
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (name, digest, role, account, created_at, revoked_at) FROM stdin;
\.


--
-- Data for Name: catalog_events; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.catalog_events (name, version, hash, payload) FROM stdin;
repriced	1	\\x4edee1d610b674f6b76a7292687518e66010da28206a273fdfaf5308d1d2ba0d	{"v":1,"version":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","id":"c1","sent_at":"2024-03-01T00:00:00","catalog":{"name":"repriced","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"gpu":{"hourly":"1"}}}}
repriced	2	\\x82ecbada620c267a8ee9009a66b3f0ab15adb983cffe4426f6c77556ab506a37	{"v":1,"version":2,"at":"2024-02-29T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","id":"c10","sent_at":"2024-02-29T00:00:00","catalog":{"name":"repriced","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"gpu":{"hourly":"5"}}}}
seats	1	\\x715631449b765591b8a7f08a0026e103ae31841543950bbbaa08666f2b6632a8	{"v":1,"version":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","id":"c13","sent_at":"2024-03-01T00:00:00","catalog":{"name":"seats","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"10"}}}}}
seats	2	\\xfa8bf885802938290f8e683bb0ba879f3fa9083d992b313d128af7d4506232f7	{"v":1,"version":2,"at":"2024-04-05T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","id":"c14","sent_at":"2024-04-05T00:00:00","catalog":{"name":"seats","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"pro":{"family":"f","prepaid":{"1m":"25"}},"seat":{"family":"f","prepaid":{"1m":"20"}}}}}
scheduled	1	\\xa969d5fcec4e1c46a82d4609249b37eca469eed1c3027f3e0a669ac149d4a2c8	{"v":1,"version":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","id":"c24","sent_at":"2024-03-01T00:00:00","catalog":{"name":"scheduled","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"10"}}}}}
scheduled	2	\\x279ce9aaa9b8cb050d33726ba61b95e5e590a63d6f697fb9c1a2c4ec1a9fca1f	{"v":1,"version":2,"at":"2131-07-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","id":"c25","sent_at":"2131-07-01T00:00:00","catalog":{"name":"scheduled","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"15"}}}}}
scheduled	3	\\xca1d764feeda3fcabc276c50d499ed2f6ac5d73204d2d6ae84cdd543bfa8373f	{"v":1,"version":3,"at":"2131-05-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","id":"c26","sent_at":"2131-05-01T00:00:00","catalog":{"name":"scheduled","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"11"}}}}}
pacific	1	\\xe78469efb8905fb9e0e9e10aaa7a7ddea4d7714734fee339f161ebabda1638f2	{"v":1,"version":1,"at":"2024-03-01T00:00:00-08:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","id":"c30","sent_at":"2024-03-01T00:00:00","catalog":{"name":"pacific","currency":"CAD","zone":"America/Vancouver","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"box":{"prepaid":{"1m":"10"}},"daily":{"hourly":"0.104","settle":"day"}}}}
unlisted	1	\\x4596e97694f95d288fd4a6ff7e7fc5001e783efc16049a854b5a202ef18f0a82	{"v":1,"version":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","id":"c38","sent_at":"2024-03-01T00:00:00","catalog":{"name":"unlisted","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"gpu":{"prepaid":{"1m":"500"},"hourly":"1"}}}}
unlisted	2	\\x893fc5fb95f417963f5d3e08dedd88173db19e0075ca872e62b9f38ecb0db05f	{"v":1,"version":2,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","id":"c39","sent_at":"2024-03-01T02:00:00","catalog":{"name":"unlisted","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"gpu":{"prepaid":{"1m":"500"},"hourly":"2"}}}}
unlisted	3	\\x90419b8397bab6bff5aaab046dafc56b5f628e5e10df803d302a5239f4dc8b35	{"v":1,"version":3,"at":"2024-03-01T04:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","id":"c40","sent_at":"2024-03-01T04:00:00","catalog":{"name":"unlisted","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"gpu":{"prepaid":{"1m":"500"}}}}}
unbounded	1	\\xa7e18b8011498a55fedcfbaee05726c8240659558fe24c178a03e274c8f98aa1	{"v":1,"version":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","id":"c45","sent_at":"2024-03-01T00:00:00","catalog":{"name":"unbounded","currency":"USD","zone":"UTC","policy":{"grace_days":15,"retention_days":15,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"drop","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72},"plans":{"disk":{"prepaid":{"1m":"0.35"}},"gpu":{"hourly":"0.19"}}}}
\.


--
-- Data for Name: console_sessions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.console_sessions (digest, key_digest, is_link, expires_at) FROM stdin;
\.


--
-- Data for Name: contacts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.contacts (account, budget, address) FROM stdin;
\.


--
-- Data for Name: cost_checks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.cost_checks (seq, due_at, rested_at, account, silenced) FROM stdin;
\.


--
-- Data for Name: dead_letters; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.dead_letters (seq, failed_at, attempts, is_queued, account, channel, recipient, stream, id, kind, error) FROM stdin;
\.


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.events (seq, at, recorded_at, account, kind, subscription, command_id, hash, payload) FROM stdin;
1	2024-03-01 00:00:00+00	2026-12-24 09:46:08+00	late-stop	account_opened	\N	c2	\\xa031ba934670f7a570a0ecf611aea8ae86a11acb6a6ca5dce46173ed197bd500	{"v":1,"account":"late-stop","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c2","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"repriced","clock":"manual"}},"event":{"type":"account_opened","catalog":"repriced","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 09:46:08+00	late-stop	topped_up	\N	c3	\\x6b48f0bb647d36e54f8f9716c38eb781d835ec971c4ab4946c4ee8b0d041529a	{"v":1,"account":"late-stop","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c3","at":"2024-03-01T00:00:00","command":{"type":"top_up","amount":"100"}},"event":{"type":"topped_up","amount":"100.00"},"balance":"100.00"}
3	2024-03-01 00:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_started	s	c4	\\xddca04287ededb6ce09afb4d84a7b2a6af040dc170a9d9a9ec9deef24ea281fb	{"v":1,"account":"late-stop","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c4","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"s","plan":"gpu"},"status":"running"},"event":{"type":"usage_started","subscription":"s","rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"100.00"}
4	2024-03-01 02:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\x0783d08e029630a5e8ba1d86d82e393c38ca91a9826e8fb1e9c199e335252285	{"v":1,"account":"late-stop","seq":4,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"99.00"}
5	2024-03-01 03:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\x56508e834f4ca2e8f9684b9bc89223d6e39434d11f066805fce8960881cb760c	{"v":1,"account":"late-stop","seq":5,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T02:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T01:00:00+00:00","until":"2024-03-01T02:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"98.00"}
6	2024-03-01 04:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\x89f29d4f2b9d668fbe489de0500c64bda5e28d802ae3a1f580966a89c0ab54e8	{"v":1,"account":"late-stop","seq":6,"at":"2024-03-01T04:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T03:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T02:00:00+00:00","until":"2024-03-01T03:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"97.00"}
7	2024-03-01 05:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\xdb5a1cc2f633f8119514dcef93629201b6812a7286b9245fced4346c13edaba8	{"v":1,"account":"late-stop","seq":7,"at":"2024-03-01T05:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T04:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T03:00:00+00:00","until":"2024-03-01T04:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"96.00"}
8	2024-03-01 06:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\xdb702cab64744714a156208b183d8eaa80e27f212a794c860717cba1073676a1	{"v":1,"account":"late-stop","seq":8,"at":"2024-03-01T06:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T05:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T04:00:00+00:00","until":"2024-03-01T05:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"95.00"}
9	2024-03-01 07:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\x64b7b04228c208ae094c648a74fbcca7b3909440e9702bf234e4f212f0d28944	{"v":1,"account":"late-stop","seq":9,"at":"2024-03-01T07:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T06:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T05:00:00+00:00","until":"2024-03-01T06:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"94.00"}
10	2024-03-01 08:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\xcecacb775789458168bf506ce40e04ddbde7292358016a47182c50fb63df14fd	{"v":1,"account":"late-stop","seq":10,"at":"2024-03-01T08:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T07:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T06:00:00+00:00","until":"2024-03-01T07:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"93.00"}
11	2024-03-01 09:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\xb30a47314dde1507039581658b30b549d9cbca6215eb0dc2b33b10e2eb48a384	{"v":1,"account":"late-stop","seq":11,"at":"2024-03-01T09:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T08:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T07:00:00+00:00","until":"2024-03-01T08:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"92.00"}
12	2024-03-01 10:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	\N	\\xaa3e2501a57a437a777bfd279d7df0705091cd0df43b1c4cf18fe536b8b971d3	{"v":1,"account":"late-stop","seq":12,"at":"2024-03-01T10:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T09:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T08:00:00+00:00","until":"2024-03-01T09:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"91.00"}
13	2024-03-01 11:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_settled	s	c5	\\x57f4ecb1390b7cd2b1335df7f79f5bb1573331833b76ffb68d38e8b4c62452c5	{"v":1,"account":"late-stop","seq":13,"at":"2024-03-01T11:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c5","at":"2024-03-01T11:00:00","command":{"type":"advance"},"before":9,"totals":{"charged":"10.00","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T10:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T09:00:00+00:00","until":"2024-03-01T10:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"90.00"}
1	2024-03-01 00:00:00+00	2026-12-24 09:46:08+00	still-running	account_opened	\N	c6	\\xb2c3df8a817046cab2f1d11cf48c427550b72d73143dd112d5ac46d358cf57f0	{"v":1,"account":"still-running","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c6","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"repriced","clock":"manual"}},"event":{"type":"account_opened","catalog":"repriced","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 09:46:08+00	still-running	topped_up	\N	c7	\\x0e3528785842e984dd49c56e5a1e1c52e6ec2cb827281527d74dcdb79418ce27	{"v":1,"account":"still-running","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c7","at":"2024-03-01T00:00:00","command":{"type":"top_up","amount":"100"}},"event":{"type":"topped_up","amount":"100.00"},"balance":"100.00"}
3	2024-03-01 00:00:00+00	2026-12-24 09:46:08+00	still-running	usage_started	s	c8	\\xf49d54aedacac9453228cecfe00e0bbd8a91910980e5d05acd7a6026bcee14d1	{"v":1,"account":"still-running","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c8","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"s","plan":"gpu"},"status":"running"},"event":{"type":"usage_started","subscription":"s","rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"100.00"}
4	2024-03-01 02:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\x06ba0ae35ef5c77e67dca21b76887665adba16323495f3775d0234d29bb3647b	{"v":1,"account":"still-running","seq":4,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"99.00"}
5	2024-03-01 03:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\xbcee41cc4fd0d9d7766f7a504d125f2b4ce337887d74f6c89283d91347c2abc0	{"v":1,"account":"still-running","seq":5,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T02:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T01:00:00+00:00","until":"2024-03-01T02:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"98.00"}
6	2024-03-01 04:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\xfc0e3c9c6501549d2ec7304ca24c58bdbaf416b7b6833591cdd550facfc1e8b2	{"v":1,"account":"still-running","seq":6,"at":"2024-03-01T04:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T03:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T02:00:00+00:00","until":"2024-03-01T03:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"97.00"}
7	2024-03-01 05:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\xc3abf58dafcd28cafe19f2a73aecca28389738726d9aef6497446846fa025202	{"v":1,"account":"still-running","seq":7,"at":"2024-03-01T05:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T04:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T03:00:00+00:00","until":"2024-03-01T04:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"96.00"}
8	2024-03-01 06:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\x2ec1a48d804463fb523196f976079dab3e62d34f6157f3ea3c1f580c3380a8c8	{"v":1,"account":"still-running","seq":8,"at":"2024-03-01T06:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T05:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T04:00:00+00:00","until":"2024-03-01T05:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"95.00"}
9	2024-03-01 07:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\x26eb72f489e049d85a7856728bb919189001f50c610a2f7e7fd7643b86ca9c95	{"v":1,"account":"still-running","seq":9,"at":"2024-03-01T07:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T06:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T05:00:00+00:00","until":"2024-03-01T06:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"94.00"}
10	2024-03-01 08:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\xfc72d5e81e684575c74dbb090088c411f8474887a6eb1c119ba7f08bb0a16751	{"v":1,"account":"still-running","seq":10,"at":"2024-03-01T08:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T07:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T06:00:00+00:00","until":"2024-03-01T07:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"93.00"}
11	2024-03-01 09:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\x0765a91b89905094ea7ba26a1cc66627ee9e7e823a3887800fac88165eecb5b3	{"v":1,"account":"still-running","seq":11,"at":"2024-03-01T09:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T08:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T07:00:00+00:00","until":"2024-03-01T08:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"92.00"}
12	2024-03-01 10:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\xc1996806a1b7bfc860615cd65a16422f3d6afe0f7d4e23b597df92319232cef0	{"v":1,"account":"still-running","seq":12,"at":"2024-03-01T10:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T09:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T08:00:00+00:00","until":"2024-03-01T09:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"91.00"}
2	2131-08-01 00:00:00+00	2026-12-24 09:46:09+00	cancelled	topped_up	\N	c28	\\x9db8b86c7bc7240898500b23b5376aec7c23780f607d1590776524e268cacd0b	{"v":1,"account":"cancelled","seq":2,"at":"2131-08-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"request":{"id":"c28","at":"2131-08-01T00:00:00","command":{"type":"top_up","amount":"100"}},"event":{"type":"topped_up","amount":"100.00"},"balance":"100.00"}
13	2024-03-01 11:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	c9	\\x390e2c27955963df9f624bd74b41c42a2262b329c87183137ca9618a80e092e8	{"v":1,"account":"still-running","seq":13,"at":"2024-03-01T11:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c9","at":"2024-03-01T11:00:00","command":{"type":"advance"},"before":9,"totals":{"charged":"10.00","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T10:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T09:00:00+00:00","until":"2024-03-01T10:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"90.00"}
14	2024-03-01 11:00:00+00	2026-12-24 09:46:08+00	late-stop	usage_stopped	s	c11	\\x05e52aa3422d5b61ecfa12d2883f2b045fdee325b75325fc0409ab21ff4cf7ad	{"v":1,"account":"late-stop","seq":14,"at":"2024-03-01T11:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c11","at":"2024-03-01T11:00:00","command":{"type":"stop_usage","subscription":"s","occurred_at":"2024-03-01T02:00:00"},"status":"released"},"event":{"type":"usage_stopped","subscription":"s","occurred_at":"2024-03-01T02:00:00+00:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T02:00:00+00:00","until":"2024-03-01T10:00:00+00:00","seconds":-28800,"hourly":"5","list":"-40.00000000","discount":"0.00000000","truncated":"0.00000000","due":"-40.00"}]}},"balance":"130.00"}
14	2024-03-01 12:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	\N	\\xd1bdebe9ec04a2ee6c8abcb9ec13d20508663d8b0fd55ed89a1a16b091ff20ee	{"v":1,"account":"still-running","seq":14,"at":"2024-03-01T12:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T11:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T10:00:00+00:00","until":"2024-03-01T11:00:00+00:00","seconds":3600,"hourly":"5","list":"5.00000000","discount":"0.00000000","truncated":"0.00000000","due":"5.00"}]}},"balance":"85.00"}
15	2024-03-01 13:00:00+00	2026-12-24 09:46:08+00	still-running	usage_settled	s	c12	\\x52fc486c1303f90e7c7401d96f3eb417b71832b19b78dd00f551da376c8dfd34	{"v":1,"account":"still-running","seq":15,"at":"2024-03-01T13:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c12","at":"2024-03-01T13:00:00","command":{"type":"advance"},"before":1,"totals":{"charged":"10.00","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T12:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T11:00:00+00:00","until":"2024-03-01T12:00:00+00:00","seconds":3600,"hourly":"5","list":"5.00000000","discount":"0.00000000","truncated":"0.00000000","due":"5.00"}]}},"balance":"80.00"}
1	2024-03-31 00:00:00+00	2026-12-24 09:46:08+00	relabelled	account_opened	\N	c15	\\x5e1db85242059575055476e2c55ac4dd8e55f9f070eea7090d027b135e22ec59	{"v":1,"account":"relabelled","seq":1,"at":"2024-03-31T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c15","at":"2024-03-31T00:00:00","command":{"type":"open_account","catalog":"seats","clock":"manual"}},"event":{"type":"account_opened","catalog":"seats","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-31 00:00:00+00	2026-12-24 09:46:08+00	relabelled	topped_up	\N	c16	\\xdc2aa1c30930b40c1d4a4104e298c67df0c07d5781221feb059a18bda7cdb0ac	{"v":1,"account":"relabelled","seq":2,"at":"2024-03-31T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c16","at":"2024-03-31T00:00:00","command":{"type":"top_up","amount":"1000"}},"event":{"type":"topped_up","amount":"1000.00"},"balance":"1000.00"}
3	2024-03-31 00:00:00+00	2026-12-24 09:46:08+00	relabelled	subscribed	s	c17	\\x6ca113c8939653ffcdfffed6b3bb9fb8a676c183a4a9be8d21aefbf62f4cf9ae	{"v":1,"account":"relabelled","seq":3,"at":"2024-03-31T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c17","at":"2024-03-31T00:00:00","command":{"type":"subscribe","subscription":"s","plan":"seat","term":"1m","quantity":"10"},"status":"running","expires_at":"2024-04-30T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"s","billing":"prepaid","spec":{"plan":"seat","quantity":"10","category":"cloud"},"period":{"from":"2024-03-31T00:00:00","until":"2024-05-01T00:00:00","term":"1m","monthly":"100","months":"1","anchor":{"through":31}},"expires_at":"2024-04-30T23:59:59+00:00","payment":{"list":"100","charged":"100.00","pay":"balance"}},"balance":"900.00"}
4	2024-04-15 23:30:00+00	2026-12-24 09:46:08+00	relabelled	expanded	s	c21	\\xd13a1ab00a8ceeced0eebfb8fc6365fc455e49bc7b5b1b99f4f4480ab23a6f3f	{"v":1,"account":"relabelled","seq":4,"at":"2024-04-15T23:30:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c21","at":"2024-04-15T23:30:00","command":{"type":"expand","subscription":"s","quantity":"11"},"status":"running","expires_at":"2024-04-30T23:59:59+00:00"},"event":{"type":"expanded","subscription":"s","change":{"spec":{"plan":"seat","quantity":"11","category":"cloud"},"from":"2024-04-16T00:00:00","until":"2024-05-01T00:00:00","remaining":"0.5","term":"1m","old_price":"200","new_price":"220","value_left":"1500/31"},"payment":{"list":"10","charged":"10.00","pay":"balance"}},"balance":"890.00"}
5	2024-04-15 23:30:00+00	2026-12-24 09:46:08+00	relabelled	upgraded	s	c22	\\x09c98e32d5a78f17ce63b37c69cf2eb6205b4bd1b663cc6029838bafd59a293f	{"v":1,"account":"relabelled","seq":5,"at":"2024-04-15T23:30:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c22","at":"2024-04-15T23:30:00","command":{"type":"upgrade","subscription":"s","plan":"pro"},"status":"running","expires_at":"2024-04-30T23:59:59+00:00"},"event":{"type":"upgraded","subscription":"s","change":{"spec":{"plan":"pro","quantity":"11","category":"cloud"},"from":"2024-04-16T00:00:00","until":"2024-05-01T00:00:00","remaining":"0.5","term":"1m","old_price":"220","new_price":"275","value_left":"58.38709677"},"payment":{"list":"27.5","charged":"27.50","pay":"balance"}},"balance":"862.50"}
1	2024-03-31 00:00:00+00	2026-12-24 09:46:08+00	unpaid	account_opened	\N	c18	\\x07ac31504a0abcd3a93f81f6421c9db7ab1acd5385afbffab3e67496cd7880e4	{"v":1,"account":"unpaid","seq":1,"at":"2024-03-31T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c18","at":"2024-03-31T00:00:00","command":{"type":"open_account","catalog":"seats","clock":"manual"}},"event":{"type":"account_opened","catalog":"seats","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-31 00:00:00+00	2026-12-24 09:46:08+00	unpaid	topped_up	\N	c19	\\x8713b70725c5c022715d700ea1245e1259e8ead56c0d5dede2fd00eefdc925f5	{"v":1,"account":"unpaid","seq":2,"at":"2024-03-31T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c19","at":"2024-03-31T00:00:00","command":{"type":"top_up","amount":"1000"}},"event":{"type":"topped_up","amount":"1000.00"},"balance":"1000.00"}
1	2131-08-01 00:00:00+00	2026-12-24 09:46:09+00	cancelled	account_opened	\N	c27	\\x8b1ddf4c60496b2f010faefc3333894e1e2013c6b169c70bad6219454ee4508f	{"v":1,"account":"cancelled","seq":1,"at":"2131-08-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"request":{"id":"c27","at":"2131-08-01T00:00:00","command":{"type":"open_account","catalog":"scheduled","clock":"manual"}},"event":{"type":"account_opened","catalog":"scheduled","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
3	2024-03-31 00:00:00+00	2026-12-24 09:46:08+00	unpaid	subscribed	s	c20	\\x957f41aecc5b93976e68c05e969caf45c9e18da776934af2f9113e1e2494cd4a	{"v":1,"account":"unpaid","seq":3,"at":"2024-03-31T00:00:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c20","at":"2024-03-31T00:00:00","command":{"type":"subscribe","subscription":"s","plan":"seat","term":"1m","quantity":"10"},"status":"running","expires_at":"2024-04-30T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"s","billing":"prepaid","spec":{"plan":"seat","quantity":"10","category":"cloud"},"period":{"from":"2024-03-31T00:00:00","until":"2024-05-01T00:00:00","term":"1m","monthly":"100","months":"1","anchor":{"through":31}},"expires_at":"2024-04-30T23:59:59+00:00","payment":{"list":"100","charged":"100.00","pay":"balance"}},"balance":"900.00"}
4	2024-04-15 23:30:00+00	2026-12-24 09:46:08+00	unpaid	order_placed	s	c23	\\x149176af128a2b99a7144c6ee6ae72a247e28c183ade855aca3988010cf55589	{"v":1,"account":"unpaid","seq":4,"at":"2024-04-15T23:30:00+00:00","recorded_at":"2026-12-24T09:46:08+00:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c23","at":"2024-04-15T23:30:00","command":{"type":"expand","subscription":"s","quantity":"11","pay":"later","order":"o"},"status":"running","expires_at":"2024-04-30T23:59:59+00:00"},"event":{"type":"order_placed","order":"o","subscription":"s","lapses_at":"2024-04-16T00:00:00+00:00","when_paid":{"type":"expanded","subscription":"s","change":{"spec":{"plan":"seat","quantity":"11","category":"cloud"},"from":"2024-04-16T00:00:00","until":"2024-05-01T00:00:00","remaining":"0.5","term":"1m","old_price":"200","new_price":"220","value_left":"1500/31"},"payment":{"list":"10","charged":"10.00","pay":"later","order":"o"}}},"balance":"900.00"}
1	2098-11-20 08:00:00+00	2026-12-24 09:46:09+00	pacific	account_opened	\N	c31	\\x070b934518e251cdf060d27255f61622226eab546c32fee7434c492d79ef92c7	{"v":1,"account":"pacific","seq":1,"at":"2098-11-20T00:00:00-08:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c31","at":"2098-11-20T00:00:00","command":{"type":"open_account","catalog":"pacific","clock":"manual"}},"event":{"type":"account_opened","catalog":"pacific","currency":"CAD","zone":"America/Vancouver","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2098-11-20 08:00:00+00	2026-12-24 09:46:09+00	pacific	topped_up	\N	c32	\\x87d67c2432aea90218c1a8c942cc0feb1a49405833e1e15664fbe5c76b450664	{"v":1,"account":"pacific","seq":2,"at":"2098-11-20T00:00:00-08:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c32","at":"2098-11-20T00:00:00","command":{"type":"top_up","amount":"100"}},"event":{"type":"topped_up","amount":"100.00"},"balance":"100.00"}
3	2098-11-20 08:00:00+00	2026-12-24 09:46:09+00	pacific	subscribed	s	c33	\\x1cf4dfcb160f84665f79187b6ca5946ddb8a25faf155d25965d22594f52b93d9	{"v":1,"account":"pacific","seq":3,"at":"2098-11-20T00:00:00-08:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c33","at":"2098-11-20T00:00:00","command":{"type":"subscribe","subscription":"s","plan":"box","term":"1m"},"status":"running","expires_at":"2098-12-20T23:59:59-08:00"},"event":{"type":"subscribed","subscription":"s","billing":"prepaid","spec":{"plan":"box","quantity":"1","category":"cloud"},"period":{"from":"2098-11-20T00:00:00","until":"2098-12-21T00:00:00","term":"1m","monthly":"10","months":"1","anchor":{"through":20}},"expires_at":"2098-12-20T23:59:59-08:00","payment":{"list":"10","charged":"10.00","pay":"balance"}},"balance":"90.00"}
4	2098-11-30 08:00:00+00	2026-12-24 09:46:09+00	pacific	usage_started	m	c34	\\x1e3ab815de1cae17dabbf3d3fbe16a3554d698a47f832ff2c776a671b8b064f3	{"v":1,"account":"pacific","seq":4,"at":"2098-11-30T00:00:00-08:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c34","at":"2098-11-30T00:00:00","command":{"type":"start_usage","subscription":"m","plan":"daily"},"status":"running"},"event":{"type":"usage_started","subscription":"m","rate":{"spec":{"plan":"daily","quantity":"1","category":"cloud"},"hourly":"0.104","settle":"day"},"occurred_at":"2098-11-30T00:00:00-08:00"},"balance":"90.00"}
5	2098-12-01 09:00:00+00	2026-12-24 09:46:09+00	pacific	usage_settled	m	\N	\\x0a6cf77d74402f5fe741dcd9090e92a12d298351f0b5044ca3dc895ea2d490bb	{"v":1,"account":"pacific","seq":5,"at":"2098-12-01T01:00:00-08:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"m","until":"2098-12-01T00:00:00-08:00","settlement":{"records":[{"spec":{"plan":"daily","quantity":"1","category":"cloud"},"from":"2098-11-30T00:00:00-08:00","until":"2098-12-01T00:00:00-08:00","seconds":86400,"hourly":"0.104","list":"2.49600000","discount":"0.00000000","truncated":"0.00600000","due":"2.49"}]}},"balance":"87.51"}
6	2098-12-02 09:00:00+00	2026-12-24 09:46:09+00	pacific	usage_settled	m	c35	\\xf64657b701145846674321ec1f8d800fdc0bbd055dab50b7b5fb5a0b9575a2c6	{"v":1,"account":"pacific","seq":6,"at":"2098-12-02T01:00:00-08:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c35","at":"2098-12-02T12:00:00","command":{"type":"advance"},"before":1,"totals":{"charged":"4.98","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"m","until":"2098-12-02T00:00:00-08:00","settlement":{"records":[{"spec":{"plan":"daily","quantity":"1","category":"cloud"},"from":"2098-12-01T00:00:00-08:00","until":"2098-12-02T00:00:00-08:00","seconds":86400,"hourly":"0.104","list":"2.49600000","discount":"0.00000000","truncated":"0.00600000","due":"2.49"}]}},"balance":"85.02"}
1	2022-07-01 07:30:00+00	2026-12-24 09:46:09+00	pacific-live	account_opened	\N	c36	\\xd0f40fbdc0b8bee780bd293fbf3b9e8e7a6178285a49491aed676192da5decc9	{"v":1,"account":"pacific-live","seq":1,"at":"2022-07-01T00:30:00-07:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c36","at":"2022-07-01T00:30:00","command":{"type":"open_account","catalog":"pacific","clock":"real"}},"event":{"type":"account_opened","catalog":"pacific","currency":"CAD","zone":"America/Vancouver","clock":"real","credit_limit":"0.00"},"balance":"0.00"}
2	2022-07-01 07:30:00+00	2026-12-24 09:46:09+00	pacific-live	topped_up	\N	c37	\\xd61675b621c0218e7a16f25fa34f572f0272ded6151a8267a526ba9b0e1de2cb	{"v":1,"account":"pacific-live","seq":2,"at":"2022-07-01T00:30:00-07:00","recorded_at":"2026-12-24T01:46:09-08:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c37","at":"2022-07-01T00:30:00","command":{"type":"top_up","amount":"100"}},"event":{"type":"topped_up","amount":"100.00"},"balance":"100.00"}
1	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	debtor	account_opened	\N	c52	\\x9108ed898b1e5f3a69135dfd0115d62aed8314bff39bb56fc75561e909a22fe3	{"v":1,"account":"debtor","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c52","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"unbounded","clock":"manual"}},"event":{"type":"account_opened","catalog":"unbounded","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	debtor	usage_started	s	c53	\\x14b15240bb8a73f0debd3b6f9f0edb4d6df00e0ab00ebff688f5f560e25468e6	{"v":1,"account":"debtor","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c53","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"s","plan":"gpu","quantity":"1000"},"status":"running"},"event":{"type":"usage_started","subscription":"s","rate":{"spec":{"plan":"gpu","quantity":"1000","category":"cloud"},"hourly":"190"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"0.00"}
3	2131-08-01 00:00:00+00	2026-12-24 09:46:09+00	cancelled	subscribed	s	c29	\\x459d053da278b8fc9778cbdbdf22188e676966d30ff1e823218ed23bb616fc0c	{"v":1,"account":"cancelled","seq":3,"at":"2131-08-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"request":{"id":"c29","at":"2131-08-01T00:00:00","command":{"type":"subscribe","subscription":"s","plan":"box","term":"1m"},"status":"running","expires_at":"2131-09-01T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"s","billing":"prepaid","spec":{"plan":"box","quantity":"1","category":"cloud"},"period":{"from":"2131-08-01T00:00:00","until":"2131-09-02T00:00:00","term":"1m","monthly":"11","months":"1","anchor":{"through":1}},"expires_at":"2131-09-01T23:59:59+00:00","payment":{"list":"11","charged":"11.00","pay":"balance"}},"balance":"89.00"}
1	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	unlisted	account_opened	\N	c41	\\xa8520098012bd05c1ce2f9d9cd7f14163fd50b043c62f93f9e9e78f03cfd51e4	{"v":1,"account":"unlisted","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"request":{"id":"c41","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"unlisted","clock":"manual"}},"event":{"type":"account_opened","catalog":"unlisted","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	unlisted	topped_up	\N	c42	\\x260328b77127094f2e1e48418b16cc5d339d3575cff9d1bef814b9e44e9405f8	{"v":1,"account":"unlisted","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"request":{"id":"c42","at":"2024-03-01T00:00:00","command":{"type":"top_up","amount":"100"}},"event":{"type":"topped_up","amount":"100.00"},"balance":"100.00"}
3	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	unlisted	usage_started	s	c43	\\x61ae5f03f3ef061824c83a57c84d9f96bce82bd810ecd454c841d26fdff204c0	{"v":1,"account":"unlisted","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"request":{"id":"c43","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"s","plan":"gpu"},"status":"running"},"event":{"type":"usage_started","subscription":"s","rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"100.00"}
4	2024-03-01 02:00:00+00	2026-12-24 09:46:09+00	unlisted	usage_settled	s	\N	\\x62a3ff9e69c049495b93359c3da6dcb1a7836b3b8d970fcd0c169b8171c55fc0	{"v":1,"account":"unlisted","seq":4,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"99.00"}
5	2024-03-01 03:00:00+00	2026-12-24 09:46:09+00	unlisted	usage_settled	s	\N	\\x198574139a845024b94c68a5832cd58bcf4afea91bdb980ee542385a1c1a88f6	{"v":1,"account":"unlisted","seq":5,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T02:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T01:00:00+00:00","until":"2024-03-01T02:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"98.00"}
6	2024-03-01 04:00:00+00	2026-12-24 09:46:09+00	unlisted	usage_settled	s	\N	\\xb6014a5920936742f84344cff3bcd83661567d92d248d40322a3965c79cf1408	{"v":1,"account":"unlisted","seq":6,"at":"2024-03-01T04:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T03:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T02:00:00+00:00","until":"2024-03-01T03:00:00+00:00","seconds":3600,"hourly":"2","list":"2.00000000","discount":"0.00000000","truncated":"0.00000000","due":"2.00"}]}},"balance":"96.00"}
7	2024-03-01 05:00:00+00	2026-12-24 09:46:09+00	unlisted	usage_settled	s	\N	\\xfd48e3b923729c50be08df21fa90676c7dedd53e716f80f28cc3bc21a279c696	{"v":1,"account":"unlisted","seq":7,"at":"2024-03-01T05:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T04:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T03:00:00+00:00","until":"2024-03-01T04:00:00+00:00","seconds":3600,"hourly":"2","list":"2.00000000","discount":"0.00000000","truncated":"0.00000000","due":"2.00"}]}},"balance":"94.00"}
8	2024-03-01 06:00:00+00	2026-12-24 09:46:09+00	unlisted	usage_settled	s	\N	\\x6ce9ca4b2511c765c4721b193f71373eb486be7a7adcbb134cbaaf9d19ae49fd	{"v":1,"account":"unlisted","seq":8,"at":"2024-03-01T06:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T05:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T04:00:00+00:00","until":"2024-03-01T05:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"93.00"}
9	2024-03-01 07:00:00+00	2026-12-24 09:46:09+00	unlisted	usage_settled	s	c44	\\x9d5529991e6f6345edd3f222dfa7e0c1dc849d2a22516b5e7d287902b78ab11b	{"v":1,"account":"unlisted","seq":9,"at":"2024-03-01T07:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":3,"request":{"id":"c44","at":"2024-03-01T07:00:00","command":{"type":"advance"},"before":5,"totals":{"charged":"8.00","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T06:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-01T05:00:00+00:00","until":"2024-03-01T06:00:00+00:00","seconds":3600,"hourly":"1","list":"1.00000000","discount":"0.00000000","truncated":"0.00000000","due":"1.00"}]}},"balance":"92.00"}
3	2024-03-01 02:00:00+00	2026-12-24 09:46:09+00	debtor	usage_settled	s	\N	\\x92120e674cea2fb8bad458b89aa36c3a52f68d60463571d40d127c1efd6cbb46	{"v":1,"account":"debtor","seq":3,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1000","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"190","list":"190.00000000","discount":"0.00000000","truncated":"0.00000000","due":"190.00"}]}},"balance":"-190.00"}
4	2024-03-01 02:00:00+00	2026-12-24 09:46:09+00	debtor	arrears_began	\N	\N	\\x56cd17483ee4d7dc6e8c3b59faca1b71862243c8d18f7a5e1f435fb4bf727a9c	{"v":1,"account":"debtor","seq":4,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"arrears_began","deadlines":{"freeze_at":"2024-03-16T02:00:00+00:00","release_at":"2024-03-31T02:00:00+00:00"}},"balance":"-190.00"}
5	2024-03-01 02:00:00+00	2026-12-24 09:46:09+00	debtor	overdue	s	\N	\\x85c8e6d5c40b86d5eeebcff37733d9a55deeef83f25bed994bcfd8f23c6b125c	{"v":1,"account":"debtor","seq":5,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"overdue","subscription":"s"},"balance":"-190.00"}
6	2024-03-01 03:00:00+00	2026-12-24 09:46:09+00	debtor	usage_settled	s	\N	\\x5c38a2feae978b9778a2decddba80e25a0cbb51b53638fdedc3721702dc3ae06	{"v":1,"account":"debtor","seq":6,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T02:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1000","category":"cloud"},"from":"2024-03-01T01:00:00+00:00","until":"2024-03-01T02:00:00+00:00","seconds":3600,"hourly":"190","list":"190.00000000","discount":"0.00000000","truncated":"0.00000000","due":"190.00"}]}},"balance":"-380.00"}
7	2024-03-01 04:00:00+00	2026-12-24 09:46:09+00	debtor	usage_settled	s	\N	\\x868e3eb13362aa9bc5032e2804dd5118917991093a52193c0c2d9c715b7452d2	{"v":1,"account":"debtor","seq":7,"at":"2024-03-01T04:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T03:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1000","category":"cloud"},"from":"2024-03-01T02:00:00+00:00","until":"2024-03-01T03:00:00+00:00","seconds":3600,"hourly":"190","list":"190.00000000","discount":"0.00000000","truncated":"0.00000000","due":"190.00"}]}},"balance":"-570.00"}
8	2024-03-01 05:00:00+00	2026-12-24 09:46:09+00	debtor	usage_settled	s	c54	\\x416732050e6b7c33e35b1063b542956b9a18a9b36257f9ed6e06fb55a825ab78	{"v":1,"account":"debtor","seq":8,"at":"2024-03-01T05:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c54","at":"2024-03-01T05:00:00","command":{"type":"advance"},"before":5,"totals":{"charged":"760.00","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"s","until":"2024-03-01T04:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1000","category":"cloud"},"from":"2024-03-01T03:00:00+00:00","until":"2024-03-01T04:00:00+00:00","seconds":3600,"hourly":"190","list":"190.00000000","discount":"0.00000000","truncated":"0.00000000","due":"190.00"}]}},"balance":"-760.00"}
1	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	tiny	account_opened	\N	c46	\\x87f84f80ddc15b77706d6eccb2af81fd6d894968899f5439a6783263c8e9b488	{"v":1,"account":"tiny","seq":1,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c46","at":"2024-03-01T00:00:00","command":{"type":"open_account","catalog":"unbounded","clock":"manual"}},"event":{"type":"account_opened","catalog":"unbounded","currency":"USD","zone":"UTC","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	tiny	subscribed	s	c47	\\xc7dfc70623b53af1e8dc9690ce627938b1a5b488b4283f3c7a70f72b1bbbed7f	{"v":1,"account":"tiny","seq":2,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c47","at":"2024-03-01T00:00:00","command":{"type":"subscribe","subscription":"s","plan":"disk","term":"1m","quantity":"0.02"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"subscribed","subscription":"s","billing":"prepaid","spec":{"plan":"disk","quantity":"0.02","category":"cloud"},"period":{"from":"2024-03-01T00:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"0.007","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+00:00","payment":{"list":"0.007","charged":"0.00","pay":"balance"}},"balance":"0.00"}
3	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	tiny	expanded	s	c48	\\xdc1852d7d40267d4002ce1f9d8dc34fa47e6b713f6834b20af1cfbc40a25da5e	{"v":1,"account":"tiny","seq":3,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c48","at":"2024-03-01T00:00:00","command":{"type":"expand","subscription":"s","quantity":"0.04"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"expanded","subscription":"s","change":{"spec":{"plan":"disk","quantity":"0.04","category":"cloud"},"from":"2024-03-02T00:00:00","until":"2024-04-02T00:00:00","remaining":"931/930","term":"2m","old_price":"0.007","new_price":"0.014","value_left":"0"},"payment":{"list":"6517/930000","charged":"0.00","pay":"balance"}},"balance":"0.00"}
4	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	tiny	expanded	s	c49	\\x8bf7b8472bc9283c15a2acd4df5614ee040de858f4dd8bcfc18588e1673fbed2	{"v":1,"account":"tiny","seq":4,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c49","at":"2024-03-01T00:00:00","command":{"type":"expand","subscription":"s","quantity":"0.06"},"status":"running","expires_at":"2024-04-01T23:59:59+00:00"},"event":{"type":"expanded","subscription":"s","change":{"spec":{"plan":"disk","quantity":"0.06","category":"cloud"},"from":"2024-03-02T00:00:00","until":"2024-04-02T00:00:00","remaining":"931/930","term":"2m","old_price":"0.014","new_price":"0.021","value_left":"0"},"payment":{"list":"6517/930000","charged":"0.00","pay":"balance"}},"balance":"0.00"}
5	2024-03-01 00:00:00+00	2026-12-24 09:46:09+00	tiny	usage_started	m	c50	\\x41b53500124f5a962e6ecf0788722bbc06ee9cc1c0de0c05048a418dc41ce643	{"v":1,"account":"tiny","seq":5,"at":"2024-03-01T00:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c50","at":"2024-03-01T00:00:00","command":{"type":"start_usage","subscription":"m","plan":"gpu","quantity":"0.05"},"status":"running"},"event":{"type":"usage_started","subscription":"m","rate":{"spec":{"plan":"gpu","quantity":"0.05","category":"cloud"},"hourly":"0.0095"},"occurred_at":"2024-03-01T00:00:00+00:00"},"balance":"0.00"}
6	2024-03-01 02:00:00+00	2026-12-24 09:46:09+00	tiny	usage_settled	m	\N	\\x2e588b1cfb1c2e97e468bcea2936c55b07b8264b59e575426bf9c45cdd5ed9b3	{"v":1,"account":"tiny","seq":6,"at":"2024-03-01T02:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"event":{"type":"usage_settled","subscription":"m","until":"2024-03-01T01:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"0.05","category":"cloud"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T01:00:00+00:00","seconds":3600,"hourly":"0.0095","list":"0.00950000","discount":"0.00000000","truncated":"0.00950000","due":"0.00"}]}},"balance":"0.00"}
7	2024-03-01 03:00:00+00	2026-12-24 09:46:09+00	tiny	usage_settled	m	c51	\\xcb2fc1d617497502615865c9869da108bac2c1fa6ce71d8726b58766eb39e42b	{"v":1,"account":"tiny","seq":7,"at":"2024-03-01T03:00:00+00:00","recorded_at":"2026-12-24T09:46:09+00:00","by":"cli","rules":1,"catalog":1,"request":{"id":"c51","at":"2024-03-01T03:00:00","command":{"type":"advance"},"before":1,"totals":{"charged":"0.00","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"m","until":"2024-03-01T02:00:00+00:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"0.05","category":"cloud"},"from":"2024-03-01T01:00:00+00:00","until":"2024-03-01T02:00:00+00:00","seconds":3600,"hourly":"0.0095","list":"0.00950000","discount":"0.00000000","truncated":"0.00950000","due":"0.00"}]}},"balance":"0.00"}
\.


--
-- Data for Name: items; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.items (account, kind, id, state) FROM stdin;
unpaid	order	o	{"subscription":"s","status":"unpaid","charged":"10.00","placed_at":"2024-04-15T23:30:00+00:00","when_paid":{"type":"expanded","subscription":"s","change":{"spec":{"plan":"seat","quantity":"11","category":"cloud"},"from":"2024-04-16T00:00:00","until":"2024-05-01T00:00:00","remaining":"0.5","term":"1m","old_price":"200","new_price":"220","value_left":"1500/31"},"payment":{"list":"10","charged":"10.00","pay":"later","order":"o"}}}
\.


--
-- Data for Name: messages; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.messages (seq, at, recorded_at, account, kind, budget, hash, payload) FROM stdin;
\.


--
-- Data for Name: outbox; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.outbox (next_seq, last_seq, due_at, waiting_since, lease, attempts, account, channel, recipient, stream, error) FROM stdin;
\.


--
-- Data for Name: subledger_migrations; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.subledger_migrations (version, description, installed_on, success, checksum, execution_time) FROM stdin;
1	log	2026-12-24 09:46:06.408114+00	t	\\x03f0cb084e4dd08ba12128523dea9d044d028a26e445288981ce898d42f6c5420c7372b01533c38e0cee24ff305153dd	49199814
2	projections	2026-12-24 09:46:06.408114+00	t	\\xea4af3dddf79a38c111b6fa0da4a5e6c753f3b50075e839b4a2c7185184cee7f97412f3f2af884c05133b627db623d21	166079681
3	keys	2026-12-24 09:46:06.408114+00	t	\\xb7fa18a377398138233a832ca1d3025d6aef02cc74a75ea6b6868c48c8c3de151c084e2106356c8c5f3c6458423c5de3	35693742
4	notifications	2026-12-24 09:46:06.408114+00	t	\\xa71cd970d6a74f5776b2fbc60b8bbae3ba8d86d5a9051837714e63b13b3611740832b4d26612376dc194ab3c74157810	167972555
5	cost checks	2026-12-24 09:46:06.408114+00	t	\\xf4ddcc68327a66a671d73966e7d27bb7a020c8f555edc6a1cea7679ccce5fe647798e1a12b05644cb4bde371c2eb3a9b	49044904
6	sessions	2026-12-24 09:46:06.408114+00	t	\\xb95a6f4dbf3c0d42aac1bda3acce2b257b74f71612da20ce56b4bad17f61057c321a6865c4590f5a8709a9e9e70aa48a	58891724
\.


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.subscriptions (expires_at, timer_at, timer_rank, is_live_meter, account, id, plan, billing, status, renewal_mode, state) FROM stdin;
\N	\N	\N	f	late-stop	s	gpu	usage	released	\N	{"id":"s","billing":"usage","status":"released","spec":{"plan":"gpu","quantity":"1","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","meter":{"segments":[{"rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1"},"from":"2024-03-01T00:00:00+00:00","until":"2024-03-01T02:00:00+00:00"}],"settled_to":"2024-03-01T10:00:00+00:00","changed_at":"2024-03-01T00:00:00+00:00"}}
\N	2024-03-01 14:00:00+00	1	t	still-running	s	gpu	usage	running	\N	{"id":"s","billing":"usage","status":"running","spec":{"plan":"gpu","quantity":"1","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","meter":{"segments":[{"rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1"},"from":"2024-03-01T00:00:00+00:00"}],"settled_to":"2024-03-01T12:00:00+00:00","settle_at":"2024-03-01T14:00:00+00:00","changed_at":"2024-03-01T00:00:00+00:00"}}
2024-04-30 23:59:59+00	2024-04-23 03:00:00+00	7	f	relabelled	s	pro	prepaid	running	manual	{"id":"s","billing":"prepaid","status":"running","spec":{"plan":"pro","quantity":"11","category":"cloud"},"started_at":"2024-03-31T00:00:00+00:00","tenure":{"until":"2024-05-01T00:00:00","expires_at":"2024-04-30T23:59:59+00:00","anchor":{"through":31},"term":"1m","blocks":[{"from":"2024-04-16T00:00:00","until":"2024-05-01T00:00:00","cash":"85.88709677","monthly":"275","term":"1m","merged":{"since":"2024-03-31","by_the_year":false}}],"refundable":"137.50","altered":true,"raised_from":"2024-04-16T00:00:00","remind_at":"2024-04-23T03:00:00+00:00","spreads":[{"days":{"first":"2024-04-15","last":"2024-04-30"},"per_day":"100/31"},{"days":{"first":"2024-04-16","last":"2024-04-30"},"per_day":"2.5"}]}}
2024-04-30 23:59:59+00	2024-04-23 03:00:00+00	7	f	unpaid	s	seat	prepaid	running	manual	{"id":"s","billing":"prepaid","status":"running","spec":{"plan":"seat","quantity":"10","category":"cloud"},"started_at":"2024-03-31T00:00:00+00:00","tenure":{"until":"2024-05-01T00:00:00","expires_at":"2024-04-30T23:59:59+00:00","anchor":{"through":31},"term":"1m","blocks":[{"from":"2024-03-31T00:00:00","until":"2024-05-01T00:00:00","cash":"100.00","monthly":"100","term":"1m"}],"refundable":"100.00","remind_at":"2024-04-23T03:00:00+00:00","spreads":[{"days":{"first":"2024-03-31","last":"2024-04-30"},"per_day":"100/31"}]}}
2131-09-01 23:59:59+00	2131-08-25 03:00:00+00	7	f	cancelled	s	box	prepaid	running	manual	{"id":"s","billing":"prepaid","status":"running","spec":{"plan":"box","quantity":"1","category":"cloud"},"started_at":"2131-08-01T00:00:00+00:00","tenure":{"until":"2131-09-02T00:00:00","expires_at":"2131-09-01T23:59:59+00:00","anchor":{"through":1},"term":"1m","blocks":[{"from":"2131-08-01T00:00:00","until":"2131-09-02T00:00:00","cash":"11.00","monthly":"11","term":"1m"}],"refundable":"11.00","remind_at":"2131-08-25T03:00:00+00:00","spreads":[{"days":{"first":"2131-08-01","last":"2131-09-01"},"per_day":"0.34375"}]}}
\N	2098-12-03 09:00:00+00	1	t	pacific	m	daily	usage	running	\N	{"id":"m","billing":"usage","status":"running","spec":{"plan":"daily","quantity":"1","category":"cloud"},"started_at":"2098-11-30T00:00:00-08:00","meter":{"segments":[{"rate":{"spec":{"plan":"daily","quantity":"1","category":"cloud"},"hourly":"0.104","settle":"day"},"from":"2098-11-30T00:00:00-08:00"}],"settled_to":"2098-12-02T00:00:00-08:00","settle_at":"2098-12-03T01:00:00-08:00","changed_at":"2098-11-30T00:00:00-08:00"}}
2098-12-21 07:59:59+00	2098-12-13 11:00:00+00	7	f	pacific	s	box	prepaid	running	manual	{"id":"s","billing":"prepaid","status":"running","spec":{"plan":"box","quantity":"1","category":"cloud"},"started_at":"2098-11-20T00:00:00-08:00","tenure":{"until":"2098-12-21T00:00:00","expires_at":"2098-12-20T23:59:59-08:00","anchor":{"through":20},"term":"1m","blocks":[{"from":"2098-11-20T00:00:00","until":"2098-12-21T00:00:00","cash":"10.00","monthly":"10","term":"1m"}],"refundable":"10.00","remind_at":"2098-12-13T03:00:00-08:00","spreads":[{"days":{"first":"2098-11-20","last":"2098-12-20"},"per_day":"10/31"}]}}
\N	2024-03-01 08:00:00+00	1	t	unlisted	s	gpu	usage	running	\N	{"id":"s","billing":"usage","status":"running","spec":{"plan":"gpu","quantity":"1","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","meter":{"segments":[{"rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1"},"from":"2024-03-01T00:00:00+00:00"}],"settled_to":"2024-03-01T06:00:00+00:00","settle_at":"2024-03-01T08:00:00+00:00","changed_at":"2024-03-01T00:00:00+00:00"}}
\N	2024-03-01 06:00:00+00	1	t	debtor	s	gpu	usage	overdue	\N	{"id":"s","billing":"usage","status":"overdue","spec":{"plan":"gpu","quantity":"1000","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","deadlines":{"freeze_at":"2024-03-16T02:00:00+00:00","release_at":"2024-03-31T02:00:00+00:00"},"meter":{"segments":[{"rate":{"spec":{"plan":"gpu","quantity":"1000","category":"cloud"},"hourly":"190"},"from":"2024-03-01T00:00:00+00:00"}],"settled_to":"2024-03-01T04:00:00+00:00","settle_at":"2024-03-01T06:00:00+00:00","changed_at":"2024-03-01T00:00:00+00:00"}}
\N	2024-03-01 04:00:00+00	1	t	tiny	m	gpu	usage	running	\N	{"id":"m","billing":"usage","status":"running","spec":{"plan":"gpu","quantity":"0.05","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","meter":{"segments":[{"rate":{"spec":{"plan":"gpu","quantity":"0.05","category":"cloud"},"hourly":"0.0095"},"from":"2024-03-01T00:00:00+00:00"}],"settled_to":"2024-03-01T02:00:00+00:00","settle_at":"2024-03-01T04:00:00+00:00","changed_at":"2024-03-01T00:00:00+00:00"}}
2024-04-01 23:59:59+00	2024-03-25 03:00:00+00	7	f	tiny	s	disk	prepaid	running	manual	{"id":"s","billing":"prepaid","status":"running","spec":{"plan":"disk","quantity":"0.06","category":"cloud"},"started_at":"2024-03-01T00:00:00+00:00","tenure":{"until":"2024-04-02T00:00:00","expires_at":"2024-04-01T23:59:59+00:00","anchor":{"through":1},"term":"1m","blocks":[{"from":"2024-03-02T00:00:00","until":"2024-04-02T00:00:00","cash":"0.00000000","monthly":"0.021","term":"1m","merged":{"since":"2024-03-01","by_the_year":false}}],"refundable":"0","altered":true,"raised_from":"2024-03-02T00:00:00","remind_at":"2024-03-25T03:00:00+00:00","spreads":[{"days":{"first":"2024-03-01","last":"2024-04-01"},"per_day":"0.00021875"},{"days":{"first":"2024-03-02","last":"2024-04-01"},"per_day":"6517/14415000"}]}}
\.


--
-- Data for Name: webhooks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.webhooks (id, url, secret, types, created_at) FROM stdin;
\.


--
-- Name: accounts accounts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.accounts
    ADD CONSTRAINT accounts_pkey PRIMARY KEY (account);


--
-- Name: api_keys api_keys_digest_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_digest_key UNIQUE (digest);


--
-- Name: api_keys api_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (name);


--
-- Name: catalog_events catalog_events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.catalog_events
    ADD CONSTRAINT catalog_events_pkey PRIMARY KEY (name, version);


--
-- Name: console_sessions console_sessions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.console_sessions
    ADD CONSTRAINT console_sessions_pkey PRIMARY KEY (digest);


--
-- Name: contacts contacts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.contacts
    ADD CONSTRAINT contacts_pkey PRIMARY KEY (account, budget, address);


--
-- Name: cost_checks cost_checks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.cost_checks
    ADD CONSTRAINT cost_checks_pkey PRIMARY KEY (account);


--
-- Name: dead_letters dead_letters_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.dead_letters
    ADD CONSTRAINT dead_letters_pkey PRIMARY KEY (account, channel, recipient, stream, seq);


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (account, seq);


--
-- Name: items items_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.items
    ADD CONSTRAINT items_pkey PRIMARY KEY (account, kind, id);


--
-- Name: messages messages_account_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_account_hash_key UNIQUE (account, hash);


--
-- Name: messages messages_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (account, seq);


--
-- Name: outbox outbox_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.outbox
    ADD CONSTRAINT outbox_pkey PRIMARY KEY (account, channel, recipient, stream);


--
-- Name: subledger_migrations subledger_migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subledger_migrations
    ADD CONSTRAINT subledger_migrations_pkey PRIMARY KEY (version);


--
-- Name: subscriptions subscriptions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.subscriptions
    ADD CONSTRAINT subscriptions_pkey PRIMARY KEY (account, id);


--
-- Name: webhooks webhooks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.webhooks
    ADD CONSTRAINT webhooks_pkey PRIMARY KEY (id);


--
-- Name: accounts_by_parent; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_by_parent ON public.accounts USING btree (parent, account) WHERE (parent IS NOT NULL);


--
-- Name: accounts_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_due ON public.accounts USING btree (due_at) WHERE ((due_at IS NOT NULL) AND (clock = 'real'::text));


--
-- Name: accounts_in_arrears; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX accounts_in_arrears ON public.accounts USING btree (account) WHERE in_arrears;


--
-- Name: console_sessions_by_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX console_sessions_by_key ON public.console_sessions USING btree (key_digest, expires_at);


--
-- Name: events_by_command; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX events_by_command ON public.events USING btree (account, command_id) WHERE (command_id IS NOT NULL);


--
-- Name: items_watched; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX items_watched ON public.items USING btree (account) WHERE ((kind = ANY (ARRAY['budget'::text, 'anomaly_alerts'::text])) AND (state <> 'null'::text));


--
-- Name: messages_by_account; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX messages_by_account ON public.messages USING btree (account, at, seq);


--
-- Name: messages_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX messages_by_time ON public.messages USING btree (at, account, seq);


--
-- Name: notices_by_account; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notices_by_account ON public.events USING btree (account, at, seq) WHERE (kind = ANY (ARRAY['expiry_reminded'::text, 'renewal_failed'::text, 'arrears_began'::text, 'balance_low'::text, 'frozen'::text, 'released'::text]));


--
-- Name: notices_by_time; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX notices_by_time ON public.events USING btree (at, account, seq) WHERE (kind = ANY (ARRAY['expiry_reminded'::text, 'renewal_failed'::text, 'arrears_began'::text, 'balance_low'::text, 'frozen'::text, 'released'::text]));


--
-- Name: outbox_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX outbox_due ON public.outbox USING btree (channel, due_at);


--
-- Name: subscriptions_by_expiry; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_by_expiry ON public.subscriptions USING btree (expires_at) WHERE (expires_at IS NOT NULL);


--
-- Name: subscriptions_by_timer; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_by_timer ON public.subscriptions USING btree (account, timer_at, timer_rank, id) WHERE (timer_at IS NOT NULL);


--
-- Name: subscriptions_live_meters; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_live_meters ON public.subscriptions USING btree (account) WHERE is_live_meter;


--
-- Name: catalog_events append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.catalog_events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- Name: events append_only; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.events FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_change();


--
-- PostgreSQL database dump complete
--


