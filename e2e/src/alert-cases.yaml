# For `promtool test rules`. Each alert must fire in the namespace "bad" and stay quiet in "good".
rule_files: [../../helm/edgeai/files/alerts.yaml]
tests:
  - name: a worker's series do not stand in for a gateway that is gone
    interval: 1m
    input_series:
      - { series: 'edgeai_backend_up{role="gateway", backend="store"}', values: 1x10 stale }
      - { series: 'edgeai_backend_up{role="rag", backend="store"}', values: 1x30 }
    promql_expr_test:
      - { expr: &firing 'count by (alertname, namespace) (ALERTS{alertstate="firing"})', eval_time: 14m }
      - expr: *firing
        eval_time: 17m
        exp_samples: [{ labels: '{alertname="EdgeAIGatewayAbsent"}', value: 1 }]

  - name: one process that runs everything is a gateway, and a short outage is let pass
    interval: 1m
    input_series:
      - { series: 'edgeai_backend_up{namespace="good", role="all", backend="queue"}', values: 1x8 0 0 1 }
      - { series: 'edgeai_backend_up{namespace="bad", role="all", backend="queue"}', values: 1x5 0x5 }
    promql_expr_test:
      - expr: *firing
        eval_time: 10m
        exp_samples: [{ labels: '{alertname="EdgeAIBackendDown", namespace="bad"}', value: 1 }]

  - name: probes neither dilute server errors nor count as them, and a cancelled turn is no failure
    interval: 1m
    input_series:
      - &gateway { series: 'edgeai_backend_up{role="gateway"}', values: 1x300 }
      - { series: 'edgeai_http_requests_total{namespace="bad", route="/api/me", status="200"}', values: 0+9x20 }
      - { series: 'edgeai_http_requests_total{namespace="bad", route="/api/me", status="503"}', values: 0+1x20 }
      - { series: 'edgeai_http_requests_total{namespace="bad", route="/healthz", status="200"}', values: 0+99x20 }
      - { series: 'edgeai_http_requests_total{namespace="good", route="/api/me", status="404"}', values: 0+99x20 }
      - { series: 'edgeai_http_requests_total{namespace="good", route="/api/me", status="500"}', values: 0+1x20 }
      - { series: 'edgeai_http_requests_total{namespace="good", route="/readyz", status="503"}', values: 0+99x20 }
      - { series: 'edgeai_turns_total{namespace="bad", outcome="done"}', values: 0+4x20 }
      - { series: 'edgeai_turns_total{namespace="bad", outcome="model_failed"}', values: 0+1x20 }
      - { series: 'edgeai_turns_total{namespace="good", outcome="cancelled"}', values: 0+19x20 }
      - { series: 'edgeai_turns_total{namespace="good", outcome="model_failed"}', values: 0+1x20 }
    promql_expr_test:
      - expr: *firing
        eval_time: 15m
        exp_samples:
          - { labels: '{alertname="EdgeAIServerErrors", namespace="bad"}', value: 1 }
          - { labels: '{alertname="EdgeAITurnsFailing", namespace="bad"}', value: 1 }

  - name: a start from zero and a waiting batch are no stall, and two gateways give one alert
    interval: 1m
    input_series:
      - *gateway
      - { series: 'edgeai_queue_oldest_wait_seconds{namespace="bad", pod="a", queue="inference"}', values: 60x20 }
      - { series: 'edgeai_queue_oldest_wait_seconds{namespace="bad", pod="b", queue="inference"}', values: 60x20 }
      - { series: 'edgeai_queue_oldest_wait_seconds{namespace="bad", queue="indexing"}', values: 1800+60x20 }
      - { series: 'edgeai_queue_oldest_wait_seconds{namespace="good", queue="inference"}', values: 0x17 60 120 180 }
      - { series: 'edgeai_queue_oldest_wait_seconds{namespace="good", queue="indexing"}', values: 0+60x20 }
      - { series: 'edgeai_queue_oldest_wait_seconds{namespace="good", queue="batches"}', values: 9000+60x20 }
    promql_expr_test:
      - expr: *firing
        eval_time: 20m
        exp_samples:
          - { labels: '{alertname="EdgeAIQueueStalled", namespace="bad"}', value: 1 }
          - { labels: '{alertname="EdgeAIBackgroundWorkLate", namespace="bad"}', value: 1 }

  - name: a pool at zero is no fault while another is up, or while only background work waits
    interval: 1m
    input_series:
      - *gateway
      - { series: 'edgeai_pool_waiting_calls{namespace="bad", priority="batch"}', values: 3x20 }
      - { series: 'edgeai_pool_slots{namespace="bad", pool="gpu"}', values: 0x20 }
      - { series: 'edgeai_pool_waiting_calls{namespace="good", priority="interactive"}', values: 3x20 }
      - { series: 'edgeai_pool_slots{namespace="good", pool="gpu"}', values: 0x20 }
      - { series: 'edgeai_pool_slots{namespace="good", pool="cpu"}', values: 2x20 }
      - { series: 'edgeai_pool_waiting_calls{namespace="asleep", priority="background"}', values: 3x20 }
      - { series: 'edgeai_pool_slots{namespace="asleep", pool="gpu"}', values: 0x20 }
    promql_expr_test:
      - expr: *firing
        eval_time: 20m
        exp_samples: [{ labels: '{alertname="EdgeAINoModelNode", namespace="bad"}', value: 1 }]

  - name: slow first tokens, and a process with no idle time
    interval: 1m
    input_series:
      - *gateway
      - { series: 'edgeai_model_first_token_seconds_bucket{namespace="bad", le="30"}', values: 0+90x20 }
      - { series: 'edgeai_model_first_token_seconds_bucket{namespace="bad", le="60"}', values: 0+100x20 }
      - { series: 'edgeai_model_first_token_seconds_bucket{namespace="bad", le="+Inf"}', values: 0+100x20 }
      - { series: 'edgeai_model_first_token_seconds_bucket{namespace="good", le="30"}', values: 0+98x20 }
      - { series: 'edgeai_model_first_token_seconds_bucket{namespace="good", le="60"}', values: 0+100x20 }
      - { series: 'edgeai_model_first_token_seconds_bucket{namespace="good", le="+Inf"}', values: 0+100x20 }
      - { series: 'edgeai_event_loop_busy_seconds_total{namespace="bad", role="rag"}', values: 0+58x25 }
      - { series: 'edgeai_event_loop_busy_seconds_total{namespace="good", role="rag", pod="a"}', values: 0+40x25 }
      - { series: 'edgeai_event_loop_busy_seconds_total{namespace="good", role="rag", pod="b"}', values: 0+40x25 }
    promql_expr_test:
      - expr: *firing
        eval_time: 22m
        exp_samples:
          - { labels: '{alertname="EdgeAISlowFirstToken", namespace="bad"}', value: 1 }
          - { labels: '{alertname="EdgeAIProcessSaturated", namespace="bad"}', value: 1 }

  - name: the first dead letter fires, and the alert ends by itself
    interval: 1m
    input_series:
      - *gateway
      - { series: 'edgeai_jobs_total{namespace="bad", name="index.update", outcome="dead"}', values: 0x5 1x30 }
      - { series: 'edgeai_jobs_total{namespace="good", name="index.update", outcome="returned"}', values: 0+1x30 }
    promql_expr_test:
      - expr: *firing
        eval_time: 7m
        exp_samples: [{ labels: '{alertname="EdgeAIDeadLetters", namespace="bad"}', value: 1 }]
      - { expr: *firing, eval_time: 25m }

  - name: a cron that never runs fires, and one that has run within the hours does not
    interval: 1m
    input_series:
      - *gateway
      - { series: 'edgeai_cron_last_success_timestamp_seconds{namespace="bad"}', values: 0x300 }
      - { series: 'edgeai_cron_last_success_timestamp_seconds{namespace="good"}', values: 0x179 10800x120 }
    promql_expr_test:
      - expr: *firing
        eval_time: 250m
        exp_samples: [{ labels: '{alertname="EdgeAICronStale", namespace="bad"}', value: 1 }]
