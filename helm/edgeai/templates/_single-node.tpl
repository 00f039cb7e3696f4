{{/* A one-pod server, from its Service down to its pod's containers. Takes root, component, values, user, port, annotations. */}}
{{- define "edgeai.singleNode" -}}
{{- $id := list .root .component -}}
{{ include "edgeai.serverService" . }}
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "edgeai.metadata" $id | nindent 2 }}
spec:
  replicas: 1
  serviceName: {{ include "edgeai.name" $id }}
  selector:
    matchLabels:
      {{- include "edgeai.selector" $id | nindent 6 }}
  template:
    metadata:
      {{- include "edgeai.podMetadata" . | nindent 6 }}
    spec:
      {{- include "edgeai.podSpec" . | nindent 6 }}
      terminationGracePeriodSeconds: 60
{{- end }}

{{/* What each of its containers has. Takes values, and dataPath where its volume goes. */}}
{{- define "edgeai.singleNodeContainer" -}}
{{ include "edgeai.image" .values.image }}
resources:
  {{- toYaml .values.resources | nindent 2 }}
{{ include "edgeai.containerSecurity" . }}
volumeMounts:
  - { name: data, mountPath: {{ .dataPath }} }
  - { name: tmp, mountPath: /tmp }
{{- end }}

{{/* Takes a probe's action. A server may take ten minutes to read its volume. */}}
{{- define "edgeai.singleNodeProbes" -}}
startupProbe:
  {{ . }}
  periodSeconds: 2
  timeoutSeconds: 5
  failureThreshold: 300
readinessProbe:
  {{ . }}
  periodSeconds: 10
  timeoutSeconds: 5
livenessProbe:
  tcpSocket: { port: server }
  periodSeconds: 20
  timeoutSeconds: 5
  failureThreshold: 6
{{- end }}
