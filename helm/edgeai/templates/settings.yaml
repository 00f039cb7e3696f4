apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "edgeai.metadata" (list . "settings") | nindent 2 }}
data:
  {{- include "edgeai.settings" . | nindent 2 }}
