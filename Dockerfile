FROM node:22-bookworm-slim AS build
WORKDIR /app
COPY . .
RUN npm ci
RUN npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules ./node_modules
COPY --from=build /app/dist ./dist
RUN install -d -o node -g node /data && ln -s /app/dist/apps/cli/src/main.js /usr/local/bin/raildeal
USER node
ENV NODE_ENV=production PORT=3000 RAILDEAL_HOST=0.0.0.0 RAILDEAL_DATA=/data RAILDEAL_LOG_LEVEL=info
VOLUME /data
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=6s --start-period=30s \
  CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/v1/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
CMD ["raildeal", "serve"]
