{{/* Short enough for the longest suffix to fit the 52 characters of a CronJob's or a StatefulSet's name. */}}
{{- define "edgeai.fullname" -}}
{{- $name := contains "edgeai" .Release.Name | ternary .Release.Name (printf "%s-edgeai" .Release.Name) -}}
{{- if gt (len $name) 36 -}}
{{- $name = printf "%s-%s" (trunc 29 $name | trimSuffix "-") (sha256sum $name | trunc 6) -}}
{{- end -}}
{{- .Values.fullnameOverride | default $name -}}
{{- end }}

{{/* These take (list ROOT COMPONENT). */}}
{{- define "edgeai.name" -}}
{{ include "edgeai.fullname" (first .) }}-{{ last . }}
{{- end }}

{{/* An empty component selects all of the release. */}}
{{- define "edgeai.selector" -}}
app.kubernetes.io/name: edgeai
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
{{- with last . }}
app.kubernetes.io/component: {{ . }}
{{- end }}
{{- end }}

{{- define "edgeai.metadata" -}}
{{- $root := first . -}}
name: {{ include "edgeai.name" . }}
namespace: {{ $root.Release.Namespace | quote }}
labels:
  {{- include "edgeai.selector" . | nindent 2 }}
  app.kubernetes.io/version: {{ $root.Chart.AppVersion | quote }}
  app.kubernetes.io/managed-by: {{ $root.Release.Service }}
{{- end }}

{{/* Takes (list ROOT COMPONENTS), and gives a label selector for the pods of any of them. */}}
{{- define "edgeai.anyOf" -}}
matchLabels:
  {{- include "edgeai.selector" (list (first .) "") | nindent 2 }}
matchExpressions:
  - key: app.kubernetes.io/component
    operator: In
    values: [{{ join ", " (last .) }}]
{{- end }}
