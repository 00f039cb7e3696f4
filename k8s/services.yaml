# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: v1
kind: Service
metadata:
  name: edgeai-gateway
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0"
spec:
  type: ClusterIP
  selector:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: gateway
  ports:
    - name: http
      port: 8080
      targetPort: http
---
apiVersion: v1
kind: Service
metadata:
  name: edgeai-gateway-metrics
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: gateway-metrics
    app.kubernetes.io/version: "0.1.0"
spec:
  selector:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: gateway
  ports:
    - name: metrics
      port: 9464
      targetPort: metrics
---
apiVersion: v1
kind: Service
metadata:
  name: edgeai-inference-metrics
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: inference-metrics
    app.kubernetes.io/version: "0.1.0"
spec:
  selector:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: inference
  ports:
    - name: metrics
      port: 9464
      targetPort: metrics
---
apiVersion: v1
kind: Service
metadata:
  name: edgeai-intent-router-metrics
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: intent-router-metrics
    app.kubernetes.io/version: "0.1.0"
spec:
  selector:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: intent-router
  ports:
    - name: metrics
      port: 9464
      targetPort: metrics
---
apiVersion: v1
kind: Service
metadata:
  name: edgeai-rag-metrics
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: rag-metrics
    app.kubernetes.io/version: "0.1.0"
spec:
  selector:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: rag
  ports:
    - name: metrics
      port: 9464
      targetPort: metrics
