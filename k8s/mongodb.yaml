# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: v1
kind: Service
metadata:
  name: edgeai-mongodb
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: mongodb
    app.kubernetes.io/version: "0.1.0"
spec:
  selector:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: mongodb
  ports:
    - name: server
      port: 27017
      targetPort: server
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: edgeai-mongodb
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: mongodb
    app.kubernetes.io/version: "0.1.0"
spec:
  replicas: 1
  serviceName: edgeai-mongodb
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: mongodb
  template:
    metadata:
      labels:
        app.kubernetes.io/name: edgeai
        app.kubernetes.io/instance: "edgeai"
        app.kubernetes.io/component: mongodb
      annotations:
        checksum/secret: e3b0c44298fc1c149afbf4c8996fb92427ae41e4649b934ca495991b7852b855
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 60
      initContainers:
        - name: user
          image: "mongo:8.0.23"
          imagePullPolicy: IfNotPresent
          resources:
            limits:
              memory: 2Gi
            requests:
              cpu: 250m
              memory: 768Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: data, mountPath: /data/db }
            - { name: tmp, mountPath: /tmp }
          command:
            - bash
            - -c
            - |
              #!/usr/bin/env bash
              # Gives the user `edgeai` the password in MONGODB_PASSWORD, on a server that only this pod can reach.
              # The image's own set-up runs on an empty volume only, so a changed Secret would lock the services out for good.
              set -euo pipefail

              mongod --dbpath /data/db --bind_ip 127.0.0.1 --port 27018 --nounixsocket --quiet --wiredTigerCacheSizeGB 0.25 &
              server=$$!
              trap 'kill -TERM "$$server" 2>/dev/null && wait "$$server"' EXIT

              until (: <>/dev/tcp/127.0.0.1/27018) 2>/dev/null; do
                kill -0 "$$server"
                sleep 0.2
              done

              mkdir -p "$$HOME/.mongodb/mongosh"
              echo '{"enableTelemetry": false, "updateURL": "", "disableLogging": true}' >"$$HOME/.mongodb/mongosh/config"
              mongosh --quiet --norc mongodb://127.0.0.1:27018/admin --eval '
                const roles = ["readWrite", "dbAdmin"].map((role) => ({ role, db: "edgeai" }));
                const user = { pwd: process.env.MONGODB_PASSWORD, roles };
                if (db.getUser("edgeai")) db.updateUser("edgeai", user);
                else db.createUser({ user: "edgeai", ...user });
              '
          env:
            - name: HOME
              value: /tmp
            - name: MONGODB_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: MONGODB_PASSWORD
      containers:
        - name: mongodb
          image: "mongo:8.0.23"
          imagePullPolicy: IfNotPresent
          resources:
            limits:
              memory: 2Gi
            requests:
              cpu: 250m
              memory: 768Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: data, mountPath: /data/db }
            - { name: tmp, mountPath: /tmp }
          command: [mongod]
          args:
            - --auth
            - --bind_ip
            - 0.0.0.0
            - --dbpath
            - /data/db
            - --nounixsocket
            - --quiet
            - --wiredTigerCacheSizeGB
            - "0.5"
          ports:
            - name: server
              containerPort: 27017
          env:
            - name: HOME
              value: /tmp
            - name: MONGODB_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: "edgeai"
                  key: MONGODB_PASSWORD
          startupProbe:
            tcpSocket: { port: server }
            periodSeconds: 2
            timeoutSeconds: 5
            failureThreshold: 300
          readinessProbe:
            tcpSocket: { port: server }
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
            storage: 20Gi
