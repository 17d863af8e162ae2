touch "../$1.started"
until [ -f ../north.started ] && [ -f ../south.started ]; do sleep 0.1; done
printf 'name\n%s\n' "$1" > met.csv
