--
-- PostgreSQL database dump
--


-- Dumped from database version 15.20 (Debian 15.20-0+deb12u1)
-- Dumped by pg_dump version 15.20 (Debian 15.20-0+deb12u1)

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
WITH (fillfactor='70');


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
23	2148796746382550323	0	2024-04-01 22:00:00+00	f	metered	fixture	\N	manual	44.84	\\xfe807e6dc7d4f37fe652ee5663f42a3b018875295ff8f29d0e3e7596c72b2f93	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","balance":"44.84","at":"2024-04-01T01:00:00+03:00","alert":{"threshold":"2.00"},"spend":{"entries":[{"spread":{"days":{"first":"2024-03-31","last":"2024-03-31"},"per_day":"8.16733333"},"close":"2024-04-01","seq":23}]},"timers":1,"running_meters":1}
43	2148796746382550323	0	2024-04-24 00:00:00+00	f	prepaid	fixture	\N	manual	1549.83	\\x11cdd4802086b750cebd79dadcaec061edf9af8832bcb1490381c7d4a1a8f3ca	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","name":"Åland Städ & <Co>","tier":"gold","credit_limit":"10.00","balance":"1549.83","at":"2024-04-04T12:00:00+03:00","spend":{"entries":[{"spread":{"days":{"first":"2024-04-02","last":"2024-04-02"},"per_day":"0.5"},"close":"2024-05-01","seq":40},{"spread":{"days":{"first":"2024-04-05","last":"2025-03-01"},"per_day":"-471345725/191826334"},"close":"2024-05-01","seq":42}],"chunks":1},"coupons":1,"discounts":3,"timers":1}
15	2148796746382550329	0	\N	f	member	fixture	parent	manual	0.00	\\x06f86d6a6ed0b1939d577d9f9cd3f673fc4d5c5e15470efafe792383c612d18b	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","parent":"parent","depth":1,"credit_limit":"0.00","balance":"0.00","at":"2024-02-22T00:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-20","last":"2024-01-20"},"per_day":"20000"},"close":"2024-02-01","seq":2},{"spread":{"days":{"first":"2024-01-20","last":"2024-02-20"},"per_day":"2.8125"},"close":"2024-02-01","seq":3}]}}
10	2148796746382550330	0	2024-04-01 00:00:00+00	f	parent	fixture	\N	manual	-3467.67	\\x9384dd6c49344283755aa170d227feffe8d767aa7c6b8fde2babde8d1badd229	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"10000.00","balance":"-3467.67","at":"2024-03-01T03:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-30","last":"2024-01-30"},"per_day":"500"},"close":"2024-03-01","seq":7}]},"support":{"subscription":"support","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2025-01-14"}}],"next_close":"2024-04-01T03:00:00+03:00","charged":{"2024-01-01":"912.14"},"changes":{"period":202402,"count":1},"shares":[{"member":"member","first":"2024-01-15","last":"2024-02-14"}]},"timers":1}
2	2148796746382550331	0	\N	f	live	fixture	\N	real	0.00	\\x870df0b68d15b28881fa1fcf9139a03fe77a814031dfb04c7051476724205478	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"real","credit_limit":"0.00","balance":"0.00","at":"2024-01-01T00:00:00+02:00"}
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (name, digest, role, account, created_at, revoked_at) FROM stdin;
fixture	\\xf3ddb2e0a40434728f78e4b2d98f002654a52d1a442160707e390328e887d5e9	auditor	\N	2026-12-21 17:23:17+00	\N
\.


--
-- Data for Name: catalog_events; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.catalog_events (name, version, hash, payload) FROM stdin;
fixture	1	\\x7c2655ca5e97dce73594ffe55d7732d6c23a58a08da6bfa6fdb0e30e4d18ac3e	{"v":1,"version":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","id":"c1","sent_at":"2024-01-01T00:00:00","catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"90","1y":"900"},"hourly":"0.2"}}}}
fixture	2	\\x32a8372ea1e31a2ddd974c4f5bb04d09f90309cbcebf87e28a29b710308d9d1b	{"v":1,"version":2,"at":"2024-03-08T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","id":"c2","sent_at":"2024-03-08T00:00:00","catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"95","1y":"900"},"hourly":"0.2"}}}}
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
prepaid		billing@example.com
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
1	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	account_opened	\N	c3	\\x2fc0cae536c77393546cacc93aff3f93ff2e201eeb7333b7add9dc98fc1cdb03	{"v":1,"account":"prepaid","seq":1,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c3","at":"2024-03-01T10:30:00","command":{"type":"open_account","catalog":"fixture","name":"Åland Städ & <Co>","tier":"gold","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","name":"Åland Städ & <Co>","tier":"gold"},"balance":"0.00"}
2	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	account_updated	\N	c4	\\x16b9772f1ad950056dc358a9e767677318e8f7c57761a7e4d3eeebab10e964f6	{"v":1,"account":"prepaid","seq":2,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c4","at":"2024-03-01T10:30:00","command":{"type":"update_account","credit_limit":"10"}},"event":{"type":"account_updated","credit_limit":"10.00"},"balance":"0.00"}
3	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	topped_up	\N	c5	\\xe6674fb3c8470cc339d7bd7ea59e735280f140d19f8573561e26c8fd355ef2b8	{"v":1,"account":"prepaid","seq":3,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c5","at":"2024-03-01T10:30:00","command":{"type":"top_up","amount":"2000","reference":"wire 1"}},"event":{"type":"topped_up","amount":"2000.00","reference":"wire 1"},"balance":"2000.00"}
4	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	coupon_granted	\N	c6	\\x78034d0a5c07ab3f4e320ba79dda4a53ccf6301e6fffc099e05a49b2236d715a	{"v":1,"account":"prepaid","seq":4,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c6","at":"2024-03-01T10:30:00","command":{"type":"grant_coupon","coupon":"welcome","amount":"25","until":"2025-01-01T00:00:00"}},"event":{"type":"coupon_granted","coupon":"welcome","amount":"25.00","until":"2025-01-01T00:00:00+02:00"},"balance":"2000.00"}
5	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	discount_granted	\N	c7	\\x52f9afbde8d3dd0f28fb0c8a4c49cadbf90873c1a7eb29722933f14c69963824	{"v":1,"account":"prepaid","seq":5,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c7","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"deal","kind":"commercial","percent_off":"7.5"}},"event":{"type":"discount_granted","discount":"deal","offer":{"kind":"commercial","form":{"percent_off":"7.5"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
6	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	discount_granted	\N	c8	\\x6e68082c6a3ce146577377a8448f0be8314214df3c17db605a984dafec2563d5	{"v":1,"account":"prepaid","seq":6,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c8","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"fixed","kind":"promotional","fixed_price":"800","plans":["small"],"terms":["1y"]}},"event":{"type":"discount_granted","discount":"fixed","offer":{"kind":"promotional","form":{"fixed_price":"800"},"plans":["small"],"terms":["1y"],"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
7	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	discount_granted	\N	c9	\\xa12f434f70fb90f69b8d046805bbc48cd6e0a04905086f3a46412b8ae2dcedf9	{"v":1,"account":"prepaid","seq":7,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c9","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"once","kind":"partner","amount_off":"1"}},"event":{"type":"discount_granted","discount":"once","offer":{"kind":"partner","form":{"amount_off":"1.00"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
8	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	subscribed	web	c10	\\xd236f24f3ed06def1ad72edb8f9d8d52820b2c4a572595cac733b5e5ca5a705f	{"v":1,"account":"prepaid","seq":8,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c10","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"web","plan":"small","term":"1y","discount":"fixed","coupon":"welcome","project":"shop","tags":{"team":"web"}},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"web","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2025-03-02T00:00:00","term":"1y","monthly":"75","months":"12","anchor":{"through":1}},"expires_at":"2025-03-01T23:59:59+02:00","payment":{"list":"900","discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"charged":"800.00","coupon":{"id":"welcome","amount":"25.00"},"pay":"balance"},"labels":{"project":"shop","tags":{"team":"web"}}},"balance":"1225.00"}
9	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	subscribed	disk	c11	\\x1e75a3b8112f7b2d33f9ed3b47d1a722cb1c3b3affd66f651d44a75c385377f8	{"v":1,"account":"prepaid","seq":9,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c11","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"disk","plan":"disk","term":"1m","quantity":"8","auto_renew":true,"pay":"external","order":"o-1"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"disk","billing":"prepaid","spec":{"plan":"disk","quantity":"8","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"7.4","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"7.4","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"6.84","pay":"external","order":"o-1"},"auto_renew":true},"balance":"1225.00"}
10	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	subscribed	lapses	c12	\\x13714a53854c5e0150dc7622fdaf312299a538ad8138018e8b738414e6033e6a	{"v":1,"account":"prepaid","seq":10,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c12","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"lapses","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"lapses","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1141.75"}
11	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	subscribed	hourly	c13	\\x415e0446a135639d638d2852a5f275de575c195f4400b5874cd1b45ed3206be8	{"v":1,"account":"prepaid","seq":11,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c13","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"hourly","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"hourly","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1058.50"}
12	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	renewal_set	hourly	c14	\\xfae33c91678807ecb7dd30fe5129d866fc46404b1d3484077e23c72c555cc286	{"v":1,"account":"prepaid","seq":12,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c14","at":"2024-03-01T10:30:00","command":{"type":"set_renewal","subscription":"hourly","mode":"pay_per_use"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"renewal_set","subscription":"hourly","renewal":{"mode":"pay_per_use"}},"balance":"1058.50"}
13	2024-03-01 08:30:00+00	2026-12-21 17:23:17+00	prepaid	labels_set	disk	c15	\\x29971a79bd78913d85a7a7d079b004f7739f4cc3f3c39795be802345a97fe9f8	{"v":1,"account":"prepaid","seq":13,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c15","at":"2024-03-01T10:30:00","command":{"type":"set_labels","subscription":"disk","region":"north"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"labels_set","subscription":"disk","labels":{"region":"north"}},"balance":"1058.50"}
14	2024-03-05 16:40:00+00	2026-12-21 17:23:17+00	prepaid	order_placed	web	c16	\\xfa5a5592773b5c69715d48e13752230e3d43954142f35530eba4d7059d0989c2	{"v":1,"account":"prepaid","seq":14,"at":"2024-03-05T18:40:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c16","at":"2024-03-05T18:40:00","command":{"type":"upgrade","subscription":"web","plan":"large","discount":"once","pay":"later","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"order_placed","order":"o-2","subscription":"web","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"later","order":"o-2"}}},"balance":"1058.50"}
15	2024-03-05 18:00:00+00	2026-12-21 17:23:17+00	prepaid	upgraded	web	c17	\\x52757dbb6bd84b40e4237808ba5fb839c9e46303651ff8607d7ea118e60f2abf	{"v":1,"account":"prepaid","seq":15,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c17","at":"2024-03-05T20:00:00","command":{"type":"pay_order","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"balance","order":"o-2","reserved":true}},"balance":"465.74"}
16	2024-03-05 18:00:00+00	2026-12-21 17:23:17+00	prepaid	expanded	disk	c18	\\x94fe64fe514a274f32519d00683e3765e7e9d10cf0a4a11c44223ff3e5f28076	{"v":1,"account":"prepaid","seq":16,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c18","at":"2024-03-05T20:00:00","command":{"type":"expand","subscription":"disk","quantity":"20"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"expanded","subscription":"disk","change":{"spec":{"plan":"disk","quantity":"20","category":"cloud"},"from":"2024-03-06T00:00:00","until":"2024-04-02T00:00:00","remaining":"0.872","term":"1m","old_price":"7.4","new_price":"17","value_left":"55404/9475"},"payment":{"list":"8.3712","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"7.74","pay":"balance"}},"balance":"458.00"}
17	2024-03-05 18:00:00+00	2026-12-21 17:23:17+00	prepaid	order_placed	lapses	c19	\\x30e79c11c8fb484ec4639cc66b03c6131a5e6c7ac4e34243193e25ca8ae65358	{"v":1,"account":"prepaid","seq":17,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c19","at":"2024-03-05T20:00:00","command":{"type":"renew","subscription":"lapses","term":"1m","pay":"later"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"order_placed","order":"order-17","subscription":"lapses","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"renewed","subscription":"lapses","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"later","order":"order-17"}}},"balance":"458.00"}
18	2024-03-05 22:00:00+00	2026-12-21 17:23:17+00	prepaid	order_cancelled	lapses	\N	\\x1b712b69f389d6b59637b49511651968309fe58d97241d773b52f927a896a4ca	{"v":1,"account":"prepaid","seq":18,"at":"2024-03-06T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"order_cancelled","order":"order-17","subscription":"lapses","lapsed":true},"balance":"458.00"}
19	2024-03-10 07:00:00+00	2026-12-21 17:23:17+00	prepaid	downgraded	web	c20	\\xb839a4f99dce381324080da11ea1eeae6e58c8bf62e9f60e6c5f996bf9e2ad15	{"v":1,"account":"prepaid","seq":19,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c20","at":"2024-03-10T09:00:00","command":{"type":"downgrade","subscription":"web","plan":"small"},"before":1,"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"downgraded","subscription":"web","change":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-10T09:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"2853/2920","term":"1y","old_price":"1500","new_price":"900","value_left":"1162727687060361/866900000000"},"discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"refunded":"559.60"},"balance":"1017.60"}
20	2024-03-10 07:00:00+00	2026-12-21 17:23:17+00	prepaid	renewed	web	c21	\\xf96905ddfbef47e9191dc1aa7eea424d736f858ab662c9a8e7b4d3e3d9224980	{"v":1,"account":"prepaid","seq":20,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c21","at":"2024-03-10T09:00:00","command":{"type":"renew","subscription":"web","term":"2m","until_day":"last"},"status":"running","expires_at":"2025-05-31T23:59:59+03:00"},"event":{"type":"renewed","subscription":"web","period":{"from":"2025-03-02T00:00:00","until":"2025-06-01T00:00:00","term":"2m","monthly":"95","months":"92/31","anchor":{"through":31}},"expires_at":"2025-05-31T23:59:59+03:00","payment":{"list":"8740/31","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"260.79","pay":"balance"}},"balance":"756.81"}
21	2024-03-11 07:00:00+00	2026-12-21 17:23:17+00	prepaid	renewals_returned	web	c22	\\x5e78a988451418861cb61b241583773cceb337e96eb02c23789ca4cd4c2ad518	{"v":1,"account":"prepaid","seq":21,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c22","at":"2024-03-11T09:00:00","command":{"type":"unsubscribe","subscription":"web","scope":"renewals"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"renewals_returned","subscription":"web","until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","refunded":"260.79"},"balance":"1017.60"}
5	2024-02-13 01:00:00+00	2026-12-21 17:23:17+00	member	expiry_reminded	vm	\N	\\xd36943d358e5e1a5f1e1d5a520f12efb2287e9965252ca4e494fe9a24816110e	{"v":1,"account":"member","seq":5,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expiry_reminded","subscription":"vm","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
22	2024-03-11 07:00:00+00	2026-12-21 17:23:17+00	prepaid	bound	web	c23	\\xe2a825ca5e66067dee0240c5e5a50208506c6c15d1c434568073b1873dd099a7	{"v":1,"account":"prepaid","seq":22,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c23","at":"2024-03-11T09:00:00","command":{"type":"bind","subscription":"web","to":"net-1"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"bound","subscription":"web","to":"net-1"},"balance":"1017.60"}
23	2024-03-12 07:00:00+00	2026-12-21 17:23:17+00	prepaid	unbound	web	c24	\\x513805f10b069c2445916f744b42013974739afa5c452de61d8b497512cf5609	{"v":1,"account":"prepaid","seq":23,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c24","at":"2024-03-12T09:00:00","command":{"type":"unbind","subscription":"web"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unbound","subscription":"web"},"balance":"1017.60"}
24	2024-03-12 07:00:00+00	2026-12-21 17:23:17+00	prepaid	cost_category_set	\N	c25	\\xf76975171002f3d9d5b8d0e8db8c537c5f47e6ae5115c2c822660c6525e73eb5	{"v":1,"account":"prepaid","seq":24,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c25","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"teams","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"teams","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
25	2024-03-12 07:00:00+00	2026-12-21 17:23:17+00	prepaid	budget_set	\N	c26	\\x55d1cf633f64979ddfb6415eaa1fe0b20dd9d422211d966adbc70c2603493322	{"v":1,"account":"prepaid","seq":25,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c26","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"shop","period":"monthly","amount":"2000","filter":{"project":["shop"]},"alert_actual":["80"]}},"event":{"type":"budget_set","budget":"shop","definition":{"period":"monthly","amount":"2000.00","first_day":"2024-03-01","basis":"original","filter":{"project":["shop"]},"alert_actual":["80"],"set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
26	2024-03-12 07:00:00+00	2026-12-21 17:23:17+00	prepaid	budget_set	\N	c27	\\xec49a7464a7a332680aebb5837fd1fdb27fcd9dd31933fd70707081ad3c82d5f	{"v":1,"account":"prepaid","seq":26,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c27","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"old","period":"yearly","amount":"1"}},"event":{"type":"budget_set","budget":"old","definition":{"period":"yearly","amount":"1.00","first_day":"2024-01-01","basis":"original","set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
27	2024-03-12 07:00:00+00	2026-12-21 17:23:17+00	prepaid	budget_deleted	\N	c28	\\xdc53af50f2a6ad2e311e69b7bca95da6ee643a36b6ceb57e76a3db4f55c30914	{"v":1,"account":"prepaid","seq":27,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c28","at":"2024-03-12T09:00:00","command":{"type":"delete_budget","budget":"old"}},"event":{"type":"budget_deleted","budget":"old"},"balance":"1017.60"}
28	2024-03-12 07:00:00+00	2026-12-21 17:23:17+00	prepaid	cost_category_set	\N	c29	\\x08eab1b12a4c9836ec73c283b796a664cf3ffabe1f7df804d10f14d01710e0fd	{"v":1,"account":"prepaid","seq":28,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c29","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"old","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"old","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
29	2024-03-12 07:00:00+00	2026-12-21 17:23:17+00	prepaid	cost_category_deleted	\N	c30	\\x6c32c854e4a28ea7df1af279609e7f4f1a4e266b45f3f8d17c840ad4520ec0b3	{"v":1,"account":"prepaid","seq":29,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c30","at":"2024-03-12T09:00:00","command":{"type":"delete_cost_category","category":"old"}},"event":{"type":"cost_category_deleted","category":"old"},"balance":"1017.60"}
30	2024-03-12 07:00:00+00	2026-12-21 17:23:17+00	prepaid	anomaly_alerts_set	\N	c31	\\xe6b21a9b42480e35ed507232f03e4d6270d08009bef0a06a6935adbf1f18bc0d	{"v":1,"account":"prepaid","seq":30,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c31","at":"2024-03-12T09:00:00","command":{"type":"set_anomaly_alerts","enabled":true}},"event":{"type":"anomaly_alerts_set","enabled":true,"prepaid_percent":"20"},"balance":"1017.60"}
31	2024-03-25 01:00:00+00	2026-12-21 17:23:17+00	prepaid	renewed	disk	\N	\\x9d072cbca8e49d4f159fd56cf47e43e340c675d2603f1131bf763d144f4336be	{"v":1,"account":"prepaid","seq":31,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewed","subscription":"disk","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"17","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"17","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"15.72","pay":"balance"},"automatic":true},"balance":"1001.88"}
32	2024-03-25 01:00:00+00	2026-12-21 17:23:17+00	prepaid	expiry_reminded	hourly	\N	\\x2746ecc725fb1b9cee9f44ea3575046a36c7659e062be998d350ee35cdc5371a	{"v":1,"account":"prepaid","seq":32,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expiry_reminded","subscription":"hourly","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
33	2024-03-25 01:00:00+00	2026-12-21 17:23:17+00	prepaid	expiry_reminded	lapses	\N	\\x388425b844e791a7fc9b095d549eff2e56d33ceb6369d07c2809737e7e484dfb	{"v":1,"account":"prepaid","seq":33,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expiry_reminded","subscription":"lapses","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
34	2024-04-01 21:00:00+00	2026-12-21 17:23:17+00	prepaid	went_hourly	hourly	\N	\\x9e1eeae8040e9c89b1e817293d5ba2d022b38addf8565173eefd31f00235643d	{"v":1,"account":"prepaid","seq":34,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"went_hourly","subscription":"hourly","rate":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"hourly":"0.2"}},"balance":"1001.88"}
35	2024-04-01 21:00:00+00	2026-12-21 17:23:17+00	prepaid	expired	lapses	\N	\\x98a0b516ea1a9ac248f66024f3b1ee521d0b10d1ab23149467996e6d98e83257	{"v":1,"account":"prepaid","seq":35,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expired","subscription":"lapses","deadlines":{"freeze_at":"2024-04-02T00:00:00+03:00","release_at":"2024-04-03T00:00:00+03:00"}},"balance":"1001.88"}
36	2024-04-01 21:00:00+00	2026-12-21 17:23:17+00	prepaid	frozen	lapses	\N	\\xd53a5a9fc3bb9bba15fecfe174f3f6a3cef467e53b2218540358ff940f2dbf2c	{"v":1,"account":"prepaid","seq":36,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"frozen","subscription":"lapses"},"balance":"1001.88"}
37	2024-04-01 23:00:00+00	2026-12-21 17:23:17+00	prepaid	usage_settled	hourly	\N	\\xe0b50f5108b3fcdff8620c086039bd73642f7b0c7f49a58647ad2332bb4782e7	{"v":1,"account":"prepaid","seq":37,"at":"2024-04-02T02:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T01:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T00:00:00+03:00","until":"2024-04-02T01:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"0.00500000","due":"0.18"}],"carry":"0.00500000"}},"balance":"1001.70"}
38	2024-04-01 23:30:00+00	2026-12-21 17:23:17+00	prepaid	usage_stopped	hourly	c32	\\x4e59085c15b89954360f489a0bec84b49dde4368525b4a12a4d1eda1f4e072e9	{"v":1,"account":"prepaid","seq":38,"at":"2024-04-02T02:30:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c32","at":"2024-04-02T02:30:00","command":{"type":"stop_usage","subscription":"hourly"},"before":7,"status":"released"},"event":{"type":"usage_stopped","subscription":"hourly","occurred_at":"2024-04-02T02:30:00+03:00"},"balance":"1001.70"}
39	2024-04-02 00:00:00+00	2026-12-21 17:23:17+00	prepaid	usage_settled	hourly	\N	\\x810ba8b66221ab7d1e8a1afbaf42a65b5964238ebb2ff7c8385674017cb2d8e9	{"v":1,"account":"prepaid","seq":39,"at":"2024-04-02T03:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T02:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T01:00:00+03:00","until":"2024-04-02T02:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"-0.00500000","due":"0.19"}]}},"balance":"1001.51"}
40	2024-04-02 01:00:00+00	2026-12-21 17:23:17+00	prepaid	usage_settled	hourly	\N	\\xc126851e896f5c2cef2e443f2bea079aa18941c0b9979db2613224607202fdd2	{"v":1,"account":"prepaid","seq":40,"at":"2024-04-02T04:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T03:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T02:00:00+03:00","until":"2024-04-02T02:30:00+03:00","seconds":1800,"hourly":"0.2","list":"0.10000000","discount":"0.00750000","discount_id":"deal","truncated":"0.00250000","due":"0.09"}],"carry":"0.00250000"}},"balance":"1001.42"}
41	2024-04-02 21:00:00+00	2026-12-21 17:23:17+00	prepaid	released	lapses	c33	\\x8463d0e04d10f64a829b66baa27a437ecf816a4aa93abc1b471702a8f0a7b740	{"v":1,"account":"prepaid","seq":41,"at":"2024-04-03T00:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c33","at":"2024-04-04T00:00:00","command":{"type":"advance"},"before":2,"totals":{"charged":"0.28","coupon_used":"0","refunded":"0"}},"event":{"type":"released","subscription":"lapses"},"balance":"1001.42"}
42	2024-04-04 09:00:00+00	2026-12-21 17:23:17+00	prepaid	unsubscribed	web	c34	\\x4e54786486126a3c1a8291416202a3fd2feafebad0c2e9e0e6a95aa1de2ef22a	{"v":1,"account":"prepaid","seq":42,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c34","at":"2024-04-04T12:00:00","command":{"type":"unsubscribe","subscription":"web"},"status":"unsubscribed","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unsubscribed","subscription":"web","running":{"cash":"781.64776451","from":"2024-04-04T12:00:00","ahead":"7956","whole":"8559","fee_percent":"10"},"returned_whole":"0.00","handling_fee":"78.16","refunded":"648.41"},"balance":"1649.83"}
43	2024-04-04 09:00:00+00	2026-12-21 17:23:17+00	prepaid	withdrawn	\N	c35	\\x11cdd4802086b750cebd79dadcaec061edf9af8832bcb1490381c7d4a1a8f3ca	{"v":1,"account":"prepaid","seq":43,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c35","at":"2024-04-04T12:00:00","command":{"type":"withdraw","amount":"100"}},"event":{"type":"withdrawn","amount":"100.00"},"balance":"1549.83"}
1	2024-03-30 22:00:00+00	2026-12-21 17:23:17+00	metered	account_opened	\N	c36	\\x4acfe244b57e3e9a7e10c33fb2daf3c34e929863ea28cbc78542dad5bbe03cee	{"v":1,"account":"metered","seq":1,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c36","at":"2024-03-31T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-30 22:00:00+00	2026-12-21 17:23:17+00	metered	topped_up	\N	c37	\\x079717e19f33123edf09f1d230e39b01470203769c8ee25da206dd1856030d78	{"v":1,"account":"metered","seq":2,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c37","at":"2024-03-31T00:00:00","command":{"type":"top_up","amount":"3"}},"event":{"type":"topped_up","amount":"3.00"},"balance":"3.00"}
3	2024-03-30 22:00:00+00	2026-12-21 17:23:17+00	metered	balance_alert_set	\N	c38	\\xc8c58ca9aaa1ac5562d316a41ad0d5b00ef8d4ef5a18f6ccfcc1e15b3d2a7c06	{"v":1,"account":"metered","seq":3,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c38","at":"2024-03-31T00:00:00","command":{"type":"set_balance_alert","threshold":"2"}},"event":{"type":"balance_alert_set","threshold":"2.00"},"balance":"3.00"}
4	2024-03-30 22:20:00+00	2026-12-21 17:23:17+00	metered	usage_started	gpu	c39	\\x04f06aa4c40f8042ecf7146c24b83ebaa1ceb779e19c160dbf0d0fba50479b40	{"v":1,"account":"metered","seq":4,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c39","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"gpu","plan":"gpu"},"status":"running"},"event":{"type":"usage_started","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1.004"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
5	2024-03-30 22:20:00+00	2026-12-21 17:23:17+00	metered	usage_started	log	c40	\\x3f3f83a5d1ec4bad2b5d7057dde8151092b17ff801bf24dc57962276e87ab399	{"v":1,"account":"metered","seq":5,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c40","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"log","plan":"daily","quantity":"3"},"status":"running"},"event":{"type":"usage_started","subscription":"log","rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
6	2024-03-31 00:00:00+00	2026-12-21 17:23:17+00	metered	usage_settled	gpu	\N	\\xe70284c74ef71cef5376fa226649454ca10ff3bffa3690dcc71d10950a5d1937	{"v":1,"account":"metered","seq":6,"at":"2024-03-31T02:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T01:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T01:00:00+02:00","seconds":2400,"hourly":"1.004","list":"0.66933333","discount":"0.00000000","truncated":"0.00933333","due":"0.66"}],"carry":"0.00933333"}},"balance":"2.34"}
7	2024-02-10 06:00:00+00	2026-12-21 17:23:17+00	parent	spend_recorded	\N	c53	\\xf2c1e2a36c9f865e7a00dda4a52a94caebc5b977667e895a425491cdefd4ac30	{"v":1,"account":"parent","seq":7,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c53","at":"2024-02-10T08:00:00","command":{"type":"record_spend","amount":"500","date":"2024-01-30"},"before":1},"event":{"type":"spend_recorded","amount":"500.00","date":"2024-01-30","category":"cloud"},"balance":"-2227.14"}
7	2024-03-31 01:00:00+00	2026-12-21 17:23:17+00	metered	usage_settled	gpu	\N	\\xf16a85825846536086484184cb6f326783b8265ea4fcbd74b6232a95caa3ab8a	{"v":1,"account":"metered","seq":7,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T02:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":3600,"hourly":"1.004","list":"1.00400000","discount":"0.00000000","truncated":"-0.00600000","due":"1.01"}],"carry":"0.00333333"}},"balance":"1.33"}
8	2024-03-31 01:00:00+00	2026-12-21 17:23:17+00	metered	balance_low	\N	\N	\\xb4d8f268873505d497ce2d739d97b874308f598ba3845677ec2ba6090f11e05a	{"v":1,"account":"metered","seq":8,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"balance_low","threshold":"2.00"},"balance":"1.33"}
9	2024-03-31 01:30:00+00	2026-12-21 17:23:17+00	metered	resized	gpu	c41	\\xa8f8ee6449b6f9a3bb0f54b0df467cf67d7aef65f8ee701fd3cd73471e7e83b6	{"v":1,"account":"metered","seq":9,"at":"2024-03-31T04:30:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c41","at":"2024-03-31T04:30:00","command":{"type":"resize","subscription":"gpu","quantity":"2","occurred_at":"2024-03-31T01:30:00"},"before":3,"status":"running"},"event":{"type":"resized","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"occurred_at":"2024-03-31T01:30:00+02:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":-3600,"hourly":"1.004","list":"-1.00400000","discount":"0.00000000","truncated":"-0.00400000","due":"-1.00"},{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T01:30:00+02:00","seconds":1800,"hourly":"1.004","list":"0.50200000","discount":"0.00000000","truncated":"0.00200000","due":"0.50"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T01:30:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":1800,"hourly":"2.008","list":"1.00400000","discount":"0.00000000","truncated":"0.00400000","due":"1.00"}],"carry":"0.00533333"}},"balance":"0.83"}
10	2024-03-31 02:00:00+00	2026-12-21 17:23:17+00	metered	usage_settled	gpu	\N	\\x15783e8c3e3510b9226babf6822acdcd2ba45d7894468d3733d064c44557c3d5	{"v":1,"account":"metered","seq":10,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T04:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T02:00:00+02:00","until":"2024-03-31T04:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00333333"}},"balance":"-1.18"}
11	2024-03-31 02:00:00+00	2026-12-21 17:23:17+00	metered	arrears_began	\N	\N	\\x268ad62fe17a3114cfa9f54dce78da29ea7465be1236f8b0b022bd181b6501f6	{"v":1,"account":"metered","seq":11,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"arrears_began","deadlines":{"freeze_at":"2024-03-31T05:00:00+03:00","release_at":"2024-04-01T05:00:00+03:00"}},"balance":"-1.18"}
12	2024-03-31 02:00:00+00	2026-12-21 17:23:17+00	metered	overdue	gpu	\N	\\x5cc4faeaf20655d513a0904ef96823e88960489bdb8086c8ea7cac3693dc8ca4	{"v":1,"account":"metered","seq":12,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"overdue","subscription":"gpu"},"balance":"-1.18"}
13	2024-03-31 02:00:00+00	2026-12-21 17:23:17+00	metered	overdue	log	\N	\\x215b3fd00c2c11fed8b3a2d66069e7570d3c79c420dea8c324a560f1d13f0979	{"v":1,"account":"metered","seq":13,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"overdue","subscription":"log"},"balance":"-1.18"}
14	2024-03-31 02:00:00+00	2026-12-21 17:23:17+00	metered	frozen	gpu	\N	\\xb8a5720b48741f4a105f332a99b040dca3ee31ec5235d2ccf41499805f880419	{"v":1,"account":"metered","seq":14,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"frozen","subscription":"gpu"},"balance":"-1.18"}
15	2024-03-31 02:00:00+00	2026-12-21 17:23:17+00	metered	frozen	log	\N	\\x961e45e4a46de6ecaf6f54460dcc0673d6d97418c8fb5e7a77f5e1cbdbdee8fb	{"v":1,"account":"metered","seq":15,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"frozen","subscription":"log"},"balance":"-1.18"}
16	2024-03-31 03:00:00+00	2026-12-21 17:23:17+00	metered	usage_settled	gpu	\N	\\xffd66e6bb075187ce6bd7f0fa02d7c24e5127e30b3997e986721ad01ac9337b4	{"v":1,"account":"metered","seq":16,"at":"2024-03-31T06:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T05:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T04:00:00+03:00","until":"2024-03-31T05:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00133333"}},"balance":"-3.19"}
17	2024-03-31 09:00:00+00	2026-12-21 17:23:17+00	metered	topped_up	\N	c42	\\xd9ba1a27e2e865334f0afe40dc5845eabf6a91383a5b81eed728035b70fb72a0	{"v":1,"account":"metered","seq":17,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c42","at":"2024-03-31T12:00:00","command":{"type":"top_up","amount":"50"},"before":7,"after":3},"event":{"type":"topped_up","amount":"50.00"},"balance":"46.81"}
18	2024-03-31 09:00:00+00	2026-12-21 17:23:17+00	metered	arrears_ended	\N	\N	\\x2bba0890aee1eb98430241a23f0cf895b7f2f2d7e7b9f64d1141ab3fa9a6980f	{"v":1,"account":"metered","seq":18,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"arrears_ended"},"balance":"46.81"}
19	2024-03-31 09:00:00+00	2026-12-21 17:23:17+00	metered	resumed	gpu	\N	\\x702169ee7120f73714fbd8ebd7114d3cbfd0c571effbb9793d08dafa25ef7092	{"v":1,"account":"metered","seq":19,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"resumed","subscription":"gpu"},"balance":"46.81"}
20	2024-03-31 09:00:00+00	2026-12-21 17:23:17+00	metered	resumed	log	\N	\\x00c074e0a73608304f0386d07dc33a3d4a6018be97adc7d15489ec45ffb29733	{"v":1,"account":"metered","seq":20,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"resumed","subscription":"log"},"balance":"46.81"}
21	2024-03-31 11:00:00+00	2026-12-21 17:23:17+00	metered	usage_settled	gpu	\N	\\x84b336804fd8708d4b891cf26e4e99c6afa8c6baff6ec78240ff11af1b09d75e	{"v":1,"account":"metered","seq":21,"at":"2024-03-31T14:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T13:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"0.00800000","due":"2.00"}],"carry":"0.00933333"}},"balance":"44.81"}
4	2024-02-13 01:00:00+00	2026-12-21 17:23:17+00	member	renewal_failed	vm	\N	\\x9c26f10a60edbb3b7b0e59f1b279e1a7604d3fddf9b529fe9d24cb8d849564f7	{"v":1,"account":"member","seq":4,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
22	2024-03-31 11:10:00+00	2026-12-21 17:23:17+00	metered	usage_stopped	gpu	c43	\\x3badf5c5fb2d30863ba8528d68cfda1638390fe38f62f223c9957eeb610d7fda	{"v":1,"account":"metered","seq":22,"at":"2024-03-31T14:10:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c43","at":"2024-03-31T14:10:00","command":{"type":"stop_usage","subscription":"gpu","occurred_at":"2024-03-31T12:45:00"},"before":1,"status":"released"},"event":{"type":"usage_stopped","subscription":"gpu","occurred_at":"2024-03-31T12:45:00+03:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":-3600,"hourly":"2.008","list":"-2.00800000","discount":"0.00000000","truncated":"-0.00800000","due":"-2.00"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T12:45:00+03:00","seconds":2700,"hourly":"2.008","list":"1.50600000","discount":"0.00000000","truncated":"0.00600000","due":"1.50"}],"carry":"0.00733333"}},"balance":"45.31"}
23	2024-03-31 22:00:00+00	2026-12-21 17:23:17+00	metered	usage_settled	log	c44	\\xfe807e6dc7d4f37fe652ee5663f42a3b018875295ff8f29d0e3e7596c72b2f93	{"v":1,"account":"metered","seq":23,"at":"2024-04-01T01:00:00+03:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c44","at":"2024-04-01T02:00:00","command":{"type":"advance","subscription":"log"},"status":"running","totals":{"charged":"0.47","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"log","until":"2024-04-01T00:00:00+03:00","settlement":{"records":[{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T05:00:00+03:00","seconds":13200,"hourly":"0.03","list":"0.11000000","discount":"0.00000000","truncated":"0.00000000","due":"0.11"},{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-04-01T00:00:00+03:00","seconds":43200,"hourly":"0.03","list":"0.36000000","discount":"0.00000000","truncated":"0.00000000","due":"0.36"}]}},"balance":"44.84"}
1	2024-01-15 06:00:00+00	2026-12-21 17:23:17+00	parent	account_opened	\N	c45	\\xd9ff22eed1af2fb647fd5d3696f9b71a7b32c133ca17f1f44bb7dcc1853714fd	{"v":1,"account":"parent","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c45","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","credit_limit":"10000","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"10000.00"},"balance":"0.00"}
1	2024-01-15 06:00:00+00	2026-12-21 17:23:17+00	member	account_opened	\N	c46	\\xac673e9b0005e9beb694f65670c6f7b16e6f31e5db87d433a8b27c8db1ee2416	{"v":1,"account":"member","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c46","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","parent":"parent","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","parent":"parent","depth":1},"balance":"0.00"}
2	2024-01-15 06:00:00+00	2026-12-21 17:23:17+00	parent	subscribed	support	c47	\\xe8201dfb2d96b0186b423761f17acb7ea3e08c541479ac96fb02917968405038	{"v":1,"account":"parent","seq":2,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c47","at":"2024-01-15T08:00:00","command":{"type":"subscribe","subscription":"support","plan":"basic","term":"1y"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"support","billing":"support","spec":{"plan":"basic","quantity":"1","category":"support"},"period":{"from":"2024-01-15T00:00:00","until":"2025-01-15T00:00:00","term":"1y","monthly":"90","months":"12","anchor":{"before":15},"quotas":{"check":1}},"expires_at":"2025-01-14T23:59:59+02:00","payment":{"list":"1080","charged":"1080.00","pay":"balance"}},"balance":"-1080.00"}
3	2024-01-15 06:00:00+00	2026-12-21 17:23:17+00	parent	support_shared	\N	c48	\\xca3a2eeff3ad86c4cdd9f928f62bab2c651395fe05d8b48056461c7849d06bbf	{"v":1,"account":"parent","seq":3,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c48","at":"2024-01-15T08:00:00","command":{"type":"share_support","member":"member"}},"event":{"type":"support_shared","member":"member"},"balance":"-1080.00"}
4	2024-01-21 06:00:00+00	2026-12-21 17:23:17+00	parent	addon_bought	support	c51	\\xcdce7162f55bb07bf939fe481c7d42b66babb2e296e9b0b659591f975f239362	{"v":1,"account":"parent","seq":4,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c51","at":"2024-01-21T08:00:00","command":{"type":"buy_addon","subscription":"support","addon":"tickets"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"addon_bought","subscription":"support","addon":"tickets","count":1,"price":"250","units":10,"charged":"250.00"},"balance":"-1330.00"}
5	2024-01-21 06:00:00+00	2026-12-21 17:23:17+00	parent	quota_used	support	c52	\\xdbfa1b96535ec32712072cce7a0c043d2d3765b699a27225061e36ce9418a43e	{"v":1,"account":"parent","seq":5,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c52","at":"2024-01-21T08:00:00","command":{"type":"use_quota","subscription":"support","quota":"check"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"quota_used","subscription":"support","quota":"check"},"balance":"-1330.00"}
2	2024-01-20 06:00:00+00	2026-12-21 17:23:17+00	member	spend_recorded	\N	c49	\\x8c516e366b9930f38053fff9f0efc14098a6017fa52c89415508cff30fdd731c	{"v":1,"account":"member","seq":2,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c49","at":"2024-01-20T08:00:00","command":{"type":"record_spend","amount":"20000"}},"event":{"type":"spend_recorded","amount":"20000.00","date":"2024-01-20","category":"cloud"},"balance":"0.00"}
3	2024-01-20 06:00:00+00	2026-12-21 17:23:17+00	member	subscribed	vm	c50	\\x85e1f4f175b91b7fa106da7d4bf7c8a04856e8e9d1aa97ed20b81c2e03632133	{"v":1,"account":"member","seq":3,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c50","at":"2024-01-20T08:00:00","command":{"type":"subscribe","subscription":"vm","plan":"small","term":"1m","auto_renew":true,"pay":"external"},"status":"running","expires_at":"2024-02-20T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"vm","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-01-20T08:00:00","until":"2024-02-21T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":20}},"expires_at":"2024-02-20T23:59:59+02:00","payment":{"list":"90","charged":"90.00","pay":"external"},"auto_renew":true},"balance":"0.00"}
6	2024-02-01 01:00:00+00	2026-12-21 17:23:17+00	parent	support_month_closed	\N	\N	\\x43ae8c0a8a71353764dce0f71a7f78c6ad1f89044b4f676c71880dbea6dd7475	{"v":1,"account":"parent","seq":6,"at":"2024-02-01T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"support_month_closed","month":"2024-01-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}}],"parts":[{"account":"parent","seq":0,"spend":["0"]},{"account":"member","seq":3,"spend":["20033.75"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20033.75","tiers":["15300/31","1123311/2480"],"minimum":"90"}],"fee":"897.14","due":"897.14"}]},"balance":"-2227.14"}
8	2024-02-10 06:00:00+00	2026-12-21 17:23:17+00	parent	upgraded	support	c54	\\x5c87e5a7c4f65737762c0a205d005a5d7f106dbcd64285910b80a3acdc2a1ed4	{"v":1,"account":"parent","seq":8,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c54","at":"2024-02-10T08:00:00","command":{"type":"upgrade","subscription":"support","plan":"plus"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"support","change":{"spec":{"plan":"plus","quantity":"1","category":"support"},"from":"2024-02-10T00:00:00","until":"2025-01-15T00:00:00","remaining":"10016/899","term":"1y","old_price":"90","new_price":"200","value_left":"901440/899"},"payment":{"list":"1101760/899","charged":"1225.53","pay":"balance"},"quotas":{"check":2}},"balance":"-3452.67"}
9	2024-02-14 06:00:00+00	2026-12-21 17:23:17+00	parent	support_unshared	\N	c55	\\x9324dd7463f23cb018f280ee5778efb77f0ccc5fa52a1849e7ac864e1993fa7e	{"v":1,"account":"parent","seq":9,"at":"2024-02-14T08:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c55","at":"2024-02-14T08:00:00","command":{"type":"unshare_support","member":"member"}},"event":{"type":"support_unshared","member":"member"},"balance":"-3452.67"}
6	2024-02-14 01:00:00+00	2026-12-21 17:23:17+00	member	renewal_failed	vm	\N	\\xbb1242335023c9be0e62186a6054a7fdfde25783c0b120a262bfda77e758ac57	{"v":1,"account":"member","seq":6,"at":"2024-02-14T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
7	2024-02-15 01:00:00+00	2026-12-21 17:23:17+00	member	renewal_failed	vm	\N	\\xfb7050b79a082d0672140a3b31688c42aeea6202c878c360d686cebdb5f9c310	{"v":1,"account":"member","seq":7,"at":"2024-02-15T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
8	2024-02-16 01:00:00+00	2026-12-21 17:23:17+00	member	renewal_failed	vm	\N	\\x06913e5b17c6b6a07223e696d8c4581c15f8ceeff9cf867e5dd979ec6959d069	{"v":1,"account":"member","seq":8,"at":"2024-02-16T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
9	2024-02-17 01:00:00+00	2026-12-21 17:23:17+00	member	renewal_failed	vm	\N	\\x21ccce33301c8b5e9224ba2cc406a9109e88c3cac7f60d3926bedc6d08a40393	{"v":1,"account":"member","seq":9,"at":"2024-02-17T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
10	2024-02-18 01:00:00+00	2026-12-21 17:23:17+00	member	renewal_failed	vm	\N	\\xbbfe6819d59d86d59ee99bed400faa2b35224e8c9c63a80353292c60ab7550d0	{"v":1,"account":"member","seq":10,"at":"2024-02-18T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
11	2024-02-19 01:00:00+00	2026-12-21 17:23:17+00	member	renewal_failed	vm	\N	\\xe6e3f2d6a12b96f02a16ae15b1986e15344ad546229f4837e808c86334a5d198	{"v":1,"account":"member","seq":11,"at":"2024-02-19T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
12	2024-02-20 01:00:00+00	2026-12-21 17:23:17+00	member	renewal_failed	vm	\N	\\xa94925bd7e457c769c15c7e45ac05ba52e90105727775a601f0d70647d481ef4	{"v":1,"account":"member","seq":12,"at":"2024-02-20T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
13	2024-02-20 22:00:00+00	2026-12-21 17:23:17+00	member	expired	vm	\N	\\x8635dc1f864ee3699c02d9ee053b30cb9e9ce87bf953f4af22d50d3ab214015a	{"v":1,"account":"member","seq":13,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expired","subscription":"vm","deadlines":{"freeze_at":"2024-02-21T00:00:00+02:00","release_at":"2024-02-22T00:00:00+02:00"}},"balance":"0.00"}
14	2024-02-20 22:00:00+00	2026-12-21 17:23:17+00	member	frozen	vm	\N	\\xe3dac052645b26fb1e935f0873129f16d3a30e0fd7119febcc5a7b600e642657	{"v":1,"account":"member","seq":14,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"frozen","subscription":"vm"},"balance":"0.00"}
15	2024-02-21 22:00:00+00	2026-12-21 17:23:17+00	member	released	vm	\N	\\x06f86d6a6ed0b1939d577d9f9cd3f673fc4d5c5e15470efafe792383c612d18b	{"v":1,"account":"member","seq":15,"at":"2024-02-22T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"released","subscription":"vm"},"balance":"0.00"}
1	2023-12-31 22:00:00+00	2026-12-21 17:23:17+00	live	account_opened	\N	c57	\\xa92b1e96b42e6903edd55fcc91fc26f5ad1120d99fd4fa6832696eec62424b27	{"v":1,"account":"live","seq":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c57","at":"2024-01-01T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2023-12-31 22:00:00+00	2026-12-21 17:23:17+00	live	went_live	\N	c58	\\x870df0b68d15b28881fa1fcf9139a03fe77a814031dfb04c7051476724205478	{"v":1,"account":"live","seq":2,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c58","at":"2024-01-01T00:00:00","command":{"type":"go_live"}},"event":{"type":"went_live"},"balance":"0.00"}
10	2024-03-01 01:00:00+00	2026-12-21 17:23:17+00	parent	support_month_closed	\N	c56	\\x9384dd6c49344283755aa170d227feffe8d767aa7c6b8fde2babde8d1badd229	{"v":1,"account":"parent","seq":10,"at":"2024-03-01T03:00:00+02:00","recorded_at":"2026-12-21T19:23:17+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c56","at":"2024-03-01T03:00:00","command":{"type":"advance"},"totals":{"charged":"15.00","coupon_used":"0","refunded":"0"}},"event":{"type":"support_month_closed","month":"2024-02-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}}],"parts":[{"account":"parent","seq":7,"spend":["500","0","0"]},{"account":"member","seq":3,"spend":["20033.75","25.3125","14.0625"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20533.75","tiers":["15300/31","1160511/2480"],"minimum":"90"}],"fee":"912.14","due":"15.00"},{"month":"2024-02-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},"share":"9/29","spend":"25.3125","tiers":["2.53125"],"minimum":"90"},{"stretch":{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}},"share":"20/29","spend":"14.0625","tiers":[],"minimum":"200"}],"fee":"0.00","due":"0.00"}]},"balance":"-3467.67"}
\.


--
-- Data for Name: items; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.items (account, kind, id, state) FROM stdin;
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
1	log	2026-12-21 17:23:17.062754+00	t	\\x03f0cb084e4dd08ba12128523dea9d044d028a26e445288981ce898d42f6c5420c7372b01533c38e0cee24ff305153dd	17474436
2	projections	2026-12-21 17:23:17.062754+00	t	\\x934f128cfab49ba56830643a71260ead2bfe9a41f127d5567523d1f28f72bda0d91c06864b9c4f7025be581bf1c92392	30763605
3	keys	2026-12-21 17:23:17.062754+00	t	\\xb7fa18a377398138233a832ca1d3025d6aef02cc74a75ea6b6868c48c8c3de151c084e2106356c8c5f3c6458423c5de3	15627542
4	notifications	2026-12-21 17:23:17.062754+00	t	\\xa71cd970d6a74f5776b2fbc60b8bbae3ba8d86d5a9051837714e63b13b3611740832b4d26612376dc194ab3c74157810	55860800
5	cost checks	2026-12-21 17:23:17.062754+00	t	\\xf4ddcc68327a66a671d73966e7d27bb7a020c8f555edc6a1cea7679ccce5fe647798e1a12b05644cb4bde371c2eb3a9b	11651474
6	sessions	2026-12-21 17:23:17.062754+00	t	\\xb95a6f4dbf3c0d42aac1bda3acce2b257b74f71612da20ce56b4bad17f61057c321a6865c4590f5a8709a9e9e70aa48a	10021010
\.


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.subscriptions (expires_at, timer_at, timer_rank, is_live_meter, account, id, plan, billing, status, renewal_mode, state) FROM stdin;
2024-05-01 20:59:59+00	2024-04-24 00:00:00+00	6	f	prepaid	disk	disk	prepaid	running	auto	{"id":"disk","billing":"prepaid","status":"running","spec":{"plan":"disk","quantity":"20","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","labels":{"region":"north"},"tenure":{"until":"2024-05-02T00:00:00","expires_at":"2024-05-01T23:59:59+03:00","anchor":{"through":1},"term":"1m","blocks":[{"from":"2024-03-06T00:00:00","until":"2024-04-02T00:00:00","cash":"13.58738786","monthly":"17","term":"1m","merged":{"since":"2024-03-01","by_the_year":false}},{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","cash":"15.72","monthly":"17","term":"1m"}],"refundable":"30.30","altered":true,"raised_from":"2024-03-06T00:00:00","renewal":{"mode":"auto"},"attempt_at":"2024-04-24T03:00:00+03:00","remind_at":"2024-04-24T03:00:00+03:00","spreads":[{"days":{"first":"2024-03-25","last":"2024-04-01"},"per_day":"97433/180000"},{"days":{"first":"2024-04-02","last":"2024-05-01"},"per_day":"17/30"}]}}
\N	\N	\N	f	prepaid	hourly	small	usage	released	\N	{"id":"hourly","billing":"usage","status":"released","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"hourly":"0.2"},"from":"2024-04-02T00:00:00+03:00","until":"2024-04-02T02:30:00+03:00"}],"settled_to":"2024-04-02T03:00:00+03:00","changed_at":"2024-04-02T00:00:00+03:00","carry":"0.00250000"}}
2024-04-01 20:59:59+00	\N	\N	f	prepaid	lapses	small	prepaid	released	manual	{"id":"lapses","billing":"prepaid","status":"released","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","tenure":{"until":"2024-04-02T00:00:00","expires_at":"2024-04-01T23:59:59+03:00","anchor":{"through":1},"term":"1m","refundable":"83.25"}}
2025-03-01 21:59:59+00	\N	\N	f	prepaid	web	small	prepaid	unsubscribed	manual	{"id":"web","billing":"prepaid","status":"unsubscribed","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","labels":{"project":"shop","tags":{"team":"web"}},"tenure":{"until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","anchor":{"through":1},"term":"1y","refundable":"159.75","altered":true,"raised_from":"2024-03-05T19:00:00","promotions":["fixed"]}}
\N	\N	\N	f	metered	gpu	gpu	usage	released	\N	{"id":"gpu","billing":"usage","status":"released","spec":{"plan":"gpu","quantity":"2","category":"cloud"},"started_at":"2024-03-31T00:20:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1.004"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T01:30:00+02:00"},{"rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"from":"2024-03-31T01:30:00+02:00","until":"2024-03-31T05:00:00+03:00"},{"rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T12:45:00+03:00"}],"settled_to":"2024-03-31T13:00:00+03:00","changed_at":"2024-03-31T01:30:00+02:00","carry":"0.00733333"}}
\N	2024-04-01 22:00:00+00	1	t	metered	log	daily	usage	running	\N	{"id":"log","billing":"usage","status":"running","spec":{"plan":"daily","quantity":"3","category":"cloud"},"started_at":"2024-03-31T00:20:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T05:00:00+03:00"},{"rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"from":"2024-03-31T12:00:00+03:00"}],"settled_to":"2024-04-01T00:00:00+03:00","settle_at":"2024-04-02T01:00:00+03:00","changed_at":"2024-03-31T00:20:00+02:00"}}
2025-01-14 21:59:59+00	2025-01-07 01:00:00+00	7	f	parent	support	plus	support	running	manual	{"id":"support","billing":"support","status":"running","spec":{"plan":"plus","quantity":"1","category":"support"},"started_at":"2024-01-15T08:00:00+02:00","tenure":{"until":"2025-01-15T00:00:00","expires_at":"2025-01-14T23:59:59+02:00","anchor":{"before":15},"term":"1y","blocks":[{"from":"2024-02-10T00:00:00","until":"2025-01-15T00:00:00","cash":"2228.24412680","monthly":"200","term":"1y","merged":{"since":"2024-01-15","by_the_year":false}}],"refundable":"2305.53","altered":true,"raised_from":"2024-02-10T00:00:00","remind_at":"2025-01-07T03:00:00+02:00","quotas":{"granted":{"check":2},"used":{"check":1},"addons_left":{"tickets":10}}}}
2024-02-20 21:59:59+00	\N	\N	f	member	vm	small	prepaid	released	auto	{"id":"vm","billing":"prepaid","status":"released","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-01-20T08:00:00+02:00","tenure":{"until":"2024-02-21T00:00:00","expires_at":"2024-02-20T23:59:59+02:00","anchor":{"through":20},"term":"1m","refundable":"90.00","renewal":{"mode":"auto"}}}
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

CREATE INDEX subscriptions_by_expiry ON public.subscriptions USING btree (status, renewal_mode, expires_at);


--
-- Name: subscriptions_by_plan; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX subscriptions_by_plan ON public.subscriptions USING btree (plan);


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


