<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="wec.conform.best" tests="2" failures="0" errors="1" skipped="1" time="0.064731">
  <testcase classname="wec.conform.best" name="one-edge" time="0.000000"><skipped/></testcase>
  <testcase classname="wec.conform.best" name="ladder.edges" time="0.064731"><error message="It took 1798, and m = 3, y = 1 or more, so m+y is not settled."/></testcase>
</testsuite>
