apiVersion: v1
kind: Pod
metadata:
  {{- include "edgeai.metadata" (list . "smoke") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
    {{- with .Values.test.podAnnotations }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  {{- include "edgeai.podSpec" (dict "root" . "component" "smoke" "values" .Values.test "user" 10001) | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: smoke
      {{- include "edgeai.ownImage" . | nindent 6 }}
      args:
        - smoke
        - --url
        - http://{{ include "edgeai.name" (list . "gateway") }}:{{ .Values.gateway.service.port }}
        - --timeout
        - {{ int .Values.test.timeoutSeconds | quote }}
        {{- if and .Values.test.model (include "edgeai.poolsSetting" .) }}
        - --model
        {{- end }}
      env:
        {{- include "edgeai.secretEnv" (list "JWT_SECRET" (include "edgeai.keysSecret" .) "JWT_SECRET") | nindent 8 }}
      resources:
        {{- toYaml .Values.test.resources | nindent 8 }}
      {{- include "edgeai.containerSecurity" . | nindent 6 }}
      volumeMounts:
        - { name: tmp, mountPath: /tmp }
  volumes:
    - name: tmp
      emptyDir: {}
