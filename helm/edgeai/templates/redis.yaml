{{- if include "edgeai.isBundled" .Values.redis }}
{{- $annotations := include "edgeai.passwordChecksum" (list . "REDIS_PASSWORD") | fromJson }}
{{- $node := dict "root" . "component" "redis" "values" .Values.redis "user" 999 "port" 6379 "dataPath" "/data" "annotations" $annotations }}
{{ include "edgeai.singleNode" $node }}
      containers:
        - name: redis
          {{- include "edgeai.singleNodeContainer" $node | nindent 10 }}
          command: [redis-server]
          args:
            - --bind
            - 0.0.0.0
            - --dir
            - /data
            - --appendonly
            - "yes"
            - --save
            - ""
            - --maxmemory
            - {{ .Values.redis.maxMemory }}
            - --maxmemory-policy
            - noeviction
            - --requirepass
            - $(REDISCLI_AUTH)
          ports:
            - name: server
              containerPort: 6379
          env:
            {{- include "edgeai.secretEnv" (list "REDISCLI_AUTH" (include "edgeai.backendSecret" .) "REDIS_PASSWORD") | nindent 12 }}
          {{- /* redis-cli exits with 0 on an error reply, such as LOADING. */}}
          {{- include "edgeai.singleNodeProbes" "exec: { command: [sh, -c, 'redis-cli -h 127.0.0.1 ping | grep -q PONG'] }" | nindent 10 }}
  {{- include "edgeai.storage" .Values.redis.persistence }}
{{- end }}
