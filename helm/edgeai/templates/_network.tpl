{{/* Takes text with URLs in it, and gives their ports as {"ports": […]}. One without a port has its scheme's. */}}
{{- define "edgeai.portsIn" -}}
{{- $ports := list -}}
{{- range regexFindAll "[a-z]+://[^/?;\\s]+" (replace ",http" " http" .) -1 -}}
{{- $named := regexFindAll ":\\d+(,|$)" . -1 -}}
{{- range $named -}}
{{- $ports = append $ports (trimAll ":," . | atoi) -}}
{{- end -}}
{{- if and (not $named) (hasPrefix "http" .) -}}
{{- $ports = append $ports (hasPrefix "https" . | ternary 443 80) -}}
{{- end -}}
{{- end -}}
{{- dict "ports" $ports | toJson -}}
{{- end }}

{{/*
Every call that a pod makes, as {"flows": […]}. A flow has a name, its callers, its ports, and `servers` if those are
pods of the release.
*/}}
{{- define "edgeai.flows" -}}
{{- $services := include "edgeai.services" . | fromJson | keys | sortAlpha -}}
{{- $pools := include "edgeai.pools" . | fromJson | keys | sortAlpha -}}
{{- $config := .Values.config -}}
{{- $flows := list (dict "name" "smoke" "callers" (list "smoke") "servers" (list "gateway") "ports" (list 8080)) -}}

{{- range list
  (dict "name" "redis" "port" 6379 "callers" $services)
  (dict "name" "mongodb" "port" 27017 "callers" (concat $services (list "knowledge-cron" "migration")))
  (dict "name" "qdrant" "port" 6333 "callers" (list "rag"))
-}}
{{- $values := get $.Values .name -}}
{{- if include "edgeai.isBundled" $values -}}
{{- $flows = append $flows (dict "name" .name "callers" .callers "servers" (list .name) "ports" (list .port)) -}}
{{- else -}}
{{- $ports := concat $values.external.ports (include "edgeai.portsIn" $values.external.url | fromJson).ports -}}
{{- $flows = append $flows (dict "name" .name "callers" .callers "ports" $ports) -}}
{{- end -}}
{{- end -}}

{{- if $pools -}}
{{- $callers := empty $config.OLLAMA_URL | ternary (list "inference") (list "inference" "rag") -}}
{{- $flows = append $flows (dict "name" "ollama" "callers" $callers "servers" $pools "ports" (list 11434)) -}}
{{- end -}}
{{- if .Values.whisper.enabled -}}
{{- $flows = append $flows (dict "name" "whisper" "callers" (list "inference") "servers" (list "whisper") "ports" (list 8000)) -}}
{{- end -}}

{{- $externalPools := list -}}
{{- range .Values.ollama.external }}{{ $externalPools = concat $externalPools . }}{{ end -}}
{{- $hasWeather := has (get $config "EDGEAI_WEATHER" | toString | lower) (list "true" "1" "yes" "on" "y" "enabled") -}}
{{- $weather := $hasWeather | ternary ($config.EDGEAI_WEATHER_URL | default "https://api.open-meteo.com") "" -}}
{{- range list
  (dict "name" "external-pools" "urls" (join " " $externalPools) "callers" (list "inference"))
  (dict "name" "external-whisper" "urls" $config.WHISPER_URL "callers" (list "inference"))
  (dict "name" "embeddings" "urls" $config.OLLAMA_URL "callers" (list "rag"))
  (dict "name" "oidc" "urls" $config.JWT_JWKS_URL "callers" (list "gateway"))
  (dict "name" "weather" "urls" $weather "callers" (list "intent-router"))
  (dict "name" "traces" "urls" $config.OTEL_EXPORTER_OTLP_ENDPOINT "callers" $services)
-}}
{{- if .urls -}}
{{- $flows = append $flows (merge (pick . "name" "callers") (include "edgeai.portsIn" .urls | fromJson)) -}}
{{- end -}}
{{- end -}}
{{- dict "flows" $flows | toJson -}}
{{- end }}

{{/* Takes root, name, components, and a list of rules under either ingress or egress. With no rule it is left out. */}}
{{- define "edgeai.policy" -}}
{{- if and .components (or .ingress .egress) }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "edgeai.metadata" (list .root .name) | nindent 2 }}
spec:
  podSelector:
    {{- include "edgeai.anyOf" (list .root .components) | nindent 4 }}
  policyTypes: [{{ hasKey . "ingress" | ternary "Ingress" "Egress" }}]
  {{- pick . "ingress" "egress" | toYaml | nindent 2 }}
{{- end }}
{{- end }}

{{/* Takes (list PORTS DIRECTION PEERS), and gives one rule as JSON. No peers means any. */}}
{{- define "edgeai.rule" -}}
{{- $ports := list -}}
{{- range first . }}{{ $ports = append $ports (dict "port" (int .) "protocol" "TCP") }}{{ end -}}
{{- $rule := dict "ports" (uniq $ports) -}}
{{- if last . }}{{ $_ := set $rule (index . 1) (last .) }}{{ end -}}
{{- toJson $rule -}}
{{- end }}
