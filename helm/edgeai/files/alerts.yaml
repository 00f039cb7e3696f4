# Prometheus alert rules. Installations are told apart by the `namespace` label that the scraper adds.
groups:
  - name: edgeai
    rules:
      - alert: EdgeAIGatewayAbsent
        expr: absent(edgeai_backend_up{role!~"intent-router|inference|rag"})
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: No gateway is being scraped.
          description: Without a gateway nothing is served and no worker is woken. If one runs, check that Prometheus may reach its metrics port.

      - alert: EdgeAIBackendDown
        expr: min by (namespace, backend) (edgeai_backend_up) == 0
        for: 2m
        labels:
          severity: critical
        annotations:
          summary: The {{ $labels.backend }} does not answer.
          description: The store is MongoDB and the queue is Redis. New requests get a 503 until it is back.

      - alert: EdgeAIServerErrors
        expr: |
          sum by (namespace) (rate(edgeai_http_requests_total{status=~"5..", route!~"/healthz|/readyz|/metrics"}[5m]))
            / sum by (namespace) (rate(edgeai_http_requests_total{route!~"/healthz|/readyz|/metrics"}[5m]))
            > 0.05
        for: 10m
        labels:
          severity: critical
        annotations:
          summary: '{{ $value | humanizePercentage }} of requests end in a server error.'
          description: The gateway's log gives the route and the request id of each.

      - alert: EdgeAITurnsFailing
        expr: |
          sum by (namespace) (rate(edgeai_turns_total{outcome!~"done|cancelled"}[5m]))
            / sum by (namespace) (rate(edgeai_turns_total[5m]))
            > 0.1
        for: 10m
        labels:
          severity: warning
        annotations:
          summary: '{{ $value | humanizePercentage }} of messages get an error.'
          description: This includes streams, which fail behind a 200. The outcome label of edgeai_turns_total gives the cause.

      - alert: EdgeAIQueueStalled
        expr: max by (namespace, queue) (edgeai_queue_oldest_wait_seconds{queue=~"intent-router|inference|search|embedding"}) > 5
        for: 5m
        labels:
          severity: critical
        annotations:
          summary: Callers are waiting on the {{ $labels.queue }} queue.
          description: Its workers are too few, or are not being started from zero.

      - alert: EdgeAIBackgroundWorkLate
        expr: max by (namespace, queue) (edgeai_queue_oldest_wait_seconds{queue=~"indexing|learning|transcription"}) > 1800
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: The {{ $labels.queue }} queue is {{ $value | humanizeDuration }} behind.
          description: Nothing is lost, but search, memory or transcripts are out of date.

      - alert: EdgeAINoModelNode
        expr: |
          sum by (namespace) (edgeai_pool_waiting_calls{priority=~"interactive|batch"}) > 0
            and max by (namespace) (edgeai_pool_slots) == 0
        for: 15m
        labels:
          severity: critical
        annotations:
          summary: Model calls are waiting and no node is up.
          description: Check that the pool's pods can be scheduled and can pull their model. `edgeai pool nodes` tells why a node is down.

      - alert: EdgeAISlowFirstToken
        expr: histogram_quantile(0.95, sum by (namespace, le) (rate(edgeai_model_first_token_seconds_bucket[10m]))) > 30
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: One answer in twenty takes more than 30 s to begin.
          description: If every slot is busy, add nodes. If not, the model is being loaded again or reads prompts too slowly.

      - alert: EdgeAIDeadLetters
        expr: sum by (namespace, name) (increase(edgeai_jobs_total{outcome="dead"}[15m])) > 0
        labels:
          severity: warning
        annotations:
          summary: '{{ $labels.name }} jobs have been given up.'
          description: The worker's log gives the cause. `edgeai pool dead` lists those that were not queued again.

      # Suits an hourly cron. The wait lets a new installation, whose last success is 0, have its first run.
      - alert: EdgeAICronStale
        expr: time() - max by (namespace) (edgeai_cron_last_success_timestamp_seconds) > 7200
        for: 2h
        labels:
          severity: warning
        annotations:
          summary: The knowledge cron has not succeeded for hours.
          description: Facts are not being promoted or reconciled. The log of its last run gives the cause.

      - alert: EdgeAIProcessSaturated
        expr: max by (namespace, role) (rate(edgeai_event_loop_busy_seconds_total[5m])) > 0.9
        for: 15m
        labels:
          severity: warning
        annotations:
          summary: A {{ $labels.role }} process has no idle time.
          description: It uses one core at most. Add replicas, or raise its CPU limit if that is below one core.
