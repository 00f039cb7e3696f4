{{- define "edgeai.image" -}}
image: "{{ .repository }}:{{ .tag }}{{ with .digest }}@{{ . }}{{ end }}"
imagePullPolicy: {{ .pullPolicy }}
{{- end }}

{{- define "edgeai.ownImage" -}}
{{- include "edgeai.image" (set (deepCopy .Values.image) "tag" (.Values.image.tag | default .Chart.AppVersion)) -}}
{{- end }}

{{- define "edgeai.containerSecurity" -}}
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]
{{- end }}

{{/* Takes root, component, values, and annotations if there are any. */}}
{{- define "edgeai.podMetadata" -}}
labels:
  {{- include "edgeai.selector" (list .root .component) | nindent 2 }}
{{- with merge dict (.annotations | default dict) (.values.podAnnotations | default dict) }}
annotations:
  {{- toYaml . | nindent 2 }}
{{- end }}
{{- end }}

{{/* What every pod has. Takes root, component, values, user (its image's) and spread. */}}
{{- define "edgeai.podSpec" -}}
automountServiceAccountToken: false
{{- /* A Service named `ollama` or `qdrant` would set variables that those programs read. */}}
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ .user }}
  runAsGroup: {{ .user }}
  fsGroup: {{ .user }}
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile:
    type: RuntimeDefault
{{- $placement := pick .values "affinity" "priorityClassName" "runtimeClassName" "topologySpreadConstraints" }}
{{- $_ := set $placement "imagePullSecrets" .root.Values.imagePullSecrets }}
{{- $_ = set $placement "nodeSelector" (.values.nodeSelector | default .root.Values.nodeSelector) }}
{{- $_ = set $placement "tolerations" (.values.tolerations | default .root.Values.tolerations) }}
{{- range $key, $value := $placement }}
{{- if $value }}
{{ dict $key $value | toYaml }}
{{- end }}
{{- end }}
{{- if and .spread (not .values.topologySpreadConstraints) }}
topologySpreadConstraints:
  {{- range list "kubernetes.io/hostname" "topology.kubernetes.io/zone" }}
  - topologyKey: {{ . }}
    maxSkew: 1
    whenUnsatisfiable: ScheduleAnyway
    labelSelector:
      matchLabels:
        {{- include "edgeai.selector" (list $.root $.component) | nindent 8 }}
  {{- end }}
{{- end }}
{{- end }}

{{/* The end of a StatefulSet's spec: the volumes `tmp` and `data`. Takes its persistence. */}}
{{- define "edgeai.storage" }}
      volumes:
        - name: tmp
          emptyDir: {}
  {{- if .enabled }}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        {{- with .storageClass }}
        storageClassName: {{ quote . }}
        {{- end }}
        resources:
          requests:
            storage: {{ .size }}
  {{- else }}
        - name: data
          emptyDir: {}
  {{- end }}
{{- end }}

{{/* Takes root, component, port and headless. A headless name has an address for each Ready pod. */}}
{{- define "edgeai.serverService" -}}
apiVersion: v1
kind: Service
metadata:
  {{- include "edgeai.metadata" (list .root .component) | nindent 2 }}
spec:
  {{- if .headless }}
  clusterIP: None
  {{- end }}
  selector:
    {{- include "edgeai.selector" (list .root .component) | nindent 4 }}
  ports:
    - name: server
      port: {{ .port }}
      targetPort: server
{{- end }}

{{/* Takes (list ROOT FILE). Kubernetes reads $$ and $(NAME) in a command, so every $ is doubled. */}}
{{- define "edgeai.script" -}}
|
{{- (first .).Files.Get (printf "files/%s" (last .)) | trim | replace "$" "$$" | nindent 2 }}
{{- end }}

{{/* The pod of the cron or of the migration, which need only the store. Takes root, component, values and command. */}}
{{- define "edgeai.storeJobPod" -}}
{{- $root := .root -}}
metadata:
  {{- include "edgeai.podMetadata" . | nindent 2 }}
spec:
  {{- include "edgeai.podSpec" (merge (dict "user" 10001) .) | nindent 2 }}
  restartPolicy: Never
  containers:
    - name: {{ .component }}
      {{- include "edgeai.ownImage" $root | nindent 6 }}
      args: [{{ .command }}]
      env:
        {{- /* Not from the ConfigMap, which is still the old one when a hook runs. */}}
        {{- range $name, $value := include "edgeai.settings" $root | fromYaml }}
        - name: {{ $name }}
          value: {{ $value | replace "$" "$$" | quote }}
        {{- end }}
        {{- include "edgeai.storeEnv" $root | nindent 8 }}
        {{- with $root.Values.extraEnv }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      resources:
        {{- toYaml .values.resources | nindent 8 }}
      {{- include "edgeai.containerSecurity" . | nindent 6 }}
      {{- include "edgeai.ownMounts" $root | nindent 6 }}
  {{- include "edgeai.ownVolumes" $root | nindent 2 }}
{{- end }}

{{- define "edgeai.ownMounts" -}}
volumeMounts:
  {{- prepend .Values.extraVolumeMounts (dict "name" "tmp" "mountPath" "/tmp") | toYaml | nindent 2 }}
{{- end }}

{{- define "edgeai.ownVolumes" -}}
volumes:
  {{- prepend .Values.extraVolumes (dict "name" "tmp" "emptyDir" dict) | toYaml | nindent 2 }}
{{- end }}
