# Prometheus alert rules. docs/runbook.md says how to scrape the services. Each summary says what to do.
groups:
  - name: trackrecord
    rules:
      - alert: TrackRecordReplicaDown
        expr: up{job="trackrecord"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} does not answer. Read its log. It may be refusing a topic."

      - alert: TrackRecordNotScraped
        expr: absent(up{job="trackrecord"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Prometheus has no target in the job trackrecord, so no other alert can fire. Mend its settings.

      - alert: TrackRecordConsumerStalled
        expr: trackrecord_consumer_stalled == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "The consumer {{ $labels.consumer }} on {{ $labels.instance }} is not following its log. GET /health says why."

      - alert: TrackRecordConsumerBehind
        expr: trackrecord_consumer_lag > 0 and delta(trackrecord_consumer_position[5m]) == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "The consumer {{ $labels.consumer }} on {{ $labels.instance }} is behind its log and makes no progress. GET /health says why."

      - alert: TrackRecordNotOnePublisher
        expr: sum by (job, namespace) (trackrecord_publisher_elected) != 1
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $value }} replicas of assessment-service are elected to publish, and one should be. With none, no event or case goes out: read GET /health. With several, give each its own TRACKRECORD_INSTANCE."

      - alert: TrackRecordEventsLate
        expr: trackrecord_unpublished_age_seconds > 300
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "A submission has waited {{ $value | humanizeDuration }} for its classification events. Read what GET /health says of the publisher."

      - alert: TrackRecordBackupOld
        expr: min by (job, namespace) (trackrecord_backup_age_seconds) > 2 * 86400
        for: 1h
        labels: {severity: warning}
        annotations:
          summary: There has been no backup for two days. Make one, and mend its schedule.

      - alert: TrackRecordTopicAtRisk
        expr: max by (job, namespace, topic) (trackrecord_topic_risks) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.topic }} would lose or stop writes when a broker fails. Change the setting that the service's log names, and restart the services."

      # The counters below appear with their first event, which increase() cannot see. So each rule also looks for a new series.
      - alert: TrackRecordRequestsUnavailable
        expr: >-
          count by (job, instance) (
            increase(http_server_requests_seconds_count{job="trackrecord", status="503"}[15m]) > 0
            or (http_server_requests_seconds_count{job="trackrecord", status="503"}
                unless last_over_time(http_server_requests_seconds_count[1h] offset 15m)))
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} answered a request with 503 in the last 15 minutes. Look for an outage of Kafka or of a database, or for more work than the service takes at once."

      - alert: TrackRecordReplayFailed
        expr: >-
          increase(trackrecord_replay_duration_seconds_count{status="failed"}[1h]) > 0
          or (trackrecord_replay_duration_seconds_count{status="failed"}
              unless last_over_time(trackrecord_replay_duration_seconds_count[1h] offset 1h))
        labels: {severity: warning}
        annotations:
          summary: "A replay on {{ $labels.instance }} failed in the last hour. Read its Location, and run it again."

      - alert: TrackRecordReplayFoundDifferences
        expr: >-
          increase(trackrecord_replay_differences_total[1h]) > 0
          or (trackrecord_replay_differences_total > 0
              unless last_over_time(trackrecord_replay_differences_total[1h] offset 1h))
        labels: {severity: warning}
        annotations:
          summary: "A replay on {{ $labels.instance }} found that its views differed from the logs. Find out what altered them."
