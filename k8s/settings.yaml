# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: v1
kind: ConfigMap
metadata:
  name: edgeai-settings
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: settings
    app.kubernetes.io/version: "0.1.0"
data:
  EDGEAI_CONTEXT_TOKENS: "4096"
  EDGEAI_MODE: ollama
  EDGEAI_MODEL: llama3.2:3b
  EDGEAI_MODEL_IDLE_SECONDS: "604800"
  EDGEAI_POOLS: cpu=dns+http://edgeai-ollama-cpu:11434?slots=1
  EDGEAI_STARTUP_WAIT_SECONDS: "300"
  QDRANT_URL: http://edgeai-qdrant:6333
