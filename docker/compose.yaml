# The cluster profile on one machine. Secrets and settings come from .env in this folder; see docs/operations.md.
name: edgeai

x-service: &service
  restart: unless-stopped
  security_opt: [no-new-privileges:true]
  logging:
    driver: local

x-health: &health
  interval: 10s
  timeout: 5s
  retries: 5
  start_period: 60s

x-edgeai: &edgeai
  <<: *service
  image: ${EDGEAI_IMAGE:-edgeai:0.1.0}
  # The name is in no registry of ours, so a missing image must be built and never pulled.
  pull_policy: ${EDGEAI_PULL_POLICY:-never}
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  networks: [default, data]
  # Requests drain for EDGEAI_DRAIN_SECONDS, and then jobs do.
  stop_grace_period: 60s
  env_file:
    - path: .env
      required: false
  environment:
    JWT_SECRET: ${JWT_SECRET:?put it in docker/.env; make one with `openssl rand -hex 32`}
    ENCRYPTION_KEY: ${ENCRYPTION_KEY:?put it in docker/.env; make one with `openssl rand -hex 32`, and back it up}
    ENCRYPTION_KEY_PREVIOUS: ${ENCRYPTION_KEY_PREVIOUS:-}
    REDIS_URL: redis://:${REDIS_PASSWORD:?put it in docker/.env; make one with `openssl rand -hex 32`}@redis:6379
    MONGODB_URI: mongodb://edgeai:${MONGODB_PASSWORD:?put it in docker/.env; make one with `openssl rand -hex 32`}@mongodb:27017/edgeai?authSource=admin
    QDRANT_URL: http://qdrant:6333
    QDRANT_API_KEY: ${QDRANT_API_KEY:?put it in docker/.env; make one with `openssl rand -hex 32`}
    # Keeps /metrics, which needs no token, off the port that is published.
    EDGEAI_METRICS_PORT: ${EDGEAI_METRICS_PORT:-9464}
    EDGEAI_MODE: ollama
    OLLAMA_URL: http://ollama:11434
    EDGEAI_MODEL: &model ${EDGEAI_MODEL:-llama3.2:3b}
    EDGEAI_NODE_SLOTS: &slots ${EDGEAI_NODE_SLOTS:-1}
  depends_on: &stores
    redis: { condition: service_healthy }
    mongodb: { condition: service_healthy }

services:
  # These four have the image's health check, which asks /readyz.
  gateway:
    <<: *edgeai
    build:
      context: ..
      dockerfile: docker/Dockerfile
    command: [serve, gateway]
    ports: ['${EDGEAI_PUBLISH:-127.0.0.1:8080}:8080']

  intent-router:
    <<: *edgeai
    command: [serve, intent-router]

  inference:
    <<: *edgeai
    command: [serve, inference]

  rag:
    <<: *edgeai
    command: [serve, rag]
    depends_on:
      <<: *stores
      qdrant: { condition: service_healthy }

  knowledge-cron:
    <<: *edgeai
    # As the first process, the shell would ignore SIGTERM. A run may be ended at any point.
    init: true
    entrypoint: [sh, -c]
    command: ['while :; do edgeai cron; sleep "$${EDGEAI_CRON_SECONDS:-3600}" || exit; done']
    healthcheck:
      disable: true

  redis:
    <<: *service
    image: redis:7.4.6-alpine
    command: [redis-server, --appendonly, 'yes', --maxmemory-policy, noeviction, --requirepass, '${REDIS_PASSWORD:-}']
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:-}
    networks: [data]
    volumes: [redis:/data]
    healthcheck:
      <<: *health
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]

  mongodb:
    <<: *service
    image: mongo:8.0.23
    command: [mongod, --quiet, --wiredTigerCacheSizeGB, '${MONGODB_CACHE_GB:-1}']
    environment:
      MONGO_INITDB_ROOT_USERNAME: edgeai
      MONGO_INITDB_ROOT_PASSWORD: ${MONGODB_PASSWORD:-}
    networks: [data]
    volumes: [mongodb:/data/db]
    stop_grace_period: 60s
    healthcheck:
      <<: *health
      # By name, since the server that creates the user on a first start listens on loopback only.
      test: [CMD, bash, -c, ': > /dev/tcp/mongodb/27017']

  qdrant:
    <<: *service
    image: qdrant/qdrant:v1.19.0
    environment:
      QDRANT__SERVICE__API_KEY: ${QDRANT_API_KEY:-}
      QDRANT__TELEMETRY_DISABLED: 'true'
    networks: [data]
    volumes: [qdrant:/qdrant/storage]
    healthcheck:
      <<: *health
      # The image has no HTTP client.
      test: [CMD, bash, -c, ': > /dev/tcp/127.0.0.1/6333']

  ollama:
    <<: *service
    image: &ollama ollama/ollama:0.24.0
    environment:
      OLLAMA_NO_CLOUD: '1'
      OLLAMA_NUM_PARALLEL: *slots
    volumes: [ollama:/root/.ollama]
    healthcheck:
      <<: *health
      test: [CMD, ollama, list]

  # Nothing waits for it: what needs no model works during the download.
  ollama-pull:
    <<: *service
    image: *ollama
    restart: on-failure:5
    entrypoint: [sh, -c]
    command: ['ollama show "$$MODEL" > /dev/null 2>&1 || exec ollama pull "$$MODEL"']
    environment:
      OLLAMA_HOST: http://ollama:11434
      MODEL: *model
    depends_on:
      ollama: { condition: service_healthy }

networks:
  # It has no route to the outside.
  data:
    internal: true

volumes:
  mongodb:
  ollama:
  qdrant:
  redis:
