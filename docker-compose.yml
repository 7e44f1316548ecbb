# TrackRecord on one host, at http://localhost:8080. It has no built-in secret: run deploy/compose/make-env first.
# docs/deploying.md says how to add users, and what of this file has not been run.

x-service: &service
  image: trackrecord:1.0.0
  # The gateway builds the image for all.
  pull_policy: never
  restart: unless-stopped
  read_only: true
  # Uploads wait here. In a tmpfs they would count against the memory limit.
  volumes: [/tmp]
  cap_drop: [ALL]
  mem_limit: 1g
  # Requests under way get 20 s.
  stop_grace_period: 30s
  healthcheck: &health
    test: [CMD, curl, -fsS, "http://localhost:8080/q/health/ready"]
    interval: 5s
    timeout: 5s
    retries: 12
    start_period: 60s

x-settings: &settings
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  TRACKRECORD_REPLICATION: "1"
  TRACKRECORD_INSTANCE: "1"
  QUARKUS_OIDC_AUTH_SERVER_URL: http://keycloak:8080/realms/trackrecord
  QUARKUS_OIDC_APPLICATION_TYPE: hybrid
  QUARKUS_OIDC_CREDENTIALS_SECRET: ${OIDC_CLIENT_SECRET:?run deploy/compose/make-env}

x-database: &database
  # 8.0 is reported to crash on newer Linux kernels.
  image: mongo:7.0
  user: mongodb
  restart: unless-stopped
  healthcheck:
    <<: *health
    # Not localhost: while the image creates its user, a temporary server listens there alone.
    test: [CMD, bash, -c, "exec 3<>/dev/tcp/$$HOSTNAME/27017"]

services:
  gateway:
    <<: *service
    build: {context: ., dockerfile: deploy/Dockerfile}
    pull_policy: build
    command: [./trackrecord, gateway, --host=0.0.0.0,
              "--ingest=ingest:8080", "--assessment=assessment:8080", "--crossing=crossing:8080"]
    ports: ["127.0.0.1:8080:8080"]
    depends_on: [ingest, assessment, crossing]
    healthcheck:
      <<: *health
      test: [CMD, curl, -fsS, "http://localhost:8080/health"]

  ingest:
    <<: *service
    command: [java, -jar, ingest-service/quarkus-run.jar]
    volumes: [/tmp, "backups:/backups:ro"]
    environment:
      <<: *settings
      TRACKRECORD_LAST_BACKUP: /backups/trackrecord.backup
      QUARKUS_MONGODB_CONNECTION_STRING: mongodb://ingest:${INGEST_DB_PASSWORD:?run deploy/compose/make-env}@ingest-db
    depends_on:
      kafka: {condition: service_healthy}
      keycloak: {condition: service_healthy}
      ingest-db: {condition: service_healthy}

  ingest-db:
    <<: *database
    environment:
      MONGO_INITDB_ROOT_USERNAME: ingest
      MONGO_INITDB_ROOT_PASSWORD: ${INGEST_DB_PASSWORD:?run deploy/compose/make-env}
    volumes: ["ingest-db:/data/db"]

  assessment:
    <<: *service
    command: [java, -jar, assessment-service/quarkus-run.jar]
    environment:
      <<: *settings
      QUARKUS_MONGODB_CONNECTION_STRING: mongodb://assessment:${ASSESSMENT_DB_PASSWORD:?run deploy/compose/make-env}@assessment-db
    depends_on:
      kafka: {condition: service_healthy}
      keycloak: {condition: service_healthy}
      assessment-db: {condition: service_healthy}

  assessment-db:
    <<: *database
    environment:
      MONGO_INITDB_ROOT_USERNAME: assessment
      MONGO_INITDB_ROOT_PASSWORD: ${ASSESSMENT_DB_PASSWORD:?run deploy/compose/make-env}
    volumes: ["assessment-db:/data/db"]

  crossing:
    <<: *service
    command: [java, -jar, crossing-service/quarkus-run.jar]
    environment:
      <<: *settings
      QUARKUS_MONGODB_CONNECTION_STRING: mongodb://crossing:${CROSSING_DB_PASSWORD:?run deploy/compose/make-env}@crossing-db
    depends_on:
      kafka: {condition: service_healthy}
      keycloak: {condition: service_healthy}
      crossing-db: {condition: service_healthy}

  crossing-db:
    <<: *database
    environment:
      MONGO_INITDB_ROOT_USERNAME: crossing
      MONGO_INITDB_ROOT_PASSWORD: ${CROSSING_DB_PASSWORD:?run deploy/compose/make-env}
    volumes: ["crossing-db:/data/db"]

  # Runs only when asked: docker compose run --rm backup
  backup:
    <<: *service
    profiles: [tools]
    restart: "no"
    command: [./trackrecord, backup, /backups/trackrecord.backup, "--kafka=kafka:9092"]
    volumes: [/tmp, "backups:/backups"]
    healthcheck: {disable: true}
    depends_on:
      kafka: {condition: service_healthy}

  # The image runs as its own unprivileged user. With no second copy, every write is flushed to disk.
  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
    volumes: ["kafka:/var/lib/kafka/data"]
    healthcheck:
      <<: *health
      test: [CMD, /opt/kafka/bin/kafka-topics.sh, --bootstrap-server, "localhost:9092", --list]
      interval: 15s
      timeout: 15s

  # The image runs as its own unprivileged user. Browsers reach it at the published port, the services by its name.
  keycloak:
    image: keycloak/keycloak:26.4
    restart: unless-stopped
    command: [start, --import-realm]
    # It sizes its heap by this limit, and would otherwise take most of the host.
    mem_limit: 1g
    environment:
      KC_DB: dev-file
      KC_HTTP_ENABLED: "true"
      KC_HEALTH_ENABLED: "true"
      KC_HOSTNAME: http://localhost:8180
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?run deploy/compose/make-env}
      OIDC_CLIENT_SECRET: ${OIDC_CLIENT_SECRET:?run deploy/compose/make-env}
    ports: ["127.0.0.1:8180:8080"]
    volumes:
      - keycloak:/opt/keycloak/data
      - ./deploy/compose/trackrecord-realm.json:/opt/keycloak/data/import/trackrecord-realm.json:ro
    healthcheck:
      <<: *health
      # The image has no curl.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/localhost/9000 && printf 'HEAD /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q 200"]
      start_period: 120s

volumes:
  backups:
  kafka:
  keycloak:
  ingest-db:
  assessment-db:
  crossing-db:
