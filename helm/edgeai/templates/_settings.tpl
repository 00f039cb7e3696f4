{{- define "edgeai.poolsSetting" -}}
{{- $pools := list -}}
{{- range $component, $each := include "edgeai.pools" . | fromJson -}}
{{- $pools = append $pools (printf "%s=dns+http://%s:11434?slots=%d" $each.pool (include "edgeai.name" (list $ $component)) (int $each.values.slots)) -}}
{{- end -}}
{{- range $name, $entries := .Values.ollama.external -}}
{{- $pools = append $pools (printf "%s=%s" $name (join "," $entries)) -}}
{{- end -}}
{{- join ";" $pools -}}
{{- end }}

{{/* The settings that hold no secret and are the same for every service, as YAML. */}}
{{- define "edgeai.settings" -}}
{{- $pools := include "edgeai.poolsSetting" . -}}
{{- $own := dict
  "EDGEAI_MODE" (empty $pools | ternary "none" "ollama")
  "EDGEAI_POOLS" $pools
  "EDGEAI_MODEL" .Values.model.name
  "EDGEAI_VISION_MODEL" .Values.model.vision
  "EDGEAI_CONTEXT_TOKENS" .Values.model.contextTokens
  "EDGEAI_MODEL_THREADS" (.Values.model.threads | default "")
  "QDRANT_URL" (.Values.qdrant.external.url | default (printf "http://%s:6333" (include "edgeai.name" (list . "qdrant"))))
-}}
{{- if .Values.whisper.enabled -}}
{{- $_ := set $own "WHISPER_URL" (printf "http://%s:8000" (include "edgeai.name" (list . "whisper"))) -}}
{{- $_ = set $own "WHISPER_MODEL" .Values.whisper.model -}}
{{- end -}}
{{- $settings := dict -}}
{{- range $source := list .Values.config $own -}}
{{- range $name, $value := $source -}}
{{- /* toString would write a million as 1e+06. */ -}}
{{- with kindIs "string" $value | ternary $value (toJson $value) -}}
{{- $_ := set $settings $name . -}}
{{- end -}}
{{- end -}}
{{- end -}}
{{- toYaml $settings -}}
{{- end }}

{{/* Takes root, values, variable, and for a bundled backend its password's key and its url. */}}
{{- define "edgeai.backendEnv" -}}
{{- if .values.external.existingSecret -}}
{{ include "edgeai.secretEnv" (list .variable .values.external.existingSecret .values.external.key) }}
{{- else if .values.external.url -}}
- name: {{ .variable }}
  value: {{ quote .values.external.url }}
{{- else -}}
{{ include "edgeai.secretEnv" (list .password (include "edgeai.backendSecret" .root) .password) }}
- name: {{ .variable }}
  value: {{ quote .url }}
{{- end -}}
{{- end }}

{{- define "edgeai.storeEnv" -}}
{{- $secret := include "edgeai.keysSecret" . -}}
{{- $url := printf "mongodb://edgeai:$(MONGODB_PASSWORD)@%s:27017/edgeai?authSource=admin" (include "edgeai.name" (list . "mongodb")) -}}
{{ include "edgeai.secretEnv" (list "ENCRYPTION_KEY" $secret "ENCRYPTION_KEY") }}
{{ include "edgeai.secretEnv" (list "ENCRYPTION_KEY_PREVIOUS" $secret "ENCRYPTION_KEY_PREVIOUS") }}
      optional: true
{{ include "edgeai.backendEnv" (dict "root" . "values" .Values.mongodb "variable" "MONGODB_URI" "password" "MONGODB_PASSWORD" "url" $url) }}
{{- end }}

{{- define "edgeai.serviceEnv" -}}
{{- $url := printf "redis://:$(REDIS_PASSWORD)@%s:6379" (include "edgeai.name" (list . "redis")) -}}
{{ include "edgeai.secretEnv" (list "JWT_SECRET" (include "edgeai.keysSecret" .) "JWT_SECRET") }}
{{ include "edgeai.storeEnv" . }}
{{ include "edgeai.backendEnv" (dict "root" . "values" .Values.redis "variable" "REDIS_URL" "password" "REDIS_PASSWORD" "url" $url) }}
{{- end }}

{{- define "edgeai.qdrantEnv" -}}
{{- $external := .Values.qdrant.external -}}
{{- if $external.existingSecret -}}
{{ include "edgeai.secretEnv" (list "QDRANT_API_KEY" $external.existingSecret $external.key) }}
{{- else if not $external.url -}}
{{ include "edgeai.secretEnv" (list "QDRANT_API_KEY" (include "edgeai.backendSecret" .) "QDRANT_API_KEY") }}
{{- end -}}
{{- end }}
