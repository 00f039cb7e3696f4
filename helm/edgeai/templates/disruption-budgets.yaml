{{- if .Values.rollout.disruptionBudgets }}
{{- range $component, $_ := include "edgeai.scalables" . | fromJson }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "edgeai.metadata" (list $ $component) | nindent 2 }}
spec:
  {{- /* Not minAvailable, with which a single replica would block a node's drain for good. */}}
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "edgeai.selector" (list $ $component) | nindent 6 }}
{{- end }}
{{- end }}
