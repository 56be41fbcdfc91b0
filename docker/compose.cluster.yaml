# Two servers behind nginx, with the snapshot service, PostgreSQL, Redis and S3-compatible storage. docs/docker.md says how to use it.
name: touchline-cluster

x-touchline: &touchline
  build: { context: .., dockerfile: docker/Dockerfile }
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  environment:
    TOUCHLINE_PUBLIC_URL: ${PUBLIC_URL:?}
    TOUCHLINE_DATABASE: postgres://touchline:${DATABASE_PASSWORD:?}@postgres:5432/touchline
    TOUCHLINE_REDIS: redis://redis:6379
    TOUCHLINE_STORAGE: http://storage:9000/touchline
    TOUCHLINE_STORAGE_KEY_ID: ${STORAGE_KEY_ID:?}
    TOUCHLINE_STORAGE_SECRET: ${STORAGE_SECRET:?}
  volumes: ["${MEDIA:-./media}:/media:ro"]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }
    storage: { condition: service_healthy }

services:
  server-1:
    <<: *touchline
    command: [serve, --snapshot-service, apart]
  server-2:
    <<: *touchline
    command: [serve, --snapshot-service, apart]
  snapshots:
    <<: *touchline
    command: [snapshot-service]
    healthcheck: { disable: true }

  nginx:
    image: nginx:1.28
    restart: unless-stopped
    environment:
      LISTEN: "443"
      SERVER_1: server-1:4680
      SERVER_2: server-2:4680
      TLS: /etc/nginx/tls
    ports: ["443:443"]
    volumes: ["./nginx.conf.template:/etc/nginx/templates/default.conf.template:ro", "./tls:/etc/nginx/tls:ro"]
    depends_on:
      server-1: { condition: service_healthy, restart: true }
      server-2: { condition: service_healthy, restart: true }

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: touchline
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck: { test: [CMD, pg_isready, -h, 127.0.0.1, -U, touchline], interval: 2s, retries: 30 }

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, ""]

  storage:
    image: minio/minio:RELEASE.2025-01-20T14-49-07Z
    restart: unless-stopped
    command: [server, --quiet, /data]
    environment:
      MINIO_ROOT_USER: ${STORAGE_KEY_ID:?}
      MINIO_ROOT_PASSWORD: ${STORAGE_SECRET:?}
      MINIO_UPDATE: "off"
      MINIO_BROWSER: "off"
    volumes: ["files:/data"]
    healthcheck: { test: [CMD, mc, ready, local], interval: 2s, retries: 30 }

volumes:
  database:
  files:
