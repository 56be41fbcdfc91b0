# From the root of the repository: docker build -f docker/Dockerfile -t touchline .
FROM node:24-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm pack --pack-destination /tmp && npm install --global --prefix /opt/touchline /tmp/touchline-*.tgz

FROM node:24-bookworm-slim
RUN apt-get update \
  && apt-get install --yes --no-install-recommends ffmpeg \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node /data /media
COPY --from=build /opt/touchline /usr/local
ENV TOUCHLINE_HOST=0.0.0.0 TOUCHLINE_DATA=/data TOUCHLINE_MEDIA=/media
USER node
VOLUME /data
EXPOSE 4680
HEALTHCHECK --interval=10s --start-period=30s CMD ["touchline", "ready"]
ENTRYPOINT ["touchline"]
CMD ["serve"]
