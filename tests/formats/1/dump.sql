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
23	4208727708309203043	0	2024-04-01 22:00:00+00	f	metered	fixture	\N	manual	44.84	\\xcf85a24f03cea4a280552769fa5f353ba6fd9e7feeb690ec16d6c86e4514adfa	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","balance":"44.84","at":"2024-04-01T01:00:00+03:00","alert":{"threshold":"2.00"},"spend":{"entries":[{"spread":{"days":{"first":"2024-03-31","last":"2024-03-31"},"per_day":"8.16733333"},"close":"2024-04-01","seq":23}]},"timers":1,"running_meters":1}
43	4208727708309203043	0	2024-04-24 00:00:00+00	f	prepaid	fixture	\N	manual	1549.83	\\x61d213ad883b98a959bc496fa68bf41f7b699ef4e674b7a24f2bfe0622d0d2c7	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","name":"Åland Städ & <Co>","tier":"gold","credit_limit":"10.00","balance":"1549.83","at":"2024-04-04T12:00:00+03:00","spend":{"entries":[{"spread":{"days":{"first":"2024-04-02","last":"2024-04-02"},"per_day":"0.5"},"close":"2024-05-01","seq":40},{"spread":{"days":{"first":"2024-04-05","last":"2025-03-01"},"per_day":"-471345725/191826334"},"close":"2024-05-01","seq":42}],"chunks":1},"coupons":1,"discounts":3,"timers":1}
15	4208727708309203049	0	\N	f	member	fixture	parent	manual	0.00	\\x626d88edb1d3534df4006135fb0e70fd3f8f33ae4ef2d5f4b979c29fa1fadcdb	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","parent":"parent","depth":1,"credit_limit":"0.00","balance":"0.00","at":"2024-02-22T00:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-20","last":"2024-01-20"},"per_day":"20000"},"close":"2024-02-01","seq":2},{"spread":{"days":{"first":"2024-01-20","last":"2024-02-20"},"per_day":"2.8125"},"close":"2024-02-01","seq":3}]}}
10	4208727708309203050	0	2024-04-01 00:00:00+00	f	parent	fixture	\N	manual	-3467.67	\\xaeee917084b6249978c4e4c1a50fd13daf868180235f093fa80cac51faefbb57	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"10000.00","balance":"-3467.67","at":"2024-03-01T03:00:00+02:00","spend":{"entries":[{"spread":{"days":{"first":"2024-01-30","last":"2024-01-30"},"per_day":"500"},"close":"2024-03-01","seq":7}]},"support":{"subscription":"support","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2025-01-14"}}],"next_close":"2024-04-01T03:00:00+03:00","charged":{"2024-01-01":"912.14"},"changes":{"period":202402,"count":1},"shares":[{"member":"member","first":"2024-01-15","last":"2024-02-14"}]},"timers":1}
2	4208727708309203051	0	\N	f	live	fixture	\N	real	0.00	\\x9b4cd97970d50d8c28ca87a272a53ac79476f74cd456fa2c392171fd463e8946	{"catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"real","credit_limit":"0.00","balance":"0.00","at":"2024-01-01T00:00:00+02:00"}
\.


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.api_keys (name, digest, role, account, created_at, revoked_at) FROM stdin;
fixture	\\xbf52607b69c74f364cc39f02a59bdac1f7e90c0b67c4c18938d91686e032e53d	auditor	\N	2026-12-23 02:30:16+00	\N
\.


--
-- Data for Name: catalog_events; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.catalog_events (name, version, hash, payload) FROM stdin;
fixture	1	\\xb705ddefbf1a745e84e5f139939a78277f9805e6dde95c51c5036385eeb3d886	{"v":1,"version":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","id":"c1","sent_at":"2024-01-01T00:00:00","catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"90","1y":"900"},"hourly":"0.2"}}}}
fixture	2	\\xa304703dd0c5798784183840f0ed2579eb733007981621230fda8145c72c3be1	{"v":1,"version":2,"at":"2024-03-08T00:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","id":"c2","sent_at":"2024-03-08T00:00:00","catalog":{"name":"fixture","currency":"EUR","zone":"Europe/Helsinki","policy":{"grace_days":0,"retention_days":1,"free_return_days":5,"free_returns_per_year":10,"rounding":"truncate","usage_remainder":"carry","support_changes_per_month":2,"backdate_hours":1,"late_usage_hours":72,"handling_fee_percent":{"monthly":["10"],"1y":["10"],"2y":[],"3y":[]}},"plans":{"basic":{"family":"support","support":{"minimum":"90","tiers":[{"up_to":"9000","percent":"10"},{"percent":"3"}],"quotas":{"check":{"amount":1}},"addons":{"tickets":{"units":10,"price":"250"}}}},"daily":{"hourly":"0.01","settle":"day"},"disk":{"prepaid":{"1m":[{"up_to":"5","unit":"1"},{"unit":"0.8"}]},"proration":"day","proration_places":4},"gpu":{"hourly":"1.004"},"large":{"family":"vm","service":"VM","prepaid":{"1m":"150","1y":"1500"}},"plus":{"family":"support","support":{"minimum":"200","quotas":{"check":{"amount":2,"on_upgrade_over_months":"6"}}}},"small":{"family":"vm","service":"VM","prepaid":{"1m":"95","1y":"900"},"hourly":"0.2"}}}}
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
1	2024-03-30 22:00:00+00	2026-12-23 02:30:15+00	metered	account_opened	\N	c36	\\x598c0c5786d91ba9ab39688e1f91736768ccb791f775471192654a08dab22b30	{"v":1,"account":"metered","seq":1,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c36","at":"2024-03-31T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2024-03-30 22:00:00+00	2026-12-23 02:30:15+00	metered	topped_up	\N	c37	\\xbe061af88c980a631718bd64d33c07317cad7c8d1c548c14486b1eb875712411	{"v":1,"account":"metered","seq":2,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c37","at":"2024-03-31T00:00:00","command":{"type":"top_up","amount":"3"}},"event":{"type":"topped_up","amount":"3.00"},"balance":"3.00"}
3	2024-03-30 22:00:00+00	2026-12-23 02:30:15+00	metered	balance_alert_set	\N	c38	\\x620f687dfa867301cb7ed4c6315b3e098c2fa2bbfdc5dfaf4eccfec833e626d9	{"v":1,"account":"metered","seq":3,"at":"2024-03-31T00:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c38","at":"2024-03-31T00:00:00","command":{"type":"set_balance_alert","threshold":"2"}},"event":{"type":"balance_alert_set","threshold":"2.00"},"balance":"3.00"}
4	2024-03-30 22:20:00+00	2026-12-23 02:30:15+00	metered	usage_started	gpu	c39	\\x4ede0a97e1e120fa9118d3989d74d1712a7690f52dea67d880c0b63d93870dd9	{"v":1,"account":"metered","seq":4,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c39","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"gpu","plan":"gpu"},"status":"running"},"event":{"type":"usage_started","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1.004"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
5	2024-03-30 22:20:00+00	2026-12-23 02:30:15+00	metered	usage_started	log	c40	\\xf80a0aa5d6277d22f704e9da1bc5e236787d863cc201c448669229a8807a7681	{"v":1,"account":"metered","seq":5,"at":"2024-03-31T00:20:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c40","at":"2024-03-31T00:20:00","command":{"type":"start_usage","subscription":"log","plan":"daily","quantity":"3"},"status":"running"},"event":{"type":"usage_started","subscription":"log","rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"occurred_at":"2024-03-31T00:20:00+02:00"},"balance":"3.00"}
6	2024-03-31 00:00:00+00	2026-12-23 02:30:15+00	metered	usage_settled	gpu	\N	\\xe67776735cf0b707c8cab4db8c098af9d4628d06192da8b88b9644df0bf429d4	{"v":1,"account":"metered","seq":6,"at":"2024-03-31T02:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T01:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T01:00:00+02:00","seconds":2400,"hourly":"1.004","list":"0.66933333","discount":"0.00000000","truncated":"0.00933333","due":"0.66"}],"carry":"0.00933333"}},"balance":"2.34"}
7	2024-03-31 01:00:00+00	2026-12-23 02:30:15+00	metered	usage_settled	gpu	\N	\\x72a3d790769ab5864707555dfe7704ec631e3cbe4543483d4946096355253073	{"v":1,"account":"metered","seq":7,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T02:00:00+02:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":3600,"hourly":"1.004","list":"1.00400000","discount":"0.00000000","truncated":"-0.00600000","due":"1.01"}],"carry":"0.00333333"}},"balance":"1.33"}
8	2024-03-31 01:00:00+00	2026-12-23 02:30:15+00	metered	balance_low	\N	\N	\\xb1351379d23b203743b62efd8e31657f34b8a2459dab15fe84d37a8d076510eb	{"v":1,"account":"metered","seq":8,"at":"2024-03-31T04:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"balance_low","threshold":"2.00"},"balance":"1.33"}
9	2024-03-31 01:30:00+00	2026-12-23 02:30:15+00	metered	resized	gpu	c41	\\xc7bde8077bf3b88b0523d303a9b32b502acc072e6c26db18ae174d39c50622ed	{"v":1,"account":"metered","seq":9,"at":"2024-03-31T04:30:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c41","at":"2024-03-31T04:30:00","command":{"type":"resize","subscription":"gpu","quantity":"2","occurred_at":"2024-03-31T01:30:00"},"before":3,"status":"running"},"event":{"type":"resized","subscription":"gpu","rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"occurred_at":"2024-03-31T01:30:00+02:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":-3600,"hourly":"1.004","list":"-1.00400000","discount":"0.00000000","truncated":"-0.00400000","due":"-1.00"},{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"from":"2024-03-31T01:00:00+02:00","until":"2024-03-31T01:30:00+02:00","seconds":1800,"hourly":"1.004","list":"0.50200000","discount":"0.00000000","truncated":"0.00200000","due":"0.50"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T01:30:00+02:00","until":"2024-03-31T02:00:00+02:00","seconds":1800,"hourly":"2.008","list":"1.00400000","discount":"0.00000000","truncated":"0.00400000","due":"1.00"}],"carry":"0.00533333"}},"balance":"0.83"}
10	2024-03-31 02:00:00+00	2026-12-23 02:30:15+00	metered	usage_settled	gpu	\N	\\x6ed282eb1ecdca7e837e7efebe41a072b51a47109dbefd77274cef79c8b80a0e	{"v":1,"account":"metered","seq":10,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T04:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T02:00:00+02:00","until":"2024-03-31T04:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00333333"}},"balance":"-1.18"}
11	2024-03-31 02:00:00+00	2026-12-23 02:30:15+00	metered	arrears_began	\N	\N	\\xc78e08b5f5cc69c7f9baeddb5ec6317ae17d1473a7fb80d740b21045572a0b55	{"v":1,"account":"metered","seq":11,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"arrears_began","deadlines":{"freeze_at":"2024-03-31T05:00:00+03:00","release_at":"2024-04-01T05:00:00+03:00"}},"balance":"-1.18"}
12	2024-03-31 02:00:00+00	2026-12-23 02:30:15+00	metered	overdue	gpu	\N	\\xfb995dc7a04503ec846dcd4065e9a2ce5a0e08a97fafbaab9c96ce0d05a6a9e7	{"v":1,"account":"metered","seq":12,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"overdue","subscription":"gpu"},"balance":"-1.18"}
13	2024-03-31 02:00:00+00	2026-12-23 02:30:15+00	metered	overdue	log	\N	\\x52624a250c58d4da1cfe1327a18974897816e28d9c85c3e6c0c72559b9d5d6b7	{"v":1,"account":"metered","seq":13,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"overdue","subscription":"log"},"balance":"-1.18"}
14	2024-03-31 02:00:00+00	2026-12-23 02:30:15+00	metered	frozen	gpu	\N	\\x807be2811926bebf2590875ec6b84df8e011c42d1abe128a426c432eb8f9862a	{"v":1,"account":"metered","seq":14,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"frozen","subscription":"gpu"},"balance":"-1.18"}
15	2024-03-31 02:00:00+00	2026-12-23 02:30:15+00	metered	frozen	log	\N	\\xecfd559ef674cc9485b3020d093cbe5b49f9f0c410254a6f92e2f2f8bd72fddf	{"v":1,"account":"metered","seq":15,"at":"2024-03-31T05:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"frozen","subscription":"log"},"balance":"-1.18"}
16	2024-03-31 03:00:00+00	2026-12-23 02:30:15+00	metered	usage_settled	gpu	\N	\\x0c63bab963ea858f4d74bac27134531ffb7c88a4dd12f67bed5decafd1621def	{"v":1,"account":"metered","seq":16,"at":"2024-03-31T06:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T05:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T04:00:00+03:00","until":"2024-03-31T05:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"-0.00200000","due":"2.01"}],"carry":"0.00133333"}},"balance":"-3.19"}
17	2024-03-31 09:00:00+00	2026-12-23 02:30:15+00	metered	topped_up	\N	c42	\\xc890ff994f55ebf7adcb35fdbe41795a0b5ea1129431dea0a861831b1196e40b	{"v":1,"account":"metered","seq":17,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c42","at":"2024-03-31T12:00:00","command":{"type":"top_up","amount":"50"},"before":7,"after":3},"event":{"type":"topped_up","amount":"50.00"},"balance":"46.81"}
18	2024-03-31 09:00:00+00	2026-12-23 02:30:15+00	metered	arrears_ended	\N	\N	\\xcde7f6ca5ab4a94318bca95cb03d6ccc5730c5f0982c79ef2bf29a117b0bdf52	{"v":1,"account":"metered","seq":18,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"arrears_ended"},"balance":"46.81"}
19	2024-03-31 09:00:00+00	2026-12-23 02:30:15+00	metered	resumed	gpu	\N	\\x47cd146cf15ad4c46f72ae86d6f847b2dc2ebc4900aa364db324f517b66c85b9	{"v":1,"account":"metered","seq":19,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"resumed","subscription":"gpu"},"balance":"46.81"}
20	2024-03-31 09:00:00+00	2026-12-23 02:30:15+00	metered	resumed	log	\N	\\x6e54cc735a4033a3fbde9780589d524c9e79f1c3f387e6dc83e5886d70bda568	{"v":1,"account":"metered","seq":20,"at":"2024-03-31T12:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"resumed","subscription":"log"},"balance":"46.81"}
21	2024-03-31 11:00:00+00	2026-12-23 02:30:15+00	metered	usage_settled	gpu	\N	\\xf27f5e95ec818a6dc98135bf6abf4e0416954c93dc9a8cf60f2ade672e2b1a54	{"v":1,"account":"metered","seq":21,"at":"2024-03-31T14:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"gpu","until":"2024-03-31T13:00:00+03:00","settlement":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":3600,"hourly":"2.008","list":"2.00800000","discount":"0.00000000","truncated":"0.00800000","due":"2.00"}],"carry":"0.00933333"}},"balance":"44.81"}
22	2024-03-31 11:10:00+00	2026-12-23 02:30:15+00	metered	usage_stopped	gpu	c43	\\xf5c042fa805a7e5acb2cbb9033d473ab9e8c2ca88e0b75761bd597b1d2abbb24	{"v":1,"account":"metered","seq":22,"at":"2024-03-31T14:10:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c43","at":"2024-03-31T14:10:00","command":{"type":"stop_usage","subscription":"gpu","occurred_at":"2024-03-31T12:45:00"},"before":1,"status":"released"},"event":{"type":"usage_stopped","subscription":"gpu","occurred_at":"2024-03-31T12:45:00+03:00","correction":{"records":[{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T13:00:00+03:00","seconds":-3600,"hourly":"2.008","list":"-2.00800000","discount":"0.00000000","truncated":"-0.00800000","due":"-2.00"},{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T12:45:00+03:00","seconds":2700,"hourly":"2.008","list":"1.50600000","discount":"0.00000000","truncated":"0.00600000","due":"1.50"}],"carry":"0.00733333"}},"balance":"45.31"}
23	2024-03-31 22:00:00+00	2026-12-23 02:30:15+00	metered	usage_settled	log	c44	\\xcf85a24f03cea4a280552769fa5f353ba6fd9e7feeb690ec16d6c86e4514adfa	{"v":1,"account":"metered","seq":23,"at":"2024-04-01T01:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c44","at":"2024-04-01T02:00:00","command":{"type":"advance","subscription":"log"},"status":"running","totals":{"charged":"0.47","coupon_used":"0","refunded":"0"}},"event":{"type":"usage_settled","subscription":"log","until":"2024-04-01T00:00:00+03:00","settlement":{"records":[{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T05:00:00+03:00","seconds":13200,"hourly":"0.03","list":"0.11000000","discount":"0.00000000","truncated":"0.00000000","due":"0.11"},{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"from":"2024-03-31T12:00:00+03:00","until":"2024-04-01T00:00:00+03:00","seconds":43200,"hourly":"0.03","list":"0.36000000","discount":"0.00000000","truncated":"0.00000000","due":"0.36"}]}},"balance":"44.84"}
1	2024-01-15 06:00:00+00	2026-12-23 02:30:15+00	parent	account_opened	\N	c45	\\x3353fe51fedfda79e94d5bbd791b2638368a37ff06a392aeec9d641865b60931	{"v":1,"account":"parent","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c45","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","credit_limit":"10000","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"10000.00"},"balance":"0.00"}
1	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	account_opened	\N	c3	\\x2de15857161d5451b9668e6a664f79226a39a82da492998071a9d86b36f1966a	{"v":1,"account":"prepaid","seq":1,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c3","at":"2024-03-01T10:30:00","command":{"type":"open_account","catalog":"fixture","name":"Åland Städ & <Co>","tier":"gold","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","name":"Åland Städ & <Co>","tier":"gold"},"balance":"0.00"}
2	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	account_updated	\N	c4	\\x63480e56a74e7045d6d30fdad3157e8874b05f97f5266636854d72ecf3bf60f2	{"v":1,"account":"prepaid","seq":2,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c4","at":"2024-03-01T10:30:00","command":{"type":"update_account","credit_limit":"10"}},"event":{"type":"account_updated","credit_limit":"10.00"},"balance":"0.00"}
3	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	topped_up	\N	c5	\\x89ee771f7b1f868f8fb457f5027ae39b8acf1a5ddfe51b3fae47093579c3d56d	{"v":1,"account":"prepaid","seq":3,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c5","at":"2024-03-01T10:30:00","command":{"type":"top_up","amount":"2000","reference":"wire 1"}},"event":{"type":"topped_up","amount":"2000.00","reference":"wire 1"},"balance":"2000.00"}
4	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	coupon_granted	\N	c6	\\xfc914017d32773dc0a5e36e42bf22f53bdef1e8d99cf1c5e51c099beab7b3540	{"v":1,"account":"prepaid","seq":4,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c6","at":"2024-03-01T10:30:00","command":{"type":"grant_coupon","coupon":"welcome","amount":"25","until":"2025-01-01T00:00:00"}},"event":{"type":"coupon_granted","coupon":"welcome","amount":"25.00","until":"2025-01-01T00:00:00+02:00"},"balance":"2000.00"}
41	2024-04-02 21:00:00+00	2026-12-23 02:30:15+00	prepaid	released	lapses	c33	\\x15b1d65a077af28b6ab5dfc92705438ae7b71899fae15d8ede1ef288127dc0c0	{"v":1,"account":"prepaid","seq":41,"at":"2024-04-03T00:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c33","at":"2024-04-04T00:00:00","command":{"type":"advance"},"before":2,"totals":{"charged":"0.28","coupon_used":"0","refunded":"0"}},"event":{"type":"released","subscription":"lapses"},"balance":"1001.42"}
5	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	discount_granted	\N	c7	\\xb574b262dee652e2196fa6693606ae8d4ca6e3361fda37513ecda152f919a6a6	{"v":1,"account":"prepaid","seq":5,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c7","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"deal","kind":"commercial","percent_off":"7.5"}},"event":{"type":"discount_granted","discount":"deal","offer":{"kind":"commercial","form":{"percent_off":"7.5"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
6	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	discount_granted	\N	c8	\\xb8edc8c48447299c272206c87914a0698dcc93d323adcd1698a7ef38b1a2b887	{"v":1,"account":"prepaid","seq":6,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c8","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"fixed","kind":"promotional","fixed_price":"800","plans":["small"],"terms":["1y"]}},"event":{"type":"discount_granted","discount":"fixed","offer":{"kind":"promotional","form":{"fixed_price":"800"},"plans":["small"],"terms":["1y"],"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
7	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	discount_granted	\N	c9	\\x1139a9cd45e3ceb9197f603a0c5e936460ac7c0430638faf7ed7f7aa25766c46	{"v":1,"account":"prepaid","seq":7,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c9","at":"2024-03-01T10:30:00","command":{"type":"grant_discount","discount":"once","kind":"partner","amount_off":"1"}},"event":{"type":"discount_granted","discount":"once","offer":{"kind":"partner","form":{"amount_off":"1.00"},"from":"2024-03-01T10:30:00+02:00"}},"balance":"2000.00"}
8	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	subscribed	web	c10	\\xb7013c5fa0de30300b5679888adc036b4a6fec0b05866f8f476fff49ebcdf5e2	{"v":1,"account":"prepaid","seq":8,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c10","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"web","plan":"small","term":"1y","discount":"fixed","coupon":"welcome","project":"shop","tags":{"team":"web"}},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"web","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2025-03-02T00:00:00","term":"1y","monthly":"75","months":"12","anchor":{"through":1}},"expires_at":"2025-03-01T23:59:59+02:00","payment":{"list":"900","discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"charged":"800.00","coupon":{"id":"welcome","amount":"25.00"},"pay":"balance"},"labels":{"project":"shop","tags":{"team":"web"}}},"balance":"1225.00"}
9	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	subscribed	disk	c11	\\x5b4337358b067cf0e2cb37f5f06469aa045da0075edfb1a1eb28ddd9fe4059fb	{"v":1,"account":"prepaid","seq":9,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c11","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"disk","plan":"disk","term":"1m","quantity":"8","auto_renew":true,"pay":"external","order":"o-1"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"disk","billing":"prepaid","spec":{"plan":"disk","quantity":"8","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"7.4","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"7.4","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"6.84","pay":"external","order":"o-1"},"auto_renew":true},"balance":"1225.00"}
10	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	subscribed	lapses	c12	\\x48075de3294c721c55db4a73fa1317501f0fb93f898e211fa23c222d52baf92a	{"v":1,"account":"prepaid","seq":10,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c12","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"lapses","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"lapses","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1141.75"}
11	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	subscribed	hourly	c13	\\xe184a3ec39923b24c54dddf6138fbbd7e942bfd7bb6eaf79d02d38c74c700550	{"v":1,"account":"prepaid","seq":11,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c13","at":"2024-03-01T10:30:00","command":{"type":"subscribe","subscription":"hourly","plan":"small","term":"1m"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"subscribed","subscription":"hourly","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-03-01T10:00:00","until":"2024-04-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-04-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"balance"}},"balance":"1058.50"}
12	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	renewal_set	hourly	c14	\\xfa8b8420a13a6a7faa3c8c057096596066253f7cbac35e347ecced5566713647	{"v":1,"account":"prepaid","seq":12,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c14","at":"2024-03-01T10:30:00","command":{"type":"set_renewal","subscription":"hourly","mode":"pay_per_use"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"renewal_set","subscription":"hourly","renewal":{"mode":"pay_per_use"}},"balance":"1058.50"}
13	2024-03-01 08:30:00+00	2026-12-23 02:30:15+00	prepaid	labels_set	disk	c15	\\xba288d0eeb64e687e5d4c42494a18dbc1afdb24d145877ffbe6f696f77014117	{"v":1,"account":"prepaid","seq":13,"at":"2024-03-01T10:30:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c15","at":"2024-03-01T10:30:00","command":{"type":"set_labels","subscription":"disk","region":"north"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"labels_set","subscription":"disk","labels":{"region":"north"}},"balance":"1058.50"}
14	2024-03-05 16:40:00+00	2026-12-23 02:30:15+00	prepaid	order_placed	web	c16	\\x94063d2270824c447d5b474e1821340f1ec280d988a89c27c8acd8714ef119df	{"v":1,"account":"prepaid","seq":14,"at":"2024-03-05T18:40:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c16","at":"2024-03-05T18:40:00","command":{"type":"upgrade","subscription":"web","plan":"large","discount":"once","pay":"later","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"order_placed","order":"o-2","subscription":"web","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"later","order":"o-2"}}},"balance":"1058.50"}
15	2024-03-05 18:00:00+00	2026-12-23 02:30:15+00	prepaid	upgraded	web	c17	\\xd4c17872d964d335d0703ff43fd95dc9e5a1f8de25bf91589ebb1e8ed348687f	{"v":1,"account":"prepaid","seq":15,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c17","at":"2024-03-05T20:00:00","command":{"type":"pay_order","order":"o-2"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"web","change":{"spec":{"plan":"large","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-05T19:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"8669/8760","term":"1y","old_price":"900","new_price":"1500","value_left":"6718475/8774"},"payment":{"list":"43345/73","discount":{"id":"once","kind":"partner","form":{"amount_off":"1.00"},"factor":"1"},"charged":"592.76","pay":"balance","order":"o-2","reserved":true}},"balance":"465.74"}
16	2024-03-05 18:00:00+00	2026-12-23 02:30:15+00	prepaid	expanded	disk	c18	\\xe72595d3b838cec681ff61ad2ace07e4fcaa881222cfd3e701c3f2743d3176d0	{"v":1,"account":"prepaid","seq":16,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c18","at":"2024-03-05T20:00:00","command":{"type":"expand","subscription":"disk","quantity":"20"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"expanded","subscription":"disk","change":{"spec":{"plan":"disk","quantity":"20","category":"cloud"},"from":"2024-03-06T00:00:00","until":"2024-04-02T00:00:00","remaining":"0.872","term":"1m","old_price":"7.4","new_price":"17","value_left":"55404/9475"},"payment":{"list":"8.3712","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"7.74","pay":"balance"}},"balance":"458.00"}
17	2024-03-05 18:00:00+00	2026-12-23 02:30:15+00	prepaid	order_placed	lapses	c19	\\x3ceac7cf34a16ceee3a453b5d4c2bb6254fef67e46ef3ccf0c678895a1dd7b0a	{"v":1,"account":"prepaid","seq":17,"at":"2024-03-05T20:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c19","at":"2024-03-05T20:00:00","command":{"type":"renew","subscription":"lapses","term":"1m","pay":"later"},"status":"running","expires_at":"2024-04-01T23:59:59+03:00"},"event":{"type":"order_placed","order":"order-17","subscription":"lapses","lapses_at":"2024-03-06T00:00:00+02:00","when_paid":{"type":"renewed","subscription":"lapses","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"90","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"83.25","pay":"later","order":"order-17"}}},"balance":"458.00"}
18	2024-03-05 22:00:00+00	2026-12-23 02:30:15+00	prepaid	order_cancelled	lapses	\N	\\xbe3db513a5272fd7bbedaec32df06aaf79a45fee2848144747b8f0e9abc6d047	{"v":1,"account":"prepaid","seq":18,"at":"2024-03-06T00:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"order_cancelled","order":"order-17","subscription":"lapses","lapsed":true},"balance":"458.00"}
19	2024-03-10 07:00:00+00	2026-12-23 02:30:15+00	prepaid	downgraded	web	c20	\\xb4b8f396c0c8f2d6a3858793d3a45302f232fe92b3913dffed13070c09209659	{"v":1,"account":"prepaid","seq":19,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c20","at":"2024-03-10T09:00:00","command":{"type":"downgrade","subscription":"web","plan":"small"},"before":1,"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"downgraded","subscription":"web","change":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-03-10T09:00:00","until":"2025-03-02T00:00:00","in_years":true,"remaining":"2853/2920","term":"1y","old_price":"1500","new_price":"900","value_left":"1162727687060361/866900000000"},"discount":{"id":"fixed","kind":"promotional","form":{"fixed_price":"800"},"factor":"8/9"},"refunded":"559.60"},"balance":"1017.60"}
20	2024-03-10 07:00:00+00	2026-12-23 02:30:15+00	prepaid	renewed	web	c21	\\x2d79bffa90c8fa230153892cfdda088cc6b66f01c3cee2a0e2ebc786d68f5d2d	{"v":1,"account":"prepaid","seq":20,"at":"2024-03-10T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c21","at":"2024-03-10T09:00:00","command":{"type":"renew","subscription":"web","term":"2m","until_day":"last"},"status":"running","expires_at":"2025-05-31T23:59:59+03:00"},"event":{"type":"renewed","subscription":"web","period":{"from":"2025-03-02T00:00:00","until":"2025-06-01T00:00:00","term":"2m","monthly":"95","months":"92/31","anchor":{"through":31}},"expires_at":"2025-05-31T23:59:59+03:00","payment":{"list":"8740/31","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"260.79","pay":"balance"}},"balance":"756.81"}
21	2024-03-11 07:00:00+00	2026-12-23 02:30:15+00	prepaid	renewals_returned	web	c22	\\x793600fe2da7323633cd15b2743c3bebc819e2f8cf8cfe992c1f2f56f41a8d3f	{"v":1,"account":"prepaid","seq":21,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c22","at":"2024-03-11T09:00:00","command":{"type":"unsubscribe","subscription":"web","scope":"renewals"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"renewals_returned","subscription":"web","until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","refunded":"260.79"},"balance":"1017.60"}
22	2024-03-11 07:00:00+00	2026-12-23 02:30:15+00	prepaid	bound	web	c23	\\xc610aef60ac0426b4acce44df48386402249eabd8ddb28823e2210e11e8d0b39	{"v":1,"account":"prepaid","seq":22,"at":"2024-03-11T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c23","at":"2024-03-11T09:00:00","command":{"type":"bind","subscription":"web","to":"net-1"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"bound","subscription":"web","to":"net-1"},"balance":"1017.60"}
23	2024-03-12 07:00:00+00	2026-12-23 02:30:15+00	prepaid	unbound	web	c24	\\xd6b39b8a29f8703fdcfa637cda7f87abe7a94794306f89b7aa55af71f4d31316	{"v":1,"account":"prepaid","seq":23,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c24","at":"2024-03-12T09:00:00","command":{"type":"unbind","subscription":"web"},"status":"running","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unbound","subscription":"web"},"balance":"1017.60"}
24	2024-03-12 07:00:00+00	2026-12-23 02:30:15+00	prepaid	cost_category_set	\N	c25	\\x069d69f1a6446c381a58f8f53ab7982c4bd37e0351c6cd1790593eb63d2c0586	{"v":1,"account":"prepaid","seq":24,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c25","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"teams","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"teams","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
25	2024-03-12 07:00:00+00	2026-12-23 02:30:15+00	prepaid	budget_set	\N	c26	\\x3597c6be08722ede01f29d1339992daf437bd19fdffe113bc2d4c64fb1311c80	{"v":1,"account":"prepaid","seq":25,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c26","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"shop","period":"monthly","amount":"2000","filter":{"project":["shop"]},"alert_actual":["80"]}},"event":{"type":"budget_set","budget":"shop","definition":{"period":"monthly","amount":"2000.00","first_day":"2024-03-01","basis":"original","filter":{"project":["shop"]},"alert_actual":["80"],"set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
26	2024-03-12 07:00:00+00	2026-12-23 02:30:15+00	prepaid	budget_set	\N	c27	\\xea9475d69fe88edd854ba97071e0ae73d988d64db075dab55b6b824b8d254775	{"v":1,"account":"prepaid","seq":26,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c27","at":"2024-03-12T09:00:00","command":{"type":"set_budget","budget":"old","period":"yearly","amount":"1"}},"event":{"type":"budget_set","budget":"old","definition":{"period":"yearly","amount":"1.00","first_day":"2024-01-01","basis":"original","set_at":"2024-03-12T09:00:00+02:00"}},"balance":"1017.60"}
27	2024-03-12 07:00:00+00	2026-12-23 02:30:15+00	prepaid	budget_deleted	\N	c28	\\xa68e1b4370062d8f0d9d125ac0e7ccb518e7aeb08ca474ad1bdc08bed2b6f4c5	{"v":1,"account":"prepaid","seq":27,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c28","at":"2024-03-12T09:00:00","command":{"type":"delete_budget","budget":"old"}},"event":{"type":"budget_deleted","budget":"old"},"balance":"1017.60"}
28	2024-03-12 07:00:00+00	2026-12-23 02:30:15+00	prepaid	cost_category_set	\N	c29	\\x6ef5c9e2f5ea0d33e0bf9c7d72257f92457b24b6a67ae5e830e55b560020b89a	{"v":1,"account":"prepaid","seq":28,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c29","at":"2024-03-12T09:00:00","command":{"type":"set_cost_category","category":"old","rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"event":{"type":"cost_category_set","category":"old","definition":{"rules":[{"value":"sales","filter":{"project":["shop"]}}],"default":"shared","splits":[{"from":"shared","to":["sales"],"method":"fixed","percents":["100"]}]}},"balance":"1017.60"}
29	2024-03-12 07:00:00+00	2026-12-23 02:30:15+00	prepaid	cost_category_deleted	\N	c30	\\x703c6c1e06a252cb84bc5ed519319e574e7049f0b89e4a9a82b97df9b837bf76	{"v":1,"account":"prepaid","seq":29,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c30","at":"2024-03-12T09:00:00","command":{"type":"delete_cost_category","category":"old"}},"event":{"type":"cost_category_deleted","category":"old"},"balance":"1017.60"}
30	2024-03-12 07:00:00+00	2026-12-23 02:30:15+00	prepaid	anomaly_alerts_set	\N	c31	\\x42a70af61ff0850f939e8d471b0773da87153d6d2dc09286165b363389db5abc	{"v":1,"account":"prepaid","seq":30,"at":"2024-03-12T09:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c31","at":"2024-03-12T09:00:00","command":{"type":"set_anomaly_alerts","enabled":true}},"event":{"type":"anomaly_alerts_set","enabled":true,"prepaid_percent":"20"},"balance":"1017.60"}
31	2024-03-25 01:00:00+00	2026-12-23 02:30:15+00	prepaid	renewed	disk	\N	\\xeca8e939017043b0fd50cd6193d462a0d6bbea4f7f379a93ffcf378247887e5e	{"v":1,"account":"prepaid","seq":31,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewed","subscription":"disk","period":{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","term":"1m","monthly":"17","months":"1","anchor":{"through":1}},"expires_at":"2024-05-01T23:59:59+03:00","payment":{"list":"17","discount":{"id":"deal","kind":"commercial","form":{"percent_off":"7.5"},"factor":"0.925"},"charged":"15.72","pay":"balance"},"automatic":true},"balance":"1001.88"}
32	2024-03-25 01:00:00+00	2026-12-23 02:30:15+00	prepaid	expiry_reminded	hourly	\N	\\xc7de47cedb86678a19246685c4076f7283c087929f58c8a23b3698bff54353b7	{"v":1,"account":"prepaid","seq":32,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expiry_reminded","subscription":"hourly","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
33	2024-03-25 01:00:00+00	2026-12-23 02:30:15+00	prepaid	expiry_reminded	lapses	\N	\\xaa95a0761d1db5f4b038d070d4d9afa01cfa9f6299f16ce6a7f60a39d5fd9aa4	{"v":1,"account":"prepaid","seq":33,"at":"2024-03-25T03:00:00+02:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expiry_reminded","subscription":"lapses","expires_at":"2024-04-01T23:59:59+03:00"},"balance":"1001.88"}
34	2024-04-01 21:00:00+00	2026-12-23 02:30:15+00	prepaid	went_hourly	hourly	\N	\\x715a74c9af10fcf0cf73aa8c374825a2bd974e7288471874864346413cd43249	{"v":1,"account":"prepaid","seq":34,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"went_hourly","subscription":"hourly","rate":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"hourly":"0.2"}},"balance":"1001.88"}
35	2024-04-01 21:00:00+00	2026-12-23 02:30:15+00	prepaid	expired	lapses	\N	\\x13ba92fab0365b1188b2ec33d6c356e6c271b3f960fff9ced8b2ae4e6c68a71b	{"v":1,"account":"prepaid","seq":35,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expired","subscription":"lapses","deadlines":{"freeze_at":"2024-04-02T00:00:00+03:00","release_at":"2024-04-03T00:00:00+03:00"}},"balance":"1001.88"}
36	2024-04-01 21:00:00+00	2026-12-23 02:30:15+00	prepaid	frozen	lapses	\N	\\xfe7e70f5714db4efb9b274920dcb22d117fc1e9b76f017e85445b1bd9e253bf5	{"v":1,"account":"prepaid","seq":36,"at":"2024-04-02T00:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"frozen","subscription":"lapses"},"balance":"1001.88"}
37	2024-04-01 23:00:00+00	2026-12-23 02:30:15+00	prepaid	usage_settled	hourly	\N	\\xa944c0abc00ebe97f01dac6fdd1a9156af3a5378b312736103618c524d1cc134	{"v":1,"account":"prepaid","seq":37,"at":"2024-04-02T02:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T01:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T00:00:00+03:00","until":"2024-04-02T01:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"0.00500000","due":"0.18"}],"carry":"0.00500000"}},"balance":"1001.70"}
38	2024-04-01 23:30:00+00	2026-12-23 02:30:15+00	prepaid	usage_stopped	hourly	c32	\\x40abd9480aa360464f4c3127b3393666f9dca4e38256fa0fc7e84d575c16f31d	{"v":1,"account":"prepaid","seq":38,"at":"2024-04-02T02:30:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c32","at":"2024-04-02T02:30:00","command":{"type":"stop_usage","subscription":"hourly"},"before":7,"status":"released"},"event":{"type":"usage_stopped","subscription":"hourly","occurred_at":"2024-04-02T02:30:00+03:00"},"balance":"1001.70"}
39	2024-04-02 00:00:00+00	2026-12-23 02:30:15+00	prepaid	usage_settled	hourly	\N	\\xbfff74372266605864708bfc2e798f65bdd1c1bd899a87459961bff464a070b6	{"v":1,"account":"prepaid","seq":39,"at":"2024-04-02T03:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T02:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T01:00:00+03:00","until":"2024-04-02T02:00:00+03:00","seconds":3600,"hourly":"0.2","list":"0.20000000","discount":"0.01500000","discount_id":"deal","truncated":"-0.00500000","due":"0.19"}]}},"balance":"1001.51"}
40	2024-04-02 01:00:00+00	2026-12-23 02:30:15+00	prepaid	usage_settled	hourly	\N	\\x6dbfdebe00c1de1b986c62f884c132bd57e68575fb71598dcb012ad92e193a27	{"v":1,"account":"prepaid","seq":40,"at":"2024-04-02T04:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"usage_settled","subscription":"hourly","until":"2024-04-02T03:00:00+03:00","settlement":{"records":[{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"from":"2024-04-02T02:00:00+03:00","until":"2024-04-02T02:30:00+03:00","seconds":1800,"hourly":"0.2","list":"0.10000000","discount":"0.00750000","discount_id":"deal","truncated":"0.00250000","due":"0.09"}],"carry":"0.00250000"}},"balance":"1001.42"}
42	2024-04-04 09:00:00+00	2026-12-23 02:30:15+00	prepaid	unsubscribed	web	c34	\\xe4c979537ec720bf8b37eb0a082c9a4147074a635fd90d18b777dec17ee65181	{"v":1,"account":"prepaid","seq":42,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c34","at":"2024-04-04T12:00:00","command":{"type":"unsubscribe","subscription":"web"},"status":"unsubscribed","expires_at":"2025-03-01T23:59:59+02:00"},"event":{"type":"unsubscribed","subscription":"web","running":{"cash":"781.64776451","from":"2024-04-04T12:00:00","ahead":"7956","whole":"8559","fee_percent":"10"},"returned_whole":"0.00","handling_fee":"78.16","refunded":"648.41"},"balance":"1649.83"}
43	2024-04-04 09:00:00+00	2026-12-23 02:30:15+00	prepaid	withdrawn	\N	c35	\\x61d213ad883b98a959bc496fa68bf41f7b699ef4e674b7a24f2bfe0622d0d2c7	{"v":1,"account":"prepaid","seq":43,"at":"2024-04-04T12:00:00+03:00","recorded_at":"2026-12-23T04:30:15+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c35","at":"2024-04-04T12:00:00","command":{"type":"withdraw","amount":"100"}},"event":{"type":"withdrawn","amount":"100.00"},"balance":"1549.83"}
1	2024-01-15 06:00:00+00	2026-12-23 02:30:16+00	member	account_opened	\N	c46	\\xee68d0c73a621b8d42b1d9cec44524522667e3104848e67902264e3473ba8a65	{"v":1,"account":"member","seq":1,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c46","at":"2024-01-15T08:00:00","command":{"type":"open_account","catalog":"fixture","parent":"parent","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00","parent":"parent","depth":1},"balance":"0.00"}
2	2024-01-20 06:00:00+00	2026-12-23 02:30:16+00	member	spend_recorded	\N	c49	\\xce29b027f81e4c6dca9456d3520598629e3968704bbbc9b0df8efc145894d22b	{"v":1,"account":"member","seq":2,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c49","at":"2024-01-20T08:00:00","command":{"type":"record_spend","amount":"20000"}},"event":{"type":"spend_recorded","amount":"20000.00","date":"2024-01-20","category":"cloud"},"balance":"0.00"}
3	2024-01-20 06:00:00+00	2026-12-23 02:30:16+00	member	subscribed	vm	c50	\\x1169eddd145c50420c2b98acc5850e6656ace6c29b1d21782d5958ccd1741baf	{"v":1,"account":"member","seq":3,"at":"2024-01-20T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c50","at":"2024-01-20T08:00:00","command":{"type":"subscribe","subscription":"vm","plan":"small","term":"1m","auto_renew":true,"pay":"external"},"status":"running","expires_at":"2024-02-20T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"vm","billing":"prepaid","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"period":{"from":"2024-01-20T08:00:00","until":"2024-02-21T00:00:00","term":"1m","monthly":"90","months":"1","anchor":{"through":20}},"expires_at":"2024-02-20T23:59:59+02:00","payment":{"list":"90","charged":"90.00","pay":"external"},"auto_renew":true},"balance":"0.00"}
2	2024-01-15 06:00:00+00	2026-12-23 02:30:16+00	parent	subscribed	support	c47	\\x8c9b6f54206dfc903180a544bf37fb3e1842c7d663891d52f2e263459b044a56	{"v":1,"account":"parent","seq":2,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c47","at":"2024-01-15T08:00:00","command":{"type":"subscribe","subscription":"support","plan":"basic","term":"1y"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"subscribed","subscription":"support","billing":"support","spec":{"plan":"basic","quantity":"1","category":"support"},"period":{"from":"2024-01-15T00:00:00","until":"2025-01-15T00:00:00","term":"1y","monthly":"90","months":"12","anchor":{"before":15},"quotas":{"check":1}},"expires_at":"2025-01-14T23:59:59+02:00","payment":{"list":"1080","charged":"1080.00","pay":"balance"}},"balance":"-1080.00"}
3	2024-01-15 06:00:00+00	2026-12-23 02:30:16+00	parent	support_shared	\N	c48	\\x8e1d27788107abaaadc880c2402d1b680ea60f152b660ebad5d1ffae9f3bc7e2	{"v":1,"account":"parent","seq":3,"at":"2024-01-15T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c48","at":"2024-01-15T08:00:00","command":{"type":"share_support","member":"member"}},"event":{"type":"support_shared","member":"member"},"balance":"-1080.00"}
4	2024-01-21 06:00:00+00	2026-12-23 02:30:16+00	parent	addon_bought	support	c51	\\x8f5f9e9bb15d938f4316212bf03d75483e544686e7982fd9995369248fd53b0b	{"v":1,"account":"parent","seq":4,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c51","at":"2024-01-21T08:00:00","command":{"type":"buy_addon","subscription":"support","addon":"tickets"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"addon_bought","subscription":"support","addon":"tickets","count":1,"price":"250","units":10,"charged":"250.00"},"balance":"-1330.00"}
5	2024-01-21 06:00:00+00	2026-12-23 02:30:16+00	parent	quota_used	support	c52	\\xe425970ef7201ee11c7297c1dfb8bdc5e42688af954d37b223a186caf1bad9de	{"v":1,"account":"parent","seq":5,"at":"2024-01-21T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c52","at":"2024-01-21T08:00:00","command":{"type":"use_quota","subscription":"support","quota":"check"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"quota_used","subscription":"support","quota":"check"},"balance":"-1330.00"}
6	2024-02-01 01:00:00+00	2026-12-23 02:30:16+00	parent	support_month_closed	\N	\N	\\x7d91c75ddbef3b390cf970f2153545e93578a04cc070b463f9926a8ea11ab282	{"v":1,"account":"parent","seq":6,"at":"2024-02-01T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"support_month_closed","month":"2024-01-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}}],"parts":[{"account":"parent","seq":0,"spend":["0"]},{"account":"member","seq":3,"spend":["20033.75"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20033.75","tiers":["15300/31","1123311/2480"],"minimum":"90"}],"fee":"897.14","due":"897.14"}]},"balance":"-2227.14"}
7	2024-02-10 06:00:00+00	2026-12-23 02:30:16+00	parent	spend_recorded	\N	c53	\\xbd8a87ef07a075a29feeee86b4459d6712ced02e3b58b692faa5ff1897ba2ce1	{"v":1,"account":"parent","seq":7,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c53","at":"2024-02-10T08:00:00","command":{"type":"record_spend","amount":"500","date":"2024-01-30"},"before":1},"event":{"type":"spend_recorded","amount":"500.00","date":"2024-01-30","category":"cloud"},"balance":"-2227.14"}
8	2024-02-10 06:00:00+00	2026-12-23 02:30:16+00	parent	upgraded	support	c54	\\x917a2f9d29bfe0c32ab8fea8d3815df1d9b10fb802087e2ab80f4d8345af5965	{"v":1,"account":"parent","seq":8,"at":"2024-02-10T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c54","at":"2024-02-10T08:00:00","command":{"type":"upgrade","subscription":"support","plan":"plus"},"status":"running","expires_at":"2025-01-14T23:59:59+02:00"},"event":{"type":"upgraded","subscription":"support","change":{"spec":{"plan":"plus","quantity":"1","category":"support"},"from":"2024-02-10T00:00:00","until":"2025-01-15T00:00:00","remaining":"10016/899","term":"1y","old_price":"90","new_price":"200","value_left":"901440/899"},"payment":{"list":"1101760/899","charged":"1225.53","pay":"balance"},"quotas":{"check":2}},"balance":"-3452.67"}
9	2024-02-14 06:00:00+00	2026-12-23 02:30:16+00	parent	support_unshared	\N	c55	\\xa043c81f55685699884f227be27d81f0bb96483bba808297aea0268296daa605	{"v":1,"account":"parent","seq":9,"at":"2024-02-14T08:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c55","at":"2024-02-14T08:00:00","command":{"type":"unshare_support","member":"member"}},"event":{"type":"support_unshared","member":"member"},"balance":"-3452.67"}
4	2024-02-13 01:00:00+00	2026-12-23 02:30:16+00	member	renewal_failed	vm	\N	\\x4fa5c24a231ef214a70e7c5f968c06d6f3aa0315169848c7d914634b2673f2c3	{"v":1,"account":"member","seq":4,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
5	2024-02-13 01:00:00+00	2026-12-23 02:30:16+00	member	expiry_reminded	vm	\N	\\xe9993a844bc94f77dde65195826954b4f0333d8b4c750d6f13034b772a0588c7	{"v":1,"account":"member","seq":5,"at":"2024-02-13T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expiry_reminded","subscription":"vm","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
6	2024-02-14 01:00:00+00	2026-12-23 02:30:16+00	member	renewal_failed	vm	\N	\\x3a56957696d8db65f5d4e443940df1def4f59e39d13089caa412968120eda743	{"v":1,"account":"member","seq":6,"at":"2024-02-14T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
7	2024-02-15 01:00:00+00	2026-12-23 02:30:16+00	member	renewal_failed	vm	\N	\\x8879fc57b707203d3b648a09524301615db0ca2b8847d03b3ced229c9096240e	{"v":1,"account":"member","seq":7,"at":"2024-02-15T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
8	2024-02-16 01:00:00+00	2026-12-23 02:30:16+00	member	renewal_failed	vm	\N	\\x3242d007543c871c114aae22352dab83d4a08d41ea14bdb956dc651664da4198	{"v":1,"account":"member","seq":8,"at":"2024-02-16T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
9	2024-02-17 01:00:00+00	2026-12-23 02:30:16+00	member	renewal_failed	vm	\N	\\xd4cded84050fb3adb1752e66eb23b3075c6421b93e56d0307d459bdd7c0fe6d6	{"v":1,"account":"member","seq":9,"at":"2024-02-17T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
10	2024-02-18 01:00:00+00	2026-12-23 02:30:16+00	member	renewal_failed	vm	\N	\\xa48e0f10d284a798ebc85a20934f6b9a7d7134ba71473a30bfe738db08f9092b	{"v":1,"account":"member","seq":10,"at":"2024-02-18T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
11	2024-02-19 01:00:00+00	2026-12-23 02:30:16+00	member	renewal_failed	vm	\N	\\x2a5069a9483919f4d77c397813558e11fdd335e474faf3caabca34a6c5045b93	{"v":1,"account":"member","seq":11,"at":"2024-02-19T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
12	2024-02-20 01:00:00+00	2026-12-23 02:30:16+00	member	renewal_failed	vm	\N	\\xbb46023b881b3726f1909eb185cbc6eeebc9810156f195533ed9688f22cc35ce	{"v":1,"account":"member","seq":12,"at":"2024-02-20T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"renewal_failed","subscription":"vm","reason":"insufficient_funds","expires_at":"2024-02-20T23:59:59+02:00"},"balance":"0.00"}
13	2024-02-20 22:00:00+00	2026-12-23 02:30:16+00	member	expired	vm	\N	\\x70836274883f8e3519f73a8ae303451c86b84b56c5e7deba2ab30344205f5981	{"v":1,"account":"member","seq":13,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"expired","subscription":"vm","deadlines":{"freeze_at":"2024-02-21T00:00:00+02:00","release_at":"2024-02-22T00:00:00+02:00"}},"balance":"0.00"}
14	2024-02-20 22:00:00+00	2026-12-23 02:30:16+00	member	frozen	vm	\N	\\xfb0e516dcba324e16bcd65be5bd500128903eb3ca073c2ffd58e3ed98eb168e8	{"v":1,"account":"member","seq":14,"at":"2024-02-21T00:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"frozen","subscription":"vm"},"balance":"0.00"}
15	2024-02-21 22:00:00+00	2026-12-23 02:30:16+00	member	released	vm	\N	\\x626d88edb1d3534df4006135fb0e70fd3f8f33ae4ef2d5f4b979c29fa1fadcdb	{"v":1,"account":"member","seq":15,"at":"2024-02-22T00:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"event":{"type":"released","subscription":"vm"},"balance":"0.00"}
10	2024-03-01 01:00:00+00	2026-12-23 02:30:16+00	parent	support_month_closed	\N	c56	\\xaeee917084b6249978c4e4c1a50fd13daf868180235f093fa80cac51faefbb57	{"v":1,"account":"parent","seq":10,"at":"2024-03-01T03:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c56","at":"2024-03-01T03:00:00","command":{"type":"advance"},"totals":{"charged":"15.00","coupon_used":"0","refunded":"0"}},"event":{"type":"support_month_closed","month":"2024-02-01","stretches":[{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}}],"parts":[{"account":"parent","seq":7,"spend":["500","0","0"]},{"account":"member","seq":3,"spend":["20033.75","25.3125","14.0625"]}],"months":[{"month":"2024-01-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-01-15","last":"2024-01-31"}},"share":"17/31","spend":"20533.75","tiers":["15300/31","1160511/2480"],"minimum":"90"}],"fee":"912.14","due":"15.00"},{"month":"2024-02-01","stretches":[{"stretch":{"plan":"basic","days":{"first":"2024-02-01","last":"2024-02-09"}},"share":"9/29","spend":"25.3125","tiers":["2.53125"],"minimum":"90"},{"stretch":{"plan":"plus","days":{"first":"2024-02-10","last":"2024-02-29"}},"share":"20/29","spend":"14.0625","tiers":[],"minimum":"200"}],"fee":"0.00","due":"0.00"}]},"balance":"-3467.67"}
1	2023-12-31 22:00:00+00	2026-12-23 02:30:16+00	live	account_opened	\N	c57	\\xa5951b9587709659406a891cf7faedd11bd359b7cc600d7d6cf61683ae3d7b54	{"v":1,"account":"live","seq":1,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c57","at":"2024-01-01T00:00:00","command":{"type":"open_account","catalog":"fixture","clock":"manual"}},"event":{"type":"account_opened","catalog":"fixture","currency":"EUR","zone":"Europe/Helsinki","clock":"manual","credit_limit":"0.00"},"balance":"0.00"}
2	2023-12-31 22:00:00+00	2026-12-23 02:30:16+00	live	went_live	\N	c58	\\x9b4cd97970d50d8c28ca87a272a53ac79476f74cd456fa2c392171fd463e8946	{"v":1,"account":"live","seq":2,"at":"2024-01-01T00:00:00+02:00","recorded_at":"2026-12-23T04:30:16+02:00","by":"cli","rules":1,"catalog":2,"request":{"id":"c58","at":"2024-01-01T00:00:00","command":{"type":"go_live"}},"event":{"type":"went_live"},"balance":"0.00"}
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
1	log	2026-12-23 02:30:15.65156+00	t	\\x03f0cb084e4dd08ba12128523dea9d044d028a26e445288981ce898d42f6c5420c7372b01533c38e0cee24ff305153dd	25753417
2	projections	2026-12-23 02:30:15.65156+00	t	\\xea4af3dddf79a38c111b6fa0da4a5e6c753f3b50075e839b4a2c7185184cee7f97412f3f2af884c05133b627db623d21	60813029
3	keys	2026-12-23 02:30:15.65156+00	t	\\xb7fa18a377398138233a832ca1d3025d6aef02cc74a75ea6b6868c48c8c3de151c084e2106356c8c5f3c6458423c5de3	19660780
4	notifications	2026-12-23 02:30:15.65156+00	t	\\xa71cd970d6a74f5776b2fbc60b8bbae3ba8d86d5a9051837714e63b13b3611740832b4d26612376dc194ab3c74157810	75068561
5	cost checks	2026-12-23 02:30:15.65156+00	t	\\xf4ddcc68327a66a671d73966e7d27bb7a020c8f555edc6a1cea7679ccce5fe647798e1a12b05644cb4bde371c2eb3a9b	7992926
6	sessions	2026-12-23 02:30:15.65156+00	t	\\xb95a6f4dbf3c0d42aac1bda3acce2b257b74f71612da20ce56b4bad17f61057c321a6865c4590f5a8709a9e9e70aa48a	15729882
\.


--
-- Data for Name: subscriptions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.subscriptions (expires_at, timer_at, timer_rank, is_live_meter, account, id, plan, billing, status, renewal_mode, state) FROM stdin;
\N	\N	\N	f	metered	gpu	gpu	usage	released	\N	{"id":"gpu","billing":"usage","status":"released","spec":{"plan":"gpu","quantity":"2","category":"cloud"},"started_at":"2024-03-31T00:20:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"gpu","quantity":"1","category":"cloud"},"hourly":"1.004"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T01:30:00+02:00"},{"rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"from":"2024-03-31T01:30:00+02:00","until":"2024-03-31T05:00:00+03:00"},{"rate":{"spec":{"plan":"gpu","quantity":"2","category":"cloud"},"hourly":"2.008"},"from":"2024-03-31T12:00:00+03:00","until":"2024-03-31T12:45:00+03:00"}],"settled_to":"2024-03-31T13:00:00+03:00","changed_at":"2024-03-31T01:30:00+02:00","carry":"0.00733333"}}
\N	2024-04-01 22:00:00+00	1	t	metered	log	daily	usage	running	\N	{"id":"log","billing":"usage","status":"running","spec":{"plan":"daily","quantity":"3","category":"cloud"},"started_at":"2024-03-31T00:20:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"from":"2024-03-31T00:20:00+02:00","until":"2024-03-31T05:00:00+03:00"},{"rate":{"spec":{"plan":"daily","quantity":"3","category":"cloud"},"hourly":"0.03","settle":"day"},"from":"2024-03-31T12:00:00+03:00"}],"settled_to":"2024-04-01T00:00:00+03:00","settle_at":"2024-04-02T01:00:00+03:00","changed_at":"2024-03-31T00:20:00+02:00"}}
2024-05-01 20:59:59+00	2024-04-24 00:00:00+00	6	f	prepaid	disk	disk	prepaid	running	auto	{"id":"disk","billing":"prepaid","status":"running","spec":{"plan":"disk","quantity":"20","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","labels":{"region":"north"},"tenure":{"until":"2024-05-02T00:00:00","expires_at":"2024-05-01T23:59:59+03:00","anchor":{"through":1},"term":"1m","blocks":[{"from":"2024-03-06T00:00:00","until":"2024-04-02T00:00:00","cash":"13.58738786","monthly":"17","term":"1m","merged":{"since":"2024-03-01","by_the_year":false}},{"from":"2024-04-02T00:00:00","until":"2024-05-02T00:00:00","cash":"15.72","monthly":"17","term":"1m"}],"refundable":"30.30","altered":true,"raised_from":"2024-03-06T00:00:00","renewal":{"mode":"auto"},"attempt_at":"2024-04-24T03:00:00+03:00","remind_at":"2024-04-24T03:00:00+03:00","spreads":[{"days":{"first":"2024-03-25","last":"2024-04-01"},"per_day":"97433/180000"},{"days":{"first":"2024-04-02","last":"2024-05-01"},"per_day":"17/30"}]}}
\N	\N	\N	f	prepaid	hourly	small	usage	released	\N	{"id":"hourly","billing":"usage","status":"released","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","meter":{"segments":[{"rate":{"spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"hourly":"0.2"},"from":"2024-04-02T00:00:00+03:00","until":"2024-04-02T02:30:00+03:00"}],"settled_to":"2024-04-02T03:00:00+03:00","changed_at":"2024-04-02T00:00:00+03:00","carry":"0.00250000"}}
2024-04-01 20:59:59+00	\N	\N	f	prepaid	lapses	small	prepaid	released	manual	{"id":"lapses","billing":"prepaid","status":"released","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","tenure":{"until":"2024-04-02T00:00:00","expires_at":"2024-04-01T23:59:59+03:00","anchor":{"through":1},"term":"1m","refundable":"83.25"}}
2025-03-01 21:59:59+00	\N	\N	f	prepaid	web	small	prepaid	unsubscribed	manual	{"id":"web","billing":"prepaid","status":"unsubscribed","spec":{"plan":"small","quantity":"1","service":"VM","category":"cloud"},"started_at":"2024-03-01T10:30:00+02:00","labels":{"project":"shop","tags":{"team":"web"}},"tenure":{"until":"2025-03-02T00:00:00","expires_at":"2025-03-01T23:59:59+02:00","anchor":{"through":1},"term":"1y","refundable":"159.75","altered":true,"raised_from":"2024-03-05T19:00:00","promotions":["fixed"]}}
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


