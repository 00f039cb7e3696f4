{{- range $component, $each := include "edgeai.scalables" . | fromJson }}
{{- $scaling := $each.values.scaling }}
{{- $scaler := include "edgeai.scaler" (list $ $each) }}
{{- if eq $scaler "keda" }}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "edgeai.metadata" (list $ $component) | nindent 2 }}
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: {{ empty $each.pool | ternary "Deployment" "StatefulSet" }}
    name: {{ include "edgeai.name" (list $ $component) }}
  minReplicaCount: {{ int $scaling.min }}
  maxReplicaCount: {{ int $scaling.max }}
  {{- /* These three only concern zero, and KEDA warns of them otherwise. */}}
  {{- if eq (int $scaling.min) 0 }}
  pollingInterval: {{ int $.Values.keda.pollingSeconds }}
  cooldownPeriod: {{ int $scaling.cooldownSeconds }}
  {{- if $each.pool }}
  initialCooldownPeriod: {{ int $.Values.keda.initialCooldownSeconds }}
  {{- end }}
  {{- end }}
  {{- /* No fallback: while the gateway or Redis is down the replicas stay as they are, and no GPU is woken. */}}
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          stabilizationWindowSeconds: {{ min 3600 (int $scaling.cooldownSeconds) }}
  triggers:
    - type: metrics-api
      metricType: AverageValue
      metadata:
        url: http://{{ include "edgeai.name" (list $ "gateway-metrics") }}.{{ $.Release.Namespace }}.svc:9464/demand
        format: json
        valueLocation: {{ $each.demand }}
        targetValue: {{ int $scaling.target | quote }}
        activationTargetValue: "0"
{{- else if eq $scaler "hpa" }}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  {{- include "edgeai.metadata" (list $ $component) | nindent 2 }}
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: {{ include "edgeai.name" (list $ $component) }}
  minReplicas: {{ max 1 (int $scaling.min) }}
  maxReplicas: {{ int $scaling.max }}
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: {{ int $.Values.hpa.targetCpuPercent }}
{{- end }}
{{- end }}
