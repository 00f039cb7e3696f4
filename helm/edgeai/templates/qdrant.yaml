{{- if include "edgeai.isBundled" .Values.qdrant }}
{{- $annotations := include "edgeai.passwordChecksum" (list . "QDRANT_API_KEY") | fromJson }}
{{- $node := dict "root" . "component" "qdrant" "values" .Values.qdrant "user" 1000 "port" 6333 "dataPath" "/data" "annotations" $annotations }}
{{ include "edgeai.singleNode" $node }}
      containers:
        - name: qdrant
          {{- include "edgeai.singleNodeContainer" $node | nindent 10 }}
          {{- /* Not the image's wrapper script, so that SIGTERM reaches the server. */}}
          command: [./qdrant]
          ports:
            - name: server
              containerPort: 6333
          env:
            - name: QDRANT__STORAGE__STORAGE_PATH
              value: /data/storage
            - name: QDRANT__STORAGE__SNAPSHOTS_PATH
              value: /data/snapshots
            - name: QDRANT_INIT_FILE_PATH
              value: /tmp/initialized
            - name: QDRANT__TELEMETRY_DISABLED
              value: "true"
            {{- include "edgeai.secretEnv" (list "QDRANT__SERVICE__API_KEY" (include "edgeai.backendSecret" .) "QDRANT_API_KEY") | nindent 12 }}
          {{- include "edgeai.singleNodeProbes" "httpGet: { path: /readyz, port: server }" | nindent 10 }}
  {{- include "edgeai.storage" .Values.qdrant.persistence }}
{{- end }}
