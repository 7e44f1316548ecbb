# One image holds the three services and the gateway; its command picks which one runs. Build from the repository's root:
#   docker build -f deploy/Dockerfile -t trackrecord:1.0.0 .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --quiet -Dquick -DskipTests package \
    && mkdir /opt/trackrecord \
    && tar -xzf deploy/standalone/target/trackrecord-*.tar.gz --strip-components=1 -C /opt/trackrecord

FROM eclipse-temurin:17-jre-noble
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home trackrecord \
    && install -d -o 10001 -m 700 /backups
COPY --from=build /opt/trackrecord /opt/trackrecord
WORKDIR /opt/trackrecord
USER 10001
ENV JAVA_TOOL_OPTIONS="-Xms192m -XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError -Djdk.nio.maxCachedBufferSize=65536"
EXPOSE 8080
CMD ["./trackrecord", "--help"]
