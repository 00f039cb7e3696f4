# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: batch/v1
kind: CronJob
metadata:
  name: edgeai-knowledge-cron
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: knowledge-cron
    app.kubernetes.io/version: "0.1.0"
spec:
  schedule: "17 * * * *"
  concurrencyPolicy: Forbid
  successfulJobsHistoryLimit: 1
  failedJobsHistoryLimit: 3
  jobTemplate:
    spec:
      backoffLimit: 1
      activeDeadlineSeconds: 3300
      template:
        metadata:
          labels:
            app.kubernetes.io/name: edgeai
            app.kubernetes.io/instance: "edgeai"
            app.kubernetes.io/component: knowledge-cron
        spec:
          automountServiceAccountToken: false
          enableServiceLinks: false
          securityContext:
            runAsNonRoot: true
            runAsUser: 10001
            runAsGroup: 10001
            fsGroup: 10001
            fsGroupChangePolicy: OnRootMismatch
            seccompProfile:
              type: RuntimeDefault
          restartPolicy: Never
          containers:
            - name: knowledge-cron
              image: "edgeai:0.1.0"
              imagePullPolicy: IfNotPresent
              args: [cron]
              env:
                - name: EDGEAI_CONTEXT_TOKENS
                  value: "4096"
                - name: EDGEAI_MODE
                  value: "ollama"
                - name: EDGEAI_MODEL
                  value: "llama3.2:3b"
                - name: EDGEAI_MODEL_IDLE_SECONDS
                  value: "604800"
                - name: EDGEAI_POOLS
                  value: "cpu=dns+http://edgeai-ollama-cpu:11434?slots=1"
                - name: EDGEAI_STARTUP_WAIT_SECONDS
                  value: "300"
                - name: QDRANT_URL
                  value: "http://edgeai-qdrant:6333"
                - name: ENCRYPTION_KEY
                  valueFrom:
                    secretKeyRef:
                      name: "edgeai"
                      key: ENCRYPTION_KEY
                - name: ENCRYPTION_KEY_PREVIOUS
                  valueFrom:
                    secretKeyRef:
                      name: "edgeai"
                      key: ENCRYPTION_KEY_PREVIOUS
                      optional: true
                - name: MONGODB_PASSWORD
                  valueFrom:
                    secretKeyRef:
                      name: "edgeai"
                      key: MONGODB_PASSWORD
                - name: MONGODB_URI
                  value: "mongodb://edgeai:$(MONGODB_PASSWORD)@edgeai-mongodb:27017/edgeai?authSource=admin"
              resources:
                limits:
                  memory: 512Mi
                requests:
                  cpu: 100m
                  memory: 192Mi
              securityContext:
                allowPrivilegeEscalation: false
                readOnlyRootFilesystem: true
                capabilities:
                  drop: [ALL]
              volumeMounts:
                - mountPath: /tmp
                  name: tmp
          volumes:
            - emptyDir: {}
              name: tmp
