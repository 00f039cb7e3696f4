{{/* The four services as JSON, by component: each with its values, and its member of the gateway's /demand. */}}
{{- define "edgeai.services" -}}
{{- dict
  "gateway" (dict "values" .Values.gateway)
  "intent-router" (dict "values" .Values.intentRouter "demand" "router")
  "inference" (dict "values" .Values.inference "demand" "inference")
  "rag" (dict "values" .Values.rag "demand" "rag")
  | toJson -}}
{{- end }}

{{/* The enabled Ollama pools, in the same form. */}}
{{- define "edgeai.pools" -}}
{{- $pools := dict -}}
{{- range $name, $pool := .Values.ollama.pools -}}
{{- if $pool.enabled -}}
{{- $_ := set $pools (printf "ollama-%s" $name) (dict "values" $pool "demand" $pool.scaling.demand "pool" $name) -}}
{{- end -}}
{{- end -}}
{{- toJson $pools -}}
{{- end }}

{{- define "edgeai.scalables" -}}
{{- merge (include "edgeai.services" . | fromJson) (include "edgeai.pools" . | fromJson) | toJson -}}
{{- end }}

{{/* Takes (list ROOT SCALABLE), and gives what sets its replicas: "keda", "hpa" or nothing. */}}
{{- define "edgeai.scaler" -}}
{{- $values := (first .).Values -}}
{{- if and $values.keda.enabled (last .).demand -}}keda
{{- else if and $values.hpa.enabled (not (last .).pool) -}}hpa
{{- end -}}
{{- end }}

{{/* Takes a backend's values, and gives "true" or nothing. */}}
{{- define "edgeai.isBundled" -}}
{{- if not (or .external.url .external.existingSecret) }}true{{ end -}}
{{- end }}
