# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: edgeai-gateway
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "0.1.0"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: gateway
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: edgeai-inference
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: inference
    app.kubernetes.io/version: "0.1.0"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: inference
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: edgeai-intent-router
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: intent-router
    app.kubernetes.io/version: "0.1.0"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: intent-router
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: edgeai-ollama-cpu
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: ollama-cpu
    app.kubernetes.io/version: "0.1.0"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: ollama-cpu
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: edgeai-rag
  namespace: "edgeai"
  labels:
    app.kubernetes.io/name: edgeai
    app.kubernetes.io/instance: "edgeai"
    app.kubernetes.io/component: rag
    app.kubernetes.io/version: "0.1.0"
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: edgeai
      app.kubernetes.io/instance: "edgeai"
      app.kubernetes.io/component: rag
