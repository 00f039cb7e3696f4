# Runs Ollama on NVIDIA GPUs. It needs the NVIDIA Container Toolkit.
# docker compose -f compose.yaml -f compose.gpu.yaml up --detach
services:
  inference:
    environment:
      EDGEAI_NODE_SLOTS: &slots ${EDGEAI_NODE_SLOTS:-4}

  ollama:
    environment:
      OLLAMA_NUM_PARALLEL: *slots
    deploy:
      resources:
        reservations:
          devices:
            - driver: nvidia
              count: all
              capabilities: [gpu]
