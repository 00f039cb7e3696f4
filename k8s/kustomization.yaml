# Generated from helm/edgeai by `npm run generate:k8s`. Do not edit.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - cron.yaml
  - deployments.yaml
  - disruption-budgets.yaml
  - mongodb.yaml
  - namespace.yaml
  - network-policies.yaml
  - ollama.yaml
  - qdrant.yaml
  - redis.yaml
  - services.yaml
  - settings.yaml
