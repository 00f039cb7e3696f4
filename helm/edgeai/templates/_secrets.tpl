{{- define "edgeai.keysSecret" -}}
{{- .Values.secrets.existingSecret | default (include "edgeai.name" (list . "keys")) -}}
{{- end }}

{{- define "edgeai.backendSecret" -}}
{{- .Values.secrets.existingBackendSecret | default (include "edgeai.name" (list . "backends")) -}}
{{- end }}

{{/* Takes (list ROOT NAME), and gives that Secret's values as JSON. Without a cluster there are none. */}}
{{- define "edgeai.stored" -}}
{{- $stored := dict -}}
{{- range $key, $value := (lookup "v1" "Secret" (first .).Release.Namespace (last .)).data -}}
{{- $_ := set $stored $key (b64dec $value) -}}
{{- end -}}
{{- toJson $stored -}}
{{- end }}

{{/* The values of the chart's own Secret of keys, as JSON. */}}
{{- define "edgeai.keys" -}}
{{- $keys := dict -}}
{{- $given := .Values.secrets -}}
{{- if not $given.existingSecret -}}
{{- $stored := include "edgeai.stored" (list . (include "edgeai.keysSecret" .)) | fromJson -}}
{{- $_ := set $keys "JWT_SECRET" ($given.jwtSecret | default $stored.JWT_SECRET) -}}
{{- $_ = set $keys "ENCRYPTION_KEY" ($given.encryptionKey | default $stored.ENCRYPTION_KEY) -}}
{{- if not (and $keys.JWT_SECRET $keys.ENCRYPTION_KEY) -}}
{{- fail "Set secrets.existingSecret to a Secret that holds JWT_SECRET and ENCRYPTION_KEY, or set secrets.jwtSecret and secrets.encryptionKey. Make each with `openssl rand -hex 32`, and back up the key." -}}
{{- end -}}
{{- /* An upgrade that names no key must not end a rotation either. */ -}}
{{- with $given.encryptionKeyPrevious | default (empty $given.encryptionKey | ternary $stored.ENCRYPTION_KEY_PREVIOUS "") -}}
{{- $_ = set $keys "ENCRYPTION_KEY_PREVIOUS" . -}}
{{- end -}}
{{- if and $stored.ENCRYPTION_KEY (not (has $stored.ENCRYPTION_KEY (values (omit $keys "JWT_SECRET")))) -}}
{{- fail (printf "secrets.encryptionKey is not the key in the Secret %s, so stored data would be unreadable. To rotate it, put the old key in secrets.encryptionKeyPrevious." (include "edgeai.keysSecret" .)) -}}
{{- end -}}
{{- end -}}
{{- toJson $keys -}}
{{- end }}

{{/* The generated passwords of the bundled backends, as JSON. They are drawn once, however often this is included. */}}
{{- define "edgeai.passwords" -}}
{{- if not (hasKey .Release "passwords") -}}
{{- $passwords := dict -}}
{{- if not .Values.secrets.existingBackendSecret -}}
{{- $stored := include "edgeai.stored" (list . (include "edgeai.backendSecret" .)) | fromJson -}}
{{- range $key, $backend := dict "REDIS_PASSWORD" .Values.redis "MONGODB_PASSWORD" .Values.mongodb "QDRANT_API_KEY" .Values.qdrant -}}
{{- if include "edgeai.isBundled" $backend -}}
{{- $_ := set $passwords $key (get $stored $key | default (randAlphaNum 40)) -}}
{{- end -}}
{{- end -}}
{{- end -}}
{{- $_ := set .Release "passwords" $passwords -}}
{{- end -}}
{{- toJson .Release.passwords -}}
{{- end }}

{{/* Takes (list ROOT KEY), and gives the annotation that restarts a backend when its password changes. */}}
{{- define "edgeai.passwordChecksum" -}}
{{- dict "checksum/secret" (get (include "edgeai.passwords" (first .) | fromJson) (last .) | sha256sum) | toJson -}}
{{- end }}

{{/* Takes (list VARIABLE SECRET KEY). */}}
{{- define "edgeai.secretEnv" -}}
- name: {{ first . }}
  valueFrom:
    secretKeyRef:
      name: {{ index . 1 | quote }}
      key: {{ last . }}
{{- end }}
