# One image for the web processes, the worker and beat. docs/deployment.md says how to carry it to a closed network.
FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN pip wheel --no-cache-dir --constraint constraints.txt --wheel-dir /wheels .

FROM python:3.11-slim
RUN --mount=from=build,source=/wheels,target=/wheels \
    pip install --no-cache-dir --no-index --find-links /wheels lineclear \
    && useradd --uid 10001 --no-create-home lineclear \
    && install --directory --owner lineclear --mode 700 /data
USER 10001
ENV LINECLEAR_DATA=/data PYTHONUNBUFFERED=1
WORKDIR /data
VOLUME /data
EXPOSE 8000
CMD ["lineclear", "serve", "--host", "0.0.0.0", "--port", "8000"]
