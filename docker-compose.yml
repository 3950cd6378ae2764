# Untried: this file has not been run on a container engine.
#   echo "POSTGRES_PASSWORD=$(openssl rand -hex 24)" > .env && docker compose up --build
services:
  hubfit:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 20s
    environment:
      DATABASE_URL: postgres://hubfit:${POSTGRES_PASSWORD:?set it in .env, in letters and digits}@postgres:5432/hubfit
      HUBFIT_ADMIN_EMAIL: ${HUBFIT_ADMIN_EMAIL:-}
      HUBFIT_ADMIN_PASSWORD: ${HUBFIT_ADMIN_PASSWORD:-}
      HUBFIT_METRICS_TOKEN: ${HUBFIT_METRICS_TOKEN:-}
      HUBFIT_URL: ${HUBFIT_URL:-}
      HUBFIT_MAIL_FROM: ${HUBFIT_MAIL_FROM:-}
      SMTP_URL: ${SMTP_URL:-}
      LOG_LEVEL: ${LOG_LEVEL:-info}
      # The company's time zone at the first start, such as Europe/Madrid. An admin can change it afterwards.
      TZ: ${TZ:-UTC}
      TRUST_PROXY: ${TRUST_PROXY:-0}
    ports:
      - 127.0.0.1:3000:3000
    depends_on:
      postgres:
        condition: service_healthy

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: hubfit
      POSTGRES_DB: hubfit
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env, in letters and digits}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=hubfit]
      interval: 2s
      retries: 30

volumes:
  postgres:
