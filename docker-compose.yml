# One server on SQLite:              docker compose up
# Two servers, PostgreSQL and nginx: docker compose --profile cluster up nginx

x-server: &server
  build: .
  init: true
  restart: unless-stopped

x-settings: &settings
  RAILDEAL_HOST_KEY: ${RAILDEAL_HOST_KEY:-}
  # A container cannot know the address that students use, so say it here.
  RAILDEAL_PUBLIC_URL: ${RAILDEAL_PUBLIC_URL:-}

x-cluster-server: &cluster-server
  <<: *server
  profiles: [cluster]
  environment:
    <<: *settings
    DATABASE_URL: postgres://raildeal@postgres/raildeal
    # Apart from the URL, in which some of its characters would need escaping.
    PGPASSWORD: ${POSTGRES_PASSWORD:-raildeal}
    RAILDEAL_TRUST_PROXY: 1
  depends_on:
    postgres: { condition: service_healthy }

services:
  raildeal:
    <<: *server
    environment: *settings
    ports: ['3000:3000']
    volumes: ['data:/data']

  server1: *cluster-server
  server2: *cluster-server

  postgres:
    image: postgres:15
    profiles: [cluster]
    restart: unless-stopped
    environment:
      POSTGRES_USER: raildeal
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-raildeal}
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, raildeal]
      interval: 5s
    volumes: ['postgres:/var/lib/postgresql/data']

  nginx:
    image: nginx:stable
    profiles: [cluster]
    restart: unless-stopped
    ports: ['8080:8080']
    volumes: ['./deploy/nginx.conf:/etc/nginx/nginx.conf:ro']
    depends_on:
      server1: { condition: service_healthy }
      server2: { condition: service_healthy }

volumes:
  data:
  postgres:
