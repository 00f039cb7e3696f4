{{- if .Values.migration.enabled }}
apiVersion: batch/v1
kind: Job
metadata:
  {{- include "edgeai.metadata" (list . "migration") | nindent 2 }}
  annotations:
    # Not before an install, when a bundled MongoDB does not exist yet. The first service to start migrates then.
    helm.sh/hook: pre-upgrade
    helm.sh/hook-delete-policy: before-hook-creation,hook-succeeded
    # Argo CD cannot tell an install from an upgrade, and would run it before there is a store.
    argocd.argoproj.io/hook: Sync
    argocd.argoproj.io/hook-delete-policy: BeforeHookCreation,HookSucceeded
spec:
  backoffLimit: 1
  activeDeadlineSeconds: {{ int .Values.migration.deadlineSeconds }}
  template:
    {{- include "edgeai.storeJobPod" (dict "root" . "component" "migration" "values" .Values.migration "command" "migrate") | nindent 4 }}
{{- end }}
