#!/bin/sh
# A program under test that gives each line a new color. It starts quickly, for the runs that start it very often.
count=0
while read -r _; do
  count=$((count + 1))
  echo "$count"
done
