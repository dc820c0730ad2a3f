# One image for the gateway and every worker. Build it from the repository's root.
FROM python:3.11-slim AS build
RUN python -m venv /opt/boilermill
ENV PATH=/opt/boilermill/bin:$PATH PIP_NO_CACHE_DIR=1 PIP_DISABLE_PIP_VERSION_CHECK=1
WORKDIR /source
COPY requirements.lock ./
RUN pip install -r requirements.lock
COPY pyproject.toml README.md ./
COPY shared shared
COPY services services
RUN pip install --no-deps .

FROM python:3.11-slim
RUN useradd --uid 10001 --no-create-home --home-dir /tmp --shell /usr/sbin/nologin boilermill
COPY --from=build /opt/boilermill /opt/boilermill
ENV PATH=/opt/boilermill/bin:$PATH PYTHONUNBUFFERED=1
USER 10001
EXPOSE 8000
CMD ["boilermill", "gateway"]
