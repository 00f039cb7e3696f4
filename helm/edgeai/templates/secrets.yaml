{{- with include "edgeai.keys" . | fromJson }}
---
apiVersion: v1
kind: Secret
metadata:
  {{- include "edgeai.metadata" (list $ "keys") | nindent 2 }}
  annotations:
    # The volumes outlive the release, and are unreadable without it.
    helm.sh/resource-policy: keep
data:
  {{- range $key, $value := . }}
  {{ $key }}: {{ b64enc $value | quote }}
  {{- end }}
{{- end }}
{{- with include "edgeai.passwords" . | fromJson }}
---
apiVersion: v1
kind: Secret
metadata:
  {{- include "edgeai.metadata" (list $ "backends") | nindent 2 }}
data:
  {{- range $key, $value := . }}
  {{ $key }}: {{ b64enc $value | quote }}
  {{- end }}
{{- end }}
