"""Call logs as they come: each is read rightly at once, or by the options that its refusal offers."""

import re
import shlex
import unittest

from common import ROOT, Case

LOGS = ROOT / "tests/cli/logs"
ENDS = "source,target,"

# The file, the options that its user would give, and First-Fit's colors.
AT_ONCE = [
    ("duration-read-as-weight.csv", "", [1, 2, 3, 4]),
    ("thousands-in-times.csv", "--decimal comma --capacity 2000", [1, 2]),
    ("zone-as-a-word.csv", "", [1, 2, 1]),
    ("hours-past-24.csv", "", [1, 2, 1]),
    ("empty-last-cell.csv", "", [1, 2]),
    ("zeek-fields.log", "--ends id.orig_h,id.resp_h --times ts,end_ts --weight-column none", [1, 2, 1]),
]
BY_THE_FIRST_OFFER = [
    ("start-and-duration.csv", "--capacity 100", [1, 2, 1, 1, 2]),
    ("duration-read-as-end.csv", "--capacity 100", [1, 2, 3]),
    ("date-in-its-own-column.csv", "", [1, 2, 3, 1]),
    ("times-left-out.csv", "", [1, 1, 2, 1]),
    ("dates-not-iso.csv", "", [1, 2, 2, 1]),
    ("departs-then-arrives.csv", "", [1, 2, 1]),
    ("common-trace-names.csv", "--weight-column TotBytes --capacity 1000", [1, 2, 1]),
    ("summary-below.csv", "--ends sa,da --times ts,te --weight-column ibyt --capacity 1000", [1, 2, 1]),
    ("summary-below.csv", "", [1, 2, 1]),
    ("zeek-fields.log", "", [1, 2, 1]),
]
# In each of these, the second call meets the first, and the third comes after both.
OTHER_LOGS = [
    ENDS + "date,start,end\na,b,2031-05-01,9:00,10:00\na,c,2031-05-01,9:30,9:45\na,d,2031-05-02,9:35,9:40\n",
    ENDS + "service_date,start,end\na,b,20310501,23:50:00,25:00:00\na,c,20310502,00:10:00,00:20:00\n"
           "a,d,20310502,23:55:00,24:10:00\n",
    "caller,callee,date,time,duration\n1,2,27.06.2031,23:59:00,0:05:00\n1,3,28.06.2031,00:01:00,0:01:00\n"
    "1,4,28.06.2031,00:04:00,1:00:00\n",
    "src,dst,calldate,billsec\n1,2,20310501095950,20\n1,3,20310501100005,3\n1,4,20310501100010,5\n",
    ENDS + "start,end\na,b,11:30:00 AM,1:00:00 PM\na,c,12:30:00 PM,12:45:00 PM\na,d,1:00:00 PM,2:00:00 PM\n",
    ENDS + "start,end\na,b,2031/01,2031/04\na,c,2031/02,2031/03\na,d,2031/04,2032/01\n",
    ENDS + "start,end\na,b,2031/10,2031/12\na,c,2031/11,2031/12\na,d,2031/12,2032/10\n",
    ENDS + "start_date,start_time,end_date,end_time\na,b,20310101,0900,20310101,1000\na,c,20310101,0930,20310101,0940\n"
           "a,d,20310102,0930,20310102,0935\n",
    ENDS + "start,end,start_hour,end_hour\na,b,2031-01-01,2031-01-02,9,1\na,c,2031-01-01,2031-01-01,9,11\n"
           "a,d,2031-01-02,2031-01-02,1,3\n",
    "caller,callee,start,billed_seconds\na,b,1,20\na,c,2,1\na,d,21,2\n",
    "7 2 0.6 0 4\n2 3 0.6 1 3\n3 7 0.6 5 9\n",
    ENDS + "t_in,t_out\na,b,0,5\na,c,1,4\na,d,5,6\n",
    ENDS + "on,off\na,b,0,5\na,c,1,4\na,d,5,6\n",
    "start,end,leaves,gets_in\na,b,8:00,9:00\na,c,8:30,8:40\na,d,9:00,9:30\n",
    "a,b,2031-05-01 09:00,2031-05-01 10:00\na,c,2031-05-01 09:10,2031-05-01 09:20\n"
    "a,d,2031-05-01 10:00,2031-05-01 10:20\n",
    "StartTime,Dur,Proto,SrcAddr,Sport,Dir,DstAddr,Dport,TotBytes\n"
    "2031/08/10 09:46:53.047277,3.5,tcp,192.0.2.1,4101,->,192.0.2.7,80,700\n"
    "2031/08/10 09:46:56.547276,0.000001,udp,192.0.2.1,4207,<->,192.0.2.8,53,90\n"
    "2031/08/10 09:46:56.547277,1,tcp,192.0.2.1,4033,->,192.0.2.9,80,300\n",
    "#separator \\x09\n#fields\tts\tuid\tid.orig_h\tid.orig_p\tid.resp_h\tid.resp_p\tproto\tduration\n#types\n"
    "1930000000.5\tCa\t192.0.2.1\t4101\t192.0.2.7\t80\ttcp\t4.5\n"
    "1930000001.0\tCb\t192.0.2.1\t4207\t192.0.2.8\t53\tudp\t-\n"
    "1930000002.0\tCc\t192.0.2.1\t4033\t192.0.2.8\t80\ttcp\t1\n"
    "1930000005.0\tCd\t192.0.2.1\t4970\t192.0.2.9\t22\ttcp\t1\n",
    "from,to,first_seen,last_seen\na,b,1,5\nb,b,1,2\na,c,2,3\na,d,5,6\n",
]


class Logs(Case):
    def colors(self, text, *options):
        return self.json("route", "-", *options, input=text)["colors"]

    def offers(self, text, *options, command="route"):
        told = self.wec(command, "-", *options, input=text, code=2).stderr
        return [shlex.split(words) for words in re.findall(r"^For .*, give (.*)$", told, re.M)]

    def require_routed(self, text, options, colors):
        """The colors are right, and the output is read back with no option for its times."""
        self.assertEqual(self.colors(text, *options), colors)
        routed = self.wec("route", "-", *options, "--keep-columns", input=text).stdout
        capacity = options[options.index("--capacity"):][:2] if "--capacity" in options else []
        self.assertEqual(self.colors(routed, *capacity, "--quantity-column", "none"), colors)
        self.assertEqual(self.json("check", "-", *capacity, input=routed)["calls"], len(colors))

    def test_logs_that_are_read_at_once(self):
        for name, options, colors in AT_ONCE:
            with self.subTest(name):
                self.require_routed((LOGS / name).read_text(), options.split(), colors)

    def test_logs_whose_refusal_offers_the_right_options_first(self):
        cases = [((LOGS / name).read_text(), options.split(), colors) for name, options, colors in BY_THE_FIRST_OFFER]
        for text, options, colors in cases + [(text, [], [1, 2, 1]) for text in OTHER_LOGS]:
            with self.subTest(text=text, options=options):
                offers = self.offers(text, *options)
                self.require_routed(text, options + offers[0], colors)
                for offer in offers[1:]:
                    self.assertGreater(self.json("route", "-", *options, *offer, input=text)["departures"], 0)

    def test_day_and_month_are_never_guessed(self):
        text = ENDS + "start,end\na,b,1/2/2031 9:00,3/2/2031 9:00\na,c,2/1/2031 9:00,2/1/2031 10:00\n"
        self.assertEqual({offer[1]: self.colors(text, *offer) for offer in self.offers(text)},
                         {"%m/%d/%Y %H:%M": [1, 2], "%d/%m/%Y %H:%M": [1, 1]})
        text += "a,d,13/2/2031 9:00,13/2/2031 10:00\n"
        for options in ([], ["--time-format", "%m/%d/%Y %H:%M"]):
            self.assertEqual(self.offers(text, *options), [["--time-format", "%d/%m/%Y %H:%M"]])

    def test_a_duration_is_not_taken_for_an_end(self):
        text = (LOGS / "duration-read-as-end.csv").read_text()
        self.assertEqual(self.offers(text, "--capacity", 100, "--times", "arrival_time,holding_time"),
                         [["--times", "4", "--duration", "5"]])

    def test_one_date_beside_the_clocks_changes_nothing(self):
        self.assertEqual(self.colors(ENDS + "date,start,end\na,b,2031-05-01,9:00,9:30\na,c,2031-05-01,9:30,\n"), [1, 1])

    def test_a_format_keeps_fractions_and_zones_exact(self):
        for form, end, same, earlier in (
            ("%d/%b/%Y:%T %z", "01/May/2031:10:00:00.3 +0200", "01/May/2031:08:00:00.30 +0000",
             "01/May/2031:08:00:00.29999999999999999999 +0000"),
            ("%I:%M:%S.%f %p", "1:00:00.5 PM", "01:00:00.50 PM", "12:59:59.9 PM"),
            ("%s", "1930000000.000000002", "1930000000.000000002", "1930000000.000000001"),
        ):
            for start, colors in ((same, [1, 1]), (earlier, [1, 2])):
                text = f"{ENDS}start,end\na,b,{earlier},{end}\na,c,{start},\n"
                self.require_routed(text, ["--time-format", form], colors)

    def test_what_cannot_be_read_for_sure_is_refused(self):
        lasting = ["--times", "start", "--duration", "4"]
        for rows, options, cause in (
            ("start,end\na,b,2031-03-01T09:00+24:59,", [], "is not a time"),
            ("start,end\na,b,2031-03-01 09:00 EST,", ["--time-format", "%F %R %Z"], "is not a time"),
            ("start,end\na,b,6/27/31,", ["--time-format", "%m/%d/%Y"], "is not a time"),
            ("start,end\na,b,30.2.2031,", ["--time-format", "%d.%m.%Y"], "is not a time"),
            ("start,duration\na,b,9:00,3:25", lasting, "'3:25' is not a duration"),
            ("start,duration\na,b,9,0:03:25", lasting, "in the unit of the start"),
            ("start,duration\na,b,9,-1", lasting, "'-1' is not a duration"),
            ("start,duration\na,b,9,", lasting, "'' is not a duration"),
            ("start,duration (min)\na,b,9:00,3", lasting, "names another unit"),
            ("start,duration_ms\na,b,1930000000.5,3", lasting, "names another unit"),
            ("start,end,dur\na,b,1,2,1", ["--times", "start,end", "--duration", "dur"], "only the start"),
            ("weight,seen\na,b,1,2031-03-01", [], "'seen' may hold times"),
            ("weight\na,b,1", ["--time-format", "%F"], "give --times"),
            ("start,end\na,b,1,2", ["--skip-footer", 2], "leaves no line"),
            ("start,end\na,b,x,y", ["--skip-bad-rows"], "'x' is not a time"),
            ("weight,start,end\na,b,1,1,2\na,b,2,1,2", ["--skip-bad-rows"], "above 1"),
        ):
            with self.subTest(rows):
                self.refused(cause, "route", "-", *options, input=ENDS + rows + "\n")
        self.refused("'1.100' is ambiguous", "route", "-", input="from;to;start;end\na;b;900;2000\na;b;1.100;1.300\n")
        for option in ("--duration=4", "--time-format=%F", "--skip-footer=1", "--skip-bad-rows", "--keep-columns"):
            self.refused("does not apply to events", "route", "-", option, input="+ 1 a b 1\n- 1\n")

    def test_rows_that_are_left_out_are_counted_and_shift_no_id(self):
        text = ENDS + "weight,start,end\na,b,1,1,5\na,c,1,soon,3\nc,c,1,1,2\n,d,1,1,2\nb,c,?,1,2\na,d,1,2,3\n"
        text += "e,f,1,8,9\ne,g,1,0,1\ne,h,1,5,6\n"
        self.refused(":3: 'soon' is not a time", "route", "-", "--drop-loops", input=text)
        self.assertEqual(self.offers(text, "--drop-loops"), [["--skip-bad-rows"]])
        told = self.wec("route", "-", "--drop-loops", "--skip-bad-rows", "--colors", 1, input=text, code=1).stderr
        self.assertIn("left out 3 bad rows, on lines 3, 5, 6;", told)
        self.assertIn("The first is call '6'", told)

    def test_no_footer_is_offered_that_holds_calls(self):
        for bad in (1, 200):
            text = ENDS + "start,end\n" + "a,b,1,2\n" * 3 + "a,b,x,2\n" * bad + "a,b,1,2\n"
            self.assertEqual(self.offers(text), [["--skip-bad-rows"]] if bad == 1 else [])

    def test_any_table_may_have_a_footer(self):
        edges = "a b 1\na c 1\n\n2 rows\n\n"
        self.assertEqual(self.json("color", "-", "--skip-footer", 2, input=edges)["colors"], [1, 2])
        self.assertEqual(self.json("pack", "-", "--skip-footer", 1, input="0.5\r\n0.5\r\n1")["assignment"], [1, 1])

    def test_other_columns_are_kept(self):
        text = 'id,from,to,start,end,color,note\nk7,a,b,1,3,red,"x, y"\nk8,b,b,1,2,red,\nk9,a,c,2,4,blue,=1\n'
        self.assertEqual(self.wec("route", "-", "--keep-columns", "--drop-loops", input=text).stdout,
                         "source,target,weight,start,end,color,id,input_color,note\n"
                         'a,b,1,1,3,1,k7,red,"x, y"\na,c,1,2,4,2,k9,blue,\'=1\n')
        self.assertEqual(self.json("route", "-", "--keep-columns", "--drop-loops", input=text)["columns"]["id"],
                         ["k7", "k9"])

    def test_json_lines_are_named_with_a_command_that_converts_them(self):
        told = self.wec("route", LOGS / "json-lines.log", code=2).stderr
        command = shlex.split(re.search("JSON Lines.*: jq (.*) FILE", told)[1])
        self.assertEqual(self.colors(self.run_ok(self.program("jq"), *command, LOGS / "json-lines.log")), [1, 2, 1])

    def test_a_score_is_no_weight(self):
        text = (LOGS / "score-is-no-weight.csv").read_text()
        offer, = self.offers(text, command="color")
        self.assertEqual(self.json("color", "-", *offer, input=text)["highest_color"], 3)

    def test_events_count_their_loops(self):
        events = "+ 1 a b 1\n+ 2 a a 1\n- 2\n+ 3 b b 1\n"
        for options in ([], ["--capacity", "max"]):
            self.assertIn("dropped 2 self-loops, the first on line 2",
                          self.wec("route", "-", "--drop-loops", *options, input=events).stderr)

    def test_the_live_events_keep_to_the_limit_on_denominators(self):
        arrivals = [f"+ {i} a b 1/{10**999 + i}\n" for i in range(30)]
        self.refused("passes the limit of 20000 digits", "route", "-", "--json", input="".join(arrivals))
        self.assertEqual(self.colors("".join(f"{line}- {i}\n" for i, line in enumerate(arrivals))), [1] * 30)


if __name__ == "__main__":
    unittest.main()
