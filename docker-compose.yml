# A training centre or a zone. docs/deployment.md says how to fill in .env and the tls folder.
name: lineclear

x-product: &product
  image: lineclear
  pull_policy: never
  restart: unless-stopped
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  volumes: ["data:/data"]
  environment:
    DATABASE_URL: postgres://lineclear:${POSTGRES_PASSWORD:?set it in .env}@postgres/lineclear
    REDIS_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis/0
    LINECLEAR_SECRET_KEY: ${LINECLEAR_SECRET_KEY:?set it in .env}
    LINECLEAR_ALLOWED_HOSTS: ${LINECLEAR_HOST:?set it in .env},localhost
    LINECLEAR_METRICS_TOKEN: ${LINECLEAR_METRICS_TOKEN:-}
    LINECLEAR_TIME_ZONE: ${LINECLEAR_TIME_ZONE:-Asia/Kolkata}
    LINECLEAR_HTTPS: "true"
    # Only the proxy has a published port, and it overwrites the forwarded headers.
    LINECLEAR_PROXIES: "*"
    LINECLEAR_LOG_FORMAT: json

services:
  web:
    <<: *product
    build: .
    command: [lineclear, serve, --host, 0.0.0.0, --port, "8000"]
    deploy:
      replicas: ${LINECLEAR_WEB_PROCESSES:-2}
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as web; web.urlopen('http://localhost:8000/healthz', timeout=4)"]
      interval: 10s
      timeout: 5s
      start_period: 2m

  worker:
    <<: *product
    command: [celery, --app, lineclear.celery, worker, --concurrency, "2", --loglevel, INFO, --without-gossip, --without-mingle]
    # A web process is healthy only when it has migrated the database.
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      test: [CMD-SHELL, "celery --app lineclear.celery inspect ping --destination celery@$$HOSTNAME"]
      interval: 1m
      timeout: 20s
      start_period: 1m

  beat:
    <<: *product
    command: [celery, --app, lineclear.celery, beat, --loglevel, INFO, --schedule, schedule]
    working_dir: /tmp
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      # Beat writes its schedule down at least every three minutes.
      test: [CMD-SHELL, "find /tmp -name 'schedule*' -mmin -5 | grep -q ."]
      interval: 1m
      start_period: 1m

  proxy:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    restart: unless-stopped
    ports: ["80:8080", "443:8443"]
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/nginx.conf:ro
      - ./tls:/etc/nginx/tls:ro
    ulimits:
      nofile: 65536
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/proxy-health"]
      interval: 10s

  postgres:
    image: postgres:17
    restart: unless-stopped
    user: postgres
    command: [postgres, -c, max_connections=200]
    shm_size: 256mb
    environment:
      POSTGRES_USER: lineclear
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, lineclear]
      interval: 5s
      start_period: 1m

  redis:
    image: redis:7.2
    restart: unless-stopped
    user: redis
    # It holds nothing that the database does not, so it has no volume.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD-SHELL, "redis-cli ping | grep -q PONG"]
      interval: 5s

volumes:
  data:
  postgres:
