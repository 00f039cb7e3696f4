# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: edgeai-gateway
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0"
spec:
  replicas: 1
  revisionHistoryLimit: 3
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 25%
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edgeai
        app.kubernetes.io/instance: "edgeai"
        app.kubernetes.io/component: gateway
      annotations:
        checksum/config: ce179f445e998fb3701afad120a33dae66c83eeeaded99cd4692777f517d2896
        checksum/secret: b51f08b698d88d8027a935d9db649774949f5fb41a0c559bfee6a9a13225c72d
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
              app.kubernetes.io/component: gateway
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: edgeai
              app.kubernetes.io/instance: "edgeai"
              app.kubernetes.io/component: gateway
      terminationGracePeriodSeconds: 255
      containers:
        - name: gateway
          image: "edgeai:0.1.0"
          imagePullPolicy: IfNotPresent
          args: [serve, gateway]
          ports:
            - name: http
              containerPort: 8080
            - name: metrics
              containerPort: 9464
          envFrom:
            - configMapRef:
                name: edgeai-settings
          env:
            - name: HOST
              value: 0.0.0.0
            - name: PORT
              value: "8080"
            - name: EDGEAI_METRICS_PORT
              value: "9464"
            - name: EDGEAI_SHUTDOWN_DELAY_SECONDS
              value: "5"
            - name: EDGEAI_DRAIN_SECONDS
              value: "120"
            - name: JWT_SECRET
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: JWT_SECRET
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
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: REDIS_PASSWORD
            - name: REDIS_URL
              value: "redis://:$(REDIS_PASSWORD)@edgeai-redis:6379"
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 4
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 250m
              memory: 256Mi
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
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: edgeai-inference
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: inference
    app.kubernetes.io/version: "0.1.0"
spec:
  replicas: 1
  revisionHistoryLimit: 3
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 25%
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: inference
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edgeai
        app.kubernetes.io/instance: "edgeai"
        app.kubernetes.io/component: inference
      annotations:
        checksum/config: ce179f445e998fb3701afad120a33dae66c83eeeaded99cd4692777f517d2896
        checksum/secret: b51f08b698d88d8027a935d9db649774949f5fb41a0c559bfee6a9a13225c72d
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
              app.kubernetes.io/component: inference
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: edgeai
              app.kubernetes.io/instance: "edgeai"
              app.kubernetes.io/component: inference
      terminationGracePeriodSeconds: 610
      containers:
        - name: inference
          image: "edgeai:0.1.0"
          imagePullPolicy: IfNotPresent
          args: [serve, inference]
          ports:
            - name: http
              containerPort: 8080
            - name: metrics
              containerPort: 9464
          envFrom:
            - configMapRef:
                name: edgeai-settings
          env:
            - name: HOST
              value: 0.0.0.0
            - name: PORT
              value: "8080"
            - name: EDGEAI_METRICS_PORT
              value: "9464"
            - name: EDGEAI_SHUTDOWN_DELAY_SECONDS
              value: "0"
            - name: EDGEAI_DRAIN_SECONDS
              value: "300"
            - name: JWT_SECRET
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: JWT_SECRET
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
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: REDIS_PASSWORD
            - name: REDIS_URL
              value: "redis://:$(REDIS_PASSWORD)@edgeai-redis:6379"
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 4
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            limits:
              memory: 1Gi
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
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: edgeai-intent-router
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: intent-router
    app.kubernetes.io/version: "0.1.0"
spec:
  replicas: 1
  revisionHistoryLimit: 3
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 25%
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: intent-router
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edgeai
        app.kubernetes.io/instance: "edgeai"
        app.kubernetes.io/component: intent-router
      annotations:
        checksum/config: ce179f445e998fb3701afad120a33dae66c83eeeaded99cd4692777f517d2896
        checksum/secret: b51f08b698d88d8027a935d9db649774949f5fb41a0c559bfee6a9a13225c72d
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
              app.kubernetes.io/component: intent-router
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: edgeai
              app.kubernetes.io/instance: "edgeai"
              app.kubernetes.io/component: intent-router
      terminationGracePeriodSeconds: 250
      containers:
        - name: intent-router
          image: "edgeai:0.1.0"
          imagePullPolicy: IfNotPresent
          args: [serve, intent-router]
          ports:
            - name: http
              containerPort: 8080
            - name: metrics
              containerPort: 9464
          envFrom:
            - configMapRef:
                name: edgeai-settings
          env:
            - name: HOST
              value: 0.0.0.0
            - name: PORT
              value: "8080"
            - name: EDGEAI_METRICS_PORT
              value: "9464"
            - name: EDGEAI_SHUTDOWN_DELAY_SECONDS
              value: "0"
            - name: EDGEAI_DRAIN_SECONDS
              value: "120"
            - name: JWT_SECRET
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: JWT_SECRET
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
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: REDIS_PASSWORD
            - name: REDIS_URL
              value: "redis://:$(REDIS_PASSWORD)@edgeai-redis:6379"
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 4
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            limits:
              memory: 1Gi
            requests:
              cpu: 250m
              memory: 256Mi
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
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: edgeai-rag
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: rag
    app.kubernetes.io/version: "0.1.0"
spec:
  replicas: 1
  revisionHistoryLimit: 3
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxSurge: 25%
      maxUnavailable: 0
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: rag
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edgeai
        app.kubernetes.io/instance: "edgeai"
        app.kubernetes.io/component: rag
      annotations:
        checksum/config: ce179f445e998fb3701afad120a33dae66c83eeeaded99cd4692777f517d2896
        checksum/secret: b51f08b698d88d8027a935d9db649774949f5fb41a0c559bfee6a9a13225c72d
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
              app.kubernetes.io/component: rag
        - topologyKey: topology.kubernetes.io/zone
          maxSkew: 1
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: edgeai
              app.kubernetes.io/instance: "edgeai"
              app.kubernetes.io/component: rag
      terminationGracePeriodSeconds: 130
      containers:
        - name: rag
          image: "edgeai:0.1.0"
          imagePullPolicy: IfNotPresent
          args: [serve, rag]
          ports:
            - name: http
              containerPort: 8080
            - name: metrics
              containerPort: 9464
          envFrom:
            - configMapRef:
                name: edgeai-settings
          env:
            - name: HOST
              value: 0.0.0.0
            - name: PORT
              value: "8080"
            - name: EDGEAI_METRICS_PORT
              value: "9464"
            - name: EDGEAI_SHUTDOWN_DELAY_SECONDS
              value: "0"
            - name: EDGEAI_DRAIN_SECONDS
              value: "60"
            - name: JWT_SECRET
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: JWT_SECRET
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
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: REDIS_PASSWORD
            - name: REDIS_URL
              value: "redis://:$(REDIS_PASSWORD)@edgeai-redis:6379"
            - name: QDRANT_API_KEY
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: QDRANT_API_KEY
          startupProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /readyz, port: http }
            periodSeconds: 5
            timeoutSeconds: 4
          livenessProbe:
            httpGet: { path: /healthz, port: http }
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          resources:
            limits:
              memory: 3Gi
            requests:
              cpu: 250m
              memory: 512Mi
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
