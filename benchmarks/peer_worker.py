"""Runs in RAMSTK's own environment, on a file with one part's attributes in each line, as JSON.

It prints the total, or with `--factors` each part's results.
"""

import json
import sys

from pubsub import pub
from ramstk.analyses.milhdbk217f.milhdbk217f import do_predict_active_hazard_rate


def results(given):
    found = {}

    def listen(attributes):
        found.update(attributes)

    pub.subscribe(listen, "succeed_predict_reliability")
    rate = do_predict_active_hazard_rate(**given)
    pub.unsubscribe(listen, "succeed_predict_reliability")
    return found | {"rate": rate}


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as file:
        parts = map(json.loads, file)
        if "--factors" in sys.argv:
            print(json.dumps([results(each) for each in parts]))
        else:
            rates = [do_predict_active_hazard_rate(**each) for each in parts]
            print(json.dumps({"rated": sum(rate > 0 for rate in rates), "rate": sum(rates)}))
