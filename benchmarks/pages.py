"""The pages that read people's records, with five trainees in the database and then with a whole zone."""

import argparse
import json
import sys
from statistics import median

from benchmarks.stack import MissingServiceError, Stack

SMALL_BATCH, BATCH_SIZE = 5, 100
ROUNDS = 3


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bench pages", description=__doc__)
    parser.add_argument("--batches", type=int, default=100, help="each has 100 trainees and 1,000 attempts")
    parser.add_argument("--stack", choices=("default", "full"), default="default")
    options = parser.parse_args()
    visits = []
    try:
        with Stack(full=options.stack == "full") as stack:
            for batches, size in ((1, SMALL_BATCH), (options.batches, BATCH_SIZE)):
                stack.call("benchmarks.zone.records:add_batches", batches, size)
                visits.append(stack.call("benchmarks.zone.visits:visit_all", ROUNDS))
    except MissingServiceError as error:
        sys.exit(str(error))
    small, large = visits
    print(f"{'':58}{'queries':>12}{'ms':>14}{'kB':>6}", file=sys.stderr)
    for page, (queries, ms, kb) in large.items():
        print(f"{page:58}{small[page][0]:6}{queries:6}{small[page][1]:7}{ms:7}{kb:6}", file=sys.stderr)
    times = {page: ms for page, (_queries, ms, _kb) in large.items()}
    more_queries = [page for page in large if large[page][0] > small[page][0]]
    figures = {
        "trainees": options.batches * BATCH_SIZE,
        "attempts": options.batches * BATCH_SIZE * 10,
        "pages": len(large),
        "median_ms": median(times.values()),
        "slowest_ms": max(times.values()),
        "slowest": max(times, key=times.__getitem__),
        "more_queries": more_queries,
        "stack": options.stack,
    }
    print(json.dumps(figures))
    return 1 if more_queries else 0


if __name__ == "__main__":
    sys.exit(main())
