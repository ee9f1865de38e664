# A real house on one machine. Its variables are in .env: see docs/deployment.md.
name: clearhouse

x-environment: &environment
  DATABASE_URL: postgresql://clearhouse:${POSTGRES_PASSWORD:?}@postgres:5432/${CLEARHOUSE_DATABASE:-clearhouse}
  REDIS_URL: redis://:${REDIS_PASSWORD:?}@redis:6379/0
  CLEARHOUSE_ALIVE_FILE: /tmp/alive

x-house: &house
  build: .
  env_file: .env
  environment: *environment
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["bank:/var/lib/clearhouse"]
  restart: unless-stopped
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}
  # The workers, beat and the watchdog touch this file for as long as they are at work.
  healthcheck:
    test: [CMD-SHELL, "find /tmp/alive -mmin -1 | grep -q ."]
    interval: 15s
    start_period: 60s

x-database-tool: &database-tool
  image: postgres:16-bookworm
  profiles: [tools]
  user: postgres
  environment:
    PGHOST: postgres
    PGUSER: clearhouse
    PGPASSWORD: ${POSTGRES_PASSWORD:?}
    PGDATABASE: ${CLEARHOUSE_DATABASE:-clearhouse}
  depends_on:
    postgres: {condition: service_healthy}
  # A backup is written to standard output, and must not be copied into Docker's logs.
  logging: {driver: none}

services:
  postgres:
    image: postgres:16-bookworm
    user: postgres
    # The keepalives free the locks of a client whose machine has vanished.
    command: postgres -c shared_buffers=1GB -c tcp_keepalives_idle=20 -c tcp_keepalives_interval=5
    environment:
      POSTGRES_USER: clearhouse
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      POSTGRES_INITDB_ARGS: --data-checksums
    shm_size: 256mb
    volumes: ["database:/var/lib/postgresql/data"]
    restart: unless-stopped
    healthcheck:
      test: [CMD, pg_isready, --quiet, --host=127.0.0.1, --username=clearhouse]
      interval: 5s
      start_period: 60s

  # It has no volume, since it holds nothing that the house would miss.
  redis:
    image: redis:7-bookworm
    user: redis
    command: [redis-server, --save, "", --appendonly, "no", --requirepass, "${REDIS_PASSWORD:?}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?}
    restart: unless-stopped
    healthcheck:
      test: [CMD-SHELL, "redis-cli -p 6379 ping | grep -q PONG"]
      interval: 5s

  migrate:
    <<: *house
    command: clearhouse migrate --no-input
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck: {disable: true}

  web:
    <<: *house
    command: >-
      gunicorn backoffice.wsgi --bind=0.0.0.0:8000 --workers=2 --threads=4 --timeout=120 --preload
      --no-control-socket
    environment:
      <<: *environment
      CLEARHOUSE_PROXIES: ${CLEARHOUSE_PROXIES:-1}
      PROMETHEUS_MULTIPROC_DIR: /tmp
    # Only for the proxy on this machine, which does TLS.
    ports: ["127.0.0.1:${CLEARHOUSE_PORT:-8000}:8000"]
    stop_grace_period: 35s
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/healthz')"]
      interval: 15s
      start_period: 60s

  # The cut-offs have a queue and a worker to themselves, so that no upload or revaluation delays them.
  timetable-worker:
    <<: *house
    command: >-
      celery --app=backoffice.celery --quiet worker --queues=timetable --concurrency=1 --hostname=timetable@%h
      --without-mingle --without-gossip
    stop_grace_period: 5m

  worker:
    <<: *house
    command: >-
      celery --app=backoffice.celery --quiet worker --queues=work --concurrency=2 --hostname=work@%h
      --without-mingle --without-gossip
    stop_grace_period: 1m

  # A file that is being loaded when this stops is rolled back, and loaded by the next.
  upload-worker:
    <<: *house
    command: >-
      celery --app=backoffice.celery --quiet worker --queues=uploads --concurrency=1 --hostname=uploads@%h
      --without-mingle --without-gossip
    stop_grace_period: 1m

  # The plain scheduler keeps no file: the timetable knows what has been done.
  beat:
    <<: *house
    command: celery --app=backoffice.celery --quiet beat --scheduler=celery.beat:Scheduler

  watchdog:
    <<: *house
    command: clearhouse watch
    depends_on:
      migrate: {condition: service_completed_successfully}

  backup:
    <<: *database-tool
    command: pg_dump --format=custom

  # createdb fails if the database exists, so a restore never overwrites one.
  restore:
    <<: *database-tool
    command:
      - sh
      - -c
      - >-
        createdb --template=template0
        && pg_restore --single-transaction --no-owner --dbname="$$PGDATABASE"
        && vacuumdb --quiet --analyze-only

volumes:
  database:
  # The spool folders, and the journal that keeps a restored house from paying twice.
  bank:
