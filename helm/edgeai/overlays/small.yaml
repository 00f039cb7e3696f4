# One machine with 4 GB and two cores, such as a k3s node. It leaves about 1 GB and half a core to the system.
model:
  name: llama3.2:1b
  # Two threads collapse when anything else uses a core.
  threads: 1

config:
  EDGEAI_EMBEDDING_THREADS: 1
  EDGEAI_PARSE_MEMORY_MB: 256

rollout:
  surge: false
  disruptionBudgets: false

gateway:
  resources: &service
    requests: { cpu: 50m, memory: 160Mi }
    limits: { memory: 512Mi }
intentRouter:
  resources: *service
inference:
  resources: *service
rag:
  resources:
    requests: { cpu: 50m, memory: 256Mi }
    limits: { memory: 1Gi }
cron:
  resources: &job
    requests: { cpu: 50m, memory: 96Mi }
    limits: { memory: 384Mi }
migration:
  resources: *job

ollama:
  pools:
    cpu:
      scaling: { max: 1 }
      persistence: { size: 5Gi }
      resources:
        requests: { cpu: 800m, memory: 1536Mi }
        limits: { memory: 2Gi }

redis:
  maxMemory: 64mb
  resources:
    requests: { cpu: 25m, memory: 32Mi }
    limits: { memory: 192Mi }
mongodb:
  cacheGigabytes: 0.25
  persistence: { size: 5Gi }
  resources:
    requests: { cpu: 100m, memory: 256Mi }
    limits: { memory: 768Mi }
qdrant:
  persistence: { size: 2Gi }
  resources:
    requests: { cpu: 25m, memory: 64Mi }
    limits: { memory: 384Mi }
