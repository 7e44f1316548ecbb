# Edit the two addresses, and create these secrets:
#   trackrecord-credentials      KAFKA_SASL_JAAS_CONFIG, QUARKUS_OIDC_CREDENTIALS_SECRET
#   trackrecord-SERVICE-mongodb  QUARKUS_MONGODB_CONNECTION_STRING, for each of ingest, assessment and crossing
#   trackrecord-trust            kafka-ca.pem, mongodb-ca.pem
#   trackrecord-tls              The ingress's certificate
apiVersion: v1
kind: ConfigMap
metadata: {name: trackrecord-settings}
data:
  KAFKA_BOOTSTRAP_SERVERS: kafka.example.org:9093
  KAFKA_SECURITY_PROTOCOL: SASL_SSL
  KAFKA_SASL_MECHANISM: SCRAM-SHA-512
  KAFKA_SSL_TRUSTSTORE_TYPE: PEM
  KAFKA_SSL_TRUSTSTORE_LOCATION: /etc/trackrecord/kafka-ca.pem
  TRACKRECORD_REPLICATION: "3"

  QUARKUS_TLS_MONGODB_TRUST_STORE_PEM_CERTS: /etc/trackrecord/mongodb-ca.pem
  QUARKUS_MONGODB_TLS_CONFIGURATION_NAME: mongodb

  QUARKUS_OIDC_AUTH_SERVER_URL: https://sign-in.example.org/realms/trackrecord
  QUARKUS_OIDC_APPLICATION_TYPE: hybrid
  # TLS ends at the ingress.
  QUARKUS_OIDC_AUTHENTICATION_FORCE_REDIRECT_HTTPS_SCHEME: "true"
  QUARKUS_OIDC_AUTHENTICATION_COOKIE_FORCE_SECURE: "true"
