# First start (docs/operations.md has the rest):
#   echo "REDIS_PASSWORD=$(openssl rand -hex 24)" >> .env
#   docker compose run --rm gateway boilermill keys create portal
#   docker compose up --detach --scale boiler=2
name: boilermill

x-environment: &environment
  BOILERMILL_REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0

x-part: &part
  build: {context: ., dockerfile: deploy/Dockerfile}
  user: "10001"
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  stop_grace_period: 20s
  env_file: [{path: .env, required: false}]  # any other BOILERMILL_* setting
  environment: *environment
  depends_on:
    redis: {condition: service_healthy}
  logging: &logging
    driver: local

x-health: &health
  interval: 30s
  timeout: 10s
  retries: 3
  start_period: 30s

services:
  redis:
    image: valkey/valkey:9-alpine
    user: valkey
    command:
      - valkey-server
      - --port
      - "6379"
      - --requirepass
      - ${REDIS_PASSWORD:?set it in .env}
      - --appendonly
      - "yes"
      - --appendfsync
      - always
      - --auto-aof-rewrite-min-size
      - 256mb
      - --save
      - ""
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    volumes: ["store:/data"]
    restart: unless-stopped
    logging: *logging
    healthcheck:
      test: [CMD-SHELL, valkey-cli ping | grep -q PONG]
      interval: 5s
      timeout: 5s
      retries: 3
      start_period: 5m  # a large store takes a while to load

  gateway:
    <<: *part
    command: [boilermill, gateway]
    environment:
      <<: *environment
      BOILERMILL_HOST: 0.0.0.0
      BOILERMILL_PORT: "8000"
    ports: ["${PUBLISH:-127.0.0.1:8000}:8000"]
    healthcheck:
      <<: *health
      test:
        - CMD
        - python
        - -c
        - >-
          import http.client, sys; probe = http.client.HTTPConnection("127.0.0.1:8000");
          probe.request("GET", "/health/live"); sys.exit(probe.getresponse().status != 200)

  coordinator:
    <<: *part
    command: [boilermill, worker, coordinator]
    healthcheck: {<<: *health, test: [CMD, boilermill, worker, coordinator, --check]}

  fuel:
    <<: *part
    command: [boilermill, worker, fuel]
    healthcheck: {<<: *health, test: [CMD, boilermill, worker, fuel, --check]}

  boiler:
    <<: *part
    command: [boilermill, worker, boiler]
    healthcheck: {<<: *health, test: [CMD, boilermill, worker, boiler, --check]}

  mill:
    <<: *part
    command: [boilermill, worker, mill]
    healthcheck: {<<: *health, test: [CMD, boilermill, worker, mill, --check]}

  study:
    <<: *part
    command: [boilermill, worker, study]
    cpu_shares: 128  # single jobs go first
    deploy: {replicas: 2}
    healthcheck: {<<: *health, test: [CMD, boilermill, worker, study, --check]}

volumes:
  store:
