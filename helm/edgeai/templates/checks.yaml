{{- /* Renders nothing. It refuses the values that each pass the schema but cannot work together. */ -}}
{{- $secrets := .Values.secrets }}
{{- $config := .Values.config }}

{{- if and $secrets.existingSecret (or $secrets.jwtSecret $secrets.encryptionKey $secrets.encryptionKeyPrevious) }}
{{- fail "Set secrets.existingSecret or the keys themselves, not both." }}
{{- end }}

{{- /* A Secret that is not found may be on its way from an operator, so only one that exists is checked. */ -}}
{{- with $secrets.existingSecret }}
{{- with $stored := include "edgeai.stored" (list $ .) | fromJson }}
{{- range list "JWT_SECRET" "ENCRYPTION_KEY" }}
{{- if lt (get $stored . | trim | len) 32 }}
{{- fail (printf "The Secret %s needs %s, of at least 32 characters." $secrets.existingSecret .) }}
{{- end }}
{{- end }}
{{- end }}
{{- end }}

{{- with $secrets.existingBackendSecret }}
{{- with $stored := include "edgeai.stored" (list $ .) | fromJson }}
{{- range $key, $backend := dict "REDIS_PASSWORD" $.Values.redis "MONGODB_PASSWORD" $.Values.mongodb "QDRANT_API_KEY" $.Values.qdrant }}
{{- if and (include "edgeai.isBundled" $backend) (not (regexMatch "^[\\w.~-]+$" (get $stored $key))) }}
{{- fail (printf "The Secret %s needs %s, in letters and digits, as it goes into a URL." $secrets.existingBackendSecret $key) }}
{{- end }}
{{- end }}
{{- end }}
{{- end }}

{{- range $name := list "redis" "mongodb" "qdrant" }}
{{- $external := (get $.Values $name).external }}
{{- if contains "@" $external.url }}
{{- fail (printf "%s.external.url must hold no password, as anyone who can list pods could read it. Use %s.external.existingSecret." $name $name) }}
{{- end }}
{{- if and (ne $name "qdrant") $external.url $external.existingSecret }}
{{- fail (printf "Set %s.external.url or %s.external.existingSecret, not both: the Secret holds the whole URL." $name $name) }}
{{- end }}
{{- end }}
{{- if and .Values.qdrant.external.existingSecret (not .Values.qdrant.external.url) }}
{{- fail "qdrant.external.existingSecret holds only the API key. Set qdrant.external.url too." }}
{{- end }}

{{- $owners := dict
  "JWT_SECRET" "secrets" "ENCRYPTION_KEY" "secrets" "ENCRYPTION_KEY_PREVIOUS" "secrets"
  "OLLAMA_AUTH" "extraEnv" "EDGEAI_POOL_API_KEY" "extraEnv" "WHISPER_API_KEY" "extraEnv"
  "REDIS_URL" "redis.external" "MONGODB_URI" "mongodb.external" "QDRANT_URL" "qdrant.external" "QDRANT_API_KEY" "qdrant.external"
  "EDGEAI_MODE" "ollama" "EDGEAI_POOLS" "ollama" "PORT" "gateway.service.port" "EDGEAI_METRICS_PORT" "monitoring"
  "EDGEAI_MODEL" "model.name" "EDGEAI_VISION_MODEL" "model.vision" "EDGEAI_CONTEXT_TOKENS" "model.contextTokens" "EDGEAI_MODEL_THREADS" "model.threads"
  "EDGEAI_DRAIN_SECONDS" "each service's drainSeconds" "EDGEAI_SHUTDOWN_DELAY_SECONDS" "rollout.shutdownDelaySeconds"
}}
{{- if .Values.whisper.enabled }}
{{- $owners = merge $owners (dict "WHISPER_URL" "whisper.enabled=false" "WHISPER_MODEL" "whisper.model") }}
{{- end }}
{{- range $name, $owner := $owners }}
{{- if hasKey $config $name }}
{{- fail (printf "config.%s cannot be set. See %s." $name $owner) }}
{{- end }}
{{- end }}

{{- if hasPrefix "ollama:" (get $config "EDGEAI_EMBEDDING_MODEL" | toString | lower) }}
{{- if not $config.OLLAMA_URL }}
{{- fail "An ollama: embedding model needs config.OLLAMA_URL, a server that is always up and has the model." }}
{{- end }}
{{- else if $config.OLLAMA_URL }}
{{- fail "config.OLLAMA_URL is only for an ollama: embedding model. Name chat servers in ollama.external." }}
{{- end }}

{{- range concat (list .Values.model.name .Values.model.vision) .Values.model.others }}
{{- if regexMatch "(?i):(.*-)?cloud$" . }}
{{- fail (printf "The model %s is a cloud tag, which would send messages off-site." .) }}
{{- end }}
{{- end }}

{{- range $component, $each := include "edgeai.scalables" . | fromJson }}
{{- if gt (int $each.values.scaling.min) (int $each.values.scaling.max) }}
{{- fail (printf "The scaling.min of %s is above its scaling.max." $component) }}
{{- end }}
{{- if hasKey $.Values.ollama.external ($each.pool | default "") }}
{{- fail (printf "ollama.external.%s has the name of an enabled pool." $each.pool) }}
{{- end }}
{{- end }}

{{- if and .Values.ingress.enabled (not .Values.ingress.host) }}
{{- fail "ingress.enabled needs ingress.host." }}
{{- end }}
