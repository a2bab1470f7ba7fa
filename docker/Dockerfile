# The command line alone. It has no Java, so it needs NEO4J_URI; compose.yaml sets that.
FROM python:3.11-slim AS build
WORKDIR /source
COPY . .
RUN python -m venv /opt/railgraph && /opt/railgraph/bin/pip install --no-cache-dir -c constraints.txt .

FROM python:3.11-slim
# pyosmium's wheel links to it, and the slim image lacks it.
RUN apt-get update && apt-get install -y --no-install-recommends libexpat1 && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/railgraph /opt/railgraph
RUN useradd --create-home railgraph && install -d -o railgraph /plans
ENV PATH=/opt/railgraph/bin:$PATH
USER railgraph
WORKDIR /plans
ENTRYPOINT ["railgraph"]
CMD ["--help"]
