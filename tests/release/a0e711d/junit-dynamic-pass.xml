<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="wec conform" tests="1" failures="0" errors="0">
  <testcase classname="dynamic" name="first-fit"></testcase>
</testsuite>
