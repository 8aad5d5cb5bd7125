FROM gcr.io/oss-fuzz-base/base-builder:ubuntu-24-04
COPY . $SRC/wec
WORKDIR $SRC/wec
RUN scripts/setup run
COPY .clusterfuzzlite/build.sh $SRC/
