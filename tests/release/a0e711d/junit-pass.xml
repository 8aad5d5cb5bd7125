<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="wec.conform.first-fit" tests="1" failures="0" errors="0" skipped="0" time="0.055259">
  <testcase classname="wec.conform.first-fit" name="replay" time="0.055259"></testcase>
</testsuite>
