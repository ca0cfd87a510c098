#!/bin/sh
# Starts the station that station.yaml describes. If you move this folder, put segbridge on the path.
here=$(dirname "$0")
PATH=$here/../../bin:$PATH
exec segbridge line --config "$here/station.yaml" "$@"
