{{- if .Values.whisper.enabled }}
{{- $node := dict "root" . "component" "whisper" "values" .Values.whisper "user" 1000 "port" 8000 "dataPath" "/data" }}
{{ include "edgeai.singleNode" $node }}
      initContainers:
        - name: model
          {{- include "edgeai.singleNodeContainer" $node | nindent 10 }}
          command:
            - python
            - -c
            - {{ include "edgeai.script" (list . "whisper-fetch.py") | indent 12 | trim }}
            - {{ quote .Values.whisper.model }}
          env:
            - name: HF_HOME
              value: /data
            - name: HF_HUB_DISABLE_TELEMETRY
              value: "1"
      containers:
        - name: whisper
          {{- include "edgeai.singleNodeContainer" $node | nindent 10 }}
          ports:
            - name: server
              containerPort: 8000
          env:
            - name: HF_HOME
              value: /data
            - name: HF_HUB_OFFLINE
              value: "1"
            - name: ENABLE_UI
              value: "false"
            {{- /* A debug log could hold what it transcribes. */}}
            - name: LOG_LEVEL
              value: warning
          {{- include "edgeai.singleNodeProbes" "httpGet: { path: /health, port: server }" | nindent 10 }}
  {{- include "edgeai.storage" .Values.whisper.persistence }}
{{- end }}
