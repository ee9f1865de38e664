FROM python:3.11-slim-bookworm AS build
COPY . /source
RUN python -m venv /opt/clearhouse \
    && /opt/clearhouse/bin/pip install --no-cache-dir --constraint /source/requirements.lock /source

FROM python:3.11-slim-bookworm
COPY --from=build /opt/clearhouse /opt/clearhouse
# A new volume takes its owner from the folder on which it is mounted.
RUN groupadd --gid 10001 clearhouse \
    && useradd --uid 10001 --gid 10001 --home-dir /var/lib/clearhouse --no-create-home clearhouse \
    && install --directory --owner clearhouse --group clearhouse --mode 750 /var/lib/clearhouse
ENV PATH=/opt/clearhouse/bin:$PATH \
    PYTHONUNBUFFERED=1 \
    OPENBLAS_NUM_THREADS=1 \
    DJANGO_SETTINGS_MODULE=backoffice.settings.production \
    CLEARHOUSE_DATA=/var/lib/clearhouse
USER 10001:10001
WORKDIR /var/lib/clearhouse
EXPOSE 8000
# docker-compose.yml has the command of each service.
CMD ["clearhouse", "help"]
