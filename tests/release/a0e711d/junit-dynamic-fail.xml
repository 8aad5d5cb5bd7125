<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="wec conform" tests="1" failures="1" errors="0">
  <testcase classname="dynamic" name="first-fit"><failure>FAIL (wrong-color): call 1 got color 2, and should get 1\x0aCase replay, after 0 passed.\x0a\x0a  line  sent                              expected  actual\x0a     1  + 0 0 1 1/2                              1       1\x0a     2  + 1 0 2 1/2                              1       2\x0a\x0aReplay: wec conform --problem dynamic --algorithm first-fit --replay &#39;+ 0 0 1 1/2; + 1 0 2 1/2&#39; -- python3 -S colorer.py strict\x0a</failure></testcase>
</testsuite>
