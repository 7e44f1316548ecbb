# promtool test rules alerts-test.yml
# ALERTS lists every alert that fires, so each case also shows that no other does.
rule_files: [alerts.yml]
tests:
  - name: a healthy installation, with a short stall and a clean replay, raises nothing
    interval: 1m
    input_series:
      - {series: 'up{job="trackrecord", instance="a"}', values: 1x20}
      - {series: 'trackrecord_consumer_stalled{instance="a", consumer="reports"}', values: 0x19 1}
      - {series: 'trackrecord_consumer_lag{instance="a", consumer="reports"}', values: 9x20}
      - {series: 'trackrecord_consumer_position{instance="a", consumer="reports"}', values: 0+1x20}
      - {series: 'trackrecord_publisher_elected{instance="a"}', values: 1x9 0x10}
      - {series: 'trackrecord_publisher_elected{instance="b"}', values: 0x10 1x9}
      - {series: 'trackrecord_topic_risks{instance="a", topic="trackrecord.reports"}', values: 0x20}
      - {series: 'http_server_requests_seconds_count{job="trackrecord", instance="a", status="200"}', values: 0+5x20}
      - {series: 'trackrecord_replay_duration_seconds_count{instance="a", status="done"}', values: _x10 1x10}
      - {series: 'trackrecord_replay_differences_total{instance="a"}', values: _x10 0x10}
    promql_expr_test:
      - {expr: 'count_over_time(ALERTS{alertstate="firing"}[20m])', eval_time: 20m, exp_samples: []}

  - name: nothing is scraped
    interval: 1m
    promql_expr_test:
      - expr: &firing count by (alertname, instance) (ALERTS{alertstate="firing"})
        eval_time: 6m
        exp_samples: [{labels: '{alertname="TrackRecordNotScraped"}', value: 1}]

  - name: events are late, and the last backup is old
    interval: 1m
    input_series:
      - {series: 'up{job="trackrecord", instance="a"}', values: 1x70}
      - {series: 'trackrecord_unpublished_age_seconds{instance="a"}', values: 0+60x70}
      - {series: 'trackrecord_backup_age_seconds{instance="a"}', values: 1e9x70}
    promql_expr_test:
      - {expr: *firing, eval_time: 9m, exp_samples: []}
      - expr: *firing
        eval_time: 65m
        exp_samples:
          - {labels: '{alertname="TrackRecordEventsLate", instance="a"}', value: 1}
          - {labels: '{alertname="TrackRecordBackupOld"}', value: 1}

  - name: a replica is down, and the other is stopped and not elected
    interval: 1m
    input_series:
      - {series: 'up{job="trackrecord", instance="a"}', values: 1x20}
      - {series: 'up{job="trackrecord", instance="b"}', values: 1 0x19}
      - {series: 'trackrecord_consumer_stalled{instance="a", consumer="reports"}', values: 0 1x19}
      - {series: 'trackrecord_consumer_lag{instance="a", consumer="reports"}', values: 0 3x19}
      - {series: 'trackrecord_consumer_position{instance="a", consumer="reports"}', values: 7x20}
      - {series: 'trackrecord_publisher_elected{instance="a"}', values: 0x20}
    promql_expr_test:
      - expr: *firing
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="TrackRecordReplicaDown", instance="b"}', value: 1}
          - {labels: '{alertname="TrackRecordConsumerStalled", instance="a"}', value: 1}
          - {labels: '{alertname="TrackRecordConsumerBehind", instance="a"}', value: 1}
          - {labels: '{alertname="TrackRecordNotOnePublisher"}', value: 1}
    alert_rule_test:
      - alertname: TrackRecordConsumerStalled
        eval_time: 2m
        exp_alerts:
          - exp_labels: {severity: critical, instance: a, consumer: reports}
            exp_annotations: {summary: The consumer reports on a is not following its log. GET /health says why.}

  - name: two replicas both publish, on a topic that is at risk
    interval: 1m
    input_series:
      - {series: 'up{job="trackrecord", instance="a"}', values: 1x5}
      - {series: 'trackrecord_publisher_elected{instance="a"}', values: 1x5}
      - {series: 'trackrecord_publisher_elected{instance="b"}', values: 1x5}
      - {series: 'trackrecord_topic_risks{instance="a", topic="trackrecord.reports"}', values: 1x5}
      - {series: 'trackrecord_topic_risks{instance="b", topic="trackrecord.reports"}', values: 1x5}
    promql_expr_test:
      - expr: *firing
        eval_time: 5m
        exp_samples:
          - {labels: '{alertname="TrackRecordNotOnePublisher"}', value: 1}
          - {labels: '{alertname="TrackRecordTopicAtRisk"}', value: 1}

  - name: the first 503, failed replay and difference are seen, then forgotten, and so are the second
    interval: 1m
    input_series:
      - {series: 'up{job="trackrecord", instance="a"}', values: 1x200}
      - {series: 'http_server_requests_seconds_count{job="trackrecord", instance="a", status="503"}', values: _x10 1x139 2x50}
      - {series: 'trackrecord_replay_duration_seconds_count{instance="a", status="failed"}', values: _x10 1x139 2x50}
      - {series: 'trackrecord_replay_differences_total{instance="a"}', values: _x10 4x139 5x50}
    promql_expr_test:
      - expr: *firing
        eval_time: 12m
        exp_samples: &all-three
          - {labels: '{alertname="TrackRecordRequestsUnavailable", instance="a"}', value: 1}
          - {labels: '{alertname="TrackRecordReplayFailed", instance="a"}', value: 1}
          - {labels: '{alertname="TrackRecordReplayFoundDifferences", instance="a"}', value: 1}
      - {expr: *firing, eval_time: 100m, exp_samples: []}
      - {expr: *firing, eval_time: 155m, exp_samples: *all-three}
