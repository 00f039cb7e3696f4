# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: v1
kind: Service
metadata:
  name: edgeai-qdrant
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: qdrant
    app.kubernetes.io/version: "0.1.0"
spec:
  selector:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: qdrant
  ports:
    - name: server
      port: 6333
      targetPort: server
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: edgeai-qdrant
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: qdrant
    app.kubernetes.io/version: "0.1.0"
spec:
  replicas: 1
  serviceName: edgeai-qdrant
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: qdrant
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edgeai
        app.kubernetes.io/instance: "edgeai"
        app.kubernetes.io/component: qdrant
      annotations:
        checksum/secret: e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        runAsGroup: 1000
        fsGroup: 1000
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 60
      containers:
        - name: qdrant
          image: "qdrant/qdrant:v1.19.0-unprivileged"
          imagePullPolicy: IfNotPresent
          resources:
            limits:
              memory: 2Gi
            requests:
              cpu: 100m
              memory: 256Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: data, mountPath: /data }
            - { name: tmp, mountPath: /tmp }
          command: [./qdrant]
          ports:
            - name: server
              containerPort: 6333
          env:
            - name: QDRANT__STORAGE__STORAGE_PATH
              value: /data/storage
            - name: QDRANT__STORAGE__SNAPSHOTS_PATH
              value: /data/snapshots
            - name: QDRANT_INIT_FILE_PATH
              value: /tmp/initialized
            - name: QDRANT__TELEMETRY_DISABLED
              value: "true"
            - name: QDRANT__SERVICE__API_KEY
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: QDRANT_API_KEY
          startupProbe:
            httpGet: { path: /readyz, port: server }
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 300
          readinessProbe:
            httpGet: { path: /readyz, port: server }
            periodSeconds: 10
            timeoutSeconds: 5
          livenessProbe:
            tcpSocket: { port: server }
            periodSeconds: 20
            timeoutSeconds: 5
            failureThreshold: 6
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
            storage: 10Gi
