# From the root of the checkout: docker build --file docker/Dockerfile --tag edgeai:0.1.0 .

# The full image has the compiler that better-sqlite3 needs where it cannot download its binary.
FROM node:22.22.2-bookworm AS build
WORKDIR /app

COPY package.json package-lock.json .npmrc ./
# Never fetched: node-llama-cpp with its 700 MB of builds, since chat models run on Ollama; the WebAssembly fallback of
# the ONNX runtime; and the tools that only lint and test.
RUN npm pkg delete optionalDependencies.node-llama-cpp dependencies.onnxruntime-web \
    devDependencies.nx devDependencies.@nx/js devDependencies.@nx/eslint-plugin \
    devDependencies.eslint devDependencies.@eslint/js devDependencies.typescript-eslint devDependencies.prettier \
    devDependencies.jest devDependencies.@jest/globals devDependencies.@swc/jest devDependencies.openai \
    devDependencies.playwright-core devDependencies.@axe-core/playwright devDependencies.eslint-plugin-react-hooks \
  && npm ci --ignore-scripts --no-audit --no-fund
# The only install script that is needed. It gives the image the embedded profile.
RUN npm rebuild better-sqlite3

COPY .swcrc tsconfig.json tsconfig.base.json ./
COPY tools/ tools/
COPY apps/ apps/
COPY libs/ libs/
# Also removed: SQLite's source, and the ONNX runtimes of other platforms.
RUN npm run build \
  && npm prune --omit=dev --ignore-scripts --no-audit --no-fund \
  && rm -r node_modules/better-sqlite3/deps \
  && find node_modules/onnxruntime-node/bin -mindepth 3 -maxdepth 3 \
    ! -path "*/linux/$(node --print process.arch)" -exec rm -r {} +

# A mirror of the embedding model. The files are checked against their digests wherever they come from.
ARG EDGEAI_EMBEDDING_URL
RUN EDGEAI_CACHE_DIR=/app/models node dist/edgeai.js fetch-embedder \
  && chmod -R a+rX dist models package.json


FROM node:22.22.2-bookworm-slim
WORKDIR /app

COPY --from=build /app/node_modules/ node_modules/
COPY --from=build /app/models/ models/
COPY --from=build /app/package.json ./
COPY --from=build /app/dist/ dist/
# A new volume takes its owner from the folder that it is mounted on.
RUN chmod a+x dist/edgeai.js \
  && ln -s /app/dist/edgeai.js /usr/local/bin/edgeai \
  && install -d -o 10001 -g 10001 -m 0700 /tmp/edgeai

# The user has no entry in /etc/passwd, so HOME must be given.
ENV NODE_ENV=production \
  HOME=/tmp \
  HOST=0.0.0.0 \
  PORT=8080 \
  EDGEAI_DATA_DIR=/tmp/edgeai \
  EDGEAI_CACHE_DIR=/app/models
USER 10001:10001
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=10s --start-period=90s \
  CMD ["node", "--eval", "fetch('http://127.0.0.1:' + process.env.PORT + '/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["edgeai"]
CMD ["serve"]
