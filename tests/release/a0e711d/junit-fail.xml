<?xml version="1.0" encoding="UTF-8"?>
<testsuite name="wec.conform.first-fit" tests="1" failures="1" errors="0" skipped="0" time="0.051476">
  <testcase classname="wec.conform.first-fit" name="replay" time="0.051476"><failure type="wrong-color" message="edge 2 got color 2, and should get 1">FAIL (wrong-color): edge 2 got color 2, and should get 1
Case replay, after 0 passed.

  line  sent     expected  actual
     1  0 1 1/2         1       1
     2  0 2 1/2         1       2  &lt;--

State:  at vertex 0, color 1 holds 0.5; with 0.5 that is 1, which fits
        at vertex 2, color 1 holds 0; with 0.5 that is 0.5, which fits
        at vertex 0, color 2 holds 0; with 0.5 that is 0.5, which fits
        at vertex 2, color 2 holds 0; with 0.5 that is 0.5, which fits
Rule:   First-Fit: the least color with room at both ends is used, and a load of exactly 1 fits.
Replay: wec conform --algorithm first-fit --replay &#39;0 1 1/2; 0 2 1/2&#39; -- python3 -S colorer.py strict
</failure></testcase>
</testsuite>
