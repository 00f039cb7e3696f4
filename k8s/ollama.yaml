# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: v1
kind: Service
metadata:
  name: edgeai-ollama-cpu
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: ollama-cpu
    app.kubernetes.io/version: "0.1.0"
spec:
  clusterIP: None
  selector:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: ollama-cpu
  ports:
    - name: server
      port: 11434
      targetPort: server
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: edgeai-ollama-cpu
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: ollama-cpu
    app.kubernetes.io/version: "0.1.0"
spec:
  replicas: 1
  serviceName: edgeai-ollama-cpu
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: ollama-cpu
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edgeai
        app.kubernetes.io/instance: "edgeai"
        app.kubernetes.io/component: ollama-cpu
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
      topologySpreadConstraints:
        - topologyKey: kubernetes.io/hostname
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: edgeai
              app.kubernetes.io/instance: "edgeai"
              app.kubernetes.io/component: ollama-cpu
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: edgeai
              app.kubernetes.io/instance: "edgeai"
              app.kubernetes.io/component: ollama-cpu
      terminationGracePeriodSeconds: 315
      containers:
        - name: ollama
          image: "ollama/ollama:0.24.0"
          imagePullPolicy: IfNotPresent
          command:
            - bash
            - -c
            - |
              #!/usr/bin/env bash
              # Runs Ollama, pulls the MODELS that the volume lacks, sends the WARM_UP request, and only then makes READY_FILE.
              set -euo pipefail

              rm -f "$$READY_FILE"
              ollama serve &
              server=$$!
              trap 'kill -TERM "$$server"; wait "$$server"; exit' TERM INT

              # Bash runs a trap only between commands, or during `wait`.
              interruptibly() {
                "$$@" &
                wait $$!
              }

              # The image has no HTTP client, and `ollama run` cannot send the workers' options. With any others, the first real
              # request would load the model again.
              warm_up() {
                local answer
                exec 3<>"/dev/tcp/127.0.0.1/$${OLLAMA_HOST##*:}"
                printf 'POST /api/chat HTTP/1.0\r\nContent-Length: %d\r\n\r\n%s' "$${#WARM_UP}" "$$WARM_UP" >&3
                answer="$$(cat <&3)"
                [[ "$$answer" == 'HTTP/1.'?' 200 '* ]] && return
                echo "The model could not be loaded: $${answer##*$$'\n'}" >&2
                return 1
              }

              prepare() {
                until ollama list >/dev/null 2>&1; do
                  kill -0 "$$server"
                  sleep 0.2
                done
                for model in $$MODELS; do
                  ollama show "$$model" >/dev/null 2>&1 && continue
                  echo "Pulling $$model"
                  ollama pull --insecure="$$INSECURE_PULLS" "$$model"
                done
                warm_up
                touch "$$READY_FILE"
                echo 'The model is warm'
              }

              # On a failure the container ends, and Kubernetes starts it again with a backoff. A pull resumes where it stopped.
              trap 'kill -TERM "$$server" 2>/dev/null || true' EXIT
              interruptibly prepare
              wait "$$server"
          ports:
            - name: server
              containerPort: 11434
          env:
            - name: HOME
              value: /data
            - name: OLLAMA_HOST
              value: 0.0.0.0:11434
            - name: OLLAMA_NO_CLOUD
              value: "1"
            - name: OLLAMA_NUM_PARALLEL
              value: "1"
            - name: MODELS
              value: "llama3.2:3b"
            - name: INSECURE_PULLS
              value: "false"
            - name: WARM_UP
              value: "{\"keep_alive\":-1,\"messages\":[],\"model\":\"llama3.2:3b\",\"options\":{\"num_ctx\":4096},\"shift\":false,\"stream\":false,\"truncate\":false}"
            - name: READY_FILE
              value: /tmp/warm
            - name: DRAIN_SECONDS
              value: "300"
          readinessProbe:
            exec:
              command: [test, -e, /tmp/warm]
            periodSeconds: 2
            timeoutSeconds: 5
          livenessProbe:
            httpGet: { path: /api/version, port: server }
            initialDelaySeconds: 30
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          lifecycle:
            preStop:
              exec:
                command:
                  - bash
                  - -c
                  - |
                    #!/usr/bin/env bash
                    # Ollama drops its calls on SIGTERM and reports no load, so this hook waits until nothing is connected to it.
                    # A stopping pod has left DNS. A worker closes its connections once it has seen that and its calls have ended.
                    set -euo pipefail

                    port="$(printf '%04X' "${OLLAMA_HOST##*:}")"

                    # State 01 is ESTABLISHED. A kernel without IPv6 has no tcp6.
                    is_connected() {
                      grep -qsE "^ *[0-9]+: [0-9A-F]+:$port [0-9A-F:]+ 01 " /proc/net/tcp /proc/net/tcp6
                    }

                    # Twice in a row, so as not to fall between two calls.
                    quiet=0
                    while ((quiet < 2 && SECONDS < DRAIN_SECONDS)); do
                      sleep 1
                      if is_connected; then quiet=0; else quiet=$((quiet + 1)); fi
                    done
          resources:
            limits:
              memory: 6Gi
            requests:
              cpu: "2"
              memory: 4Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: tmp, mountPath: /tmp }
      volumes:
        - name: tmp
          emptyDir: {}
  volumeClaimTemplates:
    - metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 20Gi
