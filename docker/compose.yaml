# One container, on SQLite. docs/docker.md says how to use it.
name: touchline
services:
  touchline:
    build: { context: .., dockerfile: docker/Dockerfile }
    init: true
    restart: unless-stopped
    stop_grace_period: 20s
    environment:
      TOUCHLINE_PUBLIC_URL: ${PUBLIC_URL:-}
    ports: ["${LISTEN:-127.0.0.1}:4680:4680"]
    volumes: ["data:/data", "${MEDIA:-./media}:/media:ro"]
volumes:
  data:
