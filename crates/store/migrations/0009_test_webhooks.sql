-- A webhook gets the events of test accounts, or else those of real ones.

ALTER TABLE webhooks ADD COLUMN test_accounts boolean NOT NULL DEFAULT false;
