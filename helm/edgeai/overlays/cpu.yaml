# A cluster without GPUs. Needs KEDA and metrics-server. One Ollama pod stays, so that no chat waits for a start.
keda:
  enabled: true
hpa:
  enabled: true

model:
  threads: 4

intentRouter:
  scaling: { min: 2 }
inference:
  scaling: { min: 1 }

ollama:
  pools:
    cpu:
      scaling: { min: 1, max: 12 }
      resources:
        requests: { cpu: '4', memory: 4Gi }
