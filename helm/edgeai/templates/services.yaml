apiVersion: v1
kind: Service
metadata:
  {{- include "edgeai.metadata" (list . "gateway") | nindent 2 }}
  {{- with .Values.gateway.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.gateway.service.type }}
  selector:
    {{- include "edgeai.selector" (list . "gateway") | nindent 4 }}
  ports:
    - name: http
      port: {{ .Values.gateway.service.port }}
      targetPort: http
{{- /* The metrics port needs no token, so it is never on a Service that may be exposed. */}}
{{- range $component, $_ := include "edgeai.services" . | fromJson }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "edgeai.metadata" (list $ (printf "%s-metrics" $component)) | nindent 2 }}
spec:
  selector:
    {{- include "edgeai.selector" (list $ $component) | nindent 4 }}
  ports:
    - name: metrics
      port: 9464
      targetPort: metrics
{{- end }}
