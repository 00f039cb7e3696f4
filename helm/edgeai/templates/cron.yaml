{{- if .Values.cron.enabled }}
apiVersion: batch/v1
kind: CronJob
metadata:
  {{- include "edgeai.metadata" (list . "knowledge-cron") | nindent 2 }}
spec:
  schedule: {{ quote .Values.cron.schedule }}
  concurrencyPolicy: Forbid
  successfulJobsHistoryLimit: 1
  failedJobsHistoryLimit: 3
  jobTemplate:
    spec:
      backoffLimit: 1
      activeDeadlineSeconds: {{ int .Values.cron.deadlineSeconds }}
      template:
        {{- include "edgeai.storeJobPod" (dict "root" . "component" "knowledge-cron" "values" .Values.cron "command" "cron") | nindent 8 }}
{{- end }}
