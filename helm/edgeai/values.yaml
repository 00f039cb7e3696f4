# docs/kubernetes.md explains how these fit together, and overlays/ has three sizes to start from.

# Replaces RELEASE-edgeai at the start of every name. At most 36 characters.
fullnameOverride: ''

# Build it from docker/Dockerfile, and push it to a registry of your own. Any image here may also have a `digest`.
image:
  repository: edgeai
  # Empty: the chart's appVersion.
  tag: ''
  pullPolicy: IfNotPresent
# For every pod, as [{name: …}].
imagePullSecrets: []

secrets:
  # A Secret with JWT_SECRET and ENCRYPTION_KEY, and during a rotation ENCRYPTION_KEY_PREVIOUS.
  existingSecret: ''
  # Or the values themselves, 32 characters or more. They are never generated, and an upgrade may leave them out.
  jwtSecret: ''
  encryptionKey: ''
  encryptionKeyPrevious: ''
  # A Secret with REDIS_PASSWORD, MONGODB_PASSWORD and QDRANT_API_KEY for the bundled backends, in letters and digits.
  # It may be the one above. Empty: the chart generates them and reads them back at an upgrade. `helm template` and
  # Argo CD cannot read them back, so set this there.
  existingBackendSecret: ''

model:
  # The chat model. An Ollama pod is Ready once it has loaded it.
  name: llama3.2:3b
  # The model for messages with images. Every pod pulls it.
  vision: ''
  # More models that every pod pulls.
  others: []
  # The window. A pod needs memory for one in each of its slots.
  contextTokens: 4096
  # 0: Ollama counts the machine's cores, whatever the pod's share is. Set it where pods share a machine.
  threads: 0

# Any setting of docs/configuration.md that holds no secret and has no value of its own here.
config:
  # Pods are stopped to free memory, so a running one keeps its model for as long as may be.
  EDGEAI_MODEL_IDLE_SECONDS: 604800
  # A first install pulls images and makes volumes for the backends while the services wait.
  EDGEAI_STARTUP_WAIT_SECONDS: 300

# These three go to the four services. Use extraEnv for secrets such as WHISPER_API_KEY, with a secretKeyRef.
# The migration and the cron get them too, so that they can have a CA file for MongoDB.
extraEnv: []
extraVolumes: []
extraVolumeMounts: []

# For every pod. A component may have its own nodeSelector and tolerations, which replace these, and its own
# affinity, priorityClassName, podAnnotations and topologySpreadConstraints.
nodeSelector: {}
tolerations: []

rollout:
  # Start a new pod before an old one stops. false suits a machine with no room for both.
  surge: true
  # How long a stopping gateway goes on serving, so that load balancers can drop it first.
  shutdownDelaySeconds: 5
  # A node drain takes one pod of each service and pool at a time.
  disruptionBudgets: true

# Scales the workers and the pools on the work that waits or runs. Needs KEDA 2.14 or newer.
keda:
  enabled: false
  # Where KEDA's pods are, for the NetworkPolicy.
  namespace: keda
  # The longest that a request waits before a pod at zero is asked for.
  pollingSeconds: 5
  # The same as a pool's cooldownSeconds, but counted from the install, so that its first pod can pull the models.
  initialCooldownSeconds: 900

# Scales the four services on CPU use. With KEDA on, only the gateway. Needs metrics-server.
hpa:
  enabled: false
  # Of the CPU request.
  targetCpuPercent: 80

# Each service and pool has:
#   replicas          the number of pods, when nothing scales it
#   scaling.min, max  its bounds under KEDA or an HPA; an HPA reads 0 as 1
#   scaling.target    KEDA: the jobs, waiting or running, for each pod
#   scaling.cooldownSeconds  KEDA: how long it has had no work before its last pod stops
#   drainSeconds      how long work in progress may go on once a pod is told to stop
gateway:
  replicas: 1
  scaling: { min: 2, max: 10 }
  drainSeconds: 120
  resources:
    requests: { cpu: 250m, memory: 256Mi }
    limits: { memory: 1Gi }
  service:
    type: ClusterIP
    port: 8080
    annotations: {}

intentRouter:
  replicas: 1
  # At 0, even an answer that needs no model waits for a pod. Most of its jobs only wait, hence the high target.
  scaling: { min: 1, max: 10, target: 200, cooldownSeconds: 300 }
  drainSeconds: 120
  resources:
    requests: { cpu: 250m, memory: 256Mi }
    limits: { memory: 1Gi }

inference:
  replicas: 1
  scaling: { min: 0, max: 4, target: 200, cooldownSeconds: 300 }
  # A call that outlasts this is lost, so it matches the deadline of a message.
  drainSeconds: 300
  resources:
    requests: { cpu: 100m, memory: 192Mi }
    limits: { memory: 1Gi }

rag:
  replicas: 1
  # At 0, a message that arrives before a pod does is answered without search.
  scaling: { min: 1, max: 6, target: 16, cooldownSeconds: 300 }
  drainSeconds: 60
  resources:
    requests: { cpu: 250m, memory: 512Mi }
    # Room for the two processes that read documents, each up to EDGEAI_PARSE_MEMORY_MB.
    limits: { memory: 3Gi }

# Promotes and expires remembered facts.
cron:
  enabled: true
  schedule: 17 * * * *
  # A run that takes longer is ended. Runs never overlap.
  deadlineSeconds: 3300
  resources:
    requests: { cpu: 100m, memory: 192Mi }
    limits: { memory: 512Mi }

# Checks the key and migrates the store before an upgrade replaces any pod.
migration:
  enabled: true
  deadlineSeconds: 3600
  resources:
    requests: { cpu: 100m, memory: 192Mi }
    limits: { memory: 512Mi }

# `helm test`
test:
  # Also ask the chat model, if there is a pool.
  model: true
  timeoutSeconds: 280
  resources:
    requests: { cpu: 50m, memory: 96Mi }
    limits: { memory: 256Mi }

ingress:
  enabled: false
  className: ''
  host: ''
  # A TLS Secret for the host. Empty: plain HTTP.
  tlsSecret: ''
  # For ingress-nginx. Another controller needs the same: no buffering, long timeouts and large bodies.
  annotations:
    nginx.ingress.kubernetes.io/proxy-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-request-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-read-timeout: '3600'
    nginx.ingress.kubernetes.io/proxy-send-timeout: '3600'
    # The gateway has a limit for each route.
    nginx.ingress.kubernetes.io/proxy-body-size: '0'

ollama:
  image: { repository: ollama/ollama, tag: 0.24.0, pullPolicy: IfNotPresent }
  # Allow plain HTTP, for models that are named after a registry of your own.
  insecurePulls: false
  # Pools outside the chart, by name, each a list of the entries in docs/pool.md.
  external: {}
  # A pool also has:
  #   slots         the calls that one pod serves at once
  #   scaling.demand  `foreground` counts chats and batches; `models` counts background learning too
  #   persistence   a volume for each pod, which outlives it; with `enabled: false` every start pulls again
  #   env           more of Ollama's settings, as a container's env
  pools:
    cpu:
      enabled: true
      replicas: 1
      slots: 1
      scaling: { min: 0, max: 4, target: 2, cooldownSeconds: 600, demand: models }
      drainSeconds: 300
      persistence: { enabled: true, size: 20Gi, storageClass: '' }
      env: []
      resources:
        requests: { cpu: '2', memory: 4Gi }
        limits: { memory: 6Gi }
    # Preferred whenever it has a pod.
    gpu:
      enabled: false
      replicas: 1
      slots: 4
      scaling: { min: 0, max: 4, target: 6, cooldownSeconds: 600, demand: foreground }
      drainSeconds: 300
      persistence: { enabled: true, size: 40Gi, storageClass: '' }
      env: []
      resources:
        requests: { cpu: '2', memory: 8Gi }
        limits: { memory: 16Gi, nvidia.com/gpu: 1 }
      # `nvidia` where that is not the nodes' default runtime.
      runtimeClassName: ''
      nodeSelector: {}
      tolerations:
        - { key: nvidia.com/gpu, operator: Exists, effect: NoSchedule }

# A faster-whisper server for voice notes. For one outside the chart, set config.WHISPER_URL.
whisper:
  enabled: false
  image: { repository: ghcr.io/speaches-ai/speaches, tag: 0.8.3-cpu, pullPolicy: IfNotPresent }
  # Downloaded from Hugging Face if the volume lacks it.
  model: Systran/faster-whisper-small
  persistence: { enabled: true, size: 5Gi, storageClass: '' }
  resources:
    requests: { cpu: 500m, memory: 1Gi }
    limits: { memory: 3Gi }

# Each backend is one bundled pod, unless `external` has a `url` or an `existingSecret`.
#   external.url             its address, without a password
#   external.existingSecret  a Secret whose `key` holds the whole URL; for Qdrant, the API key
#   external.ports           the ports that the NetworkPolicy opens, besides any in `url`
redis:
  external: { url: '', existingSecret: '', key: REDIS_URL, ports: [6379] }
  image: { repository: redis, tag: 7.4.6-alpine, pullPolicy: IfNotPresent }
  # Past this, writes are refused and nothing is evicted. Rewriting the log can take as much memory again.
  maxMemory: 256mb
  persistence: { enabled: true, size: 2Gi, storageClass: '' }
  resources:
    requests: { cpu: 100m, memory: 128Mi }
    limits: { memory: 640Mi }

mongodb:
  external: { url: '', existingSecret: '', key: MONGODB_URI, ports: [27017] }
  image: { repository: mongo, tag: 8.0.23, pullPolicy: IfNotPresent }
  # WiredTiger's cache: under half of the memory limit, and at least 0.25.
  cacheGigabytes: 0.5
  persistence: { enabled: true, size: 20Gi, storageClass: '' }
  resources:
    requests: { cpu: 250m, memory: 768Mi }
    limits: { memory: 2Gi }

qdrant:
  external: { url: '', existingSecret: '', key: QDRANT_API_KEY, ports: [6333] }
  image: { repository: qdrant/qdrant, tag: v1.19.0-unprivileged, pullPolicy: IfNotPresent }
  persistence: { enabled: true, size: 10Gi, storageClass: '' }
  resources:
    requests: { cpu: 100m, memory: 256Mi }
    limits: { memory: 2Gi }

# Denies all traffic of the release's pods, and then allows what each needs. The port of a URL in `config`, in
# `ollama.external` or in a backend's `external` is opened for the services that call it.
networkPolicy:
  enabled: true
  # Who may call the gateway, such as the ingress controller's namespace. Empty: anyone; its routes need a token.
  gatewayFrom: []
  # Who may read the metrics.
  metricsFrom:
    - namespaceSelector:
        matchLabels: { kubernetes.io/metadata.name: monitoring }
  # Where the ports of those URLs may be reached. Empty: anywhere.
  externalTo: []
  # Egress rules for every pod that looks up names. No address is given, as a node-local cache is not a pod.
  dns:
    - ports: [{ port: 53, protocol: UDP }, { port: 53, protocol: TCP }]
  # Egress rules for Ollama and whisper: HTTPS to public addresses. [] cuts them off once they have their models.
  modelPulls:
    - ports: [{ port: 443, protocol: TCP }]
      to:
        - ipBlock:
            cidr: 0.0.0.0/0
            except: [10.0.0.0/8, 100.64.0.0/10, 169.254.0.0/16, 172.16.0.0/12, 192.168.0.0/16]
  # More egress rules for the four services, such as to MCP servers.
  extraEgress: []

# The first two need the Prometheus operator. `labels` are what your Prometheus or Grafana selects by.
monitoring:
  serviceMonitor: { enabled: false, interval: 30s, labels: {} }
  alerts: { enabled: false, labels: {} }
  dashboard: { enabled: false, labels: { grafana_dashboard: '1' } }
