apiVersion: v2
name: edgeai
description: A private assistant backend for small local models, with Ollama pools that scale from zero
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: '>=1.27.0-0'
