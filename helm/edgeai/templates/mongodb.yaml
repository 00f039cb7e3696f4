{{- if include "edgeai.isBundled" .Values.mongodb }}
{{- $annotations := include "edgeai.passwordChecksum" (list . "MONGODB_PASSWORD") | fromJson }}
{{- $node := dict "root" . "component" "mongodb" "values" .Values.mongodb "user" 999 "port" 27017 "dataPath" "/data/db" "annotations" $annotations }}
{{ include "edgeai.singleNode" $node }}
      initContainers:
        - name: user
          {{- include "edgeai.singleNodeContainer" $node | nindent 10 }}
          command:
            - bash
            - -c
            - {{ include "edgeai.script" (list . "mongodb-user.sh") | indent 12 | trim }}
          env:
            - name: HOME
              value: /tmp
            {{- include "edgeai.secretEnv" (list "MONGODB_PASSWORD" (include "edgeai.backendSecret" .) "MONGODB_PASSWORD") | nindent 12 }}
      containers:
        - name: mongodb
          {{- include "edgeai.singleNodeContainer" $node | nindent 10 }}
          command: [mongod]
          args:
            - --auth
            - --bind_ip
            - 0.0.0.0
            - --dbpath
            - /data/db
            - --nounixsocket
            - --quiet
            - --wiredTigerCacheSizeGB
            - {{ quote .Values.mongodb.cacheGigabytes }}
          ports:
            - name: server
              containerPort: 27017
          env:
            - name: HOME
              value: /tmp
            {{- /* For mongodump and mongorestore. */}}
            {{- include "edgeai.secretEnv" (list "MONGODB_PASSWORD" (include "edgeai.backendSecret" .) "MONGODB_PASSWORD") | nindent 12 }}
          {{- include "edgeai.singleNodeProbes" "tcpSocket: { port: server }" | nindent 10 }}
  {{- include "edgeai.storage" .Values.mongodb.persistence }}
{{- end }}
