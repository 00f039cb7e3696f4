{{- $model := .Values.model }}
{{- /* The options that decide whether Ollama reloads a model, exactly as the inference workers send them. */}}
{{- $options := dict "num_ctx" (int $model.contextTokens) }}
{{- with $model.threads }}{{ $_ := set $options "num_thread" (int .) }}{{ end }}
{{- $warmUp := dict "model" $model.name "messages" list "stream" false "keep_alive" -1 "truncate" false "shift" false "options" $options }}
{{- range $component, $pool := include "edgeai.pools" . | fromJson }}
{{- $values := $pool.values }}
{{- $pod := dict "root" $ "component" $component "values" $values "user" 10001 "spread" true "port" 11434 "headless" true }}
---
{{ include "edgeai.serverService" $pod }}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "edgeai.metadata" (list $ $component) | nindent 2 }}
spec:
  {{- if not (include "edgeai.scaler" (list $ $pool)) }}
  replicas: {{ int $values.replicas }}
  {{- end }}
  serviceName: {{ include "edgeai.name" (list $ $component) }}
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      {{- include "edgeai.selector" (list $ $component) | nindent 6 }}
  template:
    metadata:
      {{- include "edgeai.podMetadata" $pod | nindent 6 }}
    spec:
      {{- include "edgeai.podSpec" $pod | nindent 6 }}
      terminationGracePeriodSeconds: {{ add (int $values.drainSeconds) 15 }}
      containers:
        - name: ollama
          {{- include "edgeai.image" $.Values.ollama.image | nindent 10 }}
          command:
            - bash
            - -c
            - {{ include "edgeai.script" (list $ "ollama-start.sh") | indent 12 | trim }}
          ports:
            - name: server
              containerPort: 11434
          env:
            - name: HOME
              value: /data
            - name: OLLAMA_HOST
              value: 0.0.0.0:11434
            - name: OLLAMA_NO_CLOUD
              value: "1"
            - name: OLLAMA_NUM_PARALLEL
              value: {{ int $values.slots | quote }}
            - name: MODELS
              value: {{ concat (list $model.name $model.vision) $model.others | compact | uniq | join " " | quote }}
            - name: INSECURE_PULLS
              value: {{ quote $.Values.ollama.insecurePulls }}
            - name: WARM_UP
              value: {{ toJson $warmUp | quote }}
            - name: READY_FILE
              value: /tmp/warm
            - name: DRAIN_SECONDS
              value: {{ int $values.drainSeconds | quote }}
            {{- with $values.env }}
            {{- toYaml . | nindent 12 }}
            {{- end }}
          {{- /* Not `ollama ps`: a pod whose model made way for another would leave DNS, and nothing would load it again. */}}
          readinessProbe:
            exec:
              command: [test, -e, /tmp/warm]
            periodSeconds: 2
            timeoutSeconds: 5
          {{- /* The server answers during a pull, so a slow one needs no startup probe. */}}
          livenessProbe:
            httpGet: { path: /api/version, port: server }
            initialDelaySeconds: 30
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            preStop:
              exec:
                command:
                  - bash
                  - -c
                  {{- /* A hook's command is not expanded, so its $ stay single. */}}
                  - |
                    {{- $.Files.Get "files/ollama-drain.sh" | trim | nindent 20 }}
          resources:
            {{- toYaml $values.resources | nindent 12 }}
          {{- include "edgeai.containerSecurity" $ | nindent 10 }}
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: tmp, mountPath: /tmp }
  {{- include "edgeai.storage" $values.persistence }}
{{- end }}
