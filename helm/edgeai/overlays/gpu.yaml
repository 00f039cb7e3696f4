# A cluster with NVIDIA GPUs. Needs KEDA, metrics-server and NVIDIA's GPU operator.
# Both pools go to zero. The CPU pool does the background learning, and answers while a GPU starts.
keda:
  enabled: true
hpa:
  enabled: true

config:
  # The first message may have to wait for a new machine, its image and its models.
  EDGEAI_TURN_TIMEOUT_SECONDS: 900

intentRouter:
  scaling: { min: 2 }
inference:
  drainSeconds: 900

ollama:
  pools:
    cpu:
      scaling: { max: 2, target: 8 }
    gpu:
      enabled: true
      scaling: { max: 8 }
      runtimeClassName: nvidia
      nodeSelector:
        nvidia.com/gpu.present: 'true'
