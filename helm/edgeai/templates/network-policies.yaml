{{- if .Values.networkPolicy.enabled }}
{{- $values := .Values.networkPolicy }}
{{- $services := include "edgeai.services" . | fromJson | keys | sortAlpha }}
{{- $pullers := include "edgeai.pools" . | fromJson | keys | sortAlpha }}
{{- if .Values.whisper.enabled }}{{ $pullers = append $pullers "whisper" }}{{ end }}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "edgeai.metadata" (list . "default-deny") | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "edgeai.selector" (list . "") | nindent 6 }}
  policyTypes: [Ingress, Egress]

{{- $resolvers := concat $services $pullers (list "knowledge-cron" "migration" "smoke") }}
{{- include "edgeai.policy" (dict "root" . "name" "to-dns" "components" $resolvers "egress" $values.dns) }}
{{- include "edgeai.policy" (dict "root" . "name" "to-model-hubs" "components" $pullers "egress" $values.modelPulls) }}
{{- include "edgeai.policy" (dict "root" . "name" "to-extras" "components" $services "egress" $values.extraEgress) }}

{{- $rule := include "edgeai.rule" (list (list 8080) "from" $values.gatewayFrom) | fromJson }}
{{- include "edgeai.policy" (dict "root" . "name" "from-clients" "components" (list "gateway") "ingress" (list $rule)) }}

{{- with $values.metricsFrom }}
{{- $rule := include "edgeai.rule" (list (list 9464) "from" .) | fromJson }}
{{- include "edgeai.policy" (dict "root" $ "name" "from-prometheus" "components" $services "ingress" (list $rule)) }}
{{- end }}

{{- if .Values.keda.enabled }}
{{- $keda := dict "namespaceSelector" (dict "matchLabels" (dict "kubernetes.io/metadata.name" .Values.keda.namespace)) }}
{{- $rule := include "edgeai.rule" (list (list 9464) "from" (list $keda)) | fromJson }}
{{- include "edgeai.policy" (dict "root" . "name" "from-keda" "components" (list "gateway") "ingress" (list $rule)) }}
{{- end }}

{{- range (include "edgeai.flows" . | fromJson).flows }}
{{- $targets := $values.externalTo }}
{{- if .servers }}
{{- $targets = list (dict "podSelector" (include "edgeai.anyOf" (list $ .servers) | fromYaml)) }}
{{- $callers := list (dict "podSelector" (include "edgeai.anyOf" (list $ .callers) | fromYaml)) }}
{{- $rule := include "edgeai.rule" (list .ports "from" $callers) | fromJson }}
{{- include "edgeai.policy" (dict "root" $ "name" (printf "%s-ingress" .name) "components" .servers "ingress" (list $rule)) }}
{{- end }}
{{- $rule := include "edgeai.rule" (list .ports "to" $targets) | fromJson }}
{{- include "edgeai.policy" (dict "root" $ "name" (printf "%s-egress" .name) "components" .callers "egress" (list $rule)) }}
{{- end }}
{{- end }}
