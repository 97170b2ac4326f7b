"""Runs in RAMSTK's own environment, and answers one line of JSON with another."""

import json
import sys
import time
import timeit

from pubsub import pub
from ramstk.analyses.milhdbk217f.milhdbk217f import do_predict_active_hazard_rate


def results(given):
    found = {}

    def listen(attributes):
        found.update(attributes)

    # The listener goes before any timing, so that RAMSTK is not charged for it.
    pub.subscribe(listen, "succeed_predict_reliability")
    rate = do_predict_active_hazard_rate(**given)
    pub.unsubscribe(listen, "succeed_predict_reliability")
    return found | {"rate": rate}


def seconds(given, calls):
    names = {"predict": do_predict_active_hazard_rate, "given": given}
    return timeit.Timer("predict(**given)", timer=time.process_time, globals=names).timeit(calls) / calls


if __name__ == "__main__":
    for line in sys.stdin:
        attributes, count = json.loads(line)
        print(json.dumps(seconds(attributes, count) if count else results(attributes)), flush=True)
