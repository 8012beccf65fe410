"""DataSketches C++ through its Python package, given each array in one call. See protocol.ts."""

import json
import sys
import time

import datasketches
import numpy

PERCENTAGES = [i / 1000 for i in range(1, 1000)]


def kll(sketch, values):
    sketch.update(values)
    return sketch.get_quantiles(PERCENTAGES, True)


def tdigest(sketch, values):
    sketch.update(values)
    return [sketch.get_quantile(percentage) for percentage in PERCENTAGES]


METHODS = {
    "kll-doubles": (kll, datasketches.kll_doubles_sketch, numpy.float64),
    # The package has no sketch of 64-bit integers, so the benchmark's values fit in 32 bits.
    "kll-longs": (kll, datasketches.kll_ints_sketch, numpy.int32),
    "tdigest": (tdigest, datasketches.tdigest_double, numpy.float64),
}


def main(method, path, warm_up_seconds, passes, _seed):
    work, new_sketch, dtype = METHODS[method]
    values = numpy.fromfile(path, numpy.float64).astype(dtype)
    warm = time.perf_counter() + float(warm_up_seconds)
    while time.perf_counter() < warm:
        work(new_sketch(), values)
    for _ in range(int(passes)):
        start = time.perf_counter()
        answer = work(new_sketch(), values)
        print(json.dumps({"seconds": time.perf_counter() - start, "answer": answer}))


main(*sys.argv[1:])
