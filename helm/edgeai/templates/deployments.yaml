{{- $checksums := dict
  "checksum/config" (include "edgeai.settings" . | sha256sum)
  "checksum/secret" (print (include "edgeai.keys" .) (include "edgeai.passwords" .) | sha256sum)
}}
{{- range $component, $service := include "edgeai.services" . | fromJson }}
{{- $values := $service.values }}
{{- $pod := dict "root" $ "component" $component "values" $values "annotations" $checksums "user" 10001 "spread" true }}
{{- /* Nothing routes requests to a worker, so it has no one to wait for. */}}
{{- $delay := eq $component "gateway" | ternary $.Values.rollout.shutdownDelaySeconds 0 | int }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "edgeai.metadata" (list $ $component) | nindent 2 }}
spec:
  {{- if not (include "edgeai.scaler" (list $ $service)) }}
  replicas: {{ int $values.replicas }}
  {{- end }}
  revisionHistoryLimit: 3
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: {{ $.Values.rollout.surge | ternary "25%" 0 }}
      maxUnavailable: {{ $.Values.rollout.surge | ternary 0 1 }}
  selector:
    matchLabels:
      {{- include "edgeai.selector" (list $ $component) | nindent 6 }}
  template:
    metadata:
      {{- include "edgeai.podMetadata" $pod | nindent 6 }}
    spec:
      {{- include "edgeai.podSpec" $pod | nindent 6 }}
      {{- /* Requests drain, and then jobs do. */}}
      terminationGracePeriodSeconds: {{ add $delay (mul 2 (int $values.drainSeconds)) 10 }}
      containers:
        - name: {{ $component }}
          {{- include "edgeai.ownImage" $ | nindent 10 }}
          args: [serve, {{ $component }}]
          ports:
            - name: http
              containerPort: 8080
            - name: metrics
              containerPort: 9464
          envFrom:
            - configMapRef:
                name: {{ include "edgeai.name" (list $ "settings") }}
          env:
            - name: HOST
              value: 0.0.0.0
            - name: PORT
              value: "8080"
            - name: EDGEAI_METRICS_PORT
              value: "9464"
            - name: EDGEAI_SHUTDOWN_DELAY_SECONDS
              value: {{ quote $delay }}
            - name: EDGEAI_DRAIN_SECONDS
              value: {{ int $values.drainSeconds | quote }}
            {{- include "edgeai.serviceEnv" $ | nindent 12 }}
            {{- with and (eq $component "rag") (include "edgeai.qdrantEnv" $) }}
            {{- . | nindent 12 }}
            {{- end }}
            {{- with $.Values.extraEnv }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- /* A service listens only once its backends answer and the store is migrated. */}}
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 4
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            {{- toYaml $values.resources | nindent 12 }}
          {{- include "edgeai.containerSecurity" $ | nindent 10 }}
          {{- include "edgeai.ownMounts" $ | nindent 10 }}
      {{- include "edgeai.ownVolumes" $ | nindent 6 }}
{{- end }}
