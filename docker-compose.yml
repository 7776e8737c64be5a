# PostgreSQL and subledger:
#
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 16)" > .env
#   docker compose up --detach --wait
#   docker compose exec subledger subledger keys create --role admin
#
# `docker compose --profile citus up citus-join` starts a Citus coordinator with two workers, at
# postgres://subledger:PASSWORD@127.0.0.1:5433/subledger, for trying `subledger distribute`.

x-database: &database
  environment:
    POSTGRES_USER: subledger
    POSTGRES_DB: subledger
    POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?put POSTGRES_PASSWORD in .env}
    # Citus nodes sign in to each other with it.
    PGPASSWORD: ${POSTGRES_PASSWORD}
  # Parallel queries and vacuum need more shared memory than Docker's default of 64 MB.
  shm_size: 1gb
  healthcheck:
    # Over TCP: while the image sets the database up, it answers on its socket alone.
    test: [CMD, pg_isready, --host=127.0.0.1, --username=subledger]
    interval: 2s
    retries: 30

x-citus: &citus
  <<: *database
  image: citusdata/citus:13.2.0
  profiles: [citus]

services:
  postgres:
    <<: *database
    image: postgres:17
    restart: unless-stopped
    volumes: [postgres:/var/lib/postgresql/data]

  subledger:
    build: .
    restart: unless-stopped
    # Any setting of `subledger serve --help` can go in .env, but for those set below.
    env_file:
      - { path: .env, required: false }
    environment:
      SUBLEDGER_LISTEN: 0.0.0.0:8080
      DATABASE_URL: postgres://subledger@postgres/subledger
      PGPASSWORD: ${POSTGRES_PASSWORD}
      # Both are needed to have notices mailed. They may also come from the shell.
      SUBLEDGER_SMTP_URL: ${SUBLEDGER_SMTP_URL:-}
      SUBLEDGER_MAIL_FROM: ${SUBLEDGER_MAIL_FROM:-}
    ports: ["127.0.0.1:8080:8080"]
    # Longer than a request may take, so that those under way are answered.
    stop_grace_period: 40s
    depends_on:
      postgres: { condition: service_healthy }

  citus:
    <<: *citus
    ports: ["127.0.0.1:5433:5432"]
  citus-worker-1: *citus
  citus-worker-2: *citus
  citus-join:
    <<: *citus
    healthcheck: { disable: true }
    command:
      - psql
      - postgres://subledger@citus/subledger
      - --command=SELECT citus_set_coordinator_host('citus'),
        citus_add_node('citus-worker-1', 5432), citus_add_node('citus-worker-2', 5432)
    depends_on:
      citus: { condition: service_healthy }
      citus-worker-1: { condition: service_healthy }
      citus-worker-2: { condition: service_healthy }

volumes:
  postgres:
